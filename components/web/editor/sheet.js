// A table of controls. It is built anew only when its shape changes, so that typing and clicks go undisturbed.
import { clamp, el } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { commitTyping, refreshAll } from "./controls.js";

/** @import { Child, KeyEvent } from "../types/dom.js" */
/** @import { Draft } from "../types/drafts.js" */
/** @import { SheetContent, SheetPlace } from "../types/editor.js" */

/** @type {Record<string, number[]>} */
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export class Sheet {
  /** @type {string | undefined} */
  shape;
  table = el("table");
  /** @type {HTMLTableRowElement | undefined} */
  highlighted;

  /** @param {{ readonly draft: Draft }} editor */
  constructor(editor) {
    this.editor = editor;
    this.element = el("div.bw-cells", { tabindex: -1, onkeydown: (event) => this.move(event) });
  }

  /**
   * Rebuilds the table with `build`, unless `shape` is the same as at the last call.
   * @param {string} shape
   * @param {() => SheetContent} build
   */
  show(shape, build) {
    if (shape === this.shape) return;
    this.shape = shape;
    const { label, head, rows, foot } = build();
    const { activeElement } = document;
    const focused = activeElement && this.element.contains(activeElement) && this.placeOf(activeElement);
    /** @param {HTMLElement} content */
    const cell = (content) => (content instanceof HTMLTableCellElement ? content : el("td", {}, content));
    /** @param {HTMLElement[]} cells */
    const row = (cells) => el("tr", {}, cells.map(cell));
    const parts = [el("thead", {}, row(head)), el("tbody", {}, rows.map(row)), foot && el("tfoot", {}, row(foot))];
    this.table = el("table", { "aria-label": label }, parts);
    refreshAll(this.table, this.editor.draft);
    this.element.replaceChildren(this.table);
    if (focused) this.refocus(focused);
  }

  /**
   * @param {Element} control
   * @returns {SheetPlace | null}
   */
  placeOf(control) {
    const cell = control.closest("td, th");
    if (!(cell instanceof HTMLTableCellElement)) return null;
    const row = required(cell.closest("tr"), "a cell's row");
    return [row.rowIndex, cell.cellIndex, control.tagName];
  }

  /**
   * @param {number} row
   * @param {number} column
   * @param {string} [kind]
   * @returns {HTMLElement | null | undefined}
   */
  controlAt(row, column, kind = "input, button") {
    return this.table.rows[row]?.cells[column]?.querySelector(kind);
  }

  /**
   * After a row or a column has gone, its neighbour takes the focus.
   * @param {SheetPlace} place
   */
  refocus([row, column, kind]) {
    const near = clamp(row, 0, this.table.tBodies[0].rows.length);
    (this.controlAt(near, column, kind) ?? this.controlAt(near, column - 1, kind) ?? this.element).focus();
  }

  /**
   * The arrow keys and Enter move as in a spreadsheet. Left and right first move through a field's text.
   * @param {KeyEvent} event
   */
  move(event) {
    const { target, key } = event;
    const [place, stride] = [this.placeOf(target), MOVES[key]];
    if (!place || !stride || event.shiftKey || event.isComposing) return;
    if (key === "Enter" && (target.matches("button") || target.isTyping?.())) return;
    if (stride[1] && target instanceof HTMLInputElement && target.type === "text") {
      const atEnd = stride[1] < 0 ? target.selectionEnd === 0 : target.selectionStart === target.value.length;
      if (!atEnd) return;
    }
    event.preventDefault();
    if (!commitTyping()) return;
    /** @param {number} steps */
    const at = (steps) => this.controlAt(place[0] + steps * stride[0], place[1] + steps * stride[1]);
    // A symmetric table has no control on its diagonal, so try the cell beyond.
    (at(1) ?? at(2))?.focus();
  }

  /**
   * Marks one row of the body, or none, and scrolls to it.
   * @param {number | undefined} index
   */
  highlight(index) {
    const row = index === undefined ? undefined : this.table.tBodies[0].rows[index];
    if (row === this.highlighted) return;
    this.highlighted?.classList.remove("bw-picked");
    row?.classList.add("bw-picked");
    this.highlighted = row;
    if (!row || row.contains(document.activeElement)) return;
    const { element, table } = this;
    const least = row.offsetTop + row.offsetHeight - element.clientHeight;
    const most = row.offsetTop - required(table.tHead, "the table's head").offsetHeight;
    element.scrollTop = clamp(element.scrollTop, least, most);
  }
}

/**
 * @param {string} scope
 * @param {...Child} content
 */
export function heading(scope, ...content) {
  return el("th", { scope }, ...content);
}
