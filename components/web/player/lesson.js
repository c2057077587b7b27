// A guided lesson. It takes the narration's place, and moves the player from one paragraph's step to the next.
import { button, clamp, el, setText } from "../shared/dom.js";
import { lookUp, required } from "../shared/required.js";
import { LessonPointer } from "./lesson-pointer.js";
import { LessonQuestion } from "./lesson-question.js";

/** @import { Player } from "./player.js" */
/** @import { KeyEvent } from "../types/dom.js" */
/** @import { Attempt, LessonScript, Phrase, Progress } from "../types/lesson.js" */

// How far each lesson has come, so that a change of theme or view loses no answers.
/** @type {Map<string, Progress>} */
const progresses = new Map();

export class Lesson {
  isOpen = false;
  /** Whether the lesson itself is moving the player. Any other move closes the lesson. */
  moving = false;
  /** @type {string[]} */
  targets = [];

  /**
   * @param {LessonScript} script
   * @param {Player} player
   */
  constructor(script, player) {
    this.script = script;
    this.player = player;
    const { identity } = player.data;
    if (!progresses.has(identity)) progresses.set(identity, { place: 0, attempts: script.paragraphs.map(() => ({})) });
    this.progress = lookUp(progresses, identity);
    this.pointer = new LessonPointer(player);
    this.question = new LessonQuestion(this);
    this.heading = el("b.bw-lesson-heading");
    this.counter = el("span.bw-muted.bw-grow.bw-lesson-counter");
    this.dots = script.paragraphs.map(({ heading }, place) =>
      el("button.bw-lesson-dot", { type: "button", tabindex: -1, title: heading, onclick: () => this.show(place) }),
    );
    this.backButton = button(null, "Back (← or Page Up)", () => this.back(), "Back");
    this.backButton.classList.add("bw-outlined");
    this.nextButton = el("button.bw-button.bw-lesson-next", { type: "button", onclick: () => this.next() });
    this.nextButton.title = "→, Space or Page Down";
    const leave = button("close", "Leave the lesson, and step freely", () => this.close());
    this.text = el("p.bw-lesson-text");
    this.element = el(
      "section.bw-lesson",
      { hidden: "", "aria-label": `Lesson: ${script.title}` },
      el(
        "div.bw-lesson-bar",
        {},
        this.heading,
        this.counter,
        el("span.bw-lesson-dots", {}, this.dots),
        el("span.bw-row", {}, this.backButton, this.nextButton, leave),
      ),
      el("div.bw-lesson-body", { "aria-live": "polite" }, this.text, this.question.element),
    );
    const phrases = script.paragraphs.flatMap(({ text, question }) => [text, question?.ask, question?.because].flat());
    const pointsAtCode = phrases.some((phrase) => phrase?.targets?.[0].startsWith("line/"));
    player.element.classList.toggle("bw-lesson-without-code", !pointsAtCode);
    this.openButton = el("button.bw-button.bw-lesson-next", { type: "button", onclick: () => this.open() });
    this.openButton.textContent = "Start the lesson";
    player.narration.after(this.openButton);
    required(player.narration.parentElement, "the narration's row").after(this.element);
    player.element.append(this.pointer.element);
  }

  get paragraph() {
    return this.script.paragraphs[this.progress.place];
  }

  /** @returns {Attempt} */
  get attempt() {
    return this.progress.attempts[this.progress.place];
  }

  get isAsking() {
    return Boolean(this.paragraph.question) && !this.attempt.outcome;
  }

  get isLast() {
    return this.progress.place === this.script.paragraphs.length - 1;
  }

  /** The views that the paragraph points into, which must be in front. */
  get views() {
    return this.isOpen ? this.targets.map((target) => target.split("/")[0]) : undefined;
  }

  open() {
    if (this.player.predictor.enabled) this.player.predictor.toggle();
    this.setOpen(true);
    this.show(this.progress.place);
  }

  close() {
    this.setOpen(false);
    this.openButton.textContent = "Back to the lesson";
    this.pointer.point([]);
    this.player.render();
  }

  /** @param {boolean} isOpen */
  setOpen(isOpen) {
    this.keepFocus(isOpen ? this.openButton : this.element);
    this.isOpen = isOpen;
    this.element.hidden = !isOpen;
    this.player.element.classList.toggle("bw-in-lesson", isOpen);
  }

