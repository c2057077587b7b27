// A card that holds views, one in front, with their tabs and the legend of the front one.
import { button, el } from "../shared/dom.js";
import { NetworkView } from "./network-view.js";
import { RosterView } from "./roster-view.js";
import { StepLegend } from "./step-legend.js";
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
   * @param {{ status?: HTMLElement, swap?: () => void, fill?: (slot: Slot) => void }} [extras]
   */
  constructor(name, views, player, { status, swap, fill } = {}) {
    this.views = views;
    this.player = player;
    this.tabs = views.map((view) => this.tab(view));
    this.actions = el("span.bw-row.bw-actions");
    this.legend = new StepLegend(player.context.palette);
    const swapButton = swap && button("swap", "Swap the large and the small view", swap);
    swapButton?.classList.add("bw-swap");
    this.fillButton = fill && button("fill", "Fill the stage", () => fill(this));
    this.fillButton?.classList.add("bw-fill");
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
        this.fillButton,
      ),
      el(
        "div.bw-views",
        {},
        views.map((view) => view.element),
      ),
      this.legend.element,
    );
  }

  /**
   * A card's only view has a title, since there is nothing to choose.
   * @param {View} view
   * @returns {HTMLElement}
   */
  tab(view) {
    if (this.views.length === 1) return el("span.bw-tab", {}, view.spec.title);
    return el("button.bw-tab", { type: "button", onclick: () => this.choose(view) }, view.spec.title);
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
        if (this.views.length > 1) this.tabs[position].setAttribute("aria-pressed", String(view === front));
      });
      this.actions.replaceChildren(...(front.actions ?? []));
      this.legend.use(front.spec.legend, this.player.scene.unlisted?.[front.spec.name]);
    }
    const frame = this.player.timeline.frame(front.spec.name);
    this.legend.render(this.player.scene.unlisted && frame.step.looks?.[front.spec.name]);
    front.render(frame);
  }
}
