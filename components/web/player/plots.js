// What every Plotly chart needs to stay offline and to show users' text as it is.
export const PLOT_CONFIG = { displayModeBar: false, showSendToCloud: false, showTips: false, typesetMath: false };

/**
 * Plotly reads tags and entities in its texts.
 * @param {string} text
 */
export function plotText(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
