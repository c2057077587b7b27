// Explains a method's symbols wherever they are written, each with its value at this step.
import { button, clamp, el } from "../shared/dom.js";
import { sorted } from "../shared/lists.js";

/** @import { Player } from "./player.js" */
/** @import { Targeted } from "../types/dom.js" */

// These explain all the symbols in their text, so that a table need not mark up its headings.
const EXPLAINED = ".bw-symbol, .bw-table th, .bw-roster [data-key], .bw-tab, .bw-fact, .bw-interval, .bw-legend li";

/**
 * Matches any of the symbols as a whole word, the longest first. `split` keeps the matches.
 * @param {string[]} symbols
 */
export function symbolPattern(symbols) {
  const escaped = sorted(symbols, (a, b) => b.length - a.length).map((symbol) => symbol.replace(/[()|]/g, "\\$&"));
  return new RegExp(`(?<![\\p{L}\\d'’])(${escaped.join("|") || "(?!)"})(?![\\p{L}\\d'’])`, "gu");
}

export class Symbols {
  /** @type {HTMLElement | undefined} What the tip is about. */
  source;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.meanings = new Map(player.scene.symbols);
    const symbols = [...this.meanings.keys()];
    this.inCode = symbolPattern(symbols);
    // In a sentence or a label, "B" may as well be the user's vertex "B" or "Block B".
    const names = player.scene.views.flatMap((view) => {
      if (view.kind === "network") return view.nodes.map(({ label }) => label);
      return view.kind === "roster" ? view.rows.concat(view.columns) : [];
    });
    const taken = new Set(names.join("\n").match(this.inCode));
    this.inText = symbolPattern(symbols.filter((symbol) => !taken.has(symbol)));
    this.tip = el("dl.bw-symbol-tip", { role: "tooltip", hidden: "" });
    this.list = el("dl.bw-symbol-list", { tabindex: 0, "aria-label": "Symbols", hidden: "" });
    this.button = button(null, "Explain the symbols", () => this.toggleList(), "Symbols");
    this.button.hidden = !symbols.length;
  }

  /** @param {HTMLElement} root */
  listen(root) {
    /** @param {Event} event */
    const explain = (event) => this.explain(/** @type {HTMLElement} */ (event.target).closest(EXPLAINED));
    root.addEventListener("pointerover", explain);
    root.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.explain(undefined));
    root.addEventListener("focusin", (event) => {
      const target = /** @type {HTMLElement} */ (event.target);
      if (target.matches(":focus-visible")) this.explain(target.closest(`.bw-line, ${EXPLAINED}`));
    });
    root.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      this.explain(undefined);
      if (!this.list.hidden) this.toggleList();
    });
  }

  /**
   * A text, with each symbol in an element of its own.
   * @param {string} text
   * @param {boolean} [isCode]
   */
  markUp(text, isCode = false) {
    // A finger cannot hover, so its tap on a symbol must not set the line's breakpoint.
    /** @param {Targeted<PointerEvent>} event */
    const onclick = (event) => event.pointerType === "touch" && event.stopPropagation();
    return text
      .split(isCode ? this.inCode : this.inText)
      .map((part, place) => (place % 2 ? el("span.bw-symbol", isCode ? { onclick } : {}, part) : part));
  }

  /**
   * A step holds only the values that change. They are looked up on demand, so that stepping pays nothing for them.
   * @param {string} symbol
   */
  valueOf(symbol) {
    const { scene, index } = this.player;
    const latest = scene.steps.findLast((step, at) => at <= index && step.values?.[symbol] !== undefined);
    return latest?.values?.[symbol];
  }

  /**
   * A line for each symbol in a label.
   * @param {string} text
   */
  linesFor(text) {
    return [...new Set(text.match(this.inText))].map((symbol) => `${symbol}: ${this.meanings.get(symbol)}`);
  }

  /** @param {Iterable<string>} symbols */
  entries(symbols) {
    return [...symbols].flatMap((symbol) => {
      const value = this.valueOf(symbol);
      const present = value && el("b.bw-symbol-value", {}, `Now: ${value}`);
      return [el("dt", {}, symbol), el("dd", {}, this.meanings.get(symbol), " ", present)];
    });
  }

  /** @param {HTMLElement | null | undefined} source */
  explain(source) {
    const { tip } = this;
    const text = [...(source?.childNodes ?? [])].map((node) => node.textContent).join(" ");
    const symbols = new Set(text.match(source?.closest(".bw-line") ? this.inCode : this.inText));
    this.source = source && symbols.size ? source : undefined;
    tip.hidden = !this.source;
    if (!this.source) return;
    tip.replaceChildren(...this.entries(symbols));
    const [frame, box] = [this.player.element, this.source].map((element) => element.getBoundingClientRect());
    const above = box.top - frame.top - tip.offsetHeight - 6;
    tip.style.left = `${clamp(box.left - frame.left - 12, 0, frame.width - tip.offsetWidth)}px`;
    tip.style.top = `${above >= 0 ? above : box.bottom - frame.top + 6}px`;
  }

  toggleList() {
    this.list.hidden = !this.list.hidden;
    this.button.setAttribute("aria-pressed", String(!this.list.hidden));
    this.render();
  }

  render() {
    if (!this.list.hidden) this.list.replaceChildren(...this.entries(this.meanings.keys()));
    if (this.source) this.explain(this.source.isConnected ? this.source : undefined);
  }
}
