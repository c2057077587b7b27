// The convex outline around some points.
import { reversed, sorted } from "../shared/lists.js";

/** @import { Point } from "../types/drafts.js" */

const CORNER_POINTS = 16;

/**
 * The convex hull, moved outwards by a margin, with round corners.
 * @param {Point[]} points
 * @param {number} margin
 */
export function outlineAround(points, margin) {
  const angles = Array.from({ length: CORNER_POINTS }, (_, index) => (2 * Math.PI * index) / CORNER_POINTS);
  /** @param {Point} corner */
  const circle = ({ x, y }) =>
    angles.map((angle) => ({ x: x + margin * Math.cos(angle), y: y + margin * Math.sin(angle) }));
  return hull(hull(points).flatMap(circle));
}

/**
 * Andrew's monotone chain.
 * @param {Point[]} points
 */
function hull(points) {
  if (points.length < 3) return points;
  const leftToRight = sorted(points, (a, b) => a.x - b.x || a.y - b.y);
  return [...side(leftToRight), ...side(reversed(leftToRight))];
}

/**
 * One side of the hull, without its last point, at which the other side starts.
 * @param {Point[]} points
 */
function side(points) {
  /** @type {Point[]} */
  const chain = [];
  for (const point of points) {
    while (chain.length >= 2 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
    chain.push(point);
  }
  return chain.slice(0, -1);
}

/**
 * @param {Point} a
 * @param {Point} b
 * @param {Point} c
 */
function turn(a, b, c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}
