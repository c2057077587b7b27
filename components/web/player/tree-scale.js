// The axis on which the tree's nodes stand when they are placed by their bounds.
import { clamp } from "../shared/dom.js";
import { lastOf } from "../shared/lists.js";

/** @import { TreeNode } from "../types/tree.js" */

// The shares of the axis at which the highest best so far stands, and past which a bound is off the scale.
const [BEST_SHARE, LAST_SHARE] = [0.76, 0.94];
// The axis is stretched once the best so far has come this close to its start.
const STRETCH_BELOW = 1 / 3;

export class BoundScale {
  /**
   * The axis keeps still while the best so far falls, so that its line is seen to move.
   * @param {TreeNode[]} nodes
   * @param {{ upper: number | null }[]} steps
   */
  constructor(nodes, steps) {
    const bounds = nodes.flatMap(({ history }) => lastOf(history)[2] ?? []);
    this.low = bounds.length ? bounds.reduce((a, b) => Math.min(a, b)) : 0;
    const firstBranching = nodes[1]?.history[0][0] ?? nodes[0].history[0][0];
    const firstBest = steps.find(({ upper }, step) => step >= firstBranching - 1 && upper !== null)?.upper;
    let high = firstBest ?? bounds.reduce((a, b) => Math.max(a, b), this.low);
    /** For each step, the distance from the start of the axis to `BEST_SHARE`. */
    this.spans = steps.map(({ upper }) => {
      if (upper !== null && upper > this.low && upper - this.low < STRETCH_BELOW * (high - this.low)) high = upper;
      return high > this.low ? high - this.low : 1;
    });
  }

  /**
   * Where a value lies at a step, from 0 to 1. Only a node with no solution, whose bound is infinite, lies at 1.
   * @param {number} value
   * @param {number} index
   */
  shareOf(value, index) {
    if (value === Infinity) return 1;
    return clamp((BEST_SHARE * (value - this.low)) / this.spans[index], 0, LAST_SHARE);
  }
}
