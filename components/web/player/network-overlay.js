// The map under a network's vertices and edges, and the arrows and symbols over them.
import { lastOf } from "../shared/lists.js";
import { FONT } from "../shared/palette.js";
import { NUMBER_RADIUS, drawNumber } from "./network-numbers.js";
import { distance } from "./network-sheet.js";
import { Pen } from "./pen.js";
import { marksNamed } from "./timeline.js";

/** @import { Motion } from "./network-motion.js" */
/** @import { Sheet } from "./network-sheet.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { ArrowMark, MapOutlines } from "../types/run.js" */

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
 * The role's glyph or the series' number inside a vertex, and its gauge below.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {number} vertex
 * @param {Motion} motion
 */
function drawSymbol(pen, sheet, vertex, motion) {
  const { palette } = sheet;
  const [{ role = "plain", fill, series }, { x, y }] = [sheet.model.vertexMark(vertex), sheet.points[vertex]];
  const size = sheet.radius(vertex) / (sheet.model.spec.beside ? 10 : 12);
  if (size < 0.42) return;
  const { glyph } = palette.look(role);
  if (glyph) {
    Object.assign(pen.ctx, { font: `${Math.round(11 * size)}px ${FONT}`, fillStyle: palette.colour(role) });
    pen.ctx.fillText(`${glyph}\uFE0E`, x, y + 0.5);
  }
  const hasRoomForNumber = sheet.radius(vertex) >= NUMBER_RADIUS * sheet.numberSize;
  if (series !== undefined && !glyph && hasRoomForNumber) drawNumber(pen, sheet, series, { x, y });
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
