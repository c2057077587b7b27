// The slider over all steps, and above it the chart of the bounds closing in.
import { el, formatNumber, onResize, setText } from "../shared/dom.js";
import { PLOT_CONFIG } from "./plots.js";

/** @import { Player } from "./player.js" */
/** @import { PlotlyFigure } from "../types/libraries.js" */

export class Scrubber {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.chart = el("div.bw-bounds-chart", { "aria-hidden": "true" });
    // The chart is drawn once. A step only moves this cover over the steps still to come, which costs no redraw.
    this.veil = el("div.bw-veil");
    /** @type {HTMLInputElement} */
    this.slider = el("input", {
      type: "range",
      min: 0,
      max: player.last,
      "aria-label": "Step",
      oninput: () => player.jump(Number(this.slider.value)),
    });
    this.element = el("div.bw-scrubber", {}, el("div.bw-bounds", {}, this.chart, this.veil), this.slider);
    this.lower = el("b.bw-lower");
    this.upper = el("b.bw-upper");
    this.counter = el("span.bw-counter");
    this.readout = el(
      "div.bw-readout",
      { style: { "--digits": longestBound(player.scene.bounds) } },
      el("span.bw-key-upper", {}, "best so far ", this.upper),
      el("span.bw-key-lower", {}, "lower bound ", this.lower),
      this.counter,
    );
    this.observer = onResize(this.chart, () => this.draw());
  }

  async draw() {
    const { palette, plotly } = this.player.context;
    const { data, layout } = this.player.scene.bounds;
    const traces = data.map((trace) => ({
      ...trace,
      line: { ...trace.line, color: palette.colour(trace.meta) },
      fillcolor: palette.tint("plain", 0.16),
    }));
    this.Plotly = await plotly();
    if (!this.chart.clientWidth) return;
    const size = { width: this.chart.clientWidth, height: this.chart.clientHeight };
    this.Plotly.react(this.chart, traces, { ...layout, ...size }, { ...PLOT_CONFIG, staticPlot: true });
  }

  render() {
    const { index, last, timeline, predictor } = this.player;
    const place = `${(index + 1).toLocaleString("en")} / ${(last + 1).toLocaleString("en")}`;
    this.slider.value = String(index);
    this.slider.setAttribute("aria-valuetext", `Step ${place.replace("/", "of")}`);
    this.veil.style.left = `${(100 * index) / Math.max(1, last)}%`;
    this.veil.classList.toggle("bw-opaque", predictor.enabled);
    setText(this.counter, `step ${place}`);
    setText(this.lower, formatNumber(timeline.step.lower));
    setText(this.upper, formatNumber(timeline.step.upper));
  }

  destroy() {
    this.observer.disconnect();
    this.Plotly?.purge(this.chart);
  }
}

/**
 * The readout is as wide as its longest value from the start, so that it never shifts the slider.
 * @param {PlotlyFigure} figure
 */
function longestBound({ data }) {
  return data.flatMap((trace) => trace.y).reduce((most, value) => Math.max(most, formatNumber(value).length), 3);
}
