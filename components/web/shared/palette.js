// The colours of components/theme.py, in the light or the dark variant.
export const FONT = '"Source Sans", "Source Sans Pro", system-ui, sans-serif';

export class Palette {
  constructor(theme, dark) {
    this.theme = theme;
    this.mode = dark ? "dark" : "light";
    this.surface = theme.surfaces[this.mode];
  }

  look(role) {
    return this.theme.roles[role] ?? this.theme.roles.plain;
  }

  colour(role) {
    return this.look(role)[this.mode];
  }

  /** The role's colour thinned with the page's, as an opaque colour. */
  tint(role, strength) {
    const page = channels(this.surface.page);
    return `rgb(${channels(this.colour(role)).map((value, i) => Math.round(page[i] + (value - page[i]) * strength))})`;
  }

  /** Gives an element the CSS variables that the style sheets use. */
  applyTo(element) {
    for (const [name, colour] of Object.entries(this.surface)) element.style.setProperty(`--bw-${name}`, colour);
    for (const role of Object.keys(this.theme.roles)) element.style.setProperty(`--bw-${role}`, this.colour(role));
    element.style.colorScheme = this.mode;
  }
}

function channels(hex) {
  return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

export function isDark(background) {
  const context = document.createElement("canvas").getContext("2d");
  context.fillStyle = "#ffffff";
  context.fillStyle = background.trim();
  return channels(context.fillStyle).reduce((sum, value) => sum + value) < 384;
}
