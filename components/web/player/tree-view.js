// The search tree on a Plotly chart. A click on a node jumps to its step.
import { button, clamp, el, formatNumber, onResize, setText, shorten } from "../shared/dom.js";
import { fitText, textWidth } from "../shared/text-fit.js";
import { FONT } from "../shared/palette.js";
import { navigateByKeys } from "./keys.js";
import { PLOT_CONFIG, plotText } from "./plots.js";
import { loadImage } from "./snapshot.js";
import { TreeModel } from "./tree-model.js";

/** @import { Player } from "./player.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Plotly, PlotlyElement } from "../types/libraries.js" */
/** @import { Frame, TreeItem, TreeMarker } from "../types/player.js" */
/** @import { LegendEntry, Tree, ViewHeading } from "../types/run.js" */

// A tree with more leaves starts folded, and one with more nodes is too slow to draw whole.
const MAX_PLAIN_LEAVES = 44;
const MAX_UNFOLDED = 1500;
const PIXELS_PER_LEAF = 26;
const AT_ONCE = { mode: "immediate", transition: { duration: 0 }, frame: { duration: 0, redraw: false } };

export class TreeView {
  /** @type {number} */
  index;
  /** @type {string} */
  frame;
  /** @type {TreeItem[]} */
  items;
  /** @type {{ x: number[], y: number[] } | undefined} */
  window;
  /** @type {Plotly} */
  Plotly;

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
    this.caption = el("p.bw-tree-caption");
    this.element = el(
      "div.bw-tree",
      { role: "group", tabindex: 0, "aria-label": "Search tree" },
      this.plot,
      this.caption,
    );
    this.folding = this.model.leaves > MAX_PLAIN_LEAVES || tree.nodes.length > MAX_UNFOLDED;
    if (this.folding) legend.push(["triangle-up", "plain", "folded"]);
    this.foldButton = button("fold", "Fold finished subtrees", () => this.toggleFolding());
    this.foldButton.disabled = tree.nodes.length > MAX_UNFOLDED;
    this.actions = [this.foldButton, button("fit", "Fit the tree", () => this.fit())];
    navigateByKeys(this.element, this);
    this.observer = onResize(this.plot, () => this.start());
  }

  async start() {
    this.Plotly = await this.player.context.plotly();
    await this.draw();
    if (this.listening || !this.plot.on) return;
    this.listening = true;
    this.plot.on("plotly_click", ({ points }) => this.open(this.items[points[0].pointIndex]));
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
    this.folding = !this.folding;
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
    this.index = index;
    this.current = step.node;
    const created = this.model.nodes.findLastIndex((node) => node.firstStep <= index) + 1;
    const node = this.model.nodes[this.current];
    const count = `${created.toLocaleString("en")} node${created === 1 ? "" : "s"}`;
    // Only the decision gives way to a narrow card, so that the bound stays whole.
    const label = node?.label || "root";
    const [before, after] = node ? [`${count} · `, this.describe({ node }).slice(label.length)] : [count, ""];
    const width = this.plot.clientWidth / parseFloat(getComputedStyle(this.caption).fontSize);
    const room = (width || Infinity) - textWidth(before + after, 400) - 1.5;
    setText(this.caption, node ? before + fitText(label, room, 400) + after : count);
    this.draw();
  }

  /** @param {TreeMarker} marker */
  describe({ node, bundled = 1, hidden, open }) {
    const [, status, bound] = this.model.stateOf(node, this.index);
    const { name } = this.tree.statuses[status];
    const own =
      bundled > 1 ? `${bundled} siblings: ${name}` : `${node.label || "root"}: ${name}, bound ${formatNumber(bound)}`;
    return hidden >= bundled ? `${own}; ${hidden + 1} nodes folded, ${open} open` : own;
  }

  draw() {
    const { clientWidth: width, clientHeight: height } = this.plot;
    if (!this.Plotly || !width || this.index === undefined) return undefined;
    const { surface } = this.player.context.palette;
    const textScale = parseFloat(getComputedStyle(this.element).fontSize) / 14;
    const room = Math.floor(width / PIXELS_PER_LEAF / textScale);
    // On a step that is about no node, keep the tree unfolded at the last node that had a step.
    const focus = this.player.scene.steps.findLast((step, i) => i <= this.index && step.node !== undefined)?.node;
    const shape = this.folding ? this.model.folded(this.index, focus, room) : this.model.whole(this.index);
    const columns = Math.max(shape.width, this.folding ? room / 2 : 3);
    const levels = Math.max(shape.depth, 2);
    // Positions are fractions of the picture, so that the zoom stays put when the tree changes shape.
    /** @param {TreeItem} item */
    const place = (item) => [(item.x + 0.5 + (columns - shape.width) / 2) / columns, item.depth / levels];
    /** @param {number} pixels */
    const padding = (pixels) => (pixels * textScale) / Math.max(20, height - 54 * textScale);
    const ranges = this.window ?? { x: [-0.03, 1.03], y: [1 + padding(40), -padding(14)] };
    const spacing = {
      x: width / columns / (ranges.x[1] - ranges.x[0]) / textScale,
      y: height / levels / (ranges.y[0] - ranges.y[1]) / textScale,
    };
    this.items = shape.items;
    this.foldButton.setAttribute("aria-pressed", String(this.folding));
    const traces = this.traces(place, spacing, textScale);
    const frame = JSON.stringify([width, height, textScale, ranges]);
    // If the axes are unchanged, Plotly can replace only the points. It rejects an update that a later one interrupts.
    if (frame === this.frame) return this.Plotly.animate(this.plot, { data: traces }, AT_ONCE).catch(() => {});
    this.frame = frame;
    const { layout } = this.tree.figure;
    return this.Plotly.react(
      this.plot,
      traces,
      {
        ...layout,
        width,
        height,
        font: { family: FONT, size: 11.5 * textScale, color: surface.text },
        hoverlabel: { bgcolor: surface.card, bordercolor: surface.line, font: { family: FONT, color: surface.text } },
        xaxis: { ...layout.xaxis, range: [...ranges.x] },
        yaxis: { ...layout.yaxis, range: [...ranges.y] },
      },
      { ...PLOT_CONFIG, scrollZoom: true, doubleClick: false },
    );
  }

  /**
   * @param {(item: TreeItem) => number[]} place
   * @param {Point} spacing
   * @param {number} textScale
   */
  traces(place, spacing, textScale) {
    const { palette } = this.player.context;
    const { items } = this;
    const [branches, currentPath, ring, nodes] = this.tree.figure.data;
    /** @param {number[][]} points */
    const coordinates = (points) => ({ x: points.map(([x]) => x), y: points.map(([, y]) => y) });
    /** @param {TreeItem[]} own */
    const lines = (own) => coordinates(walkBranches(own).map(place));
    const onPath = new Set(this.model.pathTo(this.current));
    const states = items.map(({ node }) => this.model.stateOf(node, this.index));
    const looks = states.map(([, status]) => this.tree.statuses[status]);
    const size = textScale * clamp(Math.min(spacing.x, spacing.y) * 0.75, 4, 12);
    const labels = items.map((item, i) => this.label(item, states[i][2], spacing));
    /** @param {TreeItem} item */
    const folded = (item) => item.hidden >= (item.bundled ?? 1);
    return [
      { ...branches, ...lines(items), line: { width: 1, simplify: false, color: palette.tint("plain", 0.6) } },
      {
        ...currentPath,
        ...lines(items.filter((item) => onPath.has(item.node))),
        line: { width: 3, color: palette.colour("current") },
      },
      {
        ...ring,
        ...coordinates(items.filter((item) => item.node.id === this.current).map(place)),
        marker: {
          size: size + 7,
          color: palette.tint("current", 0.3),
          line: { width: 2, color: palette.colour("current") },
        },
      },
      {
        ...nodes,
        ...coordinates(items.map(place)),
        mode: labels.some(Boolean) ? "markers+text" : "markers",
        // Plotly discards the element of an empty text, and does not bring it back for a later step.
        text: labels.map((label) => plotText(label || " ").replace("\n", "<br>")),
        textposition: items.map((item) => (item.below.length ? clearSide(item) : "bottom center")),
        hovertext: items.map((item) => plotText(this.describe(item))),
        marker: {
          opacity: 1,
          line: { width: looks.map((look) => (look.symbol.endsWith("open") ? 2 : 0)) },
          size: items.map((item, i) => (folded(item) || looks[i].symbol === "star" ? size * 1.3 : size)),
          symbol: items.map((item, i) => (folded(item) ? "triangle-up" : looks[i].symbol)),
          color: items.map((item, i) =>
            palette.colour(folded(item) ? (item.open ? "candidate" : "plain") : looks[i].role),
          ),
        },
      },
    ];
  }

  /**
   * A node's label: its bound if that fits, and its decision too if there is more room.
   * @param {TreeItem} item
   * @param {number} bound
   * @param {Point} spacing
   */
  label({ node, hidden, below }, bound, spacing) {
    const letters = Math.floor((spacing.x * clamp(below.length, 1, 3)) / 6.2);
    const figure = hidden ? `×${hidden + 1}` : bound === null ? "" : formatNumber(bound);
    if (figure.length > letters || spacing.y < 12) return "";
    const named =
      node.parent !== null && node.label && !hidden && spacing.y >= 30 && letters >= Math.min(node.label.length, 9);
    return named ? `${shorten(node.label, letters)}\n${figure}` : figure;
  }

  /** @param {number} sharpness */
  async picture(sharpness) {
    await this.start();
    const { clientWidth: width, clientHeight: height } = this.plot;
    const image = await loadImage(
      await this.Plotly.toImage(this.plot, { format: "png", width, height, scale: sharpness }),
    );
    return { image, width, height };
  }

  destroy() {
    this.observer.disconnect();
    this.Plotly?.purge(this.plot);
  }
}

/**
 * The side of a node that the branch from its parent leaves free.
 * @param {TreeItem} item
 */
function clearSide({ x, above }) {
  return above && x < above.x ? "middle left" : "middle right";
}

/**
 * Walks down and back along every branch. Plotly draws one unbroken line far faster than many short ones.
 * @param {TreeItem[]} items
 */
function walkBranches(items) {
  /** @type {TreeItem[]} */
  const walk = [];
  for (const item of items) {
    while (walk.at(-1)?.above && walk.at(-1) !== item.above) walk.push(walk.at(-1).above);
    walk.push(item);
  }
  return walk;
}
