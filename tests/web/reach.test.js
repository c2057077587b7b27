import assert from "node:assert/strict";
import { test } from "node:test";
import { outlineAround } from "../../components/web/player/hull.js";
import { boundsOf } from "../../components/web/player/network-shots.js";
import { oriented } from "../../components/web/player/network-turning.js";

const CORNER = [
  { x: 0, y: 0 },
  { x: 4, y: 0 },
  { x: 0, y: 2 },
];
const rounded = (points) => points.map(({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0]);

test("an outline keeps its margin around any number of points, and leaves out the inner ones", () => {
  assert.deepEqual(boundsOf(outlineAround([{ x: 5, y: 5 }], 2)), { x: 3, y: 3, width: 4, height: 4 });
  assert.deepEqual(outlineAround([...CORNER, { x: 1, y: 1 }], 1), outlineAround(CORNER, 1));
});

test("a map is mirrored, turned clockwise, and centred", () => {
  assert.deepEqual(rounded(oriented(CORNER, { degrees: 0, mirrored: true })), [
    [2, -1],
    [-2, -1],
    [2, 1],
  ]);
  assert.deepEqual(rounded(oriented(CORNER, { degrees: 90, mirrored: false })), [
    [1, -2],
    [1, 2],
    [-1, -2],
  ]);
});
