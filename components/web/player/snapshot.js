// Saves the views in front, their legends and the sentence as one PNG.
import { context2d, el } from "../shared/dom.js";
import { lastOf } from "../shared/lists.js";
import { FONT } from "../shared/palette.js";
import { required } from "../shared/required.js";

/** @import { Player } from "./player.js" */

const SHARPNESS = 2;
const [MARGIN, LINE] = [16, 24];

/** @param {Player} player */
export async function savePicture(player) {
  const { surface } = player.context.palette;
  const slots = player.arrangement.visibleSlots.filter((slot) => slot.front?.picture);
  const pictures = await Promise.all(slots.map((slot) => required(slot.front?.picture?.(SHARPNESS), "a picture")));
  const width = pictures.reduce((sum, picture) => sum + picture.width + MARGIN, MARGIN);
  const top = Math.max(...pictures.map((picture) => picture.height)) + 2 * MARGIN;
  const canvas = el("canvas");
  const ctx = context2d(canvas);

  ctx.font = `16px ${FONT}`;
  const entries = slots.flatMap((slot) => [...slot.legend.list.children].map(legendEntry));
  const legend = wrapIntoRows(entries, (entry) => ctx.measureText(entry.meaning).width + 44, width);
  const words = wrapIntoRows(
    player.sentence.textContent.split(/\s+/),
    (word) => ctx.measureText(`${word} `).width,
    width,
  );
  const sentenceTop = top + LINE * ((legend.at(-1)?.row ?? -1) + 1.5);
  canvas.width = width * SHARPNESS;
  canvas.height = (sentenceTop + LINE * lastOf(words).row + MARGIN) * SHARPNESS;

  ctx.scale(SHARPNESS, SHARPNESS);
  ctx.fillStyle = surface.page;
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  let left = MARGIN;
  for (const picture of pictures) {
    ctx.drawImage(picture.image, left, MARGIN, picture.width, picture.height);
    left += picture.width + MARGIN;
  }
  Object.assign(ctx, { font: `16px ${FONT}`, textBaseline: "middle", fillStyle: surface.muted });
  for (const { item, x, row } of legend) {
    ctx.drawImage(await svgImage(item.sample), x, top + LINE * row - 7, 26, 14);
    ctx.fillText(item.meaning, x + 30, top + LINE * row);
  }
  ctx.fillStyle = surface.text;
  for (const { item, x, row } of words) ctx.fillText(item, x, sentenceTop + LINE * row);
  el("a", { href: canvas.toDataURL("image/png"), download: `boundwalk-step-${player.index + 1}.png` }).click();
}

/**
 * The two parts of a legend's item: its sample as SVG markup, and its meaning.
 * @param {Element} item
 */
function legendEntry(item) {
  const sample = new XMLSerializer().serializeToString(required(item.firstChild, "a legend's sample"));
  return { sample, meaning: required(item.lastChild?.textContent, "a legend's text") };
}

/**
 * Breaks items into rows, as words are broken into lines.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} widthOf
 * @param {number} width
 */
function wrapIntoRows(items, widthOf, width) {
  let [x, row] = [MARGIN, 0];
  return items.map((item) => {
    if (x > MARGIN && x + widthOf(item) > width - MARGIN) [x, row] = [MARGIN, row + 1];
    const placed = { item, x, row };
    x += widthOf(item);
    return placed;
  });
}

/** @param {string} markup */
function svgImage(markup) {
  return loadImage(`data:image/svg+xml,${encodeURIComponent(markup)}`);
}

/** @param {string} src */
export async function loadImage(src) {
  const image = el("img", { src });
  await image.decode();
  return image;
}
