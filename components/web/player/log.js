// The searchable list of all steps. It holds one page of rows at a time, so its length costs nothing.
import { button, el, onResize, setText } from "../shared/dom.js";
import { required } from "../shared/required.js";

/** @import { Player } from "./player.js" */
/** @import { ViewHeading } from "../types/run.js" */

const PAGE = 100;

export class Log {
  /** @type {string | undefined} */
  filter;
  /** @type {number | undefined} */
  page;
  /** @type {number[]} The steps that match the search. */
  found = [];
  /** How many of the steps that were found may be shown. */
  count = 0;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @type {ViewHeading} */
    this.spec = { name: "log", title: "Steps", legend: [] };
    const attributes = { type: "search", placeholder: "Search the steps", "aria-label": "Search the steps" };
    this.search = el("input.bw-field.bw-grow", { ...attributes, oninput: () => this.render() });
    this.summary = el("span.bw-muted");
    this.pagers = [
      button("back", "Earlier steps", () => this.turn(-1)),
      button("forward", "Later steps", () => this.turn(1)),
    ];
    this.list = el("ol.bw-log-rows", { "aria-label": "Steps" });
    this.element = el("div.bw-log", {}, el("div.bw-row", {}, this.search, this.summary, this.pagers), this.list);
    this.observer = onResize(this.list, () => this.markCurrent());
  }

  render() {
    const { scene, index, spoilers, breakpoints } = this.player;
    const query = this.search.value.trim().toLowerCase();
    const filter = JSON.stringify([query, breakpoints.select.value]);
    if (filter !== this.filter) {
      this.filter = filter;
      this.page = undefined;
      this.found = [...scene.steps.keys()].filter((i) => scene.steps[i].text.toLowerCase().includes(query));
    }
    this.count = this.found.findLastIndex((i) => i <= spoilers.horizon) + 1;
    const latest = this.found.findLastIndex((i) => i <= index);
    this.showPage(Math.floor(Math.max(0, latest) / PAGE));
  }

  /** @param {number} direction */
  turn(direction) {
    this.showPage(required(this.page, "the log's page") + direction);
  }

  /** @param {number} page */
  showPage(page) {
    if (page !== this.page) {
      this.page = page;
      this.list.replaceChildren();
    }
    // While the answer is held back, the steps to come would give it away.
    const shown = this.found.slice(page * PAGE, Math.min(this.count, (page + 1) * PAGE));
    for (const surplus of [...this.list.children].slice(shown.length)) surplus.remove();
    this.list.append(...shown.slice(this.list.children.length).map((i) => this.row(i)));
    this.pagers[0].disabled = page === 0;
    this.pagers[1].disabled = (page + 1) * PAGE >= this.count;
    for (const pager of this.pagers) pager.hidden = this.count <= PAGE;
    setText(this.summary, `${this.count.toLocaleString("en")} step${this.count === 1 ? "" : "s"}`);
    this.markCurrent();
  }

  /** @param {number} index */
  row(index) {
    const step = this.player.scene.steps[index];
    const attributes = { type: "button", "data-step": index, onclick: () => this.player.jump(index) };
    const row = el("button", attributes, el("span.bw-muted", {}, index + 1), el("span", {}, step.text));
    row.classList.toggle("bw-major", Boolean(step.major));
    row.classList.toggle("bw-hit", this.player.breakpoints.matches(step));
    return el("li", {}, row);
  }

  markCurrent() {
    const rows = [...this.list.querySelectorAll("button")];
    const current = rows.find((row) => Number(row.dataset.step) === this.player.index);
    for (const row of rows) row.setAttribute("aria-current", row === current ? "step" : "false");
    if (current) this.list.scrollTop = current.offsetTop - (this.list.clientHeight - current.offsetHeight) / 2;
  }

  destroy() {
    this.observer.disconnect();
  }
}
