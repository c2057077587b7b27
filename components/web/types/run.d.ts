// The description of a run, as components/export/packing.py sends it to the player.
import type { LessonScript } from "./lesson.js";
import type { PlotlyFigure } from "./libraries.js";
import type { Mark, MarkChanges, Role } from "./marks.js";
import type { SearchProfile, Tree } from "./tree.js";

export type * from "./marks.js";
export type * from "./tree.js";

/** For each view, a number that stands for the kinds of mark in it. It is an index into `Scene.unlisted`. */
export type Looks = Record<string, number>;

/** What a question shows and explains. components/scenes/question.py says what each key means. */
interface QuestionParts<Answer> {
  prompt: string;
  /** Every correct answer. */
  right: Answer[];
  marks?: MarkChanges;
  looks?: Looks;
  show?: string[];
  alone?: string[];
  given?: [name: string, value: string][];
  working?: string;
  mistakes?: [answer: Answer, reason: string][];
  otherwise?: string;
}

export type Question =
  | ({ kind: "pick" } & QuestionParts<string>)
  | ({ kind: "choice"; choices: string[] } & QuestionParts<string>)
  | ({ kind: "number" } & QuestionParts<number>);

export interface Step {
  kind: string;
  line: string;
  text: string;
  major: boolean;
  lower: number | null;
  upper: number | null;
  /** The search tree's node that the step is about, as an index into `Tree.nodes`. */
  node?: number;
  /** Marks that last until a later step changes them. */
  keep?: MarkChanges;
  /** Marks for this step alone. */
  flash?: MarkChanges;
  looks?: Looks;
  /** The symbols whose values change. An empty value stands for none. */
  values?: Record<string, string>;
  /** The views to bring to the front. */
  show?: string[];
  /** What the step is about, for breakpoints. Without it, all that the step marks. */
  touches?: string[];
  questions?: Question[];
  /** The search tree's node to mark while they are open. */
  askedAt?: number | null;
  /** Another run that the step offers to open. */
  run?: { label: string; method: string; options: Record<string, unknown> };
}

export type LegendEntry = [symbol: string, role: Role, meaning: string];

export interface ViewHeading {
  name: string;
  title: string;
  slot?: "main" | "side";
  legend: LegendEntry[];
  /** Whether the view's tab waits with the answer. */
  spoils?: boolean;
}

export interface NetworkNode {
  id: number;
  label: string;
  x: number;
  y: number;
  shape?: string;
}

export interface NetworkEdge {
  id: number;
  from: number;
  to: number;
  label?: string;
  /** The edge is drawn only while it is marked. */
  extra?: boolean;
  /** The bend of one of several parallel edges, in vis-network's terms. */
  smooth?: { enabled: boolean; type: string; roundness: number };
}

/** A map's lines, each as x, y, x, y, … in the vertices' coordinates. */
export interface MapOutlines {
  coasts: number[][];
  borders: number[][];
}

export interface NetworkSpec extends ViewHeading {
  kind: "network";
  nodes: NetworkNode[];
  edges: NetworkEdge[];
  /** Options for vis-network. */
  options: object;
  /** The number of edges in the network, of which `edges` may be only a part. */
  edgeCount: number;
  /** Whether the edges that are not `extra` are only a backbone of short ones. */
  dense: boolean;
  /** Whether the picture must not be stretched. */
  proportional: boolean;
  /** Whether any step has a caption of its own. */
  captioned: boolean;
  outlines?: MapOutlines;
  /** Where the map or the vertices' places come from. */
  credit?: string;
  /** More lines for a vertex's tooltip, at every step. */
  about?: Record<number, string[]>;
  /** The marks for each candidate on the scale, which show while the user drags to it. */
  trials?: Record<string, Mark>[];
  /** Whether the vertices are placed by their distances alone, so that no side is up. */
  turnable?: boolean;
  /** Whether edges show their weights. */
  weights: boolean;
  /** Whether names stand beside their vertices, which suits a network in two columns. */
  beside: boolean;
  /** Whether unmarked edges are hidden. */
  sparse: boolean;
}

export interface TableSpec extends ViewHeading {
  kind: "table";
  rows: string[];
  columns: string[];
  corner: string;
  /** The text of each cell until it is marked. */
  cells: Record<string, string>;
  /** Whether the columns run down the screen, and the rows across it. */
  transposed: boolean;
  /** The longest texts of the whole run in letters, as on the screen. `notes` is 1 if any column has a note. */
  widths: { rowNote: number; cell: number; notes: number };
}

/** The workers are its rows and the tasks its columns, so that it is marked and picked as a table is. */
export interface RosterSpec extends ViewHeading {
  kind: "roster";
  rows: string[];
  columns: string[];
  /** The most tasks that each worker can take. */
  room: number[];
}

export type ViewSpec = NetworkSpec | TableSpec | RosterSpec;

/** A still picture has only `views` and one step. */
export interface Scene {
  method: string;
  goal: string;
  symbols: [symbol: string, meaning: string][];
  pseudocode: [key: string, text: string][];
  views: ViewSpec[];
  /** By view and then by a step's looks, the meanings that the legend leaves out. */
  unlisted?: Record<string, string[][]>;
  tree: Tree | null;
  profile: SearchProfile | null;
  bounds: PlotlyFigure;
  /** The lesson that was written for this run. */
  lesson: LessonScript | null;
  steps: Step[];
}
