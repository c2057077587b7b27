// The drafts of components/problems/*/draft.py. Browsers store them, so their keys keep their spelling.

export interface Point {
  x: number;
  y: number;
}

export interface DraftVertex extends Point {
  name: string;
  /** Design only: the vertex's requirement, or null if it is not a terminal. */
  need?: number | null;
  /** Center only: the vertex's weight, or null if it is not a client. */
  demand?: number | null;
  /** Center only: whether a site may open here. */
  site?: boolean;
}

export interface DraftEdge {
  u: number;
  v: number;
  weight: number;
}

/**
 * A design draft has `rule`, and a center draft `p`.
 * A location draft has `facilities` and the four tables, with a column per facility.
 */
export interface NetworkDraft {
  title: string;
  /** The weight of one unit of drawn length. */
  scale: number;
  /** Whether every weight is the edge's drawn length. */
  measured: boolean;
  /** Set while the positions are on a map, as in the JSON format. */
  map_latitude?: number;
  vertices: DraftVertex[];
  edges: DraftEdge[];
  rule?: string;
  p?: number;
  facilities?: string[];
  vertex_weights?: number[][];
  facility_weights?: number[][];
  /** Null is no limit. */
  vertex_limits?: (number | null)[][];
  facility_limits?: (number | null)[][];
}

export interface GridDraft {
  title: string;
  workers: string[];
  tasks: string[];
  /** A row per worker, with 1 or 0 for each task. */
  can_do: number[][];
  capacity: number[];
}

export interface DistancesDraft {
  title: string;
  p: number;
  clients: string[];
  sites: string[];
  weights: number[];
  /** A row per client. Null is no route. */
  distances: (number | null)[][];
  client_positions?: (number[] | null)[];
  site_positions?: (number[] | null)[];
  geographic?: boolean;
}

export type Draft = NetworkDraft | GridDraft | DistancesDraft;

/** A drawing's method. It is `preferred` if the user picked it, and then holds for later edits too. */
export interface SavedMethod {
  name: string;
  options: Record<string, unknown>;
  preferred: boolean;
}

/** What is in localStorage. The draft was the `current` instance or not, and the user was `editing` it or not. */
export interface SavedDraft {
  draft: Draft;
  current: boolean;
  editing: boolean;
  /** A stored drawing may have none. */
  method?: SavedMethod;
}
