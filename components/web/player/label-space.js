// Hands out room for labels, first come first served, so that none overlaps another or leaves the picture.

/** @import { Box } from "../types/network.js" */

const CELL = 48;

export class LabelSpace {
  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.width = width;
    this.height = height;
    /** @type {Map<number, Box[]>} The taken boxes in each cell of a grid, so that a test looks at few of them. */
    this.cells = new Map();
  }

  /**
   * Keeps labels off a box.
   * @param {Box} box
   */
  block(box) {
    for (const cell of cellsOf(box)) {
      const taken = this.cells.get(cell);
      if (taken) taken.push(box);
      else this.cells.set(cell, [box]);
    }
  }

  /**
   * Takes and returns the first of the boxes that is free, with `clearance` around it.
   * @param {Box[]} boxes
   * @param {number} [clearance]
   */
  claim(boxes, clearance = 0) {
    const found = boxes.find((box) => this.holds(box) && this.isFree(grown(box, clearance)));
    if (found) this.block(found);
    return found;
  }

  /** @param {Box} box */
  holds({ x, y, width, height }) {
    return x >= 0 && y >= 0 && x + width <= this.width && y + height <= this.height;
  }

  /** @param {Box} box */
  isFree(box) {
    return !cellsOf(box).some((cell) => this.cells.get(cell)?.some((other) => overlap(box, other)));
  }
}

/**
 * @param {Box} a
 * @param {Box} b
 */
export function overlap(a, b) {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/**
 * A box that lies in `direction` from a point, `gap` away from it. The direction [0, 0] centres it on the point.
 * @param {{ x: number, y: number }} point
 * @param {number[]} direction
 * @param {number} gap
 * @param {{ width: number, height: number }} size
 * @returns {Box}
 */
export function boxBeside({ x, y }, [dx, dy], gap, { width, height }) {
  return {
    x: x + dx * gap + ((Math.sign(dx) - 1) * width) / 2,
    y: y + dy * gap + ((Math.sign(dy) - 1) * height) / 2,
    width,
    height,
  };
}

/**
 * @param {Box} box
 * @param {number} margin
 */
function grown({ x, y, width, height }, margin) {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** @param {Box} box */
function cellsOf({ x, y, width, height }) {
  const cells = [];
  for (let column = Math.floor(x / CELL); column * CELL <= x + width; column += 1) {
    for (let row = Math.floor(y / CELL); row * CELL <= y + height; row += 1) cells.push(column * 4096 + row);
  }
  return cells;
}
