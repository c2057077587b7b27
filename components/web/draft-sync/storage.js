// One drawing per problem in localStorage, which may be full, switched off or damaged.

/** @import { SavedDraft } from "../types/drafts.js" */

const FORMAT = 1;

/** @param {string} problem */
const keyOf = (problem) => `boundwalk-drawing-${problem}`;

/**
 * Returns the saved draft, if there is one. The server checks the draft before it is used.
 * @param {string} problem
 * @returns {SavedDraft | undefined}
 */
export function load(problem) {
  try {
    const stored = localStorage.getItem(keyOf(problem));
    if (stored === null) return undefined;
    const { format, draft, current, editing, method } = JSON.parse(stored);
    if (format !== FORMAT || !draft) return undefined;
    return { draft, current: current === true, editing: editing === true, method };
  } catch {
    return undefined;
  }
}

/**
 * Returns whether the draft was stored.
 * @param {string} problem
 * @param {SavedDraft} saved
 */
export function save(problem, saved) {
  try {
    localStorage.setItem(keyOf(problem), JSON.stringify({ format: FORMAT, ...saved }));
    return true;
  } catch {
    return false;
  }
}
