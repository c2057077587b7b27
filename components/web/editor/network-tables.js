// The tables of a network's draft. Each has a caption, `build`, and the selection that a cell stands for.
import { el } from "../shared/dom.js";
import { deleteButton, field, liveText } from "./controls.js";
import { edgeName } from "./network-edits.js";
import * as properties from "./network-properties.js";
import { heading } from "./sheet.js";

const titles = (...texts) => texts.map((text) => heading("col", text));
const binTitle = () => heading("col", el("span.bw-unseen", {}, "Delete"));
const rowTitle = (text) => liveText("th", text, { scope: "row" });
const bin = (owner, kind, index, name) =>
  el(
    "td.bw-bin",
    {},
    deleteButton(name, () => owner.remove({ kind, index })),
  );

const vertices = {
  caption: "Names and positions. y points up.",
  selection: (index) => ({ kind: "vertex", index }),
  build: (owner, { editor } = owner) => ({
    head: [...titles("Name", "x", "y"), binTitle()],
    rows: editor.draft.vertices.map((_, index) => [
      field(editor, properties.vertexName(index)),
      ...["x", "y"].map((axis) => field(editor, properties.coordinate(index, axis))),
      bin(owner, "vertex", index, (draft) => draft.vertices[index].name),
    ]),
  }),
};

const edges = {
  caption: "A weight is 0 or more.",
  selection: (index) => ({ kind: "edge", index }),
  build: (owner, { editor } = owner) => ({
    head: [...titles("Edge", "Weight"), binTitle()],
    rows: editor.draft.edges.map((_, index) => [
      rowTitle((draft) => edgeName(draft, index)),
      field(editor, properties.weight(index)),
      bin(owner, "edge", index, (draft) => edgeName(draft, index)),
    ]),
  }),
};

const requirements = {
  caption: "The paths that a terminal needs. Blank: no terminal.",
  selection: (index) => ({ kind: "terminal", index }),
  build: ({ editor }) => ({
    head: titles("Vertex", "Requirement r"),
    rows: editor.draft.vertices.map((_, index) => [
      rowTitle((draft) => draft.vertices[index].name),
      field(editor, properties.need(index)),
    ]),
  }),
};

const facilities = {
  caption: "What is to be placed on the network.",
  selection: (index) => ({ kind: "facility", index }),
  build: (owner, { editor } = owner) => ({
    head: [...titles("Name"), binTitle()],
    rows: editor.draft.facilities.map((_, index) => [
      field(editor, properties.facilityName(index)),
      bin(owner, "facility", index, (draft) => draft.facilities[index]),
    ]),
  }),
};

function links(to, property, caption) {
  const build = ({ editor }) => {
    const columns = [...editor.draft.facilities.keys()];
    const cell = (index, facility) =>
      to === "facility" && index === facility ? el("td.bw-void") : field(editor, property({ to, index, facility }));
    return {
      head: [
        ...titles(to === "vertex" ? "Vertex" : "Facility"),
        ...columns.map((facility) => liveText("th", (draft) => draft.facilities[facility], { scope: "col" })),
      ],
      rows: editor.draft[to === "vertex" ? "vertices" : "facilities"].map((_, index) => [
        rowTitle((draft) => properties.linkEnd(draft, { to, index })),
        ...columns.map((facility) => cell(index, facility)),
      ]),
    };
  };
  return { caption, build, selection: (index, column) => ({ kind: "link", to, index, facility: column - 1 }) };
}

export const TABLES = {
  design: { Vertices: vertices, Edges: edges, Requirements: requirements },
  location: {
    Vertices: vertices,
    Edges: edges,
    Facilities: facilities,
    w: links("vertex", properties.linkWeight, "Cost per unit of distance from a facility to a vertex."),
    v: links("facility", properties.linkWeight, "Cost per unit of distance between two facilities."),
    c: links("vertex", properties.linkLimit, "The farthest that a facility may be from a vertex."),
    b: links("facility", properties.linkLimit, "The farthest that two facilities may be apart."),
  },
};
