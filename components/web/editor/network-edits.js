// Changes to the draft of a network. components/drafts.py describes it.
import { Refusal, freshName } from "./rules.js";

// A link's two tables, weights and limits, by what the facility is linked to.
export const LINK_TABLES = {
  vertex: ["vertex_weights", "vertex_limits"],
  facility: ["facility_weights", "facility_limits"],
};
const MOST_CLICKED_NEED = 3;

export const vertexNames = (draft) => draft.vertices.map(({ name }) => name);

export function edgeName({ vertices, edges }, edge) {
  return `${vertices[edges[edge].u].name}–${vertices[edges[edge].v].name}`;
}

export function addVertex(draft, { x, y }) {
  const lettered = (turn) => String.fromCharCode(65 + (turn % 26)) + (Math.floor(turn / 26) || "");
  const vertex = { name: freshName(vertexNames(draft), lettered), x, y };
  draft.vertices.push(draft.facilities ? vertex : { ...vertex, need: null });
  draft.vertex_weights?.push(draft.facilities.map(() => 0));
  draft.vertex_limits?.push(draft.facilities.map(() => null));
}

export function removeVertex(draft, vertex) {
  for (const list of [draft.vertices, draft.vertex_weights, draft.vertex_limits]) list?.splice(vertex, 1);
  draft.edges = draft.edges
    .filter(({ u, v }) => u !== vertex && v !== vertex)
    .map(({ u, v, weight }) => ({ u: u - (u > vertex), v: v - (v > vertex), weight }));
}

export function edgeBetween(draft, a, b) {
  return draft.edges.findIndex(({ u, v }) => (u === a && v === b) || (u === b && v === a));
}

export function addEdge(draft, u, v, weight) {
  if (u === v) throw new Refusal("An edge joins two different vertices.");
  draft.edges.push({ u, v, weight: weight ?? drawnLength(draft, { u, v }) });
}

export function drawnLength({ vertices, scale }, { u, v }) {
  const length = scale * Math.hypot(vertices[u].x - vertices[v].x, vertices[u].y - vertices[v].y);
  return length >= 10 ? Math.round(length) : Number(length.toPrecision(2));
}

export function measure(draft) {
  for (const edge of draft.edges) edge.weight = drawnLength(draft, edge);
}

/** No terminal, then one path, two, three, and no terminal again. */
export function cycleNeed(draft, vertex) {
  const { need } = draft.vertices[vertex];
  draft.vertices[vertex].need = need >= MOST_CLICKED_NEED ? null : (need ?? 0) + 1;
}

export function addFacility(draft) {
  const { facilities } = draft;
  for (const [weights, limits] of Object.values(LINK_TABLES)) {
    for (const row of draft[weights]) row.push(0);
    for (const row of draft[limits]) row.push(null);
  }
  facilities.push(freshName(facilities, (turn) => `F${facilities.length + turn + 1}`));
  draft.facility_weights.push(facilities.map(() => 0));
  draft.facility_limits.push(facilities.map(() => null));
}

export function removeFacility(draft, facility) {
  if (draft.facilities.length === 1) throw new Refusal("There must be a facility to place, so the last one stays.");
  for (const list of [draft.facilities, draft.facility_weights, draft.facility_limits]) list.splice(facility, 1);
  for (const table of Object.values(LINK_TABLES).flat()) for (const row of draft[table]) row.splice(facility, 1);
}

export function setCell(draft, table, row, facility, value) {
  draft[table][row][facility] = value;
  if (LINK_TABLES.facility.includes(table)) draft[table][facility][row] = value;
}

/** A link is { to, index, facility }, where `to` is "vertex" or "facility". */
export function setLink(draft, { to, index, facility }, weight, limit) {
  setCell(draft, LINK_TABLES[to][0], index, facility, weight);
  setCell(draft, LINK_TABLES[to][1], index, facility, limit);
}

/** Returns a link's weight and limit in brief, such as "×2 ≤5", or "" if it imposes nothing. */
export function linkText(draft, { to, index, facility }) {
  const [weight, limit] = LINK_TABLES[to].map((table) => draft[table][index][facility]);
  return [weight && `×${weight}`, limit !== null && `≤${limit}`].filter(Boolean).join(" ");
}
