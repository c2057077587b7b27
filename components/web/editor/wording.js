import { shorten } from "../shared/dom.js";

/** @import { NetworkDraft } from "../types/drafts.js" */

/**
 * What an edge's number is called. A design buys its edges, and the other problems travel along them.
 * @param {NetworkDraft} draft
 */
export function edgeNumberName(draft) {
  return draft.rule ? "Cost" : "Length";
}

/**
 * @param {number} amount
 * @param {string} one
 * @param {string} [many]
 */
export function count(amount, one, many = `${one}s`) {
  return `${amount} ${amount === 1 ? one : many}`;
}

/** @param {string[]} names */
export function listing(names) {
  const shown = names.slice(0, 3).map((name) => shorten(name, 20));
  if (names.length > 3) shown.push(`${names.length - 3} more`);
  return new Intl.ListFormat("en-GB").format(shown);
}
