// The named values of a step, and the range that a binary search is narrowing.
import { el, shorten } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { marksNamed } from "./timeline.js";

/** @import { Symbols } from "./symbols.js" */
/** @import { Mark, Marks, Role } from "../types/run.js" */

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
    const range = marks.get("interval");
    this.element.replaceChildren(...facts, ...(range ? [interval(range)] : []));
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

/** @param {Mark} mark */
function interval({ name, ticks }) {
  const [low, high, probe] = required(ticks, "an interval's ticks");
  /** @param {number} share */
  const percent = (share) => `${100 * share}%`;
  const span = { left: percent(low[0]), width: percent(Math.max(0, high[0] - low[0])) };
  return el(
    "span.bw-interval",
    { title: probe ? `${name}: trying ${probe[1]}` : name },
    el("span.bw-muted", {}, name),
    el("b", {}, low[1]),
    el(
      "span.bw-track",
      {},
      el("span.bw-span", { style: span }),
      probe && el("span.bw-probe", { style: { left: percent(probe[0]) } }),
    ),
    el("b", {}, high[1]),
  );
}
