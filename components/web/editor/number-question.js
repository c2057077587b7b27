// Asks which number was meant. The dialog is modal, so the draft cannot change or be solved meanwhile.
import { el } from "../shared/dom.js";

/** @import { AmbiguousNumber } from "./rules.js" */

/**
 * Resolves to the chosen reading, as text that can be read in only one way, or to "" for none.
 * @param {HTMLElement} parent
 * @param {string} label What the number is for.
 * @param {AmbiguousNumber} doubt
 * @returns {Promise<string>}
 */
export function askWhichNumber(parent, label, { message, readings }) {
  /** @param {string} text @param {string} answer */
  const choice = (text, answer) =>
    el("button.bw-button.bw-outlined", { type: "button", onclick: () => dialog.close(answer) }, text);
  const choices = readings.map((reading, place) =>
    choice(`${reading} (${place ? "decimal mark" : "thousands"})`, reading.toExponential()),
  );
  // The question takes the focus, or a typist's next Enter would press the first button unseen.
  const question = el("p", { tabindex: -1, autofocus: "" }, el("b", {}, message));
  const parts = [question, el("p.bw-muted", {}, label), el("div.bw-row", {}, ...choices, choice("Type it again", ""))];
  /** @type {HTMLDialogElement} */
  const dialog = el("dialog.bw-which-number", { "aria-label": message }, parts);
  parent.append(dialog);
  if (dialog.isConnected) dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    }),
  );
}
