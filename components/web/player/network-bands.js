// Sets of vertices as closed bands. Those that only have a series lie at rest, the smaller on the larger, like the
// levels of a contour map. One with a role lies over them, and lets them show through.
import { clamp } from "../shared/dom.js";
import { reversed, sorted } from "../shared/lists.js";
import { overlap } from "./label-space.js";
import { contour, holds } from "./network-contour.js";
import { isQuiet } from "./network-model.js";
import { distance, mix } from "./network-sheet.js";
import { boundsOf } from "./network-shots.js";
import { CachedDrawing } from "./pen.js";

/** @import { Motion } from "./network-motion.js" */
/** @import { Sheet } from "./network-sheet.js" */
/** @import { Pen } from "./pen.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Band, Disc, Outline } from "../types/network.js" */
/** @import { RegionMark } from "../types/run.js" */

// At scale 1: the radius of a band with a reach of 0 and of 1, of one with no reach, and the gap to an outsider.
const ROOMY = { least: 19, most: 56, usual: 27, clearance: 15 };
const TIGHT = { least: 12, most: 64, usual: 18, clearance: 9 };
const IN_COLUMNS = { least: 12, most: 14, usual: 14, clearance: 10 };
// Finding the links of a set takes time in the square of its size.
const MAX_LINKED = 1500;

export class Bands {
  /** @type {Band[]} Those in view, from the bottom to the top. */
  shown = [];
  /** @type {WeakMap<number[], { places: Point[], zoom: number, outline: Outline }>} By a mark's own array. */
  outlines = new WeakMap();
  traced = 0;
  resting = new CachedDrawing();

  /**
   * @param {Pen} pen
   * @param {Sheet} sheet
   * @param {Motion} motion
   * @param {number | undefined} lit The series that is pointed at.
   */
  draw(pen, sheet, motion, lit) {
    const corner = sheet.unproject({ x: 0, y: 0 });
    const inView = { ...corner, width: sheet.width / sheet.shot.scale, height: sheet.height / sheet.shot.scale };
    const bands = sheet.model.regions
      .filter(([, mark]) => mark.vertices.length)
      .map(([key, mark]) => ({ mark, ...this.outlineOf(sheet, mark, motion.reach(key, mark)) }))
      .filter(({ box }) => overlap(box, inView));
    const resting = sorted(bands.filter(isResting), (a, b) => outermostFirst(a.mark, b.mark));
    const active = bands.filter((band) => !isResting(band));
    this.shown = [...resting, ...active];

    if (resting.length) {
      const key = [sheet.key, ...resting.map(({ serial, mark }) => `${serial} ${mark.series}`)].join();
      const pixels = this.resting.get(key, sheet, (cachePen) => drawResting(cachePen, sheet, resting));
      pen.ctx.globalAlpha = active.length || lit !== undefined ? 0.5 : 1;
      pen.ctx.drawImage(pixels, 0, 0, sheet.width, sheet.height);
      pen.ctx.globalAlpha = 1;
    }
    const { palette } = sheet;
    for (const { mark, loops } of active) {
      const colour = mark.series === undefined ? palette.colour(mark.role) : palette.series(mark.series);
      pen.shape(projected(sheet, loops), { fill: `${colour}40` });
    }
    for (const { mark, loops } of this.shown) {
      if (lit !== undefined && mark.series === lit)
        pen.shape(projected(sheet, loops), { fill: `${palette.series(lit)}50` });
    }
  }

  /**
   * The outlines that must be seen whole, and so come after the bars.
   * @param {Pen} pen
   * @param {Sheet} sheet
   * @param {number | undefined} lit
   */
  drawFences(pen, sheet, lit) {
    const { palette } = sheet;
    for (const band of this.shown) {
      const isLit = lit !== undefined && band.mark.series === lit;
      if (isResting(band) && !isLit) continue;
      const outline = isLit ? palette.surface.text : palette.colour(band.mark.role);
      const isBold = sheet.model.small && sheet.model.hasSeries;
      pen.shape(projected(sheet, band.loops), { outline, width: isBold ? 3.2 : 2 });
    }
  }

  /**
   * @param {Sheet} sheet
   * @param {RegionMark} mark
   * @param {number[] | undefined} reach The mark's, unless the band is still growing.
   */
  outlineOf(sheet, mark, reach) {
    // A band without a reach keeps a size that catches the eye, which is worked out for a few degrees of zoom only.
    const zoom = reach ? 1 : 2 ** Math.round(Math.log2(sheet.shot.scale));
    const identity = reach ?? mark.vertices;
    const known = this.outlines.get(identity);
    if (known?.places === sheet.places && known.zoom === zoom) return known.outline;
    this.traced += 1;
    const loops = traceLoops(sheet, { ...mark, reach }, zoom);
    const outline = { loops, box: boundsOf(loops.flat()), serial: this.traced };
    this.outlines.set(identity, { places: sheet.places, zoom, outline });
    return outline;
  }

