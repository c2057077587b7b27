// A table whose cells take text, roles and tags. Of a large one, only the part in view is drawn.
import { clamp, context2d, el, formatNumber, onResize, setText, svg } from "../shared/dom.js";
import { lastOf } from "../shared/lists.js";
import { required } from "../shared/required.js";
import { fitText, textWidth } from "../shared/text-fit.js";
import { elementPicture } from "./element-picture.js";
import { NameFinder } from "./name-finder.js";
import { windowAround, windowFrom } from "./table-window.js";

/** @import { Targeted } from "../types/dom.js" */
/** @import { Frame, TableAxis, TargetEntry, ViewContext } from "../types/player.js" */
/** @import { TableSpec } from "../types/run.js" */

const MAX_NAMED_CELLS = 20000;
const [MIN_FONT, MAX_FONT] = [12, 19];
/** A table with more rows or columns than this has a field to find them by name. */
const MOST_UNSEARCHED = 20;
/** In ems. */
const LEAST_ROW_HEIGHT = 1.6;
/** A note's font, as a share of the table's. */
const NOTE_FONT = 0.8;
const LEVEL_HEADING_WIDTHS = /** @type {const} */ ([5.5, 11]);

export class TableView {
  /** @type {Frame | undefined} */
  frame;
  /** Where the view last scrolled itself to, so that this is not taken for the user's scrolling. */
  scrolled = "";
  /** Where `follow` last asked to scroll to. */
  followed = "";
  /** The ems that the longest row heading leaves for a note. */
  noteRoom = 0;

  /**
   * @param {TableSpec} spec
   * @param {ViewContext} context
   */
  constructor(spec, context) {
    this.spec = spec;
    this.context = context;
    /** @type {TableAxis[]} */
    const axes = [
      { prefix: "r", names: spec.rows, shown: [], room: 0, pixels: 0 },
      { prefix: "k", names: spec.columns, shown: [], room: 0, pixels: 0 },
    ];
    this.down = axes[spec.transposed ? 1 : 0];
    this.across = axes[spec.transposed ? 0 : 1];
    this.table = el("table", { onclick: (event) => this.click(event), onmouseover: (event) => this.hover(event) });
    context.spotlight?.follow(this.table);
    this.line = svg("polyline");
    const path = svg("svg", { class: "bw-path", "aria-hidden": "true" }, this.line);
    // The sheet has the size of the whole table, for the scroll bars. The part that is drawn stays in view on it.
    this.sheet = el("div.bw-sheet", {}, el("div.bw-window", {}, this.table, path));
    const attributes = { role: "group", tabindex: 0, "aria-label": spec.title, onscroll: () => this.onScroll() };
    this.scroller = el("div.bw-scroller", attributes, this.sheet);
    this.finder = new NameFinder("Find a name", spec, () => this.follow());
    this.extent = el("span.bw-muted.bw-grow");
    this.bar = el("div.bw-row.bw-view-bar", {}, this.extent, this.finder.element);
    this.bar.hidden = Math.max(spec.rows.length, spec.columns.length) <= MOST_UNSEARCHED;
    this.element = el("div.bw-table", {}, this.bar, this.scroller);
    this.observer = onResize(this.element, () => this.fit());
  }

