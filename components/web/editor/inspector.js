// The selection's controls: a strip above the canvas, and a field that opens on the spot.
import { button, clamp, el } from "../shared/dom.js";
import { field, liveText } from "./controls.js";
import { addEdge, drawnLength } from "./network-edits.js";
import { describe } from "./selections.js";

export class Inspector {
  constructor(owner) {
    Object.assign(this, { owner, editor: owner.editor, element: el("div.bw-inspector") });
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

  controls(selection) {
    const { owner, editor } = this;
    const { title, fields, removal } = describe(selection);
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

  edgeActions(index) {
    const measure = (draft) => (draft.edges[index].weight = drawnLength(draft, draft.edges[index]));
    const double = (draft) => {
      const { u, v, weight } = draft.edges[index];
      addEdge(draft, u, v, weight);
    };
    return [
      button("ruler", "Use its length", () => this.editor.change(measure), "Use its length"),
      button("parallel", "Add a parallel edge", () => this.owner.add("edge", double), "Add a parallel edge"),
    ];
  }

  /** Opens the selection's first field over it, or in the strip if it has no place on the canvas. */
  open() {
    const { canvas, selection } = this.owner;
    const point = canvas.pointOf(selection);
    if (!point) return this.element.querySelector("input").focus();
    this.close();
    const [property] = Object.values(describe(selection).fields);
    const input = field(this.editor, property, () => canvas.focus());
    input.classList.add("bw-on-the-spot");
    input.refresh(this.editor.draft);
    input.addEventListener("blur", () => this.close());
    canvas.element.append(input);
    const { clientWidth: width, clientHeight: height } = canvas.element;
    input.style.left = `${clamp(point.x - input.offsetWidth / 2, 0, width - input.offsetWidth)}px`;
    input.style.top = `${clamp(point.y - input.offsetHeight / 2, 0, height - input.offsetHeight)}px`;
    this.input = input;
    input.focus();
  }

  close() {
    const { input } = this;
    // Removing the field blurs it, which comes back here.
    this.input = undefined;
    input?.remove();
  }
}