  /**
   * The series of the innermost band under a point.
   * @param {Sheet} sheet
   * @param {Point} point
   */
  seriesAt(sheet, point) {
    const place = sheet.unproject(point);
    const bands = sorted(this.shown, (a, b) => outermostFirst(a.mark, b.mark));
    return reversed(bands).find(({ mark, loops }) => mark.series !== undefined && holds(loops, place))?.mark.series;
  }
}

/** @param {Band} band */
export function isResting({ mark }) {
  return mark.series !== undefined && isQuiet(mark);
}

/**
 * @param {RegionMark} a
 * @param {RegionMark} b
 */
function outermostFirst(a, b) {
  return b.vertices.length - a.vertices.length || (b.reach?.[0] ?? 0) - (a.reach?.[0] ?? 0);
}

/**
 * All the outlines come after all the fills, so that sets which cross are both seen whole.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {Band[]} bands
 */
function drawResting(pen, sheet, bands) {
  const { palette } = sheet;
  const shapes = bands.map(({ mark: { series = 0 }, loops }) => ({ series, loops: projected(sheet, loops) }));
  for (const { series, loops } of shapes) pen.shape(loops, { fill: palette.seriesTint(series, 0.24) });
  for (const { series, loops } of shapes) pen.shape(loops, { outline: palette.series(series), width: 1 });
}

/**
 * @param {Sheet} sheet
 * @param {Point[][]} loops
 */
function projected(sheet, loops) {
  return loops.map((loop) => loop.map((point) => sheet.project(point)));
}

/**
 * @param {Sheet} sheet
 * @param {RegionMark} mark
 * @param {number} zoom
 */
function traceLoops({ model, places }, { vertices, reach, links }, zoom) {
  let sizes = model.small ? ROOMY : TIGHT;
  if (model.spec.beside) sizes = IN_COLUMNS;
  const eyeCatching = model.spec.beside ? 0 : clamp(30 / Math.sqrt(vertices.length), 5, 16) / zoom;
  /** @param {number} index */
  const radiusAt = (index) =>
    reach ? sizes.least + reach[index] * (sizes.most - sizes.least) : Math.max(sizes.usual, eyeCatching);
  const members = vertices.map((vertex, index) => ({ ...places[vertex], radius: radiusAt(index) }));
  const inside = new Set(vertices);
  const outsiders = places.filter((_, vertex) => !inside.has(vertex));
  // An outer band comes closer to an outsider than an inner one, so that they stay apart as they bend round it.
  const outermost = reach?.reduce((a, b) => Math.max(a, b)) ?? 0.5;
  const clearance = sizes.clearance * (1.8 - 0.8 * outermost);
  /** @type {[Disc, Disc][]} */
  const joined = links?.map(([from, to]) => [members[from], members[to]]) ?? shortestLinks(members);
  if (model.small && !model.spec.beside) joined.push(...neighbourLinks(members, places));
  return contour(members, joined, outsiders, clearance);
}

/**
 * The pairs that have no vertex between them. Joining those too makes a band an area rather than a tree.
 * @param {Disc[]} discs
 * @param {Point[]} places
 */
function neighbourLinks(discs, places) {
  /** @type {[Disc, Disc][]} */
  const links = [];
  for (const [index, a] of discs.entries()) {
    for (const b of discs.slice(index + 1)) {
      const middle = mix(a, b, 0.5);
      const radius = 0.45 * distance(a, b);
      if (places.every((place) => distance(place, middle) >= radius)) links.push([a, b]);
    }
  }
  return links;
}

/**
 * A minimum spanning tree, by Prim's algorithm.
 * @param {Disc[]} discs
 */
function shortestLinks(discs) {
  /** @type {[Disc, Disc][]} */
  const links = [];
  if (discs.length > MAX_LINKED) return links;
  const waiting = new Set(discs.slice(1).map((disc) => ({ disc, from: discs[0], gap: distance(disc, discs[0]) })));
  while (waiting.size) {
    const next = [...waiting].reduce((best, entry) => (entry.gap < best.gap ? entry : best));
    waiting.delete(next);
    links.push([next.from, next.disc]);
    for (const entry of waiting) {
      const gap = distance(entry.disc, next.disc);
      if (gap < entry.gap) Object.assign(entry, { from: next.disc, gap });
    }
  }
  return links;
}
