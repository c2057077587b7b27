// Names, notes, pins and the labels of edges and arrows. The most important take their room first, and one
// that finds none is left out, so that more appear as the user zooms in.
import { shorten } from "../shared/dom.js";
import { groupBy, reversed, sorted } from "../shared/lists.js";
import { FONT } from "../shared/palette.js";
import { lookUp } from "../shared/required.js";
import { LabelSpace, boxBeside } from "./label-space.js";
import { Badges, badgeWidth, drawBadge } from "./network-badges.js";
import { drawCallouts, numberBands } from "./network-callouts.js";
import { isBar, isQuiet, isUrgent } from "./network-model.js";
import { Motion } from "./network-motion.js";
import { arrowCurve } from "./network-overlay.js";
import { marksNamed } from "./timeline.js";

/** @import { Sheet } from "./network-sheet.js" */
/** @import { Pen } from "./pen.js" */
/** @import { Point } from "../types/drafts.js" */
/** @import { Band, Box, MarkedEdge, PlacedLabel, Size } from "../types/network.js" */
/** @import { ArrowMark, Mark, Role } from "../types/run.js" */

const [BELOW, ABOVE, RIGHT, LEFT, CENTRE] = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [0, 0],
];
const SIDES = [BELOW, ABOVE, RIGHT, LEFT];
const CORNERS = [-0.7, 0.7].flatMap((y) => [-0.7, 0.7].map((x) => [x, y]));
const ALONG_EDGE = [0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75];
const MAX_PINS = 3;
const MAX_NAMED_IN_REGION = 8;
const MAX_LEADING = 12;
const MAX_LONG_NAMES = 30;
// With more vertices or edges in view than these, the unmarked ones go without names or weights.
const [MAX_NAMED, MAX_WEIGHED, MAX_WEIGHED_IF_DENSE] = [260, 48, 12];
// A large network has a label of each kind for at most each so many pixels, so that the picture stays airy.
const AREA_PER_LABEL = 11_000;

/** @type {Map<string, number>} */
const widths = new Map();

export class Labels {
  /** @type {PlacedLabel[]} */
  placed = [];

  /**
   * @param {Pen} pen
   * @param {Sheet} sheet
   * @param {Motion} [motion]
   * @param {Box[]} covered What else is on the canvas.
   */
  constructor(pen, sheet, motion = new Motion(), covered = []) {
    this.pen = pen;
    this.motion = motion;
    this.ctx = pen.ctx;
    this.sheet = sheet;
    this.model = sheet.model;
    this.space = new LabelSpace(sheet.width, sheet.height);
    /** Where the marked edges run. A name lies across one only if it has no other place. */
    this.lines = new LabelSpace(sheet.width, sheet.height);
    for (const box of covered) this.space.block(box);
    this.airy = !this.model.small && !this.model.spec.beside;
    const regions = this.model.regions.filter(([, mark]) => !isQuiet(mark)).map(([, { vertices }]) => vertices);
    this.inRegions = new Set(regions.filter(({ length }) => length <= MAX_NAMED_IN_REGION).flat());
    this.most = this.airy ? Math.ceil((sheet.width * sheet.height) / AREA_PER_LABEL) : Infinity;
  }

