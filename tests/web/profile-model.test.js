import assert from "node:assert/strict";
import { test } from "node:test";
import { icicle, rowTops } from "../../components/web/player/profile-model.js";

const SUBTREES = [
  [null, 1024],
  [0, 256],
  [0, 1],
  [0, 512],
  [3, 128],
].map(([parent, size]) => ({ parent, size }));
const boxes = (top) => icicle(SUBTREES, top).map(({ index, depth, left, width }) => [index, depth, left, width]);

test("a subtree lies under its parent, as wide as its share, unless it is too narrow to see", () => {
  assert.deepEqual(boxes(0), [
    [0, 0, 0, 1],
    [1, 1, 0, 0.25],
    [3, 1, 0.25, 0.5],
    [4, 2, 0.25, 0.125],
  ]);
  assert.deepEqual(boxes(3), [
    [3, 0, 0, 1],
    [4, 1, 0, 0.25],
  ]);
});

test("the rows of a deep icicle fit, and the first ones hold a line of text", () => {
  const tops = rowTops(60, 200, 16);
  assert.deepEqual([tops[1], tops[8], Math.round(tops[60])], [16, 128, 200]);
});
