import assert from "node:assert/strict";
import { test } from "node:test";
import { captionOf } from "../../components/web/player/network-caption.js";
import { NetworkModel } from "../../components/web/player/network-model.js";
import { Sheet } from "../../components/web/player/network-sheet.js";
import { Timeline } from "../../components/web/player/timeline.js";

// Ten vertices in a row, with all 45 edges. Those between neighbours are the backbone.
const NODES = Array.from({ length: 10 }, (_, id) => ({ id, label: `V${id}`, x: 40 * id - 180, y: 0 }));
const EDGES = NODES.flatMap(({ id: to }) => NODES.slice(0, to).map(({ id: from }) => ({ from, to }))).map(
  (edge, id) => ({ ...edge, id, label: "7", extra: edge.to - edge.from > 1 }),
);
const SPEC = {
  nodes: NODES,
  edges: EDGES,
  edgeCount: 45,
  dense: true,
  weights: true,
  legend: [["edge", "cut", "its cut"]],
};
const STEPS = [
  {},
  { keep: { net: { e0: { role: "chosen" }, v1: { note: "a" } } }, flash: { net: { e1: { role: "cut", label: "3" } } } },
  { keep: { net: { e0: null } }, flash: { net: { v1: { role: "current" }, caption: { text: "Own words." } } } },
  { flash: { net: Object.fromEntries(EDGES.map(({ id }) => [`e${id}`, { role: "forbidden" }])) } },
];

function visiting(...indexes) {
  const [timeline, model] = [new Timeline(STEPS), new NetworkModel(SPEC)];
  for (const index of indexes) {
    timeline.seek(index);
    model.show(timeline.frame("net"));
  }
  return model;
}

const sheetAt = (index, scale = 1) =>
  new Sheet(visiting(index), {}, NODES, { x: 0, y: 0, scale }, { width: 400, height: 100 }, 1);

test("a model that moves by changes holds what a new one would", () => {
  for (const from of STEPS.keys()) {
    for (const to of STEPS.keys()) {
      const [moved, fresh] = [visiting(from, to), visiting(to)];
      for (const part of ["marks", "vertexMarks", "layers", "others"]) assert.deepEqual(moved[part], fresh[part]);
    }
  }
});

test("the caption counts what is drawn, and what there is no room for", () => {
  assert.deepEqual([sheetAt(0), sheetAt(1), sheetAt(2, 3), sheetAt(3)].map(captionOf), [
    "In view: 10 vertices, 9 of 45 edges (short ones).",
    "In view: 10 vertices, 2 of 45 edges.",
    "Own words. In view: 4 of 10 vertices, 5 of 45 edges (short ones).",
    "In view: 10 vertices, 24 of 45 edges. Left out: 21 longer ones marked “forbidden”.",
  ]);
});

test("a point finds the vertex or the drawn edge under it", () => {
  const sheet = sheetAt(1);
  assert.deepEqual(
    [60, 80, 120].map((x) => sheet.keyAt({ x, y: 52 })),
    ["v1", "e1", undefined],
  );
  assert.deepEqual(sheet.model.details("e1"), { name: "V0–V2", facts: ["weight 7", "its cut", "3"] });
});
