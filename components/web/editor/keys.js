// The editor's keys. They also work while nothing has the focus, as when the focused button has been removed.
import { isCommand, keyName } from "../shared/keyboard.js";

/** @import { Editor } from "./editor.js" */
/** @import { KeyEvent } from "../types/dom.js" */
/** @import { Draft } from "../types/drafts.js" */

/**
 * @template {Draft} D
 * @param {Editor<D>} editor
 * @param {AbortSignal} signal
 */
export function listenToKeys(editor, signal) {
  /** @param {KeyEvent} event */
  const onKey = (event) => {
    // During a slow solve, Streamlit keeps the editor on the page, hidden. A key must not change it unseen.
    if (!editor.element.getClientRects().length) return;
    const { target } = event;
    const inside = editor.element.contains(target) || target === document.body;
    if (editor.element.querySelector("dialog[open]")) return event.stopPropagation();
    if (isCommand(event)) {
      if (event.altKey) return;
      // Text that is being typed has the browser's own undo.
      const isTyping = inside ? target.isTyping?.() : target.matches("input:not([role=combobox]), textarea");
      if (!isTyping) undoOrRedo(event, editor);
    } else if (inside) {
      // Streamlit would rerun on R, and offer to clear its cache on C.
      if (/^[rc]$/.test(keyName(event))) event.stopPropagation();
      if (!target.matches("input, select")) editor.body.onKey?.(event);
    }
  };
  document.addEventListener("keydown", /** @type {EventListener} */ (onKey), { capture: true, signal });
}

/**
 * @template {Draft} D
 * @param {KeyEvent} event
 * @param {Editor<D>} editor
 */
function undoOrRedo(event, editor) {
  const letter = keyName(event);
  if (letter !== "z" && letter !== "y") return;
  event.preventDefault();
  editor.undoOrRedo(letter === "z" && !event.shiftKey ? "past" : "future");
}
