// A card that holds views, one in front, with their tabs and the legend of the front one.
import { button, el } from "../shared/dom.js";
import { legendItems } from "./legend.js";
import { NetworkView } from "./network-view.js";
import { RosterView } from "./roster-view.js";
import { TableView } from "./table-view.js";

/** @import { SlotOwner, View, ViewContext } from "../types/player.js" */
/** @import { ViewSpec } from "../types/run.js" */

/**
 * @param {ViewSpec} spec
 * @param {ViewContext} context
 * @returns {View}
 */
export function createView(spec, context) {
  if (spec.kind === "roster") return new RosterView(spec, context);
  return spec.kind === "network" ? new NetworkView(spec, context) : new TableView(spec, context);
}

export class Slot {
  /** @type {View | undefined} */
  chosen;
  /** @type {View | undefined} */
  front;

  /**
   * @param {string} name
   * @param {View[]} views
   * @param {SlotOwner} player
   * @param {{ status?: HTMLElement, swap?: () => void }} [extras]
   */
  constructor(name, views, player, { status, swap } = {}) {
    this.views = views;
    this.player = player;
    this.tabs = views.map((view) =>
      el("button.bw-tab", { type: "button", onclick: () => this.choose(view) }, view.spec.title),
    );
    this.actions = el("span.bw-row");
    this.legend = el("ul.bw-legend", { "aria-label": "Legend" });
    const swapButton = swap && button("swap", "Swap the large and the small view", swap);
    this.element = el(
      `div.bw-card.bw-slot-${name}`,
      {},
      el(
        "div.bw-heading",
        {},
        el("div.bw-tabs", {}, this.tabs),
        status ?? el("span.bw-grow"),
        this.actions,
        swapButton,
      ),
      el(
        "div.bw-views",
        {},
        views.map((view) => view.element),
      ),
      this.legend,
    );
  }

  /**
   * A chosen tab stays in front. Choosing it again lets the steps decide once more.
   * @param {View} view
   */
  choose(view) {
    this.chosen = this.chosen === view ? undefined : view;
    this.player.render();
  }

  /** @param {string[]} [wanted] */
  render(wanted = []) {
    const shown = this.views.find((view) => wanted.includes(view.spec.name));
    // An open question's view comes to the front even if the user has chosen another tab.
    const asked = this.player.predictor?.question ? shown : undefined;
    const front = asked ?? this.chosen ?? shown ?? this.views[0];
    if (!front) return;
    for (const [position, { spec }] of this.views.entries()) {
      if (spec.spoils) this.tabs[position].hidden = Boolean(this.player.spoilers?.held);
    }
    if (front !== this.front) {
      this.front = front;
      this.views.forEach((view, position) => {
        view.element.hidden = view !== front;
        this.tabs[position].setAttribute("aria-pressed", String(view === front));
      });
      this.actions.replaceChildren(...(front.actions ?? []));
      this.legend.replaceChildren(...legendItems(front.spec.legend, this.player.context.palette));
      this.legend.hidden = !front.spec.legend.length;
    }
    front.render(this.player.timeline.frame(front.spec.name));
  }
}
