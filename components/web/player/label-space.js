// Hands out room for labels, first come first served, so that none overlaps another or leaves the picture.

/** @import { Box } from "../types/network.js" */

const CELL = 48;
const MAX_PIECES = 80;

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

/** How much a label would hide, on a coarse grid. A label may cover clutter, but would rather not. */
export class Clutter {
  static SIDE = 14;

  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.columns = Math.ceil(width / Clutter.SIDE);
    this.rows = Math.ceil(height / Clutter.SIDE);
    this.prices = new Float32Array(this.columns * this.rows);
  }

  /**
   * @param {{ x: number, y: number }} from
   * @param {{ x: number, y: number }} to
   * @param {number} price Of hiding a cell's length of the line.
   */
  addLine(from, to, price) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const pieces = Math.min(MAX_PIECES, Math.ceil(Math.hypot(dx, dy) / Clutter.SIDE));
    for (let piece = 0.5; piece < pieces; piece += 1) {
      const column = Math.floor((from.x + (dx * piece) / pieces) / Clutter.SIDE);
      const row = Math.floor((from.y + (dy * piece) / pieces) / Clutter.SIDE);
      const isInView = column >= 0 && row >= 0 && column < this.columns && row < this.rows;
      if (isInView) this.prices[row * this.columns + column] += price;
    }
  }

  /** @param {Box} box */
  under({ x, y, width, height }) {
    const right = Math.min(this.columns, (x + width) / Clutter.SIDE);
    const bottom = Math.min(this.rows, (y + height) / Clutter.SIDE);
    let total = 0;
    for (let row = Math.max(0, Math.floor(y / Clutter.SIDE)); row < bottom; row += 1) {
      for (let column = Math.max(0, Math.floor(x / Clutter.SIDE)); column < right; column += 1) {
        total += this.prices[row * this.columns + column];
      }
    }
    return total;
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
export function grown({ x, y, width, height }, margin) {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/**
 * @param {Box} box
 * @param {{ x: number, y: number }} point
 */
export function isWithin(box, { x, y }) {
  return x >= box.x && y >= box.y && x <= box.x + box.width && y <= box.y + box.height;
}

/** @param {Box} box */
function cellsOf({ x, y, width, height }) {
  const cells = [];
  for (let column = Math.floor(x / CELL); column * CELL <= x + width; column += 1) {
    for (let row = Math.floor(y / CELL); row * CELL <= y + height; row += 1) cells.push(column * 4096 + row);
  }
  return cells;
}
