// A small copy of the whole network in a corner, with a frame around the part in view.
import { clamp } from "../shared/dom.js";
import { overlap } from "./label-space.js";
import { boundsOf } from "./network-shots.js";
import { CachedDrawing } from "./pen.js";

/** @import { Sheet } from "./network-sheet.js" */
/** @import { Pen } from "./pen.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Size } from "../types/network.js" */

const [SHARE, PADDING, INSET] = [0.17, 5, 5];

export class Overview {
  drawing = new CachedDrawing();

  /**
   * @param {Point[]} points The vertices' places at scale 1, around the origin.
   * @param {Size} picture
   */
  constructor(points, picture) {
    const bounds = boundsOf(points);
    this.points = points;
    this.scale = SHARE * Math.min(picture.width / (bounds.width || 1), (1.2 * picture.height) / (bounds.height || 1));
    const [width, height] = [bounds.width, bounds.height].map((side) => Math.round(side * this.scale) + 2 * PADDING);
    this.box = { x: picture.width - width - INSET, y: picture.height - height - INSET, width, height };
  }

  /**
   * The place in the network that a point of the picture stands for, if the point is on the overview.
   * @param {Point} point
   */
  placeAt(point) {
    const { x, y, width, height } = this.box;
    if (!overlap(this.box, { ...point, width: 0, height: 0 })) return undefined;
    return { x: (point.x - x - width / 2) / this.scale, y: (point.y - y - height / 2) / this.scale };
  }

  /**
   * @param {Pen} pen
   * @param {Sheet} sheet
   */
  draw(pen, sheet) {
    const { box, scale } = this;
    const { palette, shot } = sheet;
    pen.ctx.drawImage(
      this.drawing.get("whole", box, (cachePen) => this.drawNetwork(cachePen, sheet)),
      box.x,
      box.y,
      box.width,
      box.height,
    );
    /** @param {number} middle @param {number} side @param {number} room */
    const span = (middle, side, room) =>
      [-1, 1].map((end) => clamp(room / 2 + (middle + (end * side) / shot.scale / 2) * scale, 1, room - 1));
    const [[left, right], [top, bottom]] = [
      span(shot.x, sheet.width, box.width),
      span(shot.y, sheet.height, box.height),
    ];
    Object.assign(pen.ctx, { strokeStyle: palette.colour("current"), lineWidth: 2 });
    pen.ctx.strokeRect(box.x + left, box.y + top, right - left, bottom - top);
  }

  /**
   * @param {Pen} pen
   * @param {Sheet} sheet
   */
  drawNetwork(pen, { model, palette }) {
    const { width, height } = this.box;
    Object.assign(pen.ctx, { fillStyle: palette.surface.card, strokeStyle: palette.surface.line, lineWidth: 2 });
    pen.ctx.fillRect(0, 0, width, height);
    pen.ctx.strokeRect(0, 0, width, height);
    const points = this.points.map(({ x, y }) => ({ x: width / 2 + x * this.scale, y: height / 2 + y * this.scale }));
    const lines = model.backdrop.map(({ from, to }) => [points[from], points[to]]);
    pen.lines(lines, palette.tint("plain", 0.6), 0.5);
    const radius = clamp(12 / Math.sqrt(points.length), 0.3, 1.5);
    for (const point of points) pen.spot(point, radius, { fill: palette.colour("plain"), square: true });
  }
}
