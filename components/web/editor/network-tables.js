// The tables of a network's draft. Each has a caption, `build`, and the selection that a cell stands for.
import { el } from "../shared/dom.js";
import { deleteButton, field, live, liveText } from "./controls.js";
import { edgeName, facilitiesOf } from "./network-edits.js";
import * as properties from "./network-properties.js";
import { heading } from "./sheet.js";
import { edgeNumberName } from "./wording.js";

/** @import { NetworkEditor } from "./network-editor.js" */
/** @import { NetworkDraft } from "../types/drafts.js" */
/** @import { ItemKind, Link, LinkEnd, NetworkTable, Property } from "../types/editor.js" */

/** @param {...string} texts */
const titles = (...texts) => texts.map((text) => heading("col", text));
const deleteHeading = () => heading("col", el("span.bw-unseen", {}, "Delete"));
/** @param {(draft: NetworkDraft) => string} text */
const rowTitle = (text) => liveText("th", text, { scope: "row" });
/**
 * @param {NetworkEditor} owner
 * @param {ItemKind} kind
 * @param {number} index
 * @param {(draft: NetworkDraft) => string} name
 */
const deleteCell = (owner, kind, index, name) =>
  el(
    "td.bw-bin",
    {},
    deleteButton(name, () => owner.remove({ kind, index })),
  );

/** @type {NetworkTable} */
const vertices = {
  caption: "Names and positions. y points up.",
  selection: (index) => ({ kind: "vertex", index }),
  build: (owner) => ({
    head: [...titles("Name", "x", "y"), deleteHeading()],
    rows: owner.editor.draft.vertices.map((_, index) => [
      field(owner.editor, properties.vertexName(index)),
      field(owner.editor, properties.coordinate(index, "x")),
      field(owner.editor, properties.coordinate(index, "y")),
      deleteCell(owner, "vertex", index, (draft) => draft.vertices[index].name),
    ]),
  }),
};

/** @type {NetworkTable} */
const edges = {
  caption: "Each number is 0 or more.",
  selection: (index) => ({ kind: "edge", index }),
  build: (owner) => ({
    head: [...titles("Edge", edgeNumberName(owner.editor.draft)), deleteHeading()],
    rows: owner.editor.draft.edges.map((_, index) => [
      rowTitle((draft) => edgeName(draft, index)),
      field(owner.editor, properties.weight(index)),
      deleteCell(owner, "edge", index, (draft) => edgeName(draft, index)),
    ]),
  }),
};

/** @type {NetworkTable} */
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

/**
 * @param {NetworkEditor} owner
 * @param {number} index
 */
function siteBox({ editor }, index) {
  const onchange = () => editor.change((draft) => (draft.vertices[index].site = box.checked));
  /** @type {HTMLInputElement} */
  const box = el("input", { type: "checkbox", onchange });
  return live(box, ({ vertices }) => {
    box.checked = Boolean(vertices[index].site);
    box.ariaLabel = `${vertices[index].name} is a site`;
  });
}

/** @type {NetworkTable} */
const places = {
  caption: "A client's weight multiplies its distance. Blank: no client.",
  selection: (index) => ({ kind: "place", index }),
  build: (owner) => ({
    head: titles("Vertex", "Weight", "Site"),
    rows: owner.editor.draft.vertices.map((_, index) => [
      rowTitle((draft) => draft.vertices[index].name),
      field(owner.editor, properties.demand(index)),
      el("td.bw-tick", {}, el("label", {}, siteBox(owner, index))),
    ]),
  }),
};

/** @type {NetworkTable} */
const facilities = {
  caption: "What is to be placed on the network.",
  selection: (index) => ({ kind: "facility", index }),
  build: (owner) => ({
    head: [...titles("Name"), deleteHeading()],
    rows: facilitiesOf(owner.editor.draft).map((_, index) => [
      field(owner.editor, properties.facilityName(index)),
      deleteCell(owner, "facility", index, (draft) => facilitiesOf(draft)[index]),
    ]),
  }),
};

/**
 * @param {LinkEnd} to
 * @param {(link: Link) => Property} property
 * @param {string} caption
 * @returns {NetworkTable}
 */
function links(to, property, caption) {
  /** @param {NetworkEditor} owner */
  const build = ({ editor }) => {
    const columns = [...facilitiesOf(editor.draft).keys()];
    const ends = to === "vertex" ? editor.draft.vertices : facilitiesOf(editor.draft);
    /** @param {number} index @param {number} facility */
    const cell = (index, facility) =>
      to === "facility" && index === facility ? el("td.bw-void") : field(editor, property({ to, index, facility }));
    return {
      head: [
        ...titles(to === "vertex" ? "Vertex" : "Facility"),
        ...columns.map((facility) => liveText("th", (draft) => facilitiesOf(draft)[facility], { scope: "col" })),
      ],
      rows: ends.map((_, index) => [
        rowTitle((draft) => properties.linkEnd(draft, { to, index })),
        ...columns.map((facility) => cell(index, facility)),
      ]),
    };
  };
  return { caption, build, selection: (index, column) => ({ kind: "link", to, index, facility: column - 1 }) };
}

/**
 * The tables for what a draft holds, by the names of their tabs.
 * @param {NetworkDraft} draft
 * @returns {Record<string, NetworkTable>}
 */
export function tablesFor(draft) {
  const network = { Vertices: vertices, Edges: edges };
  if (draft.rule) return { ...network, Requirements: requirements };
  if (!draft.facilities) return { ...network, Places: places };
  return {
    ...network,
    Facilities: facilities,
    Weights: links("vertex", properties.linkWeight, "w: the cost per unit of distance from a facility to a vertex."),
    Limits: links("vertex", properties.linkLimit, "c: the farthest that a facility may be from a vertex."),
    "Mutual weights": links("facility", properties.linkWeight, "v: the cost per unit of distance between facilities."),
    "Mutual limits": links("facility", properties.linkLimit, "b: the farthest that two facilities may be apart."),
  };
}
