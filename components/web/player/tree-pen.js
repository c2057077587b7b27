// Draws a tree's labels as SVG. It uses attributes and no style sheet, so that a snapshot and a print look the same.
import { clamp, svg } from "../shared/dom.js";
import { textWidth } from "../shared/text-fit.js";
import { LINE_EMS } from "./tree-card.js";

/** @import { Palette } from "../shared/palette.js" */
/** @import { Attributes } from "../types/dom.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Box } from "../types/network.js" */
/** @import { TreeLabel } from "../types/tree.js" */

/** @param {boolean} bold */
export function weightOf(bold) {
  return bold ? 600 : 400;
}

export class TreePen {
  /**
   * @param {Palette} palette
   * @param {number} em
   */
  constructor(palette, em) {
    this.palette = palette;
    this.surface = palette.surface;
    this.em = em;
  }

  /**
   * @param {TreeLabel} label
   * @returns {SVGElement[]}
   */
  label({ kind, lines, box, status, pointsAt }) {
    const { surface } = this;
    if (kind === "node") return this.node(box, lines[0], status);
    if (kind === "ring") return [this.ring(box)];
    if (kind === "note") return this.note(box, lines);
    if (pointsAt) return [this.leader(box, pointsAt)];
    // A question stands on the stem of its node's branches, which must not strike through it.
    const backing = kind === "question" ? [svg("rect", { ...box, rx: 3, fill: surface.page })] : [];
    const texts = this.rows(lines, box, kind === "answer" ? surface.muted : surface.text);
    // The lines of the bounds pass behind the words.
    const halo = { stroke: surface.page, "stroke-width": 2.5, "stroke-linejoin": "round", "paint-order": "stroke" };
    return [...backing, svg("g", halo, texts)];
  }

  /**
   * Each status has the shape of its symbol in the legend, so that it needs no colour.
   * @param {Box} box
   * @param {string} text
   * @param {string | undefined} status
   */
  node(box, text, status) {
    const { palette, surface } = this;
    const round = { ...box, rx: box.height / 2 };
    if (status === "branched" || status === "record") {
      const fill = palette.colour(status === "record" ? "good" : "chosen");
      return [svg("rect", { ...round, fill }), this.text(text, centreOf(box), surface.page, true)];
    }
    const figure = this.text(text, centreOf(box), surface.text, true);
    if (status === "pruned-bound") return [svg("rect", { ...box, fill: palette.tint("plain", 0.35) }), figure];
    if (status === "pruned-separation") {
      const look = { fill: palette.tint("cut", 0.3), stroke: palette.colour("cut"), "stroke-width": 1.5 };
      return [svg("polygon", { points: pointedCorners(box).join(" "), ...look }), figure];
    }
    const hollow = { fill: surface.page, stroke: palette.colour("candidate"), "stroke-width": 2 };
    return [svg("rect", { ...round, ...hollow }), figure];
  }

  /** @param {Box} box */
  ring({ x, y, width, height }) {
    const around = { x: x - 3, y: y - 3, width: width + 6, height: height + 6, rx: 0.5 * this.em };
    return svg("rect", { ...around, fill: "none", stroke: this.palette.colour("current"), "stroke-width": 3 });
  }

  /**
   * @param {Box} box
   * @param {string[]} lines
   */
  note(box, lines) {
    const stroke = this.palette.colour("current");
    return [
      svg("rect", { ...box, rx: 6, fill: this.palette.tint("current", 0.14), stroke, "stroke-width": 1.5 }),
      ...this.rows(lines, box, this.surface.text, true),
    ];
  }

  /**
   * @param {Box} note
   * @param {Box} target
   */
  leader(note, target) {
    const from = nearestIn(note, centreOf(target));
    return this.line(from, nearestIn(target, from), { stroke: this.palette.colour("current"), "stroke-width": 1.5 });
  }

  /**
   * @param {string[]} lines
   * @param {Box} box
   * @param {string} fill
   * @param {boolean} [firstIsBold]
   */
  rows(lines, box, fill, firstIsBold = false) {
    const { x, y } = centreOf(box);
    return lines.map((line, row) => {
      const offset = (row - (lines.length - 1) / 2) * LINE_EMS * this.em;
      return this.text(line, { x, y: y + offset }, fill, firstIsBold && row === 0);
    });
  }

  /**
   * @param {Point} from
   * @param {Point} to
   * @param {Attributes} look
   */
  line(from, to, look) {
    return svg("line", { x1: from.x, y1: from.y, x2: to.x, y2: to.y, ...look });
  }

  /**
   * A text keeps its measured width even in a snapshot, which lacks the page's font.
   * @param {string} text
   * @param {Point} centre
   * @param {string} fill
   * @param {boolean} [bold]
   */
  text(text, { x, y }, fill, bold = false) {
    const width = { textLength: this.widthOf(text, bold), lengthAdjust: "spacingAndGlyphs" };
    const look = { fill, "font-weight": weightOf(bold), "text-anchor": "middle" };
    return svg("text", { x, y: y + 0.34 * this.em, ...width, ...look }, text);
  }

  /**
   * @param {string} text
   * @param {boolean} bold
   */
  widthOf(text, bold) {
    return textWidth(text, weightOf(bold)) * this.em;
  }
}

/**
 * The corners of a diamond that is stretched to hold a text.
 * @param {Box} box
 */
function pointedCorners({ x, y, width, height }) {
  const [right, middle, bottom] = [x + width, y + height / 2, y + height];
  const tip = height / 3;
  return [
    [x - 2, middle],
    [x + tip, y],
    [right - tip, y],
    [right + 2, middle],
    [right - tip, bottom],
    [x + tip, bottom],
  ];
}

/** @param {Box} box */
function centreOf({ x, y, width, height }) {
  return { x: x + width / 2, y: y + height / 2 };
}

/**
 * @param {Box} box
 * @param {Point} point
 */
function nearestIn({ x, y, width, height }, point) {
  return { x: clamp(point.x, x, x + width), y: clamp(point.y, y, y + height) };
}
