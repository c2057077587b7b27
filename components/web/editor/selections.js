// What can be done with each kind of selection.
import * as edits from "./network-edits.js";
import * as properties from "./network-properties.js";
import { edgeNumberName } from "./wording.js";

/** @import { NetworkDraft } from "../types/drafts.js" */
/** @import { Link, Selected, SelectedItem, SelectionControls } from "../types/editor.js" */

/** @type {Record<SelectedItem["kind"], (selection: SelectedItem, draft: NetworkDraft) => SelectionControls>} */
const KINDS = {
  vertex: ({ index }) => ({
    title: () => "Vertex",
    fields: { Name: properties.vertexName(index) },
    removal: ["Delete", (draft) => edits.removeVertex(draft, index)],
  }),
  edge: ({ index }, current) => ({
    title: (draft) => edits.edgeName(draft, index),
    fields: { [edgeNumberName(current)]: properties.weight(index) },
    removal: ["Delete", (draft) => draft.edges.splice(index, 1)],
  }),
  terminal: ({ index }) => ({
    title: (draft) => draft.vertices[index].name,
    fields: { Requirement: properties.need(index) },
    removal: ["Unmark", (draft) => (draft.vertices[index].need = null)],
  }),
  place: ({ index }) => ({
    title: (draft) => draft.vertices[index].name,
    fields: { Weight: properties.demand(index) },
    removal: ["Unmark", (draft) => Object.assign(draft.vertices[index], { demand: null, site: false })],
  }),
  facility: ({ index }) => ({
    title: () => "Facility",
    fields: { Name: properties.facilityName(index) },
    removal: ["Delete", (draft) => edits.removeFacility(draft, index)],
  }),
};

/**
 * @param {Link} link
 * @returns {SelectionControls}
 */
function linkControls(link) {
  return {
    title: (draft) => `${edits.facilitiesOf(draft)[link.facility]} to ${properties.linkEnd(draft, link)}`,
    fields: { Weight: properties.linkWeight(link), Limit: properties.linkLimit(link) },
    removal: ["Unlink", (draft) => edits.setLink(draft, link, 0, null)],
  };
}

/**
 * @param {Selected} selection
 * @param {NetworkDraft} draft
 */
export function describe(selection, draft) {
  return selection.kind === "link" ? linkControls(selection) : KINDS[selection.kind](selection, draft);
}

/**
 * Returns the vertex that a selection is at, if any.
 * @param {Selected} selection
 */
export function vertexOf(selection) {
  const atVertex =
    selection.kind === "link" ? selection.to === "vertex" : ["vertex", "terminal", "place"].includes(selection.kind);
  return atVertex ? selection.index : undefined;
}
