// A problem's draft, with its undo and redo stacks. They survive a change of view or theme, which rebuilds the editor.
import { required } from "../shared/required.js";

const MAX_UNDOS = 200;
/** @type {Map<string, DraftHistory<unknown>>} */
const histories = new Map();

/**
 * @template D
 * @param {string} problem
 * @returns {DraftHistory<D>}
 */
export function historyFor(problem) {
  if (!histories.has(problem)) histories.set(problem, new DraftHistory());
  return /** @type {DraftHistory<D>} */ (histories.get(problem));
}

/** @template D */
export class DraftHistory {
  /** @type {D | undefined} */
  #draft;
  /** @type {D[]} */
  past = [];
  /** @type {D[]} */
  future = [];
  /** @type {object | undefined} */
  gesture;
  /** @type {string | undefined} */
  edition;

  get isEmpty() {
    return this.#draft === undefined;
  }

  get draft() {
    return required(this.#draft, "a draft to edit");
  }
  /**
   * Returns whether the draft differs from the last. Changes with the same `gesture` are undone together.
   * @param {D} draft
   * @param {object} [gesture]
   */
  push(draft, gesture) {
    if (JSON.stringify(draft) === JSON.stringify(this.#draft)) return false;
    const continued = gesture && gesture === this.gesture;
    if (!this.isEmpty && !continued) this.past = [...this.past.slice(1 - MAX_UNDOS), this.draft];
    this.#draft = draft;
    this.gesture = gesture;
    this.future = [];
    return true;
  }

  /**
   * Goes one step into the "past" or the "future". Returns whether there was one.
   * @param {"past" | "future"} direction
   */
  undoOrRedo(direction) {
    const [from, to] = direction === "past" ? [this.past, this.future] : [this.future, this.past];
    if (!from.length) return false;
    to.push(this.draft);
    this.#draft = from.pop();
    this.gesture = undefined;
    return true;
  }
}
