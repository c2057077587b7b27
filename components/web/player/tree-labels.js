// Places the decisions on a tree's branches and the bounds at its nodes, as far as there is room.
import { lookUp, required } from "../shared/required.js";
import { LabelSpace, boxBeside } from "./label-space.js";

/** @import { TreeCard } from "./tree-layout.js" */
/** @import { Box } from "../types/network.js" */
/** @import { TreeItem, TreeLabel } from "../types/player.js" */

export const LABEL_PIXELS = 11.5;
const MOST_LABELLED = 250;
// A name that is cut to less than this many ems says too little.
const LEAST_EMS = 4;

/**
 * Those items that come first get room first.
 * @param {TreeItem[]} items
 * @param {TreeCard} card
 * @param {ReturnType<TreeCard["project"]>} projection
 * @param {object} texts
 * @param {(item: TreeItem) => string} texts.figure What stands at a node.
 * @param {(item: TreeItem) => boolean} texts.leads Whether an item's decision matters more than others' bounds.
 * @param {(text: string) => number} texts.measure The width of a text in ems.
 * @param {(text: string, ems: number) => string} texts.fit
 * @returns {TreeLabel[]}
 */
export function placeLabels(items, card, { place, spacing, size, turn }, { figure, leads, measure, fit }) {
  const em = LABEL_PIXELS * card.scale;
  const space = new LabelSpace(card.width, card.height);
  const reach = 0.72 * size + 1;
  const markers = new Map(
    items.map((item) => [item, boxBeside(place(item), [0, 0], 0, { width: 2 * reach, height: 1.3 * size })]),
  );
  const inView = items.filter((item) => space.holds(lookUp(markers, item)));
  for (const item of inView) space.block(lookUp(markers, item));
  const deepest = Math.max(...inView.map(({ depth }) => depth));
  /** @type {TreeLabel[]} */
  const labels = [];

  /**
   * @param {TreeItem} item
   * @param {TreeLabel["kind"]} kind
   * @param {string[]} lines
   * @param {(size: { width: number, height: number }) => Box[]} boxes
   */
  const claim = (item, kind, lines, boxes) => {
    const box = space.claim(boxes({ width: Math.max(...lines.map(measure)) * em + 4, height: lines.length * em }));
    if (box) labels.push({ item, kind, lines, box });
    return box;
  };

  /** @param {TreeItem} item */
  const addFigure = (item) => {
    const text = figure(item);
    if (!text) return;
    const outward = item.above && item.x < item.above.x ? -1 : 1;
    const [under, beside] = [item.below.length ? [] : [[0, 1]], [outward, -outward].map((side) => [side, 0])];
    claim(item, "figure", [text], (extent) => {
      // A figure that reached further than halfway to the next node could be taken for that one's.
      if (card.sideways ? spacing.y < em : extent.width > spacing.x + em) return [];
      // Under a leaf, it would take room from the decisions of the next level.
      const fitsBeside = item.depth < deepest && extent.width + reach < 0.6 * spacing.x;
      const downwardSides = fitsBeside ? [...beside, ...under] : [...under, ...beside];
      const sides = card.sideways ? [[1, 0]] : downwardSides;
      return sides.map((side) => boxBeside(place(item), side, reach + 0.5, extent));
    });
  };

  /** @type {Set<TreeItem>} */
  const named = new Set();
  /** @param {TreeItem} item */
  const addDownward = (item) => {
    const { label, parts, about } = item.node;
    const parent = required(item.above, "a branch's parent");
    const [from, to] = [place(parent), place(item)];
    const outward = Math.sign(to.x - from.x);
    /**
     * Every box lies on the branch, and keeps to the branch's side of the parent.
     * @param {{ width: number, height: number }} extent
     */
    const boxes = (extent) =>
      (extent.height > em ? [0.5] : [0.55, 0.42, 0.68]).flatMap((share) =>
        (outward ? [0, 0.45] : [0, 0.45, -0.45]).map((slide) => {
          const out = share * Math.abs(to.x - from.x) + slide * extent.width;
          const x = from.x + (outward ? outward * Math.max(out, extent.width / 2 + 1) : out);
          return boxBeside({ x, y: from.y + share * (to.y - from.y) }, [0, 0], 0, extent);
        }),
      );
    const roomInEms = Math.max(spacing.x, Math.abs(to.x - from.x)) / em;
    // On one line, a long label would take the room of its neighbours.
    const whole = measure(label) > 1.4 * roomInEms ? [parts, [label]] : [[label], parts];
    // Beside "with Ana", "without" is enough.
    const echoes = !about && parent.below.some((other) => named.has(other) && other.node.parts[1] === parts[1]);
    const shortened = echoes ? [parts[0]] : parts.map((part) => fit(part, Math.max(roomInEms - 0.5, LEAST_EMS)));
    /** @param {string[]} lines */
    const fits = (lines) =>
      lines.length * em + size <= spacing.y && Math.max(...lines.map(measure)) < 3 * roomInEms + 4;
    if ([...whole, shortened].some((lines) => fits(lines) && claim(item, "decision", lines, boxes))) named.add(item);
  };

  const headings = card.sideways ? sharedSubjects(inView) : new Map();
  const ems = (spacing.x - turn - reach - 7) / em;
  const crowded = inView.some(({ node }) => measure(node.label) > ems);
  /** @param {TreeItem} item */
  const addSideways = (item) => {
    if (spacing.y < em || ems < 2) return;
    const { label, parts } = item.node;
    const text = crowded && headings.has(item.depth) ? parts[1] : label;
    if (measure(text) > ems && ems < LEAST_EMS) return;
    claim(item, "decision", [fit(text, ems)], (extent) => [boxBeside(place(item), [-1, 0], reach + 0.5, extent)]);
  };
  for (const item of headings.values()) {
    if (!crowded || ems < 2) continue;
    claim(item, "heading", [fit(item.node.parts[0], spacing.x / em - 1)], (extent) => [
      boxBeside({ x: place(item).x, y: 1 }, [-1, 1], 0, extent),
    ]);
  }

  /** @param {TreeItem} item */
  const addDecision = (item) => {
    if (!item.above || !item.node.label || (item.bundled ?? 1) > 1) return;
    if (card.sideways) addSideways(item);
    else addDownward(item);
  };
  const top = items.find((item) => !item.above);
  if (top?.node.depth) {
    const corner = { x: 4, y: card.sideways ? card.height - em - 1 : 2 };
    claim(top, "decision", [`from depth ${top.node.depth}`], (extent) => [{ ...corner, ...extent }]);
  }
  const labelled = inView.slice(0, MOST_LABELLED);
  for (const group of [labelled.filter(leads), labelled.filter((item) => !leads(item))]) {
    for (const item of group) addFigure(item);
    for (const item of group) addDecision(item);
  }
  // A second try, in the short form that a labelled sibling allows.
  if (!card.sideways) for (const item of labelled) if (!named.has(item)) addDecision(item);
  return labels;
}

/**
 * An item of each level on which all decisions are about the same thing, so that a heading can name it once.
 * @param {TreeItem[]} items
 */
function sharedSubjects(items) {
  /** @type {Map<number, TreeItem>} */
  const levels = new Map();
  const mixed = new Set();
  for (const item of items) {
    if (!levels.has(item.depth)) levels.set(item.depth, item);
    const { about, parts } = item.node;
    if (!item.above || !about || parts[0] !== lookUp(levels, item.depth).node.parts[0]) mixed.add(item.depth);
  }
  return new Map([...levels].filter(([depth]) => !mixed.has(depth)));
}
