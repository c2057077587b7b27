// The vertices and edges themselves. vis-network draws those of a small network. Its time grows with all that it
// holds, in view or not, so a large network is drawn straight on its canvas, over a background that is kept as pixels.
import { groupBy } from "../shared/lists.js";
import { isBar, isQuiet } from "./network-model.js";
import { LEAST_OUTLINED } from "./network-sheet.js";
import { CachedDrawing, Pen } from "./pen.js";

/** @import { Sheet } from "./network-sheet.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Vis } from "../types/libraries.js" */
/** @import { MarkedEdge } from "../types/network.js" */
/** @import { NetworkEdge } from "../types/run.js" */

const MAX_DOTS = 300;

/**
 * A vertex as options for vis-network, whose lengths grow with its scale.
 * @param {Sheet} sheet
 * @param {number} id
 */
function visNode(sheet, id) {
  const { radius, border, background, borderWidth } = sheet.vertexLook(id);
  return { id, size: radius / sheet.shot.scale, borderWidth, color: { border, background } };
}

/**
 * @param {Sheet} sheet
 * @param {NetworkEdge} edge
 */
function visEdge(sheet, edge) {
  const { id, from, to } = edge;
  const { model, shot, unit } = sheet;
  const mark = model.edgeMark(id);
  const { role = "plain" } = mark;
  const { colour, width, dashes } = sheet.edgeLook(role);
  const isPale = role === "plain" && model.givesWay(edge);
  /** @param {number} end */
  const head = (end) => ({ enabled: mark.toward === end, scaleFactor: (0.6 * unit) / shot.scale });
  return {
    id,
    from,
    to,
    hidden: isBar(mark) || (!model.showsBackdrop && isQuiet(mark)),
    width: width / shot.scale,
    dashes: dashes?.map((length) => length / shot.scale) ?? false,
    color: { color: isPale ? sheet.palette.tint(role, 0.5) : colour, inherit: false },
    arrows: { from: head(from), to: head(to) },
  };
}

export class VisLayer {
  /** @type {Map<object, string>} */
  styled = new Map();

  /** @param {Vis} network */
  constructor(network) {
    this.network = network;
  }

  /**
   * Styles go straight to vis-network's own objects: through its data sets a step costs three times as much.
   * @param {Pen} _pen
   * @param {Sheet} sheet
   */
  draw(_pen, sheet) {
    const { nodes, edges } = this.network.body;
    for (const { id } of sheet.model.spec.nodes) this.restyle(nodes[id], visNode(sheet, id));
    for (const edge of sheet.model.spec.edges) this.restyle(edges[edge.id], visEdge(sheet, edge));
  }

  /**
   * @param {Vis} item
   * @param {object} style
   */
  restyle(item, style) {
    const text = JSON.stringify(style);
    if (this.styled.get(item) === text) return;
    this.styled.set(item, text);
    item.setOptions(style);
    // A vertex works out its size when it is drawn, which is too late for the arrows that end at it.
    item.resize?.(this.network.canvas.getContext());
  }
}

export class CanvasLayer {
  background = new CachedDrawing();

  /**
   * @param {Pen} pen
   * @param {Sheet} sheet
   */
  draw(pen, sheet) {
    const { model } = sheet;
    if (model.showsBackdrop) {
      const key = `${sheet.key} ${model.backdropVersion}`;
      const pixels = this.background.get(key, sheet, (cachePen) => drawBackdrop(cachePen, sheet));
      pen.ctx.drawImage(pixels, 0, 0, sheet.width, sheet.height);
    }
    const lined = sheet.marked.filter(({ mark }) => !isBar(mark));
    for (const [role, edges] of groupBy(lined, ({ mark }) => mark.role ?? "plain")) {
      const { colour, width, dashes } = sheet.edgeLook(role);
      const lines = edges.map(({ edge }) => sheet.trace(edge));
      pen.lines(lines, colour, width, { dashes, cap: dashes ? "round" : "butt" });
      if (role === "chosen" && sheet.chosenRecede) continue;
      const heads = edges
        .map((marked) => arrowhead(sheet, marked, 3 + 1.6 * width))
        .filter((head) => head !== undefined);
      pen.lines(heads, colour, Math.max(1.5, 0.7 * width));
    }
    // Where there are so many that the edges alone show the network, plain vertices are left out.
    const showsPlain =
      sheet.vertices.length <= MAX_DOTS || !model.showsBackdrop || model.spec.dense || model.spec.beside;
    const quiet = sheet.vertices.filter((vertex) => isQuiet(model.vertexMark(vertex)));
    const marked = sheet.vertices.filter((vertex) => !isQuiet(model.vertexMark(vertex)));
    for (const vertex of quiet) {
      const standsOut = model.vertexMarks.has(vertex) || (model.isTerminal(vertex) && model.hasFewTerminals);
      if (showsPlain || standsOut || !model.incident[vertex].length) drawVertex(pen, sheet, vertex);
    }
    for (const vertex of marked) drawVertex(pen, sheet, vertex);
  }
}

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 */
function drawBackdrop(pen, sheet) {
  const { model, palette } = sheet;
  const roles = groupBy(sheet.backdrop, ({ id }) => {
    const { role } = model.edgeMark(id);
    return role === "faded" || role === "forbidden" ? role : "plain";
  });
  /** @param {"plain" | "faded"} role */
  const lines = (role) => (roles.get(role) ?? []).map((edge) => sheet.trace(edge));
  pen.lines(lines("faded"), palette.tint("plain", 0.18), 1);
  pen.lines(lines("plain"), palette.tint("plain", model.spec.dense ? 0.45 : 0.5), 1);
}

/**
 * @param {Pen} pen
 * @param {Sheet} sheet
 * @param {number} vertex
 */
function drawVertex(pen, sheet, vertex) {
  const { radius, square, border, background, borderWidth } = sheet.vertexLook(vertex);
  const outlined = { fill: background, outline: border, width: borderWidth, square };
  pen.spot(sheet.points[vertex], radius, radius < LEAST_OUTLINED ? { fill: border, square } : outlined);
}

/**
 * Returns nothing for an edge that has no direction, or no room to show it.
 * @param {Sheet} sheet
 * @param {MarkedEdge} marked
 * @param {number} size
 * @returns {Point[] | undefined}
 */
function arrowhead(sheet, { edge, mark: { toward } }, size) {
  if (toward !== edge.from && toward !== edge.to) return undefined;
  const [length, hidden] = [sheet.length(edge), sheet.radius(toward) + 3];
  if (length < 2 * hidden + 1.5 * size) return undefined;
  /** @param {number} gap */
  const before = (gap) => sheet.along(edge, toward === edge.to ? 1 - gap / length : gap / length);
  return Pen.barbs(before(hidden + size), before(hidden), size);
}
