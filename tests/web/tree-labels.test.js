import assert from "node:assert/strict";
import { test } from "node:test";
import { overlap } from "../../components/web/player/label-space.js";
import { TreeCard } from "../../components/web/player/tree-card.js";
import { placeLabels } from "../../components/web/player/tree-labels.js";
import { TreeModel } from "../../components/web/player/tree-model.js";
import { shorten } from "../../components/web/shared/dom.js";

/** A seeded tree, in which each branching has `ways` children. */
function randomTree(size, ways, seed) {
  const nodes = [{ parent: null, question: "", answer: "", history: [[0, "open", 1]] }];
  const leaves = [0];
  for (let state = seed; nodes.length < size; ) {
    state = (state * 48271) % 2147483647;
    const [parent] = leaves.splice(state % leaves.length, 1);
    for (let way = 0; way < ways; way++) {
      const decision =
        ways > 2 ? { question: "Crane at?", answer: `Dock ${way}` } : { question: "Gate–Hall?", answer: way > 0 };
      leaves.push(nodes.length);
      nodes.push({ parent, ...decision, history: [[nodes.length, "open", 1]] });
    }
  }
  return new TreeModel(nodes);
}

function labelsOf(model, { byBound = false, folded = false } = {}) {
  const byDepth = model.bushy ? "sideways" : "down";
  const card = new TreeCard({ width: 640, height: 480, em: 13 }, byBound ? "by-bound" : byDepth, 2.4);
  const last = model.nodes.length - 1;
  const { width, levels } = card.room;
  const shape = folded ? model.folded(last, last, width, levels, byBound) : model.whole(last, byBound);
  const projection = card.project(shape, { x: [0, 1], y: [1, 0] }, ({ depth }) => Math.floor(depth / 2) / 20);
  return placeLabels(shape.items, card, projection, {
    current: last,
    note: ["bound 123 < best 130: open"],
    textsOf: () => ({ status: "open", figures: ["123"], reasons: [] }),
    questionOf: ({ node, hidden }) => (hidden ? "" : model.questionOf(node, last)),
    measure: (text) => 0.55 * text.length,
    fit: (text, ems) => shorten(text, Math.floor(ems / 0.55)),
  });
}

test("no label covers another, and the step's note is always there", () => {
  for (const ways of [2, 6]) {
    for (const size of [7, 30, 120, 400]) {
      const model = randomTree(size, ways, size + ways);
      for (const options of [{}, { folded: true }, { byBound: true }, { byBound: true, folded: true }]) {
        const labels = labelsOf(model, options);
        const boxes = labels.filter(({ kind }) => kind !== "ring" && kind !== "leader").map(({ box }) => box);
        assert.ok(boxes.every((box, i) => !boxes.slice(0, i).some((other) => overlap(box, other))));
        assert.equal(labels.filter(({ kind }) => kind === "note").length, 1);
      }
    }
  }
});

test("a small tree shows every bound, and names each decision once, in every arrangement", () => {
  for (const [size, ways] of [
    [15, 2],
    [19, 6],
  ]) {
    const model = randomTree(size, ways, 1);
    assert.equal(model.bushy, ways > 2);
    for (const byBound of [false, true]) {
      const labels = labelsOf(model, { byBound });
      const count = (kind) => labels.filter((label) => label.kind === kind).length;
      assert.deepEqual([count("node"), count("question")], [size, (size - 1) / ways]);
      const named = labels.filter(({ lines }) => lines[0]?.startsWith("Dock"));
      if (ways > 2) assert.equal(named.length, size - 1);
    }
  }
});
