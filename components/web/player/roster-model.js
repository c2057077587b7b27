// Sorts a roster's marks by worker, and tells which workers a step has changed.

/** @import { Chip } from "../types/player.js" */
/** @import { Mark, Marks } from "../types/run.js" */

/** The holder of the tasks that wait. */
export const NOBODY = -1;

export class RosterModel {
  /** @type {Marks} */
  marks = new Map();

  /**
   * @param {number} workers
   * @param {number} tasks
   */
  constructor(workers, tasks) {
    const holders = [NOBODY, ...Array(workers).keys()];
    /** @type {Map<number, Set<number>>} */
    this.held = new Map(holders.map((holder) => [holder, new Set(holder === NOBODY ? Array(tasks).keys() : [])]));
    /** The tasks whose pair with each worker has a role. @type {Map<number, Set<number>>} */
    this.paired = new Map(holders.map((holder) => [holder, new Set()]));
  }

  /** @param {number} task */
  ownerOf(task) {
    return this.marks.get(`k${task}`)?.owner ?? NOBODY;
  }

  /**
   * Takes the marks that may have changed, and returns the holders that look different.
   * @param {Iterable<string>} keys
   * @param {(key: string) => Mark | undefined} markOf
   */
  update(keys, markOf) {
    const { marks } = this;
    /** @type {Set<number>} */
    const changed = new Set();
    for (const key of keys) {
      const [before, after] = [marks.get(key), markOf(key)];
      if (before === after) continue;
      if (after) marks.set(key, after);
      else marks.delete(key);
      const [first, second] = key.slice(1).split(",").map(Number);
      if (key[0] === "k") {
        const [giver, taker] = [before?.owner ?? NOBODY, this.ownerOf(first)];
        this.held.get(giver).delete(first);
        this.held.get(taker).add(first);
        changed.add(giver).add(taker);
        continue;
      }
      changed.add(first);
      if (key[0] !== "c") continue;
      if ((marks.get(key)?.role ?? "plain") === "plain") this.paired.get(first).delete(second);
      else this.paired.get(first).add(second);
    }
    return changed;
  }

  /**
   * A holder's own tasks in their order, and then those that the step only offers to it or takes from it.
   * @param {number} holder
   * @returns {Chip[]}
   */
  chips(holder) {
    const held = this.held.get(holder);
    const others = [...this.paired.get(holder)].filter((task) => !held.has(task));
    return [[...held], others].flatMap((tasks) =>
      tasks
        .sort((a, b) => a - b)
        .map((task) => {
          const own = held.has(task);
          const roles = [this.marks.get(`c${holder},${task}`)?.role, own ? this.marks.get(`k${task}`)?.role : null];
          const marked = roles.find((role) => role && role !== "plain" && role !== "chosen");
          return { task, own, marked: Boolean(marked), role: marked ?? (holder === NOBODY ? "plain" : "chosen") };
        }),
    );
  }
}
