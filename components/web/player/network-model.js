// A network and its marks at one step: what is there to be drawn, and the same in words.
import { lookUp, required } from "../shared/required.js";
import { marksNamed } from "./timeline.js";

/** @import { Change } from "./network-motion.js" */
/** @import { MarkedEdge } from "../types/network.js" */
/** @import { Frame } from "../types/player.js" */
/** @import { Mark, Marks, NetworkEdge, NetworkSpec, RegionMark, Role } from "../types/run.js" */

/** @type {Mark} */
const UNMARKED = {};
const MAX_SMALL_VERTICES = 40;
const MAX_SMALL_EDGES = 120;
const MAX_CALM_EDGES = 20;
const MAX_DESCRIBED = 80;
/** @type {Role[]} From the bottom layer to the top. */
const LAYERS = ["faded", "plain", "forbidden", "candidate", "chosen", "cut", "fixed", "good", "violated", "current"];

/** @param {Mark} mark */
export const isQuiet = ({ role = "plain" }) => role === "plain" || role === "faded";

/** @param {Mark} mark */
export const isUrgent = ({ role }) => role === "current" || role === "violated";

/**
 * Whether an edge is drawn as a bar. An empty bar is worth its room only if the step is about it.
 * @param {Mark} mark
 */
export const isBar = (mark) => mark.stretches !== undefined && (mark.stretches.length > 0 || !isQuiet(mark));

export class NetworkModel {
  /** @type {Frame | undefined} */
  frame;
  /** @type {Marks} */
  marks = new Map();
  /** @type {Map<number, Mark>} */
  vertexMarks = new Map();
  /** @type {Map<Role, Map<number, MarkedEdge>>} The edges that have a role to show, or stretches. */
  layers = new Map(LAYERS.map((role) => [role, new Map()]));
  /** @type {Marks} All that is neither a vertex nor an edge, such as regions and reaches. */
  others = new Map();
  /** @type {[key: string, mark: RegionMark][] | undefined} */
  #regions;
  /** @type {Set<string> | undefined} The keys that the step is about, if all other edges must give way to them. */
  foreground;
  /** Counts the changes to the edges of the background, so that a picture of it can be kept until the next. */
  backdropVersion = 0;

  /** @param {Pick<NetworkSpec, "nodes" | "edges" | "edgeCount" | "legend"> & Partial<NetworkSpec>} spec */
  constructor(spec) {
    this.spec = spec;
    this.edges = new Map(spec.edges.map((edge) => [edge.id, edge]));
    this.backdrop = spec.edges.filter((edge) => !edge.extra);
    /** @type {NetworkEdge[][]} The edges of the background at each vertex. */
    this.incident = spec.nodes.map(() => /** @type {NetworkEdge[]} */ ([]));
    for (const edge of this.backdrop) for (const end of [edge.from, edge.to]) this.incident[end].push(edge);
    /** Terminals stand out from the other vertices only where they are the exception. */
    this.hasFewTerminals = 2 * spec.nodes.filter((node) => node.shape === "square").length <= spec.nodes.length;
    /** A small network is read whole, with every name and weight. */
    this.small = !spec.dense && spec.nodes.length <= MAX_SMALL_VERTICES && spec.edges.length <= MAX_SMALL_EDGES;
  }

  /**
   * Moves to a frame, at a cost that depends on what changed and not on how much is marked.
   * @param {Frame} frame
   * @returns {Change[]}
   */
  show(frame) {
    const previous = this.frame;
    const sameRun = previous?.steps === frame.steps;
    const keys = sameRun ? frame.changedSince(previous.index) : [...this.marks.keys(), ...frame.marks.keys()];
    /** @type {Change[]} */
    const changes = [...new Set(keys)].map((key) => [key, this.marks.get(key), frame.mark(key)]);
    for (const [key, , mark] of changes) this.set(key, mark);
    this.frame = frame;
    const flashed = Object.keys(frame.step.flash?.[this.spec.name ?? ""] ?? {});
    const isBusy = this.hasSeries && this.spec.edges.length > MAX_CALM_EDGES && flashed.some((key) => key !== "focus");
    this.foreground = isBusy ? new Set(flashed) : undefined;
    return changes;
  }

  get regions() {
    this.#regions ??= marksNamed(this.others, "region:");
    return this.#regions;
  }

  get reaches() {
    return marksNamed(this.others, "reach:").map(([, reach]) => reach);
  }

  /** Whether any band has a series. */
  get hasSeries() {
    return this.regions.some(([, { series }]) => series !== undefined);
  }

  /**
   * Among many bands and bars, an edge is drawn thin and without a label if the step is not about it, or if the
   * scene has taken its label away.
   * @param {NetworkEdge} edge
   */
  givesWay({ id }) {
    if (!this.foreground) return false;
    return !this.foreground.has(`e${id}`) || this.edgeMark(id).label === "";
  }

  /**
   * @param {string} key
   * @param {Mark | undefined} mark
   */
  set(key, mark) {
    const id = Number(key.slice(1));
    if (key[0] === "e") this.setEdge(id, mark ?? UNMARKED);
    else if (key[0] === "v") put(this.vertexMarks, id, mark);
    else put(this.others, key, mark);
    if (key.startsWith("region:")) this.#regions = undefined;
    put(this.marks, key, mark);
  }

