// Holds the answer back until the last step or a click: on a sample, and always in predict mode.

/** @import { Player } from "./player.js" */

// The runs whose answer has been seen, so that a change of theme or page does not hide it again.
/** @type {Set<string>} */
const revealed = new Set();

export class Spoilers {
  held = false;
  predicting = false;
  listeners = new AbortController();

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    if (!player.data.pageToken) return;
    /** @param {Event} event */
    const onClick = ({ target }) => /** @type {Element} */ (target).closest(".bw-held button") && this.reveal();
    document.addEventListener("click", onClick, { signal: this.listeners.signal });
  }

  reveal() {
    revealed.add(this.player.data.identity);
    this.player.render();
  }

  /** The last step that may be shown ahead of its time. */
  get horizon() {
    return this.held ? this.player.index : this.player.last;
  }

  update() {
    const { data, index, last, predictor } = this.player;
    if (predictor.enabled && !this.predicting) revealed.delete(data.identity);
    this.predicting = predictor.enabled;
    if (index === last) revealed.add(data.identity);
    this.held = Boolean(data.holdsAnswer || predictor.enabled) && !revealed.has(data.identity);
    // The page's own parts follow this attribute: see components/workbench/spoilers.py.
    const state = `${this.held ? "held" : "shown"} ${data.pageToken}`;
    if (data.pageToken && document.body.dataset.answer !== state) document.body.dataset.answer = state;
  }

  destroy() {
    this.listeners.abort();
  }
}
