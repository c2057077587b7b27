// Where the whole search goes: the effort around the best solution, an icicle, and the costliest decisions.
import { button, el, formatNumber, onResize, setText } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { fitText, textWidth } from "../shared/text-fit.js";
import { icicle, rowTops } from "./profile-model.js";

/** @import { Player } from "./player.js" */
/** @import { Frame } from "../types/player.js" */
/** @import { ProfileEntry, SearchProfile, ViewHeading } from "../types/run.js" */

const HINT = "Click a box to go to its step, or double-click to zoom in.";

/** @param {number} count */
const nodes = (count) => `${formatNumber(count)} node${count === 1 ? "" : "s"}`;

export class ProfileView {
  /** The subtree that fills the icicle's first row. */
  top = 0;
  /** @type {Map<number, HTMLElement>} */
  boxes = new Map();
  /** @type {HTMLElement[]} */
  lit = [];
  /** @type {number | undefined} How many labels were masked at the last step. */
  masked;

  /**
   * @param {SearchProfile} profile
   * @param {Player} player
   */
  constructor(profile, player) {
    this.profile = profile;
    this.player = player;
    this.total = profile.subtrees[0].size;
    this.subtreeOf = new Map(profile.subtrees.map(({ node }, index) => [node, index]));
    /** @type {ViewHeading} */
    this.spec = { name: "profile", title: "Profile", slot: "side", legend: [] };
    this.icicle = el("div.bw-icicle", { role: "group", "aria-label": "Subtrees, as wide as their number of nodes" });
    this.decisions = el("div.bw-decisions", { role: "group", "aria-label": "Costliest decisions" });
    this.detail = el("p.bw-profile-detail", {}, HINT);
    this.element = el(
      "div.bw-profile",
      { role: "group", "aria-label": "Profile of the search", onpointerleave: () => setText(this.detail, HINT) },
      el("p.bw-profile-total", {}, el("b", {}, `${nodes(this.total)}. `), profile.note),
      this.effort(),
      this.icicle,
      this.decisions,
      this.detail,
    );
    this.actions = [button("fit", "Show the whole search", () => this.zoomTo(0))];
    this.observer = onResize(this.icicle, () => this.draw());
  }

  /** A bar of the nodes before and after the best solution, whose two colours are those of the icicle. */
  effort() {
    const { bestStep, subtrees } = this.profile;
    const before = subtrees[0].beforeBest;
    const bar = el("span.bw-share", { style: { "--before": `${(100 * before) / this.total}%` } });
    /** @param {string} side @param {number} count @param {string} when */
    const key = (side, count, when) => el(`span.bw-${side}`, {}, `${formatNumber(count)} ${when}`);
    if (bestStep === null) return el("div.bw-effort", {}, bar, key("before", before, "without finding a solution"));
    return el(
      "button.bw-effort",
      { type: "button", title: "Go to the best solution", onclick: () => this.player.jump(bestStep) },
      bar,
      key("before", before, "before the best solution"),
      key("after", this.total - before, `after it (${this.share(this.total - before)})`),
    );
  }

  /** @param {number} count */
  share(count) {
    const percent = (100 * count) / this.total;
    if (percent > 0 && percent < 1) return "<1%";
    return percent > 99 && percent < 100 ? ">99%" : `${Math.round(percent)}%`;
  }

  /** @param {ProfileEntry} entry */
  labelOf({ label, masked, step }) {
    return step > this.player.spoilers.horizon ? masked : label;
  }

  /** @param {number} index */
  zoomTo(index) {
    this.top = index;
    this.draw();
  }

  /** @param {Frame} frame */
  render({ step }) {
    const { subtrees, decisions } = this.profile;
    const hidden = [...subtrees, ...decisions].filter((entry) => this.labelOf(entry) !== entry.label).length;
    this.current = step.node;
    if (this.masked === hidden) this.light();
    else this.draw();
    this.masked = hidden;
  }

  /** Outlines the subtrees that hold the step's node. */
  light() {
    for (const box of this.lit.splice(0)) box.removeAttribute("aria-current");
    const tree = required(this.player.scene.tree, "the profile's search tree").nodes;
    for (let node = this.current ?? null; node !== null && tree[node]; node = tree[node].parent) {
      const subtree = this.subtreeOf.get(node);
      const box = subtree === undefined ? undefined : this.boxes.get(subtree);
      if (box) this.lit.push(box);
    }
    for (const box of this.lit) box.setAttribute("aria-current", "step");
  }

