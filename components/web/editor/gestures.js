// Turns the mouse, a pen or a finger on the canvas into clicks and drags, and those into edits.
import { clamp } from "../shared/dom.js";
import { cyclePlace } from "./center-edits.js";
import { commitTyping } from "./controls.js";
import { addEdge, addVertex, cycleRequirement, edgeBetween } from "./network-edits.js";

/** @import { Canvas } from "./canvas.js" */
/** @import { Editor } from "./editor.js" */
/** @import { NetworkEditor } from "./network-editor.js" */
/** @import { NetworkDraft, Point } from "../types/drafts.js" */
/** @import { Press, Selected } from "../types/editor.js" */

// The tools with which each click takes a vertex to its next state.
const CYCLES = { terminal: cycleRequirement, place: cyclePlace };
// A press that moves less than this is a click, not a drag.
const MIN_DRAG_PIXELS = 5;
// A drag from a vertex to the background adds an edge and a new vertex only if it is at least this long.
const MIN_EDGE_PIXELS = 40;

export class Gestures {
  /** @type {Press | undefined} */
  press;

  /** @param {NetworkEditor} owner */
  constructor(owner) {
    this.owner = owner;
    /** @type {Editor<NetworkDraft>} */
    this.editor = owner.editor;
    /** @type {Canvas} */
    this.canvas = owner.canvas;
    /** @type {Record<string, (event: PointerEvent) => unknown>} */
    const listeners = {
      pointerdown: (event) => this.onPointerDown(event),
      pointermove: (event) => this.onPointerMove(event),
      pointerup: (event) => this.onPointerUp(event),
      pointercancel: () => this.cancel(),
      pointerleave: () => this.hover(),
      dblclick: () => owner.selection && !(owner.selection.kind in CYCLES) && owner.inspector.open(),
    };
    for (const [kind, listener] of Object.entries(listeners))
      this.canvas.surface.addEventListener(kind, /** @type {EventListener} */ (listener), true);
  }

  /** @param {PointerEvent} event */
  pointOf({ clientX, clientY }) {
    const { x, y, width, height } = this.canvas.surface.getBoundingClientRect();
    return { x: clamp(clientX - x, 0, width), y: clamp(clientY - y, 0, height) };
  }

  /** @param {PointerEvent} event */
  onPointerDown(event) {
    // A second finger means a pinch to zoom, which vis-network handles. Other mouse buttons edit nothing.
    if (!event.isPrimary || event.button) return this.cancel();
    const wasTyping = Boolean(this.owner.inspector.input || document.activeElement?.isTyping?.());
    // A press on the canvas commits what was being typed. If that is invalid, the press does nothing more.
    const accepted = commitTyping();
    this.canvas.focus();
    if (!accepted) return;
    const point = this.pointOf(event);
    const movesVertex = this.owner.tool !== "draw" || event.shiftKey;
    this.press = { start: point, last: point, target: this.canvas.targetAt(point), movesVertex, wasTyping };
    this.canvas.surface.setPointerCapture(event.pointerId);
  }

  /**
   * A drag from a vertex previews a move or a new edge. Any other drag pans the canvas.
   * @param {PointerEvent} event
   */
  onPointerMove(event) {
    const { press, canvas } = this;
    if (!canvas.network || !event.isPrimary) return;
    const point = this.pointOf(event);
    if (!press) return this.hover(canvas.targetAt(point));
    press.dragged ||= distance(point, press.start) >= MIN_DRAG_PIXELS;
    if (!press.dragged) return;
    if (press.target?.kind !== "vertex") canvas.pan(point.x - press.last.x, point.y - press.last.y);
    else if (press.movesVertex) this.previewMove(press.target.index, point);
    else this.previewEdge(press.target, point);
    press.last = point;
  }

  /** @param {PointerEvent} event */
  onPointerUp(event) {
    const { press } = this;
    if (!press) return;
    const point = this.pointOf(event);
    this.cancel();
    if (!press.dragged) return this.click(press);
    if (press.target?.kind !== "vertex") return;
    const vertex = press.target.index;
    if (press.movesVertex) this.editor.change((draft) => this.moveVertex(draft, vertex, point));
    else this.finishEdge(vertex, point, distance(point, press.start));
  }

  /** Abandons the current gesture, if any, and removes its preview. */
  cancel() {
    this.press = this.canvas.preview = this.canvas.pendingEdge = this.owner.hovered = undefined;
    this.canvas.render();
  }

  /** @param {Selected} [target] */
  hover(target) {
    const { owner, canvas } = this;
    canvas.element.dataset.over = target?.kind ?? "";
    if (JSON.stringify(target) === JSON.stringify(owner.hovered)) return;
    owner.hovered = target;
    canvas.render();
  }

  /**
   * @param {NetworkDraft} draft
   * @param {number} vertex
   * @param {Point} point
   */
  moveVertex(draft, vertex, point) {
    Object.assign(draft.vertices[vertex], this.canvas.positionAt(point));
  }

  /**
   * @param {number} vertex
   * @param {Point} point
   */
  previewMove(vertex, point) {
    const { canvas } = this;
    canvas.preview ??= structuredClone(this.editor.draft);
    this.moveVertex(canvas.preview, vertex, point);
    this.owner.completeEdit(canvas.preview);
    canvas.render();
  }

  /**
   * @param {Selected} from
   * @param {Point} point
   */
  previewEdge(from, point) {
    const { canvas, owner } = this;
    const target = canvas.targetAt(point);
    owner.hovered = target?.kind === "vertex" ? target : undefined;
    canvas.pendingEdge = [canvas.pointOf(from), owner.hovered ? canvas.pointOf(owner.hovered) : point];
    canvas.render();
  }

  /**
   * Applies the tool to the vertex or background that was clicked, or else selects what was clicked.
   * @param {Press} press
   */
  click({ target, start, wasTyping }) {
    const { owner } = this;
    if (target?.kind === "vertex" && owner.tool === "link") owner.link("vertex", target.index);
    else if (target?.kind === "vertex" && owner.tool in CYCLES) {
      const kind = /** @type {keyof typeof CYCLES} */ (owner.tool);
      this.editor.change((draft) => CYCLES[kind](draft, target.index));
      owner.select({ kind, index: target.index });
    } else if (!target && !wasTyping && (owner.tool === "draw" || !this.editor.draft.vertices.length)) {
      owner.add("vertex", (draft) => addVertex(draft, this.canvas.positionAt(start)));
    } else owner.select(target);
  }

  /**
   * Ends a drag of `length` pixels from a vertex: adds an edge to the vertex at `point`, or to a new one there.
   * @param {number} from
   * @param {Point} point
   * @param {number} length
   */
  finishEdge(from, point, length) {
    const { owner, editor, canvas } = this;
    const target = canvas.targetAt(point);
    if (target?.kind !== "vertex") {
      if (length < MIN_EDGE_PIXELS) return;
      return owner.add("edge", (draft) => {
        addVertex(draft, canvas.positionAt(point));
        addEdge(draft, from, draft.vertices.length - 1);
      });
    }
    if (target.index === from) return owner.select(target);
    const index = edgeBetween(editor.draft, from, target.index);
    if (index < 0) return owner.add("edge", (draft) => addEdge(draft, from, target.index));
    owner.select({ kind: "edge", index });
    editor.showNotice(
      "These two are joined already. For a second edge, press “Add a parallel edge”.",
      owner.inspector.element,
    );
  }
}

/**
 * @param {Point} a
 * @param {Point} b
 */
function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
