// The words that belong to a band, an edge or a vertex. A reason stands in a box with a line to its place, where it hides least.
import { clamp } from "../shared/dom.js";
import { lastOf, sorted } from "../shared/lists.js";
import { Clutter, boxBeside } from "./label-space.js";
import { isResting } from "./network-bands.js";
import { isQuiet } from "./network-model.js";
import { NUMBER_RADIUS, drawNumber } from "./network-numbers.js";
import { stretchesOf } from "./network-reaches.js";
import { distance } from "./network-sheet.js";

/** @import { Labels } from "./network-labels.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Band, Box, Size } from "../types/network.js" */
/** @import { Role } from "../types/run.js" */

const DIRECTIONS = [
  [0, -1],
  [0.7, -0.7],
  [-0.7, -0.7],
  [1, 0],
  [-1, 0],
  [0.7, 0.7],
  [-0.7, 0.7],
  [0, 1],
];
const GAPS = [6, 30, 65, 110, 170, 240];
const GRID = 20;
const [ANCHORS_PER_CALLOUT, ANCHORS_PER_NUMBER] = [10, 24];
const MAX_AVOIDED_EDGES = 130;
// Hiding a piece of an edge is as bad as standing so many pixels further away.
const PRICE_OF_HIDING = { quiet: 14, lasting: 40, urgent: 120 };

/**
 * @param {Labels} labels
 * @param {Band[]} bands
 */
export function drawCallouts(labels, bands) {
  const { sheet } = labels;
  const tagged = sheet.marked.filter(({ mark }) => mark.tag);
  const labelled = bands.filter((band) => band.mark.label && !isResting(band));
  const taggedVertices = sheet.vertices.filter((vertex) => labels.model.vertexMark(vertex).tag);
  if (!tagged.length && !labelled.length && !taggedVertices.length) return;
  const clutter = clutterOf(labels);
  for (const vertex of taggedVertices) {
    const { tag = "" } = labels.model.vertexMark(vertex);
    callout(labels, tag, "current", [sheet.points[vertex]], clutter);
  }
  // Among reaches, the middle of an edge is left to its length.
  const shares = labels.model.reaches.length ? [0.3, 0.7] : [0.5, 0.35, 0.65];
  for (const { edge, mark } of tagged) {
    const anchors = shares.map((share) => sheet.along(edge, share));
    callout(labels, mark.tag ?? "", mark.role ?? "plain", anchors, clutter);
  }
  for (const band of labelled) {
    const anchors = anchorsOn(labels, band, ANCHORS_PER_CALLOUT);
    callout(labels, band.mark.label ?? "", band.mark.role, anchors, clutter);
  }
}

/**
 * Writes the number of each series on its outermost band, the latest series first.
 * @param {Labels} labels
 * @param {Band[]} bands
 */
export function numberBands(labels, bands) {
  const radius = NUMBER_RADIUS * labels.sheet.numberSize;
  const size = { width: 2 * radius, height: 2 * radius };
  const numbered = bands.filter(({ mark }) => mark.series !== undefined);
  // In a large network the vertices are dots, and a number beside one would be taken for its name.
  if (!numbered.length || labels.airy) return;
  const latestFirst = sorted(numbered, (a, b) => (b.mark.series ?? 0) - (a.mark.series ?? 0));
  const clutter = clutterOf(labels);
  const done = new Set();
  for (const band of latestFirst) {
    const { series = 0 } = band.mark;
    if (done.has(series)) continue;
    done.add(series);
    const anchors = anchorsOn(labels, band, ANCHORS_PER_NUMBER);
    const places = anchors.map((anchor) => ({ box: boxBeside(anchor, [0, 0], 0, size), gap: 0 }));
    const boxes = leastHidingFirst(places, clutter).map((place) => place.box);
    const text = String(series + 1);
    const box = labels.claim(boxes, text);
    if (box) drawNumber(labels.pen, labels.sheet, series, { x: box.x + radius, y: box.y + radius });
  }
}

/**
 * Points spread evenly over the part of a band's outline that is in view.
 * @param {Labels} labels
 * @param {Band} band
 * @param {number} count
 */
function anchorsOn({ sheet }, { loops }, count) {
  const points = loops.flat().map((point) => sheet.project(point));
  const inView = points.filter((point) => sheet.contains(point));
  const stride = Math.ceil(inView.length / count);
  return inView.filter((_, index) => index % stride === 0);
}