  draw() {
    const { clientWidth: width, clientHeight: height } = this.icicle;
    if (!width) return;
    const em = parseFloat(getComputedStyle(this.icicle).fontSize);
    const { subtrees } = this.profile;
    const boxes = icicle(subtrees, this.top);
    const line = 1.35 * em;
    const tops = rowTops(Math.max(...boxes.map(({ depth }) => depth)) + 1, height, line);
    this.boxes.clear();
    for (const { index, depth, left, width: share } of boxes) {
      const subtree = subtrees[index];
      const label = this.labelOf(subtree) || "root";
      const [ems, tall] = [(share * width) / em - 0.5, tops[depth + 1] - tops[depth]];
      const text = tall < line - 0.5 ? "" : boxText(label, subtree.size, ems);
      const size = `${nodes(subtree.size)} (${this.share(subtree.size)})`;
      const box = this.link(subtree, `${label}: ${size}`, text);
      box.className = "bw-share";
      // The keyboard reaches the boxes that have a label, and not the hundreds of slivers.
      box.tabIndex = text ? 0 : -1;
      box.style.cssText = `left: ${100 * left}%; width: ${100 * share}%; top: ${tops[depth]}px; height: ${tall}px`;
      box.style.setProperty("--before", `${(100 * subtree.beforeBest) / subtree.size}%`);
      box.addEventListener("dblclick", () => this.zoomTo(index === this.top ? (subtree.parent ?? 0) : index));
      this.boxes.set(index, box);
    }
    this.icicle.replaceChildren(...this.boxes.values());
    this.drawDecisions();
    this.light();
  }

  drawDecisions() {
    const rows = this.profile.decisions.map((decision) => {
      const { size, times } = decision;
      const label = this.labelOf(decision);
      const places = times > 1 ? ` in ${formatNumber(times)} subtrees` : "";
      const row = this.link(decision, `${label}: ${nodes(size)} (${this.share(size)})${places}`, [
        el("span", {}, label),
        el("b", {}, formatNumber(size)),
      ]);
      row.style.setProperty("--share", `${(100 * size) / this.total}%`);
      /** @param {boolean} pointed */
      const pointOut = (pointed) => {
        for (const [index, box] of this.boxes) {
          box.classList.toggle("bw-pointed", pointed && this.profile.subtrees[index].label === decision.label);
        }
      };
      for (const name of ["pointerenter", "focus"]) row.addEventListener(name, () => pointOut(true));
      for (const name of ["pointerleave", "blur"]) row.addEventListener(name, () => pointOut(false));
      return row;
    });
    this.decisions.replaceChildren(el("p", {}, "Costliest decisions"), ...rows);
  }

  /**
   * A button that goes to an entry's step, and tells of the entry under the pointer.
   * @param {ProfileEntry} entry
   * @param {string} told
   * @param {string | HTMLElement[]} content
   */
  link({ node, step }, told, content) {
    const whole = node === null ? `${told}; not in the trace` : told;
    const show = () => setText(this.detail, whole);
    const onclick = () => this.player.jump(step);
    return el("button", { type: "button", "aria-label": whole, onclick, onpointerenter: show, onfocus: show }, content);
  }

  destroy() {
    this.observer.disconnect();
  }
}

/**
 * The most that fits in a box: its decision and its size, its decision, or its size.
 * @param {string} label
 * @param {number} size
 * @param {number} ems
 */
function boxText(label, size, ems) {
  const figure = formatNumber(size);
  const fits = [`${label} (${figure})`, label].find((text) => textWidth(text, 400) <= ems);
  if (fits) return fits;
  // The first word stays whole, or "with" and "without" would look alike.
  const [first] = required(label.match(/^\S*\s?/), "a label's first word");
  const room = ems - textWidth(first, 400);
  if (room >= 4) return first + fitText(label.slice(first.length), room, 400);
  return size > 1 && textWidth(figure, 400) <= ems ? figure : "";
}
