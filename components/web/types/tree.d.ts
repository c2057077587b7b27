// A search tree and its profile, as the player is sent them.
import type { PlotlyFigure } from "./libraries.js";
import type { Role } from "./marks.js";

export type StatusChange = [step: number, status: string, bound: number | null];

export interface TreeNode {
  parent: number | null;
  /** The decision that made the node, in words. A line may break between its parts. */
  parts: string[];
  /** Whether the first part names what is decided on, as "Crane" does in "Crane at Dock". */
  about: boolean;
  history: StatusChange[];
}

export interface Tree {
  /** Parents come before their children. */
  nodes: TreeNode[];
  statuses: Record<string, { role: Role; symbol: string; name: string }>;
  figure: PlotlyFigure;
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
