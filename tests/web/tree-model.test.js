import assert from "node:assert/strict";
import { test } from "node:test";
import { TreeModel } from "../../components/web/player/tree-model.js";

/** Node i opens at step i. All nodes close together, once the last has opened. */
function treeOf(parents) {
  const history = (id) => [
    [id, "open", id],
    [parents.length, "pruned-bound", 99],
  ];
  return new TreeModel(parents.map((parent, id) => ({ parent, label: "", history: history(id) })));
}

const places = ({ items }) => Object.fromEntries(items.map(({ node, x, depth }) => [node.id, [x, depth]]));

test("a node has its latest status at each step", () => {
  const model = treeOf([null, 0, 0]);
  const statusAt = (step) => model.stateOf(model.nodes[1], step)[1];
  assert.throws(() => statusAt(0), /Missing a node's state/);
  assert.deepEqual([1, 2, 3].map(statusAt), ["open", "open", "pruned-bound"]);
});

test("parents are centred over their children, and no node moves as the tree grows", () => {
  const model = treeOf([null, 0, 0, 1, 1]);
  assert.deepEqual(places(model.whole(4)), { 0: [1, 0], 1: [0.5, 1], 2: [1.5, 1], 3: [0, 2], 4: [1, 2] });
  assert.deepEqual(places(model.whole(1)), { 0: [1, 0], 1: [0.5, 1] });
});

test("a folded tree fits, shows the current node and counts every node once", () => {
  const model = treeOf(Array.from({ length: 255 }, (_, id) => (id ? (id - 1) >> 1 : null)));
  for (let step = 0; step < 255; step++) {
    const { items, width } = model.folded(step, step, 12);
    assert.ok(width <= 12);
    assert.ok(items.some(({ node }) => node.id === step));
    assert.equal(
      items.reduce((sum, { hidden }) => sum + hidden + 1, 0),
      step + 1,
    );
  }
});

test("many siblings are drawn as one, except for the current node", () => {
  const { items } = treeOf([null, ...Array(50).fill(0)]).folded(50, 7, 10);
  assert.deepEqual(
    items.map(({ node, bundled }) => [node.id, bundled]),
    [
      [0, 1],
      [1, 49],
      [7, 1],
    ],
  );
});

test("in rows, each node has its own, and a parent lies between its children", () => {
  const { items, width } = treeOf([null, 0, 0, 1, 1]).whole(4, true);
  assert.deepEqual(Object.fromEntries(items.map(({ node, x }) => [node.id, x])), { 3: 0, 1: 1, 4: 2, 0: 3, 2: 4 });
  assert.equal(width, 5);
});

test("a fold knows the lowest open bound in it", () => {
  const { items } = treeOf([null, ...Array(50).fill(0)]).folded(50, 1, 10);
  assert.equal(items.find(({ bundled }) => bundled > 1).leastOpen, 2);
});

test("a very deep tree does not overflow the stack", () => {
  const model = treeOf(Array.from({ length: 20000 }, (_, id) => (id ? id - 1 : null)));
  assert.equal(model.whole(20000).depth, 19999);
  assert.equal(model.folded(19999, 19999, 10).items.length, 14);
});
