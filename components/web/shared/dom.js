// Builds elements. Strings always become text nodes, so users' names can never turn into markup.
import { ICONS } from "./icons.js";

/** `el("p.note", { title: "…", onclick }, "text", child)` */
export function el(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  return fill(element, attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") for (const [key, rule] of Object.entries(value)) element.style.setProperty(key, rule);
    else if (value !== undefined && value !== null) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter((child) => child || child === 0));
  return element;
}

export function icon(name) {
  return svg("svg", { class: "bw-icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));
}

/** A button with an icon. Its `label` is its accessible name; `text` is shown beside the icon. */
export function button(iconName, label, onclick, text = "") {
  const attributes = { type: "button", title: label, "aria-label": label, onclick };
  return el("button.bw-button", attributes, iconName && icon(iconName), text && el("span", {}, text));
}

export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function formatNumber(value) {
  if (value === null || value === undefined) return "–";
  return String(Math.abs(value) >= 1 ? Number(value.toFixed(3)) : Number(value.toPrecision(4)));
}

export function shorten(text, most) {
  const letters = [...text.replace(/\s+/g, " ")];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}

export function clamp(value, least, most) {
  return Math.min(most, Math.max(least, value));
}

/** Calls `react` whenever the element has a new size other than nothing. Returns the observer. */
export function onResize(element, react) {
  const observer = new ResizeObserver(() => element.clientWidth && element.clientHeight && react());
  observer.observe(element);
  return observer;
}
