// A table whose cells take text, roles and tags. A large one shows the page that the step is about.
import { button, clamp, el, onResize, setText, shorten, svg } from "../shared/dom.js";
import { changedKeys } from "./timeline.js";

/** @import { Attributes, Targeted } from "../types/dom.js" */
/** @import { Frame, TargetEntry, ViewContext } from "../types/player.js" */
/** @import { Marks, TableSpec } from "../types/run.js" */

const PAGE = { rows: 40, columns: 30 };
const MAX_NAMED_CELLS = 20000;
const [MIN_FONT, MAX_FONT] = [12, 19];

export class TableView {
  /** @type {Map<string, HTMLElement>} */
  cells;
  /** @type {number} */
  page;

  /**
   * @param {TableSpec} spec
   * @param {ViewContext} context
   */
  constructor(spec, context) {
    this.spec = spec;
    this.context = context;
    /** @type {Marks} */
    this.marks = new Map();
    this.table = el("table", { onclick: (event) => this.click(event) });
    this.line = svg("polyline");
    this.sheet = el("div.bw-sheet", {}, this.table, svg("svg", { class: "bw-path", "aria-hidden": "true" }, this.line));
    this.element = el("div.bw-table", { role: "group", tabindex: 0, "aria-label": spec.title }, this.sheet);
    this.across = Math.ceil(spec.columns.length / PAGE.columns) || 1;
    this.pages = this.across * (Math.ceil(spec.rows.length / PAGE.rows) || 1);
    this.pageName = el("span.bw-muted");
    /** @param {number} direction */
    const turn = (direction) => () => this.showPage((this.page + direction + this.pages) % this.pages);
    const pagers = [this.pageName, button("back", "Previous part", turn(-1)), button("forward", "Next part", turn(1))];
    this.actions = this.pages > 1 ? pagers : [];
    this.observer = onResize(this.element, () => this.fit());
    this.element.addEventListener("scroll", () => this.fadeOverflow());
  }

  /** @returns {TargetEntry[]} */
  targets() {
    const { name, rows, columns, slot } = this.spec;
    /** @param {string} prefix @returns {(label: string, i: number) => TargetEntry} */
    const headingTarget = (prefix) => (label, i) => [`${name}/${prefix}${i}`, { name: label, listed: slot === "main" }];
    /** @type {(row: string, i: number) => (column: string, j: number) => TargetEntry} */
    const cellTarget = (row, i) => (column, j) => [
      `${name}/c${i},${j}`,
      { name: `${row}, ${column}`, alias: `${column}, ${row}` },
    ];
    const cells =
      rows.length * columns.length <= MAX_NAMED_CELLS ? rows.flatMap((row, i) => columns.map(cellTarget(row, i))) : [];
    return [...rows.map(headingTarget("r")), ...columns.map(headingTarget("k")), ...cells];
  }

  /** @param {Targeted<MouseEvent>} event */
  click(event) {
    const key = event.target.closest("[data-key]")?.getAttribute("data-key");
    if (key) this.context.pick(`${this.spec.name}/${key}`);
  }

  /** @param {Frame} frame */
  render({ marks, fresh }) {
    const changed = changedKeys(this.marks, marks);
    this.marks = marks;
    this.focus = fresh.find((key) => key[0] === "c") ?? fresh.find((key) => key[0] === "r");
    const [row = 0, column = 0] = this.focus?.slice(1).split(",").map(Number) ?? [];
    const page = Math.floor(row / PAGE.rows) * this.across + Math.floor(column / PAGE.columns);
    if (page !== this.page) return this.showPage(page);
    for (const key of changed) this.paint(key);
    return this.follow();
  }

  /** @param {number} page */
  showPage(page) {
    const { rows, columns, corner } = this.spec;
    /** @param {number} start @param {number} size @param {string[]} all */
    const range = (start, size, all) => [...all.keys()].slice(start * size, (start + 1) * size);
    const shownRows = range(Math.floor(page / this.across), PAGE.rows, rows);
    const shownColumns = range(page % this.across, PAGE.columns, columns);
    this.page = page;
    this.cells = new Map();
    /** @param {string} tag @param {string} key @param {Attributes} [attributes] */
    const cell = (tag, key, attributes) => {
      this.cells.set(key, el(tag, { "data-key": key, ...attributes }, el("span.bw-text"), el("small")));
      return this.cells.get(key);
    };
    /** @param {string} key @param {string} scope @param {string} title @returns {HTMLElement} */
    const heading = (key, scope, title) => cell("th", key, { scope, title });
    /** @param {number} i */
    const line = (i) =>
      el(
        "tr",
        {},
        heading(`r${i}`, "row", rows[i]),
        shownColumns.map((j) => cell("td", `c${i},${j}`)),
      );
    const top = el(
      "tr",
      {},
      el("td.bw-corner", {}, corner),
      shownColumns.map((j) => heading(`k${j}`, "col", columns[j])),
    );
    this.table.replaceChildren(el("thead", {}, top), el("tbody", {}, shownRows.map(line)));
    setText(this.pageName, `part ${page + 1} of ${this.pages}`);
    for (const key of this.cells.keys()) this.paint(key);
    this.fit();
  }

