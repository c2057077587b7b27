// The card that covers the pseudocode: first with what a question gives, then with why an answer was wrong.
import { el } from "../shared/dom.js";
import { needsRounding } from "./answers.js";

/** @import { Question } from "../types/run.js" */
/** @import { Child } from "../types/dom.js" */

export class QuestionCard {
  element = el("div.bw-card.bw-question", { hidden: "", role: "note", tabindex: 0, "aria-live": "polite" });

  /**
   * @param {Question} question
   * @param {number} rightCount
   */
  pose(question, rightCount) {
    if (question.given) this.show(el("b", {}, "Given"), givenList(question), adviceOn(question, rightCount));
    else this.hide();
  }

  /**
   * @param {Question} question
   * @param {string} [reason] There is none for a skipped question.
   */
  explain(question, reason) {
    this.show(
      el("p.bw-muted", {}, question.prompt),
      reason && el("p.bw-reason", {}, el("b", {}, "Why not: "), reason),
      el("p.bw-working", {}, el("b", {}, "Working: "), question.working),
    );
  }

  /** @param {...Child} content */
  show(...content) {
    this.element.replaceChildren(el("div", {}, ...content));
    this.element.hidden = false;
  }

  hide() {
    this.element.hidden = true;
  }
}

/** @param {Question} question */
export function givenList({ given = [] }) {
  return el(
    "dl.bw-given",
    {},
    given.flatMap(([name, value]) => [el("dt", {}, name), el("dd", {}, value)]),
  );
}

/**
 * Says what kind of answer will do, where that is not plain.
 * @param {Question} question
 * @param {number} rightCount
 */
export function adviceOn(question, rightCount) {
  if (rightCount > 1) return el("p.bw-advice", {}, "Several answers are right: any one will do.");
  return (
    question.kind === "number" && needsRounding(question.right[0]) && el("p.bw-advice", {}, "Two decimals are enough.")
  );
}
