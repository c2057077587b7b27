// Rings what a lesson points at, on a sheet that lies over the whole player.
import { svg } from "../shared/dom.js";
import { lookUp, required } from "../shared/required.js";
import { NetworkView } from "./network-view.js";
import { TreeView } from "./tree-view.js";

/** @import { Player } from "./player.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Ring } from "../types/lesson.js" */

// The views draw when they are ready, and move when they are panned or resized, so the rings keep checking.
const CHECK_MILLISECONDS = 80;
/** In pixels. */
const [MARGIN, VERTEX_MARGIN, EDGE_RING_WIDTH] = [6, 5, 26];

export class LessonPointer {
  element = svg("svg", { class: "bw-lesson-rings", "aria-hidden": "true" });
  /** @type {string[]} */
  targets = [];
  /** @type {ReturnType<typeof setInterval> | undefined} */
  timer;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
  }

  /** @param {string[]} targets */
  point(targets) {
    clearInterval(this.timer);
    this.targets = targets;
    this.element.replaceChildren(...targets.map((target) => svg("rect", { "data-target": target, display: "none" })));
    this.place();
    if (targets.length) this.timer = setInterval(() => this.place(), CHECK_MILLISECONDS);
  }

  place() {
    const origin = this.element.getBoundingClientRect();
    this.targets.forEach((target, position) => {
      const [ring, shape] = [this.ringAround(target), this.element.children[position]];
      const attributes = ring ? { display: "inline", ...rectangle(ring, origin) } : { display: "none" };
      for (const [name, value] of Object.entries(attributes)) {
        if (shape.getAttribute(name) !== String(value)) shape.setAttribute(name, String(value));
      }
    });
  }

  /**
   * The ring in the window's coordinates, unless its target is out of sight.
   * @param {string} target
   * @returns {Ring | undefined}
   */
  ringAround(target) {
    const [name, key] = target.split("/");
    const { pseudocode, scrubber, views } = this.player;
    if (name === "line") return aroundElement(pseudocode.lines.get(key), -1);
    if (name === "bound") return aroundElement((key === "lower" ? scrubber.lower : scrubber.upper).parentElement, 2);
    const view = required(
      views.find(({ spec }) => spec.name === name),
      `the view ${name}`,
    );
    let ring;
    if (view instanceof NetworkView) ring = inNetwork(view, key);
    else if (view instanceof TreeView) ring = inTree(view, Number(key));
    else ring = aroundElement(view.element.querySelector(`[data-key="${key}"]`), 0);
    return ring && contains(view.element.getBoundingClientRect(), ring) ? ring : undefined;
  }
}

/**
 * @param {Element | null | undefined} element
 * @param {number} margin
 * @returns {Ring | undefined}
 */
function aroundElement(element, margin) {
  if (!element?.getClientRects().length) return undefined;
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2, width: width + 4 * margin, height: height + 2 * margin, corner: 6 };
}

/**
 * @param {NetworkView} view
 * @param {string} key
 * @returns {Ring | undefined}
 */
function inNetwork({ sheet, model, canvas }, key) {
  if (!sheet) return undefined;
  const [box, id] = [canvas.getBoundingClientRect(), Number(key.slice(1))];
  if (key[0] === "v") {
    const [{ x, y }, side] = [sheet.points[id], 2 * (sheet.radius(id) + VERTEX_MARGIN)];
    return { x: box.x + x, y: box.y + y, width: side, height: side, corner: model.isTerminal(id) ? 5 : side / 2 };
  }
  const edge = lookUp(model.edges, id);
  const [from, to, middle] = [sheet.points[edge.from], sheet.points[edge.to], sheet.along(edge, 0.5)];
  const height = EDGE_RING_WIDTH * (model.spec.beside ? 0.6 : 1);
  return {
    x: box.x + middle.x,
    y: box.y + middle.y,
    width: Math.max(height, sheet.length(edge) - sheet.radius(edge.from) - sheet.radius(edge.to) - MARGIN),
    height,
    corner: height / 2,
    degrees: (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI,
  };
}

/**
 * The ring takes in the node's bound and its name, which it would otherwise cross.
 * @param {TreeView} view
 * @param {number} node
 * @returns {Ring | undefined}
 */
function inTree(view, node) {
  const place = view.items.findIndex((item) => item.node.id === node);
  const marker = view.plot.querySelectorAll(".scatterlayer .trace:last-child .point")[place];
  if (!marker) return undefined;
  const labels = view.labels.filter(
    ({ item, kind }) => item.node.id === node && (kind === "node" || kind === "answer"),
  );
  const boxes = [marker, ...labels.map(({ element }) => element)].map((part) => part.getBoundingClientRect());
  const [left, right] = [Math.min(...boxes.map((box) => box.left)), Math.max(...boxes.map((box) => box.right))];
  const [top, bottom] = [Math.min(...boxes.map((box) => box.top)), Math.max(...boxes.map((box) => box.bottom))];
  const size = { width: right - left + 2 * MARGIN, height: bottom - top + MARGIN };
  return { x: (left + right) / 2, y: (top + bottom) / 2, ...size, corner: 8 };
}

/**
 * @param {DOMRect} box
 * @param {Point} point
 */
function contains({ left, right, top, bottom }, { x, y }) {
  return x > left && x < right && y > top && y < bottom;
}

/**
 * The attributes of the SVG rectangle that draws a ring.
 * @param {Ring} ring
 * @param {Point} origin
 */
function rectangle({ x, y, width, height, corner, degrees = 0 }, origin) {
  const transform = `translate(${x - origin.x} ${y - origin.y}) rotate(${degrees})`;
  return { x: -width / 2, y: -height / 2, width, height, rx: corner, transform };
}
