// The line under the canvas: a summary of the network, and advice on what it still needs.
import { linkText, vertexNames } from "./network-edits.js";
import { count, listing } from "./wording.js";

/** @import { NetworkDraft } from "../types/drafts.js" */
/** @import { LinkEnd } from "../types/editor.js" */

/** @param {NetworkDraft} draft */
const terminals = (draft) => draft.vertices.filter(({ need }) => need !== null).length;

/** @param {NetworkDraft} draft */
export function summary(draft) {
  const { vertices, edges } = draft;
  return [count(vertices.length, "vertex", "vertices"), count(edges.length, "edge"), ...extras(draft)].join(", ");
}

/** @param {NetworkDraft} draft */
function extras(draft) {
  if (draft.facilities) return [count(draft.facilities.length, "facility", "facilities")];
  if (!draft.p) return [count(terminals(draft), "terminal")];
  const clients = draft.vertices.filter(({ demand }) => demand !== null);
  return [count(clients.length, "client"), count(draft.vertices.filter(({ site }) => site).length, "site")];
}

/** @param {NetworkDraft} draft */
export function advice(draft) {
  if (draft.vertices.length < 2) return "";
  if (draft.p && !draft.edges.length) return "Distances are straight lines. Draw edges, and they follow those instead.";
  if (draft.rule) return terminals(draft) < 2 ? "Mark at least two terminals, with the Terminals tool." : "";
  const reached = reachedFromFirst(draft);
  const [first, ...cutOff] = vertexNames(draft).filter((_, vertex) => vertex === 0 || !reached.has(vertex));
  if (cutOff.length) return `No path leads from ${listing([first])} to ${listing(cutOff)} yet.`;
  const { facilities } = draft;
  if (!facilities) return "";
  /** @param {LinkEnd} to @param {unknown[]} ends @param {number} facility */
  const linked = (to, ends, facility) => ends.some((_, index) => linkText(draft, { to, index, facility }));
  const unlinked = facilities.filter(
    (_, facility) => !linked("vertex", draft.vertices, facility) && !linked("facility", facilities, facility),
  );
  return unlinked.length ? `Nothing is linked to ${listing(unlinked)} yet: use the Links tool.` : "";
}

/** @param {NetworkDraft} draft */
function reachedFromFirst({ edges }) {
  const reached = new Set([0]);
  for (const vertex of reached) {
    for (const { u, v } of edges) if (u === vertex || v === vertex) reached.add(u).add(v);
  }
  return reached;
}
