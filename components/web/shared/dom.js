// Builds elements. Strings always become text nodes, so users' names can never turn into markup.
import { ICONS } from "./icons.js";

/** @import { Attributes, Child, ElementOf, IconName } from "../types/dom.js" */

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
    if (name.startsWith("on")) element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else if (name === "style") for (const [key, rule] of Object.entries(value)) element.style.setProperty(key, rule);
    else if (value !== undefined && value !== null) element.setAttribute(name, String(value));
  }
  const content = children.flat().filter((child) => child || child === 0);
  element.append(.../** @type {(Node | string)[]} */ (content));
  return element;
}

/** @param {IconName} name */
export function icon(name) {
  return svg("svg", { class: "bw-icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));
}

/**
 * A button with an icon. Its `label` is its accessible name; `text` is shown beside the icon.
 * @param {IconName} iconName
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

/** @param {number} value */
export function formatNumber(value) {
  if (value === null || value === undefined) return "–";
  return String(Math.abs(value) >= 1 ? Number(value.toFixed(3)) : Number(value.toPrecision(4)));
}

/**
 * @param {string} text
 * @param {number} most
 */
export function shorten(text, most) {
  const letters = [...text.replace(/\s+/g, " ")];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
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
