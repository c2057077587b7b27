// The frame that both editors share: the toolbar, undo and redo, the hint, refusals, and the server.
//
// A body has `tools`, `element`, `render()`, `reset(before)`, `hint()`, `summary()` and `advice()`.
import { courierFor } from "../keeper/courier.js";
import { button, clamp, el, setText } from "../shared/dom.js";
import { commitTyping, refreshAll } from "./controls.js";
import { historyFor } from "./history.js";
import { listenToKeys } from "./keys.js";
import { Refusal, checkSize } from "./rules.js";

const NOTICE_MS = 6000;

export class Editor {
  constructor(data, context, Body) {
    Object.assign(this, { data, context, history: historyFor(data.problem), courier: courierFor(data.problem) });
    this.adopt(data);
    this.body = new Body(this);
    this.hint = el("p.bw-hint");
    this.summary = el("span.bw-muted");
    this.advice = el("span.bw-advice", { role: "status" });
    this.notice = el("p.bw-notice", { role: "alert" });
    const footer = el("p.bw-footer", {}, this.summary, this.advice);
    const parts = [this.buildToolbar(), this.hint, this.body.element, footer, this.notice];
    this.element = el("div.bw.bw-editor", { role: "group", "aria-label": "Editor", tabindex: -1 }, parts);
    for (const kind of ["pointerdown", "input"]) this.element.addEventListener(kind, () => this.tell(""), true);

    this.listeners = new AbortController();
    listenToKeys(this, this.listeners.signal);
    window.addEventListener("pagehide", commitTyping, { signal: this.listeners.signal });
    this.disconnect = this.courier.connect(context.send);
    this.update(data);
  }

  get draft() {
    return this.history.draft;
  }

  /** What the server has against the draft, once it has heard the latest. */
  get complaint() {
    return this.courier.pending ? "" : this.data.complaint;
  }

  buildToolbar() {
    this.undoButton = button("undo", "Undo", () => this.travel("past"));
    this.redoButton = button("redo", "Redo", () => this.travel("future"));
    this.undoButton.title = "Undo (Ctrl+Z)";
    this.redoButton.title = "Redo (Ctrl+Y)";
    const clear = button("page", "Start from nothing", () => this.clear(), "Start from nothing");
    clear.classList.add("bw-clear");
    const solve = button("play", "Solve", () => this.solve(), "Solve");
    solve.classList.add("bw-primary");
    // The focus stays in a field, so that a refused value holds the solve back.
    solve.addEventListener("mousedown", (event) => event.preventDefault());
    const groups = [...this.body.tools, [this.undoButton, this.redoButton], [clear]];
    this.toolbar = el("div.bw-toolbar", {}, ...groups.map((group) => el("div.bw-row", {}, group)), solve);
    return this.toolbar;
  }

  /** Takes over an instance that was loaded from elsewhere. Undo brings back the draft before it. */
  adopt({ edition, draft, restored }) {
    if (edition === this.history.edition) return false;
    // What is being typed belongs to the draft before.
    if (this.element?.contains(document.activeElement)) document.activeElement.blur();
    if (restored && !this.draft) this.history.push(restored);
    this.history.edition = edition;
    return this.history.push(draft);
  }

  update(data) {
    this.data = data;
    this.courier.hear(data);
    const before = this.draft;
    if (this.adopt(data)) this.body.reset(before);
    this.body.hear?.(data);
    this.render();
  }

  /** Applies `edit` to a copy of the draft. Returns false, and says why at `anchor`, if it is refused. */
  change(edit, { anchor, gesture } = {}) {
    const draft = structuredClone(this.draft);
    try {
      edit(draft);
      checkSize(draft, this.data.most);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.tell(error.message, anchor);
      return false;
    }
    this.body.settle?.(draft);
    if (this.history.push(draft, gesture)) this.publish();
    this.render();
    return true;
  }

  /** Makes `replace` put another draft in the place of the present one. */
  swap(replace) {
    const before = this.draft;
    if (!replace()) return;
    this.publish();
    this.body.reset(before);
    this.tell("");
    this.render();
  }

  travel(direction) {
    this.swap(() => this.history.travel(direction));
  }

  clear() {
    this.swap(() => this.history.push(this.data.blank));
    this.body.begin?.();
  }

  publish() {
    this.courier.keep(this.draft);
    this.post();
  }

  post(request = {}) {
    return this.courier.post({ edition: this.history.edition, draft: this.draft, ...request });
  }

  solve() {
    if (!commitTyping()) return;
    if (this.complaint) this.tell(this.complaint, this.toolbar.lastChild);
    else this.post({ solve: true });
  }

  /** Shows a short message under `anchor`, or else under the toolbar. */
  tell(text, anchor) {
    setText(this.notice, text);
    clearTimeout(this.noticeTimer);
    if (!text) return;
    this.noticeTimer = setTimeout(() => this.tell(""), NOTICE_MS);
    const [frame, box] = [this.element, anchor ?? this.toolbar].map((element) => element.getBoundingClientRect());
    const { offsetWidth: width, offsetHeight: height } = this.notice;
    const left = clamp(box.x + box.width / 2 - frame.x - width / 2, 0, frame.width - width);
    const top = box.bottom + height + 6 < frame.bottom ? box.bottom + 4 : box.top - height - 4;
    Object.assign(this.notice.style, { left: `${left}px`, top: `${top - frame.y}px` });
  }

  render() {
    const { body, courier, history } = this;
    body.render();
    refreshAll(this.element, this.draft);
    this.undoButton.ariaDisabled = !history.past.length;
    this.redoButton.ariaDisabled = !history.future.length;
    setText(this.hint, body.hint());
    setText(this.summary, body.summary());
    const unkept = !courier.stored && "This browser is not storing your work, so a reload would lose it.";
    setText(this.advice, [this.complaint || body.advice(), unkept].filter(Boolean).join(" "));
  }

  destroy() {
    // The page may have been left by the Back key, in the middle of a number.
    for (const input of this.element.querySelectorAll("input.bw-field")) input.commit();
    this.disconnect();
    this.listeners.abort();
    this.body.destroy?.();
  }
}
