// Turns the mouse, a pen or a finger on the canvas into clicks and drags, and those into edits.
import { clamp } from "../shared/dom.js";
import { commitTyping } from "./controls.js";
import { addEdge, addVertex, cycleNeed, edgeBetween } from "./network-edits.js";

// A press that wanders less than this is a click, and an edge must be longer to get a new vertex at its end.
const LEAST_DRAG = 5;
const LEAST_EDGE = 40;

export class Gestures {
  constructor(owner) {
    Object.assign(this, { owner, editor: owner.editor, canvas: owner.canvas });
    const listeners = {
      pointerdown: (event) => this.down(event),
      pointermove: (event) => this.move(event),
      pointerup: (event) => this.up(event),
      pointercancel: () => this.cancel(),
      pointerleave: () => this.hover(),
      dblclick: () => owner.selection && owner.selection.kind !== "terminal" && owner.inspector.open(),
    };
    for (const [kind, listener] of Object.entries(listeners))
      this.canvas.surface.addEventListener(kind, listener, true);
  }

  pointOf({ clientX, clientY }) {
    const { x, y, width, height } = this.canvas.surface.getBoundingClientRect();
    return { x: clamp(clientX - x, 0, width), y: clamp(clientY - y, 0, height) };
  }

  down(event) {
    // A second finger starts a pinch.
    if (!event.isPrimary || event.button) return this.cancel();
    const wasTyping = Boolean(this.owner.inspector.input || document.activeElement.isTyping?.());
    const accepted = commitTyping();
    this.canvas.focus();
    if (!accepted) return;
    const point = this.pointOf(event);
    const moves = this.owner.tool !== "draw" || event.shiftKey;
    this.press = { start: point, last: point, target: this.canvas.targetAt(point), moves, wasTyping };
    this.canvas.surface.setPointerCapture(event.pointerId);
  }

  move(event) {
    const { press, canvas } = this;
    if (!canvas.network || !event.isPrimary) return;
    const point = this.pointOf(event);
    if (!press) return this.hover(canvas.targetAt(point));
    press.dragged ||= distance(point, press.start) >= LEAST_DRAG;
    if (!press.dragged) return;
    if (press.target?.kind !== "vertex") canvas.pan(point.x - press.last.x, point.y - press.last.y);
    else if (press.moves) this.previewMove(press.target.index, point);
    else this.previewEdge(press.target, point);
    press.last = point;
  }

  up(event) {
    const { press } = this;
    if (!press) return;
    const point = this.pointOf(event);
    this.cancel();
    if (!press.dragged) this.click(press);
    else if (press.target?.kind !== "vertex") return;
    else if (press.moves) this.editor.change((draft) => this.place(draft, press.target.index, point));
    else this.join(press.target.index, point, distance(point, press.start));
  }

  /** Drops the gesture under way, if any. */
  cancel() {
    this.press = this.canvas.preview = this.canvas.band = this.owner.hovered = undefined;
    this.canvas.render();
  }

  hover(target) {
    const { owner, canvas } = this;
    canvas.element.dataset.over = target?.kind ?? "";
    if (JSON.stringify(target) === JSON.stringify(owner.hovered)) return;
    owner.hovered = target;
    canvas.render();
  }

  place(draft, vertex, point) {
    Object.assign(draft.vertices[vertex], this.canvas.positionAt(point));
  }

  previewMove(vertex, point) {
    const { canvas } = this;
    canvas.preview ??= structuredClone(this.editor.draft);
    this.place(canvas.preview, vertex, point);
    this.owner.settle(canvas.preview);
    canvas.render();
  }

  previewEdge(from, point) {
    const { canvas, owner } = this;
    const target = canvas.targetAt(point);
    owner.hovered = target?.kind === "vertex" ? target : undefined;
    canvas.band = [canvas.pointOf(from), owner.hovered ? canvas.pointOf(target) : point];
    canvas.render();
  }

  click({ target, start, wasTyping }) {
    const { owner } = this;
    if (target?.kind === "vertex" && owner.tool === "link") owner.link("vertex", target.index);
    else if (target?.kind === "vertex" && owner.tool === "terminal") {
      this.editor.change((draft) => cycleNeed(draft, target.index));
      owner.select({ kind: "terminal", index: target.index });
    } else if (!target && !wasTyping && (owner.tool === "draw" || !this.editor.draft.vertices.length)) {
      owner.add("vertex", (draft) => addVertex(draft, this.canvas.positionAt(start)));
    } else owner.select(target);
  }

  join(from, point, length) {
    const { owner, editor, canvas } = this;
    const target = canvas.targetAt(point);
    if (target?.kind !== "vertex") {
      if (length < LEAST_EDGE) return;
      return owner.add("edge", (draft) => {
        addVertex(draft, canvas.positionAt(point));
        addEdge(draft, from, draft.vertices.length - 1);
      });
    }
    if (target.index === from) return owner.select(target);
    const index = edgeBetween(editor.draft, from, target.index);
    if (index < 0) return owner.add("edge", (draft) => addEdge(draft, from, target.index));
    owner.select({ kind: "edge", index });
    editor.tell(
      "These two are joined already. For a second edge, press “Add a parallel edge”.",
      owner.inspector.element,
    );
  }
}

function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
