// Spreads a network over its canvas instead of scaling the picture, so that text keeps a readable size.
import { clamp } from "../shared/dom.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { NetworkNode } from "../types/run.js" */

const MAX_STRETCH = 1.7;
const MIN_SCALE = 0.04;
// At full size: the area that a vertex and its labels need, the height of a row, and the gap to a neighbour.
const [VERTEX_AREA, ROW, GAP] = [7000, 27, 44];
const MAX_COMPARED = 400;

/**
 * Returns the scale to draw at, no more than `largest`, and each vertex's place at that scale.
 * @param {NetworkNode[]} nodes
 * @param {{ width: number, height: number, largest: number, beside: boolean }} canvas
 */
export function arrange(nodes, { width, height, largest, beside }) {
  const extent = /** @type {const} */ (["x", "y"]).map((axis) =>
    nodes.reduce((most, node) => Math.max(most, Math.abs(node[axis])), 1e-9),
  );
  /** @param {number} wanted */
  const at = (wanted) => {
    const scale = clamp(wanted, MIN_SCALE, largest);
    const margin = beside ? [Math.min(150, (0.3 * width) / scale), 20] : [64, 49];
    const spread = [width, height].map((side, axis) => Math.max(20, side / scale / 2 - margin[axis]) / extent[axis]);
    const [sx, sy] = spread.map((factor) => Math.min(factor, beside ? 1e5 : MAX_STRETCH * Math.min(...spread), 1e5));
    return { scale, points: nodes.map(({ id, x, y }) => ({ id, x: x * sx, y: y * sy })) };
  };
  if (beside) {
    const rows = Math.max(...[...Map.groupBy(nodes, (node) => node.x).values()].map((column) => column.length));
    return at(height / (ROW * (rows + 0.5)));
  }
  const even = at(Math.sqrt((width * height) / (nodes.length * VERTEX_AREA)));
  // On a real map the vertices cluster, and the cluster decides how large they can be.
  const crowding = nodes.length > MAX_COMPARED ? 1 : typicalGap(even.points) / GAP;
  return crowding < 1 ? at(even.scale * Math.max(0.45, crowding)) : even;
}

/**
 * The distance within which a quarter of the vertices have a neighbour.
 * @param {Point[]} points
 */
function typicalGap(points) {
  /** @param {Point} own */
  const nearest = (own) =>
    Math.min(...points.filter((other) => other !== own).map(({ x, y }) => Math.hypot(x - own.x, y - own.y)));
  return points.map(nearest).sort((a, b) => a - b)[Math.floor(points.length / 4)];
}
