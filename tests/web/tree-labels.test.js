import assert from "node:assert/strict";
import { test } from "node:test";
import { overlap } from "../../components/web/player/label-space.js";
import { placeLabels } from "../../components/web/player/tree-labels.js";
import { TreeCard } from "../../components/web/player/tree-layout.js";
import { TreeModel } from "../../components/web/player/tree-model.js";
import { shorten } from "../../components/web/shared/dom.js";

/** A seeded tree, in which each branching has `ways` children. */
function randomTree(size, ways, seed) {
  const nodes = [{ parent: null, parts: ["root"], history: [[0, "open", 1]] }];
  const leaves = [0];
  for (let state = seed; nodes.length < size; ) {
    state = (state * 48271) % 2147483647;
    const [parent] = leaves.splice(state % leaves.length, 1);
    for (let way = 0; way < ways; way++) {
      const parts = ways > 2 ? ["Crane", `at Dock ${way}`] : [way ? "with" : "without", `Gate–Hall ${parent}`];
      leaves.push(nodes.length);
      nodes.push({ parent, parts, about: ways > 2, history: [[nodes.length, "open", 1]] });
    }
  }
  return new TreeModel(nodes);
}

function picture(model, shapeIn) {
  const card = new TreeCard(500, 280, model.bushy, 1);
  const shape = shapeIn(card);
  const projection = card.project(shape, { x: [0, 1], y: [1, 0] });
  const labels = placeLabels(shape.items, card, projection, {
    figure: () => "123",
    leads: () => false,
    measure: (text) => 0.55 * text.length,
    fit: (text, ems) => shorten(text, Math.floor(ems / 0.55)),
  });
  return { ...projection, items: shape.items, labels };
}

test("nodes never touch, and no label covers a node or another label", () => {
  for (const ways of [2, 6]) {
    for (const size of [7, 30, 120, 400]) {
      const model = randomTree(size, ways, size + ways);
      const last = model.nodes.length - 1;
      for (const shapeIn of [
        () => model.whole(last),
        ({ room }) => model.folded(last, last, room.width, room.levels),
      ]) {
        const { items, labels, place, size: marker, largeSize } = picture(model, shapeIn);
        const square = (side) => (item) => {
          const { x, y } = place(item);
          return { x: x - side / 2, y: y - side / 2, width: side, height: side };
        };
        const withLabels = [...items.map(square(1.25 * marker)), ...labels.map(({ box }) => box)];
        for (const boxes of [items.map(square(1.35 * largeSize)), withLabels]) {
          assert.ok(boxes.every((box, i) => !boxes.slice(0, i).some((other) => overlap(box, other))));
        }
      }
    }
  }
});

test("a small tree shows every decision and every bound, whichever way it grows", () => {
  for (const [size, ways] of [
    [7, 2],
    [19, 6],
  ]) {
    const model = randomTree(size, ways, 1);
    assert.equal(model.bushy, ways > 2);
    const { labels } = picture(model, () => model.whole(size));
    const count = (kind) => labels.filter((label) => label.kind === kind).length;
    assert.deepEqual([count("figure"), count("decision")], [size, size - 1]);
  }
});
