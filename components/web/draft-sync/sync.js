// Saves a problem's draft in the browser, and gives it to a server that does not know it, as after a reload.
// It survives a change of view or page.
import { isUpToDate } from "../shared/outbox.js";
import { lookUp } from "../shared/required.js";
import { load, save } from "./storage.js";

/** @import { Draft, SavedDraft, SavedMethod } from "../types/drafts.js" */
/** @import { DraftSyncData, Send } from "../types/server.js" */

/** @type {Map<string, DraftSync>} */
const syncs = new Map();

/** @param {string} problem */
export function draftSyncFor(problem) {
  if (!syncs.has(problem)) syncs.set(problem, new DraftSync(problem));
  return lookUp(syncs, problem);
}

class DraftSync {
  /** @type {string | undefined} */
  session;
  /** @type {SavedMethod | undefined} */
  method;

  /** @param {string} problem */
  constructor(problem) {
    this.problem = problem;
    this.saved = load(problem);
    this.stored = true;
  }

  /** @param {Draft} draft */
  storeEdit(draft) {
    this.store({ draft, current: true, editing: true, method: this.method });
  }

  /** @param {SavedDraft} saved */
  store(saved) {
    this.saved = saved;
    this.stored = save(this.problem, saved);
  }

  /**
   * Sends the saved draft to a session that is new to this tab. Otherwise saves the server's state with the draft.
   * @param {DraftSyncData} data
   * @param {Send} send
   */
  update(data, send) {
    const { session, current, editing, method } = data;
    const isNewSession = session !== this.session;
    this.session = session;
    this.method = method;
    if (!this.saved) return;
    if (isNewSession) {
      send({ kind: "restore", ...this.saved });
    } else if (isUpToDate(data)) {
      const saved = { draft: this.saved.draft, current, editing, method };
      // Saving without a change could overwrite a newer drawing from another tab.
      if (JSON.stringify(saved) !== JSON.stringify(this.saved)) this.store(saved);
    }
  }
}
