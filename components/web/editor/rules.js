// What may be typed or added. A Refusal's message is shown where the user is working.
export class Refusal extends Error {}

const LARGEST_NUMBER = 1e15;
const LARGEST_COUNT = 1e6;

export function parseSigned(text) {
  const plain = text.trim().replace("−", "-").replace(",", ".");
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain)) throw new Refusal("Type a number, such as 3 or 2.5.");
  if (Math.abs(plain) > LARGEST_NUMBER) throw new Refusal("That is too large. Use a number up to 1e15.");
  return Number(plain) || 0;
}

/** `what` is "A weight" or the like. */
export function parseAmount(text, what) {
  const value = parseSigned(text);
  if (value < 0) throw new Refusal(`${what} cannot be negative. Use 0 or more.`);
  return value;
}

export function parseCount(text, what) {
  const value = parseAmount(text, what);
  if (!Number.isInteger(value)) throw new Refusal(`${what} is a whole number, such as 1 or 2.`);
  if (value > LARGEST_COUNT) throw new Refusal("That is too large. Use a number up to a million.");
  return value;
}

/** Returns the new name of item `index` among `names`, each of which is a `noun`. */
export function parseName(text, names, index, noun) {
  const name = text.toWellFormed().trim();
  if (!name) throw new Refusal(`A ${noun} needs a name.`);
  if (names.some((other, at) => other === name && at !== index)) {
    throw new Refusal(`Another ${noun} is called “${name}”. Choose a different name.`);
  }
  return name;
}

/** Returns the first of `nameAt(0)`, `nameAt(1)`, … that is not taken. */
export function freshName(taken, nameAt) {
  for (let turn = 0; ; turn++) if (!taken.includes(nameAt(turn))) return nameAt(turn);
}

export function checkSize(draft, most) {
  for (const [what, limit] of Object.entries(most)) {
    if (draft[what]?.length > limit) throw new Refusal(`The editor takes ${limit} ${what}. Upload a file for more.`);
  }
}
