// Changes to the draft of an assignment, and the properties that can be typed in its grid.
import { unusedName, parseCount, parseName } from "./rules.js";

/** @import { GridDraft } from "../types/drafts.js" */
/** @import { GridAxis, Property } from "../types/editor.js" */

/**
 * @param {GridDraft} draft
 * @param {GridAxis} kind
 */
export function add(draft, kind) {
  const names = draft[kind];
  names.push(unusedName(names, (turn) => `${kind[0].toUpperCase()}${names.length + turn + 1}`));
  if (kind === "tasks") for (const row of draft.can_do) row.push(0);
  else {
    draft.can_do.push(draft.tasks.map(() => 0));
    draft.capacity.push(draft.capacity.at(-1) ?? 1);
  }
}

/**
 * @param {GridDraft} draft
 * @param {GridAxis} kind
 * @param {number} index
 */
export function remove(draft, kind, index) {
  const lists = kind === "tasks" ? draft.can_do : [draft.can_do, draft.capacity];
  for (const list of [draft[kind], ...lists]) list.splice(index, 1);
}

/**
 * @param {GridAxis} kind
 * @param {number} index
 * @returns {Property<GridDraft>}
 */
export function name(kind, index) {
  const noun = kind.slice(0, -1);
  return {
    isName: true,
    label: () => `Name of ${noun} ${index + 1}`,
    read: (draft) => draft[kind][index],
    write: (draft, text) => (draft[kind][index] = parseName(text, draft[kind], index, noun)),
  };
}

/**
 * @param {number} worker
 * @returns {Property<GridDraft>}
 */
export function capacity(worker) {
  return {
    label: (draft) => `Capacity of ${draft.workers[worker]}`,
    read: (draft) => draft.capacity[worker],
    write: (draft, text) => (draft.capacity[worker] = parseCount(text, "A capacity")),
  };
}
