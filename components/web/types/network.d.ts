// What the modules that draw a network pass to one another.
import type { Point } from "./drafts.js";
import type { Mark, NetworkEdge } from "./run.js";

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its top left corner. */
export interface Box extends Point, Size {}

/** What a camera shows: the point in the middle of the picture, and the pixels for each unit of length. */
export interface Shot extends Point {
  scale: number;
}

export interface MarkedEdge {
  edge: NetworkEdge;
  mark: Mark;
}

/** A label that has found room. */
export interface PlacedLabel extends Box {
  text: string;
}
