// Opens a packed scene as a player, or as a still picture.
import { loadLibrary } from "../shared/libraries.js";
import { Player } from "./player.js";
import { Still } from "./still.js";

/** @import { Scene } from "../types/run.js" */
/** @import { Context, PlayerData } from "../types/server.js" */

export const styles = ["shared/base.css", "player/player.css", "player/views.css"];

/**
 * @param {HTMLElement} host
 * @param {PlayerData} data
 * @param {Context} context
 */
export async function create(host, data, context) {
  const [scene, vis] = await Promise.all([unpack(data.scene), loadLibrary("vis", context.libraries)]);
  // Plotly is ten times the size of all the rest, so the first picture does not wait for it.
  const plotly = () => loadLibrary("Plotly", context.libraries);
  const widget = new (data.still ? Still : Player)(scene, data, { ...context, vis, plotly });
  context.palette.applyTo(widget.element);
  if (data.height) widget.element.style.height = data.height;
  widget.element.widget = widget;
  host.append(widget.element);
  return widget;
}

/**
 * @param {string} packed
 * @returns {Promise<Scene>}
 */
function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}
