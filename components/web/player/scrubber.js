// The slider over all steps, and above it the chart of the bounds closing in.
import { button, el, formatNumber, onResize, setText } from "../shared/dom.js";
import { boundsScale } from "./bounds-scale.js";
import { PLOT_CONFIG } from "./plots.js";

/** @import { Player } from "./player.js" */
/** @import { PlotlyFigure } from "../types/libraries.js" */

// The chart takes a new scale only once the steps pause for this long.
const RESCALE_MS = 150;

export class Scrubber {
  /** @type {number | undefined} */
  horizon;
  fromZero = false;
  /** @type {string | undefined} The scale and the size at which the chart was last drawn. */
  drawn;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.chart = el("div.bw-bounds-chart", { "aria-hidden": "true" });
    this.revealButton = button(null, "Show what is to come", () => player.spoilers.reveal(), "Show what is to come");
    // A step only moves this cover over the steps still to come, which costs no redraw.
    this.veil = el("div.bw-veil", {}, this.revealButton);
    this.ticks = [el("span"), el("span")];
    const scale = el("div.bw-scale", { "aria-hidden": "true" }, this.ticks);
    const style = { "--digits": longestBound(player.scene.bounds) };
    /** @type {HTMLInputElement} */
    this.slider = el("input", {
      type: "range",
      min: 0,
      max: player.last,
      "aria-label": "Step",
      oninput: () => player.jump(Number(this.slider.value)),
    });
    this.element = el("div.bw-scrubber", { style }, el("div.bw-bounds", {}, scale, this.chart, this.veil), this.slider);
    this.lower = el("b.bw-lower");
    this.upper = el("b.bw-upper");
    this.counter = el("span.bw-counter");
    this.readout = el(
      "div.bw-readout",
      { style },
      el("span.bw-key-upper", {}, "best so far ", this.upper),
      el("span.bw-key-lower", {}, "lower bound ", this.lower),
      this.counter,
    );
    this.observer = onResize(this.chart, () => this.draw());
  }

  async draw() {
    const { palette, plotly } = this.player.context;
    const { data, layout } = this.player.scene.bounds;
    this.Plotly = await plotly();
    const size = { width: this.chart.clientWidth, height: this.chart.clientHeight };
    const scale = boundsScale(this.player.scene.bounds, this.player.spoilers.horizon, this.fromZero);
    const key = JSON.stringify([scale, size]);
    if (!size.width || key === this.drawn) return;
    this.drawn = key;
    const [low, high] = scale;
    for (const [place, tick] of this.ticks.entries()) setText(tick, formatNumber(scale[place]));
    const traces = data.map((trace) => ({
      ...trace,
      line: { ...trace.line, color: palette.colour(trace.meta) },
      fillcolor: palette.tint("plain", 0.16),
    }));
    const margin = (high - low) / 20;
    const yaxis = { ...layout.yaxis, range: [low - margin, high + margin] };
    this.Plotly.react(this.chart, traces, { ...layout, ...size, yaxis }, { ...PLOT_CONFIG, staticPlot: true });
  }

  render() {
    const { index, last, timeline, spoilers } = this.player;
    const place = `${(index + 1).toLocaleString("en")} / ${(last + 1).toLocaleString("en")}`;
    this.slider.value = String(index);
    this.slider.setAttribute("aria-valuetext", `Step ${place.replace("/", "of")}`);
    this.veil.style.left = `${(100 * index) / Math.max(1, last)}%`;
    this.veil.classList.toggle("bw-opaque", spoilers.held);
    this.revealButton.hidden = !spoilers.held;
    const fromZero = timeline.step.lower === 0;
    if (spoilers.horizon !== this.horizon || fromZero !== this.fromZero) {
      this.horizon = spoilers.horizon;
      this.fromZero = fromZero;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.draw(), RESCALE_MS);
    }
    setText(this.counter, `step ${place}`);
    setText(this.lower, formatNumber(timeline.step.lower));
    setText(this.upper, formatNumber(timeline.step.upper));
  }

  destroy() {
    clearTimeout(this.timer);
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
