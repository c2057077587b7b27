// What stands beside a vertex in the colour of a series: badges with a few words, and seats, which are bare numbers.
import { FONT } from "../shared/palette.js";
import { boxBeside } from "./label-space.js";
import { clutterOf, leastHidingFirst } from "./network-callouts.js";
import { NUMBER_RADIUS, drawNumber } from "./network-numbers.js";
import { distance, mix } from "./network-sheet.js";

/** @import { Clutter } from "./label-space.js" */
/** @import { Labels } from "./network-labels.js" */
/** @import { Pen } from "./pen.js" */
/** @import { Palette } from "../shared/palette.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Size } from "../types/network.js" */

/** @typedef {{ palette: Palette, numberSize: number }} BadgeLook */

const GAPS = { seats: [4, 12, 24], badges: [8, 22, 42, 70, 105] };
// Further from its vertex, a badge could be taken for another's, so it would rather hide a piece of an edge.
const PRICE_OF_GAP = 4;

/**
 * The width of a badge with a text of some width.
 * @param {BadgeLook} look
 * @param {number} textWidth
 */
export const badgeWidth = ({ numberSize }, textWidth) => textWidth + 2.4 * numberSize;

/**
 * A `solid` badge is a pin: it stands for the thing itself.
 * @param {Pen} pen
 * @param {BadgeLook} look
 * @param {{ series: number, text: string, size: number, solid?: boolean }} badge
 * @param {Point} centre
 */
export function drawBadge(pen, look, { series, text, size, solid }, { x, y }) {
  const { ctx } = pen;
  const { palette, numberSize } = look;
  const font = `${solid ? 600 : 400} ${size}px ${FONT}`;
  const width = badgeWidth(look, Object.assign(ctx, { font }).measureText(text).width);
  const height = 1.42 * size;
  const fillStyle = solid ? palette.surface.text : palette.seriesTint(series, 0.16);
  Object.assign(ctx, { fillStyle, strokeStyle: palette.series(series), lineWidth: solid ? 2.5 : 1.2 });
  ctx.beginPath();
  ctx.roundRect(x - width / 2, y - height / 2, width, height, solid ? 0.25 * height : height / 2);
  ctx.fill();
  ctx.stroke();
  ctx.fillStyle = solid ? palette.surface.page : palette.surface.text;
  ctx.fillText(text, x + 0.7 * numberSize, y + 0.5);
  drawNumber(pen, look, series, { x: x - width / 2 + 0.95 * numberSize, y });
}

/** The badges and seats of one drawing. They take their room in turns, and are painted last, over any line. */
export class Badges {
  /** @type {{ series: number, centre: Point, text?: string }[]} A seat has no text. */
  placed = [];
  /** @type {Clutter | undefined} */
  #clutter;

  /** @param {Labels} labels */
  constructor(labels) {
    const { model, sheet } = labels;
    this.labels = labels;
    this.sheet = sheet;
    const origins = new Set(model.reaches.flatMap(({ vertices }) => vertices));
    const badged = sheet.vertices.filter((vertex) => model.vertexMark(vertex).badges);
    this.leading = badged.filter((vertex) => origins.has(vertex));
    this.others = badged.filter((vertex) => !origins.has(vertex));
  }

  /** Places the seats, and the badges at which a reach starts. */
  placeLeading() {
    for (const vertex of this.sheet.vertices) this.placeSeats(vertex);
    for (const vertex of this.leading) this.placeBadges(vertex);
  }

  placeOthers() {
    for (const vertex of this.others) this.placeBadges(vertex);
  }

  paint() {
    const { labels, sheet } = this;
    for (const { series, centre, text } of this.placed) {
      if (text) drawBadge(labels.pen, sheet, { series, text, size: labels.fontSize(12) }, centre);
      else drawNumber(labels.pen, sheet, series, centre);
    }
  }

  /** @param {number} vertex */
  placeSeats(vertex) {
    const { seats } = this.sheet.model.vertexMark(vertex);
    if (!seats) return;
    const side = 2 * NUMBER_RADIUS * this.sheet.numberSize + 1;
    const text = seats.map((series) => series + 1).join(" ");
    const box = this.claimNear(vertex, { width: side * seats.length, height: side }, GAPS.seats, text);
    if (!box) return;
    for (const [place, series] of seats.entries()) {
      this.placed.push({ series, centre: { x: box.x + side * (place + 0.5), y: box.y + side / 2 } });
    }
  }

  /** @param {number} vertex */
  placeBadges(vertex) {
    const { labels, sheet } = this;
    const { badges = [] } = sheet.model.vertexMark(vertex);
    const texts = badges.map(([, text]) => text);
    const widest = Math.max(...texts.map((text) => labels.measure(text, labels.font(12))));
    const row = 1.6 * labels.fontSize(12);
    const stack = { width: badgeWidth(sheet, widest) + 2, height: row * badges.length };
    const box = this.claimNear(vertex, stack, GAPS.badges, texts.join(", "));
    if (!box) return;
    for (const [place, [series, text]] of badges.entries()) {
      this.placed.push({ series, text, centre: { x: box.x + box.width / 2, y: box.y + row * (place + 0.5) } });
    }
  }

  /**
   * Takes room near a vertex where it hides least, and joins that room to the vertex by a hairline.
   * @param {number} vertex
   * @param {Size} size
   * @param {number[]} gaps
   * @param {string} text
   */
  claimNear(vertex, size, gaps, text) {
    const { labels, sheet } = this;
    const point = sheet.points[vertex];
    const radius = sheet.radius(vertex);
    const sides = labels.sidesOf(vertex);
    const places = gaps.flatMap((gap) =>
      sides.map((side) => ({
        gap: PRICE_OF_GAP * gap,
        box: boxBeside(point, side, radius + gap * sheet.textScale, size),
      })),
    );
    this.#clutter ??= clutterOf(labels);
    const boxes = leastHidingFirst(places, this.#clutter).map(({ box }) => box);
    const box = labels.claim(boxes, text);
    if (!box) return undefined;
    // The line runs to the middle of the first or the last row, since the rows differ in width.
    const inset = Math.min(size.height / 2, sheet.numberSize);
    const isAbove = point.y < box.y + box.height / 2;
    const end = { x: box.x + box.width / 2, y: isAbove ? box.y + inset : box.y + box.height - inset };
    labels.pointer(box, [mix(point, end, radius / distance(point, end)), end], sheet.palette.surface.muted, 1);
    return box;
  }
}
