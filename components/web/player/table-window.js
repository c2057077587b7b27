// Chooses which of a large table's rows, or columns, are drawn.
import { clamp } from "../shared/dom.js";

/**
 * `size` neighbours from `first` on, moved back if they would pass the end.
 * @param {number} first
 * @param {number} size
 * @param {number} total
 */
export function windowFrom(first, size, total) {
  const start = clamp(first, 0, total - size);
  return Array.from({ length: size }, (_, place) => start + place);
}

/**
 * A window that shows the `wanted` ones. Where they lie too far apart, those between them are left out; where they
 * are too many, it shows the first. It moves by half its size, so that most steps leave it still.
 * @param {number[]} wanted
 * @param {number} size
 * @param {number} total
 */
export function windowAround(wanted, size, total) {
  const distinct = [...new Set(wanted)];
  const shown = distinct.length > size ? distinct.slice(0, 1) : distinct;
  if (!shown.length) return windowFrom(0, size, total);
  const [least, most] = [Math.min(...shown), Math.max(...shown)];
  if (most - least < size) {
    const stride = Math.ceil(size / 2);
    const start = stride * Math.floor((least - size / 4) / stride);
    return windowFrom(clamp(start, most - size + 1, least), size, total);
  }
  const chosen = new Set(shown);
  for (let reach = 1; chosen.size < size; reach += 1) {
    for (const index of shown.flatMap((centre) => [centre + reach, centre - reach])) {
      if (chosen.size < size && index >= 0 && index < total) chosen.add(index);
    }
  }
  return [...chosen].sort((a, b) => a - b);
}
