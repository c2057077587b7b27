// An edge that has stretches is a bar: a casing in the look of its role, which the stretches fill from its ends.
import { isBar, isQuiet } from "./network-model.js";
import { NUMBER_RADIUS, drawNumber } from "./network-numbers.js";
import { distance, distanceToLine, mix } from "./network-sheet.js";
import { Pen } from "./pen.js";

/** @import { Motion } from "./network-motion.js" */
/** @import { Sheet } from "./network-sheet.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { MarkedEdge, Segment } from "../types/network.js" */
/** @import { NetworkEdge, Stretch } from "../types/run.js" */

const WIDTHS = { quiet: 5, givingWay: 4, usual: 9.5 };
// A segment carries its series' number if it is at least so wide, and longer than the number.
const NUMBERED_WIDTH = 7.5;

/**
 * Lays stretches end to end, each from its own end of the edge. `start` and `stop` are shares of the way from `from`.
 * @param {Stretch[]} stretches
 * @param {number} from
 */
export function layOutStretches(stretches, from) {
  /** @type {Map<string, number>} */
  const filled = new Map();
  return stretches.map((stretch) => {
    const lane = `${stretch.end} ${Boolean(stretch.over)}`;
    const near = filled.get(lane) ?? 0;
    const far = Math.min(1, near + stretch.share);
    filled.set(lane, far);
    if (stretch.end === from) return { ...stretch, start: near, stop: far };
    return { ...stretch, start: 1 - far, stop: 1 - near };
  });
}

/**
 * Returns the segments that it drew.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {Motion} motion
 * @param {number | undefined} lit The series that is pointed at.
 */
export function drawBars(pen, sheet, motion, lit) {
  const bars = sheet.marked.filter(({ mark }) => isBar(mark));
  return bars.flatMap((bar) => {
    let width = isQuiet(bar.mark) ? WIDTHS.quiet : WIDTHS.usual;
    if (sheet.model.givesWay(bar.edge)) width = WIDTHS.givingWay;
    width *= Math.max(0.5, sheet.unit);
    const segments = segmentsOf(sheet, bar, width, motion);
    drawCasing(pen, sheet, bar, width);
    for (const segment of segments) drawSegment(pen, sheet, segment, lit);
    drawArrowhead(pen, sheet, bar, width);
    return segments;
  });
}

/**
 * @param {Segment[]} segments
 * @param {Point} point
 */
export function segmentAt(segments, point) {
  return segments.filter(({ line, width }) => distanceToLine(point, line) <= width / 2 + 1).pop();
}

/**
 * @param {Sheet} sheet
 * @param {MarkedEdge} bar
 * @param {number} width
 * @param {Motion} motion
 * @returns {Segment[]}
 */
function segmentsOf(sheet, { edge, mark }, width, motion) {
  const stretches = motion.stretches(`e${edge.id}`, mark.stretches ?? []);
  const hasTwoLanes = mark.lanes && new Set(stretches.map(({ end }) => end)).size > 1;
  return layOutStretches(stretches, edge.from).map(({ end, series, over, start, stop }) => {
    const side = end === edge.from ? 1 : -1;
    let lane = { offset: 0, width };
    if (over) lane = { offset: side * (width + 1), width: 0.55 * width };
    else if (hasTwoLanes) lane = { offset: (side * width) / 4, width: width / 2 };
    const line = shifted(traceBar(sheet, edge, start, stop), lane.offset);
    return { series, over, line, width: lane.width, quiet: isQuiet(mark) };
  });
}

/**
 * The ends of an edge are hidden under its vertices, so shares are measured on what lies between.
 * @param {Sheet} sheet
 * @param {NetworkEdge} edge
 * @param {number} start
 * @param {number} stop
 */
export function traceBar(sheet, edge, start, stop) {
  const hidden = Math.min(0.3, (11 * sheet.unit) / (sheet.length(edge) || 1));
  const visible = 1 - 2 * hidden;
  return sheet.trace(edge, hidden + start * visible, hidden + stop * visible);
}

/**
 * @param {Point[]} line
 * @param {number} offset
 */
export function shifted(line, offset) {
  const [first, last] = [line[0], line[line.length - 1]];
  const factor = offset / (distance(first, last) || 1);
  return line.map(({ x, y }) => ({ x: x + (last.y - first.y) * factor, y: y - (last.x - first.x) * factor }));
}

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {MarkedEdge} bar
 * @param {number} width
 */
function drawCasing(pen, sheet, { edge, mark }, width) {
  const { palette } = sheet;
  const { role = "plain" } = mark;
  const line = [sheet.trace(edge)];
  const look = sheet.edgeLook(role);
  const givesWay = sheet.model.givesWay(edge);
  if (isQuiet(mark)) return pen.lines(line, palette.tint(role, givesWay ? 0.5 : 1), look.width);
  const rim = givesWay ? 0.7 * look.width : look.width;
  pen.lines(line, look.colour, width + rim, { dashes: look.dashes });
  pen.lines(line, palette.surface.page, width);
}

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {Segment} segment
 * @param {number | undefined} lit
 */
function drawSegment(pen, sheet, { series, over, line, width, quiet }, lit) {
  const { palette } = sheet;
  if (series === undefined) return pen.lines([line], palette.tint("chosen", 0.6), width);
  let strength = quiet ? 0.45 : 0.7;
  if (lit !== undefined) strength = series === lit ? 1 : 0.2;
  if (series === lit) pen.lines([line], palette.surface.text, width + 4);
  else if (over) pen.lines([line], palette.colour("violated"), width + 3);
  pen.lines([line], palette.seriesTint(series, strength), width);

  const [first, last] = [line[0], line[line.length - 1]];
  const length = distance(first, last);
  if (length < 3) return;
  // A white line at each end tells neighbours apart without their colours.
  const joints = [
    [first, mix(first, last, 0.7 / length)],
    [last, mix(last, first, 0.7 / length)],
  ];
  pen.lines(joints, palette.surface.page, width);
  if (width < NUMBERED_WIDTH || length < 2.2 * NUMBER_RADIUS * sheet.numberSize) return;
  const middle = mix(line[Math.floor((line.length - 1) / 2)], line[Math.floor(line.length / 2)], 0.5);
  drawNumber(pen, sheet, series, middle);
}

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {MarkedEdge} bar
 * @param {number} width
 */
function drawArrowhead(pen, sheet, { edge, mark: { toward, role = "plain" } }, width) {
  if (toward !== edge.from && toward !== edge.to) return;
  const length = sheet.length(edge);
  const size = Math.max(9, 1.5 * width);
  if (length < 3 * size || (role === "cut" && sheet.model.givesWay(edge))) return;
  // At the head, the arrows into a set would hide one another and the stretches.
  const gap = 0.62 * length;
  /** @param {number} pixels */
  const before = (pixels) => sheet.along(edge, toward === edge.to ? 1 - pixels / length : pixels / length);
  pen.lines([Pen.barbs(before(gap + size), before(gap), size)], sheet.palette.surface.text, 1.8);
}
