// What every Plotly chart needs to stay offline and literal.
export const PLOT_CONFIG = { displayModeBar: false, showSendToCloud: false, showTips: false, typesetMath: false };

/** Plotly reads tags and entities in its texts. */
export function plotText(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
