// Draws the names, tags and selection of a draft as the player draws its own.
import { Labels } from "../player/network-labels.js";
import { NetworkModel } from "../player/network-model.js";
import { drawBelow } from "../player/network-overlay.js";
import { Sheet } from "../player/network-sheet.js";
import { Pen } from "../player/pen.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { OverlayOwner } from "../types/player.js" */

export class NetworkOverlay {
  /** @type {NetworkModel | undefined} */
  model;

  /** @param {OverlayOwner} owner */
  constructor(owner) {
    this.owner = owner;
    const { network } = owner;
    /** @param {(pen: Pen, sheet: Sheet) => unknown} draw @returns {(ctx: CanvasRenderingContext2D) => void} */
    const withPen = (draw) => (ctx) =>
      this.model && Pen.on(ctx, ctx.canvas.clientWidth, (pen) => draw(pen, this.sheetOf(ctx.canvas)));
    network.on("beforeDrawing", withPen(drawBelow));
    network.on(
      "afterDrawing",
      withPen((pen, sheet) => new Labels(pen, sheet).draw()),
    );
  }

  /**
   * Takes up the owner's latest vertices, edges and marks.
   * It keeps the vertices' places itself, because vis-network also redraws in the middle of an update.
   * @param {Point[]} points
   */
  placeLabels(points) {
    this.points = points;
    this.model = new NetworkModel(this.owner.spec);
    // vis-network draws the vertices here, always in the proportions of a small network.
    this.model.small = true;
    for (const [key, mark] of this.owner.marks) this.model.set(key, mark);
  }

  /** @param {HTMLCanvasElement} canvas */
  sheetOf({ clientWidth: width, clientHeight: height }) {
    const { network, context } = this.owner;
    const shot = { ...network.getViewPosition(), scale: network.getScale() };
    return new Sheet(this.model, context.palette, this.points, shot, { width, height }, Infinity);
  }

  /**
   * Lets `draw` use `stroke`, in vis-network's coordinates.
   * @param {CanvasRenderingContext2D} ctx
   * @param {() => void} draw
   */
  paint(ctx, draw) {
    this.ctx = ctx;
    ctx.save();
    draw();
    ctx.restore();
  }

  /**
   * @param {Point[]} points
   * @param {string} colour
   * @param {number} width
   */
  stroke(points, colour, width) {
    const dashes = this.ctx.getLineDash();
    new Pen(this.ctx).lines([points], colour, width, { dashes, cap: "round" });
    this.ctx.setLineDash(dashes);
  }
}
