// A network on a vis-network canvas: it styles vertices and edges by role, and keeps the user's zoom.
import { button, clamp, el, onResize, setText } from "../shared/dom.js";
import { FONT } from "../shared/palette.js";
import { navigateByKeys } from "./keys.js";
import { arrange } from "./network-fit.js";
import { NetworkOverlay } from "./network-overlay.js";
import { changedKeys } from "./timeline.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { Vis } from "../types/libraries.js" */
/** @import { Frame, TargetEntry, ViewContext } from "../types/player.js" */
/** @import { Marks, NetworkEdge, NetworkNode, NetworkSpec, Role } from "../types/run.js" */

const MAX_LABELLED_EDGES = 48;

export class NetworkView {
  /** @type {Vis} */
  network;
  /** @type {string} */
  size;

  /**
   * @param {NetworkSpec} spec
   * @param {ViewContext} context
   */
  constructor(spec, context) {
    this.spec = spec;
    this.context = context;
    /** @type {Marks} */
    this.marks = new Map();
    this.scale = 1;
    this.edges = new Map(spec.edges.map((edge) => [edge.id, edge]));
    this.canvas = el("div.bw-canvas", { "aria-hidden": "true" });
    this.description = el("p.bw-unseen");
    const omitted = spec.omitted && !spec.sparse && el("p.bw-omitted", {}, spec.omitted);
    const attributes = { role: "group", tabindex: 0, "aria-label": spec.title };
    this.element = el("div.bw-network", attributes, this.canvas, this.description, omitted);
    this.actions = [button("fit", "Fit the picture", () => this.fit())];
    navigateByKeys(this.element, this);
    this.observer = onResize(this.canvas, () => this.resize());
  }

  /**
   * What can be clicked or named, as [key, { name, alias, listed }].
   * @returns {TargetEntry[]}
   */
  targets() {
    const { name, nodes, edges } = this.spec;
    /** @param {NetworkEdge} edge @returns {TargetEntry} */
    const edgeTarget = ({ id, from, to }) => {
      const [u, v] = [nodes[from].label, nodes[to].label];
      return [`${name}/e${id}`, { name: `${u}–${v}`, alias: `${v}–${u}`, listed: this.spec.slot === "main" }];
    };
    /** @param {NetworkNode} node @returns {TargetEntry} */
    const vertexTarget = ({ id, label }) => [`${name}/v${id}`, { name: label, listed: this.spec.slot === "main" }];
    return [...nodes.map(vertexTarget), ...edges.map(edgeTarget)];
  }

  /** vis-network needs its container's size, so it starts when the view is first seen. */
  start() {
    const { vis, palette, pick, locked } = this.context;
    // The overlay draws the names, so vis-network is given none.
    this.nodeData = new vis.DataSet(
      this.spec.nodes.map((node) => ({
        ...node,
        ...this.nodeStyle(node.id),
        label: /** @type {undefined} */ (undefined),
      })),
    );
    this.edgeData = new vis.DataSet(this.spec.edges.map((edge) => this.edgeStyle(edge.id)).filter(Boolean));
    this.network = new vis.Network(
      this.canvas,
      { nodes: this.nodeData, edges: this.edgeData },
      {
        ...this.spec.options,
        interaction: { dragNodes: false, selectable: false, zoomView: !locked, dragView: !locked, zoomSpeed: 0.6 },
        edges: { smooth: false, font: { face: FONT, size: 14, strokeWidth: 5, strokeColor: palette.surface.page } },
      },
    );
    this.canvas.firstElementChild.removeAttribute("tabindex");
    this.overlay = new NetworkOverlay(this);
    this.network.on("click", (/** @type {Vis} */ { pointer }) => {
      const key = this.keyAt(pointer.DOM);
      if (key) pick(`${this.spec.name}/${key}`);
    });
    for (const gesture of ["zoom", "dragEnd"]) this.network.on(gesture, () => (this.moved = true));
  }

  /** @param {Point} point */
  keyAt(point) {
    const [vertex, edge] = [this.network.getNodeAt(point), this.network.getEdgeAt(point)];
    if (vertex !== undefined) return `v${vertex}`;
    return edge === undefined ? undefined : `e${edge}`;
  }

  resize() {
    if (!this.network) this.start();
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (this.size === `${width} ${height}`) return;
    this.size = `${width} ${height}`;
    const { nodes, beside } = this.spec;
    const largest = (1.1 * parseFloat(getComputedStyle(this.element).fontSize)) / 14;
    const { scale, points } = arrange(nodes, { width, height, largest, beside });
    this.scale = scale;
    this.halfWidth = width / scale / 2;
    this.nodeData.update(points.map((point) => ({ ...point, ...this.nodeStyle(point.id) })));
    this.restyle([...this.marks.keys()]);
    this.overlay.placeLabels();
    this.network.setSize("100%", "100%");
    if (!this.moved) this.fit();
    this.network.redraw();
  }

  fit() {
    this.moved = false;
    this.network.moveTo({ position: { x: 0, y: 0 }, scale: this.scale });
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const [{ x, y }, stride] = [this.network.getViewPosition(), 60 / this.network.getScale()];
    this.moved = true;
    this.network.moveTo({ position: { x: x + dx * stride, y: y + dy * stride } });
  }

