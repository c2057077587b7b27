// Changes to the draft of a network. types/drafts.d.ts describes it.
import { required } from "../shared/required.js";
import { InvalidEdit, unusedName } from "./rules.js";

/** @import { NetworkDraft, Point } from "../types/drafts.js" */
/** @import { Link, LinkEnd, LinkTable } from "../types/editor.js" */

// A link's two tables, weights and limits, by what the facility is linked to.
/** @type {Record<LinkEnd, LinkTable[]>} */
export const LINK_TABLES = {
  vertex: ["vertex_weights", "vertex_limits"],
  facility: ["facility_weights", "facility_limits"],
};
const MAX_CLICKED_REQUIREMENT = 3;

/** @type {(facilities: string[]) => null[]} */
const noLimits = (facilities) => Array(facilities.length).fill(null);

/**
 * Only for a draft that has facilities.
 * @param {NetworkDraft} draft
 */
export const facilitiesOf = (draft) => required(draft.facilities, "the draft's facilities");

/**
 * Only for a draft that has facilities.
 * @param {NetworkDraft} draft
 * @param {LinkTable} table
 * @returns {(number | null)[][]}
 */
export const tableOf = (draft, table) => required(draft[table], `the draft's ${table}`);

/** @param {NetworkDraft} draft */
export const vertexNames = (draft) => draft.vertices.map(({ name }) => name);

/**
 * @param {NetworkDraft} draft
 * @param {number} edge
 */
export function edgeName({ vertices, edges }, edge) {
  return `${vertices[edges[edge].u].name}–${vertices[edges[edge].v].name}`;
}

/**
 * @param {NetworkDraft} draft
 * @param {Point} point
 */
export function addVertex(draft, { x, y }) {
  /** @param {number} turn */
  const lettered = (turn) => String.fromCharCode(65 + (turn % 26)) + (Math.floor(turn / 26) || "");
  const vertex = { name: unusedName(vertexNames(draft), lettered), x, y };
  if (draft.rule) draft.vertices.push({ ...vertex, need: null });
  else draft.vertices.push(draft.p ? { ...vertex, demand: 1, site: true } : vertex);
  draft.vertex_weights?.push(facilitiesOf(draft).map(() => 0));
  draft.vertex_limits?.push(noLimits(facilitiesOf(draft)));
}

/**
 * @param {NetworkDraft} draft
 * @param {number} vertex
 */
export function removeVertex(draft, vertex) {
  for (const list of [draft.vertices, draft.vertex_weights, draft.vertex_limits]) list?.splice(vertex, 1);
  /** @param {number} end */
  const renumbered = (end) => (end > vertex ? end - 1 : end);
  draft.edges = draft.edges
    .filter(({ u, v }) => u !== vertex && v !== vertex)
    .map(({ u, v, weight }) => ({ u: renumbered(u), v: renumbered(v), weight }));
}

/**
 * @param {NetworkDraft} draft
 * @param {number} a
 * @param {number} b
 */
export function edgeBetween(draft, a, b) {
  return draft.edges.findIndex(({ u, v }) => (u === a && v === b) || (u === b && v === a));
}

/**
 * @param {NetworkDraft} draft
 * @param {number} u
 * @param {number} v
 * @param {number} [weight]
 */
export function addEdge(draft, u, v, weight) {
  if (u === v) throw new InvalidEdit("An edge joins two different vertices.");
  draft.edges.push({ u, v, weight: weight ?? drawnLength(draft, { u, v }) });
}

/**
 * @param {NetworkDraft} draft
 * @param {{ u: number, v: number }} ends
 */
export function drawnLength({ vertices, scale }, { u, v }) {
  const length = scale * Math.hypot(vertices[u].x - vertices[v].x, vertices[u].y - vertices[v].y);
  return length >= 10 ? Math.round(length) : Number(length.toPrecision(2));
}

/** @param {NetworkDraft} draft */
export function measure(draft) {
  for (const edge of draft.edges) edge.weight = drawnLength(draft, edge);
}

/**
 * Steps a vertex's requirement through 1, 2 and 3, and then makes it an ordinary vertex again.
 * @param {NetworkDraft} draft
 * @param {number} vertex
 */
export function cycleRequirement(draft, vertex) {
  const need = draft.vertices[vertex].need ?? 0;
  draft.vertices[vertex].need = need >= MAX_CLICKED_REQUIREMENT ? null : need + 1;
}

/** @param {NetworkDraft} draft */
export function addFacility(draft) {
  const facilities = facilitiesOf(draft);
  for (const [weights, limits] of Object.values(LINK_TABLES)) {
    for (const row of tableOf(draft, weights)) row.push(0);
    for (const row of tableOf(draft, limits)) row.push(null);
  }
  facilities.push(unusedName(facilities, (turn) => `F${facilities.length + turn + 1}`));
  tableOf(draft, "facility_weights").push(facilities.map(() => 0));
  tableOf(draft, "facility_limits").push(noLimits(facilities));
}

/**
 * @param {NetworkDraft} draft
 * @param {number} facility
 */
export function removeFacility(draft, facility) {
  const facilities = facilitiesOf(draft);
  if (facilities.length === 1) throw new InvalidEdit("There must be a facility to place, so the last one stays.");
  facilities.splice(facility, 1);
  for (const table of LINK_TABLES.facility) tableOf(draft, table).splice(facility, 1);
  for (const table of Object.values(LINK_TABLES).flat()) {
    for (const row of tableOf(draft, table)) row.splice(facility, 1);
  }
}

/**
 * The tables between two facilities are symmetric, so there the mirrored cell is set too.
 * @param {NetworkDraft} draft
 * @param {LinkTable} table
 * @param {number} row
 * @param {number} facility
 * @param {number | null} value
 */
export function setCell(draft, table, row, facility, value) {
  tableOf(draft, table)[row][facility] = value;
  if (LINK_TABLES.facility.includes(table)) tableOf(draft, table)[facility][row] = value;
}

/**
 * Sets a link's weight and its limit. A weight of 0 with no limit removes the link.
 * @param {NetworkDraft} draft
 * @param {Link} link
 * @param {number} weight
 * @param {number | null} limit
 */
export function setLink(draft, { to, index, facility }, weight, limit) {
  setCell(draft, LINK_TABLES[to][0], index, facility, weight);
  setCell(draft, LINK_TABLES[to][1], index, facility, limit);
}

/**
 * Returns a link's weight and limit in brief, such as "×2 ≤5", or "" if it imposes nothing.
 * @param {NetworkDraft} draft
 * @param {Link} link
 */
export function linkText(draft, { to, index, facility }) {
  const [weight, limit] = LINK_TABLES[to].map((table) => tableOf(draft, table)[index][facility]);
  return [weight && `×${weight}`, limit !== null && `≤${limit}`].filter(Boolean).join(" ");
}
