// Sends a widget's messages until the server acknowledges them, since a rerun can overtake and drop one.

/** @import { Letter, Message } from "../types/server.js" */

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 8000;

export class Outbox {
  /** @type {Letter[]} */
  pending = [];
  stamp = 0;

  /** @param {(letters: Letter[]) => void} transmit */
  constructor(transmit) {
    this.transmit = transmit;
  }

  /** @param {Message} message */
  post(message) {
    this.stamp = Math.max(this.stamp + 1, Date.now());
    this.pending.push({ stamp: this.stamp, message });
    this.deliver(FIRST_RETRY_MS);
  }

  /** @param {number} retryDelay */
  deliver(retryDelay) {
    clearTimeout(this.timer);
    if (!this.pending.length) return;
    this.transmit([...this.pending]);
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

  close() {
    clearTimeout(this.timer);
    this.pending = [];
  }
}
