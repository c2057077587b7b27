import assert from "node:assert/strict";
import { test } from "node:test";
import { DraftHistory } from "../../components/web/editor/history.js";

function historyOf(...numbers) {
  const history = new DraftHistory();
  for (const n of numbers) history.push({ n });
  return history;
}

test("undo and redo stop at the ends", () => {
  const history = historyOf(1, 2);
  for (const [direction, moved, n] of [
    ["past", true, 1],
    ["past", false, 1],
    ["future", true, 2],
    ["future", false, 2],
  ]) {
    assert.deepEqual([history.undoOrRedo(direction), history.draft.n], [moved, n]);
  }
});

test("only a real change discards what could be redone", () => {
  const history = historyOf(1, 2);
  history.undoOrRedo("past");
  assert.deepEqual([history.push({ n: 1 }), history.future.length], [false, 1]);
  assert.deepEqual([history.push({ n: 3 }), history.future.length], [true, 0]);
});

test("the changes of one gesture are undone together", () => {
  const [history, drag] = [historyOf(1), {}];
  for (const n of [2, 3, 4]) history.push({ n }, drag);
  history.undoOrRedo("past");
  assert.equal(history.draft.n, 1);
});

test("the last 200 changes can be undone", () => {
  const { past } = historyOf(...Array(300).keys());
  assert.deepEqual([past.length, past[0].n], [200, 99]);
});
