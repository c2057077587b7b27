// The marks that a scene puts on its views.

/** What a colour means. The keys of `ROLES` in components/drawing/theme.py. */
export type Role =
  "plain" | "faded" | "candidate" | "current" | "chosen" | "cut" | "good" | "violated" | "fixed" | "forbidden";

/** A position from 0 to 1 along an interval, and its label. */
export type Tick = [position: number, label: string];

/** A part of an edge, laid from the vertex `end` after those before it. One that is `over` lies beside the edge. */
export interface Stretch {
  end: number;
  share: number;
  series?: number;
  over?: boolean;
}

/** One of the amounts in a sum. */
export interface Term {
  amount: number;
  text: string;
  title: string;
  series?: number;
}

/** How one element looks at one step. components/scenes/marks.py says which keys each element takes. */
export interface Mark {
  role?: Role;
  pins?: string[];
  note?: string;
  /** Stands in a row's heading in place of `note`, if it fits. */
  fullNote?: string;
  fill?: number;
  label?: string;
  toward?: number;
  carries?: string;
  stretches?: Stretch[];
  /** Each end's stretches have the whole length of the edge to themselves. */
  lanes?: boolean;
  /** Marks of one series share a colour and a number, and light up together. */
  series?: number;
  vertices?: number[];
  /** How far a band lies from each of its vertices, from 0 to 1. */
  reach?: number[];
  /** Pairs of places in `vertices`, between which the band runs. */
  links?: [number, number][];
  terms?: Term[];
  tail?: number;
  head?: number;
  text?: string;
  tag?: string;
  /** The worker who holds a roster's task, or −1. */
  owner?: number;
  cells?: [row: number, column: number][];
  value?: string;
  name?: string;
  ticks?: [low: Tick, high: Tick, probe: Tick | null];
}

export interface RegionMark extends Mark {
  vertices: number[];
  role: Role;
}

export interface ArrowMark extends Mark {
  tail: number;
  head: number;
  role: Role;
}

export interface SumMark extends Mark {
  label: string;
  terms: Term[];
}

export interface FactMark extends Mark {
  value: string;
  role: Role;
}

/** The marks that a scene names, by the prefix of their keys. */
export interface NamedMarks {
  "region:": RegionMark;
  "arrow:": ArrowMark;
  "sum:": SumMark;
  "fact:": FactMark;
}

/** A view's marks, by element: "v3" is a vertex, "e0" an edge, "r1" a row, "k2" a column and "c1,2" a cell. */
export type Marks = Map<string, Mark>;

/** Marks by view and then by element. Null removes a mark. */
export type MarkChanges = Record<string, Record<string, Mark | null>>;
