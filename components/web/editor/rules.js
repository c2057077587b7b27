// Checks what is typed or added. An InvalidEdit's message is shown where the user is working.

/** @import { Draft } from "../types/drafts.js" */

export class InvalidEdit extends Error {}

/** A number such as 1,000, whose mark may be decimal or may group thousands. The user must say which. */
export class AmbiguousNumber extends InvalidEdit {
  /**
   * @param {string} text
   * @param {number[]} readings
   */
  constructor(text, readings) {
    super(`Which number is “${text}”?`);
    this.readings = readings;
  }
}

const LARGEST_NUMBER = 1e15;
const LARGEST_COUNT = 1e6;
const WRITES_DECIMAL_COMMA = (0.5).toLocaleString().includes(",");

/**
 * Returns what `text` means with this decimal mark, or NaN. The other mark may group thousands.
 * A plain space may not, because a field turns two pasted cells into two numbers with a space between.
 * @param {string} text
 * @param {"." | ","} mark
 */
function readWith(text, mark) {
  const grouping = `[${mark === "." ? "," : "."}'’\u00a0\u202f\u2009]`;
  const plain = `(\\d+[${mark}]?\\d*|[${mark}]\\d+)(e[-+]?\\d+)?`;
  const grouped = `[1-9]\\d{0,2}(${grouping}\\d{3})+([${mark}]\\d*)?`;
  if (!new RegExp(`^[-+]?(${plain}|${grouped})$`, "i").test(text)) return Number.NaN;
  return Number(text.replace(new RegExp(grouping, "g"), "").replace(mark, "."));
}

/**
 * Parses a number with either decimal mark, and throws AmbiguousNumber if the two disagree.
 * The editor itself shows 1.125 for a decimal, so a point is in doubt only before a needless 0, as in 1.500,
 * or for a user whose language has a decimal comma.
 * @param {string} text
 */
export function parseSigned(text, writesDecimalComma = WRITES_DECIMAL_COMMA) {
  const typed = text.trim();
  const signed = typed.replace("−", "-");
  const [point, comma] = [readWith(signed, "."), readWith(signed, ",")];
  const readings = [...new Set([point, comma])].filter((reading) => !Number.isNaN(reading));
  if (!readings.length) throw new InvalidEdit("Type a number, such as 3 or 2.5.");
  if (readings.length > 1 && (typed.includes(",") || typed.endsWith("0") || writesDecimalComma)) {
    readings.sort((a, b) => Math.abs(b) - Math.abs(a));
    throw new AmbiguousNumber(typed, readings);
  }
  if (Math.abs(readings[0]) > LARGEST_NUMBER) throw new InvalidEdit("That is too large. Use a number up to 1e15.");
  return readings[0] || 0;
}

/**
 * Parses a number that is 0 or more. `what` starts the error message, as in "A weight".
 * @param {string} text
 * @param {string} what
 */
export function parseAmount(text, what) {
  const value = parseSigned(text);
  if (value < 0) throw new InvalidEdit(`${what} cannot be negative. Use 0 or more.`);
  return value;
}

/**
 * Parses an amount, or returns null for a blank or a sign of infinity.
 * @param {string} text
 * @param {string} what
 */
export function parseUnlimited(text, what) {
  return /^(|-|–|∞|inf)$/i.test(text.trim()) ? null : parseAmount(text, what);
}

/**
 * @param {string} text
 * @param {string} what
 */
export function parseCount(text, what) {
  const value = parseAmount(text, what);
  if (!Number.isInteger(value)) throw new InvalidEdit(`${what} is a whole number, such as 1 or 2.`);
  if (value > LARGEST_COUNT) throw new InvalidEdit("That is too large. Use a number up to a million.");
  return value;
}

/**
 * Returns the new name of item `index` among `names`, each of which is a `noun`.
 * @param {string} text
 * @param {string[]} names
 * @param {number} index
 * @param {string} noun
 */
export function parseName(text, names, index, noun) {
  // Half of a surrogate pair cannot be saved as UTF-8.
  const name = text.replace(/\p{Surrogate}/gu, "\uFFFD").trim();
  if (!name) throw new InvalidEdit(`A ${noun} needs a name.`);
  if (names.some((other, at) => other === name && at !== index)) {
    throw new InvalidEdit(`Another ${noun} is called “${name}”. Choose a different name.`);
  }
  return name;
}

/**
 * Returns the first of `nameAt(0)`, `nameAt(1)`, … that is not taken.
 * @param {string[]} taken
 * @param {(turn: number) => string} nameAt
 */
export function unusedName(taken, nameAt) {
  for (let turn = 0; ; turn++) if (!taken.includes(nameAt(turn))) return nameAt(turn);
}

/**
 * @param {Draft} draft
 * @param {Record<string, number>} limits
 */
export function checkSize(draft, limits) {
  for (const [what, limit] of Object.entries(limits)) {
    if (Reflect.get(draft, what)?.length > limit)
      throw new InvalidEdit(`The editor takes ${limit} ${what}. Upload a file for more.`);
  }
}
