// Opens the grid that shows an uploaded file.
import { unpack } from "../shared/unpack.js";
import { FileGrid } from "./file-grid.js";

/** @import { Context, FileGridData } from "../types/server.js" */

export const styles = ["shared/base.css", "file-grid/file-grid.css"];

/**
 * @param {HTMLElement} host
 * @param {FileGridData} data
 * @param {Context} context
 */
export async function create(host, data, context) {
  const grid = new FileGrid(await unpack(data.sheet), data, context.send);
  context.palette.applyTo(grid.element);
  grid.element.style.height = data.height;
  host.append(grid.element);
  return grid;
}
