// Controls that show part of the draft. `live` gives an element a `refresh(draft)`, and `refreshAll` calls them all.
import { button, el, setText } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { askWhichNumber } from "./number-question.js";

/** @import { Editor } from "./editor.js" */
/** @import { AmbiguousNumber } from "./rules.js" */
/** @import { Attributes, IconName } from "../types/dom.js" */
/** @import { Draft, NetworkDraft } from "../types/drafts.js" */
/** @import { Edit, Property } from "../types/editor.js" */

/**
 * @template {HTMLElement} E
 * @template {Draft} [D=NetworkDraft]
 * @param {E} element
 * @param {(draft: D) => unknown} refresh
 */
export function live(element, refresh) {
  element.classList.add("bw-live");
  return Object.assign(element, { refresh });
}

/**
 * @param {HTMLElement} root
 * @param {Draft} draft
 */
export function refreshAll(root, draft) {
  for (const element of root.querySelectorAll(".bw-live")) required(element.refresh, "a control's refresh")(draft);
}

/**
 * @template {Draft} [D=NetworkDraft]
 * @param {string} selector
 * @param {(draft: D) => string} text
 * @param {Attributes} [attributes]
 */
export function liveText(selector, text, attributes = {}) {
  const element = el(selector, attributes);
  return live(element, (/** @type {D} */ draft) => setText(element, text(draft)));
}

/**
 * @param {HTMLElement} element
 * @param {string} label
 */
export function setLabel(element, label) {
  if (element.ariaLabel !== label) element.ariaLabel = label;
}

/**
 * @param {IconName} iconName
 * @param {string} text
 * @param {string} title
 * @param {(draft: NetworkDraft) => boolean} pressed
 * @param {() => unknown} onclick
 */
export function toggle(iconName, text, title, pressed, onclick) {
  const element = button(iconName, text, onclick, text);
  element.title = title;
  return live(element, (draft) => element.setAttribute("aria-pressed", String(pressed(draft))));
}

/**
 * @template {Draft} [D=NetworkDraft]
 * @param {(draft: D) => string} name
 * @param {() => unknown} onclick
 */
export function deleteButton(name, onclick) {
  const element = button("bin", "Delete", onclick);
  return live(element, (/** @type {D} */ draft) => setLabel(element, `Delete ${name(draft)}`));
}

/**
 * A text field for one property of the draft.
 * Enter or leaving commits what was typed, and Escape drops it. `done(key)` is called after Enter or Escape.
 * @template {Draft} D
 * @param {Editor<D>} editor
 * @param {Property<D>} property
 * @param {(key: string) => void} [done]
 */
export function field(editor, { label, read, write, isName, placeholder }, done) {
  const attributes = { placeholder, autocomplete: "off", spellcheck: false, inputmode: isName ? "text" : "decimal" };
  const input = el(`input.bw-field.${isName ? "bw-name" : "bw-number"}`, attributes);
  let shown = "";
  const isTyping = () => input.value !== shown;
  const revert = () => {
    input.value = shown;
    input.ariaInvalid = null;
  };
  let asking = false;
  /** @param {string} text */
  const keepRefused = (text) => Object.assign(input, { value: text, ariaInvalid: "true" });
  /** @param {string} text @param {AmbiguousNumber} doubt */
  const ask = async (text, doubt) => {
    const asked = editor.draft;
    asking = true;
    const answer = await askWhichNumber(editor.element, label(asked), doubt);
    asking = false;
    revert();
    // Another instance may have arrived from the server meanwhile.
    if (editor.draft !== asked) return;
    const anchor = input.isConnected ? input : undefined;
    if (answer && editor.change((draft) => write(draft, answer), { anchor })) return done?.("Enter");
    keepRefused(text).focus();
  };
  const commit = () => {
    if (asking) return false;
    if (!isTyping()) return true;
    const text = input.value;
    revert();
    if (editor.change((draft) => write(draft, text), { anchor: input, onDoubt: (doubt) => ask(text, doubt) }))
      return true;
    keepRefused(text);
    return false;
  };
  input.addEventListener("focus", () => input.select());
  input.addEventListener("blur", () => {
    if (!commit() && !asking) revert();
  });
  input.addEventListener("keydown", ({ key, isComposing }) => {
    if (isComposing || !["Enter", "Escape"].includes(key)) return;
    if (key === "Escape") revert();
    if (commit()) done?.(key);
  });
  const control = Object.assign(input, { isTyping, commit, isAsking: () => asking });
  return live(control, (/** @type {D} */ draft) => {
    const typing = isTyping();
    shown = String(read(draft) ?? "").replace(/[\r\n]+/g, " ");
    if (!typing && input.value !== shown) input.value = shown;
    setLabel(input, label(draft));
  });
}

/**
 * A field with its title, for the toolbar.
 * @template {Draft} D
 * @param {Editor<D>} editor
 * @param {string} title
 * @param {Property<NoInfer<D>>} property
 */
export function labelledField(editor, title, property) {
  return el("label.bw-row.bw-labelled", {}, title, field(editor, property));
}

/**
 * The heading of a row or a column, which can be renamed and deleted.
 * @template {Draft} D
 * @param {Editor<D>} editor
 * @param {string} scope
 * @param {Property<D>} name
 * @param {Edit<D>} removal
 */
export function nameHeading(editor, scope, name, removal) {
  const bin = deleteButton(
    (/** @type {D} */ draft) => String(name.read(draft)),
    () => editor.change(removal),
  );
  return el("th.bw-named", { scope }, el("div", {}, field(editor, name), bin));
}

/** Commits the field that is being typed in, if any. Returns false if its text was refused. */
export function commitTyping() {
  return document.activeElement?.commit?.() ?? true;
}
