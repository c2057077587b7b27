// The draft on a vis-network canvas.
// A "point" is in pixels from the canvas's top left corner. A "position" is in the draft's coordinates.
import { Pen } from "../player/pen.js";
import { clamp, el, onResize, setText } from "../shared/dom.js";
import { FONT } from "../shared/palette.js";
import { required } from "../shared/required.js";
import { NetworkOverlay } from "./overlay.js";
import { edgeStyles, inWords, marksOf, nodeStyle, tagsAt } from "./picture.js";
import { vertexOf } from "./selections.js";

/** @import { NetworkEditor } from "./network-editor.js" */
/** @import { NetworkDraft, Point } from "../types/drafts.js" */
/** @import { EditorContext, Selected } from "../types/editor.js" */
/** @import { Vis } from "../types/libraries.js" */

const HIT_RADIUS = 20;
const MARGIN = { x: 70, y: 80 };
const PIXELS_PER_WEIGHT = 40;
// The distance between neighbours at which names and weights have room.
const SPACING = { least: 70, most: 190 };

export class Canvas {
  /** @type {NetworkDraft | undefined} */
  preview;
  /** @type {Point[] | undefined} */
  pendingEdge;
  /** @type {Vis} */
  network;
  /** @type {Record<"nodes" | "edges", Vis> | undefined} */
  sets;
  /** @type {NetworkOverlay | undefined} */
  overlay;
  /** @type {Point & { unit: number } | undefined} The position in the middle, and the size of one unit of the draft. */
  frame;

  /** @param {NetworkEditor} owner */
  constructor(owner) {
    this.owner = owner;
    /** @type {EditorContext} */
    this.context = owner.editor.context;
    /** @type {Record<"nodes" | "edges", string[]>} */
    this.styled = { nodes: [], edges: [] };
    this.surface = el("div.bw-surface", { "aria-hidden": "true" });
    this.description = el("p.bw-unseen");
    const invitation = ["Click anywhere to add a vertex", "Then drag from it to draw an edge."];
    this.invitation = el("p.bw-invitation", {}, el("b", {}, invitation[0]), invitation[1]);
    const attributes = { role: "group", tabindex: 0, "aria-label": "Canvas" };
    this.element = el("div.bw-board", attributes, this.invitation, this.surface, this.description);
    this.observer = onResize(this.surface, () => this.resize());
  }

  /** The draft to draw. While a vertex is dragged, that is a preview that is not in the history yet. */
  get draft() {
    return this.preview ?? this.owner.editor.draft;
  }

  /** The frame, for what can happen only once the canvas has been seen. */
  get fittedFrame() {
    return required(this.frame, "the canvas's frame");
  }

  focus() {
    this.element.focus({ preventScroll: true });
  }

