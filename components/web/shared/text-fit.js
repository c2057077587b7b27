// Shortens a name to a width. Fonts differ too much between systems for a count of letters to do that.
import { context2d, shorten } from "./dom.js";
import { FONT } from "./palette.js";
import { lookUp } from "./required.js";

const MOST_REMEMBERED = 20000;
const MOST_LETTERS = 200;
/** @type {Map<string, number>} */
const widths = new Map();
/** @type {CanvasRenderingContext2D | undefined} */
let ruler;

/**
 * The width of a text in ems.
 * @param {string} text
 * @param {number} [weight]
 */
export function textWidth(text, weight = 600) {
  const key = `${weight} ${text}`;
  if (!widths.has(key)) {
    if (widths.size >= MOST_REMEMBERED) widths.clear();
    ruler ??= context2d(document.createElement("canvas"));
    ruler.font = `${weight} 13px ${FONT}`;
    widths.set(key, ruler.measureText(text).width / 13);
  }
  return lookUp(widths, key);
}

/**
 * @param {string} text
 * @param {number} ems
 * @param {number} [weight]
 */
export function fitText(text, ems, weight = 600) {
  let fitted = shorten(text, MOST_LETTERS);
  const estimate = Math.ceil((fitted.length * ems) / textWidth(fitted, weight));
  for (let letters = Math.max(4, estimate); letters > 3 && textWidth(fitted, weight) > ems; letters -= 1) {
    fitted = shorten(text, letters);
  }
  return fitted;
}
