// The part of the tree that Plotly draws: its branches, and a marker for each node, which takes hovers and clicks.
import { plotText } from "./plots.js";
import { isFold } from "./tree-reasons.js";

/** @import { TreeCard } from "./tree-card.js" */
/** @import { TreeView } from "./tree-view.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Projection, TreeItem, TreeRanges } from "../types/tree.js" */

// Each dashed branch is a line of its own, which Plotly draws slowly.
const MOST_DASHED = 150;

/**
 * @param {TreeView} view
 * @param {TreeCard} card
 * @param {Projection} projection
 * @param {TreeRanges} ranges
 */
export function treeTraces(view, { width, height, em }, { place, branch, size }, ranges) {
  const { items, tree, model } = view;
  const { palette } = view.player.context;
  const [currentPath, branches, gaps, nodes] = tree.figure.data;
  // The axes are in fractions of the card, so that the zoom stays put when the tree changes shape.
  /** @param {(Point | null)[]} points A null breaks a line. */
  const coordinates = (points) => ({
    x: points.map((point) => point && ranges.x[0] + (point.x / width) * (ranges.x[1] - ranges.x[0])),
    y: points.map((point) => point && ranges.y[1] + (point.y / height) * (ranges.y[0] - ranges.y[1])),
  });
  // Plotly does not update a trace that has lost all its points, so one out of view stands in.
  /** @param {(Point | null)[]} points */
  const orNothing = (points) => coordinates(points.length ? points : [{ x: -width, y: -height }]);
  const onPath = new Set(model.pathTo(view.current));
  const pathItems = items.filter((item) => onPath.has(item.node));
  const refusals = items.length > MOST_DASHED ? [] : items.filter((item) => item.above && item.node.answer === false);
  const looks = items.map(({ node }) => tree.statuses[model.stateOf(node, view.index)[1]]);
  const branchWidth = items.length > MOST_DASHED ? 1 : em / 8;
  return [
    {
      ...currentPath,
      ...orNothing(walkBranches(pathItems, place, branch)),
      line: { width: Math.max(4, 0.6 * size), simplify: false, color: palette.tint("current", 0.55) },
    },
    {
      ...branches,
      ...orNothing(walkBranches(items, place, branch)),
      line: { width: branchWidth, simplify: false, color: palette.surface.muted },
    },
    {
      // The walk passes each branch twice, which would fill in dashes. So the gaps are painted over it.
      ...gaps,
      ...orNothing(refusals.flatMap((item) => [...branch(item).slice(1), null])),
      line: { width: branchWidth + 1, simplify: false, dash: "4px,4px", color: palette.surface.page },
    },
    {
      ...nodes,
      ...coordinates(items.map(place)),
      hovertext: items.map((item) => plotText(view.describe(item))),
      marker: {
        opacity: 1,
        size,
        line: { width: looks.map((look) => (look.symbol.endsWith("open") ? Math.min(2, size / 4) : 0)) },
        symbol: items.map((item, i) => (isFold(item) ? "triangle-up" : looks[i].symbol)),
        color: items.map((item, i) => {
          if (!isFold(item)) return palette.colour(looks[i].role);
          return palette.colour(item.open ? "candidate" : "plain");
        }),
      },
    },
  ];
}

/**
 * Walks down and back along every branch. Plotly draws one unbroken line far faster than many short ones.
 * @param {TreeItem[]} items
 * @param {Projection["place"]} place
 * @param {Projection["branch"]} branch
 */
function walkBranches(items, place, branch) {
  /** @type {Point[]} */
  const walk = [];
  /** @type {TreeItem | undefined} */
  let at;
  for (const item of items) {
    for (; at?.above && at !== item.above; at = at.above) walk.push(...branch(at).reverse().slice(1));
    walk.push(...(item.above ? branch(item).slice(1) : [place(item)]));
    at = item;
  }
  return walk;
}
