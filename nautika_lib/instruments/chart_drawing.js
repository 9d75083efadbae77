// The sheet of the chart table as SVG: Python's shapes, and the student's strokes.
import { addSvg } from "./common.js";
import { travel } from "./chart_geometry.js";
import { endOf, fixIn, lineOf } from "./chart_tools.js";

/** From the centre of the sheet to its edge, in the units of the drawing. */
export const HALF_SHEET = 225;
const PENCIL = "#333";
const TEXT_ANCHORS = { left: "start", center: "middle", right: "end" };

export function pointFrom([east, north]) {
  return { east, north };
}

export class SheetDrawing {
  constructor(parent, span, name) {
    this.span = span;
    this.scale = HALF_SHEET / span;
    this.svg = addSvg(parent, "svg", { viewBox: "-305 -235 562 494", role: "application", "aria-label": name });
    this.margin = addSvg(this.svg, "g");
    const size = 2 * HALF_SHEET;
    const box = { x: -HALF_SHEET, y: -HALF_SHEET, width: size, height: size };
    const inside = addSvg(this.svg, "svg", { ...box, viewBox: Object.values(box).join(" ") });
    this.background = addSvg(inside, "g");
    this.construction = addSvg(inside, "g", { class: "construction", opacity: 0.8 });
    this.strokes = addSvg(inside, "g", { class: "strokes" });
    this.pencil = addSvg(inside, "g", { class: "pencil" });
  }

  /** The point of the sheet that is nearest to a place in the drawing. */
  pointAt({ x, y }) {
    return this.onSheet({ east: x / this.scale, north: -y / this.scale });
  }

  onSheet({ east, north }) {
    const within = (miles) => Math.max(-this.span, Math.min(this.span, miles));
    return { east: within(east), north: within(north) };
  }

  place({ east, north }) {
    return { x: east * this.scale, y: -north * this.scale };
  }

  path(layer, points, { colour = PENCIL, width = 1, dashed = false, fill = "none" } = {}) {
    const places = points.map((point) => this.place(point));
    addSvg(layer, "polyline", {
      points: places.map(({ x, y }) => `${x},${y}`).join(" "),
      stroke: colour,
      "stroke-width": width,
      "stroke-dasharray": dashed ? "4 3" : "none",
      fill,
    });
  }

  circle(layer, centre, radius, colour = PENCIL, fill = "none") {
    const { x, y } = this.place(centre);
    addSvg(layer, "circle", { cx: x, cy: y, r: radius, stroke: colour, fill });
  }

  mark(layer, at, { colour = PENCIL, square = false } = {}) {
    const { x, y } = this.place(at);
    if (square) addSvg(layer, "rect", { x: x - 5, y: y - 5, width: 10, height: 10, stroke: colour, fill: "none" });
    else this.circle(layer, at, 6, colour);
    this.circle(layer, at, 1, colour, colour);
  }

  label(layer, { at, text, colour, size, align, boxed }) {
    const look = { fill: colour, "font-size": size, "text-anchor": TEXT_ANCHORS[align] };
    look["stroke-width"] = boxed ? 6 : 0;
    addSvg(layer, "text", { ...this.place(pointFrom(at)), ...look }, text);
  }

  showShapes(layer, shapes) {
    layer.replaceChildren();
    for (const shape of shapes) {
      if (shape.kind === "path") this.path(layer, shape.points.map(pointFrom), shape);
      if (shape.kind === "mark") this.mark(layer, pointFrom(shape.at), shape);
      if (shape.kind === "label") this.label(layer, shape);
    }
  }

  showStrokes(strokes) {
    this.strokes.replaceChildren();
    for (const stroke of strokes) this.stroke(stroke);
    const fix = fixIn(strokes);
    if (fix) this.fix(fix);
  }

  stroke(stroke) {
    const line = lineOf(stroke);
    if (line) {
      const ends = [-4, 4].map((spans) => travel(line.through, line.bearing, spans * this.span));
      this.path(this.strokes, ends, { width: stroke.kind === "line" ? 0.7 : 1.5 });
    }
    if (stroke.kind === "line") this.arrowhead(travel(stroke, stroke.bearing, this.span / 3), stroke.bearing);
    if (stroke.kind === "circle") this.circle(this.strokes, stroke, stroke.miles * this.scale);
    if (stroke.kind === "moved") this.path(this.strokes, [stroke, endOf(stroke)], { dashed: true });
    if (stroke.kind === "step") {
      this.path(this.strokes, [stroke, endOf(stroke)], { width: 2 });
      this.circle(this.strokes, endOf(stroke), 2.5, PENCIL, PENCIL);
    }
  }

  arrowhead(tip, bearing) {
    const barb = (turn) => travel(tip, bearing + turn, 10 / this.scale);
    this.path(this.strokes, [barb(155), tip, barb(205)]);
  }

  fix({ east, north }) {
    const toBorders = [{ east: -this.span, north }, { east, north }, { east, north: -this.span }];
    this.path(this.strokes, toBorders, { dashed: true });
    this.mark(this.strokes, { east, north });
  }

  /** The cross that the keys move. */
  showPencil(at) {
    this.pencil.replaceChildren();
    for (const bearing of [0, 90]) {
      const ends = [-9, 9].map((size) => travel(at, bearing, size / this.scale));
      this.path(this.pencil, ends, { colour: "#d55e00", width: 1.5 });
    }
  }
}
