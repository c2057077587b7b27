// What is drawn under a network's vertices and edges (the map, regions and fills) and over them (arrows and symbols).
import { clamp } from "../shared/dom.js";
import { lastOf } from "../shared/lists.js";
import { FONT } from "../shared/palette.js";
import { Motion } from "./network-motion.js";
import { distance, mix } from "./network-sheet.js";
import { Pen } from "./pen.js";
import { marksNamed } from "./timeline.js";

/** @import { Sheet } from "./network-sheet.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { ArrowMark, MapOutlines, RegionMark } from "../types/run.js" */

const MAX_RINGS = 4;
const RING = 19;

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {MapOutlines} outlines
 * @param {Point} factors What takes the outlines to scale 1.
 */
export function drawMap(pen, sheet, { coasts, borders }, factors) {
  /** @param {number[]} flat */
  const line = (flat) =>
    Array.from({ length: flat.length / 2 }, (_, i) =>
      sheet.project({ x: flat[2 * i] * factors.x, y: flat[2 * i + 1] * factors.y }),
    );
  /** @param {number[][]} lines */
  const inView = (lines) => lines.map(line).filter((points) => points.some((point) => sheet.contains(point, 200)));
  pen.lines(inView(borders), sheet.palette.tint("plain", 0.28), 1);
  pen.lines(inView(coasts), sheet.palette.tint("candidate", 0.45), 1);
}

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {Motion} [motion]
 */
export function drawBelow(pen, sheet, motion = new Motion()) {
  // In a dense network the fills around a small set would cover its shade.
  if (sheet.model.spec.dense) drawFills(pen, sheet, motion);
  for (const [key, region] of marksNamed(sheet.model.others, "region:")) {
    drawRegion(pen, sheet, region, (vertex) => motion.shade(key, vertex));
  }
  if (!sheet.model.spec.dense) drawFills(pen, sheet, motion);
}

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {Motion} motion
 */
function drawFills(pen, sheet, motion) {
  const halves = sheet.marked.flatMap(({ edge, mark }) => {
    if (!mark.fill) return [];
    // The ends are hidden under the vertices, so the fill is measured on what lies between.
    const hidden = Math.min(0.3, (11 * sheet.unit) / (sheet.length(edge) || 1));
    const length = hidden + motion.fill(`e${edge.id}`, mark.fill) * (0.5 - hidden);
    return [sheet.trace(edge, 0, length), sheet.trace(edge, 1, 1 - length)];
  });
  pen.lines(halves, sheet.palette.tint("chosen", sheet.model.spec.dense ? 0.25 : 0.42), Math.max(3, 11 * sheet.unit));
}

/**
 * The radius of the shade around each vertex of a region. A set of few vertices must still catch the eye.
 * @param {Sheet} sheet
 * @param {number} size
 */
export function regionRadius({ model, unit }, size) {
  return model.spec.beside ? 15 * unit : Math.max(29 * unit, clamp(36 / Math.sqrt(size), 5, 20));
}

/**
 * Shades a set along its own vertices and edges. A convex hull would also cover vertices outside the set.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {RegionMark} region
 * @param {(vertex: number) => number} shade How much of its shade a vertex has, while the set grows.
 */
function drawRegion(pen, sheet, { vertices, role }, shade) {
  const { model, points } = sheet;
  const inside = new Set(vertices);
  const [colour, radius] = [sheet.palette.tint(role, model.small ? 0.22 : 0.3), regionRadius(sheet, inside.size)];
  const visible = vertices.filter((vertex) => sheet.contains(points[vertex], radius));
  // A dense network's backbone is not drawn beside marked edges, so there the shade follows those.
  const edges = model.showsBackdrop
    ? vertices.flatMap((vertex) => model.incident[vertex].filter((edge) => edge.from === vertex && sheet.crosses(edge)))
    : sheet.marked.map(({ edge }) => edge);
  const inner = edges.filter(({ from, to }) => inside.has(from) && inside.has(to));
  const lines = inner.map(({ from, to }) => {
    const [first, last] = shade(from) < shade(to) ? [to, from] : [from, to];
    return [points[first], mix(points[first], points[last], shade(last))];
  });
  const thickness = model.small ? 1.04 : 1.5;
  pen.lines(lines, colour, radius * (model.spec.beside ? 2 : thickness));
  for (const vertex of visible) pen.spot(points[vertex], radius * shade(vertex), { fill: colour });
}

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {Motion} motion
 */
