import assert from "node:assert/strict";
import { test } from "node:test";
import { boundsScale } from "../../components/web/player/bounds-scale.js";
import { Motion } from "../../components/web/player/network-motion.js";

const POINTS = [
  { x: 0, y: 0 },
  { x: 100, y: 40 },
];
const PAID = [
  { end: 0, share: 0.25 },
  { end: 0, share: 0.5 },
];
const RISEN = { vertices: [0, 1], reach: [1, 0.5] };
const CHANGES = [
  ["v2", { fill: 0.2 }, { fill: 0.6 }],
  ["e0", { stretches: PAID.slice(0, 1) }, { stretches: PAID }],
  ["e1", undefined, { role: "current", toward: 1, carries: "≤ 3" }],
  ["v0", { pins: ["Depot"] }, undefined],
  ["v1", undefined, { pins: ["Depot"] }],
  ["region:S", { vertices: [0], reach: [0.5] }, RISEN],
];

test("a motion starts from the old picture and ends at the new one", () => {
  const motion = new Motion();
  const state = () => [
    Number(motion.fill("v2", 0.6).toFixed(6)),
    motion.pinOffset(1, "Depot", POINTS),
    motion.reach("region:S", RISEN),
    motion.stretches("e0", PAID).map(({ share }) => share),
  ];
  motion.start(CHANGES, 1, 0);
  assert.deepEqual(state(), [0.2, { x: -100, y: -40 }, [0.5, 0], [0.25, 0]]);
  assert.deepEqual(motion.runners, [{ edge: 1, toward: 1, role: "current", label: "≤ 3" }]);
  motion.advance(240);
  assert.deepEqual(state(), [0.4, { x: -50, y: -20 }, [0.75, 0.25], [0.25, 0.25]]);
  motion.advance(5000);
  assert.deepEqual(state(), [0.6, { x: 0, y: 0 }, [1, 0.5], [0.25, 0.5]]);
  assert.equal(motion.moving, false);
});

test("a quick step, a jump and a step that changes nothing do not move", () => {
  const motion = new Motion();
  const moves = (changes, steps, now) => {
    motion.start(changes, steps, now);
    return motion.moving;
  };
  assert.equal(moves(CHANGES, 1, 0), true);
  assert.equal(moves(CHANGES, 1, 400), false);
  assert.equal(moves(CHANGES, 7, 2000), false);
  assert.equal(moves([["v2", { fill: 0.2 }, { fill: 0.2 }]], 1, 4000), false);
  assert.equal(moves(CHANGES, -1, 6000), true);
});

test("the scale of the bounds holds those so far, and depends on no later one", () => {
  const figure = (lower, upper) => ({ data: [lower, upper].map((y) => ({ x: [0, 3, 9], y })) });
  const run = figure([0, 22, 31], [null, null, 870]);
  assert.deepEqual(boundsScale(run, 2), [0, 1]);
  assert.deepEqual(boundsScale(run, 8), [20, 30]);
  assert.deepEqual(boundsScale(figure([0, 22, 23], [null, null, 23]), 8), [20, 30]);
  assert.deepEqual(boundsScale(run, 9), [0, 1000]);
  assert.deepEqual(boundsScale(figure([0, 3, 4], [null, 4, 4]), 9), [2, 4]);
  assert.deepEqual(boundsScale(figure([0, 0, 5805], [null, 5805, 5805]), 9, true), [0, 6000]);
});
