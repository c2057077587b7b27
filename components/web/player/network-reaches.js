// A reach is the road within a radius. It starts at a ring around its origin, and ends at a bar where it runs out.
import { lastOf } from "../shared/lists.js";
import { outlineAround } from "./hull.js";
import { shifted, traceBar } from "./network-bars.js";
import { drawNumber } from "./network-numbers.js";
import { distance, mix } from "./network-sheet.js";
import { Pen } from "./pen.js";

/** @import { Sheet } from "./network-sheet.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Segment } from "../types/network.js" */
/** @import { ReachMark } from "../types/run.js" */

const [ROAD_WIDTH, LANE_WIDTH, KERB] = [12, 5.5, 4];
const NUMBER_PLACES = [0.2, 0.8, 0.38, 0.62];

/**
 * The stretches of a reach, each traced from the end that is nearer to the origin.
 * @param {Sheet} sheet
 * @param {ReachMark} reach
 * @returns {(Segment & { stops: boolean })[]}
 */
export function stretchesOf(sheet, { roads, series, lane, role }) {
  const size = sizeOf(sheet);
  const width = (lane ? LANE_WIDTH : ROAD_WIDTH) * size;
  return roads.flatMap(([id, end, share, stops]) => {
    const edge = sheet.model.edges.get(id);
    if (!edge || !sheet.crosses(edge)) return [];
    const line = end === edge.from ? traceBar(sheet, edge, 0, share) : traceBar(sheet, edge, 1, 1 - share);
    // On the road itself there is no ring to start from, so the stretches meet under the vertex.
    if (!lane) line.unshift(sheet.points[end]);
    if (!lane && share === 1) line.push(sheet.points[end === edge.from ? edge.to : edge.from]);
    return [{ line: shifted(line, -offsetOf(lane) * size), width, series, stops, quiet: role === "faded" }];
  });
}

/**
 * Returns the segments that it drew.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {number | undefined} lit The series that is pointed at.
 */
export function drawReaches(pen, sheet, lit) {
  const { palette } = sheet;
  const size = sizeOf(sheet);
  const drawn = sheet.model.reaches.map((reach) => {
    const { series, lane, role, vertices } = reach;
    let strength = lane ? 0.9 : 0.55;
    if (role === "faded") strength = 0.35;
    if (lit !== undefined) strength = series === lit ? 1 : 0.15;
    const colour = palette.seriesTint(series, strength);
    if (reach.area) drawArea(pen, sheet, reach.area, series);
    for (const origin of vertices) {
      const radius = sheet.radius(origin) + (1 + 2.2 * lane) * size;
      pen.spot(sheet.points[origin], radius, { outline: colour, width: 2.4 * size });
    }
    const stretches = stretchesOf(sheet, reach);
    for (const { line, width, stops } of stretches) {
      pen.lines([line], colour, width);
      if (lane && sheet.model.small) drawChevron(pen, sheet, line, width);
      if (stops) pen.lines([barAcross(line, width + 4 * size)], palette.surface.text, 2 * size);
    }
    return { reach, stretches };
  });
  if (sheet.model.small) for (const { reach, stretches } of drawn) numberReach(pen, sheet, reach, stretches);
  return drawn.flatMap(({ stretches }) => stretches);
}

/**
 * Tells a reach from its neighbours without its colour. Each lane has its own place along the longest stretch.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {ReachMark} reach
 * @param {Segment[]} stretches
 */
function numberReach(pen, sheet, { series, lane, role }, stretches) {
  if (!lane || role === "faded" || !stretches.length) return;
  /** @param {Segment} stretch */
  const lengthOf = ({ line }) => distance(line[0], lastOf(line));
  const longest = stretches.reduce((best, stretch) => (lengthOf(stretch) > lengthOf(best) ? stretch : best));
  if (lengthOf(longest) < 3 * sheet.numberSize) return;
  const share = NUMBER_PLACES[(lane - 1) % NUMBER_PLACES.length];
  drawNumber(pen, sheet, series, mix(longest.line[0], lastOf(longest.line), share));
}

/**
 * The fill is translucent, since areas may overlap.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {number[]} vertices
 * @param {number} series
 */
function drawArea(pen, sheet, vertices, series) {
  const margin = 6 + 14 * sheet.unit;
  const outline = outlineAround(
    vertices.map((vertex) => sheet.points[vertex]),
    margin,
  );
  const colour = sheet.palette.series(series);
  pen.shape([outline], { fill: `${colour}22`, outline: colour, width: 1.2 });
}

/** @param {Sheet} sheet */
const sizeOf = (sheet) => Math.max(0.55, sheet.unit);

/** @param {number} lane */
const offsetOf = (lane) => (lane ? KERB + (lane - 0.5) * (LANE_WIDTH + 1) : 0);

/**
 * Says which way a stretch runs.
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {Point[]} line
 * @param {number} width
 */
function drawChevron(pen, sheet, line, width) {
  if (distance(line[0], lastOf(line)) < 8 * width) return;
  const middle = Math.floor(line.length / 2);
  const tip = mix(line[middle - 1], line[middle], 0.6);
  pen.lines([Pen.barbs(line[middle - 1], tip, 1.1 * width)], sheet.palette.surface.page, 1.6);
}

/**
 * @param {Point[]} line
 * @param {number} length
 */
function barAcross(line, length) {
  const end = lastOf(line);
  const angle = Math.atan2(end.y - line[0].y, end.x - line[0].x);
  const half = { x: (Math.sin(angle) * length) / 2, y: (-Math.cos(angle) * length) / 2 };
  return [
    { x: end.x + half.x, y: end.y + half.y },
    { x: end.x - half.x, y: end.y - half.y },
  ];
}
