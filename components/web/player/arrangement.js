// Where the cards stand on the stage: which is the large one, and whether one of them fills it.
import { el } from "../shared/dom.js";

/** @import { Slot } from "./slot.js" */

export class Arrangement {
  /** Whether the side card is the large one. */
  swapped = false;
  /** @type {Slot | undefined} The card that the user wants to fill the stage. */
  filling;

  /**
   * @param {Slot[]} slots
   * @param {HTMLElement} questionCard
   * @param {HTMLElement} pseudocode
   */
  constructor(slots, questionCard, pseudocode) {
    this.slots = slots;
    this.questionCard = questionCard;
    this.pseudocode = pseudocode;
    this.element = el("div.bw-stage", {}, slots[0].element, questionCard, pseudocode, slots[1]?.element);
  }

  /** The card that fills the stage now. None does beside a question, which may point into both. */
  get alone() {
    return this.questionCard.hidden ? this.filling : undefined;
  }

  get visibleSlots() {
    return this.slots.filter((slot) => !slot.element.hidden);
  }

  /** A card that fills the stage gives way to the other. */
  swap() {
    this.swapped = !this.swapped;
    if (this.filling) this.filling = this.slots.find((slot) => slot !== this.filling);
  }

  /** @param {Slot} slot */
  toggleFilling(slot) {
    this.filling = this.filling === slot ? undefined : slot;
  }

  render() {
    const { alone } = this;
    this.pseudocode.hidden = Boolean(alone);
    for (const slot of this.slots) {
      slot.element.hidden = Boolean(alone) && slot !== alone;
      slot.element.classList.toggle("bw-filling", slot === alone);
      slot.fillButton?.setAttribute("aria-pressed", String(slot === this.filling));
    }
  }
}