  /**
   * The keys would stop working if the focus vanished with a part that is about to go.
   * @param {HTMLElement} part
   */
  keepFocus(part) {
    if (part.contains(document.activeElement)) this.player.element.focus({ preventScroll: true });
  }

  /** Called on every new step. */
  onStep() {
    if (this.isOpen && !this.moving) this.close();
  }

  /** At an open question it first shows the answer, so that a clicker alone can give the whole lesson. */
  next() {
    if (this.isAsking) this.question.reveal();
    else this.show(this.progress.place + 1);
  }

  back() {
    this.show(this.progress.place - 1);
  }

  restart() {
    this.progress.attempts = this.script.paragraphs.map(() => ({}));
    this.show(0);
  }

  /** @param {number} [place] */
  show(place = this.progress.place) {
    const { paragraphs } = this.script;
    this.progress.place = clamp(place, 0, paragraphs.length - 1);
    const { heading, text, question, step } = this.paragraph;
    this.keepFocus(this.question.element);
    setText(this.heading, heading);
    setText(this.counter, `${this.script.title}, ${this.progress.place + 1} of ${paragraphs.length}`);
    this.text.replaceChildren(...this.phrases(text));
    this.question.render();
    this.element.classList.toggle("bw-lesson-last", this.isLast);
    this.dots.forEach((dot, dotPlace) => {
      dot.setAttribute("aria-current", dotPlace === this.progress.place ? "step" : "false");
      dot.dataset.outcome = this.progress.attempts[dotPlace].outcome ?? "";
    });
    this.backButton.ariaDisabled = String(this.progress.place === 0);
    if (this.isLast) this.keepFocus(this.nextButton);
    this.nextButton.style.visibility = this.isLast ? "hidden" : "";
    setText(this.nextButton, this.isAsking ? "Show the answer" : "Next");
    this.nextButton.classList.toggle("bw-lesson-quiet", this.isAsking);

    const answered = this.attempt.outcome ? question : undefined;
    const pointing = answered ? answered.because : [...text, ...(question?.ask ?? []), ...this.question.reason];
    const targetsOf = (/** @type {Phrase[]} */ phrases) => phrases.flatMap((phrase) => phrase.targets ?? []);
    this.targets = [...new Set(targetsOf(targetsOf(pointing).length ? pointing : text))];
    for (const slot of this.player.slots) slot.chosen = undefined;
    this.player.arrangement.filling = undefined;
    this.moving = true;
    this.player.jump(answered ? answered.step : step);
    this.moving = false;
    this.pointer.point(this.targets);
  }

  /**
   * Words that point have the colour of the rings. Under the mouse, only their targets keep a ring.
   * @param {Phrase[]} phrases
   */
  phrases(phrases) {
    return phrases.map(({ text, term, targets }) => {
      if (!targets) return term ? el("b", {}, text) : text;
      const onpointerenter = () => this.pointer.point(targets);
      const onpointerleave = () => this.pointer.point(this.isOpen ? this.targets : []);
      return el("span.bw-lesson-pointing", { onpointerenter, onpointerleave }, text);
    });
  }

  /**
   * What a key does while the lesson is open, if the lesson takes it.
   * @param {KeyEvent} event
   * @param {boolean} isTaken Whether the focused control needs the key for itself.
   */
  actionFor({ key, shiftKey, target }, isTaken) {
    if (!this.isOpen) return undefined;
    const isInside = this.player.element.contains(target);
    /** @type {Record<string, () => unknown>} */
    const actions = {};
    // A presenter's clicker sends these two. Outside the player, they scroll the page.
    if (isInside || document.fullscreenElement) {
      Object.assign(actions, { PageDown: () => this.next(), PageUp: () => this.back() });
    }
    if (!isTaken && !shiftKey) {
      Object.assign(actions, {
        ArrowRight: () => this.next(),
        " ": () => this.next(),
        ArrowLeft: () => this.back(),
        Home: () => this.show(0),
        End: () => this.show(Infinity),
      });
    }
    if (!isTaken && isInside && this.isAsking && /^\d$/.test(key)) return () => this.question.typeDigit(key);
    return actions[key];
  }

  destroy() {
    this.pointer.point([]);
  }
}
