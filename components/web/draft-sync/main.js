// An invisible widget on every problem's page. It gives DraftSync a way to the server while the editor is closed.
import { draftSyncFor } from "./sync.js";

/** @import { Context, Receipt } from "../types/server.js" */

/** @type {string[]} */
export const styles = [];

/**
 * @param {HTMLElement} _host
 * @param {Receipt} data
 * @param {Context} context
 */
export function create(_host, data, context) {
  const sync = draftSyncFor(data.problem);
  const destroy = sync.connect(context.send);
  sync.onReceipt(data);
  return { update: (/** @type {Receipt} */ receipt) => sync.onReceipt(receipt), destroy };
}
