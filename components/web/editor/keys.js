// The editor's keys. They also work while nothing has the focus, as after a button has gone.
export function listenToKeys(editor, signal) {
  const onKey = (event) => {
    const { target, key } = event;
    const inside = editor.element.contains(target) || target === document.body;
    if (event.altKey && !event.getModifierState("AltGraph")) return;
    if ((event.ctrlKey || event.metaKey) && !event.altKey) {
      // Text that is being typed has the browser's own undo.
      if (inside ? !target.isTyping?.() : !target.matches("input:not([role=combobox]), textarea"))
        travel(event, editor);
    } else if (inside) {
      // Streamlit would rerun on R, and offer to clear its cache on C.
      if (/^[rc]$/i.test(key)) event.stopPropagation();
      if (!target.matches("input, select")) editor.body.onKey?.(event);
    }
  };
  document.addEventListener("keydown", onKey, { capture: true, signal });
}

function travel(event, editor) {
  // A layout without Latin letters still has the keys.
  const letter = (/^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
  if (letter !== "z" && letter !== "y") return;
  event.preventDefault();
  editor.travel(letter === "z" && !event.shiftKey ? "past" : "future");
}
