// The table of distances to fill in: a row per client, with a weight, and a column per site.
import { button, el } from "../shared/dom.js";
import { required } from "../shared/required.js";
import * as edits from "./center-edits.js";
import { field, labelledField, nameHeading } from "./controls.js";
import { Sheet, heading } from "./sheet.js";
import { count, listing } from "./wording.js";

/** @import { Editor } from "./editor.js" */
/** @import { DistancesDraft } from "../types/drafts.js" */
/** @import { DistancesAxis } from "../types/editor.js" */

export class DistancesEditor {
  /** @param {Editor<DistancesDraft>} editor */
  constructor(editor) {
    this.editor = editor;
    this.sheet = new Sheet(editor);
    /** @param {DistancesAxis} axis @param {string} text */
    const addButton = (axis, text) => button("plus", text, () => this.add(axis), text);
    this.tools = [
      [addButton("clients", "Add a client"), addButton("sites", "Add a site")],
      [labelledField(editor, "Sites to open", edits.sitesToOpen)],
    ];
    this.element = el("div.bw-card.bw-grid", {}, this.sheet.element);
  }

  /** @param {DistancesAxis} axis */
  add(axis) {
    if (!this.editor.change((draft) => edits.add(draft, axis))) return;
    const { clients, sites } = this.editor.draft;
    const [row, column] = axis === "clients" ? [clients.length, 0] : [0, sites.length + 1];
    required(this.sheet.controlAt(row, column, "input"), "the new name's field").focus();
  }

  build() {
    const { editor } = this;
    const { clients, sites } = editor.draft;
    /** @param {string} scope @param {DistancesAxis} axis @param {number} index */
    const named = (scope, axis, index) =>
      nameHeading(editor, scope, edits.name(axis, index), (draft) => edits.remove(draft, axis, index));
    return {
      label: "Distances",
      head: [heading("col", "Client"), heading("col", "Weight"), ...sites.map((_, at) => named("col", "sites", at))],
      rows: clients.map((_, client) => [
        named("row", "clients", client),
        field(editor, edits.weight(client)),
        ...sites.map((_, site) => field(editor, edits.distance(client, site))),
      ]),
    };
  }

  reset() {}

  render() {
    const { clients, sites } = this.editor.draft;
    this.sheet.show(`${clients.length} ${sites.length}`, () => this.build());
  }

  hint() {
    return "Type each client's distance to each site. A blank is no route. Start from nothing to draw a map instead.";
  }

  summary() {
    const { clients, sites } = this.editor.draft;
    return `${count(clients.length, "client")}, ${count(sites.length, "site")}`;
  }

  advice() {
    const { clients, distances } = this.editor.draft;
    const cutOff = clients.filter((_, client) => distances[client].every((distance) => distance === null));
    return cutOff.length ? `No site reaches ${listing(cutOff)} yet.` : "";
  }
}
