// The search tree on a Plotly chart. A click on a node jumps to its step.
import { button, context2d, el, formatNumber, onResize, setText, svg } from "../shared/dom.js";
import { lastOf, sorted } from "../shared/lists.js";
import { fitText, textWidth } from "../shared/text-fit.js";
import { FONT } from "../shared/palette.js";
import { navigateByKeys } from "./keys.js";
import { distance } from "./network-sheet.js";
import { PLOT_CONFIG } from "./plots.js";
import { loadImage } from "./snapshot.js";
import { drawAxis, drawQueue } from "./tree-band.js";
import { TreeCard } from "./tree-card.js";
import { nodeEmsFor, placeLabels } from "./tree-labels.js";
import { TreeModel } from "./tree-model.js";
import { TreePen, weightOf } from "./tree-pen.js";
import { TreeReasons, isFold } from "./tree-reasons.js";
import { BoundScale } from "./tree-scale.js";
import { treeTraces } from "./tree-traces.js";

/** @import { Player } from "./player.js" */
/** @import { Plotly, PlotlyElement } from "../types/libraries.js" */
/** @import { Frame } from "../types/player.js" */
/** @import { LegendEntry, ViewHeading } from "../types/run.js" */
/** @import { Projection, ShownTreeLabel, Tree, TreeItem, TreeLabel, TreeMarker, TreeRanges } from "../types/tree.js" */

// A tree with more nodes is too slow to draw whole.
const MAX_UNFOLDED = 1500;
const MAX_NEVER_FOLDED = 15;
// A fold would hide the nodes that a lesson points at or a driver clicks.
const MAX_KEPT_IN_REACH = 32;
const WHOLE_CARD = { x: [0, 1], y: [1, 0] };
const GROWTH = { duration: 280, easing: "ease-out" };
const AT_ONCE = { mode: "immediate", transition: { duration: 0 }, frame: { duration: 0, redraw: false } };

export class TreeView {
  /** The step that is shown, or −1 before the first. */
  index = -1;
  /** The size and the ranges with which Plotly last drew its axes. */
  axesKey = "";
  /** @type {TreeItem[]} */
  items = [];
  /** @type {TreeRanges | undefined} */
  window;
  /** @type {Plotly} */
  Plotly;
  /** @type {boolean | undefined} Unless the user has chosen, the tree folds if it does not fit its card. */
  wantsFolding;
  /** @type {ShownTreeLabel[]} */
  labels = [];
  /** @type {Map<string, SVGElement>} */
  labelElements = new Map();
  /** @type {Animation[]} */
  motions = [];
  steppedAt = 0;
  byBound = false;
  /** Whether a question is open. It is about the next step, so the note on this one would mislead. */
  asking = false;
  /** Measured only on a resize, since each measurement during a step makes the browser lay the page out. */
  size = { width: 0, height: 0, em: 1 };

  /**
   * @param {Tree} tree
   * @param {Player} player
   */
  constructor(tree, player) {
    this.tree = tree;
    this.player = player;
    this.model = new TreeModel(tree.nodes);
    this.scale = new BoundScale(tree.nodes, player.scene.steps);
    const figures = [...new Set(tree.nodes.map(({ history }) => lastOf(history)[2]))].map(formatNumber);
    this.nodeEms = nodeEmsFor(textWidth(figures.reduce((a, b) => (b.length > a.length ? b : a))));
    /** @type {LegendEntry[]} */
    const legend = Object.values(tree.statuses).map(({ symbol, role, name }) => [symbol, role, name]);
    /** @type {ViewHeading} */
    this.spec = { name: "tree", title: "Search tree", slot: "side", legend };
    /** @type {PlotlyElement} */
    this.plot = el("div.bw-canvas", { "aria-hidden": "true" });
    this.band = svg("g", { class: "bw-tree-band" });
    this.labelGroup = svg("g");
    this.labelLayer = svg("svg", { class: "bw-tree-labels", "aria-hidden": "true" }, this.band, this.labelGroup);
    this.caption = el("p.bw-tree-caption");
    this.element = el(
      "div.bw-tree",
      { role: "group", tabindex: 0, "aria-label": "Search tree" },
      this.plot,
      this.labelLayer,
      this.caption,
    );
    if (tree.nodes.some(({ answer }) => answer === false)) legend.push(["edge", "forbidden", "no"]);
    if (tree.nodes.length > MAX_NEVER_FOLDED) legend.push(["triangle-up", "plain", "folded"]);
    this.foldButton = button("fold", "Fold finished subtrees", () => this.toggleFolding());
    this.foldButton.disabled = tree.nodes.length > MAX_UNFOLDED;
    this.boundButton = button(null, "Place the nodes by bound", () => this.toggleArrangement(), "By bound");
    this.boundButton.classList.add("bw-tree-switch", "bw-essential");
    // Where no bound decides anything, all nodes would stand in one column.
    this.boundButton.hidden = !tree.comparesBounds;
    this.actions = [this.boundButton, this.foldButton, button("fit", "Fit the tree", () => this.fit())];
    navigateByKeys(this.element, this);
    this.observer = onResize(this.plot, () => this.start());
  }

