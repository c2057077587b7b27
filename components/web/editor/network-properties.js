// The values of a network that can be typed: in a table, in the selection's strip or on the canvas.
import { LINK_TABLES, edgeName, facilitiesOf, setCell, tableOf, vertexNames } from "./network-edits.js";
import { parseAmount, parseCount, parseName, parseSigned, parseUnlimited } from "./rules.js";
import { edgeNumberName } from "./wording.js";

/** @import { DraftVertex, NetworkDraft } from "../types/drafts.js" */
/** @import { Link, LinkTable, Property } from "../types/editor.js" */

/**
 * @template {Exclude<keyof DraftVertex, "site">} K
 * @param {number} vertex
 * @param {K} key
 * @param {string} title
 * @param {(text: string, draft: NetworkDraft) => DraftVertex[K]} parse
 * @returns {Property}
 */
function ofVertex(vertex, key, title, parse) {
  return {
    label: (draft) => `${title} of ${draft.vertices[vertex].name}`,
    read: (draft) => draft.vertices[vertex][key],
    write: (draft, text) => (draft.vertices[vertex][key] = parse(text, draft)),
  };
}

/**
 * @param {number} vertex
 * @returns {Property}
 */
export function vertexName(vertex) {
  /** @param {string} text @param {NetworkDraft} draft */
  const parse = (text, draft) => parseName(text, vertexNames(draft), vertex, "vertex");
  return { ...ofVertex(vertex, "name", "Name", parse), isName: true, label: () => `Name of vertex ${vertex + 1}` };
}

/**
 * @param {number} vertex
 * @param {"x" | "y"} axis
 */
export function coordinate(vertex, axis) {
  return ofVertex(vertex, axis, axis, (text) => parseSigned(text));
}

/** @param {number} vertex */
export function need(vertex) {
  /** @param {string} text */
  const parse = (text) => (text.trim() ? parseCount(text, "A requirement") : null);
  return { ...ofVertex(vertex, "need", "Requirement", parse), placeholder: "–" };
}

/** @param {number} vertex */
export function demand(vertex) {
  /** @param {string} text */
  const parse = (text) => (text.trim() ? parseAmount(text, "A weight") : null);
  return { ...ofVertex(vertex, "demand", "Weight", parse), placeholder: "–" };
}

/**
 * @param {number} edge
 * @returns {Property}
 */
export function weight(edge) {
  return {
    label: (draft) => `${edgeNumberName(draft)} of ${edgeName(draft, edge)}`,
    read: (draft) => draft.edges[edge].weight,
    write: (draft, text) => {
      draft.edges[edge].weight = parseAmount(text, `A ${edgeNumberName(draft).toLowerCase()}`);
      draft.measured = false;
    },
  };
}

/**
 * @param {number} facility
 * @returns {Property}
 */
export function facilityName(facility) {
  return {
    isName: true,
    label: () => `Name of facility ${facility + 1}`,
    read: (draft) => facilitiesOf(draft)[facility],
    write: (draft, text) =>
      (facilitiesOf(draft)[facility] = parseName(text, facilitiesOf(draft), facility, "facility")),
  };
}

/**
 * @param {NetworkDraft} draft
 * @param {Pick<Link, "to" | "index">} link
 */
export function linkEnd(draft, { to, index }) {
  return to === "vertex" ? draft.vertices[index].name : facilitiesOf(draft)[index];
}

/**
 * @param {Link} link
 * @param {LinkTable} table
 * @param {string} title
 * @param {(text: string) => number | null} parse
 * @returns {Property}
 */
function ofLink(link, table, title, parse) {
  return {
    label: (draft) => `${title} of ${facilitiesOf(draft)[link.facility]} to ${linkEnd(draft, link)}`,
    read: (draft) => tableOf(draft, table)[link.index][link.facility],
    write: (draft, text) => setCell(draft, table, link.index, link.facility, parse(text.trim())),
  };
}

/**
 * @param {Link} link
 * @returns {Property}
 */
export function linkWeight(link) {
  const property = ofLink(link, LINK_TABLES[link.to][0], "Weight", (text) => parseAmount(text || "0", "A weight"));
  return { ...property, placeholder: "–", read: (draft) => property.read(draft) || null };
}

/** @param {Link} link */
export function linkLimit(link) {
  /** @param {string} text */
  const parse = (text) => parseUnlimited(text, "A limit");
  return { ...ofLink(link, LINK_TABLES[link.to][1], "Limit", parse), placeholder: "∞" };
}
