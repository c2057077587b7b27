// The named values of a step, and the range that a binary search is narrowing.
import { el } from "../shared/dom.js";
import { marksNamed } from "./timeline.js";

/** @import { Mark, Marks } from "../types/run.js" */

export class StatusStrip {
  constructor() {
    this.element = el("div.bw-status");
  }

  /** @param {Marks} marks */
  render(marks) {
    const facts = marksNamed(marks, "fact:")
      .filter(([, fact]) => fact.value)
      .map(([key, { value, role }]) =>
        el("span.bw-fact", { "data-role": role }, `${key.slice("fact:".length)}: `, el("b", {}, value)),
      );
    const range = marks.get("interval");
    this.element.replaceChildren(...facts, ...(range ? [interval(range)] : []));
  }
}

/** @param {Mark} mark */
function interval({ name, ticks: [low, high, probe] }) {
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