  /**
   * @param {Band[]} bands
   * @param {number} [found] The vertex that a search has found.
   */
  draw(bands, found) {
    const { model, sheet } = this;
    this.found = found;
    const crowded = sheet.vertices.length > MAX_NAMED && !model.spec.beside;
    /** @type {Map<string, number[]>} */
    const ranks = groupBy(sheet.vertices, (vertex) => (vertex === found ? "urgent" : this.rankOf(vertex)));
    const [urgent, pinned, marked, terminals] = ["urgent", "pinned", "marked", "terminal"].map((rank) =>
      scattered(ranks.get(rank)),
    );
    const plain = crowded ? [] : scattered(ranks.get("plain"));
    // In a large network, the few vertices that matter most are named even at the price of hiding a plain one.
    const leading = [...urgent, ...[pinned, terminals].flatMap((rank) => (rank.length <= MAX_LEADING ? rank : []))];
    const isLed = this.airy && !crowded;
    if (crowded) this.avoid([...urgent, ...pinned, ...terminals].slice(0, MAX_NAMED));
    else if (isLed) this.avoid([...leading, ...pinned]);
    else this.avoid(sheet.vertices);
    const edges = reversed(sheet.marked);
    const pressing = edges.filter(({ mark }) => standsOut(mark));
    const others = edges.filter(({ mark }) => !standsOut(mark));

    this.each([...urgent, ...pinned], (vertex) => this.pins(vertex));
    this.each(model.small ? [...urgent, ...pinned, ...marked, ...terminals, ...plain] : leading, (v) => this.name(v));
    if (isLed) this.avoidVertices(sheet.vertices);
    // Radii are compared with the lengths of the roads, so where there are reaches those take their room first.
    const weighsFirst = model.small && model.reaches.length > 0;
    if (weighsFirst) {
      this.each(pressing, (edge) => this.edgeLabel(edge, true));
      this.lesserEdgeLabels(others);
    }
    const badges = new Badges(this);
    badges.placeLeading();
    drawCallouts(this, bands);
    badges.placeOthers();
    badges.paint();
    for (const [, arrow] of marksNamed(model.others, "arrow:")) this.arrowLabel(arrow);
    if (!weighsFirst) this.each(pressing, (edge) => this.edgeLabel(edge, true));
    if (!model.small) {
      const rest = crowded ? [...pinned, ...terminals] : [...pinned, ...marked, ...terminals, ...plain];
      const named = rest.filter((vertex) => !leading.includes(vertex));
      this.each(named, (vertex) => this.name(vertex, this.airy && !pinned.includes(vertex) ? 3 : 0));
    }
    if (!weighsFirst && !crowded && !sheet.chosenRecede) this.lesserEdgeLabels(others);
    numberBands(this, bands);
    if (this.motion.moving) this.runners();
    return this.placed;
  }

  /** What runs along an edge while a step moves: the tag that the edge carries, or else a dot. */
  runners() {
    const { sheet, motion } = this;
    for (const { edge: id, toward, role, label } of motion.runners) {
      const edge = this.model.edges.get(id);
      if (!edge) continue;
      const point = sheet.along(edge, toward === edge.to ? motion.share : 1 - motion.share);
      if (label) this.tag(label, role, point);
      else this.pen.spot(point, 7 * sheet.textScale, { fill: sheet.palette.colour(role) });
    }
  }

  /** @param {number} vertex */
  rankOf(vertex) {
    const mark = this.model.vertexMark(vertex);
    if (isUrgent(mark)) return "urgent";
    if (mark.pins?.length || mark.badges || (mark.role === "cut" && mark.note)) return "pinned";
    if (!isQuiet(mark) || this.inRegions.has(vertex)) return "marked";
    return mark.note || (this.model.isTerminal(vertex) && this.model.hasFewTerminals) ? "terminal" : "plain";
  }

  /**
   * Keeps labels off these vertices, and in a large network off the current edges, which they could hide.
   * @param {number[]} vertices
   */
  avoid(vertices) {
    const { sheet } = this;
    this.avoidVertices(vertices);
    for (const edge of this.tracedEdges()) {
      const pieces = Math.min(30, Math.ceil(sheet.length(edge) / 12));
      for (let piece = 1; piece < pieces; piece += 1)
        this.lines.block({ ...sheet.along(edge, piece / pieces), width: 1, height: 1 });
    }
    const current = this.airy ? sheet.marked.filter(({ mark }) => mark.role === "current") : [];
    for (const { edge } of current.slice(0, this.most))
      for (const share of ALONG_EDGE) this.block(sheet.along(edge, share), 6);
  }

  /** The edges that labels keep off if they can. */
  tracedEdges() {
    const { model, sheet } = this;
    if (model.small) return sheet.marked.some(({ mark }) => isBar(mark)) ? model.spec.edges : [];
    const isTraceable = this.airy && sheet.marked.length <= MAX_NAMED && !sheet.chosenRecede;
    return isTraceable ? sheet.marked.map(({ edge }) => edge) : [];
  }

  /** @param {number[]} vertices */
  avoidVertices(vertices) {
    for (const vertex of vertices) this.block(this.sheet.points[vertex], 1.8 * this.sheet.radius(vertex));
  }

