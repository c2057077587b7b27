// The keyboard. It drives the player that was touched last, from anywhere on the page but a form control.
import { isCommand, keyName } from "../shared/keyboard.js";

/** @import { Player } from "./player.js" */
/** @import { KeyEvent } from "../types/dom.js" */
/** @import { Zoomable } from "../types/player.js" */

export const KEY_HELP = [
  ["← →", "one step"],
  ["Shift + ← →", "one major step"],
  ["Space", "play or pause"],
  ["Home, End", "first or last step"],
  ["− +", "slower or faster"],
  ["[ ]", "run to the breakpoint"],
  ["P", "predict mode"],
  ["F", "full screen"],
  ["S", "swap the two views"],
  ["In a picture: I J K L", "pan"],
  ["In a picture: Z X 0", "zoom in, out, or to fit"],
];

/** @type {Player[]} */
const players = [];
let usingPointer = true;
document.addEventListener("pointerdown", () => (usingPointer = true), true);
document.addEventListener("keydown", () => (usingPointer = false), true);

/**
 * @param {KeyEvent} event
 * @param {Player} player
 */
function actionFor(event, player) {
  const { transport, breakpoints, tools } = player;
  /** @type {Record<string, () => unknown>} */
  const actions = {
    ArrowLeft: () => transport.step(-1, event.shiftKey),
    ArrowRight: () => transport.step(1, event.shiftKey),
    Home: () => player.jump(0),
    End: () => player.jump(player.last),
    " ": () => transport.toggle(),
  };
  // Single characters act only when the focus is in the player, so that typing or dictating elsewhere is safe.
  if (player.element.contains(event.target)) {
    Object.assign(actions, {
      "-": () => transport.changeSpeed(-1),
      "+": () => transport.changeSpeed(1),
      "=": () => transport.changeSpeed(1),
      "[": () => breakpoints.run(-1),
      "]": () => breakpoints.run(1),
      p: () => player.predictor.toggle(),
      f: () => tools.toggleFullScreen(),
      s: () => player.swap(),
      Escape: () => tools.close(),
    });
  }
  // A presenter's clicker sends these two.
  if (document.fullscreenElement) Object.assign(actions, { PageUp: actions.ArrowLeft, PageDown: actions.ArrowRight });
  return actions[keyName(event)];
}

/**
 * Whether the focused control needs this key for itself.
 * @param {KeyEvent} event
 */
function belongsToTarget({ target, key }) {
  if (key === "Escape") return false;
  if (target.matches(".bw input[type=range]:not([data-keeps-keys])")) return false;
  if (
    target.closest(
      "input, textarea, select, [role=slider], [role=grid], [role=dialog], [role=radiogroup], [role=tablist]",
    )
  )
    return true;
  return key === " " && Boolean(target.closest("button, summary, a"));
}

/**
 * After a choice with the mouse, the keys should drive the new run rather than the widget that chose it.
 * @param {Player} player
 */
function takeFocus(player) {
  const focused = document.activeElement;
  const busy = focused?.matches(
    "[aria-expanded=true]:not(.bw-more-button), textarea, input:not([role=combobox], [type=radio], [type=checkbox])",
  );
  if (usingPointer && !busy) player.element.focus({ preventScroll: true });
}

/**
 * Returns the function that stops listening.
 * @param {Player} player
 */
export function listenToKeys(player) {
  const listeners = new AbortController();
  const { signal } = listeners;
  const activate = () => players.unshift(...players.splice(players.indexOf(player), 1));
  /** @param {KeyEvent} event */
  const onKey = (event) => {
    if (players.find(({ element }) => element.isConnected) !== player) return;
    if (isCommand(event)) return;
    const isTaken = belongsToTarget(event);
    // Streamlit would rerun on R, and offer to clear its cache on C.
    if (!isTaken && player.element.contains(event.target) && /^[rc]$/.test(keyName(event))) event.stopPropagation();
    const action = player.lesson?.actionFor(event, isTaken) ?? (isTaken ? undefined : actionFor(event, player));
    if (!action) return;
    event.preventDefault();
    action();
  };
  players.unshift(player);
  document.addEventListener("keydown", /** @type {EventListener} */ (onKey), { capture: true, signal });
  player.element.addEventListener("focusin", activate, { signal });
  player.element.addEventListener("pointerdown", activate, { signal });
  // A clicked button would keep the focus, and then take Space for itself.
  /** @param {MouseEvent} event */
  const release = (event) => {
    const byPointer = event.detail > 0;
    if (byPointer && document.activeElement?.matches("button")) takeFocus(player);
  };
  player.element.addEventListener("click", release, { signal });
  requestAnimationFrame(() => takeFocus(player));
  return () => {
    listeners.abort();
    players.splice(players.indexOf(player), 1);
  };
}

/**
 * Lets a focused picture be panned and zoomed. `view` has `pan(dx, dy)`, `zoom(factor)` and `fit()`.
 * @param {HTMLElement} element
 * @param {Zoomable} view
 */
export function navigateByKeys(element, view) {
  /** @type {Record<string, () => unknown>} */
  const actions = {
    i: () => view.pan(0, -1),
    k: () => view.pan(0, 1),
    j: () => view.pan(-1, 0),
    l: () => view.pan(1, 0),
    z: () => view.zoom(1.25),
    x: () => view.zoom(0.8),
    0: () => view.fit(),
  };
  element.addEventListener("keydown", (event) => !isCommand(event) && actions[keyName(event)]?.());
}
