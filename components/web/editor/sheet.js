// A table of controls. It is built anew only when its shape changes, so that typing and clicks go undisturbed.
import { clamp, el } from "../shared/dom.js";
import { commitTyping, refreshAll } from "./controls.js";

const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export class Sheet {
  constructor(editor) {
    this.editor = editor;
    this.element = el("div.bw-cells", { tabindex: -1, onkeydown: (event) => this.move(event) });
  }

  /** `build` returns { label, head, rows }, and perhaps `foot`. Their cells are <th>, <td>, or what goes in a <td>. */
  show(shape, build) {
    if (shape === this.shape) return;
    this.shape = shape;
    const { label, head, rows, foot } = build();
    const focused = this.element.contains(document.activeElement) && this.placeOf(document.activeElement);
    const cell = (content) => (content instanceof HTMLTableCellElement ? content : el("td", {}, content));
    const row = (cells) => el("tr", {}, cells.map(cell));
    const parts = [el("thead", {}, row(head)), el("tbody", {}, rows.map(row)), foot && el("tfoot", {}, row(foot))];
    this.table = el("table", { "aria-label": label }, parts);
    refreshAll(this.table, this.editor.draft);
    this.element.replaceChildren(this.table);
    if (focused) this.refocus(focused);
  }

  placeOf(control) {
    const cell = control.closest("td, th");
    return cell && [cell.parentElement.rowIndex, cell.cellIndex, control.tagName];
  }

  controlAt(row, column, kind = "input, button") {
    return this.table.rows[row]?.cells[column]?.querySelector(kind);
  }

  /** After a row or a column has gone, its neighbour takes the focus. */
  refocus([row, column, kind]) {
    const near = clamp(row, 0, this.table.tBodies[0].rows.length);
    (this.controlAt(near, column, kind) ?? this.controlAt(near, column - 1, kind) ?? this.element).focus();
  }

  /** The arrow keys and Enter move as in a spreadsheet. Left and right first move through a field's text. */
  move(event) {
    const { target, key } = event;
    const [place, stride] = [this.placeOf(target), MOVES[key]];
    if (!place || !stride || event.shiftKey || event.isComposing) return;
    if (key === "Enter" && (target.matches("button") || target.isTyping?.())) return;
    if (stride[1] && target.type === "text") {
      const atEnd = stride[1] < 0 ? target.selectionEnd === 0 : target.selectionStart === target.value.length;
      if (!atEnd) return;
    }
    event.preventDefault();
    if (!commitTyping()) return;
    const at = (steps) => this.controlAt(place[0] + steps * stride[0], place[1] + steps * stride[1]);
    // Two steps pass over the diagonal of a symmetric table.
    (at(1) ?? at(2))?.focus();
  }

  /** Marks one row of the body, or none, and scrolls to it. */
  highlight(index) {
    const row = this.table.tBodies[0].rows[index];
    if (row === this.highlighted) return;
    this.highlighted?.classList.remove("bw-picked");
    row?.classList.add("bw-picked");
    this.highlighted = row;
    if (!row || row.contains(document.activeElement)) return;
    const { element, table } = this;
    const [least, most] = [
      row.offsetTop + row.offsetHeight - element.clientHeight,
      row.offsetTop - table.tHead.offsetHeight,
    ];
    element.scrollTop = clamp(element.scrollTop, least, most);
  }
}

export function heading(scope, ...content) {
  return el("th", { scope }, ...content);
}
