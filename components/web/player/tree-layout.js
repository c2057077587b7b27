// Gives each marker of a tree its place in rows and columns.
import { lastOf, reversed } from "../shared/lists.js";
import { lookUp, required } from "../shared/required.js";

/** @import { TreeItem, TreeMarker, TreeShape } from "../types/tree.js" */

/**
 * The outermost places of a subtree at each level, deepest first. `shift` is still to be added to all of them.
 * @typedef {{ left: number[], right: number[], shift: number }} Outline
 */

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

/**
 * Gives each item of a shape a row of its own, with a parent amid its children. Nodes with equal bounds then never
 * meet, and no branch passes to the right of a node.
 * @param {TreeShape} shape
 * @returns {TreeShape}
 */
export function inRows(shape) {
  /** @type {Map<TreeItem, number>} */
  const sizes = new Map();
  /** @param {TreeItem[]} siblings */
  const rowsOf = (siblings) => siblings.reduce((sum, sibling) => sum + lookUp(sizes, sibling), 0);
  for (const item of reversed(shape.items)) sizes.set(item, 1 + rowsOf(item.below));
  /** @type {Map<TreeItem | undefined, number>} The next free row among the children of each item. */
  const nextRows = new Map([[undefined, 0]]);
  for (const item of shape.items) {
    let first = lookUp(nextRows, item.above);
    if (first === item.above?.x) first += 1;
    nextRows.set(item.above, first + lookUp(sizes, item));
    nextRows.set(item, first);
    item.x = first + rowsOf(item.below.slice(0, Math.floor(item.below.length / 2)));
  }
  return { ...shape, width: shape.items.length };
}
