// The scale of the bounds chart.

/** @import { PlotlyFigure } from "../types/libraries.js" */

/**
 * Round numbers below and above the bounds up to a step. Later bounds play no part, so the scale gives none away.
 * @param {PlotlyFigure} figure
 * @param {number} step
 * @param {boolean} [fromZero] Whether the present lower bound is 0.
 * @returns {[low: number, high: number]}
 */
export function boundsScale({ data }, step, fromZero = false) {
  // The trivial bound 0 is left out once it is passed, or a narrow gap between the bounds would look like one line.
  /** @type {number[]} */
  const values = data.flatMap(({ x, y }) => [...y].filter((value, place) => x[place] <= step && value > 0));
  if (!values.length) return [0, 1];
  if (fromZero) values.push(0);
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  // Bounds that differ by rounding alone count as equal.
  const spread = most - least > 1e-4 * most ? most - least : most;
  const power = 10 ** Math.floor(Math.log10(spread / 2));
  const factor = [5, 2].find((candidate) => candidate * power <= spread / 2) ?? 1;
  const round = factor * power;
  const unit = values.every(Number.isInteger) ? Math.max(1, round) : round;
  const [low, high] = [Math.ceil(least / unit - 1e-9) - 1, Math.ceil(most / unit - 1e-9)];
  return [Math.max(0, low * unit), high * unit];
}