  /** @param {string} key */
  paint(key) {
    const cell = this.cells.get(key);
    if (!cell) return;
    const { text, role = "plain", tag, note } = this.marks.get(key) ?? {};
    const heading = { r: this.spec.rows, k: this.spec.columns }[key[0]]?.[Number(key.slice(1))];
    setText(cell.firstChild, heading === undefined ? (text ?? this.spec.cells[key] ?? "") : shorten(heading, 18));
    setText(cell.lastChild, tag ?? note ?? "");
    cell.dataset.role = role;
    if (key[0] === "r") cell.parentElement.classList.toggle("bw-dimmed", role === "faded");
  }

  /** Sets the largest font size at which the table fits. Cell sizes are fixed, so a step never shifts it. */
  fit() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !this.cells) return;
    const columns = this.table.rows[0].cells.length - 1;
    const { rowHeading, columnHeading, cell, notes } = this.spec.widths;
    /** @param {boolean} upright */
    const sizeWith = (upright) => {
      const columnWidth = Math.max(upright ? 2 : 0.58 * columnHeading + 0.9, 0.58 * cell + 1, 2.2);
      const headHeight = upright ? 0.52 * columnHeading + 1 : 1.7 + notes;
      const first = 0.55 * rowHeading + 1.2;
      const font = Math.min(
        (width - 12) / (first + columns * columnWidth),
        (height - 8) / (headHeight + 1.6 * (this.table.rows.length - 1)),
      );
      return { upright, columnWidth, headHeight, first, font };
    };
    const [level, upright] = [sizeWith(false), sizeWith(true)];
    const best = level.font < 12.5 && upright.font > level.font ? upright : level;
    const scale = parseFloat(getComputedStyle(this.element).fontSize) / 14;
    const font = clamp(best.font, MIN_FONT, MAX_FONT * scale);
    const rowHeight = clamp(
      ((height - 8) / font - best.headHeight) / (this.table.rows.length - 1),
      1.6,
      this.spec.slot === "main" ? 3.2 : 2.2,
    );
    this.table.classList.toggle("bw-upright", best.upright);
    this.table.style.cssText = `font-size: ${font}px; width: ${best.first + columns * best.columnWidth}em;
      --first: ${best.first}em; --head: ${best.headHeight}em; --row: ${rowHeight}em`;
    this.follow();
  }

  /** Draws the path through its cells, and scrolls the step's cell into view. */
  follow() {
    /** @param {HTMLElement} cell */
    const centre = (cell) => [cell.offsetLeft + cell.offsetWidth / 2, cell.offsetTop + cell.offsetHeight / 2];
    const path = this.marks.get("path");
    const corners = (path?.cells ?? []).map(([row, column]) => this.cells.get(`c${row},${column}`)).filter(Boolean);
    this.line.setAttribute("points", corners.map(centre).join(" "));
    this.line.setAttribute("stroke", this.context.palette.colour(path?.role));
    const [x, y] = this.cells.has(this.focus) ? centre(this.cells.get(this.focus)) : [0, 0];
    const { clientWidth: width, clientHeight: height } = this.element;
    /** @param {number} place @param {number} size */
    const snap = (place, size) => Math.floor(Math.max(0, place - size * 0.35) / (size / 2 || 1)) * (size / 2);
    this.element.scrollTo(snap(x, width), snap(y, height));
    this.fadeOverflow();
  }

  /** Some systems hide their scroll bars, so an edge with more beyond it fades out. */
  fadeOverflow() {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight, style } = this.element;
    style.setProperty("--more-right", scrollLeft + clientWidth < scrollWidth - 2 ? "2em" : "0px");
    style.setProperty("--more-below", scrollTop + clientHeight < scrollHeight - 2 ? "1.5em" : "0px");
  }

  /** @param {number} sharpness */
  picture(sharpness) {
    // Scrolling displaces the sticky headings.
    /** @type {[number, number]} */
    const scrolled = [this.element.scrollLeft, this.element.scrollTop];
    this.element.scrollTo(0, 0);
    const frame = this.table.getBoundingClientRect();
    const image = el("canvas", { width: frame.width * sharpness, height: frame.height * sharpness });
    const ctx = image.getContext("2d");
    ctx.scale(sharpness, sharpness);
    Object.assign(ctx, { textAlign: "center", textBaseline: "middle", strokeStyle: this.context.palette.surface.line });
    /** @param {Element} element @returns {[number, number, number, number]} */
    const boxOf = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x - frame.x, y - frame.y, width, height];
    };
    for (const cell of this.cells.values()) {
      ctx.fillStyle = getComputedStyle(cell).backgroundColor;
      ctx.fillRect(...boxOf(cell));
      ctx.strokeRect(...boxOf(cell));
    }
    Object.assign(ctx, { strokeStyle: this.line.getAttribute("stroke"), lineWidth: 2 });
    for (const { x, y } of this.line.points) ctx.lineTo(x, y);
    ctx.stroke();
    for (const part of this.table.querySelectorAll(".bw-text, small")) {
      const [[x, y, width, height], style] = [boxOf(part), getComputedStyle(part)];
      ctx.save();
      ctx.translate(x + width / 2, y + height / 2);
      if (style.writingMode.startsWith("vertical")) ctx.rotate(-Math.PI / 2);
      Object.assign(ctx, { fillStyle: style.color, font: `${style.fontWeight} ${style.fontSize} ${style.fontFamily}` });
      ctx.fillText(part.textContent, 0, 0);
      ctx.restore();
    }
    this.element.scrollTo(...scrolled);
    return { image, width: frame.width, height: frame.height };
  }

  destroy() {
    this.observer.disconnect();
  }
}
