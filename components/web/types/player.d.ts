// What the player's modules pass to one another.
import type { Spotlight } from "../player/spotlight.js";
import type { Palette } from "../shared/palette.js";
import type { Timeline } from "../player/timeline.js";
import type { Plotly, Vis } from "./libraries.js";
import type { Mark, Marks, Question, Role, Scene, Step, ViewHeading } from "./run.js";
import type { Context } from "./server.js";

export interface PlayerContext extends Context {
  vis: Vis;
  plotly(): Promise<Plotly>;
}

export interface ViewContext extends PlayerContext {
  pick(target: string): void;
  /** A line for each symbol in a text. */
  explain?(text: string): string[];
  spotlight?: Spotlight;
  /** The picture cannot be panned or zoomed. */
  locked?: boolean;
}

/** What a view draws at a step. `fresh` has the keys of the marks that this step sets. */
export interface Frame {
  index: number;
  step: Step;
  steps: Step[];
  /** All marks. They are copied when first asked for, which `mark` and `changedSince` avoid. */
  readonly marks: Marks;
  fresh: string[];
  mark(key: string): Mark | undefined;
  /** The keys whose marks may differ from those at another step. */
  changedSince(index: number): Set<string>;
}

/** An element that can be clicked or named, keyed as "view/element". `listed` puts it in the breakpoint menu. */
export type TargetEntry = [key: string, target: { name: string; alias?: string; listed?: boolean }];

export interface Picture {
  image: CanvasImageSource;
  width: number;
  height: number;
}

export interface View {
  spec: ViewHeading;
  element: HTMLElement;
  actions?: HTMLElement[];
  render(frame: Frame): void;
  targets?(): TargetEntry[];
  picture?(sharpness: number): Picture | Promise<Picture>;
  destroy(): void;
}

/** A table's rows or columns: those `shown`, each `pixels` across and with `room` ems for its name. */
export interface TableAxis {
  prefix: "r" | "k";
  names: string[];
  shown: number[];
  room: number;
  pixels: number;
}

/** A task beside a worker. It is `held` if the worker has it, and `marked` if the step is about it. */
export interface Chip {
  task: number;
  held: boolean;
  marked: boolean;
  role: Role;
}

export interface Zoomable {
  pan(dx: number, dy: number): void;
  zoom(factor: number): void;
  fit(): void;
}

/** The player, or a still picture. */
export interface SlotOwner {
  scene: Scene;
  context: Context;
  timeline: Timeline;
  spoilers?: { held: boolean };
  predictor?: { question?: Question };
  render(): void;
}

/** The editor's canvas. */
export interface OverlayOwner {
  context: { palette: Palette };
  network?: Vis;
}
