// Predict mode: asks a step's questions before the step is shown, and keeps the score.
import { button, el } from "../shared/dom.js";
import { lookUp, required } from "../shared/required.js";
import { isRight, readings, reasonAgainst, rightAnswers } from "./answers.js";
import { targetsOf } from "./breakpoints.js";
import { QuestionCard } from "./question-card.js";

/** @import { Player } from "./player.js" */
/** @import { Question, Step } from "../types/run.js" */

/** @typedef {{ right: boolean, text: string, reason?: string }} Outcome */

let lists = 0;

export class Predictor {
  /** Whether the two views were swapped for the open question. */
  swapped = false;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.enabled = false;
    /** @type {Map<Question, Outcome>} */
    this.outcomes = new Map();
    this.feedback = el("span.bw-feedback");
    this.card = new QuestionCard();
    const onsubmit = (/** @type {Event} */ event) => this.submit(event);
    this.element = el("form.bw-row.bw-answer", { hidden: "", tabindex: -1, "aria-label": "Answers", onsubmit });
  }

  get question() {
    return this.player.timeline.question;
  }

  /** The question, for what can happen only while one is open. */
  get openQuestion() {
    return required(this.question, "the open question");
  }

  get prompt() {
    return this.question?.prompt;
  }

  /** The views to bring to the front: the open question's, and the step's in any slot that those leave free. */
  get views() {
    const { views, timeline } = this.player;
    const asked = this.question?.show;
    if (!asked) return undefined;
    const slotOf = (/** @type {string} */ name) => views.find((view) => view.spec.name === name)?.spec.slot;
    return [...asked, ...(timeline.step.show ?? []).filter((name) => !asked.map(slotOf).includes(slotOf(name)))];
  }

  get score() {
    const outcomes = [...this.outcomes.values()];
    return `${outcomes.filter((outcome) => outcome.right).length} of ${outcomes.length}`;
  }

  toggle() {
    this.enabled = !this.enabled;
    this.outcomes.clear();
    this.player.jump(this.enabled && this.player.index === this.player.last ? 0 : this.player.index);
    if (!this.enabled) return;
    const index = this.player.timeline.find(1, (step) => step.questions);
    if (index === undefined) this.player.tools.showMessage("There is no question in the rest of this run.");
    else this.intercept(index);
  }

  /**
   * Stops before the first unanswered question on the way to a step, and tells whether there was one.
   * @param {number} destination
   */
  intercept(destination) {
    if (!this.enabled) return false;
    for (let index = this.player.index + 1; index <= destination; index += 1) {
      const question = this.player.scene.steps[index].questions?.find((asked) => !this.outcomes.has(asked));
      if (question) {
        this.player.jump(index - 1);
        this.ask(question);
        return true;
      }
    }
    return false;
  }

  /** Called on every new step: closes the question, and shows how this step was predicted. */
  onStep() {
    if (this.element.contains(document.activeElement)) this.player.element.focus({ preventScroll: true });
    this.player.timeline.question = undefined;
    this.enlarge(undefined);
    this.element.hidden = true;
    this.showOutcomes(this.player.timeline.step);
    if (this.enabled && this.player.index === this.player.last) {
      this.feedback.prepend(el("b.bw-verdict.bw-score", {}, `Your score: ${this.score}.`), " ");
    }
    this.player.tools.showScore(this.enabled && this.score);
  }

  /** @param {Step} step */
  showOutcomes(step) {
    const answered = (step.questions ?? []).filter((question) => this.outcomes.has(question));
    /** @param {Outcome} outcome */
    const verdict = ({ right, text }) => [el("b.bw-verdict", { "data-role": right ? "good" : "violated" }, text), " "];
    this.feedback.replaceChildren(...answered.flatMap((question) => verdict(lookUp(this.outcomes, question))));
    const missed = answered.findLast((question) => question.working && !lookUp(this.outcomes, question).right);
    if (missed) this.card.explain(missed, lookUp(this.outcomes, missed).reason);
    else this.card.hide();
  }

  /** @param {Question} question */
  ask(question) {
    const { player } = this;
    player.timeline.question = question;
    this.showOutcomes(player.scene.steps[player.index + 1]);
    this.feedback.append(el("b.bw-verdict", { "data-role": "current" }, "Predict"), " ");
    this.card.pose(question, rightAnswers(question, player.targets).length);
    const fields = question.kind === "choice" ? this.choices(question) : this.textField(question);
    this.element.replaceChildren(
      ...fields,
      button(null, "Skip", () => this.grade(), "Skip"),
    );
    this.element.hidden = false;
    this.enlarge(question.show?.[0]);
    player.render();
    // A choice that had the focus would look chosen already.
    (question.kind === "choice" ? this.element : this.input).focus({ preventScroll: true });
  }

  /**
   * Gives the large slot to a view, or with no name puts the views back.
   * @param {string | undefined} name
   */
  enlarge(name) {
    const { arrangement, views } = this.player;
    if (this.swapped) arrangement.swap();
    const slot = views.find((view) => view.spec.name === name)?.spec.slot;
    this.swapped = Boolean(slot) && (slot === "side") !== arrangement.swapped;
    if (this.swapped) arrangement.swap();
  }

  /** @param {Extract<Question, { kind: "choice" }>} question */
  choices(question) {
    return question.choices.map((choice) => {
      const control = button(null, choice, () => this.grade(choice), choice);
      control.classList.add("bw-outlined");
      return control;
    });
  }

  /** @param {Question} question */
  textField({ kind }) {
    lists += 1;
    const list = `bw-answers-${lists}`;
    const placeholder = kind === "pick" ? "click it, or type" : "a number";
    const oninput = () => this.input.setCustomValidity("");
    /** @type {HTMLInputElement} */
    this.input = el("input.bw-field", { list, placeholder, autocomplete: "off", "aria-label": "Your answer", oninput });
    const suggested = kind === "pick" ? this.candidates().slice(0, 200) : [];
    const options = el(
      "datalist",
      { id: list },
      suggested.map(([, { name }]) => el("option", { value: name })),
    );
    return [this.input, options, el("button.bw-button.bw-primary", { type: "submit" }, "Answer")];
  }

  /** The targets of the kind that the question asks for. */
  candidates() {
    const kinds = new Set(this.openQuestion.right.map(String).map(kindOf));
    return [...this.player.targets].filter(([key]) => kinds.has(kindOf(key)));
  }

  /** @param {Event} event */
  submit(event) {
    event.preventDefault();
    const typed = this.input.value.trim();
    const question = this.openQuestion;
    if (question.kind === "number") {
      if (!readings(typed).length) return this.showError("Type a number, such as 2.5.");
      return this.grade(typed);
    }
    const exact = this.candidates().filter(([, { name }]) => name === typed);
    const alike = this.candidates().filter(([, { name, alias }]) =>
      [name, alias].some((spelling) => spelling && normalised(spelling) === normalised(typed)),
    );
    const found = exact.length ? exact : alike;
    if (!found.length) return this.showError("Nothing has that name. Choose from the list, or click in the picture.");
    const [key, { name }] = found.find(([candidate]) => question.right.includes(candidate)) ?? found[0];
    return this.grade(key, name);
  }

  /** @param {string} message */
  showError(message) {
    this.input.setCustomValidity(message);
    this.input.reportValidity();
  }

  /** @param {string} target */
  pick(target) {
    if (this.openQuestion.kind !== "pick") return;
    const { targets } = this.player;
    const candidates = new Map(this.candidates());
    /** @param {string} key */
    const byName = (key) => [...candidates].find(([, { name }]) => name === targets.get(key)?.name)?.[0];
    const key = targetsOf(target)
      .map((clicked) => (candidates.has(clicked) ? clicked : byName(clicked)))
      .find(Boolean);
    if (key) this.grade(key, lookUp(targets, key).name);
  }

  /**
   * @param {string} [answer] A choice, a typed number or a target's key. Without one, the question is skipped.
   * @param {string} [name]
   */
  grade(answer, name = answer) {
    const question = this.openQuestion;
    const expected = rightAnswers(question, this.player.targets).slice(0, 3).join(" or ");
    /** @type {Outcome} */
    let outcome = { right: true, text: `✓ Right: ${name}.` };
    if (answer === undefined) outcome = { right: false, text: `Skipped: ${expected}.` };
    else if (!isRight(question, answer)) {
      outcome = { right: false, text: `✕ Not ${name}, but ${expected}.`, reason: reasonAgainst(question, answer) };
    }
    this.outcomes.set(question, outcome);
    this.player.move(1);
  }
}

/** @param {string} key */
function kindOf(key) {
  return key.replace(/[\d,]+$/, "");
}

/** @param {string} name */
function normalised(name) {
  return name
    .toLowerCase()
    .replace(/[\s,–—-]+/g, " ")
    .trim();
}
