// The method's pseudocode, with the current line lit. A click on a line sets a breakpoint there.
import { el } from "../shared/dom.js";

/** @import { Symbols } from "./symbols.js" */
/** @import { Scene } from "../types/run.js" */

export class Pseudocode {
  /**
   * @param {Scene} scene
   * @param {Symbols} symbols
   * @param {(line: string) => void} onclick
   */
  constructor(scene, symbols, onclick) {
    this.lines = new Map(
      scene.pseudocode.map(([key, text]) => [
        key,
        el(
          "button.bw-line",
          {
            type: "button",
            "aria-description": "Sets a breakpoint",
            style: { "--indent": text.search(/\S/) },
            onclick: () => onclick(key),
          },
          symbols.markUp(text, true),
        ),
      ]),
    );
    const items = [...this.lines.values()].map((line) => el("li", {}, line));
    const style = { "--letters": Math.max(...scene.pseudocode.map(([, text]) => text.length)) };
    this.element = el("ol.bw-card.bw-code", { "aria-label": `Pseudocode of ${scene.method}`, style }, items);
  }

  /**
   * @param {string} lit
   * @param {string | undefined} breakpoint
   */
  render(lit, breakpoint) {
    for (const [key, line] of this.lines) {
      line.setAttribute("aria-current", key === lit ? "step" : "false");
      line.setAttribute("aria-pressed", String(key === breakpoint));
    }
    // Beside a search tree only a few lines are in view. Measuring waits for the frame, which lays the page out anyway.
    const item = this.lines.get(lit)?.parentElement;
    if (!item) return;
    requestAnimationFrame(() => {
      this.element.scrollTop = item.offsetTop - (this.element.clientHeight - item.offsetHeight) / 2;
    });
  }
}
