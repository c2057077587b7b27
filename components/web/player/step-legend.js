// A card's legend, which lists only what the step shows. Its height is that of the view's fullest step.
import { el } from "../shared/dom.js";
import { sorted } from "../shared/lists.js";
import { legendItems } from "./legend.js";

/** @import { Palette } from "../shared/palette.js" */
/** @import { LegendEntry } from "../types/run.js" */

export class StepLegend {
  /** @type {LegendEntry[][]} What is listed, by the number that a step gives its looks. */
  listings = [];
  /** @type {LegendEntry[] | undefined} */
  shown;

  /** @param {Palette} palette */
  constructor(palette) {
    this.palette = palette;
    this.list = el("ul.bw-legend", { "aria-label": "Legend" });
    this.element = el("div.bw-legend-box");
  }

  /**
   * Turns to another view's legend.
   * @param {LegendEntry[]} entries
   * @param {string[][]} [unlisted] The meanings that each listing leaves out. A still picture leaves out none.
   */
  use(entries, unlisted = [[]]) {
    this.listings = unlisted.map((meanings) => entries.filter(([, , meaning]) => !meanings.includes(meaning)));
    // These lie unseen on top of one another, so the tallest sets the height at any width.
    const spacers = fullest(this.listings).map((listing) =>
      el("ul.bw-legend-spacer", {}, legendItems(listing, this.palette)),
    );
    this.element.replaceChildren(this.list, ...spacers);
    this.element.hidden = !entries.length;
  }

  /** @param {number} [looks] */
  render(looks = 0) {
    const listing = this.listings[looks];
    if (listing === this.shown) return;
    this.shown = listing;
    this.list.replaceChildren(...legendItems(listing, this.palette));
  }
}

/**
 * The listings that are no part of another.
 * @param {LegendEntry[][]} listings
 */
function fullest(listings) {
  /** @type {LegendEntry[][]} */
  const found = [];
  for (const listing of sorted(listings, (a, b) => b.length - a.length)) {
    const isPart = found.some((longer) => listing.every((entry) => longer.includes(entry)));
    if (!isPart) found.push(listing);
  }
  return found;
}
