// Opens the editor: a canvas with tables for a network, or a grid to tick for an assignment.
import { loadLibrary } from "../shared/libraries.js";
import { Editor } from "./editor.js";
import { GridEditor } from "./grid-editor.js";
import { NetworkEditor } from "./network-editor.js";

/** @import { GridDraft, NetworkDraft } from "../types/drafts.js" */
/** @import { Context, EditorData } from "../types/server.js" */

export const styles = ["shared/base.css", "player/player.css", "editor/editor.css"];

/**
 * @param {HTMLElement} host
 * @param {EditorData} data
 * @param {Context} context
 */
export async function create(host, data, context) {
  const isGrid = data.problem === "assignment";
  const vis = isGrid ? undefined : await loadLibrary("vis", context.libraries);
  const editor = isGrid
    ? new Editor(/** @type {EditorData<GridDraft>} */ (data), context, GridEditor)
    : new Editor(/** @type {EditorData<NetworkDraft>} */ (data), { ...context, vis }, NetworkEditor);
  context.palette.applyTo(editor.element);
  editor.element.style.height = data.height;
  editor.element.widget = editor;
  host.append(editor.element);
  return editor;
}