  async start() {
    const { clientWidth: width, clientHeight: height } = this.plot;
    this.size = { width, height, em: parseFloat(getComputedStyle(this.element).fontSize) };
    this.Plotly = await this.player.context.plotly();
    await this.draw();
    if (this.listening || !this.plot.on) return;
    this.listening = true;
    this.plot.on("plotly_click", ({ points }) => this.open(this.items[points[0].pointIndex]));
    // Plotly moves its own picture during a drag, and the labels get their places when that ends.
    this.plot.on("plotly_relayouting", () => {
      this.band.replaceChildren();
      this.showLabels([]);
    });
    this.plot.on("plotly_relayout", () => {
      const { xaxis, yaxis } = this.plot.layout;
      this.window = { x: [...xaxis.range], y: [...yaxis.range] };
      this.draw();
    });
  }

  /**
   * Jumps to the step that gave a node its status. If already there, jumps to its next step or its first child's.
   * @param {TreeMarker} marker
   */
  open({ node, hidden }) {
    if (this.player.data.clickable) return this.player.pick(`tree/n${node.id}`);
    const { index } = this.player;
    const [step] = this.model.stateOf(node, index);
    const onward =
      node.history.find(([later]) => later > index)?.[0] ?? (hidden ? node.children[0]?.firstStep : undefined);
    this.player.jump(step === index ? onward : step);
  }

  toggleFolding() {
    this.wantsFolding = !this.folding;
    this.fit();
  }

  toggleArrangement() {
    this.byBound = !this.byBound;
    this.fit();
  }

  fit() {
    this.window = undefined;
    this.draw();
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    /** @param {number[]} range @param {number} by */
    const shift = ([from, to], by) => [from + by * (to - from) * 0.15, to + by * (to - from) * 0.15];
    this.reframe(
      (range) => shift(range, dx),
      (range) => shift(range, -dy),
    );
  }

  /** @param {number} factor */
  zoom(factor) {
    /** @param {number[]} range */
    const scale = ([from, to]) => [-1, 1].map((side) => (from + to) / 2 + (side * (to - from)) / 2 / factor);
    this.reframe(scale, scale);
  }

  /**
   * @param {(range: number[]) => number[]} changeX
   * @param {(range: number[]) => number[]} changeY
   */
  reframe(changeX, changeY) {
    this.window = { x: changeX(this.plot.layout.xaxis.range), y: changeY(this.plot.layout.yaxis.range) };
    this.draw();
  }

