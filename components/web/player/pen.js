// Lines, discs and shapes on a canvas, in CSS pixels.
import { context2d, el } from "../shared/dom.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { Size } from "../types/network.js" */

export class Pen {
  /** @param {CanvasRenderingContext2D} ctx */
  constructor(ctx) {
    this.ctx = ctx;
  }

  /**
   * Draws with a pen on a canvas that is `width` CSS pixels wide, and leaves its context as it was.
   * @param {CanvasRenderingContext2D} ctx
   * @param {number} width
   * @param {(pen: Pen) => void} draw
   */
  static on(ctx, width, draw) {
    const ratio = ctx.canvas.width / width;
    ctx.save();
    ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
    Object.assign(ctx, { lineCap: "round", lineJoin: "round", textBaseline: "middle", textAlign: "center" });
    ctx.setLineDash([]);
    draw(new Pen(ctx));
    ctx.restore();
  }

  /**
   * Strokes each line by itself: a browser without a graphics card takes far longer over one path of many lines.
   * @param {Point[][]} lines
   * @param {string} colour
   * @param {number} width
   * @param {{ dashes?: number[], cap?: CanvasLineCap }} [style]
   */
  lines(lines, colour, width, { dashes = [], cap = "butt" } = {}) {
    const { ctx } = this;
    Object.assign(ctx, { strokeStyle: colour, lineWidth: width, lineCap: cap });
    ctx.setLineDash(dashes);
    for (const points of lines) {
      ctx.beginPath();
      for (const { x, y } of points) ctx.lineTo(x, y);
      ctx.stroke();
    }
    ctx.setLineDash([]);
  }

  /**
   * A disc or a square, with a fill, an outline or both.
   * @param {Point} centre
   * @param {number} radius
   * @param {{ fill?: string, outline?: string, width?: number, square?: boolean }} style
   */
  spot({ x, y }, radius, { fill, outline, width = 1, square }) {
    const { ctx } = this;
    if (fill) ctx.fillStyle = fill;
    if (outline) Object.assign(ctx, { strokeStyle: outline, lineWidth: width });
    if (square) {
      if (fill) ctx.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      if (outline) ctx.strokeRect(x - radius, y - radius, 2 * radius, 2 * radius);
      return;
    }
    ctx.beginPath();
    ctx.arc(x, y, radius, 0, 2 * Math.PI);
    if (fill) ctx.fill();
    if (outline) ctx.stroke();
  }

  /**
   * The area within closed loops. A loop inside another is a hole.
   * @param {Point[][]} loops
   * @param {{ fill?: string, outline?: string, width?: number }} style
   */
  shape(loops, { fill, outline, width = 1 }) {
    const { ctx } = this;
    ctx.beginPath();
    for (const loop of loops) {
      ctx.moveTo(loop[0].x, loop[0].y);
      for (const { x, y } of loop) ctx.lineTo(x, y);
      ctx.closePath();
    }
    if (fill) Object.assign(ctx, { fillStyle: fill }).fill("evenodd");
    if (outline) Object.assign(ctx, { strokeStyle: outline, lineWidth: width }).stroke();
  }

  /**
   * The two barbs of an arrow that comes from `before` and ends at `tip`.
   * @param {Point} before
   * @param {Point} tip
   * @param {number} length
   */
  static barbs(before, tip, length) {
    const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
    /** @param {number} turn */
    const barb = (turn) => ({ x: tip.x - length * Math.cos(angle + turn), y: tip.y - length * Math.sin(angle + turn) });
    return [barb(0.5), tip, barb(-0.5)];
  }
}

/** A drawing that is kept as pixels, and made again only when its key changes. */
export class CachedDrawing {
  canvas = el("canvas");
  key = "";

  /**
   * @param {string} key
   * @param {Size} size
   * @param {(pen: Pen) => void} draw
   */
  get(key, { width, height }, draw) {
    const pixels = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
    const resized = pixels.width !== this.canvas.width || pixels.height !== this.canvas.height;
    if (resized) Object.assign(this.canvas, pixels);
    if (resized || key !== this.key) {
      const ctx = context2d(this.canvas);
      ctx.clearRect(0, 0, pixels.width, pixels.height);
      Pen.on(ctx, width, draw);
      this.key = key;
    }
    return this.canvas;
  }
}
