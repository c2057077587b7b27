// A search over one number, as a line: what is ruled out on the left, what is met on the right, and the value on trial.
import { clamp } from "../shared/dom.js";
import { FONT } from "../shared/palette.js";

/** @import { Pen } from "./pen.js" */
/** @import { Palette } from "../shared/palette.js" */
/** @import { Box } from "../types/network.js" */
/** @import { ScaleMark } from "../types/run.js" */

// Ticks that are closer than this many pixels would merge.
const LEAST_TICK_GAP = 3;

/**
 * @param {Pen} pen
 * @param {{ palette: Palette, size: number, draggable: boolean }} look `size` is that of the type.
 * @param {ScaleMark} scale
 * @param {Box} box
 */
export function drawScale(pen, { palette, size, draggable }, { ticks, text, probeRole, count }, box) {
  const { ctx } = pen;
  const [low, high, probe] = ticks;
  const y = box.y + box.height / 2;
  /** @param {number} share */
  const at = (share) => box.x + share * box.width;
  /** @param {number} x @param {number} half */
  const upright = (x, half) => [y - half, y + half].map((end) => ({ x, y: end }));
  /** @param {number} from @param {number} to */
  const level = (from, to) => [from, to].map((share) => ({ x: at(share), y }));

  pen.lines([level(0, 1)], palette.colour("plain"), 1.5);
  pen.lines([level(0, low[0])], palette.tint("violated", 0.35), 0.55 * size);
  pen.lines([level(high[0], 1)], palette.tint("good", 0.35), 0.55 * size);
  const stride = Math.ceil((LEAST_TICK_GAP * count) / box.width);
  for (let rank = 0; rank < count; rank += stride) {
    // The places on the scale are rounded.
    const share = (rank + 0.25) / count;
    const isLeft = share >= low[0] && share < high[0];
    const colour = isLeft ? palette.surface.text : palette.colour(share < low[0] ? "violated" : "good");
    pen.lines([upright(at(rank / count), (isLeft ? 0.45 : 0.2) * size)], colour, 1);
  }

  let lowText = low[0] > 0 ? `✕ ruled out below ${low[1]}` : low[1];
  if (low[1] === "∞") lowText = "✕ all ruled out";
  const highText = high[1] === "∞" ? high[1] : `✓ met from ${high[1]}`;
  ctx.font = `${size}px ${FONT}`;
  const [lowWidth, highWidth] = [lowText, highText].map((words) => ctx.measureText(words).width + size);
  const lowEnd = clamp(at(low[0]) + size / 2, box.x + lowWidth - size / 2, at(1) - highWidth);
  const highStart = clamp(at(high[0]) - size / 2, lowEnd, at(1) - highWidth + size / 2);
  ctx.fillStyle = low[0] > 0 ? palette.colour("violated") : palette.surface.muted;
  ctx.fillText(lowText, lowEnd - lowWidth / 2, y + 1.35 * size);
  ctx.fillStyle = high[1] === "∞" ? palette.surface.muted : palette.colour("good");
  ctx.fillText(highText, highStart + highWidth / 2, y + 1.35 * size);

  const x = at(probe?.[0] ?? (low[0] + high[0]) / 2);
  Object.assign(ctx, { font: `600 ${size}px ${FONT}`, fillStyle: palette.surface.text });
  const hint = draggable ? "  ↔ drag" : "";
  // A short line keeps only the first clause, without its reason.
  const fits = ctx.measureText(text + hint).width <= box.width;
  const words = (fits ? text : text.split(/[:,] /)[0]) + hint;
  const width = Math.min(box.width, ctx.measureText(words).width);
  ctx.fillText(words, clamp(x, box.x + width / 2, at(1) - width / 2), y - 1.35 * size, width);
  if (probe)
    pen.spot({ x, y }, 0.55 * size, { fill: palette.colour(probeRole), outline: palette.surface.page, width: 2 });
}
