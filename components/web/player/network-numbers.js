// The circled number of a series. It looks the same wherever it stands, so that it is never read as an amount.
import { FONT } from "../shared/palette.js";

/** @import { Pen } from "./pen.js" */
/** @import { Palette } from "../shared/palette.js" */
/** @import { Point } from "../types/drafts.js" */

/** The circle's radius, for each pixel of its type. */
export const NUMBER_RADIUS = 0.72;

/**
 * @param {Pen} pen
 * @param {{ palette: Palette, numberSize: number }} look
 * @param {number} series
 * @param {Point} centre
 */
export function drawNumber(pen, { palette, numberSize }, series, centre) {
  const colours = { fill: palette.seriesTint(series, 0.45), outline: palette.surface.text };
  pen.spot(centre, NUMBER_RADIUS * numberSize, colours);
  Object.assign(pen.ctx, { font: `600 ${numberSize}px ${FONT}`, fillStyle: palette.surface.text });
  pen.ctx.fillText(String(series + 1), centre.x, centre.y + 0.5);
}
