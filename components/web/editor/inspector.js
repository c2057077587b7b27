// The selection's controls: a strip above the canvas, and a field that opens over the selection itself.
import { button, clamp, el } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { field, liveText } from "./controls.js";
import { addEdge, drawnLength } from "./network-edits.js";
import { describe } from "./selections.js";

/** @import { Editor } from "./editor.js" */
/** @import { NetworkEditor } from "./network-editor.js" */
/** @import { NetworkDraft } from "../types/drafts.js" */
/** @import { Property, Selected } from "../types/editor.js" */

export class Inspector {
  /** @type {string | undefined} */
  shape;
  /** @type {HTMLInputElement | undefined} */
  input;

  /** @param {NetworkEditor} owner */
  constructor(owner) {
    this.owner = owner;
    /** @type {Editor<NetworkDraft>} */
    this.editor = owner.editor;
    this.element = el("div.bw-inspector");
  }

  render() {
    const { selection } = this.owner;
    const shape = JSON.stringify(selection ?? null);
    if (shape === this.shape) return;
    this.shape = shape;
    this.close();
    this.element.replaceChildren(
      ...(selection ? this.controls(selection) : [el("span.bw-muted", {}, "Nothing is selected")]),
    );
  }

  /** @param {Selected} selection */
  controls(selection) {
    const { owner, editor } = this;
    const { title, fields, removal } = describe(selection, editor.draft);
    /** @param {[string, Property]} entry */
    const labelled = ([name, property]) =>
      el(
        "label",
        {},
        name,
        field(editor, property, () => owner.canvas.focus()),
      );
    return [
      liveText("b", title),
      ...Object.entries(fields).map(labelled),
      ...(selection.kind === "edge" ? this.edgeActions(selection.index) : []),
      button("bin", removal[0], () => owner.remove(), removal[0]),
    ];
  }

  /** @param {number} index */
  edgeActions(index) {
    /** @param {NetworkDraft} draft */
    const measure = (draft) => (draft.edges[index].weight = drawnLength(draft, draft.edges[index]));
    /** @param {NetworkDraft} draft */
    const addParallel = (draft) => {
      const { u, v, weight } = draft.edges[index];
      addEdge(draft, u, v, weight);
    };
    return [
      button("ruler", "Use its length", () => this.editor.change(measure), "Use its length"),
      button("parallel", "Add a parallel edge", () => this.owner.add("edge", addParallel), "Add a parallel edge"),
    ];
  }

  /** Opens the selection's first field over it, or in the strip if it has no place on the canvas. */
  open() {
    const { canvas } = this.owner;
    const selection = required(this.owner.selection, "a selection to edit");
    const point = canvas.pointOf(selection);
    if (!point) return required(this.element.querySelector("input"), "the selection's field").focus();
    this.close();
    const [property] = Object.values(describe(selection, this.editor.draft).fields);
    const input = field(this.editor, property, () => canvas.focus());
    input.classList.add("bw-on-the-spot");
    input.refresh(this.editor.draft);
    input.addEventListener("blur", () => input.isAsking() || this.close());
    canvas.element.append(input);
    const { clientWidth: width, clientHeight: height } = canvas.element;
    input.style.left = `${clamp(point.x - input.offsetWidth / 2, 0, width - input.offsetWidth)}px`;
    input.style.top = `${clamp(point.y - input.offsetHeight / 2, 0, height - input.offsetHeight)}px`;
    this.input = input;
    input.focus();
  }

  close() {
    const { input } = this;
    // Removing the field blurs it, which calls this method again.
    this.input = undefined;
    input?.remove();
  }
}
