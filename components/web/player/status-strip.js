// The named values of a step.
import { el, shorten } from "../shared/dom.js";
import { marksNamed } from "./timeline.js";

/** @import { Symbols } from "./symbols.js" */
/** @import { Marks, Role } from "../types/run.js" */

export class StatusStrip {
  /** @param {Symbols} symbols */
  constructor(symbols) {
    this.symbols = symbols;
    this.element = el("div.bw-status");
  }

  /** @param {Marks} marks */
  render(marks) {
    const facts = marksNamed(marks, "fact:")
      .filter(([, fact]) => fact.value)
      .map(([key, { value, role }]) => namedValue(key.slice("fact:".length), value, role, this.symbols));
    this.element.replaceChildren(...facts);
    // Rather than cut a number off at the edge, the strip takes two lines of small type.
    this.element.classList.remove("bw-crowded");
    if (this.element.scrollWidth > this.element.clientWidth) this.element.classList.add("bw-crowded");
  }
}

/**
 * @param {string} name
 * @param {string} value
 * @param {Role} role
 * @param {Symbols} symbols
 */
function namedValue(name, value, role, symbols) {
  const attributes = { "data-role": role, title: `${name}: ${value}` };
  return el("span.bw-fact", attributes, symbols.markUp(`${shorten(name, 32)}: `), el("b", {}, value));
}
