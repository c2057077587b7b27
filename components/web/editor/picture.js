// What the canvas shows of a draft: vis-network's nodes and edges, and the marks for the player's overlay.
import { formatNumber, shorten } from "../shared/dom.js";
import { groupBy } from "../shared/lists.js";
import { linkText } from "./network-edits.js";
import { vertexOf } from "./selections.js";

/** @import { NetworkEditor } from "./network-editor.js" */
/** @import { Palette } from "../shared/palette.js" */
/** @import { DraftEdge, DraftVertex, NetworkDraft } from "../types/drafts.js" */
/** @import { Selected } from "../types/editor.js" */
/** @import { Marks, Role } from "../types/run.js" */

const MAX_LABELLED_EDGES = 150;

/**
 * @param {DraftVertex} vertex
 * @param {Palette} palette
 */
export function nodeStyle({ need = null, demand = null, site }, palette) {
  // Terminals and sites are square, and terminals and clients are filled.
  const [square, filled] = [need !== null || site, need !== null || demand !== null];
  const border = square ? palette.surface.text : palette.colour("plain");
  const background = palette.tint("plain", filled ? 0.25 : 0);
  return { shape: square ? "square" : "dot", size: 11, borderWidth: 2, color: { border, background } };
}

/**
 * @param {NetworkDraft} draft
 * @param {NetworkEditor} state
 * @param {Palette} palette
 */
export function edgeStyles({ edges }, { selection, hovered }, palette) {
  /** @type {number[]} */
  const bends = fanOut(edges);
  /** @param {Selected | undefined} target @param {number} id */
  const is = (target, id) => target?.kind === "edge" && target.index === id;
  return edges.map(({ u, v, weight }, id) => {
    /** @type {Role} */
    let role = "plain";
    if (is(selection, id)) role = "current";
    else if (is(hovered, id)) role = "candidate";
    const bend = bends[id];
    return {
      id,
      from: u,
      to: v,
      // vis-network keeps the old label when given an empty one.
      label: role !== "plain" || edges.length <= MAX_LABELLED_EDGES ? formatNumber(weight) : " ",
      width: palette.look(role).width,
      color: { color: palette.colour(role), inherit: false },
      smooth: { enabled: bend !== 0, type: bend > 0 ? "curvedCW" : "curvedCCW", roundness: Math.abs(bend) },
    };
  });
}

/**
 * Returns each edge's bend, which keeps parallel edges apart.
 * @param {DraftEdge[]} edges
 */
function fanOut(edges) {
  /** @type {number[]} */
  const bends = [];
  /** @param {number} id */
  const pairOf = (id) => String([edges[id].u, edges[id].v].sort());
  for (const bundle of groupBy(edges.keys(), pairOf).values()) {
    for (const [place, id] of bundle.entries()) {
      const offset = (place - (bundle.length - 1) / 2) * Math.min(0.36, 1.4 / bundle.length);
      bends[id] = edges[id].u < edges[id].v ? offset : -offset;
    }
  }
  return bends;
}

/**
 * Returns the tags at a vertex: its requirement, its part as a place, or its links.
 * The Links tool shows only the active facility's.
 * @param {NetworkDraft} draft
 * @param {number} index
 * @param {NetworkEditor} state
 */
export function tagsAt(draft, index, { tool, facility }) {
  if (draft.p) return placeTags(draft.vertices[index], tool === "place");
  if (!draft.facilities) return draft.vertices[index].need === null ? [] : [`r = ${draft.vertices[index].need}`];
  /** @param {number} other */
  const textOf = (other) => linkText(draft, { to: "vertex", index, facility: other });
  if (tool === "link") return [textOf(facility)].filter(Boolean);
  return draft.facilities.map((name, other) => textOf(other) && `${shorten(name, 9)} ${textOf(other)}`).filter(Boolean);
}

/**
 * @param {DraftVertex} vertex
 * @param {boolean} inFull
 */
function placeTags({ demand, site }, inFull) {
  const weight = demand === null || demand === 1 ? "" : `×${demand}`;
  const words = inFull ? [demand !== null && `client ${weight}`.trim(), site && "site"] : [weight];
  return [words.filter(Boolean).join(", ")].filter(Boolean);
}

/**
 * @param {NetworkDraft} draft
 * @param {NetworkEditor} state
 */
export function marksOf(draft, state) {
  /** @type {Marks} */
  const marks = new Map(draft.vertices.map((_, index) => [`v${index}`, { pins: tagsAt(draft, index, state) }]));
  for (const [role, target] of Object.entries({ candidate: state.hovered, current: state.selection })) {
    const vertex = target && vertexOf(target);
    if (vertex !== undefined) marks.set(`region:${role}`, { vertices: [vertex], role: /** @type {Role} */ (role) });
  }
  return marks;
}

/**
 * The picture in words, for a screen reader.
 * @param {NetworkDraft} draft
 * @param {NetworkEditor} state
 */
export function inWords(draft, state) {
  const { vertices, edges } = draft;
  const tagged = vertices.map(({ name }, index) => [name, ...tagsAt(draft, index, state)].join(", "));
  const weighed = edges.map(({ u, v, weight }) => `${vertices[u].name}–${vertices[v].name} ${weight}`);
  return `Vertices: ${tagged.join("; ") || "none"}. Edges: ${weighed.join("; ") || "none"}.`;
}
