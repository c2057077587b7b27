// The editor of a network: the tool and the selection, which the canvas, the strip and the tables all show.
import { button, el, shorten } from "../shared/dom.js";
import { advice, summary } from "./advice.js";
import { Canvas } from "./canvas.js";
import { toggle } from "./controls.js";
import { FacilityBar } from "./facility-bar.js";
import { Gestures } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { addFacility, linkText, measure, setLink } from "./network-edits.js";
import { describe } from "./selections.js";
import { TablePanel } from "./table-panel.js";

const TOOLS = {
  draw: {
    text: "Draw",
    hint: () =>
      "Click to add a vertex. Drag from a vertex to draw an edge, then type its weight. Double-click to rename or reweigh.",
  },
  move: {
    text: "Move",
    hint: () =>
      "Drag a vertex to move it, or the background to pan. Scroll to zoom. Click something, then type or press Delete.",
  },
  terminal: {
    text: "Terminals",
    table: "Requirements",
    hint: () => "Click a vertex to make it a terminal. Click again for 2 paths, then 3, then none. Or type any number.",
  },
  link: {
    text: "Links",
    table: "w",
    hint: (facility) =>
      `Click a vertex to link ${shorten(facility, 20)} to it, then type the weight (×). Set a limit (≤) in the strip below. Delete unlinks.`,
  },
};
const LISTS = { vertex: "vertices", edge: "edges", facility: "facilities" };

export class NetworkEditor {
  constructor(editor) {
    Object.assign(this, { editor, tool: "draw", facility: 0 });
    this.canvas = new Canvas(this);
    this.inspector = new Inspector(this);
    this.gestures = new Gestures(this);
    this.panel = new TablePanel(this);
    this.facilityBar = editor.draft.facilities && new FacilityBar(this);
    if (this.facilityBar) this.canvas.element.append(this.facilityBar.element);
    this.tools = this.buildTools();
    const fit = button("fit", "Fit the picture", () => this.canvas.fit());
    const drawing = el("div.bw-card", {}, el("div.bw-heading", {}, this.inspector.element, fit), this.canvas.element);
    this.element = el("div.bw-workspace", {}, drawing, this.panel.element);
  }

  buildTools() {
    const tool = (name) =>
      toggle(
        name,
        TOOLS[name].text,
        TOOLS[name].text,
        () => this.tool === name,
        () => this.use(name),
      );
    const flip = () => this.editor.change((draft) => (draft.measured = !draft.measured));
    const title = "Every weight is the edge's drawn length, until you type one";
    return [
      ["draw", "move", this.facilityBar ? "link" : "terminal"].map(tool),
      [
        toggle("ruler", "Weights from lengths", title, (draft) => draft.measured, flip),
        button("arrange", "Arrange", () => this.arrange(), "Arrange"),
      ],
    ];
  }

  use(tool) {
    this.tool = tool;
    this.panel.name = TOOLS[tool].table ?? this.panel.name;
    this.select(undefined);
  }

  begin() {
    this.use("draw");
  }

  select(selection) {
    this.selection = selection;
    this.facility = selection?.kind === "facility" ? selection.index : (selection?.facility ?? this.facility);
    this.editor.render();
  }

  /** Makes an edit that appends a vertex, an edge or a facility, and selects that. */
  add(kind, edit, anchor) {
    if (this.editor.change(edit, { anchor })) this.select({ kind, index: this.editor.draft[LISTS[kind]].length - 1 });
  }

  addFacility() {
    this.add("facility", addFacility);
    if (!this.panel.element.contains(document.activeElement)) this.canvas.focus();
  }

  /** Selects the active facility's link to a vertex or a facility, making it if there is none. */
  link(to, index) {
    const link = { kind: "link", to, index, facility: this.facility };
    this.editor.change((draft) => linkText(draft, link) || setLink(draft, link, 1, null));
    this.select(link);
  }

  remove(target = this.selection) {
    // Indexes shift.
    this.selection = this.hovered = undefined;
    if (!this.editor.change(describe(target).removal[1])) this.select(target);
  }

  /** The server lays the network out as it does for the player. Its answer is dropped after another edit. */
  arrange() {
    this.arranging = { stamp: this.editor.post({ arrange: true }), draft: this.editor.draft };
  }

  hear({ arranged }) {
    const { arranging, editor } = this;
    if (!arranged || arranged.stamp !== arranging?.stamp || arranging.draft !== editor.draft) return;
    this.arranging = undefined;
    editor.change((draft) => {
      for (const [index, [x, y]] of arranged.points.entries()) Object.assign(draft.vertices[index], { x, y });
      draft.measured = false;
    });
    this.canvas.fit();
  }

  /** Completes an edit. */
  settle(draft) {
    if (draft.measured) measure(draft);
  }

  /** Another draft has taken the place of `before`. */
  reset(before) {
    const { draft } = this.editor;
    this.selection = undefined;
    this.keepFacility();
    this.gestures.cancel();
    if (draft.title !== before.title || draft.scale !== before.scale || !this.canvas.showsAll()) this.canvas.fit();
  }

  keepFacility() {
    if (this.facility >= this.editor.draft.facilities?.length) this.facility = 0;
  }

  onKey(event) {
    const { key, target } = event;
    if (key === "Escape") {
      this.gestures.cancel();
      this.select(undefined);
    }
    if (!this.selection || this.gestures.press) return;
    if (key === "Delete" || key === "Backspace") this.remove();
    // The character goes into the field, which has the focus by the time it arrives.
    else if ([...key].length === 1 && key !== " ") this.inspector.open();
    else if (key === "F2" || (key === "Enter" && !target.matches("button"))) this.inspector.open();
  }

  render() {
    this.keepFacility();
    this.canvas.element.dataset.tool = this.tool;
    for (const part of [this.inspector, this.facilityBar, this.canvas, this.panel]) part?.render();
  }

  hint() {
    return TOOLS[this.tool].hint(this.editor.draft.facilities?.[this.facility]);
  }

  summary() {
    return summary(this.editor.draft);
  }

  advice() {
    return advice(this.editor.draft);
  }

  destroy() {
    this.canvas.destroy();
  }
}
