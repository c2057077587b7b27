// Places what is written on a tree: the bounds in the nodes, the decisions, the reasons, and the step's note.
import { sorted } from "../shared/lists.js";
import { lookUp } from "../shared/required.js";
import { LabelSpace, boxBeside } from "./label-space.js";
import { BAND_EMS, LINE_EMS, NODE_EMS } from "./tree-card.js";

/** @import { TreeCard } from "./tree-card.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Box } from "../types/network.js" */
/** @import { LabelSources, Projection, TreeItem, TreeLabel } from "../types/tree.js" */

// With more nodes in view, none has room for a label.
const MOST_LABELLED = 250;
// A name that is cut to less than this many ems says too little.
const LEAST_EMS = 3;
const [ABOVE, BELOW, LEFT, RIGHT] = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
];
/** In ems: the least distance of a note from its node, and the pitch of the places that it tries. */
const [NOTE_GAP, NOTE_PITCH] = [0.8, 2.6];

/**
 * The width in ems of a node that holds a text of that many ems.
 * @param {number} textEms
 */
export function nodeEmsFor(textEms) {
  return Math.max(NODE_EMS + 0.25, textEms + 0.7);
}

/**
 * Those items that come first get room first.
 * @param {TreeItem[]} items
 * @param {TreeCard} card
 * @param {Projection} projection
 * @param {LabelSources} sources
 * @returns {TreeLabel[]}
 */
export function placeLabels(items, card, projection, sources) {
  const placer = new LabelPlacer(card, projection, sources);
  const inView = items.filter((item) => placer.isInView(item));
  const labelled = inView.length > MOST_LABELLED ? [] : inView;
  for (const item of inView) placer.addNode(item, labelled.length > 0);
  for (const item of labelled) placer.addQuestion(item);
  for (const item of labelled) placer.addName(item);
  for (const item of labelled) placer.keepOffBranch(item);
  for (const item of labelled) placer.addReason(item);
  for (const item of labelled) placer.addYesOrNo(item);
  const top = items.find((item) => !item.above);
  if (top?.node.depth) placer.addDepth(top);
  const current = inView.find((item) => item.node.id === sources.current);
  if (current) placer.addNote(current);
  return placer.labels;
}

class LabelPlacer {
  /** @type {TreeLabel[]} */
  labels = [];
  /** @type {Map<TreeItem, Box>} What each node covers. */
  bodies = new Map();
  /** @type {Map<TreeItem, string[]>} What is still to be said beside each node, the best wording first. */
  reasons = new Map();

  /**
   * @param {TreeCard} card
   * @param {Projection} projection
   * @param {LabelSources} sources
   */
  constructor(card, projection, sources) {
    this.card = card;
    this.em = card.em;
    this.projection = projection;
    this.sources = sources;
    this.space = new LabelSpace(card.width, card.height);
    this.space.block({ x: 0, y: 0, width: card.width, height: BAND_EMS * card.em });
  }

  /** @param {TreeItem} item */
  isInView(item) {
    const { x, y } = this.projection.place(item);
    return x >= 0 && x <= this.card.width && y >= BAND_EMS * this.em && y <= this.card.height;
  }

  /**
   * A node holds the longest of its figures that fits between its neighbours. With none, Plotly's marker shows.
   * @param {TreeItem} item
   * @param {boolean} isLabelled
   */
  addNode(item, isLabelled) {
    const { place, spacing, size, fork } = this.projection;
    const { em, card } = this;
    let body = boxBeside(place(item), [0, 0], 0, { width: 1.35 * size, height: 1.35 * size });
    if (isLabelled) {
      const { status, figures, reasons, remainder } = this.sources.textsOf(item);
      /** @param {string} text */
      const widthOf = (text) => nodeEmsFor(this.sources.measure(text, true)) * em;
      const room = card.growth === "sideways" ? spacing.x - fork - em : spacing.x - 3;
      // In a row that is a little too low, the node gives up its padding.
      const height = Math.min(NODE_EMS * em, spacing.y - 1);
      const figure = height >= em ? figures.find((text) => widthOf(text) <= room) : undefined;
      if (figure) {
        body = boxBeside(place(item), [0, 0], 0, { width: widthOf(figure), height });
        this.labels.push({ item, kind: "node", lines: [figure], box: body, status });
      }
      this.reasons.set(item, figure && remainder && figure !== figures[0] ? [remainder] : reasons);
    }
    this.bodies.set(item, body);
    this.space.block(body);
    if (item.node.id === this.sources.current) this.labels.push({ item, kind: "ring", lines: [], box: body });
  }

