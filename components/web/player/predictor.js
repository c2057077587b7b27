// Predict mode: asks a step's questions before the step is shown, and keeps the score.
import { button, el, formatNumber } from "../shared/dom.js";
import { targetsOf } from "./breakpoints.js";

/** @import { Player } from "./player.js" */
/** @import { Question, Step } from "../types/run.js" */

let lists = 0;

export class Predictor {
  /** @type {Question | undefined} */
  question;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.enabled = false;
    /** @type {Map<Question, { right: boolean, text: string }>} */
    this.outcomes = new Map();
    this.feedback = el("span.bw-feedback");
    this.element = el("form.bw-row.bw-answer", { hidden: "", onsubmit: (event) => this.submit(event) });
  }

  get prompt() {
    return this.question?.prompt;
  }

  /** The views in which the open question can be answered by a click. */
  get views() {
    return this.question?.kind === "pick" ? this.question.right.slice(0, 1).map((key) => key.split("/")[0]) : undefined;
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
      const question = this.player.scene.steps[index].questions?.find((own) => !this.outcomes.has(own));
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
    this.question = undefined;
    this.element.hidden = true;
    this.showOutcomes(this.player.timeline.step);
    if (this.enabled && this.player.index === this.player.last) {
      this.feedback.prepend(el("b.bw-verdict.bw-score", {}, `Your score: ${this.score}.`), " ");
    }
    this.player.tools.showScore(this.enabled && this.score);
  }

  /** @param {Step} step */
  showOutcomes(step) {
    const outcomes = (step.questions ?? []).map((question) => this.outcomes.get(question)).filter(Boolean);
    /** @param {{ right: boolean, text: string }} outcome */
    const verdict = ({ right, text }) => [el("b.bw-verdict", { "data-role": right ? "good" : "violated" }, text), " "];
    this.feedback.replaceChildren(...outcomes.flatMap(verdict));
  }

  /** @param {Question} question */
  ask(question) {
    this.question = question;
    this.showOutcomes(this.player.scene.steps[this.player.index + 1]);
    this.feedback.append(el("b.bw-verdict", { "data-role": "current" }, "Predict"), " ");
    const fields = question.kind === "choice" ? this.choices(question) : this.textField(question);
    this.element.replaceChildren(
      ...fields,
      button(null, "Skip", () => this.grade(false), "Skip"),
    );
    this.element.hidden = false;
    this.player.render();
    /** @type {HTMLElement} */ (this.element.firstElementChild).focus({ preventScroll: true });
  }

  /** @param {Extract<Question, { kind: "choice" }>} question */
  choices(question) {
    return question.choices.map((choice) => {
      const control = button(null, choice, () => this.grade(question.right.includes(choice), choice), choice);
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
    const names =
      kind === "pick"
        ? this.candidates()
            .slice(0, 200)
            .map(([, { name }]) => name)
        : [];
    const options = el(
      "datalist",
      { id: list },
      names.map((value) => el("option", { value })),
    );
    return [this.input, options, el("button.bw-button.bw-primary", { type: "submit" }, "Answer")];
  }

  /** The targets of the kind that the question asks for. */
  candidates() {
    const kinds = new Set(this.question.right.map(String).map(kindOf));
    return [...this.player.targets].filter(([key]) => kinds.has(kindOf(key)));
  }

  /** @param {Event} event */
  submit(event) {
    event.preventDefault();
    const typed = this.input.value.trim();
    const { question } = this;
    if (question.kind === "number") {
      if (!readings(typed).length) return this.showError("Type a number, such as 2.5.");
      return this.grade(isRightNumber(typed, question.right[0]), typed);
    }
    const exact = this.candidates().filter(([, { name }]) => name === typed);
    const alike = this.candidates().filter(([, { name, alias }]) =>
      [name, alias].some((own) => own && normalised(own) === normalised(typed)),
    );
    const found = exact.length ? exact : alike;
    if (!found.length) return this.showError("Nothing has that name. Choose from the list, or click in the picture.");
    return this.grade(
      found.some(([key]) => question.right.includes(key)),
      found[0][1].name,
    );
  }

  /** @param {string} message */
  showError(message) {
    this.input.setCustomValidity(message);
    this.input.reportValidity();
  }

  /** @param {string} target */
  pick(target) {
    if (this.question.kind !== "pick") return;
    const { targets } = this.player;
    const candidates = new Map(this.candidates());
    /** @param {string} key */
    const byName = (key) => [...candidates].find(([, { name }]) => name === targets.get(key)?.name)?.[0];
    const key = targetsOf(target)
      .map((own) => (candidates.has(own) ? own : byName(own)))
      .find(Boolean);
    if (key) this.grade(this.question.right.includes(key), targets.get(key).name);
  }

  /**
   * @param {boolean} right
   * @param {string} [given]
   */
  grade(right, given) {
    const { kind, right: answers } = this.question;
    /** @param {string | number} answer */
    const name = (answer) => {
      if (typeof answer === "number") return formatNumber(answer);
      return kind === "pick" ? (this.player.targets.get(answer)?.name ?? answer) : answer;
    };
    const answer = [...new Set(answers.map(name))].slice(0, 3).join(" or ");
    const miss = given === undefined ? `Skipped: ${answer}.` : `✕ Not ${given}, but ${answer}.`;
    this.outcomes.set(this.question, { right, text: right ? `✓ Right: ${given}.` : miss });
    this.player.move(1);
  }
}

/**
 * The numbers that a text may mean: a comma is a decimal point, or groups thousands.
 * @param {string} typed
 */
function readings(typed) {
  const text = typed.replace("−", "-").replace(/\s/g, "");
  const ungrouped = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(",", "") : "";
  return [text.replace(",", "."), ungrouped].filter(Boolean).map(Number).filter(Number.isFinite);
}

/**
 * An answer counts if it reads as the right one does on the screen, or is right to two decimals and within 1%.
 * @param {string} typed
 * @param {number} right
 */
export function isRightNumber(typed, right) {
  const tolerance = Math.min(0.0051, Math.abs(right) / 100);
  return readings(typed).some(
    (value) => Math.abs(value - right) <= tolerance || formatNumber(value) === formatNumber(right),
  );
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
