// One drawing of a network: what is in view, and where and how large it is, in pixels from the top left corner.
import { clamp } from "../shared/dom.js";
import { groupBy } from "../shared/lists.js";
import { isQuiet, isUrgent } from "./network-model.js";

/** @import { NetworkModel } from "./network-model.js" */
/** @import { Palette } from "../shared/palette.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { MarkedEdge, Shot, Size } from "../types/network.js" */
/** @import { NetworkEdge, Role } from "../types/run.js" */

// A vertex with a smaller radius is a solid dot, without an outline or a symbol.
export const LEAST_OUTLINED = 4.5;
// Lines are a tangle from this length on, for each pixel of the picture.
const TANGLED = 0.02;
/** @type {Role[]} */
const LOUD_ROLES = ["current", "good", "cut", "violated"];

export class Sheet {
  /** @type {NetworkEdge[] | undefined} */
  #backdrop;

  /**
   * @param {NetworkModel} model
   * @param {Palette} palette
   * @param {Point[]} points The vertices' places at scale 1.
   * @param {Shot} shot
   * @param {Size} size
   * @param {number} largest The scale beyond which vertices, lines and text stop growing.
   * @param {number} [leastText] The smallest type, in pixels.
   */
  constructor(model, palette, points, shot, { width, height }, largest, leastText = 0) {
    this.model = model;
    this.palette = palette;
    this.shot = shot;
    this.width = width;
    this.height = height;
    /** The same for two sheets that put everything in the same place. */
    this.key = [shot.x, shot.y, shot.scale, width, height, points[0]?.x, points[0]?.y].join();
    this.origin = { x: width / 2 - shot.x * shot.scale, y: height / 2 - shot.y * shot.scale };
    this.places = points;
    this.points = points.map((point) => this.project(point));
    const roomy = model.small || model.spec.beside;
    /** The size of vertices and lines, as a share of their full size. */
    this.unit = roomy ? Math.min(shot.scale, largest) : Math.min(0.62 * shot.scale ** 0.8, 0.65 * largest);
    const fitting = roomy ? Math.max(this.unit, model.spec.beside ? 0.66 : 0.8) : 0.78 * largest;
    this.leastText = leastText;
    // Two columns have only names, which are set in 15 pixels at full size. Notes elsewhere have 13.
    this.textScale = Math.max(fitting, leastText / (model.spec.beside ? 15 : 13));
    /** The type of a series' circled number. */
    this.numberSize = Math.max(leastText, Math.round(10 * this.textScale));
    this.vertices = [...points.keys()].filter((vertex) => this.contains(this.points[vertex]));
    /** @type {Map<Role, number>} How many marked edges of each role there is no room for. */
    this.leftOut = new Map();
    /** The marked edges in view, from the bottom layer to the top. */
    this.marked = [...model.layers].flatMap(([role, layer]) => this.drawable(role, layer));
    /** Whether the chosen edges are so many and so long that they would hide what the step is about. */
    this.chosenRecede = !roomy && this.isTangled();
  }

  /**
   * @param {Role} role
   * @param {Map<number, MarkedEdge>} layer
   */
  drawable(role, layer) {
    const inView = [...layer.values()].filter(({ edge }) => this.crosses(edge));
    const room = this.model.roomFor(role);
    inView.sort((a, b) => a.edge.id - b.edge.id);
    if (inView.length <= room) return inView;
    this.leftOut.set(role, inView.length - room);
    return inView.sort((a, b) => this.length(a.edge) - this.length(b.edge)).slice(0, room);
  }

  isTangled() {
    const roles = groupBy(this.marked, ({ mark }) => mark.role);
    const length = (roles.get("chosen") ?? []).reduce((sum, { edge }) => sum + this.length(edge), 0);
    return LOUD_ROLES.some((role) => roles.has(role)) && length > TANGLED * this.width * this.height;
  }

  /** The edges of the background that are in view. */
  get backdrop() {
    this.#backdrop ??= this.model.showsBackdrop ? this.model.backdrop.filter((edge) => this.crosses(edge)) : [];
    return this.#backdrop;
  }

  /** @param {Point} point */
  project({ x, y }) {
    return { x: this.origin.x + x * this.shot.scale, y: this.origin.y + y * this.shot.scale };
  }

  /** @param {Point} point */
  unproject({ x, y }) {
    return { x: (x - this.origin.x) / this.shot.scale, y: (y - this.origin.y) / this.shot.scale };
  }

  /**
   * @param {Point} point
   * @param {number} [margin]
   */
  contains({ x, y }, margin = 0) {
    return x >= -margin && y >= -margin && x <= this.width + margin && y <= this.height + margin;
  }

  /**
   * Whether an edge passes through the picture.
   * @param {NetworkEdge} edge
   */
  crosses({ from, to }) {
    const [a, b] = [this.points[from], this.points[to]];
    if (Math.max(a.x, b.x) < 0 || Math.min(a.x, b.x) > this.width) return false;
    if (Math.max(a.y, b.y) < 0 || Math.min(a.y, b.y) > this.height) return false;
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const offCentre = Math.abs(dx * (this.height / 2 - a.y) - dy * (this.width / 2 - a.x));
    return 2 * offCentre <= Math.abs(dx) * this.height + Math.abs(dy) * this.width;
  }

