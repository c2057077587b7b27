// Saves the views in front, their legends and the sentence as one PNG.
import { el } from "../shared/dom.js";
import { FONT } from "../shared/palette.js";

const SHARPNESS = 2;
const [MARGIN, LINE] = [16, 24];

export async function savePicture(player) {
  const { surface } = player.context.palette;
  const slots = player.slots.filter((slot) => slot.front?.picture);
  const pictures = await Promise.all(slots.map((slot) => slot.front.picture(SHARPNESS)));
  const width = pictures.reduce((sum, picture) => sum + picture.width + MARGIN, MARGIN);
  const top = Math.max(...pictures.map((picture) => picture.height)) + 2 * MARGIN;
  const canvas = el("canvas");
  const pen = canvas.getContext("2d");

  pen.font = `16px ${FONT}`;
  const entries = [...slots.flatMap((slot) => [...slot.legend.children])];
  const legend = flow(entries, (entry) => pen.measureText(entry.lastChild.textContent).width + 44, width);
  const words = flow(player.sentence.textContent.split(/\s+/), (word) => pen.measureText(`${word} `).width, width);
  const sentenceTop = top + LINE * ((legend.at(-1)?.row ?? -1) + 1.5);
  canvas.width = width * SHARPNESS;
  canvas.height = (sentenceTop + LINE * words.at(-1).row + MARGIN) * SHARPNESS;

  pen.scale(SHARPNESS, SHARPNESS);
  pen.fillStyle = surface.page;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  let left = MARGIN;
  for (const picture of pictures) {
    pen.drawImage(picture.image, left, MARGIN, picture.width, picture.height);
    left += picture.width + MARGIN;
  }
  Object.assign(pen, { font: `16px ${FONT}`, textBaseline: "middle", fillStyle: surface.muted });
  for (const { item, x, row } of legend) {
    pen.drawImage(
      await svgImage(new XMLSerializer().serializeToString(item.firstChild)),
      x,
      top + LINE * row - 7,
      26,
      14,
    );
    pen.fillText(item.lastChild.textContent, x + 30, top + LINE * row);
  }
  pen.fillStyle = surface.text;
  for (const { item, x, row } of words) pen.fillText(item, x, sentenceTop + LINE * row);
  el("a", { href: canvas.toDataURL("image/png"), download: `boundwalk-step-${player.index + 1}.png` }).click();
}

/** Breaks items into rows, as words are broken into lines. */
function flow(items, widthOf, width) {
  let [x, row] = [MARGIN, 0];
  return items.map((item) => {
    if (x > MARGIN && x + widthOf(item) > width - MARGIN) [x, row] = [MARGIN, row + 1];
    const placed = { item, x, row };
    x += widthOf(item);
    return placed;
  });
}

function svgImage(markup) {
  return loadImage(`data:image/svg+xml,${encodeURIComponent(markup)}`);
}

export async function loadImage(src) {
  const image = el("img", { src });
  await image.decode();
  return image;
}
