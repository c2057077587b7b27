// Sums under a network, as bars on one scale with a piece for each term, so that their totals can be compared.
import { el } from "../shared/dom.js";
import { marksNamed } from "./timeline.js";

/** @import { Spotlight } from "./spotlight.js" */
/** @import { Palette } from "../shared/palette.js" */
/** @import { Marks, Step, SumMark, Term } from "../types/run.js" */

// A term is written out if it has this share of the scale for each of its letters.
const SHARE_PER_LETTER = 0.0125;

export class Sums {
  element = el("div.bw-sums", { hidden: "" });
  /** @type {SumMark[]} */
  shown = [];
  /** @type {boolean | undefined} */
  #inRun;

  /**
   * @param {Palette} palette
   * @param {Spotlight} spotlight
   */
  constructor(palette, spotlight) {
    this.palette = palette;
    this.spotlight = spotlight;
    spotlight.follow(this.element);
  }

  /**
   * A run that has a sum at any step keeps room for it at all, or the picture would change its size.
   * @param {Step[]} steps
   * @param {string} view
   */
  needsRoom(steps, view) {
    this.#inRun ??= steps.some(({ keep }) => Object.keys(keep?.[view] ?? {}).some((key) => key.startsWith("sum:")));
    this.element.hidden = !this.#inRun;
    return this.#inRun;
  }

  /** @param {Marks} marks */
  render(marks) {
    const sums = marksNamed(marks, "sum:").map(([, mark]) => mark);
    if (sums.length === this.shown.length && sums.every((sum, index) => sum === this.shown[index])) return;
    this.shown = sums;
    const totals = sums.map(({ terms }) => terms.reduce((total, { amount }) => total + amount, 0));
    const scale = Math.max(...totals) || 1;
    const rows = sums.flatMap(({ label, terms }) => [
      el("b", {}, label),
      el(
        "div.bw-terms",
        {},
        terms.map((term) => this.piece(term, term.amount / scale)),
      ),
    ]);
    this.element.replaceChildren(...rows);
    this.spotlight.light(this.element);
  }

  /**
   * @param {Term} term
   * @param {number} share
   */
  piece({ text, title, series }, share) {
    const fits = share >= SHARE_PER_LETTER * text.length;
    const piece = el("span", { title: `${title}: ${text}`, "data-series": series }, fits ? text : "");
    const hasRoomForNumber = share >= SHARE_PER_LETTER * (text.length + 3);
    if (series !== undefined && hasRoomForNumber) piece.append(el("small", {}, String(series + 1)));
    piece.style.width = `${100 * share}%`;
    if (series !== undefined) piece.style.background = this.palette.seriesTint(series, 0.5);
    return piece;
  }
}
