// Small copies of what the views draw, each with its meaning.
import { el, svg } from "../shared/dom.js";

/** @import { Palette } from "../shared/palette.js" */
/** @import { Attributes } from "../types/dom.js" */
/** @import { LegendEntry, Role } from "../types/run.js" */

/** @type {Record<string, string>} */
const TREE_SYMBOLS = {
  "circle-open": "M13 2.5a4.5 4.5 0 1 0 .01 0z",
  circle: "M13 2a5 5 0 1 0 .01 0z",
  square: "M8.5 2.5h9v9h-9z",
  diamond: "M13 1l6 6-6 6-6-6z",
  x: "M8 4l2-2 3 3 3-3 2 2-3 3 3 3-2 2-3-3-3 3-2-2 3-3z",
  star: "M13 0l2 5h5l-4 3.5 1.5 5.5-4.5-3.2-4.5 3.2 1.5-5.5-4-3.5h5z",
  "triangle-up": "M13 1l7 11H6z",
};

/**
 * @param {string} symbol
 * @param {Role} role
 * @param {Palette} palette
 */
function sample(symbol, role, palette) {
  const colour = palette.colour(role);
  const { width, dashes, glyph } = palette.look(role);
  const outlined = { stroke: colour, "stroke-width": 1.5, fill: palette.tint(role, role === "plain" ? 0 : 0.25) };
  const letter = svg("text", { x: 13, y: 10, "font-size": 8, "text-anchor": "middle", fill: colour }, glyph);
  /** @param {string} d @param {Attributes} attributes */
  const path = (d, attributes) => svg("path", { d, fill: "none", stroke: colour, ...attributes });
  /** @param {number} inset @param {number} length @param {number} series */
  const band = (inset, length, series) => {
    const colours = { fill: palette.seriesTint(series, 0.24), stroke: palette.series(series) };
    return svg("rect", { x: inset, y: inset, width: length, height: 14 - 2 * inset, rx: 7 - inset, ...colours });
  };
  switch (symbol) {
    case "edge":
      return [path("M1 7h24", { "stroke-width": width * 0.75, "stroke-dasharray": dashes?.map((dash) => dash * 0.6) })];
    case "label":
      return [
        svg("text", { x: 13, y: 11, "font-size": 11, "text-anchor": "middle", fill: palette.surface.text }, "123"),
      ];
    case "stretch":
      return [
        svg("rect", { x: 1, y: 3, width: 24, height: 8, ...outlined, "stroke-width": 1 }),
        path("M1.5 7h8", { stroke: palette.seriesTint(0, 0.7), "stroke-width": 7 }),
        path("M10 7h7", { stroke: palette.seriesTint(1, 0.7), "stroke-width": 7 }),
      ];
    case "overflow":
      return [
        path("M1 10h24", { stroke: palette.seriesTint(0, 0.7), "stroke-width": 6 }),
        svg("rect", {
          x: 1,
          y: 1,
          width: 11,
          height: 4,
          fill: palette.seriesTint(1, 0.7),
          stroke: palette.colour("violated"),
        }),
      ];
    case "reach":
      return [
        path("M1 3h24", { stroke: palette.colour("plain"), "stroke-width": 1.5 }),
        path("M1 8h17", { stroke: palette.series(0), "stroke-width": 5 }),
        path("M18 3.5v9", { stroke: palette.surface.text, "stroke-width": 2 }),
      ];
    case "area":
      return [band(1, 24, 0)];
    case "seat":
    case "series":
      return [
        svg("circle", { cx: 13, cy: 7, r: 6.4, fill: palette.seriesTint(0, 0.45), stroke: palette.surface.text }),
        svg("text", { x: 13, y: 10.5, "font-size": 10, "text-anchor": "middle", fill: palette.surface.text }, "1"),
      ];
    case "bands":
      return [band(1, 24, 1), band(4, 11, 0)];
    case "arrow":
      return [path("M2 10Q12 0 23 8M18 8.5l5-.5-2-4.5", { "stroke-width": 2 })];
    case "region":
      return [svg("rect", { x: 1, y: 0, width: 24, height: 14, rx: 7, ...outlined })];
    case "pin":
      return [svg("rect", { x: 2, y: 2, width: 22, height: 10, rx: 3, fill: palette.surface.text })];
    case "heading":
      return [svg("rect", { x: 4, y: 2, width: 18, height: 10, ...outlined }), letter];
    case "vertex":
      return [svg("circle", { cx: 13, cy: 7, r: 6, ...outlined }), letter];
    case "terminal":
    case "cell":
      return [svg("rect", { x: 7, y: 1, width: 12, height: 12, ...outlined }), letter];
    default:
      return [path(TREE_SYMBOLS[symbol], { fill: symbol.endsWith("open") ? "none" : colour })];
  }
}

/**
 * @param {LegendEntry[]} entries
 * @param {Palette} palette
 */
export function legendItems(entries, palette) {
  // A colour that means the same on a vertex and on an edge is listed once.
  const distinct = entries.filter(
    ([, role, label], place) =>
      place === entries.findIndex(([, otherRole, otherLabel]) => otherRole === role && otherLabel === label),
  );
  return distinct.map(([symbol, role, label]) =>
    el("li", {}, svg("svg", { viewBox: "0 0 26 14", "aria-hidden": "true" }, sample(symbol, role, palette)), label),
  );
}
