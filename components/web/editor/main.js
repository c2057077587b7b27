// Opens the editor: a canvas with tables for a network, or a grid to tick for an assignment.
import { loadLibrary } from "../shared/libraries.js";
import { Editor } from "./editor.js";
import { GridEditor } from "./grid-editor.js";
import { NetworkEditor } from "./network-editor.js";

export const styles = ["shared/base.css", "player/player.css", "editor/editor.css"];

export async function create(host, data, context) {
  const isGrid = data.problem === "assignment";
  const vis = isGrid ? undefined : await loadLibrary("vis", context.libraries);
  const editor = new Editor(data, { ...context, vis }, isGrid ? GridEditor : NetworkEditor);
  context.palette.applyTo(editor.element);
  editor.element.style.height = data.height;
  editor.element.widget = editor;
  host.append(editor.element);
  return editor;
}
