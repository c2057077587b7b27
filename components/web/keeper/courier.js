// Carries a problem's draft to the server and to storage. It outlives the widgets, and so a change of page.
import { load, save } from "./storage.js";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 8000;
const PAGE_CHANGE_MS = 2000;
const couriers = new Map();

export function courierFor(problem) {
  if (!couriers.has(problem)) couriers.set(problem, new Courier(problem));
  return couriers.get(problem);
}

class Courier {
  constructor(problem) {
    Object.assign(this, { problem, channels: new Set(), stamp: 0, record: load(problem), stored: true });
    // A message names the page it was sent from, so on the heels of a click on a link it would undo the click.
    const hush = ({ target }) => {
      if (target.closest?.("a[href]")) this.quietUntil = Date.now() + PAGE_CHANGE_MS;
    };
    for (const kind of ["pointerdown", "click"]) document.addEventListener(kind, hush, true);
  }

  /** Offers a mounted widget's `send`. Returns the function that withdraws it. */
  connect(send) {
    this.channels.add(send);
    this.quietUntil = 0;
    if (this.pending) this.retryIn(FIRST_RETRY_MS / 4);
    return () => this.channels.delete(send);
  }

  /** Each message holds the whole draft, so it replaces any that is still unheard. Returns its stamp. */
  post(message) {
    this.stamp = Math.max(this.stamp + 1, Date.now());
    this.pending = { ...message, stamp: this.stamp };
    this.deliver(FIRST_RETRY_MS);
    return this.stamp;
  }

  deliver(patience) {
    const [send] = this.channels;
    if (!send || !this.pending) return;
    if (Date.now() >= this.quietUntil) send(this.pending);
    this.retryIn(patience);
  }

  retryIn(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.deliver(Math.min(2 * delay, LONGEST_RETRY_MS)), delay);
  }

  keep(draft, current = true, editing = true) {
    this.record = { draft, current, editing };
    this.stored = save(this.problem, this.record);
  }

  /** Takes the server's receipt. A session that is new to this tab is handed the kept drawing. */
  hear({ session, heard, current, editing }) {
    const { record } = this;
    if (session !== this.session) {
      this.session = session;
      const { draft, ...restore } = record ?? {};
      if (draft) this.post({ draft, restore });
    } else if (heard >= this.stamp) {
      this.pending = undefined;
      if (record && (record.current !== current || record.editing !== editing))
        this.keep(record.draft, current, editing);
    }
  }
}