export function drawAbove(pen, sheet, motion) {
  const { model, palette } = sheet;
  for (const [, arrow] of marksNamed(model.others, "arrow:")) {
    const curve = arrowCurve(sheet, arrow);
    const lines = curve ? [curve, Pen.barbs(curve[curve.length - 2], lastOf(curve), 10 * sheet.textScale)] : [];
    pen.lines(lines, palette.colour(arrow.role), 2.5 * sheet.textScale, { cap: "round" });
  }
  for (const vertex of sheet.vertices) if (model.vertexMarks.has(vertex)) drawSymbol(pen, sheet, vertex, motion);
  if (!model.small && !model.spec.beside) drawRings(pen, sheet);
}

/**
 * Rings the current edges that are too short to catch the eye.
 * @param {Pen} pen
 * @param {Sheet} sheet
 */
function drawRings(pen, sheet) {
  const current = sheet.marked.filter(({ mark }) => mark.role === "current");
  if (current.length > MAX_RINGS) return;
  for (const { edge } of current.filter((marked) => sheet.length(marked.edge) < 1.6 * RING)) {
    pen.spot(sheet.along(edge, 0.5), RING, { outline: sheet.palette.colour("current"), width: 2.5 });
  }
}

/**
 * The role's glyph inside a vertex, and its gauge below.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {number} vertex
 * @param {Motion} motion
 */
function drawSymbol(pen, sheet, vertex, motion) {
  const { palette } = sheet;
  const [{ role = "plain", fill }, { x, y }] = [sheet.model.vertexMark(vertex), sheet.points[vertex]];
  const size = sheet.radius(vertex) / (sheet.model.spec.beside ? 10 : 12);
  if (size < 0.42) return;
  const { glyph } = palette.look(role);
  if (glyph) {
    Object.assign(pen.ctx, { font: `${Math.round(11 * size)}px ${FONT}`, fillStyle: palette.colour(role) });
    pen.ctx.fillText(`${glyph}\uFE0E`, x, y + 0.5);
  }
  if (fill === undefined) return;
  /** @param {number} share */
  const bar = (share) => [-13, 26 * share - 13].map((dx) => ({ x: x + dx * sheet.unit, y: y + 15 * sheet.unit }));
  pen.lines([bar(1)], palette.colour("faded"), 5 * sheet.unit);
  pen.lines([bar(motion.fill(`v${vertex}`, fill))], palette.colour("chosen"), 5 * sheet.unit);
}

/**
 * Returns nothing for an arrow whose ends are in one place.
 * @param {Sheet} sheet
 * @param {ArrowMark} arrow
 */
export function arrowCurve(sheet, { tail, head }) {
  const [from, to] = [sheet.points[tail], sheet.points[head]];
  const length = distance(from, to);
  if (!length) return undefined;
  const bend = 2.4 * Math.min(0.3, (44 * sheet.textScale) / length);
  const gap = Math.min(0.3, (sheet.radius(head) + 6) / length);
  return Array.from({ length: 17 }, (_, i) => {
    const t = gap + ((1 - 2 * gap) * i) / 16;
    return {
      x: from.x + (to.x - from.x) * t + (to.y - from.y) * bend * t * (1 - t),
      y: from.y + (to.y - from.y) * t - (to.x - from.x) * bend * t * (1 - t),
    };
  });
}