  /**
   * @param {Point} point
   * @param {number} side
   */
  block(point, side) {
    this.space.block(boxBeside(point, CENTRE, 0, { width: side, height: side }));
  }

  /**
   * Labels items in order, until there are enough labels of their kind, or too many have found no room.
   * @template T
   * @param {T[]} items
   * @param {(item: T) => void} label
   */
  each(items, label) {
    const enough = this.placed.length + this.most;
    for (const item of items.slice(0, 5 * this.most)) if (this.placed.length < enough) label(item);
  }

  /**
   * The labels that scenes have put on edges, and the weights once there are few edges in view.
   * @param {MarkedEdge[]} marked
   */
  lesserEdgeLabels(marked) {
    const { model, sheet } = this;
    const unmarked = sheet.backdrop
      .map((edge) => ({ edge, mark: model.edgeMark(edge.id) }))
      .filter(({ mark }) => isQuiet(mark) && !isBar(mark));
    const few =
      marked.length + unmarked.filter(({ mark }) => mark.label !== "").length <=
      (model.spec.dense ? MAX_WEIGHED_IF_DENSE : MAX_WEIGHED);
    const labelled = few ? [...marked, ...(model.spec.dense ? [] : unmarked)] : marked.filter(({ mark }) => mark.label);
    this.each(labelled, (edge) => this.edgeLabel(edge, model.small));
  }

  /**
   * The sides of a vertex, the one with the fewest edges first. In two columns there is only the outer side.
   * @param {number} vertex
   */
  sidesOf(vertex) {
    const { model, sheet } = this;
    if (model.spec.beside) return [model.spec.nodes[vertex].x < 0 ? LEFT : RIGHT];
    const taken = model.incident[vertex].map(({ from, to }) => {
      const neighbour = from === vertex ? to : from;
      const [here, there] = [sheet.points[vertex], sheet.points[neighbour]];
      const angle = Math.atan2(there.y - here.y, there.x - here.x);
      return [Math.cos(angle), Math.sin(angle)];
    });
    return [...clearestFirst(SIDES, taken), ...clearestFirst(CORNERS, taken)];
  }

  /**
   * @param {number} vertex
   * @param {number} [clearance]
   */
  name(vertex, clearance = 0) {
    const { model, sheet } = this;
    const { surface } = sheet.palette;
    const [mark, point, sides] = [model.vertexMark(vertex), sheet.points[vertex], this.sidesOf(vertex)];
    const { label } = model.spec.nodes[vertex];
    const recedes = this.airy && this.rankOf(vertex) === "plain" && clearance;
    const font = this.font(15, recedes ? 400 : 600);
    let colour = recedes ? surface.muted : surface.text;
    if (mark.role === "faded") colour = sheet.palette.colour("plain");
    const gap = sheet.radius(vertex) + 6 * Math.min(1, sheet.unit) + clearance;
    let letters = isUrgent(mark) || sheet.vertices.length <= MAX_LONG_NAMES ? 26 : 20;
    if (vertex === this.found) letters = 60;
    let lines = [{ text: shorten(label, letters), font, colour }];
    if (model.spec.beside) {
      const room = (sides[0] === LEFT ? point.x : sheet.width - point.x) - gap - 2;
      lines = [{ text: this.fitted(label, mark.note ? `  ${mark.note}` : "", font, room), font, colour }];
    } else if (mark.note) {
      const notes = mark.note.split("\n");
      lines.push(...notes.map((note) => ({ text: shorten(note, 28), font: this.font(13), colour: surface.muted })));
    }
    const height = (model.spec.beside ? 13 : 15) * sheet.textScale;
    // Where there is little room, the name is cut shorter and goes without its note.
    const brief = { ...lines[0], text: shorten(label, 14) };
    const hasBriefForm = !model.spec.beside && (lines.length > 1 || brief.text !== lines[0].text);
    const mayBeBrief = hasBriefForm && (!clearance || sheet.vertices.length <= MAX_LONG_NAMES);
    for (const shown of mayBeBrief ? [lines, [brief]] : [lines]) {
      const size = {
        width: Math.max(...shown.map((line) => this.measure(line.text, line.font))),
        height: height * shown.length,
      };
      const box = this.claim(
        this.clearOfLinesFirst(sides.map((side) => boxBeside(point, side, gap, size))),
        shown[0].text,
        clearance,
      );
      if (!box) continue;
      for (const [row, line] of shown.entries()) {
        const spare = size.width - this.measure(line.text, line.font);
        // Lines that stand beside their vertex are aligned towards it.
        let shift = 0;
        if (box.x >= point.x) shift = -spare / 2;
        else if (box.x + box.width <= point.x) shift = spare / 2;
        this.write(line.text, box.x + box.width / 2 + shift, box.y + height * (row + 0.5), line.font, line.colour);
      }
      return;
    }
  }

