// Turns the rows and columns of a tree into pixels. All sizes follow that of the text.
import { required } from "../shared/required.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { TreeItem, TreeRanges, TreeShape } from "../types/tree.js" */

/** In ems: the height of a node, of a line of text, and of the band at the top that compares the bounds. */
export const [NODE_EMS, LINE_EMS, BAND_EMS] = [1.35, 1.15, 2.1];
// Plotly draws a star or a diamond up to 1.35 times as wide as its size.
const MARKER_SHARE = 0.68;

/** A card in which a tree grows downwards, sideways from the left, or sideways with its nodes placed by bound. */
export class TreeCard {
  /**
   * @param {{ width: number, height: number, em: number }} size In pixels.
   * @param {"down" | "sideways" | "by-bound"} growth
   * @param {number} nodeEms The width of the widest node that holds only its bound.
   */
  constructor({ width, height, em }, growth, nodeEms) {
    this.width = width;
    this.height = height;
    this.em = em;
    this.growth = growth;
    this.sideways = growth !== "down";
    this.nodeEms = nodeEms;
    // The margins hold the outermost nodes and their labels.
    const margins = {
      down: [BAND_EMS + 1.1, 1, 2.3, 1],
      sideways: [BAND_EMS + 1.9, nodeEms + 4, 0.2, nodeEms / 2 + 0.6],
      "by-bound": [BAND_EMS + 0.3, 6.5, 0.2, nodeEms / 2 + 2.2],
    };
    const [top, right, bottom, left] = margins[growth].map((side) => side * em);
    this.inner = { x: left, y: top, width: width - left - right, height: height - top - bottom };
    this.across = Math.max(1, this.sideways ? this.inner.height : this.inner.width);
    this.along = Math.max(1, this.sideways ? this.inner.width : this.inner.height);
  }

  /** The neighbours and the levels that fit while most nodes have room for their labels. */
  get room() {
    const [neighbour, level] = this.sideways ? [NODE_EMS + 0.1, this.nodeEms + 7] : [this.nodeEms + 2.4, 3.7];
    const width = Math.max(4, Math.floor(this.across / neighbour / this.em));
    // By bound, a level takes no length, but rows for the node on the way and for its siblings.
    const levels = this.growth === "by-bound" ? width / 3.5 : this.along / level / this.em;
    return { width, levels: Math.max(3, Math.floor(levels)) };
  }

  /**
   * Whether a shape leaves each node room for its bound and its decision.
   * @param {TreeShape} shape
   */
  holds({ width, depth }) {
    const [neighbour, level] = this.sideways ? [1.1, this.nodeEms + 5] : [this.nodeEms + 1, 3.3];
    const isShallow = this.growth === "by-bound" || depth * level * this.em <= this.along;
    return isShallow && width * neighbour * this.em <= this.across;
  }

  /**
   * Returns where each item of a shape lies in the picture, the distances between them, and their size.
   * @param {TreeShape} shape
   * @param {TreeRanges} ranges The part in view, in fractions of the card.
   * @param {(item: TreeItem) => number} shareOf An item's place on the axis of bounds, from 0 to 1.
   */
  project(shape, ranges, shareOf) {
    const { sideways, em, inner } = this;
    const byBound = this.growth === "by-bound";
    const neighbour = Math.min(this.across / shape.width, (sideways ? 2.8 : 11) * em);
    const level = Math.min(this.along / Math.max(1, shape.depth), (sideways ? 15 : 6.5) * em);
    const zoom = { x: 1 / (ranges.x[1] - ranges.x[0]), y: 1 / (ranges.y[0] - ranges.y[1]) };
    /** @param {number} x */
    const zoomedX = (x) => (inner.x + x - ranges.x[0] * this.width) * zoom.x;
    /** @param {TreeItem} item @returns {Point} */
    const place = (item) => {
      const across = this.across / 2 + (item.x - (shape.width - 1) / 2) * neighbour;
      const along = byBound ? shareOf(item) * this.along : item.depth * level;
      const [x, y] = sideways ? [along, across] : [across, along];
      return { x: zoomedX(x), y: (inner.y + y - ranges.y[1] * this.height) * zoom.y };
    };
    const spacing = { x: (sideways ? level : neighbour) * zoom.x, y: (sideways ? neighbour : level) * zoom.y };
    if (byBound) spacing.x = Infinity;
    const size = Math.min(MARKER_SHARE * Math.min(spacing.x, spacing.y), 0.95 * em);
    // Branches part only past their parent and the question under it, so that neither hides them.
    let fork = 0;
    if (this.growth === "sideways") fork = Math.min(0.4 * spacing.x, (this.nodeEms + 1.2) * em);
    else if (!sideways && spacing.y >= 3.2 * em) fork = (NODE_EMS / 2 + LINE_EMS + 0.35) * em;
    /** The corners of the branch to an item, from its parent on. @param {TreeItem} item @returns {Point[]} */
    const branch = (item) => {
      const [from, to] = [place(required(item.above, "a branch's parent")), place(item)];
      if (byBound && to.x - from.x < em) return this.bow(from, to);
      if (sideways) return [from, { x: from.x + fork, y: from.y }, { x: from.x + fork, y: to.y }, to];
      const arrival = fork ? { x: to.x, y: to.y - (NODE_EMS / 2) * em } : to;
      return [from, { x: from.x, y: from.y + fork }, arrival, to];
    };
    /** @param {number} share */
    const axis = (share) => zoomedX(share * this.along);
    return { place, branch, axis, spacing, size, fork };
  }

  /**
   * A branch between equal bounds swings out to the left, past the nodes of the same bound that lie between its ends.
   * @param {Point} from
   * @param {Point} to
   */
  bow(from, to) {
    const drop = to.y - from.y;
    const swing = Math.min(0.3 * this.em + 0.08 * Math.abs(drop), 1.9 * this.em);
    const x = from.x - (this.nodeEms / 2) * this.em - swing;
    const bend = Math.sign(drop) * Math.min(Math.abs(drop) / 3, this.em);
    return [from, { x, y: from.y + bend }, { x, y: to.y - bend }, to];
  }
}
