// One step of a scene as a picture, whose clicks go to the server.
import { el } from "../shared/dom.js";
import { Slot, createView } from "./slot.js";
import { Timeline } from "./timeline.js";

/** @import { PlayerContext } from "../types/player.js" */
/** @import { Scene, Step } from "../types/run.js" */
/** @import { PlayerData } from "../types/server.js" */

export class Still {
  /**
   * @param {Scene} scene
   * @param {PlayerData} data
   * @param {PlayerContext} context
   */
  constructor(scene, data, context) {
    this.scene = scene;
    this.timeline = timelineAtEnd(scene.steps);
    this.context = context;
    /** @param {string} target */
    const pick = (target) => data.clickable && context.send({ kind: "pick", target });
    const specs = scene.views.filter((view) => view.slot === "main");
    this.views = specs.map((view) => createView(view, { ...context, pick, locked: data.bare }));
    this.slots = [new Slot("main", this.views, this)];
    this.element = el("div.bw.bw-still", {}, this.slots[0].element);
    this.element.classList.toggle("bw-bare", Boolean(data.bare));
    this.render();
  }

  render() {
    this.slots[0].render(this.timeline.step.show);
  }

  /**
   * New marks on the same views keep the zoom.
   * @param {PlayerData} data
   */
  update(data) {
    if (!data.steps) return;
    this.timeline = timelineAtEnd(data.steps);
    this.render();
  }

  destroy() {
    for (const view of this.views) view.destroy();
  }
}

/** @param {Step[]} steps */
function timelineAtEnd(steps) {
  const timeline = new Timeline(steps);
  timeline.seek(steps.length - 1);
  return timeline;
}
