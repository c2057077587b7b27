// The grid to tick: a row per worker, with a capacity, and a column per task.
import { button, el } from "../shared/dom.js";
import { sum } from "../shared/lists.js";
import { required } from "../shared/required.js";
import { field, live, liveText, nameHeading } from "./controls.js";
import * as edits from "./grid-edits.js";
import { Sheet, heading } from "./sheet.js";
import { count, listing } from "./wording.js";

/** @import { Editor } from "./editor.js" */
/** @import { GridDraft } from "../types/drafts.js" */
/** @import { GridAxis } from "../types/editor.js" */

/**
 * @param {GridDraft} draft
 * @param {number} task
 */
const countAbleWorkers = (draft, task) => sum(draft.can_do.map((row) => row[task]));

export class GridEditor {
  /** @type {{ start: number[], value: number } | undefined} */
  drag;

  /** @param {Editor<GridDraft>} editor */
  constructor(editor) {
    this.editor = editor;
    this.sheet = new Sheet(editor);
    /** @param {GridAxis} kind @param {string} text */
    const addButton = (kind, text) => button("plus", text, () => this.add(kind), text);
    this.tools = [[addButton("workers", "Add a worker"), addButton("tasks", "Add a task")]];
    this.element = el("div.bw-card.bw-grid", { onpointerleave: () => this.reset() }, this.sheet.element);
  }

  /** @param {GridAxis} kind */
  add(kind) {
    if (!this.editor.change((draft) => edits.add(draft, kind))) return;
    const { workers, tasks } = this.editor.draft;
    const [row, column] = kind === "workers" ? [workers.length, 0] : [0, tasks.length + 1];
    required(this.sheet.controlAt(row, column, "input"), "the new name's field").focus();
  }

  build() {
    const { editor } = this;
    const { workers, tasks } = editor.draft;
    /** @param {string} scope @param {GridAxis} kind @param {number} index */
    const named = (scope, kind, index) =>
      nameHeading(editor, scope, edits.name(kind, index), (draft) => edits.remove(draft, kind, index));
    /** @param {number} worker */
    const row = (worker) => [
      named("row", "workers", worker),
      field(editor, edits.capacity(worker)),
      ...tasks.map((_, task) => this.cell(worker, task)),
    ];
    return {
      label: "Who can do what",
      head: [heading("col", "Worker"), heading("col", "Capacity"), ...tasks.map((_, at) => named("col", "tasks", at))],
      rows: workers.map((_, worker) => row(worker)),
      foot: [
        heading("row", "In all"),
        liveText("td", (/** @type {GridDraft} */ draft) => String(sum(draft.capacity))),
        ...tasks.map((_, task) =>
          liveText("td", (/** @type {GridDraft} */ draft) => String(countAbleWorkers(draft, task) || "nobody")),
        ),
      ],
    };
  }

  /**
   * @param {number} worker
   * @param {number} task
   */
  cell(worker, task) {
    /** @type {HTMLInputElement} */
    const box = el("input", { type: "checkbox", onchange: () => this.tick([[worker, task]], Number(box.checked)) });
    const onpointerdown = () => (this.drag = { start: [worker, task], value: Number(!box.checked) });
    const onpointerup = () => this.reset();
    /** @param {PointerEvent} event */
    const onpointerenter = ({ buttons }) => {
      if (buttons !== 1) this.reset();
      if (this.drag) this.tick([this.drag.start, [worker, task]], this.drag.value, this.drag);
    };
    const cell = el("td.bw-tick", { onpointerdown, onpointerup, onpointerenter }, el("label", {}, box));
    // There may be thousands of cells, so each touches the page only when it has changed.
    /** @type {(boolean | string)[]} */
    let shown = [];
    return live(cell, (/** @type {GridDraft} */ draft) => {
      const canDo = draft.can_do[worker][task] === 1;
      const now = [canDo, draft.workers[worker], draft.tasks[task]];
      if (now.every((value, at) => value === shown[at])) return;
      shown = now;
      box.checked = cell.classList.toggle("bw-ticked", canDo);
      box.ariaLabel = `${draft.workers[worker]} can do ${draft.tasks[task]}`;
    });
  }

  /**
   * @param {number[][]} cells
   * @param {number} value
   * @param {object} [gesture]
   */
  tick(cells, value, gesture) {
    /** @param {GridDraft} draft */
    const edit = (draft) => {
      for (const [worker, task] of cells) draft.can_do[worker][task] = value;
    };
    this.editor.change(edit, { gesture });
  }

  reset() {
    this.drag = undefined;
  }

  render() {
    const { workers, tasks } = this.editor.draft;
    this.sheet.show(`${workers.length} ${tasks.length}`, () => this.build());
  }

  hint() {
    return "Tick what each worker can do, or drag across cells. Click a name or a capacity to change it.";
  }

  summary() {
    const { workers, tasks, can_do } = this.editor.draft;
    return [count(workers.length, "worker"), count(tasks.length, "task"), count(sum(can_do.map(sum)), "tick")].join(
      ", ",
    );
  }

  advice() {
    const { draft } = this.editor;
    const uncovered = draft.tasks.filter((_, task) => !countAbleWorkers(draft, task));
    if (uncovered.length) return `Nobody can do ${listing(uncovered)} yet.`;
    const room = sum(draft.capacity);
    return room < draft.tasks.length ? `The workers have room for only ${count(room, "task")}.` : "";
  }
}
