// An invisible widget on every problem's page. It restores a saved drawing, and delivers the editor's last
// messages once the editor is closed, since the two share a mailbox.
import { draftSyncFor } from "./sync.js";

/** @import { Context, DraftSyncData } from "../types/server.js" */

/** @type {string[]} */
export const styles = [];

/**
 * @param {HTMLElement} _host
 * @param {DraftSyncData} data
 * @param {Context} context
 */
export function create(_host, data, context) {
  const sync = draftSyncFor(data.problem);
  sync.update(data, context.send);
  return {
    update: (/** @type {DraftSyncData} */ newer) => sync.update(newer, context.send),
    destroy() {},
  };
}
