import assert from "node:assert/strict";
import { test } from "node:test";
import { Shots, between, subjectOf } from "../../components/web/player/network-shots.js";

const SIZE = { width: 600, height: 400 };
const WHOLE = { x: 0, y: 0, scale: 0.2 };
// A grid of 30 × 20 vertices, which the whole shot just shows.
const POINTS = Array.from({ length: 600 }, (_, i) => ({ x: 100 * (i % 30) - 1450, y: 100 * Math.floor(i / 30) - 950 }));
const shotsOf = () => new Shots((step) => step.subject, POINTS, WHOLE, SIZE);
const stepsAbout = (...subjects) => [[5], ...subjects, [5]].map((subject) => ({ subject }));

test("a step is about its focus, or else its flashes, or else its lasting marks", () => {
  const edges = new Map([[7, { from: 1, to: 2 }]]);
  const subject = (flash, keep) => subjectOf({ flash: { net: flash }, keep: { net: keep } }, "net", edges);
  assert.deepEqual(subject({ v3: {}, focus: { vertices: [9] } }, { v4: {} }), [9]);
  assert.deepEqual(
    subject({ e7: {}, "region:S": { vertices: [5] }, "arrow:a": { tail: 6, head: 8 } }, { v4: {} }),
    [1, 2, 5, 6, 8],
  );
  assert.deepEqual(subject({ caption: { text: "a" } }, { v4: {}, v5: null, e7: { role: "faded" } }), [4]);
  assert.equal(subject({}, {}), undefined);
});

test("the first step, the last, and a step about everything show the whole", () => {
  const steps = stepsAbout([310], [], [310], [0, 599], [310]);
  assert.deepEqual(
    steps.map((_, index) => shotsOf().at(steps, index).scale),
    [0.2, 1, 0.2, 1, 0.2, 1, 0.2],
  );
});

test("the camera stays put while it shows the step, and when a step marks nothing", () => {
  const [steps, shots] = [stepsAbout([310], [311, 340], undefined, [320]), shotsOf()];
  const [first, near, idle, far] = [1, 2, 3, 4].map((index) => shots.at(steps, index));
  assert.ok(near === first && idle === first);
  assert.deepEqual(far, { ...POINTS[320], scale: 1 });
});

test("every subject is in view, whichever steps were visited before", () => {
  const subjects = Array.from({ length: 300 }, (_, i) => [(i * 131) % 600, (i * 131 + (i % 7) * 31) % 600]);
  const [steps, forwards, backwards] = [stepsAbout(...subjects), shotsOf(), shotsOf()];
  backwards.at(steps, 300);
  for (const [index, { subject }] of steps.entries()) {
    const shot = forwards.at(steps, index);
    assert.deepEqual(backwards.at(steps, index), shot);
    for (const { x, y } of subject.map((vertex) => POINTS[vertex])) {
      assert.ok(Math.abs(x - shot.x) * shot.scale < 300 && Math.abs(y - shot.y) * shot.scale < 200);
    }
  }
});

test("a glide runs from one shot to the other", () => {
  const to = { x: 100, y: -50, scale: 1 };
  assert.deepEqual(
    [0, 0.5, 1.2].map((share) => between(WHOLE, to, share)),
    [WHOLE, { x: 50, y: -25, scale: 1 / 3 }, to],
  );
});
