// The line under the canvas: a summary of the network, and advice on what it still needs.
import { linkText, vertexNames } from "./network-edits.js";
import { count, listing } from "./wording.js";

/** @import { NetworkDraft } from "../types/drafts.js" */
/** @import { LinkEnd } from "../types/editor.js" */

/** @param {NetworkDraft} draft */
const terminals = (draft) => draft.vertices.filter(({ need }) => need !== null).length;

/** @param {NetworkDraft} draft */
export function summary(draft) {
  const { vertices, edges, facilities } = draft;
  const extras = facilities ? count(facilities.length, "facility", "facilities") : count(terminals(draft), "terminal");
  return [count(vertices.length, "vertex", "vertices"), count(edges.length, "edge"), extras].join(", ");
}

/** @param {NetworkDraft} draft */
export function advice(draft) {
  if (draft.vertices.length < 2) return "";
  if (!draft.facilities) return terminals(draft) < 2 ? "Mark at least two terminals, with the Terminals tool." : "";
  const reached = reachedFromFirst(draft);
  const [first, ...cutOff] = vertexNames(draft).filter((_, vertex) => vertex === 0 || !reached.has(vertex));
  if (cutOff.length) return `No path leads from ${listing([first])} to ${listing(cutOff)} yet.`;
  /** @param {LinkEnd} to @param {unknown[]} ends @param {number} facility */
  const linked = (to, ends, facility) => ends.some((_, index) => linkText(draft, { to, index, facility }));
  const unlinked = draft.facilities.filter(
    (_, facility) => !linked("vertex", draft.vertices, facility) && !linked("facility", draft.facilities, facility),
  );
  return unlinked.length ? `Nothing is linked to ${listing(unlinked)} yet: use the Links tool.` : "";
}

/** @param {NetworkDraft} draft */
function reachedFromFirst({ edges }) {
  const reached = new Set([0]);
  for (const vertex of reached) {
    for (const { u, v } of edges) if (u === vertex || v === vertex) reached.add(u + v - vertex);
  }
  return reached;
}
