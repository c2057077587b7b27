// Runs forward or back to a kind of event, a pseudocode line, or a step that touches an element.
import { button, el, shorten } from "../shared/dom.js";
import { lookUp, required } from "../shared/required.js";

/** @import { Player } from "./player.js" */
/** @import { Mark, Step } from "../types/run.js" */

const MAX_LISTED = 400;
// Each option slows the layout of every step, so a longer list is in the page only while it is in use.
const MAX_ALWAYS_LISTED = 40;

/**
 * Badges and seats are drawn again at every step, whether or not it is about their vertex.
 * @param {Mark} mark
 */
const isReminder = (mark) => Object.keys(mark).every((part) => part === "badges" || part === "seats");

export class Breakpoints {
  /** @type {string | undefined} */
  subject;
  /** @type {string | undefined} */
  type;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    const { steps, pseudocode } = player.scene;
    /** @param {string} value @param {string} label */
    const option = (value, label) => el("option", { value }, shorten(label, 48));
    /** @param {string} label @param {HTMLElement[]} options */
    const group = (label, options) => el("optgroup", { label }, options);
    const kinds = [...new Set(steps.map((step) => step.kind))];
    const named = [...player.targets].filter(([, target]) => target.listed).slice(0, MAX_LISTED);
    const options = named.map(([key, { name }]) => option(`touch:${key}`, name));
    const isLong = options.length > MAX_ALWAYS_LISTED;
    this.touching = group("A step that touches", isLong ? [] : options);
    this.select = el(
      "select.bw-field.bw-grow",
      { "aria-label": "Breakpoint", title: "Or click a line, a vertex or an edge", onchange: () => this.changed() },
      option("", "Run to…"),
      group(
        "An event",
        kinds.map((kind) => option(`kind:${kind}`, kind.replaceAll("-", " "))),
      ),
      group(
        "A line",
        pseudocode.map(([key, text], i) => option(`line:${key}`, `${i + 1}. ${text.trim()}`)),
      ),
      this.touching,
    );
    if (isLong) {
      this.select.onfocus = () => this.list(options);
      this.select.onblur = () => this.list([]);
    }
    this.buttons = [
      button("runBack", "Run back to the breakpoint", () => this.run(-1)),
      button("runForward", "Run on to the breakpoint", () => this.run(1)),
    ];
    for (const control of this.buttons) control.disabled = true;
    this.element = el("div.bw-row.bw-breakpoints", {}, this.select, this.buttons);
  }

  /**
   * Lists these elements, and the one that is selected.
   * @param {HTMLElement[]} options
   */
  list(options) {
    const { value } = this.select;
    const selected = this.touching.querySelector("option:checked");
    const isListed = options.some((option) => option.getAttribute("value") === value);
    this.touching.replaceChildren(...options, ...(selected && !isListed ? [selected] : []));
    this.select.value = value;
  }

  get line() {
    return this.type === "line" ? this.subject : undefined;
  }

  /** @param {string} value */
  toggle(value) {
    if (![...this.select.options].some((option) => option.value === value)) {
      const name = this.player.targets.get(value.slice("touch:".length))?.name;
      if (!name) return;
      this.touching.append(el("option", { value }, shorten(name, 48)));
    }
    this.select.value = this.select.value === value ? "" : value;
    this.changed();
  }

  changed() {
    [, this.type, this.subject] = this.select.value.match(/^(\w+):(.*)$/) ?? [];
    this.element.classList.toggle("bw-armed", Boolean(this.type));
    for (const control of this.buttons) control.disabled = !this.type;
    this.player.render();
  }

  /** @param {Step} step */
  matches(step) {
    if (this.type === "touch") return this.touches(step);
    return Boolean(this.type) && (this.type === "kind" ? step.kind : step.line) === this.subject;
  }

  /**
   * Targets in different views are the same thing when they have the same name.
   * @param {Step} step
   */
  touches(step) {
    const { targets } = this.player;
    const { name } = lookUp(targets, required(this.subject, "the breakpoint's subject"));
    const marked = () =>
      [step.keep, step.flash].flatMap((layer) =>
        Object.entries(layer ?? {}).flatMap(([view, marks]) =>
          Object.entries(marks)
            .filter(([, mark]) => mark && !isReminder(mark))
            .map(([key]) => `${view}/${key}`),
        ),
      );
    const touched = step.touches ?? marked();
    return touched.some((key) => targetsOf(key).some((target) => targets.get(target)?.name === name));
  }

  /** @param {number} direction */
  run(direction) {
    if (!this.type) return;
    const index = this.player.timeline.find(direction, (step) => this.matches(step));
    if (index === undefined)
      this.player.tools.showMessage(`No ${direction > 0 ? "later" : "earlier"} step matches the breakpoint.`);
    this.player.jump(index);
  }
}

/**
 * A cell also stands for its row and its column.
 * @param {string} key
 */
export function targetsOf(key) {
  const cell = key.match(/^(.*)\/c(\d+),(\d+)$/);
  return cell ? [key, `${cell[1]}/r${cell[2]}`, `${cell[1]}/k${cell[3]}`] : [key];
}
