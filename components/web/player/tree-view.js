// The search tree on a Plotly chart. A click on a node jumps to its step.
import { button, clamp, el, formatNumber, onResize, setText, shorten } from "../shared/dom.js";
import { FONT } from "../shared/palette.js";
import { navigateByKeys } from "./keys.js";
import { PLOT_CONFIG, plotText } from "./plots.js";
import { loadImage } from "./snapshot.js";
import { TreeModel } from "./tree-model.js";

// A tree with more leaves starts folded, and one with more nodes is too slow to draw whole.
const MOST_PLAIN_LEAVES = 44;
const MOST_UNFOLDED = 1500;
const PIXELS_PER_LEAF = 26;
const AT_ONCE = { mode: "immediate", transition: { duration: 0 }, frame: { duration: 0, redraw: false } };

export class TreeView {
  constructor(tree, player) {
    Object.assign(this, { tree, player });
    this.model = new TreeModel(tree.nodes);
    const legend = Object.values(tree.fates).map(({ symbol, role, name }) => [symbol, role, name]);
    this.spec = { name: "tree", title: "Search tree", slot: "side", legend };
    this.plot = el("div.bw-canvas", { "aria-hidden": "true" });
    this.caption = el("p.bw-tree-caption");
    this.element = el(
      "div.bw-tree",
      { role: "group", tabindex: 0, "aria-label": "Search tree" },
      this.plot,
      this.caption,
    );
    this.folding = this.model.leaves > MOST_PLAIN_LEAVES || tree.nodes.length > MOST_UNFOLDED;
    if (this.folding) legend.push(["triangle-up", "plain", "folded"]);
    this.foldButton = button("fold", "Fold finished subtrees", () => this.toggleFolding());
    this.foldButton.disabled = tree.nodes.length > MOST_UNFOLDED;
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

  /** Goes to the step that gave a node its present fate; from there, to its next step or into its fold. */
  open({ node, hidden }) {
    const { index } = this.player;
    const [step] = this.model.stateOf(node, index);
    const onward = node.history.find(([later]) => later > index)?.[0] ?? (hidden ? node.children[0]?.born : undefined);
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

  pan(dx, dy) {
    const shift = ([from, to], by) => [from + by * (to - from) * 0.15, to + by * (to - from) * 0.15];
    this.reframe(
      (range) => shift(range, dx),
      (range) => shift(range, -dy),
    );
  }

  zoom(factor) {
    const scale = ([from, to]) => [-1, 1].map((side) => (from + to) / 2 + (side * (to - from)) / 2 / factor);
    this.reframe(scale, scale);
  }

  reframe(changeX, changeY) {
    this.window = { x: changeX(this.plot.layout.xaxis.range), y: changeY(this.plot.layout.yaxis.range) };
    this.draw();
  }

  render({ index, step }) {
    Object.assign(this, { index, current: step.node });
    const born = this.model.nodes.findLastIndex((node) => node.born <= index) + 1;
    const node = this.model.nodes[this.current];
    const count = `${born.toLocaleString("en")} node${born === 1 ? "" : "s"}`;
    setText(this.caption, node ? `${count} · ${this.tell({ node })}` : count);
    this.draw();
  }

  tell({ node, bundled = 1, hidden, open }) {
    const [, fate, bound] = this.model.stateOf(node, this.index);
    const { name } = this.tree.fates[fate];
    const own =
      bundled > 1 ? `${bundled} siblings: ${name}` : `${node.label || "root"}: ${name}, bound ${formatNumber(bound)}`;
    return hidden >= bundled ? `${own}; ${hidden + 1} nodes folded, ${open} open` : own;
  }

  draw() {
    const { clientWidth: width, clientHeight: height } = this.plot;
    if (!this.Plotly || !width || this.index === undefined) return undefined;
    const { surface } = this.player.context.palette;
    const type = parseFloat(getComputedStyle(this.element).fontSize) / 14;
    const room = Math.floor(width / PIXELS_PER_LEAF / type);
    // Between two nodes' steps the tree stays opened where it last was.
    const focus = this.player.scene.steps.findLast((step, i) => i <= this.index && step.node !== undefined)?.node;
    const shape = this.folding ? this.model.folded(this.index, focus, room) : this.model.whole(this.index);
    const columns = Math.max(shape.width, this.folding ? room / 2 : 3);
    const levels = Math.max(shape.depth, 2);
    // Positions are shares of the picture, so that a zoom outlives a change of shape.
    const place = (item) => [(item.x + 0.5 + (columns - shape.width) / 2) / columns, item.depth / levels];
    const padding = (pixels) => (pixels * type) / Math.max(20, height - 54 * type);
    const ranges = this.window ?? { x: [-0.03, 1.03], y: [1 + padding(40), -padding(14)] };
    const spacing = {
      x: width / columns / (ranges.x[1] - ranges.x[0]) / type,
      y: height / levels / (ranges.y[0] - ranges.y[1]) / type,
    };
    this.items = shape.items;
    this.foldButton.setAttribute("aria-pressed", this.folding);
    const traces = this.traces(place, spacing, type);
    const frame = JSON.stringify([width, height, type, ranges]);
    // While the axes stand, Plotly can swap the points alone. It rejects a swap that a later one overtakes.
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
        font: { family: FONT, size: 11.5 * type, color: surface.text },
        hoverlabel: { bgcolor: surface.card, bordercolor: surface.line, font: { family: FONT, color: surface.text } },
        xaxis: { ...layout.xaxis, range: [...ranges.x] },
        yaxis: { ...layout.yaxis, range: [...ranges.y] },
      },
      { ...PLOT_CONFIG, scrollZoom: true, doubleClick: false },
    );
  }

