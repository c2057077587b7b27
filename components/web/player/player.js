// Puts the player's parts together, and moves all of them to a step.
import { button, clamp, el } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { Arrangement } from "./arrangement.js";
import { Breakpoints } from "./breakpoints.js";
import { listenToKeys } from "./keys.js";
import { Lesson } from "./lesson.js";
import { Log } from "./log.js";
import { MoreControls } from "./more-controls.js";
import { Predictor } from "./predictor.js";
import { ProfileView } from "./profile-view.js";
import { Pseudocode } from "./pseudocode.js";
import { Scrubber } from "./scrubber.js";
import { Slot, createView } from "./slot.js";
import { Spoilers } from "./spoilers.js";
import { Spotlight } from "./spotlight.js";
import { StatusStrip } from "./status-strip.js";
import { Symbols } from "./symbols.js";
import { Timeline } from "./timeline.js";
import { Tools } from "./tools.js";
import { Transport } from "./transport.js";
import { TreeView } from "./tree-view.js";

/** @import { PlayerContext, View } from "../types/player.js" */
/** @import { Scene } from "../types/run.js" */
/** @import { PlayerData } from "../types/server.js" */

// Where each run was left, so that a change of theme or page comes back to the same step.
/** @type {Map<string, number>} */
const lastSteps = new Map();

export class Player {
  /**
   * @param {Scene} scene
   * @param {PlayerData} data
   * @param {PlayerContext} context
   */
  constructor(scene, data, context) {
    this.scene = scene;
    this.data = data;
    this.context = context;
    this.timeline = new Timeline(scene.steps);
    /** @type {Symbols} */
    this.symbols = new Symbols(this);
    /** @type {Spoilers} */
    this.spoilers = new Spoilers(this);
    const spotlight = new Spotlight();
    /** @type {View[]} */
    this.views = scene.views.map((view) =>
      createView(view, {
        ...context,
        spotlight,
        pick: (target) => this.pick(target),
        explain: (text) => this.symbols.linesFor(text),
      }),
    );
    /** @type {View[]} */
    this.searchViews = scene.tree ? [new TreeView(scene.tree, this)] : [];
    if (scene.profile && !data.compact) this.searchViews.push(new ProfileView(scene.profile, this));
    this.views.unshift(...this.searchViews);
    this.targets = new Map(this.views.flatMap((view) => view.targets?.() ?? []));

    /** @type {Predictor} */
    this.predictor = new Predictor(this);
    this.breakpoints = new Breakpoints(this);
    this.log = new Log(this);
    this.transport = new Transport(this);
    this.scrubber = new Scrubber(this);
    this.status = new StatusStrip(this.symbols);
    this.pseudocode = new Pseudocode(scene, this.symbols, (line) => this.breakpoints.toggle(`line:${line}`));
    this.tools = new Tools(this);
    /** @type {MoreControls} */
    this.more = new MoreControls(this, [this.transport.leaps, this.breakpoints.element, this.tools.extras]);
    /** @type {Slot[]} */
    this.slots = this.createSlots();
    /** @type {Arrangement} */
    this.arrangement = new Arrangement(this.slots, this.predictor.card.element, this.pseudocode.element);
    this.sentence = el("span.bw-sentence");
    this.narration = el("p.bw-grow", { role: "status", "aria-atomic": "true" }, this.predictor.feedback, this.sentence);
    this.runButton = button(null, "", () => this.openOfferedRun());
    this.runButton.classList.add("bw-outlined");
    /** @type {HTMLElement} */
    this.element = this.layOut();
    this.more.show();
    /** @type {Lesson | undefined} */
    this.lesson = data.lesson && scene.lesson ? new Lesson(scene.lesson, this) : undefined;
    this.stopListening = listenToKeys(this);
    this.symbols.listen(this.element);

    const remembered = lastSteps.get(data.identity);
    this.go(remembered ?? data.step ?? 0);
    if (data.predict) this.predictor.toggle();
    if (data.lesson === "open") this.lesson?.open();
    if (data.autoplay && remembered === undefined && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      this.transport.play();
    }
  }

  /** A search that ends at its root has no tree worth the room, unless the user is to choose in it. */
  get featuresTree() {
    const { tree } = this.scene;
    return Boolean(tree && (tree.nodes.length > 1 || this.data.clickable));
  }

  /** A compact player has one card for all its views. */
  createSlots() {
    const [main, side] = ["main", "side"].map((slot) => this.views.filter((view) => view.spec.slot === slot));
    if (this.data.compact) return [new Slot("main", [...main, ...side], this)];
    const behind = this.featuresTree ? [] : this.searchViews;
    const ahead = side.filter((view) => !behind.includes(view));
    const fill = (/** @type {Slot} */ slot) => this.toggleFilling(slot);
    return [
      new Slot("main", main, this, { status: this.status.element, fill }),
      new Slot("side", [...ahead, this.log, ...behind], this, { swap: () => this.swap(), fill }),
    ];
  }

  openOfferedRun() {
    const { method, options } = required(this.timeline.step.run, "the run that the step offers");
    this.context.send({ kind: "open-run", method, options });
  }