  /** vis-network needs its container's size, so it starts when the canvas is first seen. */
  start() {
    const { vis, palette } = this.context;
    this.sets = { nodes: new vis.DataSet(), edges: new vis.DataSet() };
    const font = {
      face: FONT,
      size: 15,
      color: palette.surface.text,
      strokeWidth: 6,
      strokeColor: palette.surface.page,
    };
    this.network = new vis.Network(this.surface, this.sets, {
      physics: false,
      autoResize: false,
      layout: { improvedLayout: false },
      interaction: { dragNodes: false, dragView: false, selectable: false, zoomSpeed: 0.6 },
      edges: { smooth: false, font },
    });
    required(this.surface.firstElementChild, "vis-network's frame").removeAttribute("tabindex");
    this.network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => {
      ctx.save();
      this.paintLines(new Pen(ctx));
      ctx.restore();
    });
    this.overlay = new NetworkOverlay(this);
    this.network.on("zoom", () => this.owner.inspector.input && this.focus());
  }

  resize() {
    if (!this.network) this.start();
    this.network.setSize("100%", "100%");
    this.fit();
    this.network.redraw();
  }

  /** Spreads the vertices over the canvas, and shrinks them and their text only if they are many. */
  fit() {
    if (!this.network) return;
    const { vertices, scale } = this.draft;
    const [across, up] = [extent(vertices.map(({ x }) => x)), extent(vertices.map(({ y }) => y))];
    const room = [this.surface.clientWidth - 2 * MARGIN.x, this.surface.clientHeight - 2 * MARGIN.y];
    const [width, height] = room.map((length) => Math.max(50, length));
    const [longest, side] = [Math.max(across.size, up.size), Math.sqrt(vertices.length)];
    const filling = Math.min(width / across.size, height / up.size, (SPACING.most * side) / longest);
    const zoom = longest ? clamp((filling * longest) / side / SPACING.least, 0.3, 1) : 1;
    this.frame = { x: across.middle, y: up.middle, unit: longest ? filling / zoom : PIXELS_PER_WEIGHT * scale };
    this.render();
    this.network.moveTo({ position: { x: 0, y: 0 }, scale: zoom });
  }

  showsAll() {
    const { clientWidth: width, clientHeight: height } = this.surface;
    const points = this.network ? this.draft.vertices.map((vertex) => this.pointAt(vertex)) : [];
    return points.every(({ x, y }) => x > 0 && x < width && y > 0 && y < height);
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const [{ x, y }, scale] = [this.network.getViewPosition(), this.network.getScale()];
    this.network.moveTo({ position: { x: x - dx / scale, y: y - dy / scale } });
  }

  /**
   * The draft's y points up, and the canvas's down.
   * @param {Point} position
   */
  project({ x, y }) {
    const frame = this.fittedFrame;
    return { x: (x - frame.x) * frame.unit, y: (frame.y - y) * frame.unit };
  }

  /** @param {Point} position */
  pointAt(position) {
    return this.network.canvasToDOM(this.project(position));
  }

  /**
   * Converts a point to a position, rounded to about a pixel.
   * @param {Point} point
   */
  positionAt(point) {
    const { x, y } = this.network.DOMtoCanvas(point);
    const frame = this.fittedFrame;
    const digits = clamp(Math.round(Math.log10(frame.unit * this.network.getScale())), 0, 20);
    /** @param {number} value */
    const rounded = (value) => Number(value.toFixed(digits));
    return { x: rounded(frame.x + x / frame.unit), y: rounded(frame.y - y / frame.unit) };
  }

  /** @param {Selected} selection */
  pointOf(selection) {
    if (selection.kind === "edge") {
      return this.network.canvasToDOM(this.network.body.edges[selection.index].edgeType.getPoint(0.5));
    }
    const index = vertexOf(selection);
    const vertex = index === undefined ? undefined : this.draft.vertices[index];
    return vertex && this.pointAt(vertex);
  }

  /** @param {Point} point */
  distances(point) {
    return this.draft.vertices
      .map((vertex) => this.pointAt(vertex))
      .map(({ x, y }) => Math.hypot(x - point.x, y - point.y));
  }

  /**
   * Returns the vertex or edge at a point, as a selection.
   * @param {Point} point
   * @returns {Selected | undefined}
   */
  targetAt(point) {
    const distances = this.distances(point);
    const nearest = Math.min(...distances);
    if (nearest <= HIT_RADIUS * clamp(this.network.getScale(), 0.5, 3))
      return { kind: "vertex", index: distances.indexOf(nearest) };
    const index = this.network.getEdgeAt(point);
    return index === undefined ? undefined : { kind: "edge", index };
  }

  /** Returns a position in view for a vertex added without the mouse: clear of the others, and central. */
  freePosition() {
    const { clientWidth: width, clientHeight: height } = this.surface;
    const spiral = Array.from({ length: 200 }, (_, turn) => {
      const radius = 0.42 * Math.sqrt(turn / 200);
      return { x: width * (0.5 + radius * Math.cos(2.4 * turn)), y: height * (0.5 + radius * Math.sin(2.4 * turn)) };
    });
    const clearances = spiral.map((point) => Math.min(1.6 * SPACING.least, ...this.distances(point)));
    return this.positionAt(spiral[clearances.indexOf(Math.max(...clearances))]);
  }

  render() {
    const { draft, owner } = this;
    this.invitation.hidden = draft.vertices.length > 0;
    setText(this.description, inWords(draft, owner));
    if (!this.frame) return;
    const { palette } = this.context;
    const nodes = draft.vertices.map((vertex, id) => ({ id, ...this.project(vertex), ...nodeStyle(vertex, palette) }));
    const edges = edgeStyles(draft, owner, palette);
    const named = nodes.map(({ id, x, y }) => ({ id, x, y, label: draft.vertices[id].name }));
    this.restyle("nodes", nodes);
    this.restyle("edges", edges);
    required(this.overlay, "the canvas's overlay").show(named, edges, marksOf(draft, owner));
    this.network.body.emitter.emit("_requestRedraw");
  }

  /**
   * Passes only the changed styles to vis-network, whose updates are slow.
   * @param {"nodes" | "edges"} kind
   * @param {object[]} styles
   */
  restyle(kind, styles) {
    const [before, after] = [this.styled[kind], styles.map((style) => JSON.stringify(style))];
    this.styled[kind] = after;
    const dataSet = required(this.sets, "vis-network's data")[kind];
    dataSet.remove([...before.keys()].slice(after.length));
    dataSet.update(styles.filter((_, id) => after[id] !== before[id]));
  }

  /**
   * Paints the edge that is being drawn, and the active facility's links.
   * @param {Pen} pen Draws in vis-network's coordinates.
   */
  paintLines(pen) {
    const { draft, network, owner, pendingEdge } = this;
    const { palette } = this.context;
    /** @param {Point[]} points @param {string} colour @param {number} width */
    const dashed = (points, colour, width) => pen.lines([points], colour, width, { dashes: [7, 7], cap: "round" });
    if (pendingEdge) {
      const ends = pendingEdge.map((point) => network.DOMtoCanvas(point));
      dashed(ends, palette.colour("chosen"), 3);
    }
    if (owner.tool !== "link") return;
    const chip = required(owner.facilityBar, "the facilities' bar").anchor();
    const box = this.surface.getBoundingClientRect();
    const source = network.DOMtoCanvas({ x: chip.x + chip.width / 2 - box.x, y: chip.bottom - box.y });
    for (const [index, vertex] of draft.vertices.entries()) {
      if (tagsAt(draft, index, owner).length) dashed([source, this.project(vertex)], palette.tint("chosen", 0.5), 1.5);
    }
  }

  destroy() {
    this.observer.disconnect();
    this.network?.destroy();
  }
}

/** @param {number[]} values */
function extent(values) {
  const [least, most] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 0];
  return { middle: (least + most) / 2, size: most - least };
}
