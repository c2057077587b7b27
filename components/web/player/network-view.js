// A network on a vis-network canvas. It joins the camera, the layers, the labels and the ways to look things up.
import { button, clamp, context2d, el, onResize, setText } from "../shared/dom.js";
import { FONT } from "../shared/palette.js";
import { required } from "../shared/required.js";
import { elementPicture } from "./element-picture.js";
import { navigateByKeys } from "./keys.js";
import { Bands } from "./network-bands.js";
import { drawBars, segmentAt } from "./network-bars.js";
import { Camera } from "./network-camera.js";
import { captionOf } from "./network-caption.js";
import { arrange } from "./network-fit.js";
import { Footer } from "./network-footer.js";
import { Labels } from "./network-labels.js";
import { CanvasLayer, VisLayer } from "./network-layers.js";
import { NetworkModel } from "./network-model.js";
import { Motion } from "./network-motion.js";
import { drawAbove, drawMap } from "./network-overlay.js";
import { Overview } from "./network-overview.js";
import { drawReaches } from "./network-reaches.js";
import { VertexSearch } from "./network-search.js";
import { Sheet } from "./network-sheet.js";
import { READABLE_SCALE, Shots, subjectOf } from "./network-shots.js";
import { Sums } from "./network-sums.js";
import { Turning, oriented } from "./network-turning.js";
import { CachedDrawing, Pen } from "./pen.js";
import { Spotlight } from "./spotlight.js";
import { Timeline } from "./timeline.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { Vis } from "../types/libraries.js" */
/** @import { Layout, PlacedLabel, Segment, Shot, Size } from "../types/network.js" */
/** @import { Frame, TargetEntry, ViewContext } from "../types/player.js" */
/** @import { NetworkEdge, NetworkNode, NetworkSpec } from "../types/run.js" */

const MAX_UNFOLLOWED_VERTICES = 40;
// No text on the canvas is smaller than the inherited type by more pixels than this.
const MAX_SHRINKING = 4;
const REDUCED_MOTION = matchMedia("(prefers-reduced-motion: reduce)");

export class NetworkView {
  /** @type {Vis} */
  network;
  /** @type {Vis} */
  nodeData;
  /** @type {VisLayer | CanvasLayer | undefined} */
  layer;
  /** @type {Camera | undefined} */
  #camera;
  /** @type {Layout | undefined} */
  #layout;
  /** @type {Sheet | undefined} The latest drawing. */
  sheet;
  /** @type {PlacedLabel[]} */
  labels = [];
  /** @type {number | undefined} */
  found;
  /** @type {Point | undefined} */
  pointer;
  /** @type {Segment[]} */
  segments = [];
  bands = new Bands();
  map = new CachedDrawing();
  motion = new Motion();
  /** The animation frame that draws the motion's next picture. */
  request = 0;

  /**
   * @param {NetworkSpec} spec
   * @param {ViewContext} context
   */
  constructor(spec, context) {
    this.spec = spec;
    this.context = context;
    this.model = new NetworkModel(spec);
    this.spotlight = context.spotlight ?? new Spotlight();
    this.spotlight.listen(() => this.network && this.redraw());
    this.sums = new Sums(context.palette, this.spotlight);
    /** @type {Footer} */
    this.footer = new Footer(context.palette, spec.trials?.length ?? 0, (rank) => this.showTrial(rank));
    /** @type {Turning | undefined} */
    this.turning = spec.turnable && !context.locked ? new Turning(() => this.turn()) : undefined;
    this.canvas = el("div.bw-canvas", {
      "aria-hidden": "true",
      onpointermove: (/** @type {PointerEvent} */ { offsetX: x, offsetY: y, buttons }) =>
        this.hover(buttons ? undefined : { x, y }),
      // A finger leaves as soon as it has tapped, and what it tapped should stay explained.
      onpointerleave: (/** @type {PointerEvent} */ event) => event.pointerType !== "touch" && this.hover(undefined),
    });
    this.description = el("p.bw-unseen");
    this.caption =
      (spec.captioned || (!this.model.small && !spec.beside)) && !context.locked && el("p.bw-picture-caption");
    this.tooltip = el("div.bw-tooltip", { hidden: "" });
    /** @type {VertexSearch} */
    this.search = new VertexSearch(spec.nodes, (vertex) => this.find(vertex));
    const attributes = { role: "group", tabindex: 0, "aria-label": spec.title };
    const below = [this.sums.element, this.footer.element, this.caption];
    const parts = [this.canvas, this.description, ...below, this.search.element, this.turning?.element, this.tooltip];
    /** @type {HTMLElement} */
    this.element = el("div.bw-network", attributes, parts);
    this.element.classList.toggle("bw-captioned", Boolean(this.caption));
    this.element.classList.toggle("bw-wordy", Boolean(spec.captioned));
    this.followButton = button("follow", "Follow the step", () => this.toggleFollowing());
    this.followButton.hidden = true;
    this.followButton.classList.add("bw-essential");
    this.actions = [this.search.button, this.followButton, button("fit", "Fit the picture", () => this.fit())];
    if (this.turning) this.actions.unshift(this.turning.button);
    navigateByKeys(this.element, this);
    this.observer = onResize(this.canvas, () => this.resize());
  }

