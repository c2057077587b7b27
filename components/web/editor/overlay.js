// Draws the names, tags and selection of a draft in the player's way.
import { Bands } from "../player/network-bands.js";
import { Labels } from "../player/network-labels.js";
import { NetworkModel } from "../player/network-model.js";
import { Motion } from "../player/network-motion.js";
import { Sheet } from "../player/network-sheet.js";
import { Pen } from "../player/pen.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { OverlayOwner } from "../types/player.js" */
/** @import { Marks, NetworkEdge, NetworkNode } from "../types/run.js" */
export class NetworkOverlay {
  /** @type {NetworkModel | undefined} */
  model;
  /** @type {Point[]} */
  points = [];
  bands = new Bands();

  /** @param {OverlayOwner} owner */
  constructor(owner) {
    this.owner = owner;
    const { network } = owner;
    /** @param {(pen: Pen, sheet: Sheet) => unknown} draw @returns {(ctx: CanvasRenderingContext2D) => void} */
    const withPen = (draw) => (ctx) => {
      const { model } = this;
      if (model) Pen.on(ctx, ctx.canvas.clientWidth, (pen) => draw(pen, this.sheetOf(model, ctx.canvas)));
    };
    network.on(
      "beforeDrawing",
      withPen((pen, sheet) => {
        this.bands.draw(pen, sheet, new Motion(), undefined);
        this.bands.drawFences(pen, sheet, undefined);
      }),
    );
    network.on(
      "afterDrawing",
      withPen((pen, sheet) => new Labels(pen, sheet).draw(this.bands.shown)),
    );
  }

  /**
   * Takes up the owner's latest vertices, edges and marks.
   * It keeps the vertices' places itself, because vis-network also redraws in the middle of an update.
   * @param {NetworkNode[]} nodes
   * @param {NetworkEdge[]} edges
   * @param {Marks} marks
   */
  show(nodes, edges, marks) {
    this.points = nodes;
    this.model = new NetworkModel({ nodes, edges, edgeCount: edges.length, legend: [] });
    // vis-network draws the vertices here, always in the proportions of a small network.
    this.model.small = true;
    for (const [key, mark] of marks) this.model.set(key, mark);
  }

  /**
   * @param {NetworkModel} model
   * @param {HTMLCanvasElement} canvas
   */
  sheetOf(model, { clientWidth: width, clientHeight: height }) {
    const { network, context } = this.owner;
    const shot = { ...network.getViewPosition(), scale: network.getScale() };
    return new Sheet(model, context.palette, this.points, shot, { width, height }, Infinity);
  }
}
