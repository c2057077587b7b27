// The boxes of an icicle: each subtree under its parent, as wide as its share of the nodes.

/** @import { ProfileSubtree } from "../types/run.js" */

// A narrower box would be less than a pixel wide.
const LEAST_SHARE = 0.002;

/**
 * `left` and `width` are fractions of the width of the subtree at the top.
 * @param {ProfileSubtree[]} subtrees Parents before their children.
 * @param {number} top The index of the subtree that fills the first row.
 */
export function icicle(subtrees, top) {
  const whole = subtrees[top].size;
  const boxes = new Map([[top, { index: top, depth: 0, left: 0, width: 1, filled: 0 }]]);
  for (const [index, { parent, size }] of subtrees.entries()) {
    const above = parent === null ? undefined : boxes.get(parent);
    if (!above) continue;
    const width = size / whole;
    if (width < LEAST_SHARE) continue;
    boxes.set(index, { index, depth: above.depth + 1, left: above.left + above.filled, width, filled: 0 });
    above.filled += width;
  }
  return [...boxes.values()];
}

/**
 * The top of each row, and the bottom of the last. If not all rows can be tall enough for a line of text, the
 * first ones are, and the others share the rest of the height.
 * @param {number} rows
 * @param {number} height
 * @param {number} line
 */
export function rowTops(rows, height, line) {
  const even = Math.min(height / rows, 2.6 * line);
  const tall = even >= line ? 0 : Math.floor((0.7 * height) / line);
  const low = tall ? (height - tall * line) / (rows - tall) : even;
  return Array.from({ length: rows + 1 }, (_, row) => Math.min(row, tall) * line + Math.max(0, row - tall) * low);
}
