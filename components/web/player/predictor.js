// Predict mode: asks a step's questions before the step is shown, and keeps the score.
import { button, el, formatNumber } from "../shared/dom.js";
import { targetsOf } from "./breakpoints.js";

let lists = 0;

export class Predictor {
  constructor(player) {
    this.player = player;
    this.enabled = false;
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
    if (index === undefined) this.player.tools.tell("There is no question in the rest of this run.");
    else this.intercept(index);
  }

  /** Stops before the first unanswered question on the way to a step, and tells whether there was one. */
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
  arrive() {
    if (this.element.contains(document.activeElement)) this.player.element.focus({ preventScroll: true });
    this.question = undefined;
    this.element.hidden = true;
    this.showOutcomes(this.player.timeline.step);
    if (this.enabled && this.player.index === this.player.last) {
      this.feedback.prepend(el("b.bw-verdict.bw-score", {}, `Your score: ${this.score}.`), " ");
    }
    this.player.tools.showScore(this.enabled && this.score);
  }

  showOutcomes(step) {
    const outcomes = (step.questions ?? []).map((question) => this.outcomes.get(question)).filter(Boolean);
    const verdict = ({ right, text }) => [el("b.bw-verdict", { "data-role": right ? "good" : "violated" }, text), " "];
    this.feedback.replaceChildren(...outcomes.flatMap(verdict));
  }

  ask(question) {
    this.question = question;
    this.showOutcomes(this.player.scene.steps[this.player.index + 1]);
    this.feedback.append(el("b.bw-verdict", { "data-role": "current" }, "Predict"), " ");
    const fields = question.kind === "choice" ? this.choices(question) : this.textField(question);
    this.element.replaceChildren(
      ...fields,
      button(null, "Skip", () => this.settle(false), "Skip"),
    );
    this.element.hidden = false;
    this.player.render();
    this.element.firstElementChild.focus({ preventScroll: true });
  }

  choices(question) {
    return question.choices.map((choice) => {
      const control = button(null, choice, () => this.settle(question.right.includes(choice), choice), choice);
      control.classList.add("bw-outlined");
      return control;
    });
  }

  textField({ kind }) {
    lists += 1;
    const list = `bw-answers-${lists}`;
    const placeholder = kind === "pick" ? "click it, or type" : "a number";
    const oninput = () => this.input.setCustomValidity("");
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
    const kinds = new Set(this.question.right.map(kindOf));
    return [...this.player.targets].filter(([key]) => kinds.has(kindOf(key)));
  }

  submit(event) {
    event.preventDefault();
    const typed = this.input.value.trim();
    if (this.question.kind === "number") {
      const value = Number(typed.replace(",", ".").replace("−", "-") || NaN);
      if (Number.isNaN(value)) return this.refuse("Type a number, such as 2.5.");
      const [right] = this.question.right;
      // Two decimals are enough.
      return this.settle(Math.abs(value - right) <= Math.min(0.0051, Math.abs(right) / 100), typed);
    }
    const exact = this.candidates().filter(([, { name }]) => name === typed);
    const alike = this.candidates().filter(([, { name, alias }]) =>
      [name, alias].some((own) => own && loosely(own) === loosely(typed)),
    );
    const found = exact.length ? exact : alike;
    if (!found.length) return this.refuse("Nothing has that name. Choose from the list, or click in the picture.");
    return this.settle(
      found.some(([key]) => this.question.right.includes(key)),
      found[0][1].name,
    );
  }

  refuse(message) {
    this.input.setCustomValidity(message);
    this.input.reportValidity();
  }

  pick(target) {
    if (this.question.kind !== "pick") return;
    const { targets } = this.player;
    const candidates = new Map(this.candidates());
    const byName = (key) => [...candidates].find(([, { name }]) => name === targets.get(key)?.name)?.[0];
    const key = targetsOf(target)
      .map((own) => (candidates.has(own) ? own : byName(own)))
      .find(Boolean);
    if (key) this.settle(this.question.right.includes(key), targets.get(key).name);
  }

  settle(right, given) {
    const { kind, right: answers } = this.question;
    const name = (answer) =>
      ({ pick: this.player.targets.get(answer)?.name, choice: answer })[kind] ?? formatNumber(answer);
    const answer = [...new Set(answers.map(name))].slice(0, 3).join(" or ");
    const miss = given === undefined ? `Skipped: ${answer}.` : `✕ Not ${given}, but ${answer}.`;
    this.outcomes.set(this.question, { right, text: right ? `✓ Right: ${given}.` : miss });
    this.player.move(1);
  }
}

function kindOf(key) {
  return key.replace(/[\d,]+$/, "");
}

function loosely(name) {
  return name
    .toLowerCase()
    .replace(/[\s,–—-]+/g, " ")
    .trim();
}
