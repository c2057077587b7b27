// A problem's draft, with its past and future. It outlives the editor, and so a change of view or theme.
const MOST_UNDOS = 200;
const histories = new Map();

export function historyFor(problem) {
  if (!histories.has(problem)) histories.set(problem, new History());
  return histories.get(problem);
}

class History {
  past = [];
  future = [];

  /** Returns whether the draft is a change. Changes with the same `gesture` are undone together. */
  push(draft, gesture) {
    if (JSON.stringify(draft) === JSON.stringify(this.draft)) return false;
    const continued = gesture && gesture === this.gesture;
    if (this.draft && !continued) this.past = [...this.past.slice(1 - MOST_UNDOS), this.draft];
    Object.assign(this, { draft, gesture, future: [] });
    return true;
  }

  /** Goes one step into the "past" or the "future". Returns whether there was one. */
  travel(direction) {
    const [from, to] = direction === "past" ? [this.past, this.future] : [this.future, this.past];
    if (!from.length) return false;
    to.push(this.draft);
    Object.assign(this, { draft: from.pop(), gesture: undefined });
    return true;
  }
}
