// The editor of a network: the tool and the selection, which the canvas, the strip and the tables all show.
import { button, el, shorten } from "../shared/dom.js";
import { isUpToDate } from "../shared/outbox.js";
import { required } from "../shared/required.js";
import { advice, summary } from "./advice.js";
import { Canvas } from "./canvas.js";
import { sitesToOpen } from "./center-edits.js";
import { labelledField, toggle } from "./controls.js";
import { FacilityBar } from "./facility-bar.js";
import { Gestures } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { addFacility, facilitiesOf, linkText, measure, setLink } from "./network-edits.js";
import { describe } from "./selections.js";
import { TablePanel } from "./table-panel.js";
import { edgeNumberName } from "./wording.js";

/** @import { Editor } from "./editor.js" */
/** @import { KeyEvent } from "../types/dom.js" */
/** @import { NetworkDraft } from "../types/drafts.js" */
/** @import { Edit, ItemKind, LinkEnd, Selected, Tool } from "../types/editor.js" */
/** @import { EditorData } from "../types/server.js" */

/** @type {Record<Tool, { text: string, table?: string, hint(owner: NetworkEditor): string }>} */
const TOOLS = {
  draw: {
    text: "Draw",
    hint: ({ editor }) =>
      `Click to add a vertex. Drag from a vertex to draw an edge, then type its ${edgeNumberName(editor.draft).toLowerCase()}. Double-click to change a name or a number.`,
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
  place: {
    text: "Clients and sites",
    table: "Places",
    hint: () =>
      "Click a vertex to make it only a client, again for only a site, then neither, then both. Or type a client's weight.",
  },
  link: {
    text: "Links",
    table: "Weights",
    hint: ({ editor, facility }) =>
      `Click a vertex to link ${shorten(facilitiesOf(editor.draft)[facility], 20)} to it, then type the weight (×). Set a limit (≤) in the strip below. Delete unlinks.`,
  },
};
/** @type {Record<ItemKind, "vertices" | "edges" | "facilities">} */
const LISTS = { vertex: "vertices", edge: "edges", facility: "facilities" };

/**
 * The tool that sets what a draft holds besides its network.
 * @param {NetworkDraft} draft
 * @returns {Tool}
 */
function markingTool(draft) {
  if (draft.facilities) return "link";
  return draft.rule ? "terminal" : "place";
}

export class NetworkEditor {
  /** @type {Selected | undefined} */
  selection;
  /** @type {Selected | undefined} */
  hovered;

  /** @param {Editor<NetworkDraft>} editor */
  constructor(editor) {
    this.editor = editor;
    /** @type {Tool} */
    this.tool = "draw";
    this.facility = 0;
    /** @type {Canvas} */
    this.canvas = new Canvas(this);
    /** @type {Inspector} */
    this.inspector = new Inspector(this);
    this.gestures = new Gestures(this);
    /** @type {TablePanel} */
    this.panel = new TablePanel(this);
    /** @type {FacilityBar | undefined} */
    this.facilityBar = editor.draft.facilities && new FacilityBar(this);
    if (this.facilityBar) this.canvas.element.append(this.facilityBar.element);
    this.tools = this.buildTools();
    const fit = button("fit", "Fit the picture", () => this.canvas.fit());
    const drawing = el("div.bw-card", {}, el("div.bw-heading", {}, this.inspector.element, fit), this.canvas.element);
    this.element = el("div.bw-workspace", {}, drawing, this.panel.element);
  }

  buildTools() {
    /** @param {Tool} name */
    const tool = (name) =>
      toggle(
        name,
        TOOLS[name].text,
        TOOLS[name].text,
        () => this.tool === name,
        () => this.use(name),
      );
    const flip = () => this.editor.change((draft) => (draft.measured = !draft.measured));
    const numberName = edgeNumberName(this.editor.draft);
    const title = `Every ${numberName.toLowerCase()} is measured in the drawing, until you type one`;
    return [
      [tool("draw"), tool("move"), tool(markingTool(this.editor.draft))],
      ...(this.editor.draft.p ? [[labelledField(this.editor, "Sites to open", sitesToOpen)]] : []),
      [
        toggle("ruler", `${numberName}s as drawn`, title, (draft) => draft.measured, flip),
        button("arrange", "Arrange", () => this.arrange(), "Arrange"),
      ],
    ];
  }

  /** @param {Tool} tool */
  use(tool) {
    this.tool = tool;
    this.panel.name = TOOLS[tool].table ?? this.panel.name;
    this.select(undefined);
  }

  onClear() {
    this.use("draw");
  }

  /** @param {Selected | undefined} selection */
  select(selection) {
    this.selection = selection;
    if (selection?.kind === "facility") this.facility = selection.index;
    if (selection?.kind === "link") this.facility = selection.facility;
    this.editor.render();
  }

  /**
   * Makes an edit that appends a vertex, an edge or a facility, and selects that.
   * @param {ItemKind} kind
   * @param {Edit} edit
   * @param {HTMLElement} [anchor]
   */
  add(kind, edit, anchor) {
    if (!this.editor.change(edit, { anchor })) return;
    const items = required(this.editor.draft[LISTS[kind]], `the draft's ${LISTS[kind]}`);
    this.select({ kind, index: items.length - 1 });
  }

  addFacility() {
    this.add("facility", addFacility);
    if (!this.panel.element.contains(document.activeElement)) this.canvas.focus();
  }

  /**
   * Selects the active facility's link to a vertex or a facility, making it if there is none.
   * @param {LinkEnd} to
   * @param {number} index
   */
  link(to, index) {
    /** @type {Selected} */
    const link = { kind: "link", to, index, facility: this.facility };
    this.editor.change((draft) => linkText(draft, link) || setLink(draft, link, 1, null));
    this.select(link);
  }

  /** @param {Selected} [target] */
  remove(target = required(this.selection, "a selection to remove")) {
    // Removing an item shifts the later indexes, so the selection would point at something else.
    this.selection = this.hovered = undefined;
    const { removal } = describe(target, this.editor.draft);
    if (!this.editor.change(removal[1])) this.select(target);
  }

  /** Asks the server for an automatic layout. The answer is ignored if the draft has changed meanwhile. */
  arrange() {
    const { p, edges } = this.editor.draft;
    if (p && !edges.length)
      return this.editor.showNotice("Without edges, the positions are the distances, so they stay.");
    this.arranging = this.editor.draft;
    this.editor.post("arrange");
  }

  /** @param {EditorData<NetworkDraft>} data */
  onUpdate(data) {
    const { editor } = this;
    const { arranged } = data;
    if (!arranged || !isUpToDate(data) || this.arranging !== editor.draft) return;
    this.arranging = undefined;
    editor.change((draft) => {
      for (const [index, [x, y]] of arranged.entries()) Object.assign(draft.vertices[index], { x, y });
      draft.measured = false;
      draft.map_latitude = undefined;
    });
    this.canvas.fit();
  }

  /**
   * Updates the weights after an edit, if they follow the drawn lengths.
   * @param {NetworkDraft} draft
   */
  completeEdit(draft) {
    if (draft.measured) measure(draft);
  }

  /**
   * Another draft has taken the place of `before`.
   * @param {NetworkDraft} before
   */
  reset(before) {
    const { draft } = this.editor;
    this.selection = undefined;
    this.ensureFacilityExists();
    this.gestures.cancel();
    if (draft.title !== before.title || draft.scale !== before.scale || !this.canvas.showsAll()) this.canvas.fit();
  }

  ensureFacilityExists() {
    const { facilities } = this.editor.draft;
    if (facilities && this.facility >= facilities.length) this.facility = 0;
  }

  /** @param {KeyEvent} event */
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
    this.ensureFacilityExists();
    this.canvas.element.dataset.tool = this.tool;
    for (const part of [this.inspector, this.facilityBar, this.canvas, this.panel]) part?.render();
  }

  hint() {
    return TOOLS[this.tool].hint(this);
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
