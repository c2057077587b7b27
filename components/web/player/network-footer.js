// The strip under a network that holds its ties and its scale, and lets the user drag along the scale.
import { context2d, el } from "../shared/dom.js";
import { drawScale } from "./network-scale.js";
import { drawTies } from "./network-ties.js";
import { Pen } from "./pen.js";

/** @import { Palette } from "../shared/palette.js" */
/** @import { Marks, ScaleMark, Step, TiesMark } from "../types/run.js" */

// The type, as a share of the inherited size, and the ties' share of the width.
const TYPE = 0.86;
const TIES_SHARE = 0.45;

export class Footer {
  canvas = el("canvas", { role: "img" });
  /** @type {ScaleMark | undefined} */
  scale;
  /** @type {TiesMark | undefined} */
  ties;
  /** @type {{ scale: boolean, ties: boolean } | undefined} What any step of the run has. */
  #inRun;
  #box = { width: 0, height: 0, size: 0 };

  /**
   * @param {Palette} palette
   * @param {number} trials How many candidates have a picture of their own.
   * @param {(rank: number) => void} onDrag
   */
  constructor(palette, trials, onDrag) {
    this.palette = palette;
    this.trials = trials;
    // The scale runs on for one candidate's room after the last.
    const range = { type: "range", min: 0, max: trials, "aria-label": "Try another candidate", "data-keeps-keys": "" };
    const drag = () => onDrag(Math.min(trials - 1, this.slider.valueAsNumber));
    /** @type {HTMLInputElement} */
    this.slider = el("input", { ...range, hidden: "", oninput: drag });
    this.element = el("div.bw-network-footer", { hidden: "" });
  }

  /**
   * A run that has a scale at any step keeps room for it at all, or the picture would change its size.
   * @param {Step[]} steps
   * @param {string} view
   */
  needsRoom(steps, view) {
    if (this.#inRun) return this.#inRun.scale;
    this.#inRun = {
      scale: steps.some(({ keep }) => keep?.[view]?.scale),
      ties: steps.some(({ flash }) => flash?.[view]?.ties?.ties?.length),
    };
    this.element.hidden = !this.#inRun.scale;
    if (this.#inRun.scale) this.element.append(this.canvas, this.slider);
    return this.#inRun.scale;
  }

  /** @param {Marks} marks */
  render(marks) {
    const scale = /** @type {ScaleMark | undefined} */ (marks.get("scale"));
    const ties = /** @type {TiesMark | undefined} */ (marks.get("ties"));
    if (JSON.stringify([scale, ties]) === JSON.stringify([this.scale, this.ties])) return;
    this.scale = scale;
    this.ties = ties;
    this.slider.hidden = !this.trials || !scale;
    const [low, , probe] = scale?.ticks ?? [];
    this.slider.value = String(Math.round(((probe ?? low)?.[0] ?? 0) * this.trials));
    this.slider.setAttribute("aria-valuetext", scale?.text ?? "");
    this.canvas.setAttribute("aria-label", this.describe());
    this.draw();
  }

  describe() {
    const names = new Map(this.ties?.badges);
    const ties = this.ties?.ties.map(
      ([first, second, label]) => `${names.get(first)} to ${names.get(second)} ${label}.`,
    );
    const range = this.scale && `${this.scale.text}. From ${this.scale.ticks[0][1]} to ${this.scale.ticks[1][1]}.`;
    return [range, ...(ties ?? [])].filter(Boolean).join(" ");
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    this.#box = { width, height, size: TYPE * parseFloat(getComputedStyle(this.element).fontSize) };
    Object.assign(this.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    this.draw();
  }

  draw() {
    const { palette, scale, ties } = this;
    const { width, height, size } = this.#box;
    if (!width) return;
    const tiesWidth = this.#inRun?.ties ? TIES_SHARE * width : 0;
    const line = { x: tiesWidth + 1.5 * size, y: 0, width: width - tiesWidth - 3 * size, height };
    Object.assign(this.slider.style, { left: `${line.x - 8}px`, width: `${line.width + 16}px` });
    Pen.on(context2d(this.canvas), width, (pen) => {
      pen.ctx.clearRect(0, 0, width, height);
      if (scale) drawScale(pen, { palette, size, draggable: this.trials > 0 }, scale, line);
      const corner = { x: size, y: 0, width: tiesWidth - size, height };
      if (ties && tiesWidth) drawTies(pen, { palette, size, numberSize: size - 1 }, ties, corner);
    });
  }
}
