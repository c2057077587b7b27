// The marks on every view at any step. They depend on the step alone, never on which steps were visited before.
import { lookUp } from "../shared/required.js";

/** @import { Frame } from "../types/player.js" */
/** @import { MarkChanges, Marks, NamedMarks, Question, Step } from "../types/run.js" */

export class Timeline {
  /** @type {Question | undefined} While it is open, its marks take the place of the step's. */
  question;

  /** @param {Step[]} steps */
  constructor(steps) {
    this.steps = steps;
    this.index = -1;
    /** @type {Map<string, Marks>} */
    this.kept = new Map();
    /** @type {MarkChanges[]} */
    this.undo = [];
  }

  get step() {
    return this.steps[this.index];
  }

  /** @param {number} index */
  seek(index) {
    while (this.index < index) {
      this.index += 1;
      this.undo[this.index] = this.apply(this.step.keep ?? {});
    }
    while (this.index > index) {
      this.apply(this.undo[this.index]);
      this.index -= 1;
    }
  }

  /**
   * Applies changes, and returns the changes that take them back.
   * @param {MarkChanges} changes
   */
  apply(changes) {
    /** @type {MarkChanges} */
    const previous = {};
    for (const [view, marks] of Object.entries(changes)) {
      if (!this.kept.has(view)) this.kept.set(view, new Map());
      const kept = lookUp(this.kept, view);
      previous[view] = {};
      for (const [key, mark] of Object.entries(marks)) {
        previous[view][key] = kept.get(key) ?? null;
        if (mark) kept.set(key, mark);
        else kept.delete(key);
      }
    }
    return previous;
  }

  /**
   * What a view draws: its lasting marks, overlaid with those that this step flashes. Read it before the timeline moves on.
   * @param {string} view
   * @returns {Frame}
   */
  frame(view) {
    const { index, question } = this;
    const node = this.steps[index + 1]?.askedAt ?? this.step.node;
    const step = question?.marks
      ? { ...this.step, keep: {}, flash: question.marks, looks: { ...this.step.looks, ...question.looks }, node }
      : this.step;
    // A view that gets another list of steps draws afresh, rather than from the changes between two steps.
    const steps = step === this.step ? this.steps : this.steps.map((original, at) => (at === index ? step : original));
    const hidesKept = question?.alone?.includes(view);
    const kept = (hidesKept ? undefined : this.kept.get(view)) ?? new Map();
    const flashes = step.flash?.[view] ?? {};
    /** @param {number} at @param {"keep" | "flash"} layer */
    const keysAt = (at, layer) => Object.keys(steps[at][layer]?.[view] ?? {});
    /** @param {string} key */
    const mark = (key) => (flashes[key] ? { ...kept.get(key), ...flashes[key] } : kept.get(key));
    /** @type {Marks | undefined} */
    let marks;
    return {
      steps,
      step,
      index,
      mark,
      fresh: [...keysAt(index, "flash"), ...keysAt(index, "keep")],
      get marks() {
        marks ??= new Map([...kept, ...Object.keys(flashes).map((key) => /** @type {const} */ ([key, mark(key)]))]);
        return marks;
      },
      changedSince(other) {
        const keys = new Set([...keysAt(other, "flash"), ...keysAt(index, "flash")]);
        for (let at = Math.min(other, index) + 1; at <= Math.max(other, index); at += 1) {
          for (const key of keysAt(at, "keep")) keys.add(key);
        }
        return keys;
      },
    };
  }

  /**
   * The nearest step in a direction that passes a test, or undefined.
   * @param {number} direction
   * @param {(step: Step, index: number) => unknown} test
   */
  find(direction, test) {
    for (let index = this.index + direction; this.steps[index]; index += direction) {
      if (test(this.steps[index], index)) return index;
    }
    return undefined;
  }
}

/**
 * The marks whose key has a prefix, in an order that does not depend on when they were set.
 * @template {keyof NamedMarks} Prefix
 * @param {Marks} marks
 * @param {Prefix} prefix
 */
export function marksNamed(marks, prefix) {
  const named = [...marks].filter(([key]) => key.startsWith(prefix)).sort(([a], [b]) => (a < b ? -1 : 1));
  return /** @type {[key: string, mark: NamedMarks[Prefix]][]} */ (named);
}
