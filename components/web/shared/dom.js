// Builds elements. Strings always become text nodes, so users' names can never turn into markup.
import { ICONS } from "./icons.js";
import { lastOf } from "./lists.js";
import { required } from "./required.js";

/** @import { Attributes, Child, ElementOf, IconName } from "../types/dom.js" */

const GROUPED = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });
// A longer run of digits is a code, and may be cut like any name.
const NUMBER_OR_LETTER = /(?<!\d)\d{1,9}(?:[.,]\d{1,6}){0,4}(?!\d)|./gu;

/**
 * `el("p.note", { title: "…", onclick }, "text", child)`
 * @template {string} S
 * @param {S} selector
 * @param {Attributes} [attributes]
 * @param {...Child} children
 * @returns {ElementOf<S>}
 */
export function el(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  return /** @type {ElementOf<S>} */ (fill(element, attributes, children));
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {HTMLElement | SVGElement} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    } else if (name === "style") {
      const rules = /** @type {Record<string, string>} */ (value);
      for (const [property, rule] of Object.entries(rules)) element.style.setProperty(property, rule);
    } else if (value !== undefined && value !== null) {
      element.setAttribute(name, String(value));
    }
  }
  const content = children.flat().filter((child) => child || child === 0);
  element.append(.../** @type {(Node | string)[]} */ (content));
  return element;
}

/** @param {HTMLCanvasElement} canvas */
export function context2d(canvas) {
  return required(canvas.getContext("2d"), "a canvas's 2D context");
}

/** @param {IconName} name */
export function icon(name) {
  return svg("svg", { class: "bw-icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));
}

/**
 * A button that shows an icon, a `text` or both. Its `label` is its accessible name.
 * @param {IconName | null} iconName
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {string} [text]
 */
export function button(iconName, label, onclick, text = "") {
  const attributes = { type: "button", title: label, "aria-label": label, onclick };
  return el("button.bw-button", attributes, iconName && icon(iconName), text && el("span", {}, text));
}

/**
 * @param {Node} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * A number for people to read, by the rule of `number` in solvers/wording.py.
 * @param {number | null | undefined} value
 * @returns {string}
 */
export function formatNumber(value) {
  if (value === null || value === undefined) return "–";
  if (value < 0) return `−${formatNumber(-value)}`;
  if (value === Infinity) return "∞";
  if (value >= 1e15) return Number(value.toPrecision(4)).toExponential();
  if (value < 1) return String(Number(value.toPrecision(4)));
  let decimals = 0;
  if (value < 1000) decimals = 3;
  else if (value < 100000) decimals = 2;
  // Python rounds an exact half to the even digit, and `toFixed` rounds it up.
  const scaled = value * 10 ** decimals;
  const roundsDown = scaled % 2 === 0.5 && Number.isInteger(value * 2 ** (decimals + 1));
  return GROUPED.format(roundsDown ? Math.floor(scaled) / 10 ** decimals : Number(value.toFixed(decimals)));
}

/**
 * Shortens a name in the middle, since similar names often differ at their ends. A number is never cut: one that
 * the gap would split is kept whole at the end of the name, and left out elsewhere.
 * @param {string} text
 * @param {number} most
 */
export function shorten(text, most) {
  const tidy = text.replace(/\s+/g, " ");
  if (tidy.length <= most || [...tidy].length <= most) return tidy;
  const parts = required(tidy.match(NUMBER_OR_LETTER), "the letters of a name");
  /** @param {string} part */
  const width = (part) => (/\d/.test(part) ? part.length : 1);
  const takeLast = () => required(parts.pop(), "the end of a name");
  let head = "";
  let tail = takeLast();
  let room = most - 1 - width(tail);
  while (parts.length && width(lastOf(parts)) <= room - Math.ceil((most - 1) / 2)) {
    room -= width(lastOf(parts));
    tail = takeLast() + tail;
  }
  while (parts.length && (!head || width(parts[0]) <= room)) {
    room -= width(parts[0]);
    head += parts.shift();
  }
  return parts.length ? `${head.trimEnd()}…${tail.trimStart()}` : head + tail;
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.min(most, Math.max(least, value));
}

/**
 * Calls `react` whenever the element is resized while it is visible. Returns the observer.
 * @param {HTMLElement} element
 * @param {() => unknown} react
 */
export function onResize(element, react) {
  const observer = new ResizeObserver(() => element.clientWidth && element.clientHeight && react());
  observer.observe(element);
  return observer;
}
