// Sends a problem's draft to the server and saves it in the browser. It survives a change of view or page.
import { load, save } from "./storage.js";

/** @import { Draft } from "../types/drafts.js" */
/** @import { DraftMessage, Receipt, Send, StampedMessage } from "../types/server.js" */

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 8000;
const PAGE_CHANGE_MS = 2000;
/** @type {Map<string, DraftSync>} */
const syncs = new Map();

/** @param {string} problem */
export function draftSyncFor(problem) {
  if (!syncs.has(problem)) syncs.set(problem, new DraftSync(problem));
  return syncs.get(problem);
}

class DraftSync {
  /** @type {StampedMessage | undefined} */
  pending;
  /** @type {string | undefined} */
  session;

  /** @param {string} problem */
  constructor(problem) {
    this.problem = problem;
    /** @type {Set<Send>} */
    this.channels = new Set();
    this.stamp = 0;
    this.saved = load(problem);
    this.stored = true;
    // Streamlit adds the current page to every message. One sent just after a click on a link would therefore
    // take the user back, so sending pauses until the new page has connected.
    /** @param {Event} event */
    const pauseOnLinkClick = ({ target }) => {
      if (target instanceof Element && target.closest("a[href]")) this.pausedUntil = Date.now() + PAGE_CHANGE_MS;
    };
    for (const kind of ["pointerdown", "click"]) document.addEventListener(kind, pauseOnLinkClick, true);
  }

  /**
   * Registers a mounted widget's `send`. Returns the function that unregisters it.
   * @param {Send} send
   */
  connect(send) {
    this.channels.add(send);
    this.pausedUntil = 0;
    if (this.pending) this.retryIn(FIRST_RETRY_MS / 4);
    return () => this.channels.delete(send);
  }

  /**
   * Sends a message until the server acknowledges it, and returns its stamp. It replaces any pending one.
   * @param {DraftMessage} message
   */
  post(message) {
    this.stamp = Math.max(this.stamp + 1, Date.now());
    this.pending = { ...message, stamp: this.stamp };
    this.deliver(FIRST_RETRY_MS);
    return this.stamp;
  }

  /** @param {number} retryDelay */
  deliver(retryDelay) {
    const [send] = this.channels;
    if (!send || !this.pending) return;
    if (Date.now() >= this.pausedUntil) send(this.pending);
    this.retryIn(retryDelay);
  }

  /** @param {number} delay */
  retryIn(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.deliver(Math.min(2 * delay, LONGEST_RETRY_MS)), delay);
  }

  /**
   * @param {Draft} draft
   * @param {boolean} [current]
   * @param {boolean} [editing]
   */
  store(draft, current = true, editing = true) {
    this.saved = { draft, current, editing };
    this.stored = save(this.problem, this.saved);
  }

  /**
   * Handles the server's receipt. If the server's session is new to this tab, sends it the saved draft.
   * @param {Receipt} receipt
   */
  onReceipt({ session, acknowledged, current, editing }) {
    const { saved } = this;
    if (session !== this.session) {
      this.session = session;
      if (saved) this.post({ kind: "restore", ...saved });
    } else if (acknowledged >= this.stamp) {
      this.pending = undefined;
      if (saved && (saved.current !== current || saved.editing !== editing)) this.store(saved.draft, current, editing);
    }
  }
}
