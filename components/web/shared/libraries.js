// Loads vis-network, Plotly and style sheets from our own server, each once. An offline replay has them inline.
import { el } from "./dom.js";

/** @import { LibraryName, LibraryUrls, Plotly, Vis } from "../types/libraries.js" */

/** @type {Map<string, unknown>} */
const loading = new Map();

/**
 * @param {string} url
 * @param {HTMLElement} element
 */
function once(url, element) {
  if (!loading.has(url)) {
    const loaded = new Promise((resolve, reject) => {
      element.onload = resolve;
      element.onerror = () => {
        loading.delete(url);
        reject(new Error(`Could not load ${url}`));
      };
      document.head.append(element);
    });
    loading.set(url, loaded);
  }
  return loading.get(url);
}

/**
 * Resolves to the global `name`, which is "vis" or "Plotly".
 * @param {LibraryName} name
 * @param {LibraryUrls} urls
 * @returns {Promise<Vis | Plotly>}
 */
export async function loadLibrary(name, urls) {
  if (urls[name]) await once(urls[name], el("script", { src: urls[name] }));
  // Kept apart from the global, which Streamlit's own charts may replace with their copy.
  if (!loading.has(name)) loading.set(name, Reflect.get(window, name));
  return loading.get(name);
}

/** @param {URL[]} urls */
export function loadStyles(urls) {
  return Promise.all(urls.map((url) => once(url.href, el("link", { rel: "stylesheet", href: url }))));
}
