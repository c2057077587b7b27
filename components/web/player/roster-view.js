// A large roster, grouped by worker. While a method works, each worker is a card in a fixed place, and a task is a
// square unless the step is about it. In the answer the team comes first, and every task is named.
import { button, el, formatNumber, onResize, setText } from "../shared/dom.js";
import { lookUp, required } from "../shared/required.js";
import { fitText, textWidth } from "../shared/text-fit.js";
import { elementPicture } from "./element-picture.js";
import { NameFinder } from "./name-finder.js";
import { NOBODY, RosterModel } from "./roster-model.js";

/** @import { Targeted } from "../types/dom.js" */
/** @import { Chip, Frame, TargetEntry, ViewContext } from "../types/player.js" */
/** @import { Role, RosterSpec } from "../types/run.js" */

const MOST_SQUARES = 24;
const MOST_OFFERS_LISTED = 6;
// With more workers, the cards out of view are painted only once the steps have paused.
const [MOST_PAINTED_AT_ONCE, REST_MILLISECONDS] = [40, 1200];
const MOST_EXPORTED_HEIGHT = 3000;
/** In ems of the view's font. */
const [CARD_WIDTH, SQUARE_WIDTH, LEAST_CHIP_WIDTH] = [15, 0.8, 7];
/** A chip's font, as a share of the view's. */
const CHIP_FONT = 0.92;
/** The first of these that a step gives to a worker or a pair says where to look. @type {Role[]} */
const URGENT_ROLES = ["current", "good", "violated", "forbidden", "cut", "candidate"];
/** @type {Role[]} */
const RECEDING_ROLES = ["plain", "faded", "forbidden"];

export class RosterView {
  /** Whether the user has asked for the list or for the cards. @type {boolean | undefined} */
  wantsList;
  /** @type {Frame | undefined} */
  frame;
  /** The holders whose card does not show the step yet. @type {Set<number>} */
  stale = new Set();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  timer;
  /** In ems. */
  width = 46;
  trayWidth = 30;

  /**
   * @param {RosterSpec} spec
   * @param {ViewContext} context
   */
  constructor(spec, context) {
    this.spec = spec;
    this.context = context;
    this.model = new RosterModel(spec.rows.length, spec.columns.length);
    this.cards = spec.rows.map((_, worker) => el("div.bw-worker", { role: "listitem", "data-key": `r${worker}` }));
    this.tray = el("div.bw-tray");
    this.list = el("div.bw-workers", { role: "list" }, this.cards);
    this.scroller = el("div.bw-scroller", { role: "group", tabindex: 0, "aria-label": "Workers" }, this.list);
    this.scroller.addEventListener("scroll", () => this.paintStaleInView());
    this.finder = new NameFinder("Find a name", spec, () => this.redraw());
    this.toggle = button(null, "Name every task", () => this.toggleList(), "Tasks");
    this.toggle.classList.add("bw-outlined");
    this.element = el(
      "div.bw-roster",
      { role: "group", "aria-label": spec.title, onclick: (event) => this.click(event) },
      el("div.bw-row.bw-view-bar", {}, this.tray, this.finder.element, this.toggle),
      this.scroller,
    );
    this.observer = onResize(this.element, () => {
      const em = parseFloat(getComputedStyle(this.list).fontSize);
      this.width = this.list.clientWidth / em;
      this.trayWidth = this.tray.clientWidth / em;
      this.redraw();
    });
  }

  /** @returns {TargetEntry[]} */
  targets() {
    const { name, rows, columns } = this.spec;
    /** @param {string} prefix @returns {(label: string, i: number) => TargetEntry} */
    const target = (prefix) => (label, i) => [`${name}/${prefix}${i}`, { name: label, listed: true }];
    return [...rows.map(target("r")), ...columns.map(target("k"))];
  }

  /** @param {Targeted<MouseEvent>} event */
  click(event) {
    const key = event.target.closest("[data-key]")?.getAttribute("data-key");
    if (key) this.context.pick(`${this.spec.name}/${key}`);
  }

  toggleList() {
    this.wantsList = !this.isList;
    this.redraw();
  }

  /** A still picture's step has no kind. */
  get isList() {
    return this.wantsList ?? (this.frame?.step.kind ?? "end") === "end";
  }

  get columns() {
    return Math.max(1, Math.floor(this.width / CARD_WIDTH));
  }

