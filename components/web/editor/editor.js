// The frame that all editors share: the toolbar, undo and redo, the hint, error notices and messages to the server.
// What depends on the kind of draft is in the `body`, such as a NetworkEditor.
import { draftSyncFor } from "../draft-sync/sync.js";
import { button, clamp, el, setText } from "../shared/dom.js";
import { isUpToDate, outboxFor } from "../shared/outbox.js";
import { required } from "../shared/required.js";
import { commitTyping, refreshAll } from "./controls.js";
import { historyFor } from "./history.js";
import { listenToKeys } from "./keys.js";
import { AmbiguousNumber, InvalidEdit, checkSize } from "./rules.js";

/** @import { DraftHistory } from "./history.js" */
/** @import { Draft } from "../types/drafts.js" */
/** @import { BodyFor, Edit, EditorBody, EditorContext } from "../types/editor.js" */
/** @import { EditKind, EditorData } from "../types/server.js" */

const NOTICE_MS = 6000;

/** @template {Draft} D */
export class Editor {
  /** @type {HTMLElement} */
  element;

  /**
   * @param {EditorData<D>} data
   * @param {EditorContext} context
   * @param {BodyFor<D>} bodyFor
   */
  constructor(data, context, bodyFor) {
    this.bodyFor = bodyFor;
    this.data = data;
    this.context = context;
    /** @type {DraftHistory<D>} */
    this.history = historyFor(data.problem);
    this.sync = draftSyncFor(data.problem);
    this.adopt(data);
    /** @type {EditorBody<D>} */
    this.body = new (bodyFor(this.draft))(this);
    this.hint = el("p.bw-hint");
    this.summary = el("span.bw-muted");
    this.advice = el("span.bw-advice", { role: "status" });
    this.notice = el("p.bw-notice", { role: "alert" });
    const footer = el("p.bw-footer", {}, this.summary, this.advice);
    this.undoButton = button("undo", "Undo", () => this.undoOrRedo("past"));
    this.redoButton = button("redo", "Redo", () => this.undoOrRedo("future"));
    this.undoButton.title = "Undo (Ctrl+Z)";
    this.redoButton.title = "Redo (Ctrl+Y)";
    this.toolbar = this.buildToolbar();
    const parts = [this.toolbar, this.hint, this.body.element, footer, this.notice];
    this.element = el("div.bw.bw-editor", { role: "group", "aria-label": "Editor", tabindex: -1 }, parts);
    for (const kind of ["pointerdown", "input"]) this.element.addEventListener(kind, () => this.showNotice(""), true);

    this.listeners = new AbortController();
    listenToKeys(this, this.listeners.signal);
    window.addEventListener("pagehide", commitTyping, { signal: this.listeners.signal });
    this.update(data);
  }

  get draft() {
    return this.history.draft;
  }

  /** Why the server cannot solve the draft. It is empty until the server has seen the latest edit. */
  get error() {
    return isUpToDate(this.data) ? this.data.error : "";
  }

  buildToolbar() {
    const clear = button("page", "Start from nothing", () => this.clear(), "Start from nothing");
    clear.classList.add("bw-clear");
    const solve = button("play", "Solve", () => this.solve(), "Solve");
    solve.classList.add("bw-primary");
    // Keep the focus in the field being typed in, so that an invalid value there stops the solve.
    solve.addEventListener("mousedown", (event) => event.preventDefault());
    const groups = [...this.body.tools, [this.undoButton, this.redoButton], [clear]];
    return el("div.bw-toolbar", {}, ...groups.map((group) => el("div.bw-row", {}, group)), solve);
  }

  /**
   * Switches to an instance that was loaded elsewhere, if there is one. Undo brings back the previous draft.
   * @param {EditorData<D>} data
   */
  adopt({ edition, draft, restored }) {
    if (edition === this.history.edition) return false;
    // Text that is being typed belongs to the previous draft, so commit it first.
    if (this.element?.contains(document.activeElement)) /** @type {HTMLElement} */ (document.activeElement).blur();
    if (restored && this.history.isEmpty) this.history.push(restored);
    this.history.edition = edition;
    return this.history.push(draft);
  }

  /** @param {EditorData<D>} data */
  update(data) {
    this.data = data;
    const before = this.draft;
    if (this.adopt(data)) this.resetBody(before);
    this.body.onUpdate?.(data);
    this.render();
  }

