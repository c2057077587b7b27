// The method's pseudocode, with the current line lit. A line that is clickable sets a breakpoint.
import { el } from "../shared/dom.js";

/** @import { Symbols } from "./symbols.js" */
/** @import { Scene } from "../types/run.js" */

export class Pseudocode {
  /** @type {Map<string, HTMLElement>} */
  lines = new Map();
  isClickable = false;

  /**
   * @param {Scene} scene
   * @param {Symbols} symbols
   * @param {(line: string) => void} onclick
   */
  constructor(scene, symbols, onclick) {
    this.texts = scene.pseudocode;
    this.symbols = symbols;
    this.onclick = onclick;
    const style = { "--letters": Math.max(...this.texts.map(([, text]) => text.length)) };
    // Beside a search tree the lines scroll, so the keyboard must reach them.
    this.element = el("ol.bw-card.bw-code", { "aria-label": `Pseudocode of ${scene.method}`, tabindex: 0, style });
  }

  /**
   * Writes the lines as buttons, or as plain text.
   * @param {boolean} isClickable
   */
  setClickable(isClickable) {
    this.isClickable = isClickable;
    this.lines = new Map(this.texts.map(([key, text]) => [key, this.line(key, text)]));
    this.element.replaceChildren(...[...this.lines.values()].map((line) => el("li", {}, line)));
  }

  /**
   * @param {string} key
   * @param {string} text
   */
  line(key, text) {
    const style = { "--indent": text.search(/\S/) };
    const content = this.symbols.markUp(text, true);
    if (!this.isClickable) return el("div.bw-line", { style }, content);
    const onclick = () => this.onclick(key);
    return el("button.bw-line", { type: "button", "aria-description": "Sets a breakpoint", style, onclick }, content);
  }

  /**
   * @param {string} lit
   * @param {string | undefined} breakpoint
   */
  render(lit, breakpoint) {
    for (const [key, line] of this.lines) {
      line.setAttribute("aria-current", key === lit ? "step" : "false");
      line.classList.toggle("bw-breakpoint", key === breakpoint);
      if (this.isClickable) line.setAttribute("aria-pressed", String(key === breakpoint));
    }
    // Beside a search tree only a few lines are in view. Measuring waits for the frame, which lays the page out anyway.
    const item = this.lines.get(lit)?.parentElement;
    if (!item) return;
    requestAnimationFrame(() => {
      this.element.scrollTop = item.offsetTop - (this.element.clientHeight - item.offsetHeight) / 2;
    });
  }
}
