// Copies a view that is made of elements onto a canvas: their backgrounds, borders and texts.
import { context2d, el } from "../shared/dom.js";

/**
 * Paints the part of `root` that lies within `frame`.
 * @param {HTMLElement} root
 * @param {number} sharpness
 * @param {DOMRect} [frame]
 */
export function elementPicture(root, sharpness, frame = root.getBoundingClientRect()) {
  const image = el("canvas", { width: frame.width * sharpness, height: frame.height * sharpness });
  const ctx = context2d(image);
  ctx.scale(sharpness, sharpness);
  ctx.translate(-frame.x, -frame.y);
  Object.assign(ctx, { textAlign: "center", textBaseline: "middle" });
  for (const element of root.querySelectorAll("*")) {
    const box = element.getBoundingClientRect();
    if (!box.width || box.bottom < frame.top || box.top > frame.bottom || element.closest(".bw-unseen")) continue;
    const style = getComputedStyle(element);
    paintBox(ctx, box, style);
    if (element.firstChild instanceof Text) paintText(ctx, element.firstChild, style);
  }
  ctx.translate(frame.x, frame.y);
  return { image, width: frame.width, height: frame.height };
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {DOMRect} box
 * @param {CSSStyleDeclaration} style
 */
function paintBox(ctx, { x, y, width, height }, style) {
  ctx.beginPath();
  ctx.roundRect(x, y, width, height, parseFloat(style.borderBottomRightRadius));
  Object.assign(ctx, { fillStyle: style.backgroundColor, strokeStyle: style.borderBottomColor });
  ctx.fill();
  if (!parseFloat(style.borderBottomWidth)) return;
  ctx.lineWidth = parseFloat(style.borderBottomWidth);
  ctx.setLineDash({ dashed: [4, 2], dotted: [1.5, 1.5] }[style.borderBottomStyle] ?? []);
  ctx.stroke();
  ctx.setLineDash([]);
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {Text} text
 * @param {CSSStyleDeclaration} style
 */
function paintText(ctx, text, style) {
  const range = new Range();
  range.selectNode(text);
  const { x, y, width, height } = range.getBoundingClientRect();
  ctx.save();
  ctx.translate(x + width / 2, y + height / 2);
  if (style.writingMode.startsWith("vertical")) ctx.rotate(-Math.PI / 2);
  Object.assign(ctx, { fillStyle: style.color, font: `${style.fontWeight} ${style.fontSize} ${style.fontFamily}` });
  ctx.fillText(text.data, 0, 0);
  if (style.textDecorationLine === "line-through") ctx.fillRect(-width / 2, 0, width, 1);
  ctx.restore();
}
