import assert from "node:assert/strict";
import { test } from "node:test";
import { Timeline, marksNamed } from "../../components/web/player/timeline.js";

const STEPS = [
  { keep: { net: { v0: { role: "chosen", note: "a" } } } },
  { keep: { net: { v1: { role: "cut" } } }, flash: { net: { v0: { role: "current" } } }, major: true },
  { keep: { net: { v0: null }, table: { r0: { role: "good" } } } },
  { keep: { net: { v1: { note: "b" } } }, major: true },
];
const EXPECTED = [
  { v0: { role: "chosen", note: "a" } },
  { v0: { role: "current", note: "a" }, v1: { role: "cut" } },
  { v1: { role: "cut" } },
  { v1: { note: "b" } },
];

function visiting(...indexes) {
  const timeline = new Timeline(STEPS);
  for (const index of indexes) timeline.seek(index);
  return timeline;
}

test("a step has the same marks from whichever step it is reached", () => {
  for (const from of STEPS.keys()) {
    for (const to of STEPS.keys()) {
      assert.deepEqual(Object.fromEntries(visiting(from, to).frame("net").marks), EXPECTED[to]);
      assert.equal(visiting(from, to).frame("table").marks.size, Number(to >= 2));
    }
  }
});

test("a frame lists the marks that its step sets, flashes first", () => {
  assert.deepEqual(visiting(1).frame("net").fresh, ["v0", "v1"]);
});

test("find skips the current step and stops at either end", () => {
  const major = (step) => step.major;
  assert.equal(visiting(1).find(1, major), 3);
  assert.equal(visiting(3).find(-1, major), 1);
  assert.equal(visiting(3).find(1, major), undefined);
  assert.equal(visiting(1).find(-1, major), undefined);
});

test("marks with a prefix come in the order of their keys", () => {
  const marks = new Map(Object.entries({ "fact:b": 1, v0: 2, "fact:a": 3 }));
  assert.deepEqual(marksNamed(marks, "fact:").flat(), ["fact:a", 3, "fact:b", 1]);
});
