// The search tree on a Plotly chart. A click on a node jumps to its step.
import { button, context2d, el, formatNumber, onResize, setText } from "../shared/dom.js";
import { lastOf, sorted } from "../shared/lists.js";
import { fitText, textWidth } from "../shared/text-fit.js";
import { FONT } from "../shared/palette.js";
import { navigateByKeys } from "./keys.js";
import { distance } from "./network-sheet.js";
import { PLOT_CONFIG, plotText } from "./plots.js";
import { loadImage } from "./snapshot.js";
import { LABEL_PIXELS, placeLabels } from "./tree-labels.js";
import { TreeCard } from "./tree-layout.js";
import { TreeModel } from "./tree-model.js";

/** @import { Player } from "./player.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Plotly, PlotlyElement } from "../types/libraries.js" */
/** @import { Frame, ShownTreeLabel, TreeItem, TreeLabel, TreeMarker } from "../types/player.js" */
/** @import { LegendEntry, Tree, ViewHeading } from "../types/run.js" */

/** @typedef {ReturnType<TreeCard["project"]>} Projection */

// A tree with more nodes is too slow to draw whole.
const MAX_UNFOLDED = 1500;
const MAX_NEVER_FOLDED = 32;
const WHOLE_CARD = { x: [0, 1], y: [1, 0] };
const GROWTH = { duration: 280, easing: "ease-out" };
const LABEL_CLASSES = { figure: "bw-figure", heading: "bw-level", decision: "" };
const AT_ONCE = { mode: "immediate", transition: { duration: 0 }, frame: { duration: 0, redraw: false } };

export class TreeView {
  /** The step that is shown, or −1 before the first. */
  index = -1;
  /** The size and the ranges with which Plotly last drew its axes. */
  axesKey = "";
  /** @type {TreeItem[]} */
  items = [];
  /** @type {{ x: number[], y: number[] } | undefined} */
  window;
  /** @type {Plotly} */
  Plotly;
  /** @type {boolean | undefined} Unless the user has chosen, the tree folds if it does not fit its card. */
  wantsFolding;
  /** @type {ShownTreeLabel[]} */
  labels = [];
  /** @type {Map<string, HTMLElement>} */
  labelElements = new Map();
  /** @type {Animation[]} */
  motions = [];
  steppedAt = 0;
  /** Measured only on a resize, since each measurement during a step makes the browser lay the page out. */
  size = { width: 0, height: 0, scale: 1, captionEms: Infinity };

  /**
   * @param {Tree} tree
   * @param {Player} player
   */
  constructor(tree, player) {
    this.tree = tree;
    this.player = player;
    this.model = new TreeModel(tree.nodes);
    /** @type {LegendEntry[]} */
    const legend = Object.values(tree.statuses).map(({ symbol, role, name }) => [symbol, role, name]);
    /** @type {ViewHeading} */
    this.spec = { name: "tree", title: "Search tree", slot: "side", legend };
    /** @type {PlotlyElement} */
    this.plot = el("div.bw-canvas", { "aria-hidden": "true" });
    this.labelLayer = el("div.bw-canvas.bw-tree-labels", { "aria-hidden": "true" });
    this.caption = el("p.bw-tree-caption");
    this.element = el(
      "div.bw-tree",
      { role: "group", tabindex: 0, "aria-label": "Search tree" },
      this.plot,
      this.labelLayer,
      this.caption,
    );
    if (tree.nodes.length > MAX_NEVER_FOLDED) legend.push(["triangle-up", "plain", "folded"]);
    this.foldButton = button("fold", "Fold finished subtrees", () => this.toggleFolding());
    this.foldButton.disabled = tree.nodes.length > MAX_UNFOLDED;
    this.actions = [this.foldButton, button("fit", "Fit the tree", () => this.fit())];
    navigateByKeys(this.element, this);
    this.observer = onResize(this.plot, () => this.start());
  }

