// What the modules that draw a network pass to one another.
import type { Overview } from "../player/network-overview.js";
import type { Shots } from "../player/network-shots.js";
import type { Point } from "./drafts.js";
import type { Mark, NetworkEdge, RegionMark } from "./run.js";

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

/** How a network is spread over a canvas of one size. */
export interface Layout {
  size: Size;
  /** The scale beyond which vertices, lines and text stop growing. */
  largest: number;
  /** The smallest type, in pixels. */
  leastText: number;
  /** The vertices' places at scale 1. */
  points: Point[];
  /** What takes the scene's coordinates to scale 1. */
  factors: Point;
  /** The shot that shows all of the network. */
  whole: Shot;
  overview: Overview;
  /** Only for a network that is too large to be read whole. */
  shots?: Shots;
}

export interface MarkedEdge {
  edge: NetworkEdge;
  mark: Mark;
}

/** A label that has found room. */
export interface PlacedLabel extends Box {
  text: string;
}

export interface Disc extends Point {
  radius: number;
}

/** The closed loops around a set, and their bounds, at scale 1. */
export interface Outline {
  loops: Point[][];
  box: Box;
  /** Tells this outline from every other of its view. */
  serial: number;
}

export interface Band extends Outline {
  mark: RegionMark;
}

/** A stretch as it is drawn. */
export interface Segment {
  line: Point[];
  width: number;
  quiet: boolean;
  series?: number;
  over?: boolean;
}