  /**
   * Names what a node's children decide.
   * @param {TreeItem} item
   */
  addQuestion(item) {
    const question = this.sources.questionOf(item);
    const { place, spacing, fork } = this.projection;
    const { growth } = this.card;
    if (!question || spacing.y < this.em || (growth === "down" && !fork)) return;
    const body = lookUp(this.bodies, item);
    if (growth === "down") {
      const widths = [2, 1.5, 1].map((share) => (share * spacing.x) / this.em - 0.4);
      this.claimShortened(item, "question", question, widths, (extent) => [
        this.keptInCard(beside(body, BELOW, 1, extent)),
      ]);
    } else if (growth === "by-bound") {
      // The branch to a node may have no length here, so the node's name leads its question.
      const name = nameOf(item);
      this.claimShortened(item, "question", name ? `${name}: ${question}` : question, [18, 12, 6], (extent) =>
        [RIGHT, LEFT].map((side) => beside(body, side, 4, extent)),
      );
    } else {
      // It heads the column of its answers, and until there is one it stands at the parent.
      const first = item.below.find((child) => this.bodies.has(child));
      const heads = first ? [{ x: place(item).x + fork, y: place(first).y - 1.3 * this.em }] : [];
      this.claimShortened(item, "question", question, [14, 9, 6], (extent) => [
        ...heads.map((corner) => boxBeside(corner, [1, -1], 0, extent)),
        ...[RIGHT, ABOVE].map((side) => beside(body, side, 5, extent)),
      ]);
    }
  }

  /**
   * Names one of many answers, such as a place.
   * @param {TreeItem} item
   */
  addName(item) {
    const name = nameOf(item);
    const { spacing, fork } = this.projection;
    const { growth } = this.card;
    const leadsQuestion = growth === "by-bound" && this.sources.questionOf(item);
    if (!name || leadsQuestion || spacing.y < this.em) return;
    const body = lookUp(this.bodies, item);
    const widths = { down: spacing.x, sideways: spacing.x - fork - body.width / 2 - 6, "by-bound": 9 * this.em };
    this.claimShortened(item, "answer", name, [widths[growth] / this.em], (extent) => {
      if (growth === "down") return [ABOVE, LEFT, RIGHT].map((side) => beside(body, side, 2, extent));
      // It rests on its branch, and so does not hide it.
      const onBranch = boxBeside({ x: body.x - 3, y: body.y + body.height / 2 - 2 }, [-1, -1], 0, extent);
      const fitsOnBranch = onBranch.x > this.projection.place(item.above ?? item).x + fork;
      return [...(fitsOnBranch ? [onBranch] : []), beside(body, LEFT, 3, extent), beside(body, RIGHT, 3, extent)];
    });
  }

