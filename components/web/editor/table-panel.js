// The tables beside the canvas, one at a time. They follow the selection, and the selection follows them.
import { button, clamp, el, setText } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { live, liveText } from "./controls.js";
import { addEdge, addVertex, edgeBetween, vertexNames } from "./network-edits.js";
import { tablesFor } from "./network-tables.js";
import { Sheet } from "./sheet.js";

/** @import { Editor } from "./editor.js" */
/** @import { NetworkEditor } from "./network-editor.js" */
/** @import { NetworkDraft } from "../types/drafts.js" */
/** @import { NetworkTable, Selected } from "../types/editor.js" */
export class TablePanel {
  /** @type {string | undefined} */
  formName;

  /** @param {NetworkEditor} owner */
  constructor(owner) {
    const { editor } = owner;
    this.owner = owner;
    /** @type {Editor<NetworkDraft>} */
    this.editor = editor;
    this.tables = tablesFor(editor.draft);
    this.name = "Edges";
    this.sheet = new Sheet(editor);
    /** @type {Record<string, HTMLElement[]>} */
    this.forms = {
      Vertices: this.addButton("Add a vertex", () => this.addVertex()),
      Edges: this.edgeForm(),
      Facilities: this.addButton("Add a facility", () => owner.addFacility()),
      Requirements: this.ruleForm(),
    };
    this.form = el("div.bw-form");
    const tabs = el(
      "div.bw-tabs",
      {},
      Object.keys(this.tables).map((name) => this.tab(name)),
    );
    const caption = liveText("p.bw-caption", () => this.tables[this.name].caption);
    const parts = [el("div.bw-heading", {}, tabs), caption, this.sheet.element, this.form];
    this.element = el("div.bw-card.bw-tables", { role: "group", "aria-label": "Tables" }, parts);
    this.sheet.element.addEventListener("focusin", ({ target }) => {
      if (!(target instanceof HTMLInputElement) || this.rendering) return;
      const [row, column] = required(this.sheet.placeOf(target), "a field's cell");
      owner.select(this.tables[this.name].selection(row - 1, column));
    });
  }

  /** @param {string} name */
  tab(name) {
    const onclick = () => {
      this.name = name;
      this.editor.render();
    };
    const tab = el("button.bw-tab", { type: "button", title: this.tables[name].caption, onclick }, name);
    return live(tab, () => tab.setAttribute("aria-pressed", String(name === this.name)));
  }

  /**
   * @param {string} text
   * @param {() => unknown} onclick
   */
  addButton(text, onclick) {
    const addButton = button("plus", text, onclick, text);
    addButton.classList.add("bw-outlined");
    return [addButton];
  }

  addVertex() {
    const { owner } = this;
    owner.add("vertex", (draft) => addVertex(draft, owner.canvas.freePosition()));
  }

  edgeForm() {
    const ends = ["From", "To"].map((label, first) => {
      const select = el("select.bw-field.bw-grow", { "aria-label": label, onchange: () => this.editor.render() });
      /** @type {string[]} */
      let shown = [];
      return live(select, (draft) => {
        const names = vertexNames(draft);
        if (JSON.stringify(names) === JSON.stringify(shown)) return;
        const chosen = shown.length > 1 ? select.selectedIndex : first;
        select.replaceChildren(...names.map((name) => el("option", {}, name)));
        select.selectedIndex = clamp(chosen, 0, names.length - 1);
        shown = names;
      });
    });
    /** @returns {[number, number]} */
    const pair = () => [ends[0].selectedIndex, ends[1].selectedIndex];
    const onclick = () => this.owner.add("edge", (draft) => addEdge(draft, ...pair()), addButton);
    /** @type {HTMLButtonElement} */
    const addButton = el("button.bw-button.bw-outlined", { type: "button", onclick });
    live(addButton, (draft) =>
      setText(addButton, edgeBetween(draft, ...pair()) < 0 ? "Add an edge" : "Add a parallel"),
    );
    return [...ends, addButton];
  }

  ruleForm() {
    const options = Object.entries({ max: "the larger r (max)", min: "the smaller r (min)" });
    const onchange = () => this.editor.change((draft) => (draft.rule = select.value));
    /** @type {HTMLSelectElement} */
    const select = el(
      "select.bw-field.bw-grow",
      { onchange },
      options.map(([value, text]) => el("option", { value }, text)),
    );
    live(select, (draft) => (select.value = required(draft.rule, "the draft's rule")));
    return [el("label.bw-row.bw-grow", {}, "Two terminals need", select)];
  }

  render() {
    const { owner, name, sheet } = this;
    const { vertices, edges, facilities } = this.editor.draft;
    const table = this.tables[name];
    // A rebuilt table restores its focus. That must not count as the user selecting a row.
    this.rendering = true;
    const shape = [name, vertices.length, edges.length, facilities?.length].join();
    sheet.show(shape, () => ({ label: name, ...table.build(owner) }));
    this.rendering = false;
    const { selection } = owner;
    sheet.highlight(selection && isListedIn(table, selection) ? selection.index : undefined);
    if (name !== this.formName) this.form.replaceChildren(...(this.forms[name] ?? []));
    this.formName = name;
  }
}

/**
 * Whether a table's rows are things of the selection's kind.
 * @param {NetworkTable} table
 * @param {Selected} selection
 */
function isListedIn(table, selection) {
  const listed = table.selection(0, 0);
  if (listed.kind === "link" && selection.kind === "link") return listed.to === selection.to;
  return listed.kind === selection.kind;
}
