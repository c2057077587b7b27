// The grid to tick: a row per worker, with a capacity, and a column per task.
import { button, el } from "../shared/dom.js";
import { deleteButton, field, live, liveText } from "./controls.js";
import * as edits from "./grid-edits.js";
import { Sheet, heading } from "./sheet.js";
import { count, listing } from "./wording.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const able = (draft, task) => sum(draft.can_do.map((row) => row[task]));

export class GridEditor {
  constructor(editor) {
    Object.assign(this, { editor, sheet: new Sheet(editor) });
    const adder = (kind, text) => button("plus", text, () => this.add(kind), text);
    this.tools = [[adder("workers", "Add a worker"), adder("tasks", "Add a task")]];
    this.element = el("div.bw-card.bw-grid", { onpointerleave: () => this.reset() }, this.sheet.element);
  }

  add(kind) {
    if (!this.editor.change((draft) => edits.add(draft, kind))) return;
    const { workers, tasks } = this.editor.draft;
    this.sheet.controlAt(...(kind === "workers" ? [workers.length, 0] : [0, tasks.length + 1]), "input").focus();
  }

  build() {
    const { editor } = this;
    const { workers, tasks } = editor.draft;
    const named = (scope, kind, index) => {
      const remove = () => editor.change((draft) => edits.remove(draft, kind, index));
      const bin = deleteButton((draft) => draft[kind][index], remove);
      return el("th.bw-named", { scope }, el("div", {}, field(editor, edits.name(kind, index)), bin));
    };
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
        liveText("td", (draft) => String(sum(draft.capacity))),
        ...tasks.map((_, task) => liveText("td", (draft) => String(able(draft, task) || "nobody"))),
      ],
    };
  }

  cell(worker, task) {
    const box = el("input", { type: "checkbox", onchange: () => this.tick([[worker, task]], Number(box.checked)) });
    const onpointerdown = () => (this.stroke = { start: [worker, task], value: Number(!box.checked) });
    const onpointerup = () => this.reset();
    const onpointerenter = ({ buttons }) => {
      if (buttons !== 1) this.reset();
      if (this.stroke) this.tick([this.stroke.start, [worker, task]], this.stroke.value, this.stroke);
    };
    const cell = el("td.bw-tick", { onpointerdown, onpointerup, onpointerenter }, el("label", {}, box));
    // There may be thousands of cells, so each touches the page only when it has changed.
    let shown = [];
    return live(cell, (draft) => {
      const now = [draft.can_do[worker][task] === 1, draft.workers[worker], draft.tasks[task]];
      if (now.every((value, at) => value === shown[at])) return;
      shown = now;
      box.checked = cell.classList.toggle("bw-ticked", now[0]);
      box.ariaLabel = `${now[1]} can do ${now[2]}`;
    });
  }

  tick(cells, value, gesture) {
    const edit = (draft) => {
      for (const [worker, task] of cells) draft.can_do[worker][task] = value;
    };
    this.editor.change(edit, { gesture });
  }

  reset() {
    this.stroke = undefined;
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
    const orphans = draft.tasks.filter((_, task) => !able(draft, task));
    if (orphans.length) return `Nobody can do ${listing(orphans)} yet.`;
    const room = sum(draft.capacity);
    return room < draft.tasks.length ? `The workers have room for only ${count(room, "task")}.` : "";
  }
}
