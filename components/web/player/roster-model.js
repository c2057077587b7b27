// Sorts a roster's marks by worker, and tells which workers a step has changed.
import { lookUp } from "../shared/required.js";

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
        lookUp(this.held, giver).delete(first);
        lookUp(this.held, taker).add(first);
        changed.add(giver).add(taker);
        continue;
      }
      changed.add(first);
      if (key[0] !== "c") continue;
      if ((marks.get(key)?.role ?? "plain") === "plain") lookUp(this.paired, first).delete(second);
      else lookUp(this.paired, first).add(second);
    }
    return changed;
  }

  /**
   * The tasks that a holder has, in their order, and then those that the step only offers to it or takes from it.
   * @param {number} holder
   * @returns {Chip[]}
   */
  chips(holder) {
    const held = lookUp(this.held, holder);
    const others = [...lookUp(this.paired, holder)].filter((task) => !held.has(task));
    return [[...held], others].flatMap((tasks) =>
      tasks
        .sort((a, b) => a - b)
        .map((task) => {
          const isHeld = held.has(task);
          const roles = [this.marks.get(`c${holder},${task}`)?.role, isHeld ? this.marks.get(`k${task}`)?.role : null];
          const marked = roles.find((role) => role && role !== "plain" && role !== "chosen");
          return {
            task,
            held: isHeld,
            marked: Boolean(marked),
            role: marked ?? (holder === NOBODY ? "plain" : "chosen"),
          };
        }),
    );
  }
}
