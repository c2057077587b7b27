// Turns and mirrors a map that was placed by distances alone, until it lies as the user knows it.
import { button, el } from "../shared/dom.js";
import { boundsOf } from "./network-shots.js";

/** @import { Point } from "../types/drafts.js" */

/**
 * Mirrors points from left to right, turns them clockwise, and centres them on the origin again.
 * @template {Point} P
 * @param {P[]} points
 * @param {{ degrees: number, mirrored: boolean }} orientation
 * @returns {P[]}
 */
export function oriented(points, { degrees, mirrored }) {
  if (!degrees && !mirrored) return points;
  const angle = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map((point) => {
    const x = mirrored ? -point.x : point.x;
    return { ...point, x: x * cos - point.y * sin, y: x * sin + point.y * cos };
  });
  const { x, y, width, height } = boundsOf(turned);
  return turned.map((point) => ({ ...point, x: point.x - x - width / 2, y: point.y - y - height / 2 }));
}

export class Turning {
  /** @param {() => void} onChange */
  constructor(onChange) {
    const range = { type: "range", min: -180, max: 180, step: 5, value: 0, "data-keeps-keys": "" };
    this.angle = el("input", { ...range, oninput: onChange });
    this.mirror = el("input", { type: "checkbox", onchange: onChange });
    this.element = el(
      "div.bw-turning",
      { hidden: "" },
      el("label", {}, "Turn", this.angle),
      el("label", {}, this.mirror, "Mirror"),
    );
    /** @type {HTMLButtonElement} */
    this.button = button("redo", "Turn or mirror the map", () => {
      this.element.hidden = !this.element.hidden;
      this.button.setAttribute("aria-pressed", String(!this.element.hidden));
    });
    this.button.setAttribute("aria-pressed", "false");
    this.button.classList.add("bw-essential");
  }

  get orientation() {
    return { degrees: this.angle.valueAsNumber, mirrored: this.mirror.checked };
  }
}
