// Changes to the drafts of the center problem: p, the places of a drawing, and a table of distances.
import { InvalidEdit, parseAmount, parseCount, parseName, parseUnlimited, unusedName } from "./rules.js";

/** @import { DistancesDraft, NetworkDraft } from "../types/drafts.js" */
/** @import { DistancesAxis, Property } from "../types/editor.js" */

/** @type {Property<{ p?: number }>} */
export const sitesToOpen = {
  label: () => "Sites to open",
  read: (draft) => draft.p,
  write: (draft, text) => {
    draft.p = parseCount(text, "The number of sites");
    if (!draft.p) throw new InvalidEdit("At least one site must open. Use 1 or more.");
  },
};

/**
 * Steps a vertex from a client with a site to only a client, only a site, neither, and back.
 * @param {NetworkDraft} draft
 * @param {number} index
 */
export function cyclePlace(draft, index) {
  const vertex = draft.vertices[index];
  if (!vertex.site) vertex.demand = vertex.demand === null ? 1 : null;
  vertex.site = !vertex.site;
}

/**
 * @param {DistancesDraft} draft
 * @param {DistancesAxis} axis
 */
export function add(draft, axis) {
  const names = draft[axis];
  names.push(unusedName(names, (turn) => `${axis[0].toUpperCase()}${names.length + turn + 1}`));
  positions(draft, axis)?.push(null);
  if (axis === "sites") for (const row of draft.distances) row.push(null);
  else {
    draft.distances.push(draft.sites.map(() => /** @type {number | null} */ (null)));
    draft.weights.push(1);
  }
}

/**
 * @param {DistancesDraft} draft
 * @param {DistancesAxis} axis
 * @param {number} index
 */
export function remove(draft, axis, index) {
  const lists = axis === "sites" ? draft.distances : [draft.distances, draft.weights];
  for (const list of [draft[axis], positions(draft, axis), ...lists]) list?.splice(index, 1);
}

/**
 * @param {DistancesDraft} draft
 * @param {DistancesAxis} axis
 */
function positions(draft, axis) {
  return axis === "sites" ? draft.site_positions : draft.client_positions;
}

/**
 * @param {DistancesAxis} axis
 * @param {number} index
 * @returns {Property<DistancesDraft>}
 */
export function name(axis, index) {
  const noun = axis.slice(0, -1);
  return {
    isName: true,
    label: () => `Name of ${noun} ${index + 1}`,
    read: (draft) => draft[axis][index],
    write: (draft, text) => (draft[axis][index] = parseName(text, draft[axis], index, noun)),
  };
}

/**
 * @param {number} client
 * @returns {Property<DistancesDraft>}
 */
export function weight(client) {
  return {
    label: (draft) => `Weight of ${draft.clients[client]}`,
    read: (draft) => draft.weights[client],
    write: (draft, text) => (draft.weights[client] = parseAmount(text, "A weight")),
  };
}

/**
 * @param {number} client
 * @param {number} site
 * @returns {Property<DistancesDraft>}
 */
export function distance(client, site) {
  return {
    placeholder: "∞",
    label: (draft) => `Distance from ${draft.clients[client]} to ${draft.sites[site]}`,
    read: (draft) => draft.distances[client][site],
    write: (draft, text) => (draft.distances[client][site] = parseUnlimited(text, "A distance")),
  };
}
