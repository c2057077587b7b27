// A network's draft in a few words, and what it still lacks to be worth solving.
import { linkText, vertexNames } from "./network-edits.js";
import { count, listing } from "./wording.js";

const terminals = (draft) => draft.vertices.filter(({ need }) => need !== null).length;

export function summary(draft) {
  const { vertices, edges, facilities } = draft;
  const further = facilities ? count(facilities.length, "facility", "facilities") : count(terminals(draft), "terminal");
  return [count(vertices.length, "vertex", "vertices"), count(edges.length, "edge"), further].join(", ");
}

export function advice(draft) {
  if (draft.vertices.length < 2) return "";
  if (!draft.facilities) return terminals(draft) < 2 ? "Mark at least two terminals, with the Terminals tool." : "";
  const reached = reachedFromFirst(draft);
  const [first, ...cutOff] = vertexNames(draft).filter((_, vertex) => vertex === 0 || !reached.has(vertex));
  if (cutOff.length) return `No path leads from ${listing([first])} to ${listing(cutOff)} yet.`;
  const linked = (to, ends, facility) => ends.some((_, index) => linkText(draft, { to, index, facility }));
  const idle = draft.facilities.filter(
    (_, facility) => !linked("vertex", draft.vertices, facility) && !linked("facility", draft.facilities, facility),
  );
  return idle.length ? `Nothing is linked to ${listing(idle)} yet: use the Links tool.` : "";
}

function reachedFromFirst({ edges }) {
  const reached = new Set([0]);
  for (const vertex of reached) {
    for (const { u, v } of edges) if (u === vertex || v === vertex) reached.add(u + v - vertex);
  }
  return reached;
}
