// Spreads a network over its canvas instead of scaling the picture, so that text keeps a readable size.
import { clamp } from "../shared/dom.js";
import { groupBy } from "../shared/lists.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { NetworkNode } from "../types/run.js" */

const MAX_STRETCH = 1.7;
const MIN_SCALE = 0.01;
// At full size: the area that a vertex and its labels need, the height of a row, and the gap to a neighbour.
const [VERTEX_AREA, ROW, GAP] = [7000, 27, 44];
const LETTER = 7.5;
const MAX_SAMPLED = 200;

/**
 * Returns the scale that shows the whole, no more than `largest`, each vertex's place at scale 1, and the factors
 * that took it there. At scale 1, neighbours have room for their labels.
 * @param {NetworkNode[]} nodes
 * @param {{ width: number, height: number, largest: number, beside?: boolean, proportional?: boolean }} canvas
 */
export function arrange(nodes, { width, height, largest, beside, proportional }) {
  /** @param {(node: NetworkNode) => number} measure */
  const greatest = (measure) => nodes.reduce((most, node) => Math.max(most, measure(node)), 1e-9);
  const extent = [greatest(({ x }) => Math.abs(x)), greatest(({ y }) => Math.abs(y))];
  const nameRoom = Math.min(0.34 * width, Math.max(190, 70 + LETTER * greatest(({ label }) => label.length)));
  /** @param {number} wanted */
  const at = (wanted) => {
    const scale = clamp(wanted, MIN_SCALE, largest);
    const margin = beside
      ? [nameRoom, Math.max(9, 20 * scale)]
      : [64, 49].map((pixels) => pixels * Math.max(0.45, scale));
    const spread = [width, height].map((side, axis) => Math.max(20, side / 2 - margin[axis]) / scale / extent[axis]);
    const most = beside ? 1e5 : (proportional ? 1 : MAX_STRETCH) * Math.min(...spread, 1e5);
    const [x, y] = spread.map((factor) => Math.min(factor, most));
    return { scale, factors: { x, y }, points: nodes.map((node) => ({ x: node.x * x, y: node.y * y })) };
  };
  if (beside) {
    const rows = Math.max(...[...groupBy(nodes, (node) => node.x).values()].map((column) => column.length));
    return at(height / (ROW * (rows + 0.5)));
  }
  const even = at(Math.sqrt((width * height) / (nodes.length * VERTEX_AREA)));
  // On a real map the vertices cluster, and the cluster decides how large they can be.
  const crowding = typicalGap(even.points) / GAP;
  return crowding < 1 ? at(even.scale * Math.max(0.4, crowding)) : even;
}

/**
 * The distance within which a quarter of the vertices have a neighbour.
 * @param {Point[]} points
 */
function typicalGap(points) {
  const sample = points.filter((_, index) => index % Math.ceil(points.length / MAX_SAMPLED) === 0);
  /** @param {Point} from */
  const nearest = (from) =>
    // A distance of 0 is the point itself, or one in the same place, and does not count.
    points.reduce((least, { x, y }) => Math.min(least, (x - from.x) ** 2 + (y - from.y) ** 2 || Infinity), Infinity);
  return Math.sqrt(sample.map(nearest).sort((a, b) => a - b)[Math.floor(sample.length / 4)]);
}
