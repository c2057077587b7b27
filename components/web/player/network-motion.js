// What moves between two steps of a network: fills grow, shades spread, pins travel, and tags slide along edges.
// The marks are already those of the new step. This says only how far each is from its place, until it is there.

/** @import { Point } from "../types/drafts.js" */
/** @import { Mark, Role } from "../types/run.js" */

/** @typedef {[key: string, before: Mark | undefined, after: Mark | undefined]} Change */

const MOTION_MS = 480;
// A step that comes sooner than this after the last is shown at once.
const LEAST_PAUSE_MS = 550;
const MAX_CHANGES = 400;
const MAX_RUNNERS = 12;
const PIN_DROP = 22;

export class Motion {
  /** From 0 to 1. At 1 nothing moves. */
  share = 1;
  started = -Infinity;
  /** @type {Map<string, number>} The fill that an edge or a gauge starts from. */
  fills = new Map();
  /** @type {Map<string, Set<number>>} The vertices that a region had already. */
  regions = new Map();
  /** @type {Map<string, number | undefined>} For each new "vertex pin", the vertex that it comes from, if any. */
  pins = new Map();
  /** @type {{ edge: number, toward: number, role: Role, label?: string }[]} */
  runners = [];

  get moving() {
    return this.share < 1;
  }

  /**
   * Ends any motion, and starts the next if the step is a single one, taken at leisure.
   * @param {Change[]} changes
   * @param {number} steps How far the player moved.
   * @param {number} now
   */
  start(changes, steps, now) {
    const leisurely = now - this.started >= LEAST_PAUSE_MS;
    Object.assign(this, { share: 1, started: now, fills: new Map(), regions: new Map(), pins: new Map(), runners: [] });
    if (!leisurely || Math.abs(steps) !== 1 || changes.length > MAX_CHANGES) return;
    for (const [key, before = {}, after = {}] of changes) {
      if (after.fill && after.fill !== before.fill) this.fills.set(key, before.fill ?? 0);
      const had = new Set(before.vertices);
      if (key.startsWith("region:") && after.vertices?.some((vertex) => !had.has(vertex))) this.regions.set(key, had);
      const { toward = -1 } = after;
      const turns = toward >= 0 && (toward !== before.toward || after.role !== before.role);
      if (steps > 0 && turns && after.role === "current") {
        this.runners.push({ edge: Number(key.slice(1)), toward, role: after.role, label: after.carries });
      }
    }
    if (this.runners.length > MAX_RUNNERS) this.runners = [];
    this.matchPins(changes);
    if (this.fills.size || this.regions.size || this.pins.size || this.runners.length) this.share = 0;
  }

  /** @param {Change[]} changes */
  matchPins(changes) {
    /** @param {Mark} [mark] @param {Mark} [other] */
    const only = (mark, other) => (mark?.pins ?? []).filter((pin) => !other?.pins?.includes(pin));
    const left = changes.flatMap(([key, before, after]) => only(before, after).map((pin) => ({ key, pin })));
    for (const [key, before, after] of changes) {
      for (const pin of only(after, before)) {
        const place = left.findIndex((departed) => departed.pin === pin);
        const from = place < 0 ? undefined : Number(left.splice(place, 1)[0].key.slice(1));
        this.pins.set(`${key.slice(1)} ${pin}`, from);
      }
    }
  }

  /** @param {number} now */
  advance(now) {
    if (!this.moving) return;
    const time = Math.min(1, (now - this.started) / MOTION_MS);
    this.share = time * time * (3 - 2 * time);
  }

  /**
   * @param {string} key
   * @param {number} fill
   */
  fill(key, fill) {
    return this.moving ? fill + ((this.fills.get(key) ?? fill) - fill) * (1 - this.share) : fill;
  }

  /**
   * How much of its shade a vertex of a region has.
   * @param {string} key
   * @param {number} vertex
   */
  shade(key, vertex) {
    return this.moving && this.regions.get(key)?.has(vertex) === false ? this.share : 1;
  }

  /**
   * How far a pin is from its place. One that comes from no other vertex drops from above.
   * @param {number} vertex
   * @param {string} pin
   * @param {Point[]} points
   * @returns {Point}
   */
  pinOffset(vertex, pin, points) {
    const key = `${vertex} ${pin}`;
    if (!this.moving || !this.pins.has(key)) return { x: 0, y: 0 };
    const to = points[vertex];
    const source = this.pins.get(key);
    const from = source === undefined ? { x: to.x, y: to.y - PIN_DROP } : points[source];
    return { x: (from.x - to.x) * (1 - this.share), y: (from.y - to.y) * (1 - this.share) };
  }
}
