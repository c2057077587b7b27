import assert from "node:assert/strict";
import { test } from "node:test";
import { TreeModel } from "../../components/web/player/tree-model.js";
import { TreeReasons } from "../../components/web/player/tree-reasons.js";
import { BoundScale } from "../../components/web/player/tree-scale.js";

// Each step as [node, status, bound, best so far]. Node 0 is the parent of the others.
const SEARCH = [
  [0, "branched", 10, 20],
  [1, "open", 16, 20],
  [2, "open", 12, 20],
  [3, "open", 18, 20],
  [3, "open", 18, 20],
  [3, "record", 18, 18],
  [2, "open", 12, 18],
  [2, "record", 15, 15],
  [1, "pruned-bound", 16, 15],
];
const steps = SEARCH.map(([node, , , upper]) => ({ node, upper }));
const nodes = [0, 1, 2, 3].map((id) => ({
  parent: id ? 0 : null,
  history: SEARCH.flatMap(([node, status, bound], step) => (node === id ? [[step, status, bound]] : [])),
}));
const model = new TreeModel(nodes);
const at = (step) => new TreeReasons(model, steps, step, true);
const noteAt = (step, driven = false) => at(step).noteOn(model.nodes[steps[step].node], driven);

test("each step's note gives its reason", () => {
  assert.deepEqual(noteAt(0), ["bound 10 < best 20: branch"]);
  assert.deepEqual(noteAt(1), ["bound 16 < best 20: open"]);
  assert.deepEqual(noteAt(7), ["new best: 15 < 18"]);
  assert.deepEqual(noteAt(8), ["bound 16 ≥ best 15: prune", "the best has fallen since it was opened"]);
});

test("a node is called the lowest only if it is, and no rule is claimed for a driver's choice", () => {
  assert.equal(noteAt(4)[0], "next: depth first, a newest node");
  assert.equal(noteAt(6)[0], "next: the lowest open bound");
  assert.deepEqual(noteAt(4, true), ["bound 18 < best 20: open"]);
});

test("a node shows that the best has overtaken it, and keeps that reason once pruned", () => {
  const figureAt = (step) => at(step).textsOf({ node: model.nodes[1] }).figures[0];
  assert.deepEqual([6, 7, 8].map(figureAt), ["16", "16 ≥ 15", "16 ≥ 15"]);
});

test("the axis keeps still while the best falls, until the gap is too small to see", () => {
  const scale = new BoundScale(nodes, [...steps, { upper: 11 }]);
  assert.equal(scale.shareOf(16, 0), scale.shareOf(16, 8));
  assert.equal(scale.shareOf(15, 8), scale.shareOf(20, 0) / 2);
  assert.equal(scale.shareOf(11, 9), scale.shareOf(20, 0));
  assert.ok(scale.shareOf(1e9, 0) < scale.shareOf(Infinity, 0));
});
