// Opens the editor: a canvas with tables for a network, a grid to tick, or a table of distances.
import { loadLibrary } from "../shared/libraries.js";
import { DistancesEditor } from "./distances-editor.js";
import { Editor } from "./editor.js";
import { GridEditor } from "./grid-editor.js";
import { NetworkEditor } from "./network-editor.js";

/** @import { Draft } from "../types/drafts.js" */
/** @import { BodyFor } from "../types/editor.js" */
/** @import { Context, EditorData } from "../types/server.js" */

export const styles = ["shared/base.css", "player/player.css", "editor/editor.css"];

/** @param {Draft} draft */
function bodyFor(draft) {
  if ("can_do" in draft) return GridEditor;
  return "distances" in draft ? DistancesEditor : NetworkEditor;
}

/**
 * @param {HTMLElement} host
 * @param {EditorData} data
 * @param {Context} context
 */
export async function create(host, data, context) {
  // “Start from nothing” turns a table of distances into a drawing, so the blank draft counts too.
  const mayDraw = [data.draft, data.blank].some((draft) => bodyFor(draft) === NetworkEditor);
  const vis = mayDraw ? await loadLibrary("vis", context.libraries) : undefined;
  const editor = new Editor(data, { ...context, vis }, /** @type {BodyFor<Draft>} */ (bodyFor));
  context.palette.applyTo(editor.element);
  editor.element.style.height = data.height;
  editor.element.widget = editor;
  host.append(editor.element);
  return editor;
}
