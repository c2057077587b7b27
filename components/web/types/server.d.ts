// What Python gives each widget (components/workbench/widgets.py), and the messages that go back (messages.py).
import type { Palette } from "../shared/palette.js";
import type { Draft, SavedDraft, SavedMethod } from "./drafts.js";
import type { LibraryUrls } from "./libraries.js";
import type { Role, Step } from "./run.js";

export type EditKind = "edit" | "solve" | "arrange";

export type Message =
  | { kind: EditKind; edition: string; draft: Draft }
  | ({ kind: "restore" } & SavedDraft)
  | { kind: "open-run"; method: string; options: Record<string, unknown> }
  | { kind: "export" }
  | { kind: "pick"; target: string }
  | { kind: "set-role"; column: number; role: string };

/** A message in an `Outbox`, with the `identity` of the widget that sent it. */
export interface Letter {
  stamp: number;
  identity: string;
  message: Message;
}

export type Send = (message: Message) => void;
export type Transmit = (letters: Letter[]) => void;

export interface Theme {
  surfaces: Record<"light" | "dark", { page: string; card: string; line: string; text: string; muted: string }>;
  roles: Record<Role, { light: string; dark: string; width: number; dashes: number[] | null; glyph: string }>;
  series: { light: string; dark: string }[];
}

/** What every widget gets. It is built anew when `identity` changes. */
export interface WidgetData {
  widget: string;
  identity: string;
  libraries: LibraryUrls;
  theme: Theme;
  /** Names the widget's `Outbox`, and the server's inbox. */
  mailbox: string;
  /** The stamp of the last `Letter` that the server has handled. */
  handled: number;
}

/** A file's cells. `rows` and `columns` are their numbers in the file; `headings` replace the columns' numbers. */
export interface Sheet {
  cells: string[][];
  rows: number[];
  columns: number[];
  headings: string[] | null;
}

/** Rows and columns go by their numbers in the file. */
export interface FileGridData extends WidgetData {
  /** A `Sheet`, as compressed JSON in Base64. */
  sheet: string;
  height: string;
  roles: Record<number, string>;
  rolesOffered: string[];
  headerRow: number | null;
  firstRow: number | null;
  lastRow: number | null;
  offending: [row: number, column: number] | null;
}

export interface PlayerData extends WidgetData {
  /** A `Scene`, as compressed JSON in Base64. */
  scene: string;
  height?: string;
  step?: number;
  autoplay?: boolean;
  /** Opens in predict mode, at the first question. */
  predict?: boolean;
  compact?: boolean;
  opensRuns?: boolean;
  /** Whether the answer waits for the last step even outside predict mode. */
  holdsAnswer?: boolean;
  /** Names this run to the parts of the page that would give its answer away. */
  pageToken?: string;
  /** The user makes the run's choices, so there is nothing to predict. */
  driven?: boolean;
  /** Clicks in the views go to the server. */
  clickable?: boolean;
  /** Whether to start in the run's lesson, or to offer it by a button. */
  lesson?: "open" | "offer";
  /** The query of a link to this run, or the reason why there can be none. */
  share?: { query?: string; refusal?: string };
  /** Asks for a still picture. The keys below are for still pictures only. */
  still?: boolean;
  steps?: Step[];
  bare?: boolean;
}

/** `session` changes with the server's session. The keys after it are saved with the draft. */
export interface DraftSyncData extends WidgetData {
  problem: string;
  session: string;
  current: boolean;
  editing: boolean;
  method: SavedMethod;
}

/** `EditorSession` in components/workbench/views/editor.py explains these. */
export interface EditorData<D = Draft> extends WidgetData {
  problem: string;
  height: string;
  limits: Record<string, number>;
  blank: D;
  edition: string;
  draft: D;
  restored: D | null;
  error: string;
  arranged: [x: number, y: number][] | null;
}

export interface Context {
  palette: Palette;
  libraries: LibraryUrls;
  send: Send;
}

export interface Widget {
  update(data: unknown): void;
  destroy(): void;
}

/** What the main.js of each widget exports. */
export interface WidgetModule {
  styles: string[];
  create(host: HTMLElement, data: WidgetData, context: Context): Widget | Promise<Widget>;
}

/** The part of Streamlit's component object that we use. */
export interface Component {
  parentElement: HTMLElement;
  data: WidgetData;
  setTriggerValue(name: string, value: { letters: Letter[] }): void;
}

/** A widget's place on the page. Changes to it wait in `queue`, so that they happen in order. */
export interface MountPoint {
  queue: Promise<unknown>;
  component: Component;
  identity?: string;
  widget?: Widget;
  host?: HTMLElement;
  disconnect?: () => void;
}
