// The question beside a lesson's paragraph. A wrong answer is told why, and the student may try again.
import { button, el, formatNumber } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { isRightNumber, readings } from "./answers.js";

/** @import { Lesson } from "./lesson.js" */
/** @import { Child } from "../types/dom.js" */
/** @import { Phrase } from "../types/lesson.js" */
/** @import { Role } from "../types/run.js" */

export class LessonQuestion {
  /** @param {Lesson} lesson */
  constructor(lesson) {
    this.lesson = lesson;
    /** @type {HTMLInputElement} */
    this.input = el("input.bw-field", {
      inputmode: "decimal",
      autocomplete: "off",
      placeholder: "a number",
      "aria-label": "Your answer to the lesson's question",
      oninput: () => this.input.setCustomValidity(""),
    });
    this.element = el("form.bw-lesson-question", { onsubmit: (event) => this.submit(event) });
  }

  /** Only for a paragraph that asks one. */
  get question() {
    return required(this.lesson.paragraph.question, "the paragraph's question");
  }

  /**
   * Why the latest answer was wrong, while the question is still open.
   * @returns {Phrase[]}
   */
  get reason() {
    const { mistake } = this.lesson.attempt;
    if (mistake === undefined || !this.lesson.isAsking) return [];
    return this.question.wrong.find(([known]) => this.matches(mistake, known))?.[1] ?? this.question.hint;
  }

  /**
   * @param {string} given
   * @param {string | number} answer
   */
  matches(given, answer) {
    return this.question.choices ? given === answer : isRightNumber(given, Number(answer));
  }

  render() {
    const { lesson } = this;
    const { question } = lesson.paragraph;
    this.element.hidden = !question && !lesson.isLast;
    this.input.value = "";
    this.input.setCustomValidity("");
    if (!question) return this.element.replaceChildren(...(lesson.isLast ? this.summary() : []));
    const prompt = el("p.bw-lesson-ask", {}, lesson.phrases(question.ask));
    const { outcome, mistake } = lesson.attempt;
    if (outcome) {
      const answer = typeof question.answer === "number" ? formatNumber(question.answer) : question.answer;
      const [role, words] = outcome === "shown" ? ["chosen", `${answer}.`] : ["good", `✓ ${answer}.`];
      return this.element.replaceChildren(
        prompt,
        verdict(/** @type {Role} */ (role), words, lesson.phrases(question.because)),
      );
    }
    const fields = question.choices?.map((choice, place) => this.choice(choice, place)) ?? [
      this.input,
      el("button.bw-button.bw-outlined", { type: "submit" }, "Check"),
    ];
    const feedback = mistake === undefined ? [] : [verdict("violated", `✕ ${mistake}.`, lesson.phrases(this.reason))];
    return this.element.replaceChildren(prompt, el("div.bw-lesson-fields", {}, fields), ...feedback);
  }

  /**
   * @param {string} choice
   * @param {number} place
   */
  choice(choice, place) {
    const attributes = { type: "button", "aria-keyshortcuts": place + 1, onclick: () => this.answer(choice) };
    return el("button.bw-button.bw-outlined", attributes, el("kbd", { "aria-hidden": "true" }, place + 1), choice);
  }

  summary() {
    const { script, progress } = this.lesson;
    const asked = script.paragraphs.filter((paragraph) => paragraph.question).length;
    const right = progress.attempts.filter(({ outcome }) => outcome === "right").length;
    const again = button(null, "Start again", () => this.lesson.restart(), "Start again");
    const explore = button(
      null,
      "Step through it yourself",
      () => this.lesson.player.jump(0),
      "Step through it yourself",
    );
    for (const control of [again, explore]) control.classList.add("bw-outlined");
    const tried = progress.attempts.some(({ outcome, mistake }) => outcome === "right" || mistake !== undefined);
    const score = tried ? ` You had ${right} of ${asked} right at the first try.` : "";
    return [el("p.bw-lesson-ask", {}, `That is the lesson.${score}`), el("div.bw-lesson-fields", {}, explore, again)];
  }

  /**
   * A digit picks a choice, or starts a number.
   * @param {string} digit
   */
  typeDigit(digit) {
    if (this.question.choices) return this.choose(this.question.choices[Number(digit) - 1]);
    this.input.value += digit;
    return this.input.focus({ preventScroll: true });
  }

  /**
   * Answers, if the open question has this choice. It may be the name of something clicked in the picture.
   * @param {string | undefined} choice
   */
  choose(choice) {
    if (choice === undefined || !this.lesson.isAsking) return;
    if (this.question.choices?.includes(choice)) this.answer(choice);
  }

  /** @param {Event} event */
  submit(event) {
    event.preventDefault();
    const typed = this.input.value.trim();
    if (readings(typed).length) return this.answer(typed);
    this.input.setCustomValidity("Type a number, such as 2.5.");
    return this.input.reportValidity();
  }

  /** @param {string} given */
  answer(given) {
    const { attempt } = this.lesson;
    if (!this.matches(given, this.question.answer)) attempt.mistake = given;
    else attempt.outcome = attempt.mistake === undefined ? "right" : "corrected";
    this.lesson.show();
  }

  reveal() {
    this.lesson.attempt.outcome = "shown";
    this.lesson.show();
  }
}

/**
 * @param {Role} role
 * @param {string} words
 * @param {Child} reason
 */
function verdict(role, words, reason) {
  return el("p.bw-lesson-verdict", {}, el("b.bw-verdict", { "data-role": role }, words), " ", reason);
}
