// Finds a vertex by name. The field opens over the picture, since the heading has no room for it.
import { button, el } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { NameFinder } from "./name-finder.js";

/** @import { NetworkNode } from "../types/run.js" */

export class VertexSearch {
  /**
   * @param {NetworkNode[]} nodes
   * @param {(vertex: number | undefined) => void} show
   */
  constructor(nodes, show) {
    const names = { rows: nodes.map(({ label }) => label), columns: /** @type {string[]} */ ([]) };
    this.finder = new NameFinder("Find by name", names, (key) => show(key ? Number(key.slice(1)) : undefined));
    this.button = button("search", "Search the picture", () => this.toggle());
    /** @param {KeyboardEvent} event */
    const onkeydown = (event) => {
      // The picture around the field would pan and zoom at some letters.
      event.stopPropagation();
      if (event.key === "Escape") this.toggle();
    };
    this.element = el("div.bw-search", { hidden: "", onkeydown }, this.finder.element);
  }

  toggle() {
    const opening = Boolean(this.element.hidden);
    this.element.hidden = !opening;
    this.button.setAttribute("aria-pressed", String(opening));
    this.finder.input.value = "";
    this.finder.search();
    const picture = required(this.element.parentElement, "the picture around the search");
    (opening ? this.finder.input : picture).focus({ preventScroll: true });
  }
}