  /** @param {Box[]} boxes */
  clearOfLinesFirst(boxes) {
    // A small network's names keep their places, whichever edges are marked.
    if (this.model.small) return boxes;
    return [...boxes.filter((box) => this.lines.isFree(box)), ...boxes];
  }

  /**
   * A name, shortened until it fits into `room` together with its `ending`.
   * @param {string} name
   * @param {string} ending
   * @param {string} font
   * @param {number} room
   * @returns {string}
   */
  fitted(name, ending, font, room) {
    let letters = Math.min(name.length, 48);
    while (letters > 5 && this.measure(shorten(name, letters) + ending, font) > room) letters -= 1;
    const text = shorten(name, letters) + ending;
    // A label that sticks out of the picture is not drawn at all, so the name goes without its ending.
    return ending && this.measure(text, font) > room ? this.fitted(name, "", font, room) : text;
  }

  /**
   * Stacks the pins opposite the name. Where the stack has no room, one pin stands for all.
   * @param {number} vertex
   */
  pins(vertex) {
    const { sheet } = this;
    const { role, pins = [], pinSeries } = this.model.vertexMark(vertex);
    if (!pins.length) return;
    const names = pins.map((pin) => shorten(pin, 18));
    const stack =
      pins.length > MAX_PINS ? [...names.slice(0, MAX_PINS - 1), `and ${pins.length - MAX_PINS + 1} more`] : names;
    const [clearest, ...others] = this.sidesOf(vertex);
    let sides = [...(clearest === ABOVE ? [BELOW, ABOVE] : [ABOVE, BELOW]), RIGHT, LEFT, ...CORNERS];
    // The pins of a series stand among reaches, which they must not hide.
    if (pinSeries?.length) sides = [clearest, ...others];
    const gaps = [5, 16].map((gap) => sheet.radius(vertex) + gap * sheet.textScale);
    const offsets = pins.map((pin) => this.motion.pinOffset(vertex, pin, sheet.points));
    for (const texts of pins.length > 1 ? [stack, [`${names[0]}, ${pins.length - 1} more`]] : [stack]) {
      /** @param {Size} size */
      const places = (size) =>
        gaps.flatMap((gap) => sides.map((side) => boxBeside(sheet.points[vertex], side, gap, size)));
      const series = texts === names ? pinSeries : undefined;
      if (this.tags(texts, role === "violated" || role === "good" ? role : "chosen", places, offsets, series)) return;
    }
  }

  /** @param {ArrowMark} arrow */
  arrowLabel(arrow) {
    if (!arrow.label) return;
    const curve = arrowCurve(this.sheet, arrow);
    if (!curve) return;
    const points = [8, 6, 10, 4, 12].map((index) => curve[index]);
    this.tags([arrow.label], arrow.role, (size) =>
      [CENTRE, ...SIDES].flatMap((side) => points.map((point) => boxBeside(point, side, 8, size))),
    );
  }