  /** The frame, for what can happen only after the first `render`. */
  get shownFrame() {
    return required(this.frame, "the table's frame");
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

  /** @param {Targeted<MouseEvent>} event */
  hover({ target }) {
    const cell = target.closest("[data-key]");
    if (!cell) return;
    const key = required(cell.getAttribute("data-key"), "a cell's key");
    const { row, column } = placeOf(key);
    const { role, text = this.spec.cells[key], tag, note, fullNote } = this.shownFrame.mark(key) ?? {};
    const meaning = key[0] === "c" && this.spec.legend.find((entry) => entry[0] === "cell" && entry[1] === role)?.[2];
    const rowName = row !== undefined && this.spec.rows[row];
    const columnName = column !== undefined && this.spec.columns[column];
    const lines = [rowName, columnName, text, tag && `corner: ${tag}`, fullNote ?? note];
    cell.setAttribute("title", [...lines, role !== "plain" && meaning].filter(Boolean).join("\n"));
  }

  /** @param {Frame} frame */
  render(frame) {
    this.frame = frame;
    if (this.table.rows.length) this.follow();
    else this.fit();
  }

  /** Sets the largest font size at which the table fits, or else as many cells as fit. A step never shifts them. */
  fit() {
    const { offsetWidth: width, offsetHeight: height } = this.scroller;
    if (!width || !this.frame) return;
    const { down, across } = this;
    const { rowNote, cell, notes } = this.spec.widths;
    const scale = parseFloat(getComputedStyle(this.element).fontSize) / 14;
    const leastFont = MIN_FONT * (this.bar.hidden && !document.fullscreenElement ? 1 : scale);
    down.room = Math.min(widest(down.names), Math.max(6, ((this.spec.transposed ? 0.28 : 0.24) * width) / leastFont));
    const first = Math.max(down.room + 0.55 * rowNote, textWidth(this.spec.corner, 400)) + 1;
    /** @param {boolean} upright */
    const sizeWith = (upright) => {
      const share = ((width - 12) / leastFont - first) / across.names.length - 0.6;
      const most = upright ? Math.max(5, (0.28 * height) / leastFont) : clamp(share, ...LEVEL_HEADING_WIDTHS);
      const room = Math.min(widest(across.names), most);
      const columnWidth = Math.max(upright ? 2 : room + 0.6, 0.58 * cell + 1, 2.2);
      const headHeight = (upright ? room + 0.6 : 1.7) + notes;
      const font = Math.min(
        (width - 12) / (first + across.names.length * columnWidth),
        (height - 8) / (headHeight + LEAST_ROW_HEIGHT * down.names.length),
      );
      return { upright, room, columnWidth, headHeight, font };
    };
    const [level, upright] = [sizeWith(false), sizeWith(true)];
    const best = level.font < 12.5 && upright.font > level.font ? upright : level;
    const font = clamp(best.font, leastFont, MAX_FONT * scale);
    const body = { width: (width - 12) / font - first, height: (height - 8) / font - best.headHeight };
    const rowHeight = clamp(body.height / down.names.length, LEAST_ROW_HEIGHT, this.spec.slot === "main" ? 3.2 : 2.2);
    /** @param {TableAxis} axis @param {number} room @param {number} each */
    const fill = (axis, room, each) => {
      const total = axis.names.length;
      axis.shown = windowFrom(0, Math.min(total, Math.max(1, Math.floor(room / each + 0.01))), total);
      axis.pixels = each * font;
      const hidden = total - axis.shown.length;
      return hidden ? `calc(100% + ${hidden * axis.pixels}px)` : "";
    };
    across.room = best.room;
    this.sheet.style.height = fill(down, body.height, rowHeight);
    this.sheet.style.width = fill(across, body.width, best.columnWidth);
    // The row headings get the width that the columns leave.
    const spare = clamp(body.width - across.shown.length * best.columnWidth, 0, widest(down.names) - down.room);
    down.room += spare;
    this.noteRoom = first + spare - down.room - 1.2;
    this.table.classList.toggle("bw-upright", best.upright);
    this.table.style.cssText = `font-size: ${font}px; width: ${first + spare + across.shown.length * best.columnWidth}em;
      --first: ${first + spare}em; --head: ${best.headHeight}em; --row: ${rowHeight}em`;
    this.build();
    this.followed = "";
    this.follow();
  }

  build() {
    /** @param {string} tag @param {string} [scope] */
    const cell = (tag, scope) => el(tag, { scope }, el("span.bw-text"), el("small"));
    /** @param {string} tag @param {string} [scope] */
    const cells = (tag, scope) => this.across.shown.map(() => cell(tag, scope));
    const lines = this.down.shown.map(() => el("tr", {}, cell("th", "row"), cells("td")));
    const top = el("tr", {}, el("td.bw-corner", {}, this.spec.corner), cells("th", "col"));
    this.table.replaceChildren(el("thead", {}, top), el("tbody", {}, lines));
  }

  /** Shows the heading that was searched for, or else the cells that the step is about. */
  follow() {
    const { fresh, mark } = this.shownFrame;
    const path = (mark("path")?.cells ?? []).map(([row, column]) => `c${row},${column}`);
    const current = fresh.filter((key) => mark(key)?.role === "current");
    const cells = fresh.filter((key) => key[0] === "c");
    const found = this.finder.key ? [this.finder.key] : [];
    const groups = [found, path, current, cells, fresh].map((keys) => keys.map(placeOf));
    for (const axis of [this.down, this.across]) {
      const side = axis.prefix === "r" ? "row" : "column";
      // The first group that has a place on this axis decides.
      const wanted = groups.map((places) => places.flatMap((place) => place[side] ?? [])).find(({ length }) => length);
      axis.shown = windowAround(wanted ?? [], axis.shown.length, axis.names.length);
    }
    this.paint();
    const [left, top] = [this.across, this.down].map(({ shown, pixels }) => shown[0] * pixels);
    // Scrolling makes the browser lay the page out at once, which is a good part of a step's time.
    if (this.scrolled && this.followed === `${left},${top}`) return;
    this.followed = `${left},${top}`;
    this.scroller.scrollTo(left, top);
    this.scrolled = `${this.scroller.scrollLeft},${this.scroller.scrollTop}`;
  }

  onScroll() {
    const { scrollLeft, scrollTop } = this.scroller;
    if (this.scrolled === `${scrollLeft},${scrollTop}` || !this.table.rows.length) return;
    this.scrolled = "";
    /** @param {TableAxis} axis @param {number} offset */
    const from = (axis, offset) => windowFrom(Math.round(offset / axis.pixels), axis.shown.length, axis.names.length);
    [this.down.shown, this.across.shown] = [from(this.down, scrollTop), from(this.across, scrollLeft)];
    this.paint();
  }

  /**
   * @param {number} i The index down the screen.
   * @param {number} j The index across it.
   */
  cellKey(i, j) {
    return this.spec.transposed ? `c${j},${i}` : `c${i},${j}`;
  }

  paint() {
    const { down, across } = this;
    const [top, ...lines] = this.table.rows;
    for (const place of across.shown.keys()) this.paintHeading(top.cells[place + 1], across, place);
    down.shown.forEach((i, place) => {
      const [heading, ...cells] = lines[place].cells;
      this.paintHeading(heading, down, place);
      lines[place].classList.toggle("bw-dimmed", heading.dataset.role === "faded");
      this.paintSeries(lines[place], this.shownFrame.mark(`${down.prefix}${i}`)?.series);
      for (const [column, j] of across.shown.entries()) this.paintCell(cells[column], this.cellKey(i, j));
    });
    const extents = [extentOf(down, "row"), extentOf(across, "column")];
    setText(this.extent, extents.filter(Boolean).join(", "));
    this.drawPath();
    this.context.spotlight?.light(this.table);
  }

  /**
   * @param {HTMLElement} line
   * @param {number | undefined} series
   */
  paintSeries(line, series) {
    if (series === undefined) return line.removeAttribute("data-series");
    if (line.getAttribute("data-series") === String(series)) return;
    line.setAttribute("data-series", String(series));
    line.style.setProperty("--series", this.context.palette.seriesTint(series, 0.45));
  }

  /**
   * @param {HTMLElement} cell
   * @param {TableAxis} axis
   * @param {number} place
   */
  paintHeading(cell, { prefix, names, shown, room }, place) {
    const index = shown[place];
    this.paintCell(cell, `${prefix}${index}`, fitText(names[index], room));
    if (cell.ariaLabel !== names[index]) cell.ariaLabel = names[index];
    cell.classList.toggle("bw-after-gap", place > 0 && shown[place - 1] !== index - 1);
    cell.classList.toggle("bw-found", this.finder.key === `${prefix}${index}`);
  }

  /**
   * @param {HTMLElement} cell
   * @param {string} key
   * @param {string} [heading]
   */
  paintCell(cell, key, heading) {
    const { text, role = "plain", tag, note, fullNote } = this.shownFrame.mark(key) ?? {};
    const fits = fullNote && (document.fullscreenElement ? 1 : NOTE_FONT) * textWidth(fullNote, 400) <= this.noteRoom;
    const [mainText, smallPrint] = cell.childNodes;
    setText(mainText, heading ?? text ?? this.spec.cells[key] ?? "");
    setText(smallPrint, tag ?? (fits ? fullNote : note) ?? "");
    if (cell.getAttribute("data-key") !== key) cell.setAttribute("data-key", key);
    if (cell.getAttribute("data-role") !== role) cell.setAttribute("data-role", role);
  }

  /** Draws the path through its cells. */
  drawPath() {
    const path = this.shownFrame.mark("path");
    /** @param {[number, number]} place */
    const centre = (place) => {
      const [i, j] = this.spec.transposed ? [place[1], place[0]] : place;
      const corner = this.table.rows[0].cells[0];
      return [corner.offsetWidth + offsetOf(this.across, j), corner.offsetHeight + offsetOf(this.down, i)];
    };
    this.line.setAttribute("points", (path?.cells ?? []).map(centre).join(" "));
    this.line.setAttribute("stroke", this.context.palette.colour(path?.role ?? "plain"));
  }

  /** @param {number} sharpness */
  picture(sharpness) {
    const picture = elementPicture(this.table, sharpness);
    const ctx = context2d(picture.image);
    Object.assign(ctx, { strokeStyle: this.line.getAttribute("stroke"), lineWidth: 2, globalAlpha: 0.6 });
    ctx.beginPath();
    for (const { x, y } of this.line.points) ctx.lineTo(x, y);
    ctx.stroke();
    return picture;
  }

  destroy() {
    this.observer.disconnect();
  }
}

/**
 * The row and the column of a key. A heading has only one of them, and the path neither.
 * @param {string} key
 * @returns {{ row?: number, column?: number }}
 */
function placeOf(key) {
  const [first, second] = key.slice(1).split(",").map(Number);
  if (key[0] === "r") return { row: first };
  if (key[0] === "k") return { column: first };
  return key[0] === "c" ? { row: first, column: second } : {};
}

/**
 * The pixels from the first cell's edge to the middle of a row or column, or to the gap where it would be.
 * @param {TableAxis} axis
 * @param {number} index
 */
function offsetOf({ shown, pixels }, index) {
  return pixels * (shown.filter((other) => other < index).length + (shown.includes(index) ? 0.5 : 0));
}

/**
 * Says which part of an axis is in view, unless all of it is.
 * @param {TableAxis} axis
 * @param {string} noun
 */
function extentOf({ shown, names }, noun) {
  if (shown.length === names.length) return "";
  const [first, last, total] = [shown[0] + 1, lastOf(shown) + 1, names.length].map(formatNumber);
  if (shown.length === 1) return `${noun} ${first} of ${total}`;
  const hasGaps = lastOf(shown) - shown[0] >= shown.length;
  return hasGaps ? `${shown.length} of ${total} ${noun}s` : `${noun}s ${first}–${last} of ${total}`;
}

/** @param {string[]} names */
function widest(names) {
  return names.reduce((most, name) => Math.max(most, textWidth(name)), 1);
}
