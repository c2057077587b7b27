// Opens a packed scene as a player, or as a still picture.
import { loadLibrary } from "../shared/libraries.js";
import { unpack } from "../shared/unpack.js";
import { Player } from "./player.js";
import { Still } from "./still.js";

/** @import { Scene } from "../types/run.js" */
/** @import { Context, PlayerData } from "../types/server.js" */

export const styles = [
  "shared/base.css",
  "player/player.css",
  "player/controls.css",
  "player/views.css",
  "player/series.css",
  "player/roster.css",
  "player/tree.css",
  "player/lesson.css",
  "player/profile.css",
  "player/phone.css",
  "player/question.css",
  "player/full-screen.css",
];

/**
 * @param {HTMLElement} host
 * @param {PlayerData} data
 * @param {Context} context
 */
export async function create(host, data, context) {
  /** @type {Promise<Scene>} */
  const unpacked = unpack(data.scene);
  const [scene, vis] = await Promise.all([unpacked, loadLibrary("vis", context.libraries)]);
  // Plotly is ten times the size of all the rest, so the first picture does not wait for it.
  const plotly = () => loadLibrary("Plotly", context.libraries);
  const widget = new (data.still ? Still : Player)(scene, data, { ...context, vis, plotly });
  context.palette.applyTo(widget.element);
  if (data.height) widget.element.style.height = data.height;
  widget.element.widget = widget;
  host.append(widget.element);
  return widget;
}