  /**
   * @param {MarkedEdge} marked
   * @param {boolean} needed Whether the label may stand beside an edge that has no room for it.
   */
  edgeLabel({ edge, mark }, needed) {
    const { model, sheet } = this;
    const { palette } = sheet;
    const { role = "plain" } = mark;
    const weighed = model.spec.weights && (model.small || !needed || role === "current");
    const text = mark.label ?? (weighed ? edge.label : "");
    if (!text || model.givesWay(edge)) return;
    const font = this.font(14, this.airy && needed ? 600 : 400);
    const size = { width: this.measure(text, font) + 3, height: 14 * sheet.textScale };
    const margin = mark.label ? 14 : 34;
    const fits = sheet.length(edge) > size.width + (model.small ? 0 : margin);
    if (!fits && !needed) return;
    const points = ALONG_EDGE.map((share) => sheet.along(edge, share));
    const centred = fits ? points.map((point) => boxBeside(point, CENTRE, 0, size)) : [];
    // On a bar, a label would hide the stretches that it speaks of.
    const on = isBar(mark) && fits ? [...this.besideBar({ edge, mark }, size), ...centred] : centred;
    const beside = needed ? [6, 16].flatMap((gap) => SIDES.map((side) => boxBeside(points[0], side, gap, size))) : [];
    const box = this.claim([...on, ...beside], text, needed ? 0 : 2);
    if (!box) return;
    if (palette.look(role).dashes && !isBar(mark)) {
      this.ctx.fillStyle = palette.surface.page;
      this.ctx.fillRect(box.x, box.y, box.width, box.height);
    }
    const quiet = role === "faded" ? palette.colour("plain") : palette.surface.muted;
    // Where a label may stand beside its edge, among names, its colour tells which it belongs to.
    const loud = this.airy && role !== "current" ? palette.colour(role) : palette.surface.text;
    const colour = isQuiet(mark) || !needed ? quiet : loud;
    this.write(text, box.x + box.width / 2, box.y + box.height / 2, font, colour, 5);
  }

  /**
   * The boxes that touch a bar, on either side of its middle.
   * @param {MarkedEdge} bar
   * @param {Size} size
   */
  besideBar({ edge, mark }, size) {
    const { sheet } = this;
    if (isQuiet(mark)) return [];
    const [from, to] = [sheet.points[edge.from], sheet.points[edge.to]];
    const length = sheet.length(edge) || 1;
    const normal = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
    const gap = 8 * sheet.unit + (Math.abs(normal.x) * size.width + Math.abs(normal.y) * size.height) / 2;
    const boxes = ALONG_EDGE.slice(0, 5).flatMap((share) => {
      const { x, y } = sheet.along(edge, share);
      return [gap, -gap].map((away) => boxBeside({ x: x + away * normal.x, y: y + away * normal.y }, CENTRE, 0, size));
    });
    // Where another edge runs there, the label could be taken for that edge's.
    return boxes.filter((box) => this.lines.isFree(box));
  }

  /**
   * Draws a stack of tags in the first of its places that is free, and tells whether there was one.
   * @param {string[]} texts
   * @param {Role} role
   * @param {(size: Size) => Box[]} places
   * @param {Point[]} [offsets] How far each tag still is from its place.
   * @param {number[]} [series] The series of each tag, which takes the place of the role's colour.
   */
  tags(texts, role, places, offsets = [], series = []) {
    const { textScale } = this.sheet;
    const [font, row] = [this.font(13, 600), 20 * textScale];
    const padding = series.length ? badgeWidth(this.sheet, 0) : 12 * textScale;
    const lengths = texts.map((text) => this.measure(text, font) + padding);
    const box = this.claim(places({ width: Math.max(...lengths) + 2, height: row * texts.length }), texts.join(", "));
    if (!box) return false;
    for (const [place, text] of texts.entries()) {
      const { x, y } = offsets[place] ?? { x: 0, y: 0 };
      const centre = { x: x + box.x + box.width / 2, y: y + box.y + row * (place + 0.5) };
      const pin = { series: series[place], text, size: this.fontSize(13), solid: true };
      if (series.length) drawBadge(this.pen, this.sheet, pin, centre);
      else this.tag(text, role, centre);
    }
    return true;
  }

  /**
   * @param {string} text
   * @param {Role} role
   * @param {Point} centre
   */
  tag(text, role, { x, y }) {
    const { ctx } = this;
    const { palette, textScale } = this.sheet;
    const [font, row] = [this.font(13, 600), 20 * textScale];
    const length = this.measure(text, font) + 12 * textScale;
    const solid = ["chosen", "good", "violated"].includes(role);
    const fillStyle = palette.tint(role, solid ? 1 : 0.2);
    Object.assign(ctx, { font, fillStyle, strokeStyle: palette.colour(role), lineWidth: 1.5 });
    ctx.beginPath();
    ctx.roundRect(x - length / 2, y - 0.45 * row, length, 0.9 * row, 0.3 * row);
    ctx.fill();
    if (!solid) ctx.stroke();
    ctx.fillStyle = solid ? palette.surface.page : palette.surface.text;
    ctx.fillText(text, x, y + 0.5);
  }