  /** @param {NetworkEdge} edge */
  length({ from, to }) {
    return distance(this.points[from], this.points[to]);
  }

  /**
   * The point at `share` of an edge's way. A parallel edge bends as vis-network bends it.
   * @param {NetworkEdge} edge
   * @param {number} share
   */
  along({ from, to, smooth }, share) {
    const [a, b] = [this.points[from], this.points[to]];
    if (!smooth?.enabled) return mix(a, b, share);
    const turn = ((smooth.type === "curvedCW" ? -1 : 1) * smooth.roundness * Math.PI) / 2;
    const [angle, reach] = [Math.atan2(b.y - a.y, b.x - a.x) + turn, (distance(a, b) * (1 + smooth.roundness)) / 2];
    const via = { x: a.x + reach * Math.cos(angle), y: a.y + reach * Math.sin(angle) };
    return mix(mix(a, via, share), mix(via, b, share), share);
  }

  /**
   * Points that trace an edge, or a part of it.
   * @param {NetworkEdge} edge
   */
  trace(edge, start = 0, end = 1) {
    const pieces = edge.smooth?.enabled ? 12 : 1;
    const points = [];
    for (let piece = 0; piece <= pieces; piece += 1)
      points.push(this.along(edge, start + ((end - start) * piece) / pieces));
    return points;
  }

  /**
   * Marked vertices stay large enough to be seen when the others shrink to dots.
   * @param {number} vertex
   */
  radius(vertex) {
    const mark = this.model.vertexMark(vertex);
    const radius = ((this.model.spec.beside ? 8 : 10) + (isQuiet(mark) ? 0 : 2)) * this.unit;
    if (this.model.spec.beside) return radius;
    if (isUrgent(mark) || mark.pins?.length) return Math.max(radius, isUrgent(mark) ? 6.5 : 4.5);
    const standsOut = this.model.isTerminal(vertex) && this.model.hasFewTerminals;
    const isBare = isQuiet(mark) && mark.series === undefined;
    return Math.max(radius, standsOut ? 3.5 : 0, isBare ? 0.9 : 2.5);
  }

  /** @param {number} vertex */
  vertexLook(vertex) {
    const { palette } = this;
    const mark = this.model.vertexMark(vertex);
    const [{ role = "plain" }, square] = [mark, this.model.isTerminal(vertex)];
    const terminal = this.model.small || this.model.hasFewTerminals ? palette.surface.text : palette.surface.muted;
    const look = {
      radius: this.radius(vertex),
      square,
      border: role === "plain" && square ? terminal : palette.colour(role),
      background: palette.tint(role, isQuiet(mark) && !square ? 0 : 0.25),
      borderWidth: (isQuiet(mark) ? 2 : 3) * clamp(1.2 * this.unit, 0.6, 1),
    };
    if (mark.series === undefined) return look;
    // A role keeps the border, and the series has the inside.
    const border = role === "plain" ? palette.series(mark.series) : look.border;
    return { ...look, border, background: palette.seriesTint(mark.series, 0.45) };
  }

  /** @param {Role} role */
  edgeLook(role) {
    const { width, dashes } = this.palette.look(role);
    if (role === "chosen" && this.chosenRecede)
      return { colour: this.palette.tint(role, this.model.spec.dense ? 0.45 : 0.8), width: 1 };
    let least = dashes || role === "good" ? 0.55 : 0.42;
    if (role === "current") least = 0.85;
    const size = this.model.spec.beside ? Math.max(this.unit, 0.5) : Math.max(this.unit, least);
    return {
      colour: this.palette.colour(role),
      width: Math.max(1, width * size * (this.model.spec.beside ? 0.6 : 1)),
      dashes: dashes?.map((length) => length * size),
    };
  }

  /**
   * The vertex or else the edge under a point, as "v3" or "e5".
   * @param {Point} point
   */
  keyAt(point) {
    const vertex = nearest(this.vertices, (id) => distance(point, this.points[id]) - this.radius(id), 4);
    if (vertex !== undefined) return `v${vertex}`;
    /** @param {NetworkEdge} edge */
    const gap = (edge) => distanceToLine(point, this.trace(edge));
    const edge = nearest([...this.marked.map((marked) => marked.edge).reverse(), ...this.backdrop], gap, 8);
    return edge && `e${edge.id}`;
  }
}

/**
 * @param {Point} a
 * @param {Point} b
 */
export function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * @param {Point} a
 * @param {Point} b
 * @param {number} share
 */
export function mix(a, b, share) {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/**
 * @param {Point} point
 * @param {Point[]} line
 */
export function distanceToLine(point, line) {
  return Math.min(...line.slice(1).map((end, piece) => distanceToSegment(point, line[piece], end)));
}

/**
 * @param {Point} point
 * @param {Point} a
 * @param {Point} b
 */
function distanceToSegment(point, a, b) {
  const share = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
  return distance(point, mix(a, b, clamp(share, 0, 1)));
}

/**
 * The first of the items with the least gap, if that is below `reach`.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} gapOf
 * @param {number} reach
 */
function nearest(items, gapOf, reach) {
  /** @type {T | undefined} */
  let found;
  let least = reach;
  for (const item of items) {
    const gap = gapOf(item);
    if (gap < least) [found, least] = [item, gap];
  }
  return found;
}