  /**
   * @param {number} id
   * @param {Mark} mark
   */
  setEdge(id, mark) {
    const [edge, old] = [this.edges.get(id), this.edgeMark(id)];
    if (!edge) return;
    lookUp(this.layers, old.role ?? "plain").delete(id);
    if (!isQuiet(mark) || isBar(mark)) lookUp(this.layers, mark.role ?? "plain").set(id, { edge, mark });
    const recedes = [old.role, mark.role].some((role) => role === "faded" || role === "forbidden");
    if (recedes && !edge.extra && old.role !== mark.role) this.backdropVersion += 1;
  }

  /** @param {number} id */
  vertexMark(id) {
    return this.vertexMarks.get(id) ?? UNMARKED;
  }

  /** @param {number} id */
  edgeMark(id) {
    return this.marks.get(`e${id}`) ?? UNMARKED;
  }

  /** @param {number} id */
  isTerminal(id) {
    return this.spec.nodes[id].shape === "square";
  }

  /** A dense network's backbone only gives the bare picture a shape, and makes way for any marked edge. */
  get showsBackdrop() {
    return !this.spec.sparse && !(this.spec.dense && [...this.layers.values()].some((layer) => layer.size));
  }

  /**
   * How many edges of one role a dense network can show before they hide one another.
   * @param {Role} role
   */
  roomFor(role) {
    if (!this.spec.dense || this.spec.beside) return Infinity;
    const perVertex = { plain: 0, forbidden: 0, cut: 0.5, violated: 1 }[/** @type {string} */ (role)] ?? 2.5;
    return Math.max(24, Math.round(perVertex * this.spec.nodes.length));
  }

  /** @param {NetworkEdge} edge */
  edgeName({ from, to }) {
    return `${this.spec.nodes[from].label}–${this.spec.nodes[to].label}`;
  }

  /**
   * The legend's words for a role.
   * @param {Role} role
   * @param {string[]} symbols
   */
  meaning(role, symbols) {
    const entries = this.spec.legend.filter((entry) => entry[1] === role);
    const sole = role !== "plain" && entries.length === 1 ? entries[0] : undefined;
    return (entries.find((entry) => symbols.includes(entry[0])) ?? sole)?.[2];
  }

  /**
   * The name of vertex "v3" or edge "e5", and what its mark says.
   * @param {string} key
   */
  facts(key) {
    const id = Number(key.slice(1));
    const edge = key[0] === "e" && this.edges.get(id);
    if (key[0] !== "v" && !edge) return undefined;
    const { role = "plain", pins = [], badges = [], seats, note, label, tag } = this.marks.get(key) ?? UNMARKED;
    const meaning = role !== "plain" && (this.meaning(role, edge ? ["edge"] : ["vertex", "terminal", "pin"]) ?? role);
    const name = edge ? this.edgeName(edge) : this.spec.nodes[id].label;
    const seated = seats && `${this.meaning("plain", ["seat"])}: ${seats.map((series) => series + 1).join(", ")}`;
    const words = [...pins, ...badges.map(([, text]) => text), seated, ...(note?.split("\n") ?? [])];
    return { name, facts: [meaning, ...words, label, tag?.replaceAll("\n", " ")].filter(Boolean) };
  }

  /**
   * The same for a tooltip, with what the picture shows by other means.
   * @param {string} key
   */
  details(key) {
    const id = Number(key.slice(1));
    const { name, facts } = required(this.facts(key), `the element ${key}`);
    const { fill } = this.marks.get(key) ?? UNMARKED;
    if (fill) facts.push(`${Math.round(100 * fill)}% full`);
    if (key[0] === "e")
      return { name, facts: this.spec.weights ? [`weight ${lookUp(this.edges, id).label}`, ...facts] : facts };
    const regions = this.regions
      .filter(([, mark]) => !isQuiet(mark) && mark.vertices.includes(id))
      .map(([, { role = "plain", label }]) => this.meaning(role, ["region"]) ?? label);
    const kind = this.isTerminal(id) && this.meaning("plain", ["terminal"]);
    return { name, facts: [kind, ...facts, ...regions, ...(this.spec.about?.[id] ?? [])].filter(Boolean) };
  }

  /** The picture in words, for a screen reader. Where much is marked, that is only what this step marks. */
  describe() {
    const isCrowded = this.marks.size > 4 * MAX_DESCRIBED;
    const keys = isCrowded
      ? required(this.frame, "the network's frame").fresh.slice(0, MAX_DESCRIBED)
      : this.marks.keys();
    return [...new Set(keys)]
      .map((key) => this.facts(key))
      .filter((found) => found !== undefined)
      .filter(({ facts }) => facts.length)
      .map(({ name, facts }) => `${name}: ${facts.join(", ")}.`)
      .sort()
      .slice(0, MAX_DESCRIBED)
      .join(" ");
  }
}

/**
 * @template K
 * @param {Map<K, Mark>} marks
 * @param {K} key
 * @param {Mark | undefined} mark
 */
function put(marks, key, mark) {
  if (mark) marks.set(key, mark);
  else marks.delete(key);
}
