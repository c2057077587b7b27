import assert from "node:assert/strict";
import { test } from "node:test";
import * as grid from "../../components/web/editor/grid-edits.js";
import * as network from "../../components/web/editor/network-edits.js";
import { InvalidEdit } from "../../components/web/editor/rules.js";

function triangle(rest = {}) {
  const draft = { scale: 1, vertices: [], edges: [], ...rest };
  for (const [x, y] of [
    [0, 0],
    [3, 0],
    [3, 4],
  ])
    network.addVertex(draft, { x, y });
  for (const u of [0, 1, 2]) network.addEdge(draft, u, (u + 1) % 3);
  return draft;
}

const locationTriangle = () =>
  triangle({
    facilities: ["F1"],
    vertex_weights: [],
    vertex_limits: [],
    facility_weights: [[0]],
    facility_limits: [[null]],
  });

test("a new edge weighs its length unless it is given a weight, and is never a loop", () => {
  const draft = triangle();
  network.addEdge(draft, 0, 1, 0);
  assert.deepEqual(
    draft.edges.map(({ weight }) => weight),
    [3, 4, 5, 0],
  );
  assert.throws(() => network.addEdge(draft, 1, 1), InvalidEdit);
});

test("removing a vertex removes its edges and links, renumbers the rest and frees its name", () => {
  const draft = locationTriangle();
  network.setLink(draft, { to: "vertex", index: 2, facility: 0 }, 2, 5);
  network.removeVertex(draft, 1);
  assert.deepEqual(draft.edges, [{ u: 1, v: 0, weight: 5 }]);
  assert.deepEqual(
    [draft.vertex_weights, draft.vertex_limits],
    [
      [[0], [2]],
      [[null], [5]],
    ],
  );
  network.addVertex(draft, { x: 9, y: 9 });
  assert.deepEqual(network.vertexNames(draft), ["A", "C", "B"]);
});

test("clicks take a requirement through 1, 2, 3 and none", () => {
  const draft = triangle();
  for (const need of [1, 2, 3, null, 1]) {
    network.cycleRequirement(draft, 0);
    assert.equal(draft.vertices[0].need, need);
  }
});

test("a link between facilities is symmetric, and goes with either facility", () => {
  const draft = locationTriangle();
  network.addFacility(draft);
  network.setLink(draft, { to: "facility", index: 0, facility: 1 }, 2, 0);
  assert.equal(network.linkText(draft, { to: "facility", index: 1, facility: 0 }), "×2 ≤0");
  network.removeFacility(draft, 1);
  assert.deepEqual(draft, locationTriangle());
  assert.throws(() => network.removeFacility(draft, 0), InvalidEdit);
});

test("the grid stays rectangular as workers and tasks come and go", () => {
  const draft = { workers: ["W2"], tasks: ["T1", "T2"], can_do: [[0, 1]], capacity: [3] };
  grid.add(draft, "workers");
  grid.add(draft, "tasks");
  grid.remove(draft, "tasks", 0);
  assert.deepEqual(draft, {
    workers: ["W2", "W3"],
    tasks: ["T2", "T3"],
    can_do: [
      [1, 0],
      [0, 0],
    ],
    capacity: [3, 3],
  });
  grid.capacity(1).write(draft, "5");
  grid.remove(draft, "workers", 0);
  assert.deepEqual(draft, { workers: ["W3"], tasks: ["T2", "T3"], can_do: [[0, 0]], capacity: [5] });
});
