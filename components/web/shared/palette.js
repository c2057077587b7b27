// The colours of components/drawing/theme.py, in the light or the dark variant.
import { context2d } from "./dom.js";
import { lookUp } from "./required.js";

/** @import { Role } from "../types/run.js" */
/** @import { Theme } from "../types/server.js" */

export const FONT = '"Source Sans", "Source Sans Pro", system-ui, sans-serif';

export class Palette {
  /** @type {Map<string, string>} */
  tints = new Map();

  /**
   * @param {Theme} theme
   * @param {boolean} dark
   */
  constructor(theme, dark) {
    this.theme = theme;
    /** @type {"light" | "dark"} */
    this.mode = dark ? "dark" : "light";
    this.surface = theme.surfaces[this.mode];
  }

  /** @param {Role} role */
  look(role) {
    return this.theme.roles[role] ?? this.theme.roles.plain;
  }

  /** @param {Role} role */
  colour(role) {
    return this.look(role)[this.mode];
  }

  /**
   * The role's colour blended with the page's background, as an opaque colour.
   * @param {Role} role
   * @param {number} strength
   */
  tint(role, strength) {
    return this.blend(this.colour(role), strength);
  }

  /**
   * A colour that tells one thing from others of its kind, and means nothing else. The colours repeat.
   * @param {number} series
   */
  series(series) {
    return this.theme.series[series % this.theme.series.length][this.mode];
  }

  /**
   * @param {number} series
   * @param {number} strength
   */
  seriesTint(series, strength) {
    return this.blend(this.series(series), strength);
  }

  /**
   * @param {string} colour
   * @param {number} strength
   */
  blend(colour, strength) {
    const key = `${colour} ${strength}`;
    if (!this.tints.has(key)) {
      const page = channels(this.surface.page);
      const blend = channels(colour).map((value, i) => Math.round(page[i] + (value - page[i]) * strength));
      this.tints.set(key, `rgb(${blend})`);
    }
    return lookUp(this.tints, key);
  }

  /**
   * Gives an element the CSS variables that the style sheets use.
   * @param {HTMLElement} element
   */
  applyTo(element) {
    for (const [name, colour] of Object.entries(this.surface)) element.style.setProperty(`--bw-${name}`, colour);
    for (const [role, look] of Object.entries(this.theme.roles))
      element.style.setProperty(`--bw-${role}`, look[this.mode]);
    element.style.colorScheme = this.mode;
  }
}

/** @param {string} hex */
function channels(hex) {
  return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

/** @param {string} background */
export function isDark(background) {
  const context = context2d(document.createElement("canvas"));
  context.fillStyle = "#ffffff";
  context.fillStyle = background.trim();
  return channels(context.fillStyle).reduce((sum, value) => sum + value) < 384;
}
