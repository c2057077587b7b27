// A field that finds a worker, a task or a table's heading by part of its name. Enter goes to the next match.
import { el, setText } from "../shared/dom.js";

/** @import { KeyEvent } from "../types/dom.js" */

export class NameFinder {
  /** @type {string[]} */
  matches = [];
  place = 0;

  /**
   * @param {string} label
   * @param {{ rows: string[], columns: string[] }} names
   * @param {(key: string | undefined) => void} show Gets "r3" for a row, "k5" for a column, or nothing.
   */
  constructor(label, { rows, columns }, show) {
    this.show = show;
    this.names = [...rows.map((name, i) => [`r${i}`, name]), ...columns.map((name, j) => [`k${j}`, name])];
    /** @type {HTMLInputElement} */
    this.input = el("input.bw-field", {
      type: "search",
      placeholder: label,
      "aria-label": label,
      oninput: () => this.search(),
      onkeydown: (/** @type {KeyEvent} */ event) => event.key === "Enter" && this.go(this.place + 1),
    });
    this.count = el("span.bw-muted", { "aria-live": "polite" });
    this.element = el("span.bw-row.bw-finder", {}, this.count, this.input);
  }

  /** The match that is shown. */
  get key() {
    return this.matches[this.place];
  }

  search() {
    this.matches = matchingKeys(this.names, this.input.value);
    this.go(0);
  }

  /** @param {number} place */
  go(place) {
    const { length } = this.matches;
    this.place = place % (length || 1);
    setText(this.count, length ? `${this.place + 1} of ${length}` : this.input.value.trim() && "no match");
    this.show(this.key);
  }
}

/**
 * The keys of the names that hold every typed word, whatever the case and the accents. An exact match is first.
 * @param {string[][]} names
 * @param {string} typed
 */
export function matchingKeys(names, typed) {
  /** @param {string} text */
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const wanted = plain(typed);
  const words = wanted.split(/\s+/);
  return names
    .map(([key, name]) => [key, plain(name)])
    .filter(([, name]) => wanted && words.every((word) => name.includes(word)))
    .sort(([, a], [, b]) => Number(b === wanted) - Number(a === wanted))
    .map(([key]) => key);
}
