// Judges an answer to a question, and finds the reason against a wrong one.
import { formatNumber } from "../shared/dom.js";

/** @import { Question } from "../types/run.js" */

/**
 * The numbers that a text may mean: a comma is a decimal point, or groups thousands.
 * @param {string} typed
 */
export function readings(typed) {
  const text = typed.replace("−", "-").replace(/\s/g, "");
  const ungrouped = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(",", "") : "";
  return [text.replace(",", "."), ungrouped].filter(Boolean).map(Number).filter(Number.isFinite);
}

/** @param {number} value */
export function needsRounding(value) {
  return Math.abs(100 * value - Math.round(100 * value)) > 1e-4;
}

/**
 * An answer counts if it reads as the right one does on the screen, or is right to two decimals and within 1%.
 * The last decimal may be off by one, as happens in a sum of rounded numbers.
 * @param {string} typed
 * @param {number} right
 */
export function isRightNumber(typed, right) {
  const tolerance = Math.min(needsRounding(right) ? 0.0101 : 0.0051, Math.abs(right) / 100);
  return readings(typed).some(
    (value) => Math.abs(value - right) <= tolerance || formatNumber(value) === formatNumber(right),
  );
}

/**
 * @param {string} answer
 * @param {string | number} other
 */
function matches(answer, other) {
  return typeof other === "number" ? isRightNumber(answer, other) : answer === other;
}

/**
 * @param {Question} question
 * @param {string} answer A choice, a typed number or a target's key.
 */
export function isRight(question, answer) {
  return question.right.some((right) => matches(answer, right));
}

/**
 * @param {Question} question
 * @param {string} answer
 */
export function reasonAgainst(question, answer) {
  const known = question.mistakes?.find(([mistake]) => matches(answer, mistake));
  if (known) return known[1];
  if (question.kind !== "number") return question.otherwise;
  return `That is too ${readings(answer)[0] > question.right[0] ? "high" : "low"}. ${question.otherwise}`;
}

/**
 * The right answers as people write them.
 * @param {Question} question
 * @param {Map<string, { name: string }>} targets
 */
export function rightAnswers(question, targets) {
  if (question.kind === "number") return question.right.map(formatNumber);
  if (question.kind === "choice") return question.right;
  return question.right.map((key) => targets.get(key)?.name ?? key);
}