  /**
   * Small print in the bottom left corner.
   * @param {string} text
   */
  footnote(text) {
    const { height, palette, leastText } = this.sheet;
    const size = Math.max(11, leastText);
    const font = `${size}px ${FONT}`;
    const box = this.claim([{ x: 7, y: height - size - 4, width: this.measure(text, font), height: size + 2 }], text);
    if (box) this.write(text, box.x + box.width / 2, box.y + box.height / 2, font, palette.surface.muted);
  }

  /**
   * @param {Box[]} boxes
   * @param {string} text
   * @param {number} [clearance]
   */
  claim(boxes, text, clearance) {
    const box = this.space.claim(boxes, clearance);
    if (box) this.placed.push({ ...box, text });
    return box;
  }

  /**
   * Joins a label to what it is about. The line passes behind the other labels that have been placed.
   * @param {Box} label
   * @param {Point[]} line
   * @param {string} colour
   * @param {number} width
   */
  pointer(label, line, colour, width) {
    const { ctx, sheet } = this;
    const others = this.placed.filter(({ x, y }) => x !== label.x || y !== label.y);
    ctx.save();
    ctx.beginPath();
    ctx.rect(0, 0, sheet.width, sheet.height);
    for (const box of others) ctx.rect(box.x, box.y, box.width, box.height);
    ctx.clip("evenodd");
    this.pen.lines([line], colour, width);
    ctx.restore();
  }

  /** @param {number} size */
  font(size, weight = 400) {
    return `${weight} ${this.fontSize(size)}px ${FONT}`;
  }

  /** @param {number} size At full size. */
  fontSize(size) {
    return Math.max(this.sheet.leastText, Math.round(2 * size * this.sheet.textScale) / 2);
  }

  /**
   * @param {string} text
   * @param {string} font
   */
  measure(text, font) {
    // The page's font may arrive after the first drawing, and has other widths than its stand-in.
    const key = `${document.fonts.status} ${font} ${text}`;
    if (widths.size > 20_000) widths.clear();
    if (!widths.has(key)) widths.set(key, Object.assign(this.ctx, { font }).measureText(text).width);
    return lookUp(widths, key);
  }

  /**
   * Writes with a rim of the page's colour, which keeps the text clear of the lines behind it.
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {string} font
   * @param {string} colour
   */
  write(text, x, y, font, colour, rim = 3) {
    const { ctx } = this;
    const { page } = this.sheet.palette.surface;
    if (this.airy) {
      // Outlining letters is slow, so the many labels of a large network get a veil instead.
      const [width, height] = [this.measure(text, font) + 2, 13 * this.sheet.textScale];
      ctx.fillStyle = `${page}a8`;
      ctx.fillRect(x - width / 2, y - height / 2, width, height);
    }
    Object.assign(ctx, { font, fillStyle: colour, strokeStyle: page, lineWidth: rim });
    if (!this.airy) ctx.strokeText(text, x, y);
    ctx.fillText(text, x, y);
  }
}

/**
 * Vertices in a fixed order that ignores their numbers. Files often list neighbours together, and the labels would
 * all go to one corner.
 * @param {number[]} [vertices]
 */
function scattered(vertices = []) {
  return sorted(vertices, (a, b) => ((a * 0.618034) % 1) - ((b * 0.618034) % 1));
}

/** @param {Mark} mark */
function standsOut({ role = "plain", label }) {
  return role === "current" || (Boolean(label) && ["cut", "violated", "good"].includes(role));
}

/**
 * Sorts directions by how much the `taken` ones crowd them. A label at the side blocks a narrower angle.
 * @param {number[][]} directions
 * @param {number[][]} taken
 */
function clearestFirst(directions, taken) {
  const crowding = directions.map(([x, y], rank) => {
    /** @param {number[]} direction */
    const conflict = ([dx, dy]) => Math.max(0, x * dx + y * dy - (y ? 0.3 : 0.6)) ** 2 * (y ? 1 : 6);
    return taken.reduce((sum, direction) => sum + conflict(direction), 0.01 * rank);
  });
  return [...directions.keys()].sort((a, b) => crowding[a] - crowding[b]).map((index) => directions[index]);
}