  /** @param {number} factor */
  zoom(factor) {
    this.moved = true;
    this.network.moveTo({ scale: this.network.getScale() * factor });
  }

  /** How much to enlarge marked vertices and edges, so that they stay visible in a picture that has shrunk. */
  get emphasis() {
    return this.spec.beside ? 1 : clamp(0.55 / this.scale, 1, 5);
  }

  /** @param {number} id */
  nodeStyle(id) {
    const { palette } = this.context;
    const role = this.marks.get(`v${id}`)?.role ?? "plain";
    const unmarked = role === "plain" || role === "faded";
    const terminal = this.spec.nodes[id].shape === "square";
    const plain = terminal ? palette.surface.text : palette.tint("plain", this.emphasis > 1.5 ? 0.4 : 1);
    const border = role === "plain" ? plain : palette.colour(role);
    const background = palette.tint(role, unmarked ? 0.25 * Number(terminal) : 0.25);
    const size = (this.spec.beside ? 8 : 10) + (unmarked ? 0 : 2 * this.emphasis ** 1.5);
    return { id, size, borderWidth: unmarked ? 2 : 3, color: { border, background } };
  }

  /**
   * Returns nothing for an edge that is not to be seen.
   * @param {number} id
   */
  edgeStyle(id) {
    const edge = this.edges.get(id);
    const { role = "plain", label, toward, fill } = this.marks.get(`e${id}`) ?? {};
    const unmarked = role === "plain" || role === "faded";
    if (!edge || ((this.spec.sparse || edge.extra) && unmarked && !fill)) return undefined;
    const { palette } = this.context;
    const { width, dashes } = palette.look(role);
    const crowded = this.edges.size > MAX_LABELLED_EDGES;
    const weight = this.spec.weights && (!crowded || role === "current") ? edge.label : "";
    const text = crowded && unmarked ? "" : (label ?? weight);
    const unmarkedColour = role === "plain" ? palette.surface.muted : palette.colour("plain");
    /** @param {"from" | "to"} end */
    const head = (end) => ({ enabled: toward === edge[end], scaleFactor: 0.6 });
    return {
      ...edge,
      // vis-network keeps the old label when given an empty one.
      label: text || " ",
      width: width * (this.spec.beside ? 0.6 : 1) * (unmarked ? 1 : this.emphasis),
      dashes: dashes?.map((length) => length * this.emphasis) ?? false,
      color: { color: palette.colour(role), opacity: crowded && role === "plain" ? 0.6 : 1, inherit: false },
      font: {
        color: unmarked ? unmarkedColour : palette.surface.text,
        background: text && dashes ? palette.surface.page : "none",
      },
      arrows: { from: head("from"), to: head("to") },
    };
  }

  /** @param {Frame} frame */
  render({ marks }) {
    const changed = changedKeys(this.marks, marks);
    this.marks = marks;
    setText(this.description, this.describe());
    if (this.network) this.restyle(changed);
  }

  /**
   * Styles go straight to vis-network's own objects: through its data sets a step costs three times as much.
   * @param {string[]} keys
   */
  restyle(keys) {
    const { body } = this.network;
    /** @param {string} prefix */
    const ids = (prefix) => keys.filter((key) => key[0] === prefix).map((key) => Number(key.slice(1)));
    for (const id of ids("v")) body.nodes[id].setOptions(this.nodeStyle(id));
    const appearing = [];
    const vanishing = [];
    for (const id of ids("e")) {
      const style = this.edgeStyle(id);
      if (style && body.edges[id]) body.edges[id].setOptions(style);
      else if (style) appearing.push(style);
      else if (body.edges[id]) vanishing.push(id);
    }
    this.edgeData.add(appearing);
    this.edgeData.remove(vanishing);
    // Draw edges in index order, so that which lies on top does not depend on the steps that were visited.
    body.edgeIndices.sort((/** @type {number} */ a, /** @type {number} */ b) => a - b);
    body.emitter.emit("_requestRedraw");
  }

  /** The picture in words, for a screen reader. */
  describe() {
    const { nodes, legend } = this.spec;
    /** @param {Role} role @param {string[]} symbols */
    const meaning = (role, symbols) =>
      legend.find((entry) => entry[1] === role && symbols.includes(entry[0]))?.[2] ?? role;
    const parts = [];
    for (const [key, { role = "plain", pins = [], note, label }] of this.marks) {
      const edge = key[0] === "e" && this.edges.get(Number(key.slice(1)));
      if (key[0] !== "v" && !edge) continue;
      const name = edge ? `${nodes[edge.from].label}–${nodes[edge.to].label}` : nodes[Number(key.slice(1))].label;
      const facts = [role !== "plain" && meaning(role, edge ? ["edge"] : ["vertex", "terminal"]), ...pins, note, label];
      if (facts.some(Boolean)) parts.push(`${name}: ${facts.filter(Boolean).join(", ")}.`);
    }
    return parts.sort().slice(0, 80).join(" ");
  }

  /** @param {number} sharpness */
  picture(sharpness) {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const image = el("canvas", { width: width * sharpness, height: height * sharpness });
    image.getContext("2d").drawImage(this.canvas.querySelector("canvas"), 0, 0, image.width, image.height);
    return { image, width, height };
  }

  destroy() {
    this.observer.disconnect();
    this.network?.destroy();
  }
}
