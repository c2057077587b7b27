// What vis-network cannot draw itself: regions and fills under the network; names, pins and arrows over it.
import { shorten } from "../shared/dom.js";
import { FONT } from "../shared/palette.js";
import { marksNamed } from "./timeline.js";

/** @import { Point } from "../types/drafts.js" */
/** @import { OverlayOwner } from "../types/player.js" */
/** @import { Mark, NetworkNode, Role } from "../types/run.js" */

// Directions for a label, in order of preference: below, above, right, left.
const SIDES = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];
const CORNERS = [-0.7, 0.7].flatMap((y) => [-0.7, 0.7].map((x) => [x, y]));
const MIN_NAMING_SCALE = 0.42;
const MAX_PINS = 3;

export class NetworkOverlay {
  /** @type {(Point & { right: number, bottom: number })[]} */
  occupied;

  /** @param {OverlayOwner} view */
  constructor(view) {
    this.view = view;
    this.palette = view.context.palette;
    /** @type {number[][]} */
    this.sides = [];
    /** @type {number[][]} */
    this.corners = [];
    view.network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) =>
      this.paint(ctx, () => this.drawBelowNetwork()),
    );
    view.network.on("afterDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) =>
      this.paint(ctx, () => this.drawAboveNetwork()),
    );
  }

  /** @param {number} vertex */
  at(vertex) {
    return this.view.network.body.nodes[vertex];
  }

  /** Chooses, for each vertex, the side for its name and the corner for a region's label with the fewest edges. */
  placeLabels() {
    const { nodes, edges, beside } = this.view.spec;
    const taken = nodes.map(() => /** @type {number[][]} */ ([]));
    for (const { from, to } of edges.filter((edge) => !edge.extra)) {
      const angle = Math.atan2(this.at(to).y - this.at(from).y, this.at(to).x - this.at(from).x);
      taken[from].push([Math.cos(angle), Math.sin(angle)]);
      taken[to].push([-Math.cos(angle), -Math.sin(angle)]);
    }
    this.sides = nodes.map(({ id, x }) => (beside ? SIDES[x < 0 ? 3 : 2] : clearest(SIDES, taken[id])));
    this.corners = nodes.map(({ id }) => clearest(CORNERS, [...taken[id], this.sides[id]]));
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {() => void} draw
   */
  paint(ctx, draw) {
    this.ctx = ctx;
    ctx.save();
    Object.assign(ctx, { lineCap: "round", lineJoin: "round", textBaseline: "middle", textAlign: "center" });
    ctx.setLineDash([]);
    draw();
    ctx.restore();
  }

  drawBelowNetwork() {
    for (const [, region] of marksNamed(this.view.marks, "region:")) this.region(region);
    for (const [key, { fill }] of marksNamed(this.view.marks, "e")) if (fill) this.edgeFill(key.slice(1), fill);
  }

  drawAboveNetwork() {
    const { marks, spec, network } = this.view;
    // Labels stay readable when the picture shrinks; those that would then overlap are left out.
    this.magnify = Math.max(1, (spec.beside ? 0.6 : 0.8) / network.getScale());
    this.occupied = [];
    for (const [, arrow] of marksNamed(marks, "arrow:")) this.arrow(arrow);
    const crowded = network.getScale() < MIN_NAMING_SCALE && !spec.beside;
    const vertices = spec.nodes
      .map(({ id, label }) => ({
        id,
        label,
        role: /** @type {Role} */ ("plain"),
        pins: /** @type {string[]} */ ([]),
        ...marks.get(`v${id}`),
      }))
      .filter((vertex) => !crowded || importance(vertex) > 1)
      .sort((a, b) => importance(b) - importance(a));
    for (const vertex of vertices) this.around(vertex.id, () => this.drawSymbol(vertex));
    for (const vertex of vertices) this.around(vertex.id, () => this.pins(vertex));
    for (const vertex of vertices) this.around(vertex.id, () => this.name(vertex));
    for (const [, { vertices, role, label }] of marksNamed(marks, "region:")) {
      if (!label || !vertices.length) continue;
      const top = vertices.reduce((best, vertex) => (this.at(vertex).y < this.at(best).y ? vertex : best));
      const width = 7 * label.length + 12;
      const places = [this.corners[top] ?? CORNERS[0], ...CORNERS].map(([x, y]) => [x * (30 + width / 2), y * 36]);
      const [x, y] = places.find(([left, up]) => this.reserve(top, left - width / 2, up - 9, width, 18)) ?? places[0];
      this.around(top, () => this.tag(label, x, y, role));
    }
  }

  /**
   * @param {number} vertex
   * @param {() => void} draw
   */
  around(vertex, draw) {
    this.ctx.save();
    this.ctx.translate(this.at(vertex).x, this.at(vertex).y);
    this.ctx.scale(this.magnify, this.magnify);
    draw();
    this.ctx.restore();
  }

  /**
   * @param {Point[]} points
   * @param {string} colour
   * @param {number} width
   */
  stroke(points, colour, width) {
    Object.assign(this.ctx, { strokeStyle: colour, lineWidth: width });
    this.ctx.beginPath();
    for (const { x, y } of points) this.ctx.lineTo(x, y);
    this.ctx.stroke();
  }

  /**
   * Shades a set along its own vertices and edges. A convex hull would also cover vertices outside the set.
   * @param {Mark} mark
   */
  region({ vertices, role }) {
    const inside = new Set(vertices);
    const colour = this.palette.tint(role, 0.22);
    for (const { from, to, extra } of this.view.spec.edges) {
      if (!extra && inside.has(from) && inside.has(to)) this.stroke([this.at(from), this.at(to)], colour, 30);
    }
    this.ctx.fillStyle = colour;
    for (const vertex of vertices) {
      this.ctx.beginPath();
      this.ctx.arc(this.at(vertex).x, this.at(vertex).y, this.view.spec.beside ? 15 : 29, 0, 2 * Math.PI);
      this.ctx.fill();
    }
  }

  /**
   * @param {string} id
   * @param {number} fill
   */
  edgeFill(id, fill) {
    const edge = this.view.network.body.edges[id];
    if (!edge) return;
    /** @param {number} start @param {number} length */
    const along = (start, length) => [0, 1, 2, 3, 4, 5, 6].map((i) => edge.edgeType.getPoint(start + (length * i) / 6));
    // The ends are hidden under the vertices, so the fill is measured on what lies between.
    const hidden = Math.min(0.3, 11 / (Math.hypot(edge.to.x - edge.from.x, edge.to.y - edge.from.y) || 1));
    const length = hidden + fill * (0.5 - hidden);
    this.ctx.lineCap = "butt";
    for (const half of [along(0, length), along(1, -length)]) this.stroke(half, this.palette.tint("chosen", 0.42), 11);
  }

  /**
   * Reserves a box near a vertex for a label. Returns false if it would overlap an earlier label.
   * @param {number} vertex
   * @param {number} left
   * @param {number} top
   * @param {number} width
   * @param {number} height
   */
  reserve(vertex, left, top, width, height) {
    const [x, y] = [this.at(vertex).x / this.magnify + left, this.at(vertex).y / this.magnify + top];
    /** @param {Point & { right: number, bottom: number }} box */
    const hit = (box) => x < box.right && box.x < x + width && y < box.bottom && box.y < y + height;
    if (this.occupied.some(hit)) return false;
    this.occupied.push({ x, y, right: x + width, bottom: y + height });
    return true;
  }

  /** @param {Mark} mark */
  drawSymbol({ role, fill }) {
    if (this.magnify > 1.4) return;
    Object.assign(this.ctx, { font: `11px ${FONT}`, fillStyle: this.palette.colour(role) });
    this.ctx.fillText(`${this.palette.look(role).glyph}\uFE0E`, 0, 0.5);
    if (fill !== undefined) this.gauge(fill);
  }

  /** @param {Mark & NetworkNode} vertex */
  pins({ id, role, pins, note }) {
    const [, dy] = this.sides[id] ?? SIDES[0];
    const more = `+${pins.length - MAX_PINS + 1} more`;
    const shown = pins.length > MAX_PINS ? [...pins.slice(0, MAX_PINS - 1), more] : pins;
    const clearance = !dy && note ? 32 : 26;
    for (const [place, pin] of shown.entries()) {
      const [text, y] = [shorten(pin, 18), (dy < 0 ? 1 : -1) * (clearance + 20 * place)];
      // Overlapping pins are left out only when the picture has shrunk. At full size all of them are drawn.
      if (this.reserve(id, -3 * text.length, y - 7, 6 * text.length, 14) || this.magnify === 1) {
        this.tag(text, 0, y, ["violated", "good"].includes(role) ? role : "chosen");
      }
    }
  }

  /**
   * Tries the vertex's own side first, then the others.
   * @param {Mark & NetworkNode} vertex
   */
  name({ id, label, role, note }) {
    const { ctx, palette } = this;
    const { beside } = this.view.spec;
    const colour = role === "faded" ? palette.colour("plain") : palette.surface.text;
    const lines = [[shorten(label, 20), `600 15px ${FONT}`, colour]];
    if (note && beside) lines[0][0] += `  ${note}`;
    else if (note) lines.push([note, `13px ${FONT}`, palette.surface.muted]);
    const width = Math.max(...lines.map(([text, font]) => Object.assign(ctx, { font }).measureText(text).width));
    const drop = 15 * (lines.length - 1);
    for (const [dx, dy] of [this.sides[id] ?? SIDES[0], ...(beside ? [] : SIDES)]) {
      const top = { 1: 24, 0: -drop / 2, "-1": -23 - drop }[dy];
      const clipped = dx * this.at(id).x + (19 + width) * this.magnify > this.view.halfWidth;
      if ((dx && clipped && !beside) || !this.reserve(id, 19 * dx + ((dx - 1) * width) / 2, top - 6, width, drop + 12))
        continue;
      ctx.textAlign = dx > 0 ? "left" : dx < 0 ? "right" : "center";
      for (const [line, [text, font, lineColour]] of lines.entries())
        this.text(text, 19 * dx, top + 15 * line, font, lineColour);
      return;
    }
  }

  /** @param {number} fill */
  gauge(fill) {
    this.ctx.lineCap = "butt";
    /** @param {number} share */
    const bar = (share) => [-13, 26 * share - 13].map((x) => ({ x, y: 15 }));
    this.stroke(bar(1), this.palette.colour("faded"), 5);
    this.stroke(bar(fill), this.palette.colour("chosen"), 5);
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {string} font
   * @param {string} colour
   */
  text(text, x, y, font, colour) {
    Object.assign(this.ctx, { font, fillStyle: colour, strokeStyle: this.palette.surface.page, lineWidth: 3 });
    this.ctx.strokeText(text, x, y);
    this.ctx.fillText(text, x, y);
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {Role} role
   */
  tag(text, x, y, role) {
    const { ctx, palette } = this;
    const solid = ["chosen", "good", "violated"].includes(role);
    ctx.font = `600 13px ${FONT}`;
    const width = ctx.measureText(text).width + 12;
    Object.assign(ctx, {
      fillStyle: palette.tint(role, solid ? 1 : 0.2),
      strokeStyle: palette.colour(role),
      lineWidth: 1.5,
    });
    ctx.beginPath();
    ctx.roundRect(x - width / 2, y - 9, width, 18, 6);
    ctx.fill();
    ctx.stroke();
    ctx.fillStyle = solid ? palette.surface.page : palette.surface.text;
    ctx.fillText(text, x, y + 0.5);
  }

  /** @param {Mark} mark */
  arrow({ tail, head, role, label }) {
    const [from, to] = [this.at(tail), this.at(head)];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (!length) return;
    const bend = Math.min(0.3, 44 / length);
    /** @param {number} t */
    const point = (t) => ({
      x: from.x + (to.x - from.x) * t + (to.y - from.y) * bend * 4 * t * (1 - t) * 0.6,
      y: from.y + (to.y - from.y) * t - (to.x - from.x) * bend * 4 * t * (1 - t) * 0.6,
    });
    const gap = Math.min(0.3, 17 / length);
    const curve = Array.from({ length: 17 }, (_, i) => point(gap + ((1 - 2 * gap) * i) / 16));
    const [before, tip] = curve.slice(-2);
    const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
    /** @param {number} turn */
    const barb = (turn) => ({ x: tip.x - 10 * Math.cos(angle + turn), y: tip.y - 10 * Math.sin(angle + turn) });
    for (const points of [curve, [barb(0.5), tip, barb(-0.5)]]) this.stroke(points, this.palette.colour(role), 2.5);
    if (label) this.tag(label, point(0.5).x, point(0.5).y, role);
  }
}

/**
 * Returns the direction that is least crowded by the `taken` ones. A label at the side blocks a narrower angle.
 * @param {number[][]} directions
 * @param {number[][]} taken
 */
function clearest(directions, taken) {
  const crowding = directions.map(([x, y], rank) => {
    /** @param {number[]} direction */
    const conflict = ([dx, dy]) => Math.max(0, x * dx + y * dy - (y ? 0.3 : 0.6)) ** 2 * (y ? 1 : 6);
    return taken.reduce((sum, direction) => sum + conflict(direction), 0.01 * rank);
  });
  return directions[crowding.indexOf(Math.min(...crowding))];
}

/** @param {Mark} mark */
function importance({ role, pins, note }) {
  if (role === "current" || role === "violated") return 3;
  return pins.length || role === "cut" || role === "good" ? 2 : Number(role !== "plain" || Boolean(note));
}