  /**
   * Keeps all later labels off the branch to an item.
   * @param {TreeItem} item
   */
  keepOffBranch(item) {
    if (!item.above) return;
    const corners = this.projection.branch(item);
    for (let leg = 1; leg < corners.length; leg += 1) {
      const [from, to] = [corners[leg - 1], corners[leg]];
      const count = Math.min(60, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / (0.9 * this.em)));
      for (let dot = 0; dot < count; dot += 1)
        this.space.block({ ...between(from, to, dot / count), width: 1, height: 1 });
    }
  }

  /** @param {TreeItem} item */
  addReason(item) {
    const hasNote = item.node.id === this.sources.current && this.sources.note.length > 0;
    if (hasNote || this.projection.spacing.y < this.em) return;
    const body = lookUp(this.bodies, item);
    /** @param {{ width: number, height: number }} extent */
    const boxes = (extent) => {
      const [right, left] = [beside(body, RIGHT, 3, extent), beside(body, LEFT, 3, extent)];
      const below = this.keptInCard(beside(body, BELOW, 2, extent));
      if (!this.card.sideways) return [below, right, left];
      return [right, boxBeside({ x: body.x - 3, y: body.y + body.height / 2 - 2 }, [-1, -1], 0, extent)];
    };
    for (const text of lookUp(this.reasons, item)) {
      if (this.claim(item, "reason", [text], boxes)) return;
      if (!this.card.sideways && this.claim(item, "reason", inTwoLines(text), boxes)) return;
    }
  }

  /**
   * Writes "yes" or "no" beside a branch. Where there is no room, its dashes still tell.
   * @param {TreeItem} item
   */
  addYesOrNo(item) {
    const { answer } = item.node;
    if (typeof answer !== "boolean" || !item.above || this.projection.spacing.y < this.em) return;
    const [, from, to] = this.projection.branch(item);
    const body = lookUp(this.bodies, item);
    this.claim(item, "answer", [answer ? "yes" : "no"], (extent) => {
      if (this.card.sideways)
        return [boxBeside({ x: body.x - 3, y: body.y + body.height / 2 - 3 }, [-1, -1], 0, extent)];
      const outward = to.x < from.x ? -1 : 1;
      return [0.8, 0.95].map((share) => boxBeside(between(from, to, share), [outward, -1], 2.5, extent));
    });
  }

  /** @param {TreeItem} top */
  addDepth(top) {
    const heights = [BAND_EMS * this.em + 2, this.card.height - LINE_EMS * this.em];
    this.claim(top, "answer", [`from depth ${top.node.depth}`], (extent) =>
      heights.map((y) => ({ x: 4, y, ...extent })),
    );
  }

  /**
   * Puts the step's note in the nearest free place. In a full card it shrinks to its verdict, and at last covers a corner.
   * @param {TreeItem} item
   */
  addNote(item) {
    const { em, card } = this;
    const note = this.sources.note.map((line, row) =>
      this.sources.fit(line, Math.min(26, card.width / em - 2), row === 0),
    );
    if (!note.length) return;
    const body = lookUp(this.bodies, item);
    const ems = Math.max(...note.map((line, row) => this.sources.measure(line, row === 0)));
    const extent = { width: (ems + 1) * em, height: (note.length * LINE_EMS + 0.5) * em };
    const adjoining = [RIGHT, LEFT, BELOW, ABOVE].map((side) => beside(body, side, NOTE_GAP * em, extent));
    const farCorner = {
      x: body.x > card.width / 2 ? 2 : card.width - extent.width - 2,
      y: body.y > card.height / 2 ? BAND_EMS * em + 2 : card.height - extent.height - 2,
      ...extent,
    };
    const box = this.space.claim(adjoining, 3) ?? this.space.claim(this.placesAround(body, extent), 5) ?? farCorner;
    this.labels.push({ item, kind: "note", lines: note, box });
    this.labels.push({ item, kind: "leader", lines: [], box, pointsAt: body });
  }

  /**
   * Boxes all over the card, the nearest to a node first.
   * @param {Box} body
   * @param {{ width: number, height: number }} extent
   */
  placesAround(body, extent) {
    const pitch = NOTE_PITCH * this.em;
    const places = [];
    for (let x = 2; x + extent.width < this.card.width; x += pitch) {
      for (let y = BAND_EMS * this.em; y + extent.height < this.card.height; y += pitch / 2) {
        const across = Math.max(0, x - body.x, body.x - x - extent.width);
        const down = Math.max(0, y - body.y, body.y - y - extent.height);
        places.push({ box: { x, y, ...extent }, distance: Math.hypot(across, down) });
      }
    }
    return sorted(places, (a, b) => a.distance - b.distance).map(({ box }) => box);
  }

  /**
   * Tries a text at each of some widths in ems, the widest first.
   * @param {TreeItem} item
   * @param {TreeLabel["kind"]} kind
   * @param {string} text
   * @param {number[]} widths
   * @param {(extent: { width: number, height: number }) => Box[]} boxes
   */
  claimShortened(item, kind, text, widths, boxes) {
    const { measure, fit } = this.sources;
    for (const ems of widths) {
      if (ems < Math.min(LEAST_EMS, measure(text, false))) return;
      if (this.claim(item, kind, [fit(text, ems, false)], boxes)) return;
    }
  }

  /**
   * @param {TreeItem} item
   * @param {TreeLabel["kind"]} kind
   * @param {string[]} lines
   * @param {(extent: { width: number, height: number }) => Box[]} boxes
   */
  claim(item, kind, lines, boxes) {
    const ems = Math.max(...lines.map((line) => this.sources.measure(line, false)));
    const height = (1 + (lines.length - 1) * LINE_EMS) * this.em;
    const box = this.space.claim(boxes({ width: ems * this.em + 2, height }));
    if (box) this.labels.push({ item, kind, lines, box });
    return box;
  }

  /** @param {Box} box */
  keptInCard(box) {
    return { ...box, x: Math.max(2, Math.min(box.x, this.card.width - box.width - 2)) };
  }
}

/**
 * The answer that made a node, unless it is a yes or a no.
 * @param {TreeItem} item
 */
function nameOf({ node, above, bundled = 1 }) {
  if (typeof node.answer !== "string" || !above) return "";
  return bundled > 1 ? `${bundled} more` : node.answer;
}

/** @param {string} text */
function inTwoLines(text) {
  const words = text.split(" ");
  const half = Math.ceil(words.length / 2);
  return [words.slice(0, half).join(" "), words.slice(half).join(" ")].filter(Boolean);
}

/**
 * A box that lies `gap` away from another.
 * @param {Box} body
 * @param {number[]} direction
 * @param {number} gap
 * @param {{ width: number, height: number }} extent
 */
function beside({ x, y, width, height }, direction, gap, extent) {
  const rim = { x: x + ((1 + direction[0]) * width) / 2, y: y + ((1 + direction[1]) * height) / 2 };
  return boxBeside(rim, direction, gap, extent);
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} share
 */
function between(from, to, share) {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}
