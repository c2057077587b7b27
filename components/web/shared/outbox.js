// Repeats messages until the server has handled them, since a rerun can overtake and drop one.
// `Inbox` in components/workbench/messages.py is the other end.
import { lookUp } from "./required.js";

/** @import { Letter, Message, Transmit } from "../types/server.js" */

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 8000;
const PAGE_CHANGE_MS = 2000;
/** @type {Map<string, Outbox>} */
const outboxes = new Map();

/**
 * An outbox outlives its widgets, so that a change of view or page loses no message.
 * @param {string} mailbox
 */
export function outboxFor(mailbox) {
  if (!outboxes.has(mailbox)) outboxes.set(mailbox, new Outbox());
  return lookUp(outboxes, mailbox);
}

// Streamlit adds the current page to every message. One sent just after a click on a page's link would therefore
// take the user back, so sending pauses until the page has changed. The pause has an end, as it may never change.
let pause = { path: "", until: 0 };

/** @param {Event} event */
export function pauseOnPageLink({ target }) {
  if (target instanceof Element && target.closest("[data-testid=stPageLink-NavLink]"))
    pause = { path: location.pathname, until: performance.now() + PAGE_CHANGE_MS };
}

function isPaused() {
  return performance.now() < pause.until && location.pathname === pause.path;
}

export class Outbox {
  /** @type {Letter[]} */
  pending = [];
  /** Counts the messages posted. */
  stamp = 0;
  /** @type {Set<Transmit>} */
  routes = new Set();

  /**
   * Adds a mounted widget's way to the server. Returns the function that takes it away.
   * @param {Transmit} transmit
   */
  connect(transmit) {
    this.routes.add(transmit);
    // With another route, the pending letters are on their way already.
    if (this.routes.size === 1) this.deliver(FIRST_RETRY_MS);
    return () => this.routes.delete(transmit);
  }

  /**
   * @param {Message} message
   * @param {string} identity Of the widget that sends it.
   */
  post(message, identity) {
    this.stamp += 1;
    this.pending.push({ stamp: this.stamp, identity, message });
    this.deliver(FIRST_RETRY_MS);
  }

  /** Stops repeating the pending messages, for a sender whose next one says all that they did. */
  withdraw() {
    this.pending = [];
  }

  /** @param {number} retryDelay */
  deliver(retryDelay) {
    clearTimeout(this.timer);
    const [transmit] = this.routes;
    if (!transmit || !this.pending.length) return;
    if (!isPaused()) transmit([...this.pending]);
    this.timer = setTimeout(() => this.deliver(Math.min(2 * retryDelay, LONGEST_RETRY_MS)), retryDelay);
  }

  /**
   * Drops the messages that the server has handled.
   * @param {number} stamp
   */
  acknowledge(stamp) {
    this.stamp = Math.max(this.stamp, stamp);
    this.pending = this.pending.filter((letter) => letter.stamp > stamp);
  }
}

/**
 * Whether the server made a widget's data after it had handled every message of that widget's mailbox.
 * @param {{ mailbox: string, handled: number }} data
 */
export function isUpToDate({ mailbox, handled }) {
  return handled >= outboxFor(mailbox).stamp;
}
