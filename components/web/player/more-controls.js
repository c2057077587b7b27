// The controls that a first visit does without, and the button that shows them.
import { button, el } from "../shared/dom.js";

/** @import { Player } from "./player.js" */

// Whoever has asked for the controls wants them in the next run too.
let wasOpen = false;

export class MoreControls {
  isOpen = wasOpen;

  /**
   * @param {Player} player
   * @param {HTMLElement[]} groups
   */
  constructor(player, groups) {
    this.player = player;
    this.button = button("more", "More controls", () => this.toggle(), "More");
    this.button.classList.add("bw-more-button");
    this.element = el("div.bw-more", {}, groups);
  }

  toggle() {
    this.isOpen = !this.isOpen;
    wasOpen = this.isOpen;
    this.show();
    this.player.renderFrame();
  }

  /** The pictures' own buttons follow the player's class. */
  show() {
    this.button.setAttribute("aria-expanded", String(this.isOpen));
    this.player.element.classList.toggle("bw-calm", !this.isOpen);
    this.player.pseudocode.setClickable(this.isOpen);
  }
}