/**
 * Where the edges and the reaches run, and the price of hiding them there.
 * @param {Labels} labels
 */
export function clutterOf({ sheet, model }) {
  const clutter = new Clutter(sheet.width, sheet.height);
  const edges = model.small ? model.spec.edges : sheet.marked.slice(-MAX_AVOIDED_EDGES).map(({ edge }) => edge);
  for (const edge of edges) {
    const mark = model.edgeMark(edge.id);
    let price = PRICE_OF_HIDING.urgent;
    if (mark.role === "faded" && mark.label === "") continue;
    if (isQuiet(mark)) price = PRICE_OF_HIDING.quiet;
    else if (model.givesWay(edge)) price = PRICE_OF_HIDING.lasting;
    clutter.addLine(sheet.points[edge.from], sheet.points[edge.to], price);
  }
  for (const reach of model.reaches) {
    for (const { line } of stretchesOf(sheet, reach)) clutter.addLine(line[0], lastOf(line), PRICE_OF_HIDING.lasting);
  }
  return clutter;
}

/**
 * @template {{ box: Box, gap: number }} Place
 * @param {Place[]} places
 * @param {Clutter} clutter
 */
export function leastHidingFirst(places, clutter) {
  const priced = places.map((place) => ({ place, price: place.gap + clutter.under(place.box) }));
  return priced.sort((a, b) => a.price - b.price).map(({ place }) => place);
}

/**
 * Places all over the picture, for a reason that finds no room around its anchor.
 * @param {Point} anchor
 * @param {Size} size
 * @param {Size} picture
 */
function anywhere(anchor, size, picture) {
  const places = [];
  for (let x = 2; x + size.width <= picture.width; x += GRID) {
    for (let y = 2; y + size.height <= picture.height; y += GRID) {
      const gap = distance(anchor, { x: x + size.width / 2, y: y + size.height / 2 });
      places.push({ anchor, gap, box: { x, y, ...size } });
    }
  }
  return places;
}

/**
 * @param {Labels} labels
 * @param {string} text Its first line is bold.
 * @param {Role} role
 * @param {Point[]} anchors
 * @param {Clutter} clutter
 */
function callout(labels, text, role, anchors, clutter) {
  const { ctx, pen, space } = labels;
  const { palette, textScale } = labels.sheet;
  const scale = Math.max(textScale, 0.92) / textScale;
  const lines = text.split("\n").map((line, row) => ({ line, font: labels.font(13 * scale, row ? 400 : 600) }));
  const rowHeight = 15.5 * textScale * scale;
  const width = Math.max(...lines.map(({ line, font }) => labels.measure(line, font))) + 12;
  const size = { width, height: rowHeight * lines.length + 5 };
  /** @param {Point} anchor */
  const around = (anchor) =>
    GAPS.flatMap((gap) => DIRECTIONS.map((side) => ({ anchor, gap, box: boxBeside(anchor, side, gap, size) })));
  const places = anchors.flatMap(around).filter(({ box }) => space.holds(box));
  /** @param {typeof places} among */
  const bestOf = (among) => leastHidingFirst(among, clutter).find(({ box }) => space.isFree(box));
  const best = bestOf(places) ?? (anchors.length ? bestOf(anywhere(anchors[0], size, space)) : undefined);
  if (!best) return;
  const { anchor, box } = best;
  labels.claim([box], text);

  const colour = palette.colour(role);
  const nearest = { x: clamp(anchor.x, box.x, box.x + box.width), y: clamp(anchor.y, box.y, box.y + box.height) };
  clutter.addLine(anchor, nearest, PRICE_OF_HIDING.urgent);
  labels.pointer(box, [anchor, nearest], palette.surface.page, 4);
  labels.pointer(box, [anchor, nearest], colour, 1.5);
  pen.spot(anchor, 3, { fill: colour, outline: palette.surface.page });
  Object.assign(ctx, { fillStyle: palette.tint(role, 0.1), strokeStyle: colour, lineWidth: 1.5 });
  ctx.beginPath();
  ctx.roundRect(box.x + 1, box.y + 1, box.width - 2, box.height - 2, 6);
  ctx.fill();
  ctx.stroke();
  for (const [row, { line, font }] of lines.entries()) {
    Object.assign(ctx, { font, fillStyle: palette.surface.text });
    ctx.fillText(line, box.x + box.width / 2, box.y + 3 + rowHeight * (row + 0.5));
  }
}
