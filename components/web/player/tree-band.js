// The band at the top of the tree, which sets the bounds against the best so far: as a queue, or as an axis.
import { clamp, formatNumber, svg } from "../shared/dom.js";
import { BAND_EMS, NODE_EMS } from "./tree-card.js";
import { nodeEmsFor } from "./tree-labels.js";
import { reaches } from "./tree-reasons.js";

/** @import { TreeCard } from "./tree-card.js" */
/** @import { TreePen } from "./tree-pen.js" */
/** @import { Attributes } from "../types/dom.js" */
/** @import { OpenNode } from "../types/tree.js" */

const BEST_LINE = { "stroke-width": 2.5, "stroke-dasharray": "6 3" };

/**
 * The open nodes from the lowest bound up, with the best so far where it cuts them off.
 * @param {TreePen} pen
 * @param {TreeCard} card
 * @param {{ open: OpenNode[], lower: number | null, best: number | null, current: number | undefined }} search
 */
export function drawQueue(pen, { width, em }, { open, lower, best, current }) {
  const y = (BAND_EMS * em) / 2;
  /** @type {SVGElement[]} */
  const parts = [svg("rect", { width, height: BAND_EMS * em, fill: pen.surface.page })];
  let x = 0.6 * em;
  /** @param {string} text @param {string} colour @param {boolean} [bold] */
  const write = (text, colour, bold = false) => {
    parts.push(pen.text(text, { x: x + pen.widthOf(text, bold) / 2, y }, colour, bold));
    x += pen.widthOf(text, bold) + 0.5 * em;
  };
  /** @param {OpenNode[]} nodes @param {number} end */
  const lineUp = (nodes, end) => {
    for (const [place, { id, bound }] of nodes.entries()) {
      const text = formatNumber(bound);
      const size = { width: nodeEmsFor(pen.widthOf(text, true) / em) * em, height: NODE_EMS * em };
      const box = { x, y: y - size.height / 2, ...size };
      if (x + size.width + 3.8 * em > end)
        return write(`+${(nodes.length - place).toLocaleString("en")}`, pen.surface.muted);
      parts.push(...pen.node(box, text, "open"));
      if (id === current) parts.push(pen.ring(box));
      x += size.width + 0.55 * em;
    }
  };
  const bestText = best === null ? "no best so far" : `best so far ${formatNumber(best)}`;
  const beaten = open.filter(({ bound }) => reaches(bound, best));
  const hopeful = open.slice(0, open.length - beaten.length);
  if (open.length) write("open", pen.surface.muted);
  lineUp(hopeful, width - pen.widthOf(bestText, true) - (beaten.length ? 0.25 * width : 2 * em));
  const good = pen.palette.colour("good");
  if (open.length && best !== null) {
    parts.push(
      svg("rect", { x, y: 2, width: Math.max(0, width - x), height: 2 * y - 4, fill: pen.palette.tint("plain", 0.14) }),
    );
    parts.push(pen.line({ x, y: 2 }, { x, y: 2 * y - 2 }, { stroke: good, ...BEST_LINE }));
    x += 0.5 * em;
  }
  write(bestText, good, true);
  if (!open.length && reaches(lower, best)) write("= the lower bound, so it is optimal", pen.surface.text);
  lineUp(beaten, width);
  return parts;
}

/**
 * The lower bound and the best so far as lines through the tree, the gap between them, and the shade past the best.
 * @param {TreePen} pen
 * @param {TreeCard} card
 * @param {{ lower: number | null, best: number | null, former: number | null }} values `former` is the last step's best.
 * @param {(value: number) => number} xOf
 */
export function drawAxis(pen, { width, height, em }, { lower, best, former }, xOf) {
  const { palette, surface } = pen;
  const [textY, arrowY] = [0.75 * em, (BAND_EMS - 0.45) * em];
  /** @param {number} x @param {Attributes} look */
  const upright = (x, look) => pen.line({ x, y: arrowY - 0.3 * em }, { x, y: height }, look);
  /** @type {SVGElement[]} */
  const parts = [];
  const bestText = best === null ? "no best so far" : `best so far ${formatNumber(best)}`;
  const bestWidth = pen.widthOf(bestText, true);
  const bestX = best === null ? width : xOf(best);
  const lowerText = `lower bound ${formatNumber(lower)}`;
  const lowerWidth = pen.widthOf(lowerText, true);
  const lowerX = lower === null ? 0 : xOf(lower);
  // The two names stand outside the gap, and push each other aside when it closes at the card's edge.
  const lowerStart = clamp(lowerX - lowerWidth, 4, width - lowerWidth - bestWidth - em - 4);
  const bestStart = clamp(bestX, lowerStart + lowerWidth + em, width - bestWidth - 4);
  if (lower !== null) {
    parts.push(upright(lowerX, { stroke: palette.colour("chosen"), "stroke-width": 1.5, opacity: 0.6 }));
    parts.push(pen.text(lowerText, { x: lowerStart + lowerWidth / 2, y: textY }, palette.colour("chosen"), true));
  }
  const good = palette.colour("good");
  parts.push(pen.text(bestText, { x: bestStart + bestWidth / 2, y: textY }, good, true));
  if (best === null) return { parts };

  const shade = { x: bestX, y: arrowY, width: Math.max(0, width - bestX), height: height - arrowY };
  const cutoff = svg(
    "g",
    { class: "bw-tree-best" },
    svg("rect", { ...shade, fill: palette.colour("plain"), opacity: 0.16 }),
    upright(bestX, { stroke: good, ...BEST_LINE }),
  );
  parts.push(cutoff);
  if (former !== null && former !== best)
    parts.push(upright(xOf(former), { stroke: good, ...BEST_LINE, opacity: 0.3 }));
  if (lower !== null && lower < best) {
    const gap = `gap ${formatNumber(best - lower)}`;
    const gapWidth = pen.widthOf(gap, true);
    const middle = { x: (lowerX + bestX) / 2, y: arrowY };
    const d = `M${lowerX + 5} ${arrowY - 4}l-5 4l5 4m-5 -4H${bestX}m-5 -4l5 4l-5 4`;
    parts.push(svg("path", { d, fill: "none", stroke: surface.text, "stroke-width": 1.2 }));
    if (bestX - lowerX > gapWidth + 1.5 * em) {
      const backing = { x: middle.x - gapWidth / 2 - 3, y: arrowY - 2, width: gapWidth + 6, height: 4 };
      parts.push(svg("rect", { ...backing, fill: surface.page }));
    } else {
      middle.x = bestX + gapWidth / 2 + 0.4 * em;
    }
    parts.push(pen.text(gap, middle, surface.text, true));
  }
  return { parts, cutoff };
}
