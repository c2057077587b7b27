// Loads vis-network, Plotly and style sheets from our own server, each once. An export has them inline.
import { el } from "./dom.js";

const loading = new Map();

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

/** Resolves to the global `name`, which is "vis" or "Plotly". */
export async function loadLibrary(name, urls) {
  if (urls[name]) await once(urls[name], el("script", { src: urls[name] }));
  // Kept apart from the global, which Streamlit's own charts may replace with their copy.
  if (!loading.has(name)) loading.set(name, window[name]);
  return loading.get(name);
}

export function loadStyles(urls) {
  return Promise.all(urls.map((url) => once(url.href, el("link", { rel: "stylesheet", href: url }))));
}
