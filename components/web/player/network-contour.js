// The closed outline around a set of points. It is the zero line of a height that is positive near the members and
// the links between them, and negative near every other point. So it bends round outsiders, which a hull would cover.
import { clamp } from "../shared/dom.js";
import { lookUp } from "../shared/required.js";
import { grown, isWithin } from "./label-space.js";
import { distance, mix } from "./network-sheet.js";
import { boundsOf } from "./network-shots.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { Box, Disc } from "../types/network.js" */

const MAX_GRID_LINES = 260;
const CELLS_PER_RADIUS = 3.5;
// A link narrows to this share of its ends' radii, so that the members stand out as bulges.
const WAIST = 0.92;

/**
 * Returns loops that, by the even-odd rule, hold every member and no outsider. An outsider is kept `clearance` away,
 * or less if a member is that close to it.
 * @param {Disc[]} members
 * @param {[Disc, Disc][]} links
 * @param {Point[]} outsiders
 * @param {number} clearance
 * @returns {Point[][]}
 */
export function contour(members, links, outsiders, clearance) {
  const radii = members.map(({ radius }) => radius);
  const widest = radii.reduce((a, b) => Math.max(a, b));
  const narrowest = radii.reduce((a, b) => Math.min(a, b));
  const core = boundsOf(members);
  const cell = Math.max(narrowest / CELLS_PER_RADIUS, Math.max(core.width, core.height) / MAX_GRID_LINES);
  const box = grown(core, widest + 2 * cell);
  const reached = grown(box, clearance);

  /** @type {Disc[]} */
  const holes = [];
  // The grid passes through the points that it might otherwise put on the wrong side.
  /** @type {Point[]} */
  const delicate = members.filter(({ radius }) => radius < 2 * cell);
  for (const outsider of outsiders.filter((point) => isWithin(reached, point))) {
    const close = members.filter((member) => distance(member, outsider) < 2 * clearance + 2 * cell);
    const gaps = close.map((member) => distance(member, outsider) / 2);
    const radius = gaps.reduce((a, b) => Math.min(a, b), clearance);
    holes.push({ ...outsider, radius });
    if (radius < 2 * cell && isWithin(box, outsider)) delicate.push(outsider, ...close);
  }

  const grid = new HeightGrid(box, cell, delicate);
  for (const member of members) grid.raise(member, member);
  for (const [from, to] of links) grid.raise(from, to);
  for (const hole of holes) grid.lower(hole);
  // A gap among the members is filled, unless a point lies in it.
  return grid.loops().filter((loop) => !isHole(loop) || [...holes, ...members].some((point) => holds([loop], point)));
}

/**
 * Whether loops hold a point, by the even-odd rule.
 * @param {Point[][]} loops
 * @param {Point} point
 */
export function holds(loops, { x, y }) {
  let inside = false;
  for (const loop of loops) {
    for (const [index, a] of loop.entries()) {
      const b = loop[(index + 1) % loop.length];
      const straddles = a.y > y !== b.y > y;
      if (straddles && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) inside = !inside;
    }
  }
  return inside;
}

/**
 * The loop around a hole runs the other way from the loop around a part of the set.
 * @param {Point[]} loop
 */
function isHole(loop) {
  let area = 0;
  for (const [index, a] of loop.entries()) {
    const b = loop[(index + 1) % loop.length];
    area += a.x * b.y - b.x * a.y;
  }
  return area > 0;
}

class HeightGrid {
  /**
   * @param {Box} box
   * @param {number} cell
   * @param {Point[]} through Points that must be nodes of the grid.
   */
  constructor(box, cell, through) {
    this.cell = cell;
    this.xs = gridLines(
      box.x,
      box.width,
      cell,
      through.map(({ x }) => x),
    );
    this.ys = gridLines(
      box.y,
      box.height,
      cell,
      through.map(({ y }) => y),
    );
    this.heights = new Float32Array(this.xs.length * this.ys.length).fill(-2 * cell);
  }