  /**
   * Applies `edit` to a copy of the draft. If the edit is invalid, shows why beside `anchor` and returns false.
   * A number that has two readings goes to `onDoubt` instead.
   * @param {Edit<D>} edit
   * @param {{ anchor?: Element, gesture?: object, onDoubt?: (doubt: AmbiguousNumber) => unknown }} [options]
   */
  change(edit, { anchor, gesture, onDoubt } = {}) {
    const draft = structuredClone(this.draft);
    try {
      edit(draft);
      checkSize(draft, this.data.limits);
    } catch (error) {
      if (!(error instanceof InvalidEdit)) throw error;
      if (error instanceof AmbiguousNumber && onDoubt) onDoubt(error);
      else this.showNotice(error.message, anchor);
      return false;
    }
    this.body.completeEdit?.(draft);
    if (this.history.push(draft, gesture)) this.publish();
    this.render();
    return true;
  }

  /**
   * Runs `replace`, which changes the history's draft and returns whether it did, and then shows the result.
   * @param {() => boolean} replace
   */
  replaceDraft(replace) {
    const before = this.draft;
    if (!replace()) return;
    this.publish();
    this.resetBody(before);
    this.showNotice("");
    this.render();
  }

  /**
   * Another draft has taken the place of `before`. If it is of another kind, it gets another body.
   * @param {D} before
   */
  resetBody(before) {
    const { body, toolbar } = this;
    const Body = this.bodyFor(this.draft);
    if (Body === this.bodyFor(before)) return body.reset(before);
    body.destroy?.();
    this.body = new Body(this);
    body.element.replaceWith(this.body.element);
    this.toolbar = this.buildToolbar();
    toolbar.replaceWith(this.toolbar);
    this.element.focus();
  }

  /** @param {"past" | "future"} direction */
  undoOrRedo(direction) {
    this.replaceDraft(() => this.history.undoOrRedo(direction));
  }

  clear() {
    this.replaceDraft(() => this.history.push(this.data.blank));
    this.body.onClear?.();
  }

  publish() {
    this.sync.storeEdit(this.draft);
    this.post("edit");
  }

  /** @param {EditKind} kind */
  post(kind) {
    // Each message holds the whole draft, so only the newest needs to arrive.
    outboxFor(this.data.mailbox).withdraw();
    const edition = required(this.history.edition, "the draft's edition");
    this.context.send({ kind, edition, draft: this.draft });
  }

  solve() {
    if (!commitTyping()) return;
    if (this.error) this.showNotice(this.error, required(this.toolbar.lastElementChild, "the Solve button"));
    else this.post("solve");
  }

  /**
   * Shows a short message under `anchor`, or else under the toolbar.
   * @param {string} text
   * @param {Element} [anchor]
   */
  showNotice(text, anchor) {
    setText(this.notice, text);
    clearTimeout(this.noticeTimer);
    if (!text) return;
    this.noticeTimer = setTimeout(() => this.showNotice(""), NOTICE_MS);
    const [frame, box] = [this.element, anchor ?? this.toolbar].map((element) => element.getBoundingClientRect());
    const { offsetWidth: width, offsetHeight: height } = this.notice;
    const left = clamp(box.x + box.width / 2 - frame.x - width / 2, 0, frame.width - width);
    const top = box.bottom + height + 6 < frame.bottom ? box.bottom + 4 : box.top - height - 4;
    Object.assign(this.notice.style, { left: `${left}px`, top: `${top - frame.y}px` });
  }

  render() {
    const { body, sync, history } = this;
    body.render();
    refreshAll(this.element, this.draft);
    this.undoButton.ariaDisabled = String(!history.past.length);
    this.redoButton.ariaDisabled = String(!history.future.length);
    setText(this.hint, body.hint());
    setText(this.summary, body.summary());
    const notStored = !sync.stored && "This browser is not storing your work, so a reload would lose it.";
    setText(this.advice, [this.error || body.advice(), notStored].filter(Boolean).join(" "));
  }

  destroy() {
    // The page may have been left by the Back key, in the middle of a number.
    for (const input of this.element.querySelectorAll("input.bw-field")) required(input.commit, "a field's commit")();
    this.listeners.abort();
    this.body.destroy?.();
  }
}
