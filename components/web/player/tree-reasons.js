// What the tree says about a node: its figure, why it is closed, and why the step that is shown happens to it.
import { formatNumber } from "../shared/dom.js";

/** @import { TreeModel } from "./tree-model.js" */
/** @import { Step } from "../types/run.js" */
/** @import { ModelNode, NodeTexts, TreeMarker } from "../types/tree.js" */

/** @param {TreeMarker} marker */
export function isFold({ hidden = 0, bundled = 1 }) {
  return hidden >= bundled;
}

export class TreeReasons {
  /**
   * @param {TreeModel} model
   * @param {Pick<Step, "upper" | "node">[]} steps
   * @param {number} index
   * @param {boolean} comparesBounds Whether bounds decide what the search does, as they do unless it tests thresholds.
   */
  constructor(model, steps, index, comparesBounds) {
    this.comparesBounds = comparesBounds;
    this.model = model;
    this.steps = steps;
    this.index = index;
    this.best = steps[index].upper;
    this.open = model.openAt(index);
  }

  /**
   * @param {TreeMarker} marker
   * @returns {NodeTexts}
   */
  textsOf(marker) {
    const { node, hidden = 0, leastOpen = Infinity } = marker;
    const [step, status, bound, cause] = this.model.stateOf(node, this.index);
    if (isFold(marker)) {
      const count = `×${(hidden + 1).toLocaleString("en")}`;
      const reasons = Number.isFinite(leastOpen) ? [`${count}, open ${formatNumber(leastOpen)}`, count] : [count];
      return { status, figures: [], reasons };
    }
    const figure = formatNumber(bound);
    const bestThen = this.steps[step].upper;
    // One sibling's cause is not that of its bundle.
    const brief = cause?.[0] && !hidden ? [cause[0]] : [];
    if (status === "infeasible" || bound === null) return { status, figures: [], reasons: brief };
    if (status === "record") {
      const reasons = reaches(bound, bestThen) ? [] : [`found ${formatNumber(bestThen)}`];
      return { status, figures: [`★ ${figure}`, figure], reasons };
    }
    if (status === "pruned-separation") return { status, figures: [figure], reasons: brief };
    // An open node that a newer best has overtaken is pruned only when its turn comes, but its fate shows at once.
    const rival = status === "open" ? this.best : bestThen;
    if (this.comparesBounds && status !== "branched" && reaches(bound, rival)) {
      const comparison = `≥ ${formatNumber(rival)}`;
      return { status, figures: [`${figure} ${comparison}`, figure], reasons: [], remainder: comparison };
    }
    return { status, figures: [figure], reasons: [] };
  }

  /**
   * The lines of the note at the node that the step is about. The first is the verdict.
   * @param {ModelNode} node
   * @param {boolean} driven Whether the user chooses the next node, so that no rule explains it.
   */
  noteOn(node, driven) {
    const [step, status, bound, cause] = this.model.stateOf(node, this.index);
    if (step !== this.index) return [];
    const isTaken = this.stateBefore(node)?.[1] === "open" && !driven;
    const detail = cause?.[1] ?? "";
    const best = formatNumber(this.best);
    /** @type {Record<string, () => string[]>} */
    const notes = {
      open: () => (isTaken ? [this.whyNext(bound), this.comparison(bound)] : this.whyOpen(bound, detail)),
      branched: () => [...this.whyBranched(node, bound, isTaken), detail],
      "pruned-bound": () => this.whyPruned(node, bound, detail),
      "pruned-separation": () => [this.best === null ? "no solution here" : `cannot beat ${best}: prune`, detail],
      infeasible: () => ["no solution here", detail],
      record: () => [this.improvement(), detail],
    };
    return notes[status]().filter(Boolean);
  }

  /**
   * @param {number | null} bound
   * @param {string} detail
   */
  whyOpen(bound, detail) {
    if (!this.comparesBounds) return [detail];
    const comparison = this.comparison(bound);
    return [reaches(bound, this.best) ? comparison : `${comparison}: open`, detail];
  }

  /**
   * @param {ModelNode} node
   * @param {number | null} bound
   * @param {boolean} isTaken
   */
  whyBranched(node, bound, isTaken) {
    if (!this.comparesBounds) return ["branch"];
    // Some methods take a node from the queue and branch on it in one step.
    const latest = this.steps.findLast((step, at) => at < this.index && step.node !== undefined)?.node;
    const isTakenNow = isTaken && this.model.queues && latest !== node.id;
    return [`${this.comparison(bound)}: branch`, isTakenNow ? this.whyNext(bound) : ""];
  }

  /**
   * @param {ModelNode} node
   * @param {number | null} bound
   * @param {string} detail
   */
  whyPruned(node, bound, detail) {
    if (!reaches(bound, this.best)) return ["nothing better is left: prune", detail];
    const before = this.stateBefore(node);
    const wasHopeful = before && before[2] === bound && !reaches(bound, this.steps[before[0]].upper);
    return [`${this.comparison(bound)}: prune`, wasHopeful ? "the best has fallen since it was opened" : detail];
  }

  improvement() {
    const former = this.steps[this.index - 1]?.upper ?? null;
    const best = formatNumber(this.best);
    return former === null ? `first solution: ${best}` : `new best: ${best} < ${formatNumber(former)}`;
  }

  /** @param {number | null} bound */
  comparison(bound) {
    if (this.best === null) return `bound ${formatNumber(bound)}, no best yet`;
    return `bound ${formatNumber(bound)} ${reaches(bound, this.best) ? "≥" : "<"} best ${formatNumber(this.best)}`;
  }

  /** @param {number | null} bound */
  whyNext(bound) {
    const isLowest = this.open.every((other) => reaches(other.bound, bound));
    return isLowest ? "next: the lowest open bound" : "next: depth first, a newest node";
  }

  /** @param {ModelNode} node */
  stateBefore(node) {
    return node.history.findLast(([step]) => step < this.index);
  }
}

/**
 * Whether a bound is at least a value. Two that are written alike count as equal, as rounding noise does in the solver.
 * @param {number | null} bound
 * @param {number | null} value
 */
export function reaches(bound, value) {
  if (bound === null || value === null) return false;
  return bound >= value || (value - bound < 1e-6 * value && formatNumber(bound) === formatNumber(value));
}
