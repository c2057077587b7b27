// The marks that a scene puts on its views.

/** What a colour means. The keys of `ROLES` in components/drawing/theme.py. */
export type Role =
  "plain" | "faded" | "candidate" | "current" | "chosen" | "cut" | "good" | "violated" | "fixed" | "forbidden";

/** A position from 0 to 1 along a scale, and its label. */
export type Tick = [position: number, label: string];

/** A part of an edge, laid from the vertex `end` after those before it. One that is `over` lies beside the edge. */
export interface Stretch {
  end: number;
  share: number;
  series?: number;
  over?: boolean;
}

/** The share of an edge that a reach covers from the vertex `end`. With `stops`, it runs out there. */
export type Road = [edge: number, end: number, share: number, stops: boolean];

export type Badge = [series: number, text: string];

/** A line between two series. */
export type Tie = [first: number, second: number, label: string, role: Role];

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
  /** The series of each pin. */
  pinSeries?: number[];
  badges?: Badge[];
  /** Series whose bare numbers stand at a vertex. */
  seats?: number[];
  roads?: Road[];
  /** Where a reach runs: 0 is the road itself, and the others lie to its right. */
  lane?: number;
  /** The vertices that a reach encloses, where there are no roads. */
  area?: number[];
  ties?: Tie[];
  /** How many candidates a scale has, or 0 if they are not listed. */
  count?: number;
  probeRole?: Role;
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

export interface ReachMark extends Mark {
  vertices: number[];
  roads: Road[];
  series: number;
  lane: number;
}

export interface TiesMark extends Mark {
  badges: Badge[];
  ties: Tie[];
}

export interface ScaleMark extends Mark {
  ticks: [low: Tick, high: Tick, probe: Tick | null];
  text: string;
  probeRole: Role;
  count: number;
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
  "reach:": ReachMark;
  "sum:": SumMark;
  "fact:": FactMark;
}

/** A view's marks, by element: "v3" is a vertex, "e0" an edge, "r1" a row, "k2" a column and "c1,2" a cell. */
export type Marks = Map<string, Mark>;

/** Marks by view and then by element. Null removes a mark. */
export type MarkChanges = Record<string, Record<string, Mark | null>>;