  layOut() {
    const element = el(
      "section.bw.bw-player",
      { tabindex: -1, "aria-label": `Player: ${this.scene.method}` },
      this.header(),
      this.arrangement.element,
      el(
        "div.bw-foot",
        {},
        el("div.bw-narration", {}, this.narration, this.predictor.element, this.runButton),
        this.controls(),
      ),
      this.tools.popover,
      this.symbols.list,
      this.symbols.tip,
    );
    element.classList.toggle("bw-compact", Boolean(this.data.compact));
    element.classList.toggle("bw-searching", this.featuresTree && !this.data.compact);
    return element;
  }

  header() {
    const { method, goal } = this.scene;
    return el(
      "p.bw-header",
      { title: `${method}. ${goal}` },
      el("b", {}, this.symbols.markUp(method)),
      " ",
      el("span.bw-goal", {}, goal),
    );
  }

  controls() {
    const { transport, scrubber, tools, more } = this;
    return el(
      "div.bw-controls",
      {},
      transport.element,
      scrubber.element,
      scrubber.readout,
      el("div.bw-tools", {}, tools.predictButton, tools.fullScreenButton, more.button),
      more.element,
    );
  }

  get index() {
    return this.timeline.index;
  }

  get last() {
    return this.scene.steps.length - 1;
  }

  /**
   * Shows a step.
   * @param {number} index
   */
  go(index) {
    this.timeline.seek(clamp(index, 0, this.last));
    lastSteps.set(this.data.identity, this.index);
    this.predictor.onStep();
    this.lesson?.onStep();
    this.render();
  }

  /**
   * Moves to a step that the user chose, and pauses. With no step, it only pauses.
   * @param {number | undefined} index
   */
  jump(index) {
    this.transport.pause();
    if (index !== undefined) this.go(index);
  }

  /**
   * Moves one step, or to the nearest major one. In predict mode it stops at an unanswered question.
   * @param {number} direction
   * @param {boolean} [major]
   */
  move(direction, major = false) {
    const index = this.timeline.find(direction, (step) => step.major || !major);
    if (index !== undefined && !this.predictor.intercept(index)) this.go(index);
  }

  render() {
    const { step } = this.timeline;
    this.element.dataset.step = String(this.index);
    this.element.dataset.kind = step.kind;
    this.spoilers.update();
    const sentence = this.predictor.prompt ?? step.text;
    if (this.sentence.textContent !== sentence) this.sentence.replaceChildren(...this.symbols.markUp(sentence));
    this.narration.classList.toggle("bw-long", this.narration.textContent.length > 230);
    this.runButton.hidden = !step.run || !this.data.opensRuns || Boolean(this.predictor.question);
    this.runButton.textContent = this.runButton.title = this.runButton.ariaLabel = step.run?.label ?? "";
    this.renderFrame();
    this.transport.render();
    this.scrubber.render();
    this.renderSlots(this.arrangement.visibleSlots);
    // Last, since it measures itself: the page is then laid out only once.
    this.status.render(this.timeline.frame("status").marks);
    this.symbols.render();
  }

  /** Shows what lies around the views, and what can be clicked. */
  renderFrame() {
    const watching = !this.predictor.enabled && !this.lesson?.isOpen;
    const hasBothCards = !this.data.compact && !this.arrangement.alone;
    this.element.classList.toggle("bw-tree-first", this.featuresTree && hasBothCards && watching);
    this.element.classList.toggle("bw-swapped", this.arrangement.swapped);
    this.element.classList.toggle("bw-asking", Boolean(this.predictor.question));
    this.element.classList.toggle("bw-picking", this.takesPicks);
    this.arrangement.render();
    this.pseudocode.render(this.timeline.step.line, this.breakpoints.line);
  }

  /** @param {Slot[]} slots */
  renderSlots(slots) {
    const wanted = this.predictor.views ?? this.lesson?.views ?? this.timeline.step.show;
    for (const slot of slots) slot.render(wanted);
  }

  /** Whether a click on a vertex, edge, row or cell does anything. */
  get takesPicks() {
    return Boolean(this.data.clickable || this.predictor.question || this.lesson?.isOpen || this.more.isOpen);
  }

  /**
   * A click on a vertex, edge, row or cell answers the open question, or else sets a breakpoint if their
   * controls are in view. In a driven run it goes to the server.
   * @param {string} target
   */
  pick(target) {
    if (this.data.clickable) this.context.send({ kind: "pick", target });
    else if (this.predictor.question) this.predictor.pick(target);
    else if (this.lesson?.isOpen) this.lesson.question.choose(this.targets.get(target)?.name);
    else if (this.more.isOpen) this.breakpoints.toggle(`touch:${target}`);
  }

  swap() {
    this.arrangement.swap();
    this.rearrange();
  }

  /** @param {Slot} slot */
  toggleFilling(slot) {
    this.arrangement.toggleFilling(slot);
    this.rearrange();
  }

  /** A view follows its new size by itself, so only a card that was hidden has steps to catch up on. */
  rearrange() {
    const focused = document.activeElement;
    const hidden = this.slots.filter((slot) => slot.element.hidden);
    this.renderFrame();
    this.renderSlots(hidden.filter((slot) => !slot.element.hidden));
    // The keys would stop working if the focus vanished with a card or a button.
    if (focused && !focused.getClientRects().length) this.element.focus({ preventScroll: true });
  }

  /** @param {PlayerData} data */
  update(data) {
    this.data = data;
  }

  destroy() {
    this.transport.pause();
    this.stopListening();
    this.lesson?.destroy();
    for (const part of [...this.views, this.log, this.scrubber, this.spoilers]) part.destroy();
  }
}