  traces(place, spacing, type) {
    const { palette } = this.player.context;
    const { items } = this;
    const [branches, way, ring, nodes] = this.tree.figure.data;
    const coordinates = (points) => ({ x: points.map(([x]) => x), y: points.map(([, y]) => y) });
    const lines = (own) => coordinates(tour(own).map(place));
    const onPath = new Set(this.model.pathTo(this.current));
    const states = items.map(({ node }) => this.model.stateOf(node, this.index));
    const looks = states.map(([, fate]) => this.tree.fates[fate]);
    const size = type * clamp(Math.min(spacing.x, spacing.y) * 0.75, 4, 12);
    const labels = items.map((item, i) => this.label(item, states[i][2], spacing));
    const folded = (item) => item.hidden >= (item.bundled ?? 1);
    return [
      { ...branches, ...lines(items), line: { width: 1, simplify: false, color: palette.tint("plain", 0.6) } },
      {
        ...way,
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
        hovertext: items.map((item) => plotText(this.tell(item))),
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

  /** As much as there is room for: the bound, then the decision too. */
  label({ node, hidden, below }, bound, spacing) {
    const letters = Math.floor((spacing.x * clamp(below.length, 1, 3)) / 6.2);
    const figure = hidden ? `×${hidden + 1}` : bound === null ? "" : formatNumber(bound);
    if (figure.length > letters || spacing.y < 12) return "";
    const named =
      node.parent !== null && node.label && !hidden && spacing.y >= 30 && letters >= Math.min(node.label.length, 9);
    return named ? `${shorten(node.label, letters)}\n${figure}` : figure;
  }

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

/** The side of a node that the branch from its parent leaves free. */
function clearSide({ x, above }) {
  return above && x < above.x ? "middle left" : "middle right";
}

/** Walks down and back along every branch. Plotly draws one unbroken line far faster than many short ones. */
function tour(items) {
  const walk = [];
  for (const item of items) {
    while (walk.at(-1)?.above && walk.at(-1) !== item.above) walk.push(walk.at(-1).above);
    walk.push(item);
  }
  return walk;
}
