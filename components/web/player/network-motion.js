// What moves between two steps of a network: gauges, stretches and bands grow, pins travel, and tags slide.
// The marks are already those of the new step. This says only how far each is from its place, until it is there.

/** @import { Point } from "../types/drafts.js" */
/** @import { Mark, RegionMark, Role, Stretch } from "../types/run.js" */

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
  /** @type {Map<string, number>} The fill that a gauge starts from. */
  fills = new Map();
  /** @type {Map<string, Mark>} The earlier marks of the bars and the bands that grow. */
  growing = new Map();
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
    Object.assign(this, { share: 1, started: now, fills: new Map(), growing: new Map(), pins: new Map(), runners: [] });
    if (!leisurely || Math.abs(steps) !== 1 || changes.length > MAX_CHANGES) return;
    for (const [key, before = {}, after = {}] of changes) {
      if (after.fill && after.fill !== before.fill) this.fills.set(key, before.fill ?? 0);
      const gainsStretches = (after.stretches?.length ?? 0) > (before.stretches?.length ?? 0);
      const rises = after.reach && before.reach && String(after.reach) !== String(before.reach);
      if (gainsStretches || rises) this.growing.set(key, before);
      const { toward = -1 } = after;
      const turns = toward >= 0 && (toward !== before.toward || after.role !== before.role);
      if (steps > 0 && turns && after.role === "current") {
        this.runners.push({ edge: Number(key.slice(1)), toward, role: after.role, label: after.carries });
      }
    }
    if (this.runners.length > MAX_RUNNERS) this.runners = [];
    this.matchPins(changes);
    if (this.fills.size || this.growing.size || this.pins.size || this.runners.length) this.share = 0;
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
   * An edge's stretches, of which the new ones are still short.
   * @param {string} key
   * @param {Stretch[]} stretches
   */
  stretches(key, stretches) {
    const before = this.moving && this.growing.get(key);
    if (!before) return stretches;
    const had = before.stretches?.length ?? 0;
    return stretches.map((stretch, index) =>
      index < had ? stretch : { ...stretch, share: stretch.share * this.share },
    );
  }

  /**
   * How far a band reaches from each of its vertices.
   * @param {string} key
   * @param {RegionMark} region
   */
  reach(key, { vertices, reach }) {
    const before = this.moving && this.growing.get(key);
    if (!before) return reach;
    const had = new Map(before.vertices?.map((vertex, index) => [vertex, before.reach?.[index]]));
    return reach?.map((end, index) => {
      const start = had.get(vertices[index]) ?? 0;
      return start + (end - start) * this.share;
    });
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