  /** The camera and the layout exist once the view has been seen. */
  get camera() {
    return required(this.#camera, "the network's camera");
  }

  get layout() {
    return required(this.#layout, "the network's layout");
  }

  get drawnSheet() {
    return required(this.sheet, "the network's drawing");
  }

  /**
   * What can be clicked or named, as [key, { name, alias, listed }].
   * @returns {TargetEntry[]}
   */
  targets() {
    const { name, nodes, edges, slot } = this.spec;
    const listed = slot === "main";
    /** @param {NetworkEdge} edge @returns {TargetEntry} */
    const edgeTarget = ({ id, from, to }) => {
      const [u, v] = [nodes[from].label, nodes[to].label];
      return [`${name}/e${id}`, { name: `${u}–${v}`, alias: `${v}–${u}`, listed }];
    };
    /** @param {NetworkNode} node @returns {TargetEntry} */
    const vertexTarget = ({ id, label }) => [`${name}/v${id}`, { name: label, listed }];
    return [...nodes.map(vertexTarget), ...edges.map(edgeTarget)];
  }

  /** vis-network needs its container's size, so it starts when the view is first seen. */
  start() {
    const { vis, locked } = this.context;
    /** @param {{ label?: string }[]} items The labels are placed here, so vis-network is given none. */
    const dataSet = (items) => new vis.DataSet(this.model.small ? items.map(({ label, ...item }) => item) : []);
    this.nodeData = dataSet(this.spec.nodes);
    this.network = new vis.Network(
      this.canvas,
      { nodes: this.nodeData, edges: dataSet(this.spec.edges) },
      {
        ...this.spec.options,
        interaction: { dragNodes: false, selectable: false, zoomView: !locked, dragView: !locked, zoomSpeed: 0.6 },
        edges: { smooth: false },
      },
    );
    required(this.canvas.firstElementChild, "vis-network's frame").removeAttribute("tabindex");
    this.layer = this.model.small ? new VisLayer(this.network) : new CanvasLayer();
    this.#camera = new Camera(this.network, () => this.showFollowing());
    /** @param {(pen: Pen) => void} draw @returns {(ctx: CanvasRenderingContext2D) => void} */
    const withPen = (draw) => (ctx) => this.#layout && Pen.on(ctx, this.#layout.size.width, draw);
    this.network.on(
      "beforeDrawing",
      withPen((pen) => this.drawNetwork(pen)),
    );
    this.network.on(
      "afterDrawing",
      withPen((pen) => this.drawAnnotations(pen)),
    );
    this.network.on("click", (/** @type {Vis} */ { pointer }) => this.click(pointer.DOM));
  }

  resize() {
    if (!this.network) this.start();
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const previous = this.#layout;
    if (previous?.size.width === width && previous.size.height === height) return;
    const previousShot = this.camera.shot;
    this.spread({ width, height });
    this.footer.resize();
    const { factors, whole } = this.layout;
    this.network.setSize("100%", "100%");
    if (this.camera.following || !previous) this.camera.cut(this.shotOfStep());
    else {
      // The same part of the network stays in the middle, and a view of the whole stays one.
      const x = (previousShot.x * factors.x) / previous.factors.x;
      const y = (previousShot.y * factors.y) / previous.factors.y;
      const showedWhole = this.camera.target?.scale === previousShot.scale && !x && !y;
      this.camera.cut(showedWhole ? whole : { ...previousShot, x, y });
    }
    this.showFollowing();
    this.network.redraw();
  }

  turn() {
    this.spread(this.layout.size);
    this.fit();
    this.network.redraw();
  }

  /** @param {Size} size */
  spread(size) {
    this.#layout = this.layOut(size);
    if (this.model.small) this.nodeData.update(this.layout.points.map((point, id) => ({ id, ...point })));
  }

  /**
   * @param {Size} size
   * @returns {Layout}
   */
  layOut(size) {
    const { name, beside, proportional } = this.spec;
    const nodes = this.turning ? oriented(this.spec.nodes, this.turning.orientation) : this.spec.nodes;
    const fontSize = parseFloat(getComputedStyle(this.element).fontSize);
    const largest = (1.1 * fontSize) / 14;
    const leastText = fontSize - MAX_SHRINKING;
    const { scale, points, factors } = arrange(nodes, { ...size, largest, beside, proportional });
    const whole = { x: 0, y: 0, scale };
    const tooLarge = nodes.length > MAX_UNFOLLOWED_VERTICES && !beside && scale < 0.6 * READABLE_SCALE;
    const shots = tooLarge
      ? new Shots((step) => subjectOf(step, name, this.model.edges), points, whole, size)
      : undefined;
    return { size, largest, leastText, points, factors, whole, overview: new Overview(points, size), shots };
  }

  /** @param {Frame} frame */
  render(frame) {
    const steps = frame.index - (this.model.frame?.index ?? frame.index);
    const changes = this.model.show(frame);
    if (steps) this.motion.start(REDUCED_MOTION.matches ? [] : changes, steps, performance.now());
    setText(this.description, this.model.describe());
    this.element.classList.toggle("bw-summed", this.sums.needsRoom(frame.steps, this.spec.name));
    this.sums.render(this.model.others);
    const isFooted = !this.context.locked && this.footer.needsRoom(frame.steps, this.spec.name);
    this.element.classList.toggle("bw-footed", isFooted);
    this.footer.render(this.model.others);
    if (!this.network) return;
    if (this.camera.following) this.camera.glide(this.shotOfStep());
    this.redraw();
  }

  /**
   * Shows a candidate's picture in place of the step's, until the player draws a step again.
   * @param {number} rank
   */
  showTrial(rank) {
    const { step } = required(this.model.frame, "the network's frame");
    const marks = required(this.spec.trials, "the network's trials")[rank];
    const timeline = new Timeline([{ ...step, keep: {}, flash: { [this.spec.name]: marks } }]);
    timeline.seek(0);
    this.model.show(timeline.frame(this.spec.name));
    setText(this.description, this.model.describe());
    this.footer.render(this.model.others);
    this.redraw();
  }

  redraw() {
    this.network.body.emitter.emit("_requestRedraw");
  }

  /** @param {Pen} pen */
  drawNetwork(pen) {
    const { size, points, largest, leastText, factors } = this.layout;
    const { outlines } = this.spec;
    const sheet = new Sheet(this.model, this.context.palette, points, this.camera.shot, size, largest, leastText);
    this.sheet = sheet;
    this.motion.advance(performance.now());
    cancelAnimationFrame(this.request);
    if (this.motion.moving) this.request = requestAnimationFrame(() => this.network.redraw());
    this.bands.draw(pen, sheet, this.motion, this.spotlight.series);
    if (outlines) {
      const pixels = this.map.get(sheet.key, size, (cachePen) => drawMap(cachePen, sheet, outlines, factors));
      pen.ctx.drawImage(pixels, 0, 0, size.width, size.height);
    }
    const lit = this.spotlight.series;
    this.segments = [...drawReaches(pen, sheet, lit), ...drawBars(pen, sheet, this.motion, lit)];
    this.bands.drawFences(pen, sheet, lit);
    required(this.layer, "the network's layer").draw(pen, sheet);
  }

  /** @param {Pen} pen */
  drawAnnotations(pen) {
    const { drawnSheet: sheet, found } = this;
    drawAbove(pen, sheet, this.motion);
    if (found !== undefined) {
      pen.spot(sheet.points[found], sheet.radius(found) + 5, { outline: sheet.palette.surface.text, width: 2.5 });
    }
    const labels = new Labels(pen, sheet, this.motion, this.showsOverview ? [this.layout.overview.box] : []);
    if (this.spec.credit) labels.footnote(this.spec.credit);
    this.labels = labels.draw(this.bands.shown, found);
    if (this.showsOverview) this.layout.overview.draw(pen, sheet);
    if (this.caption) {
      setText(this.caption, captionOf(sheet));
      this.caption.title = this.caption.textContent;
    }
    this.showTooltip();
  }

  get showsOverview() {
    return this.drawnSheet.vertices.length < this.layout.points.length;
  }

  shotOfStep() {
    const { frame } = this.model;
    const { shots, whole } = this.layout;
    return shots && frame ? shots.at(frame.steps, frame.index) : whole;
  }

  get canFollow() {
    const { frame } = this.model;
    return Boolean(this.layout.shots && frame && frame.steps.length > 1);
  }

  showFollowing() {
    this.followButton.hidden = !this.canFollow;
    this.followButton.setAttribute("aria-pressed", String(this.camera.following));
  }

  toggleFollowing() {
    if (this.camera.following) return this.camera.takeOver();
    this.camera.following = true;
    this.camera.glide(this.shotOfStep());
    this.showFollowing();
  }

  /** @param {Shot} shot */
  look(shot) {
    this.camera.takeOver();
    this.camera.cut(shot);
  }

  /** The whole stays in view, until the user asks to follow the steps again. */
  fit() {
    this.look(this.layout.whole);
    this.camera.following = !this.canFollow;
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const { x, y, scale } = this.camera.shot;
    this.look({ x: x + (60 * dx) / scale, y: y + (60 * dy) / scale, scale });
  }

  /** @param {number} factor */
  zoom(factor) {
    const { shot } = this.camera;
    this.look({ ...shot, scale: shot.scale * factor });
  }

  /**
   * Rings a vertex, and moves to it unless it can be read where it is.
   * @param {number | undefined} vertex
   */
  find(vertex) {
    this.found = vertex;
    this.redraw();
    if (vertex === undefined) return;
    if (this.model.small && this.drawnSheet.contains(this.drawnSheet.points[vertex])) return;
    this.camera.takeOver();
    this.camera.glide({ ...this.layout.points[vertex], scale: Math.max(this.camera.shot.scale, READABLE_SCALE) });
  }

  /** @param {Point} point */
  click(point) {
    const place = this.showsOverview && this.layout.overview.placeAt(point);
    if (place) return this.look({ ...this.camera.shot, ...place });
    const key = this.drawnSheet.keyAt(point);
    this.hover(point);
    if (key) this.context.pick(`${this.spec.name}/${key}`);
  }

  /** @param {Point | undefined} point */
  hover(point) {
    this.pointer = point;
    if (!this.sheet) return;
    this.showTooltip();
    const segment = point && segmentAt(this.segments, point);
    this.spotlight.point(point && (segment?.series ?? this.bands.seriesAt(this.sheet, point)));
  }

  showTooltip() {
    const { pointer, tooltip } = this;
    const { size } = this.layout;
    const covered = pointer && this.showsOverview && this.layout.overview.placeAt(pointer);
    const key = pointer && !covered && !this.context.locked && this.drawnSheet.keyAt(pointer);
    tooltip.hidden = !key;
    if (!key) return;
    const { name, facts } = this.model.details(key);
    const symbols = this.context.explain?.(facts.join("\n")) ?? [];
    tooltip.replaceChildren(
      el("b", {}, name),
      ...[...new Set(facts)].map((fact) => el("span", {}, fact)),
      ...symbols.map((line) => el("span.bw-muted", {}, line)),
    );
    const below = pointer.y + 16 + tooltip.offsetHeight <= size.height;
    tooltip.style.left = `${clamp(pointer.x + 12, 0, size.width - tooltip.offsetWidth)}px`;
    tooltip.style.top = `${Math.max(0, below ? pointer.y + 16 : pointer.y - 10 - tooltip.offsetHeight)}px`;
  }

  /** @param {number} sharpness */
  picture(sharpness) {
    const { clientWidth: width, clientHeight: height } = this.element;
    const image = el("canvas", { width: width * sharpness, height: height * sharpness });
    const drawing = required(this.canvas.querySelector("canvas"), "vis-network's canvas");
    const font = `${this.layout.leastText + 2}px ${FONT}`;
    Pen.on(context2d(image), width, ({ ctx }) => {
      ctx.drawImage(drawing, 0, 0, width, this.layout.size.height);
      Object.assign(ctx, { font, textAlign: "left", fillStyle: this.context.palette.surface.muted });
      const sumsHeight = this.sums.element.offsetHeight;
      if (sumsHeight) {
        const sums = elementPicture(this.sums.element, sharpness);
        ctx.drawImage(sums.image, 7, this.layout.size.height, sums.width, sums.height);
      }
      const footerHeight = this.footer.element.offsetHeight;
      if (footerHeight) ctx.drawImage(this.footer.canvas, 0, this.layout.size.height, width, footerHeight);
      const captionTop = this.layout.size.height + sumsHeight + footerHeight;
      if (this.caption) ctx.fillText(this.caption.textContent, 7, (captionTop + height) / 2, width - 14);
    });
    return { image, width, height };
  }

  destroy() {
    this.observer.disconnect();
    cancelAnimationFrame(this.request);
    this.#camera?.stop();
    this.network?.destroy();
  }
}