  async start() {
    const { clientWidth: width, clientHeight: height } = this.plot;
    const fontSize = (/** @type {HTMLElement} */ element) => parseFloat(getComputedStyle(element).fontSize);
    this.size = { width, height, scale: fontSize(this.element) / 14, captionEms: width / fontSize(this.caption) };
    this.Plotly = await this.player.context.plotly();
    await this.draw();
    if (this.listening || !this.plot.on) return;
    this.listening = true;
    this.plot.on("plotly_click", ({ points }) => this.open(this.items[points[0].pointIndex]));
    // Plotly moves its own picture during a drag, and the labels get their places when that ends.
    this.plot.on("plotly_relayouting", () => this.showLabels([], () => false));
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
    const created = this.model.nodes.findLastIndex((node) => node.firstStep <= index) + 1;
    const node = this.model.nodeAt(this.current);
    const count = `${created.toLocaleString("en")} node${created === 1 ? "" : "s"}`;
    // Only the decision gives way to a narrow card, so that the bound stays whole.
    const label = node?.label || "root";
    const [before, after] = node ? [`${count} · `, this.describe({ node }).slice(label.length)] : [count, ""];
    const room = this.size.captionEms - textWidth(before + after, 400) - 1.5;
    setText(this.caption, node ? before + fitText(label, room, 400) + after : count);
    const isNew = node?.firstStep === index;
    this.draw(isNew && isNext && unhurried && !matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  /** @param {TreeMarker} marker */
  describe({ node, bundled = 1, hidden = 0, open }) {
    const [, status, bound] = this.model.stateOf(node, this.index);
    const { name } = this.tree.statuses[status];
    const summary =
      bundled > 1 ? `${bundled} siblings: ${name}` : `${node.label || "root"}: ${name}, bound ${formatNumber(bound)}`;
    return hidden >= bundled ? `${summary}; ${hidden + 1} nodes folded, ${open} open` : summary;
  }

  /** @param {boolean} [growing] Whether the current node grows from its parent. */
  draw(growing = false) {
    const { width, height, scale } = this.size;
    if (!this.Plotly || !width || this.index < 0) return undefined;
    const { model, index } = this;
    // Many siblings have room for their decisions only one under another.
    const card = new TreeCard(width, height, model.bushy, scale);
    const count = model.nodes.length;
    this.folding =
      this.wantsFolding ?? (count > MAX_UNFOLDED || (count > MAX_NEVER_FOLDED && !card.holds(model.whole(0))));
    // On a step that is about no node, keep the tree unfolded at the last node that had a step.
    const focus = this.player.scene.steps.findLast((step, i) => i <= index && step.node !== undefined)?.node;
    const shape = this.folding ? model.folded(index, focus, card.room.width, card.room.levels) : model.whole(index);
    const ranges = this.window ?? WHOLE_CARD;
    const projection = card.project(shape, ranges);
    this.items = shape.items;
    this.foldButton.setAttribute("aria-pressed", String(this.folding));
    for (const motion of this.motions.splice(0)) motion.cancel();
    this.label(card, projection, focus);
    const drawn = this.plotTraces(this.traces(card, projection, ranges), card, ranges);
    return growing ? drawn.then(() => index === this.index && this.grow(projection)) : drawn;
  }

  /**
   * @param {Plotly[]} traces
   * @param {TreeCard} card
   * @param {typeof WHOLE_CARD} ranges
   * @returns {Promise<unknown>}
   */
  plotTraces(traces, { width, height, scale }, ranges) {
    const axesKey = JSON.stringify([width, height, scale, ranges, this.items.length > 0]);
    // If the axes are unchanged, Plotly can replace only the points. It rejects an update that a later one interrupts.
    if (axesKey === this.axesKey) return this.Plotly.animate(this.plot, { data: traces }, AT_ONCE).catch(() => {});
    this.axesKey = axesKey;
    const { surface } = this.player.context.palette;
    const { layout } = this.tree.figure;
    const font = { family: FONT, size: 13 * scale, color: surface.text };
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
   * @param {TreeCard} card
   * @param {Projection} projection
   * @param {typeof WHOLE_CARD} ranges
   */
  traces({ width, height }, { place, branch, size, largeSize, spacing }, ranges) {
    const { palette } = this.player.context;
    const { items } = this;
    const [branches, currentPath, ring, nodes] = this.tree.figure.data;
    // The axes are in fractions of the card, so that the zoom stays put when the tree changes shape.
    /** @param {Point[]} points */
    const coordinates = (points) => ({
      x: points.map(({ x }) => ranges.x[0] + (x / width) * (ranges.x[1] - ranges.x[0])),
      y: points.map(({ y }) => ranges.y[1] + (y / height) * (ranges.y[0] - ranges.y[1])),
    });
    // Plotly does not update a trace that has lost all its points, so one out of view stands in.
    /** @param {Point[]} points */
    const orNothing = (points) => coordinates(points.length ? points : [{ x: -width, y: -height }]);
    /** @param {TreeItem[]} ends */
    const lines = (ends) => orNothing(walkBranches(ends, place, branch));
    const onPath = new Set(this.model.pathTo(this.current));
    const looks = items.map(({ node }) => this.tree.statuses[this.model.stateOf(node, this.index)[1]]);
    /** @param {TreeItem} item */
    const isNew = ({ node }) => node.id === this.current && node.firstStep === this.index;
    return [
      {
        ...branches,
        ...lines(items.filter((item) => !isNew(item))),
        line: { width: 1, simplify: false, color: palette.tint("plain", 0.6) },
      },
      {
        ...currentPath,
        ...lines(items.filter((item) => onPath.has(item.node))),
        line: { width: 3, simplify: false, color: palette.colour("current") },
      },
      {
        ...ring,
        ...orNothing(items.filter((item) => item.node.id === this.current).map(place)),
        marker: {
          size: Math.max(8, Math.min(size + 7, 2 * Math.min(spacing.x, spacing.y) - 1.4 * size - 2)),
          color: palette.tint("current", 0.3),
          line: { width: 2, color: palette.colour("current") },
        },
      },
      {
        ...nodes,
        ...coordinates(items.map(place)),
        hovertext: items.map((item) => plotText(this.describe(item))),
        marker: {
          opacity: 1,
          line: { width: looks.map((look) => (look.symbol.endsWith("open") ? Math.min(2, size / 4) : 0)) },
          size: items.map((item, i) => (isFold(item) || looks[i].symbol === "star" ? largeSize : size)),
          symbol: items.map((item, i) => (isFold(item) ? "triangle-up" : looks[i].symbol)),
          color: items.map((item, i) => {
            if (!isFold(item)) return palette.colour(looks[i].role);
            return palette.colour(item.open ? "candidate" : "plain");
          }),
        },
      },
    ];
  }

  /**
   * Labels the way to the node in focus first, from that node up, and then the rest from the top down.
   * @param {TreeCard} card
   * @param {Projection} projection
   * @param {number | undefined} focus
   */
  label(card, projection, focus) {
    const path = new Set(this.model.pathTo(focus));
    /** @param {TreeItem} item */
    const leads = (item) => path.has(item.node);
    /** @param {TreeItem} item */
    const rank = (item) => (leads(item) ? -item.depth : item.depth);
    const labels = placeLabels(
      sorted(this.items, (a, b) => rank(a) - rank(b)),
      card,
      projection,
      {
        leads,
        figure: ({ node, hidden }) => {
          const bound = this.model.stateOf(node, this.index)[2];
          if (hidden) return `×${(hidden + 1).toLocaleString("en")}`;
          return bound === null ? "" : formatNumber(bound);
        },
        measure: (text) => textWidth(text, /^[×\d]/.test(text) ? 600 : 400),
        fit: (text, ems) => fitText(text, ems, 400),
      },
    );
    this.labelLayer.style.fontSize = `${LABEL_PIXELS * card.scale}px`;
    this.showLabels(labels, (item) => leads(item) && this.current !== undefined);
  }

  /**
   * Keeps the elements of the labels that have not changed, which are most of them at a step.
   * @param {TreeLabel[]} labels
   * @param {(item: TreeItem) => boolean} leads
   */
  showLabels(labels, leads) {
    const stale = this.labelElements;
    this.labels = [];
    this.labelElements = new Map();
    for (const label of labels) {
      const { kind, lines, box, item } = label;
      const key = [kind, box.x, box.y, box.width, ...lines].join("\n");
      const style = { left: `${box.x}px`, top: `${box.y}px`, width: `${box.width}px` };
      const element =
        stale.get(key) ??
        this.labelLayer.appendChild(el("div", { class: LABEL_CLASSES[kind], style }, lines.join("\n")));
      element.classList.toggle("bw-leading", leads(item));
      this.labelElements.set(key, element);
      this.labels.push({ ...label, element });
      stale.delete(key);
    }
    for (const element of stale.values()) element.remove();
  }

  /**
   * Slides the current node out of its parent, along its branch. The browser does that, with no further drawing.
   * @param {Projection} projection
   */
  grow({ branch }) {
    const position = this.items.findIndex(({ node }) => node.id === this.current);
    const item = this.items[position];
    const [, path, ring, nodes] = this.plot.querySelectorAll(".scatterlayer .trace");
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
      offset: covered[i] / length,
    }));
    const whole = line.getTotalLength();
    const dashes = [Math.max(0, whole - length), whole].map((drawn) => `${drawn} ${whole}`);
    const markers = [ring.querySelector(".point"), nodes.querySelectorAll(".point")[position]];
    const labels = this.labels.filter((label) => label.item === item && label.kind !== "heading");
    this.motions = [
      line.animate({ strokeDasharray: dashes }, GROWTH),
      ...markers.flatMap((marker) => (marker ? [marker.animate(slide, GROWTH)] : [])),
      ...labels.map(({ element }) => element.animate({ opacity: [0, 0, 1] }, GROWTH)),
    ];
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
    Object.assign(ctx, { textAlign: "center", textBaseline: "middle" });
    for (const { lines, box, element } of this.labels) {
      const { color, backgroundColor, fontWeight, fontSize } = getComputedStyle(element);
      ctx.fillStyle = backgroundColor;
      ctx.fillRect(box.x, box.y, box.width, box.height);
      Object.assign(ctx, { fillStyle: color, font: `${fontWeight} ${fontSize} ${FONT}` });
      for (const [row, line] of lines.entries()) {
        ctx.fillText(line, box.x + box.width / 2, box.y + ((row + 0.5) * box.height) / lines.length);
      }
    }
    return { image, width, height };
  }

  destroy() {
    this.observer.disconnect();
    this.Plotly?.purge(this.plot);
  }
}

/** @param {TreeItem} item */
function isFold({ hidden = 0, bundled = 1 }) {
  return hidden >= bundled;
}

/**
 * Walks down and back along every branch. Plotly draws one unbroken line far faster than many short ones.
 * @param {TreeItem[]} items
 * @param {Projection["place"]} place
 * @param {Projection["branch"]} branch
 */
function walkBranches(items, place, branch) {
  /** @type {Point[]} */
  const walk = [];
  /** @type {TreeItem | undefined} */
  let at;
  for (const item of items) {
    for (; at?.above && at !== item.above; at = at.above) walk.push(...branch(at).reverse().slice(1));
    walk.push(...(item.above ? branch(item).slice(1) : [place(item)]));
    at = item;
  }
  return walk;
}
