// Reads a key press in the same way on every keyboard layout.

/** @typedef {Pick<KeyboardEvent, "key" | "code" | "altKey" | "ctrlKey" | "metaKey">} Press */

const NON_LATIN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u;
/** @type {Record<string, string>} */
const BRACKETS = { BracketLeft: "[", BracketRight: "]" };

/**
 * The key's name, in lower case if it is a character. A Latin layout such as AZERTY or Dvorak goes by what
 * is printed on the key. Cyrillic, Greek and the like go by the key's place on a US keyboard.
 * @param {Press} press
 */
export function keyName({ key, code, altKey }) {
  // Option on a Mac types Greek letters from a Latin layout.
  if (NON_LATIN_LETTER.test(key) && !altKey) {
    return BRACKETS[code] ?? (/^Key([A-Z])$/.exec(code)?.[1] ?? key).toLowerCase();
  }
  return key.length === 1 ? key.toLowerCase() : key;
}

/**
 * Whether a held modifier makes the press a command, such as Ctrl+F or Alt+←. It does not if it only serves to type
 * a character: many layouts need Option or AltGr for a bracket, and Windows reports AltGr as Ctrl and Alt.
 * @param {Press} press
 */
export function isCommand({ key, altKey, ctrlKey, metaKey }) {
  return metaKey || (altKey ? !/^[^a-z0-9 ]$/iu.test(key) : ctrlKey);
}
