// A search tree and its profile, as the player is sent them and as it draws them.
import type { TreeCard } from "../player/tree-card.js";
import type { PlotlyFigure } from "./libraries.js";
import type { Role } from "./marks.js";
import type { Box } from "./network.js";

/** Why a node has a status: in a few letters that stay beside it, and in a line for the step itself. */
export type Cause = [brief: string, detail: string];

export type StatusChange = [step: number, status: string, bound: number | null, cause?: Cause | null];

export interface TreeNode {
  parent: number | null;
  /** The decision that made the node, in words. */
  label: string;
  /** The same decision as what its parent asks, such as "Gate–Hall?", and this node's answer: yes, no or a name. */
  question: string;
  answer: boolean | string;
  history: StatusChange[];
}

export interface Tree {
  /** Parents come before their children. */
  nodes: TreeNode[];
  statuses: Record<string, { role: Role; symbol: string; name: string }>;
  /** False if the search tests thresholds, so that its nodes' bounds decide nothing. */
  comparesBounds: boolean;
  figure: PlotlyFigure;
}

export interface ModelNode extends TreeNode {
  id: number;
  children: ModelNode[];
  firstStep: number;
  depth: number;
}

/** A node, or several siblings that are drawn as one. */
export type TreeEntry = ModelNode | { members: ModelNode[] };

/** One marker of the tree. It stands for `bundled` siblings and hides `hidden` nodes; `open` counts the open ones. */
export interface TreeMarker {
  node: ModelNode;
  bundled?: number;
  hidden?: number;
  open?: number;
  /** The lowest bound of the open ones. */
  leastOpen?: number;
}

/** A marker with its place, its parent `above` and its children `below`. */
export interface TreeItem extends TreeMarker {
  x: number;
  depth: number;
  above?: TreeItem;
  below: TreeItem[];
}

/** Markers, parents first. Neighbours are at least one unit of `width` apart. */
export interface TreeShape {
  items: TreeItem[];
  width: number;
  depth: number;
}

export interface OpenNode {
  id: number;
  bound: number;
}

/** The part of the tree that is in view, in fractions of its card. */
export interface TreeRanges {
  x: number[];
  y: number[];
}

export type Projection = ReturnType<TreeCard["project"]>;

/** What may stand in a node and beside it, each with the best wording first. */
export interface NodeTexts {
  status: string;
  figures: string[];
  reasons: string[];
  /** What goes beside the node if its first figure does not fit. */
  remainder?: string;
}

export interface LabelSources {
  /** The node that gets the ring and the `note`. */
  current: number | undefined;
  note: string[];
  textsOf(item: TreeItem): NodeTexts;
  questionOf(item: TreeItem): string;
  /** The width of a text in ems. */
  measure(text: string, bold: boolean): number;
  fit(text: string, ems: number, bold: boolean): string;
}

export interface TreeLabel {
  item: TreeItem;
  kind: "node" | "ring" | "question" | "answer" | "reason" | "note" | "leader";
  lines: string[];
  box: Box;
  /** A node's status. */
  status?: string;
  /** The node to which a leader runs from the note in `box`. */
  pointsAt?: Box;
}

export interface ShownTreeLabel extends TreeLabel {
  element: SVGElement;
}

/** A subtree of `size` nodes or, for a decision, all the subtrees that it made. */
export interface ProfileEntry {
  label: string;
  /** The label without any objective value. */
  masked: string;
  size: number;
  /** An index into `Tree.nodes`, or null if the trace lacks the node. `step` is then where the trace thins. */
  node: number | null;
  step: number;
}

export interface ProfileSubtree extends ProfileEntry {
  /** An index into `SearchProfile.subtrees`. */
  parent: number | null;
  /** The nodes made before the best solution was found: all of them, if none was. */
  beforeBest: number;
}

export interface SearchProfile {
  /** The largest ones, the root's first and parents before their children. */
  subtrees: ProfileSubtree[];
  decisions: (ProfileEntry & { times: number })[];
  /** The step that finds the best solution. */
  bestStep: number | null;
  note: string;
}