  /** @param {Frame} frame */
  render({ index, step }) {
    const isNext = this.index >= 0 && index === this.index + 1;
    const unhurried = performance.now() - this.steppedAt > GROWTH.duration;
    if (index !== this.index) this.steppedAt = performance.now();
    this.index = index;
    this.current = step.node;
    this.asking = Boolean(this.player.predictor.question);
    const created = this.model.nodes.findLastIndex((node) => node.firstStep <= index) + 1;
    const node = this.model.nodeAt(this.current);
    const count = `${created.toLocaleString("en")} node${created === 1 ? "" : "s"}`;
    setText(this.caption, node ? `${count} · ${this.describe({ node })}` : count);
    this.draw(isNext && unhurried && !matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  /** @param {TreeMarker} marker */
  describe({ node, bundled = 1, hidden = 0, open }) {
    const [, status, bound, cause] = this.model.stateOf(node, this.index);
    const { name } = this.tree.statuses[status];
    const why = cause?.[0] || `bound ${formatNumber(bound)}`;
    const summary = bundled > 1 ? `${bundled} siblings: ${name}` : `${node.label || "root"}: ${name}, ${why}`;
    return hidden >= bundled ? `${summary}; ${hidden + 1} nodes folded, ${open} open` : summary;
  }

  /** @param {boolean} [moving] Whether a new node grows from its parent, and a new best slides to its place. */
  draw(moving = false) {
    if (!this.Plotly || !this.size.width || this.index < 0) return undefined;
    const { model, index, byBound } = this;
    const { steps } = this.player.scene;
    // Many siblings have room for their decisions only one under another.
    const byDepth = model.bushy ? "sideways" : "down";
    const card = new TreeCard(this.size, byBound ? "by-bound" : byDepth, this.nodeEms);
    const count = model.nodes.length;
    const needsAllNodes = this.player.lesson?.isOpen || this.player.data.clickable;
    const small = needsAllNodes ? MAX_KEPT_IN_REACH : MAX_NEVER_FOLDED;
    this.folding =
      this.wantsFolding ?? (count > MAX_UNFOLDED || (count > small && !card.holds(model.whole(0, byBound))));
    // On a step that is about no node, keep the tree unfolded at the last node that had a step.
    const focus = steps.findLast((step, i) => i <= index && step.node !== undefined)?.node;
    const { width, levels } = card.room;
    const shape = this.folding ? model.folded(index, focus, width, levels, byBound) : model.whole(index, byBound);
    const ranges = this.window ?? WHOLE_CARD;
    const projection = card.project(shape, ranges, (item) => this.scale.shareOf(this.boundOf(item), index));
    this.items = shape.items;
    this.foldButton.setAttribute("aria-pressed", String(this.folding));
    this.boundButton.setAttribute("aria-pressed", String(byBound));
    for (const motion of this.motions.splice(0)) motion.cancel();
    const reasons = new TreeReasons(model, steps, index, this.tree.comparesBounds);
    this.label(card, projection, reasons, focus);
    if (byBound) this.showAxis(card, projection, moving);
    else this.showQueue(card, reasons);
    const drawn = this.plotTraces(treeTraces(this, card, projection, ranges), card, ranges);
    const grows = moving && model.nodeAt(this.current)?.firstStep === index;
    return grows ? drawn.then(() => index === this.index && this.grow(projection)) : drawn;
  }

  /**
   * Where a marker stands on the axis of bounds. A fold stands for the most promising node in it.
   * @param {TreeMarker} marker
   */
  boundOf(marker) {
    if (isFold(marker) && marker.open) return marker.leastOpen ?? Infinity;
    const [, status, bound] = this.model.stateOf(marker.node, this.index);
    return status === "infeasible" ? Infinity : (bound ?? Infinity);
  }

  get pen() {
    return new TreePen(this.player.context.palette, this.size.em);
  }

  /**
   * @param {TreeCard} card
   * @param {TreeReasons} reasons
   */
  showQueue(card, { open, best }) {
    const { steps } = this.player.scene;
    // A thinned trace no longer tells which nodes close.
    const isThinned = steps.some(({ kind }, step) => step <= this.index && kind === "thinned");
    const queue = this.model.queues && !isThinned ? open : [];
    const search = { open: queue, lower: steps[this.index].lower, best, current: this.current };
    this.band.replaceChildren(...drawQueue(this.pen, card, search));
  }

  /**
   * @param {TreeCard} card
   * @param {Projection} projection
   * @param {boolean} moving
   */
  showAxis(card, { axis }, moving) {
    const { steps } = this.player.scene;
    const { lower, upper: best } = steps[this.index];
    const former = steps[this.index - 1]?.upper ?? null;
    /** @param {number} value */
    const xOf = (value) => axis(this.scale.shareOf(value, this.index));
    const { parts, cutoff } = drawAxis(this.pen, card, { lower, best, former }, xOf);
    this.band.replaceChildren(...parts);
    if (!moving || !cutoff || best === null || former === null || former === best) return;
    this.motions.push(cutoff.animate({ translate: [`${xOf(former) - xOf(best)}px`, "0px"] }, GROWTH));
  }

  /**
   * @param {Plotly[]} traces
   * @param {TreeCard} card
   * @param {TreeRanges} ranges
   * @returns {Promise<unknown>}
   */
  plotTraces(traces, { width, height, em }, ranges) {
    const axesKey = JSON.stringify([width, height, em, ranges, this.items.length > 0]);
    // If the axes are unchanged, Plotly can replace only the points. It rejects an update that a later one interrupts.
    if (axesKey === this.axesKey) return this.Plotly.animate(this.plot, { data: traces }, AT_ONCE).catch(() => {});
    this.axesKey = axesKey;
    const { surface } = this.player.context.palette;
    const { layout } = this.tree.figure;
    const font = { family: FONT, size: em, color: surface.text };
    return this.Plotly.react(
      this.plot,
      traces,
      {
        ...layout,
        width,
        height,
        hoverlabel: { bgcolor: surface.card, bordercolor: surface.line, font },
        xaxis: { ...layout.xaxis, range: [...ranges.x] },
        yaxis: { ...layout.yaxis, range: [...ranges.y] },
      },
      { ...PLOT_CONFIG, scrollZoom: true, doubleClick: false },
    );
  }

  /**
   * Labels the way to the node in focus first, from that node up, and then the rest from the top down.
   * @param {TreeCard} card
   * @param {Projection} projection
   * @param {TreeReasons} reasons
   * @param {number | undefined} focus
   */
  label(card, projection, reasons, focus) {
    const { model, index } = this;
    const path = new Set(model.pathTo(focus));
    /** @param {TreeItem} item */
    const rank = (item) => (path.has(item.node) ? -item.depth : item.depth);
    const node = model.nodeAt(this.current);
    // The steps that tighten an open node's bound name no node, but they happen in it.
    const working = model.nodeAt(focus);
    const isAtWork = working && index < model.lastStep && model.stateOf(working, index)[1] === "open";
    const items = sorted(this.items, (a, b) => rank(a) - rank(b));
    const labels = placeLabels(items, card, projection, {
      current: this.current ?? (isAtWork ? focus : undefined),
      note: node && !this.asking ? reasons.noteOn(node, Boolean(this.player.data.clickable)) : [],
      textsOf: (item) => reasons.textsOf(item),
      questionOf: (item) => (isFold(item) ? "" : model.questionOf(item.node, index)),
      measure: (text, bold) => textWidth(text, weightOf(bold)),
      fit: (text, ems, bold) => fitText(text, ems, weightOf(bold)),
    });
    this.showLabels(labels);
  }

  /**
   * Keeps the elements of the labels that have not changed, which are most of them at a step.
   * @param {TreeLabel[]} labels
   */
  showLabels(labels) {
    const { pen, labelElements: stale } = this;
    this.labels = [];
    this.labelElements = new Map();
    const onTop = [];
    for (const label of labels) {
      const { kind, lines, box, status, pointsAt } = label;
      const key = JSON.stringify([kind, lines, box, status, pointsAt]);
      const element = stale.get(key) ?? svg("g", { "data-kind": kind }, pen.label(label));
      // The line to a note passes behind all else. The note and the ring, which may touch other labels, lie on top.
      if (kind === "leader") this.labelGroup.prepend(element);
      else if (kind === "note" || kind === "ring") onTop.push(element);
      else if (!stale.has(key)) this.labelGroup.append(element);
      this.labelElements.set(key, element);
      this.labels.push({ ...label, element });
      stale.delete(key);
    }
    this.labelGroup.append(...onTop);
    for (const element of stale.values()) element.remove();
  }

  /**
   * Slides the current node out of its parent, along its branch. The browser does that, with no further drawing.
   * @param {Projection} projection
   */
  grow({ branch }) {
    const position = this.items.findIndex(({ node }) => node.id === this.current);
    const item = this.items[position];
    const [path, , , nodes] = this.plot.querySelectorAll(".scatterlayer .trace");
    /** @type {SVGPathElement | null | undefined} */
    const line = path?.querySelector(".js-line");
    if (!item?.above || !line || !nodes) return;
    const corners = branch(item);
    const end = lastOf(corners);
    const covered = [0];
    for (let i = 1; i < corners.length; i += 1) covered.push(lastOf(covered) + distance(corners[i - 1], corners[i]));
    const length = lastOf(covered);
    const slide = corners.map(({ x, y }, i) => ({
      translate: `${x - end.x}px ${y - end.y}px`,
      offset: covered[i] / (length || 1),
    }));
    const whole = line.getTotalLength();
    const dashes = [Math.max(0, whole - length), whole].map((drawn) => `${drawn} ${whole}`);
    const marker = nodes.querySelectorAll(".point")[position];
    this.motions.push(line.animate({ strokeDasharray: dashes }, GROWTH));
    if (marker) this.motions.push(marker.animate(slide, GROWTH));
    for (const { element, kind } of this.labels.filter((label) => label.item === item)) {
      const isBody = kind === "node" || kind === "ring";
      this.motions.push(element.animate(isBody ? slide : { opacity: [0, 0, 1] }, GROWTH));
    }
  }

  /** @param {number} sharpness */
  async picture(sharpness) {
    await this.start();
    const { clientWidth: width, clientHeight: height } = this.plot;
    const plot = await loadImage(
      await this.Plotly.toImage(this.plot, { format: "png", width, height, scale: sharpness }),
    );
    const image = el("canvas", { width: width * sharpness, height: height * sharpness });
    const ctx = context2d(image);
    ctx.scale(sharpness, sharpness);
    ctx.drawImage(plot, 0, 0, width, height);
    const look = { width, height, "font-family": FONT, "font-size": this.size.em };
    const labels = svg("svg", look, this.band.cloneNode(true), this.labelGroup.cloneNode(true));
    const markup = new XMLSerializer().serializeToString(labels);
    ctx.drawImage(await loadImage(`data:image/svg+xml,${encodeURIComponent(markup)}`), 0, 0, width, height);
    return { image, width, height };
  }

  destroy() {
    this.observer.disconnect();
    this.Plotly?.purge(this.plot);
  }
}
