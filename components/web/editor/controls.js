// Controls that are tied to the draft. Each has `refresh(draft)`, which `refreshAll` calls.
import { button, el, setText } from "../shared/dom.js";

export function live(element, refresh) {
  element.classList.add("bw-live");
  return Object.assign(element, { refresh });
}

export function refreshAll(root, draft) {
  for (const element of root.querySelectorAll(".bw-live")) element.refresh(draft);
}

export function liveText(selector, text, attributes = {}) {
  const element = el(selector, attributes);
  return live(element, (draft) => setText(element, text(draft)));
}

export function setLabel(element, label) {
  if (element.ariaLabel !== label) element.ariaLabel = label;
}

export function toggle(iconName, text, title, pressed, onclick) {
  const element = button(iconName, text, onclick, text);
  element.title = title;
  return live(element, (draft) => element.setAttribute("aria-pressed", pressed(draft)));
}

export function deleteButton(name, onclick) {
  const element = button("bin", "Delete", onclick);
  return live(element, (draft) => setLabel(element, `Delete ${name(draft)}`));
}

/**
 * A text field for a property, which has `label(draft)`, `read(draft)` and `write(draft, text)`.
 * Enter or leaving commits what was typed, and Escape drops it. `done(key)` follows Enter and Escape.
 */
export function field(editor, { label, read, write, isName, placeholder }, done) {
  const attributes = { placeholder, autocomplete: "off", spellcheck: false, inputmode: isName ? "text" : "decimal" };
  const input = el(`input.bw-field.${isName ? "bw-name" : "bw-number"}`, attributes);
  let shown = "";
  input.isTyping = () => input.value !== shown;
  const revert = () => {
    input.value = shown;
    input.ariaInvalid = null;
  };
  input.commit = () => {
    if (!input.isTyping()) return true;
    const text = input.value;
    revert();
    if (editor.change((draft) => write(draft, text), { anchor: input })) return true;
    Object.assign(input, { value: text, ariaInvalid: "true" });
    return false;
  };
  input.addEventListener("focus", () => input.select());
  input.addEventListener("blur", () => input.commit() || revert());
  input.addEventListener("keydown", ({ key, isComposing }) => {
    if (isComposing || !["Enter", "Escape"].includes(key)) return;
    if (key === "Escape") revert();
    if (input.commit()) done?.(key);
  });
  return live(input, (draft) => {
    const typing = input.isTyping();
    shown = String(read(draft) ?? "").replace(/[\r\n]+/g, " ");
    if (!typing && input.value !== shown) input.value = shown;
    setLabel(input, label(draft));
  });
}

/** Commits the field that is being typed in, if any. Returns false if its text was refused. */
export function commitTyping() {
  return document.activeElement?.commit?.() ?? true;
}
