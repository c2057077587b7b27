// The bridge between Streamlit and a widget: the player, the editor, the draft sync or a file's grid.
//
// A widget's module exports `styles` and `create(host, data, context)`, which returns an object with
// `update(data)` and `destroy()`. Streamlit calls `mount` again on every change of data or theme.
import { loadStyles } from "./shared/libraries.js";
import { outboxFor, pauseOnPageLink } from "./shared/outbox.js";
import { Palette, isDark } from "./shared/palette.js";
import { required } from "./shared/required.js";

/** @import { Component, Message, MountPoint, WidgetModule } from "./types/server.js" */

/** @type {WeakMap<HTMLElement, MountPoint>} */
const mounted = new WeakMap();

for (const kind of ["pointerdown", "click"]) document.addEventListener(kind, pauseOnPageLink, true);

/**
 * @param {Component} component
 * @param {string} root
 */
export function mount(component, root) {
  const parent = component.parentElement;
  if (!mounted.has(parent)) mounted.set(parent, { queue: Promise.resolve(), component });
  const slot = required(mounted.get(parent), "the widget's place");
  /** @param {() => unknown} work */
  const enqueue = (work) => (slot.queue = slot.queue.then(work).catch(console.error));
  slot.component = component;
  enqueue(() => refresh(slot, root));
  // Streamlit also runs the clean-up of a call that newer data has overtaken, before or after the newer call.
  // Only the page tells the two cases apart: a widget that is really gone has lost its parent by then.
  return () =>
    enqueue(() => {
      if (!parent.isConnected) remove(slot);
    });
}

/**
 * @param {MountPoint} slot
 * @param {string} root
 */
async function refresh(slot, root) {
  const { parentElement, data } = slot.component;
  const dark = isDark(getComputedStyle(parentElement).getPropertyValue("--st-background-color"));
  const identity = `${data.identity} ${dark}`;
  const outbox = outboxFor(data.mailbox);
  outbox.acknowledge(data.handled);
  if (slot.identity === identity) return required(slot.widget, "the mounted widget").update(data);

  /** @type {WidgetModule} */
  const module = await import(`./${data.widget}/main.js`);
  await loadStyles(module.styles.map((path) => new URL(path, import.meta.url)));
  const host = document.createElement("div");
  const widget = await module.create(host, data, {
    palette: new Palette(data.theme, dark),
    libraries: Object.fromEntries(Object.entries(data.libraries).map(([name, path]) => [name, root + path])),
    send: (/** @type {Message} */ message) => outbox.post(message, data.identity),
  });
  remove(slot);
  const disconnect = outbox.connect((letters) => slot.component.setTriggerValue("message", { letters }));
  Object.assign(slot, { host, widget, identity, disconnect });
  parentElement.append(host);
}

/** @param {MountPoint} slot */
function remove(slot) {
  // First, so that a widget's last message does not take a route that has left the page.
  slot.disconnect?.();
  slot.widget?.destroy();
  slot.host?.remove();
  slot.identity = slot.widget = slot.host = slot.disconnect = undefined;
}