  /** @param {Frame} frame */
  render(frame) {
    const [previous, wasList] = [this.frame, this.frame && this.isList];
    const sameRun = previous?.steps === frame.steps;
    const keys = sameRun ? frame.changedSince(previous.index) : [...this.model.marks.keys(), ...frame.marks.keys()];
    this.frame = frame;
    const changed = this.model.update(keys, frame.mark);
    if (wasList !== this.isList) return this.redraw();
    for (const holder of changed) this.stale.add(holder);
    if (this.isList || this.cards.length <= MOST_PAINTED_AT_ONCE) {
      this.paintStale();
      return this.follow();
    }
    this.follow();
    this.paintStaleInView();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.paintStale(), REST_MILLISECONDS);
    return undefined;
  }

  paintStale() {
    for (const holder of this.stale) this.paint(holder);
  }

  /** The cards are all of one height, so those in view can be worked out. */
  paintStaleInView() {
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const rowHeight = scrollHeight / Math.ceil(this.cards.length / this.columns);
    for (const holder of this.stale) {
      const top = Math.floor(holder / this.columns) * rowHeight - scrollTop;
      if (holder === NOBODY || (top > -2 * rowHeight && top < clientHeight + rowHeight)) this.paint(holder);
    }
  }

  redraw() {
    if (!this.frame) return;
    this.list.classList.toggle("bw-listed", this.isList);
    this.list.style.setProperty("--columns", String(this.columns));
    this.toggle.setAttribute("aria-pressed", String(this.isList));
    for (const holder of this.model.held.keys()) this.paint(holder);
    this.follow();
  }

  /** @param {number} holder */
  paint(holder) {
    this.stale.delete(holder);
    if (holder === NOBODY) this.paintTray();
    else this.paintWorker(holder);
  }

  paintTray() {
    const chips = this.model.chips(NOBODY);
    const marked = chips.filter((chip) => chip.marked);
    const found = chips.find((chip) => this.isFound(chip));
    const heading = chips.length ? `${formatNumber(chips.length)} waiting` : "No task waits";
    const shown = new Set([found, ...(marked.length ? marked : chips)].filter((chip) => chip !== undefined));
    const room = this.trayWidth - textWidth(heading) - 3.5;
    const named = [...shown].slice(0, Math.max(1, Math.floor(room / (1.5 * LEAST_CHIP_WIDTH))));
    const rest = chips.length - named.length;
    this.tray.replaceChildren(
      el("b", {}, heading),
      ...named.map((chip) => this.chip(chip, NOBODY, room / named.length - 0.3)),
      rest ? el("span.bw-muted", { title: this.taskNames(chips) }, `+${formatNumber(rest)}`) : "",
    );
  }

  /** @param {number} worker */
  paintWorker(worker) {
    const { role = "plain", note = "", fill = 0 } = this.model.marks.get(`r${worker}`) ?? {};
    const [card, name, room] = [this.cards[worker], this.spec.rows[worker], this.spec.room[worker]];
    const chips = this.model.chips(worker);
    const held = chips.filter((chip) => chip.held);
    const width = (this.width - 0.3) / this.columns - 1;
    const weight = RECEDING_ROLES.includes(role) ? 400 : 600;
    const load = `${formatNumber(held.length)} of at most ${formatNumber(room)} tasks`;
    card.dataset.role = role;
    card.classList.toggle("bw-idle", !chips.length);
    card.classList.toggle("bw-found", this.finder.key === `r${worker}`);
    card.title = [name, load, note.includes("/") ? "" : note, this.taskNames(held)].filter(Boolean).join("\n");
    card.replaceChildren(
      el("span.bw-unseen", {}, `${name}: ${[this.meaning(role, "vertex"), load, note].filter(Boolean).join(", ")}.`),
      el(
        "div.bw-worker-name",
        { "aria-hidden": "true" },
        el("span.bw-glyph", {}, this.context.palette.look(role).glyph),
        el(
          "b",
          { style: { "font-weight": weight } },
          fitText(name, width - 1.4 - CHIP_FONT * textWidth(note, 400), weight),
        ),
        el("small", {}, note),
        el("span.bw-gauge", { style: { width: `${100 * fill}%` } }),
      ),
      el("div.bw-chips", {}, this.isList ? this.listed(chips, worker, width) : this.squares(chips, worker, width)),
    );
  }

  /**
   * @param {Chip[]} chips
   * @param {number} worker
   * @param {number} width
   */
  listed(chips, worker, width) {
    const shown = chips.slice(0, lookUp(this.model.held, worker).size + MOST_OFFERS_LISTED);
    return [...shown.map((chip) => this.chip(chip, worker, width)), this.more(chips.slice(shown.length))];
  }

  /**
   * A square for each task and each free place, then the one task that the step or the search is about.
   * @param {Chip[]} chips
   * @param {number} worker
   * @param {number} width
   */
  squares(chips, worker, width) {
    const marked = chips.filter((chip) => chip.marked);
    const named = chips.find((chip) => this.isFound(chip)) ?? (marked.length === 1 ? marked[0] : undefined);
    const held = chips.filter((chip) => chip.held);
    const all = [...held, ...chips.filter((chip) => !chip.held && chip !== named)];
    // The card keeps its height, so all must fit on one line.
    const places = Math.min(MOST_SQUARES, Math.floor((width - (named ? LEAST_CHIP_WIDTH : 0)) / SQUARE_WIDTH));
    const shown = all.length > places ? all.slice(0, Math.max(0, places - 3)) : all;
    const free = this.spec.room[worker] - held.length;
    const empty = Array.from({ length: all.length + free <= places ? free : 0 }, () => el("span.bw-chip.bw-free"));
    const squares = shown.map((chip) => this.chip(chip, worker, 0));
    squares.splice(held.length, 0, ...empty);
    const left = width - SQUARE_WIDTH * (shown === all ? squares.length : places);
    return [...squares, this.more(all.slice(shown.length)), named && this.chip(named, worker, left)];
  }

  /**
   * A task with its name, at most `width` ems wide. With no width it is a square.
   * @param {Chip} chip
   * @param {number} holder
   * @param {number} width
   */
  chip(chip, holder, width) {
    const name = this.spec.columns[chip.task];
    let place = "";
    if (holder === NOBODY) place = "waiting";
    else if (chip.held) place = `with ${this.spec.rows[holder]}`;
    const title = [name, place, chip.marked && this.meaning(chip.role, "cell")].filter(Boolean).join(": ");
    const attributes = { role: "img", "aria-label": title, title, "data-key": `k${chip.task}`, "data-role": chip.role };
    const element = el("span.bw-chip", attributes);
    element.classList.toggle("bw-offer", !chip.held);
    element.classList.toggle("bw-found", this.isFound(chip));
    if (width) setText(element, fitText(name, width / CHIP_FONT - 0.7, 400));
    return element;
  }

  /** @param {Chip[]} chips */
  more(chips) {
    return chips.length > 0 && el("small", { title: this.taskNames(chips) }, `+${formatNumber(chips.length)}`);
  }

  /** @param {Chip[]} chips */
  taskNames(chips) {
    const names = chips.slice(0, 20).map((chip) => this.spec.columns[chip.task]);
    return [...names, ...(chips.length > names.length ? ["…"] : [])].join("\n");
  }

  /** @param {Chip} chip */
  isFound({ task, held }) {
    return held && this.finder.key === `k${task}`;
  }

  /**
   * @param {Role} role
   * @param {string} symbol
   */
  meaning(role, symbol) {
    return this.spec.legend.find((entry) => entry[0] === symbol && entry[1] === role)?.[2];
  }

  /** Scrolls to the worker that was searched for, or else to the one that the step is most about. */
  follow() {
    const { fresh } = required(this.frame, "the roster's frame");
    const { marks } = this.model;
    const keys = fresh.filter((key) => key[0] !== "k");
    const urgent = URGENT_ROLES.map((role) => keys.find((key) => marks.get(key)?.role === role)).find(Boolean);
    const key = this.finder.key ?? urgent ?? (this.isList ? undefined : keys[0]);
    const index = key ? parseInt(key.slice(1), 10) : NOBODY;
    const card = this.cards[key?.[0] === "k" ? this.model.ownerOf(index) : index];
    const { scrollTop, clientHeight } = this.scroller;
    if (!card) this.scroller.scrollTo(0, this.isList ? 0 : scrollTop);
    else if (card.offsetTop < scrollTop || card.offsetTop + card.offsetHeight > scrollTop + clientHeight) {
      this.scroller.scrollTo(0, card.offsetTop - clientHeight / 3);
    }
  }

  /**
   * The tray and all the workers, or those in view if they are very many.
   * @param {number} sharpness
   */
  picture(sharpness) {
    this.paintStale();
    const { scrollTop, scrollHeight } = this.scroller;
    const whole = scrollHeight <= MOST_EXPORTED_HEIGHT;
    if (whole) this.scroller.scrollTo(0, 0);
    const frame = this.element.getBoundingClientRect();
    if (whole) frame.height = this.list.getBoundingClientRect().bottom - frame.top;
    else [frame.y, frame.height] = [this.scroller.getBoundingClientRect().top, this.scroller.clientHeight];
    this.element.classList.add("bw-exporting");
    const picture = elementPicture(this.element, sharpness, frame);
    this.element.classList.remove("bw-exporting");
    this.scroller.scrollTo(0, scrollTop);
    return picture;
  }

  destroy() {
    clearTimeout(this.timer);
    this.observer.disconnect();
  }
}
