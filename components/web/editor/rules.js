// Checks what is typed or added. An InvalidEdit's message is shown where the user is working.

/** @import { Draft } from "../types/drafts.js" */

export class InvalidEdit extends Error {}

const LARGEST_NUMBER = 1e15;
const LARGEST_COUNT = 1e6;

/** @param {string} text */
export function parseSigned(text) {
  const plain = text.trim().replace("−", "-").replace(",", ".");
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain)) throw new InvalidEdit("Type a number, such as 3 or 2.5.");
  if (Math.abs(Number(plain)) > LARGEST_NUMBER) throw new InvalidEdit("That is too large. Use a number up to 1e15.");
  return Number(plain) || 0;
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
  const name = text.toWellFormed().trim();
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
