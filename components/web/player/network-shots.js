// Where the camera stands at each step of a large network. It stays put while it shows the step well, so each shot
// depends on the one before. The shots are always worked out from the first step on, and so depend on the step alone.
import { clamp } from "../shared/dom.js";
import { lastOf } from "../shared/lists.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { Box, Shot, Size } from "../types/network.js" */
/** @import { Mark, NetworkEdge, Step } from "../types/run.js" */

// The share of the picture that a subject fills after a move, and the share within which it needs no move.
const [FILLED, SAFE] = [0.66, 0.86];
// The camera zooms in only to gain this factor.
const WORTH_ZOOMING = 1.9;
export const READABLE_SCALE = 1;

/**
 * The vertices that a step is about: its focus, or else what it flashes, or else the lasting marks that it sets.
 * An empty list stands for the whole network, and undefined for a step that marks nothing.
 * @param {Step} step
 * @param {string} view
 * @param {Map<number, NetworkEdge>} edges
 */
export function subjectOf(step, view, edges) {
  /** @param {[string, Mark | null]} entry @returns {number[]} */
  const verticesOf = ([key, mark]) => {
    if (!mark || mark.role === "faded") return [];
    if (key[0] === "v") return [Number(key.slice(1))];
    const edge = key[0] === "e" && edges.get(Number(key.slice(1)));
    if (edge) return [edge.from, edge.to];
    if (mark.tail !== undefined && mark.head !== undefined) return [mark.tail, mark.head];
    return mark.vertices ?? [];
  };
  for (const marks of [step.flash?.[view] ?? {}, step.keep?.[view] ?? {}]) {
    if (marks.focus) return marks.focus.vertices;
    const vertices = Object.entries(marks).flatMap(verticesOf);
    if (vertices.length) return vertices;
  }
  return undefined;
}

/**
 * @param {Point[]} points
 * @returns {Box}
 */
export function boundsOf(points) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/**
 * The shot that shows `subject` with the least change from `previous`.
 * @param {Shot} previous
 * @param {Box} subject
 * @param {Shot} whole
 * @param {Size} size
 * @returns {Shot}
 */
export function nextShot(previous, subject, whole, { width, height }) {
  const fitting = FILLED * Math.min(width / subject.width, height / subject.height);
  const wanted = Math.max(whole.scale, Math.min(fitting, READABLE_SCALE));
  const middle = { x: subject.x + subject.width / 2, y: subject.y + subject.height / 2 };
  const closeEnough = wanted < WORTH_ZOOMING * previous.scale;
  const inView =
    (2 * Math.abs(middle.x - previous.x) + subject.width) * previous.scale <= SAFE * width &&
    (2 * Math.abs(middle.y - previous.y) + subject.height) * previous.scale <= SAFE * height;
  if (closeEnough && (inView || previous === whole)) return previous;
  if (wanted < 1.25 * whole.scale) return whole;
  const scale = closeEnough ? Math.min(previous.scale, wanted) : wanted;
  // Near the network's rim the camera stops short, rather than show empty space.
  /** @param {number} place @param {number} side */
  const within = (place, side) => {
    const reach = side / whole.scale / 2 - (FILLED * side) / scale / 2;
    return clamp(place, -reach, reach);
  };
  return { x: within(middle.x, width), y: within(middle.y, height), scale };
}

export class Shots {
  /**
   * @param {(step: Step) => number[] | undefined} subject
   * @param {Point[]} points
   * @param {Shot} whole
   * @param {Size} size
   */
  constructor(subject, points, whole, size) {
    this.subject = subject;
    this.points = points;
    this.whole = whole;
    this.size = size;
    this.known = [whole];
  }

  /**
   * The first step and the last show the whole.
   * @param {Step[]} steps
   * @param {number} index
   */
  at(steps, index) {
    const { known, whole } = this;
    if (index === steps.length - 1) return whole;
    while (known.length <= index) {
      const points = this.subject(steps[known.length])?.map((vertex) => this.points[vertex]);
      if (!points) known.push(lastOf(known));
      else known.push(points.length ? nextShot(lastOf(known), boundsOf(points), whole, this.size) : whole);
    }
    return known[index];
  }
}

/**
 * The shot at `share` of the way from one to another. It starts and ends gently.
 * @param {Shot} from
 * @param {Shot} to
 * @param {number} share
 * @returns {Shot}
 */
export function between(from, to, share) {
  if (share >= 1) return to;
  const eased = share * share * (3 - 2 * share);
  /** @param {number} start @param {number} end */
  const mix = (start, end) => start + (end - start) * eased;
  // Mixing the widths of the two views, not their scales, keeps in sight whatever both of them show.
  return { x: mix(from.x, to.x), y: mix(from.y, to.y), scale: 1 / mix(1 / from.scale, 1 / to.scale) };
}
