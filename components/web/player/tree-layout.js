// Gives each marker of a tree its place, first in rows and columns and then in pixels.
import { clamp } from "../shared/dom.js";
import { lastOf, reversed } from "../shared/lists.js";
import { lookUp, required } from "../shared/required.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { TreeItem, TreeMarker, TreeShape } from "../types/player.js" */

/**
 * The outermost places of a subtree at each level, deepest first. `shift` is still to be added to all of them.
 * @typedef {{ left: number[], right: number[], shift: number }} Outline
 */

const LARGEST_MARKER = 12;
// Plotly draws a star or a diamond up to 1.35 times as wide as its size.
const MARKER_SHARE = 0.68;

/**
 * Packs subtrees as closely as one unit between neighbours allows, and centres each parent over its children
 * (Reingold and Tilford, "Tidier drawings of trees"). It does not recurse, as trees can be deep.
 * @template Entry
 * @param {Entry[]} roots
 * @param {(entry: Entry) => Entry[]} childrenOf
 * @param {(entry: Entry) => TreeMarker} describe
 * @returns {TreeShape}
 */
export function arrange(roots, childrenOf, describe) {
  /** @type {TreeItem[]} */
  const items = [];
  /** @type {{ entry: Entry, depth: number, above?: TreeItem }[]} */
  const stack = roots.map((entry) => ({ entry, depth: 0 })).reverse();
  while (stack.length) {
    const { entry, depth, above } = required(stack.pop(), "the next entry");
    /** @type {TreeItem} */
    const item = { ...describe(entry), x: 0, depth, above, below: [] };
    items.push(item);
    above?.below.push(item);
    for (const child of reversed(childrenOf(entry))) stack.push({ entry: child, depth: depth + 1, above: item });
  }
  /** @type {Map<TreeItem, Outline>} */
  const outlines = new Map();
  for (const item of reversed(items)) {
    const outline = pack(item.below, outlines);
    outline.left.push(-outline.shift);
    outline.right.push(-outline.shift);
    outlines.set(item, outline);
  }
  pack(
    items.filter((item) => !item.above),
    outlines,
  );
  let [least, most, depth] = [0, 0, 0];
  for (const item of items) {
    item.x += item.above?.x ?? 0;
    [least, most, depth] = [Math.min(least, item.x), Math.max(most, item.x), Math.max(depth, item.depth)];
  }
  for (const item of items) item.x -= least;
  return { items, width: most - least + 1, depth };
}

/**
 * Sets each sibling's `x` relative to their middle, and returns the outline of them all.
 * @param {TreeItem[]} siblings
 * @param {Map<TreeItem, Outline>} outlines
 * @returns {Outline}
 */
function pack(siblings, outlines) {
  if (!siblings.length) return { left: [], right: [], shift: 0 };
  let all = lookUp(outlines, siblings[0]);
  for (const sibling of siblings.slice(1)) {
    const next = lookUp(outlines, sibling);
    const shared = Math.min(all.left.length, next.left.length);
    for (let level = 1; level <= shared; level += 1) {
      const clear = atLevel(all.right, level) + all.shift + 1 - atLevel(next.left, level) - next.shift;
      sibling.x = Math.max(sibling.x, clear);
    }
    next.shift += sibling.x;
    // The deeper outline becomes that of both, and takes over the outer side of the other.
    const [deeper, other] = next.left.length > shared ? [next, all] : [all, next];
    const side = deeper === next ? "left" : "right";
    for (let level = 1; level <= shared; level += 1) {
      deeper[side][deeper[side].length - level] = atLevel(other[side], level) + other.shift - deeper.shift;
    }
    all = deeper;
  }
  const middle = lastOf(siblings).x / 2;
  for (const sibling of siblings) sibling.x -= middle;
  all.shift -= middle;
  return all;
}

/**
 * A place on one side of an outline. Level 1 is the top, which is listed last.
 * @param {number[]} side
 * @param {number} level
 */
function atLevel(side, level) {
  return side[side.length - level];
}

/** A card in which a tree grows downwards, or sideways from the left. Its sizes are in pixels. */
export class TreeCard {
  /**
   * @param {number} width
   * @param {number} height
   * @param {boolean} sideways
   * @param {number} scale The size of the text, relative to the usual one.
   */
  constructor(width, height, sideways, scale) {
    this.width = width;
    this.height = height;
    this.sideways = sideways;
    this.scale = scale;
    // The margins hold the labels of the outermost nodes.
    const [top, right, bottom, left] = (sideways ? [15, 64, 2, 14] : [12, 22, 22, 22]).map((side) => side * scale);
    this.inner = { x: left, y: top, width: width - left - right, height: height - top - bottom };
    this.across = Math.max(1, sideways ? this.inner.height : this.inner.width);
    this.along = Math.max(1, sideways ? this.inner.width : this.inner.height);
  }

  /** The neighbours and the levels that fit while most nodes have room for their labels. */
  get room() {
    const [neighbour, level] = this.sideways ? [14, 100] : [52, 36];
    return {
      width: Math.max(4, Math.floor(this.across / neighbour / this.scale)),
      levels: Math.max(3, Math.floor(this.along / level / this.scale)),
    };
  }

  /**
   * Whether a shape leaves each node room for its bound.
   * @param {TreeShape} shape
   */
  holds({ width, depth }) {
    const [neighbour, level] = this.sideways ? [12, 60] : [30, 26];
    return width * neighbour * this.scale <= this.across && depth * level * this.scale <= this.along;
  }

  /**
   * Returns where each item of a shape lies in the picture, the distances between them, and their size.
   * @param {TreeShape} shape
   * @param {{ x: number[], y: number[] }} ranges The part in view, in fractions of the card.
   */
  project(shape, ranges) {
    const { sideways, scale, inner } = this;
    const neighbour = Math.min(this.across / shape.width, (sideways ? 26 : 150) * scale);
    const level = Math.min(this.along / Math.max(1, shape.depth), (sideways ? 190 : 80) * scale);
    const zoom = { x: 1 / (ranges.x[1] - ranges.x[0]), y: 1 / (ranges.y[0] - ranges.y[1]) };
    /** @param {TreeItem} item @returns {Point} */
    const place = (item) => {
      const [across, along] = [this.across / 2 + (item.x - (shape.width - 1) / 2) * neighbour, item.depth * level];
      return {
        x: (inner.x + (sideways ? along : across) - ranges.x[0] * this.width) * zoom.x,
        y: (inner.y + (sideways ? across : along) - ranges.y[1] * this.height) * zoom.y,
      };
    };
    const spacing = { x: (sideways ? level : neighbour) * zoom.x, y: (sideways ? neighbour : level) * zoom.y };
    const largeSize = Math.min(MARKER_SHARE * Math.min(spacing.x, spacing.y), 1.3 * LARGEST_MARKER * scale);
    const size = Math.min(largeSize, LARGEST_MARKER * scale);
    // Sideways, a branch leaves its parent past the parent's bound, and turns there.
    const turn = clamp(0.42 * spacing.x, 0, 46 * scale);
    /** The corners of the branch to an item, from its parent on. @param {TreeItem} item @returns {Point[]} */
    const branch = (item) => {
      const [from, to] = [place(required(item.above, "a branch's parent")), place(item)];
      return sideways ? [from, { x: from.x + turn, y: from.y }, { x: from.x + turn, y: to.y }, to] : [from, to];
    };
    return { place, branch, spacing, size, largeSize, turn };
  }
}
