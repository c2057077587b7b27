// What the editor's modules pass to one another.
import type { Editor } from "../editor/editor.js";
import type { NetworkEditor } from "../editor/network-editor.js";
import type { KeyEvent } from "./dom.js";
import type { Draft, NetworkDraft, Point } from "./drafts.js";
import type { Vis } from "./libraries.js";
import type { Context, EditorData } from "./server.js";

export interface EditorContext extends Context {
  vis?: Vis;
}

/** Changes a draft in place, or throws InvalidEdit. */
export type Edit<D = NetworkDraft> = (draft: D) => unknown;

/** The part of the editor that depends on the draft: a network, a grid to tick or a table of distances. */
export interface EditorBody<D> {
  /** Groups of buttons for the toolbar. */
  tools: HTMLElement[][];
  element: HTMLElement;
  render(): void;
  /** Called when another draft has replaced `before`, as after Undo. */
  reset(before: D): void;
  hint(): string;
  summary(): string;
  advice(): string;
  onClear?(): void;
  onUpdate?(data: EditorData<D>): void;
  onKey?(event: KeyEvent): void;
  completeEdit?(draft: D): void;
  destroy?(): void;
}

/** Returns the class of the body that edits a draft. */
export type BodyFor<D extends Draft> = (draft: D) => new (editor: Editor<D>) => EditorBody<D>;

/** A value of the draft that can be typed into a field. */
export interface Property<D = NetworkDraft> {
  label(draft: D): string;
  read(draft: D): string | number | null | undefined;
  write(draft: D, text: string): unknown;
  isName?: boolean;
  placeholder?: string;
}

export type Tool = "draw" | "move" | "terminal" | "link" | "place";
export type GridAxis = "workers" | "tasks";
export type DistancesAxis = "clients" | "sites";
export type ItemKind = "vertex" | "edge" | "facility";
export type LinkEnd = "vertex" | "facility";
export type LinkTable = `${LinkEnd}_${"weights" | "limits"}`;

/** The link from `facility` to the vertex or facility `index`. */
export interface Link {
  to: LinkEnd;
  index: number;
  facility: number;
}

export interface SelectedItem {
  kind: ItemKind | "terminal" | "place";
  index: number;
}

export interface SelectedLink extends Link {
  kind: "link";
}

/** What is selected or under the pointer. */
export type Selected = SelectedItem | SelectedLink;

/** The first of `fields` is the one typed on the canvas. `removal` is what the Delete key does. */
export interface SelectionControls {
  title(draft: NetworkDraft): string;
  fields: Record<string, Property>;
  removal: [buttonText: string, edit: Edit];
}

/** A pointer that is held down on the canvas. */
export interface Press {
  start: Point;
  last: Point;
  target?: Selected;
  /** Dragging a vertex moves it, rather than drawing an edge from it. */
  movesVertex: boolean;
  /** A field had the focus, so a click on the background only leaves that field. */
  wasTyping: boolean;
  dragged?: boolean;
}

/** Each cell is a <th>, a <td>, or the content of a <td>. */
export interface SheetContent {
  label?: string;
  head: HTMLElement[];
  rows: HTMLElement[][];
  foot?: HTMLElement[];
}

export type SheetPlace = [row: number, column: number, tagName: string];

export interface NetworkTable {
  caption: string;
  /** What is selected when a cell takes the focus. */
  selection(row: number, column: number): Selected;
  build(owner: NetworkEditor): SheetContent;
}
