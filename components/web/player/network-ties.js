// A row of up to four series, with labelled lines between them.
import { shorten } from "../shared/dom.js";
import { sum } from "../shared/lists.js";
import { FONT } from "../shared/palette.js";
import { badgeWidth, drawBadge } from "./network-badges.js";

/** @import { BadgeLook } from "./network-badges.js" */
/** @import { Pen } from "./pen.js" */
/** @import { Box } from "../types/network.js" */
/** @import { TiesMark } from "../types/run.js" */

/** How far below the row, in lines of type, a tie between two places runs. Neighbours are joined directly. */
const DETOURS = new Map([
  ["0 2", 1.35],
  ["1 3", -1.3],
  ["0 3", -2.25],
]);

/**
 * @param {Pen} pen
 * @param {BadgeLook & { size: number }} look
 * @param {TiesMark} mark
 * @param {Box} box
 */
export function drawTies(pen, look, { badges, ties }, box) {
  const { ctx } = pen;
  const { palette, size } = look;
  /** @param {string} text */
  const measure = (text) => Object.assign(ctx, { font: `${size}px ${FONT}` }).measureText(text).width;
  const gap = Math.max(2 * size, ...ties.map(([, , label]) => measure(label))) + 0.8 * size;
  const room = box.width - gap * (badges.length - 1);
  const names = fitted(
    badges.map(([, name]) => name),
    (texts) => sum(texts.map((text) => badgeWidth(look, measure(text)))) <= room,
  );
  const widths = names.map((name) => badgeWidth(look, measure(name)));
  const middles = widths.map((width, place) => box.x + sum(widths.slice(0, place)) + gap * place + width / 2);
  const y = box.y + box.height / 2 + (badges.length > 3 ? 0.45 * size : 0);

  for (const [first, second, label, role] of ties) {
    const [left, right] = [first, second].map((series) => badges.findIndex(([other]) => other === series));
    const detour = y + size * (DETOURS.get(`${left} ${right}`) ?? 0);
    const corners = [
      { x: middles[left], y },
      { x: middles[left], y: detour },
      { x: middles[right], y: detour },
      { x: middles[right], y },
    ];
    pen.lines([corners], palette.colour(role), role === "plain" ? 1.5 : 4);
    const x = (middles[left] + widths[left] / 2 + middles[right] - widths[right] / 2) / 2;
    const width = measure(label) + 4;
    ctx.fillStyle = role === "plain" ? palette.surface.page : palette.tint(role, 0.3);
    ctx.fillRect(x - width / 2, detour - size / 2, width, size);
    ctx.fillStyle = palette.surface.text;
    ctx.fillText(label, x, detour + 0.5);
  }
  for (const [place, [series]] of badges.entries()) {
    drawBadge(pen, look, { series, text: names[place], size }, { x: middles[place], y });
  }
}

/**
 * The names, cut as little as lets them fit. The numbers alone may have to do.
 * @param {string[]} names
 * @param {(texts: string[]) => boolean} fit
 */
function fitted(names, fit) {
  for (let letters = Math.max(3, ...names.map(({ length }) => length)); letters >= 3; letters -= 1) {
    const texts = names.map((name) => shorten(name, letters));
    if (fit(texts)) return texts;
  }
  return names.map(() => "");
}
