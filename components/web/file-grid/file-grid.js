// A file's cells in a scrolling grid, with each column's role above it. Only the cells in view are built.
import { clamp, context2d, el, onResize } from "../shared/dom.js";
import { lastOf } from "../shared/lists.js";
import { FONT } from "../shared/palette.js";

/** @import { FileGridData, Send, Sheet } from "../types/server.js" */

const ROW_HEIGHT = 26;
const NUMBERS_WIDTH = 52;
const CELL_PADDING = 18;
const NARROWEST = 48;
// Room for the longest role's name in its drop-down, and for the column's number.
const NARROWEST_WITH_ROLE = 112;
const WIDEST = 420;
const SPARE_ROWS = 4;
const SPARE_PIXELS = 100;
// A first column of labels stays in view, if it takes at most this share of the width.
const MOST_PINNED = 0.42;
const NUMBER = /^[-−+]?[\d.,' ]*\d$/;

export class FileGrid {
  /** The rows and columns that are built. */
  drawn = "";
  /** @type {number[]} */
  widths = [];
  /** The left edge of each column, and the right edge of the last. */
  lefts = [0];
  /** @type {HTMLSelectElement[]} */
  selects = [];
  /**
   * @param {Sheet} sheet
   * @param {FileGridData} data
   * @param {Send} send
   */
  constructor(sheet, data, send) {
    this.sheet = sheet;
    this.data = data;
    this.send = send;
    /** The cell to scroll to, once the grid has a size. */
    this.toReveal = data.offending;
    this.textWidths = textWidths(sheet);
    this.head = el("div.bw-file-head", { role: "row", "aria-rowindex": 1 });
    this.body = el("div.bw-file-body", { role: "rowgroup" });
    this.body.style.height = `${sheet.rows.length * ROW_HEIGHT}px`;
    const size = { "aria-rowcount": sheet.rows.length + 1, "aria-colcount": sheet.columns.length + 1 };
    this.scroller = el(
      "div.bw-file-scroller",
      { role: "table", "aria-label": "The file", tabindex: 0, ...size, onscroll: () => this.drawCells() },
      this.head,
      this.body,
    );
    const sizes = { "--row": `${ROW_HEIGHT}px`, "--numbers": `${NUMBERS_WIDTH}px` };
    this.element = el("div.bw.bw-card.bw-file", { style: sizes }, this.scroller);
    this.observer = onResize(this.scroller, () => this.draw());
    this.buildHead();
    this.update(data);
  }

  /** @param {FileGridData} data */
  update(data) {
    const previous = this.data;
    this.data = data;
    if (String(previous.rolesOffered) !== String(data.rolesOffered)) this.buildHead();
    if (String(previous.offending) !== String(data.offending)) this.toReveal = data.offending;
    this.selects.forEach((select, at) => {
      select.value = select.dataset.role = data.roles[this.sheet.columns[at]] ?? "";
    });
    this.drawn = "";
    this.draw();
  }

  destroy() {
    this.observer.disconnect();
  }

  buildHead() {
    const { columns, headings } = this.sheet;
    const hasRoles = this.data.rolesOffered.length > 0;
    this.widths = this.textWidths.map((width) => clamp(width, hasRoles ? NARROWEST_WITH_ROLE : NARROWEST, WIDEST));
    this.lefts = [0];
    for (const width of this.widths) this.lefts.push(lastOf(this.lefts) + width);
    this.selects = hasRoles ? columns.map((column) => this.roleSelect(column)) : [];
    const cells = columns.map((column, at) =>
      el(
        "div",
        { role: "columnheader", style: { width: `${this.widths[at]}px` } },
        el("span", {}, headings?.[at] ?? String(column)),
        this.selects[at],
      ),
    );
    this.head.replaceChildren(rowNumber(""), ...cells);
    this.head.style.width = this.body.style.width = `${NUMBERS_WIDTH + lastOf(this.lefts)}px`;
  }

  /** @param {number} column */
  roleSelect(column) {
    /** @type {HTMLSelectElement} */
    const select = el(
      "select.bw-field",
      {
        "aria-label": `Role of column ${column}`,
        onchange: () => this.send({ kind: "set-role", column, role: select.value }),
      },
      el("option", { value: "", disabled: "", hidden: "" }, "?"),
      this.data.rolesOffered.map((role) => el("option", { value: role }, role)),
    );
    return select;
  }

  draw() {
    // The grid has no size until it is on the page.
    if (!this.scroller.clientHeight) return;
    const hasLabels = this.data.roles[this.sheet.columns[0]] === "label";
    this.pinsLabels = hasLabels && this.widths[0] <= MOST_PINNED * this.scroller.clientWidth;
    this.element.classList.toggle("bw-file-pinned", this.pinsLabels);
    if (this.toReveal) this.reveal(...this.toReveal);
    this.toReveal = null;
    this.drawCells();
  }

  /**
   * Scrolls a cell into view, if the sheet has it.
   * @param {number} row
   * @param {number} column
   */
  reveal(row, column) {
    const [down, across] = [this.sheet.rows.indexOf(row), this.sheet.columns.indexOf(column)];
    if (down < 0 || across < 0) return;
    const { clientWidth, clientHeight } = this.scroller;
    const right = NUMBERS_WIDTH + this.lefts[across + 1];
    const left = right <= clientWidth ? 0 : right - clientWidth + CELL_PADDING;
    this.scroller.scrollTo(left, (down + 1) * ROW_HEIGHT - clientHeight / 2);
  }

  drawCells() {
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.scroller;
    const { rows } = this.sheet;
    const top = clamp(Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS, 0, rows.length);
    const bottom = clamp(Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS, 0, rows.length);
    const isInView = (/** @type {number} */ at) =>
      this.lefts[at + 1] > scrollLeft - SPARE_PIXELS && this.lefts[at] < scrollLeft + clientWidth + SPARE_PIXELS;
    const across = [...this.widths.keys()].filter((at) => isInView(at) || (at === 0 && this.pinsLabels));
    const extent = String([top, bottom, ...across]);
    if (extent === this.drawn) return;
    this.drawn = extent;

    const down = [...rows.keys()].slice(top, bottom);
    // The table's header sticks to the top, so it is built even when its own place is out of view.
    const { headerRow } = this.data;
    const header = headerRow === null ? -1 : rows.indexOf(headerRow);
    const keepsHeader = header >= 0 && header < top;
    this.body.style.paddingTop = `${(top - Number(keepsHeader)) * ROW_HEIGHT}px`;
    this.body.replaceChildren(...(keepsHeader ? [header, ...down] : down).map((at) => this.buildRow(at, across)));
  }

  /**
   * @param {number} down
   * @param {number[]} across
   */
  buildRow(down, across) {
    const { roles, headerRow, firstRow, lastRow, offending } = this.data;
    const row = this.sheet.rows[down];
    const cells = across.map((at, place) => {
      const skipped = this.lefts[at] - (place ? this.lefts[across[place - 1] + 1] : 0);
      const [text, column] = [this.sheet.cells[down][at] ?? "", this.sheet.columns[at]];
      const attributes = {
        role: "cell",
        "aria-colindex": at + 2,
        "aria-invalid": offending?.[0] === row && offending[1] === column ? "true" : null,
        "data-role": roles[column],
        title: this.textWidths[at] > WIDEST ? text : null,
        style: { width: `${this.widths[at]}px`, "margin-left": `${skipped}px` },
      };
      return el(NUMBER.test(text) ? "div.bw-file-numeric" : "div", attributes, text);
    });
    const line = el("div.bw-file-row", { role: "row", "aria-rowindex": down + 2 }, rowNumber(String(row)), cells);
    line.classList.toggle("bw-file-header", row === headerRow);
    line.classList.toggle("bw-file-outside", row < (firstRow ?? 0) || row > (lastRow ?? Infinity));
    return line;
  }
}

/** @param {string} text */
function rowNumber(text) {
  return el("div.bw-file-number", { role: "rowheader" }, text);
}

/**
 * Returns the width that each column's texts need. Only a column's longest few are measured.
 * @param {Sheet} sheet
 */
function textWidths({ cells, columns, headings }) {
  const context = context2d(el("canvas"));
  context.font = `600 14px ${FONT}`;
  return columns.map((_, at) => {
    const texts = [headings?.[at] ?? "", ...cells.map((row) => row[at] ?? "")];
    const longest = Math.max(...texts.map((text) => text.length));
    const measured = texts.filter((text) => text.length >= 0.7 * longest).slice(0, 40);
    return Math.ceil(1.05 * Math.max(...measured.map((text) => context.measureText(text).width))) + CELL_PADDING;
  });
}