  /**
   * Makes the height positive on two discs and between them.
   * @param {Disc} from
   * @param {Disc} to
   */
  raise(from, to) {
    const { xs, ys, heights } = this;
    const box = grown(boundsOf([from, to]), Math.max(from.radius, to.radius) + this.cell);
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const squaredLength = dx * dx + dy * dy || 1;
    const [left, right] = indicesBetween(xs, box.x, box.width);
    const [top, bottom] = indicesBetween(ys, box.y, box.height);
    for (let row = top; row < bottom; row += 1) {
      for (let column = left; column < right; column += 1) {
        const x = xs[column] - from.x;
        const y = ys[row] - from.y;
        const along = clamp((x * dx + y * dy) / squaredLength, 0, 1);
        const narrowing = 1 - (1 - WAIST) * 4 * along * (1 - along);
        const radius = narrowing * (from.radius + (to.radius - from.radius) * along);
        const height = radius - Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
        const node = row * xs.length + column;
        if (height > heights[node]) heights[node] = height;
      }
    }
  }

  /**
   * Makes the height negative on a disc.
   * @param {Disc} hole
   */
  lower(hole) {
    const { xs, ys, heights } = this;
    const box = grown(boundsOf([hole]), hole.radius + this.cell);
    const [left, right] = indicesBetween(xs, box.x, box.width);
    const [top, bottom] = indicesBetween(ys, box.y, box.height);
    for (let row = top; row < bottom; row += 1) {
      for (let column = left; column < right; column += 1) {
        const node = row * xs.length + column;
        const height = Math.sqrt((xs[column] - hole.x) ** 2 + (ys[row] - hole.y) ** 2) - hole.radius;
        if (height < heights[node]) heights[node] = height;
      }
    }
  }

  /** Marching squares. A side of a cell is numbered twice its first node, plus one if it is upright. */
  loops() {
    const { heights } = this;
    const width = this.xs.length;
    /** @type {Map<number, number>} For each side through which the line enters a cell, the side where it leaves. */
    const exits = new Map();
    // The rim of the grid is negative, so a "cell" that wraps from one row to the next has no line in it.
    for (let node = 0; node < heights.length - width - 1; node += 1) {
      const isHigh = heights[node] > 0;
      const topIsLevel = heights[node + 1] > 0 === isHigh;
      if (topIsLevel && heights[node + width] > 0 === isHigh && heights[node + width + 1] > 0 === isHigh) continue;
      const high = [node, node + 1, node + width + 1, node + width].map((corner) => heights[corner] > 0);
      const sides = [2 * node, 2 * (node + 1) + 1, 2 * (node + width), 2 * node + 1];
      for (let entry = 0; entry < 4; entry += 1) {
        if (high[entry] || !high[(entry + 1) % 4]) continue;
        let exit = entry + 1;
        while (high[(exit + 1) % 4]) exit += 1;
        exits.set(sides[entry], sides[exit % 4]);
      }
    }
    const loops = [];
    for (const start of exits.keys()) {
      const loop = [];
      let side = start;
      while (exits.has(side)) {
        loop.push(this.zeroOn(side));
        const next = lookUp(exits, side);
        exits.delete(side);
        side = next;
      }
      loops.push(loop);
    }
    return loops;
  }

  /** @param {number} side */
  zeroOn(side) {
    const { xs, ys, heights } = this;
    const first = Math.floor(side / 2);
    const second = first + (side % 2 ? xs.length : 1);
    /** @param {number} node */
    const place = (node) => ({ x: xs[node % xs.length], y: ys[Math.floor(node / xs.length)] });
    return mix(place(first), place(second), heights[first] / (heights[first] - heights[second]));
  }
}

/**
 * @param {number} start
 * @param {number} length
 * @param {number} cell
 * @param {number[]} extra
 */
function gridLines(start, length, cell, extra) {
  const regular = Array.from({ length: Math.ceil(length / cell) + 1 }, (_, index) => start + index * cell);
  return Float64Array.from(new Set([...regular, ...extra])).sort();
}

/**
 * The first of the lines in an interval, and the first beyond it.
 * @param {Float64Array} lines
 * @param {number} start
 * @param {number} length
 */
function indicesBetween(lines, start, length) {
  return [start, start + length].map((limit) => {
    const index = lines.findIndex((line) => line >= limit);
    return index < 0 ? lines.length : index;
  });
}
