// The chart table: it joins the pointer, the keys and the panel to the strokes that Python keeps.
import { addFrame, onDrag, oncePerFrame, onKeys } from "./common.js";
import { travel } from "./chart_geometry.js";
import { pointsOn, strokeFor } from "./chart_tools.js";
import { pointFrom, SheetDrawing } from "./chart_drawing.js";
import { SidePanel } from "./chart_panel.js";

/** How near the pencil must come to a point or a line, in the units of the drawing. */
const REACH = 12;

class ChartTable {
  constructor(model, parent) {
    this.model = model;
    this.earlier = [];
    this.pencil = { east: 0, north: 0 };
    this.jumps = 0;

    const scene = model.get("scene");
    const words = model.get("words");
    const frame = addFrame(parent, "chart-table");
    this.marks = scene.background.filter((shape) => shape.kind === "mark").map((mark) => pointFrom(mark.at));
    this.sheet = new SheetDrawing(frame, scene.span, words.sheet);
    this.sheet.showShapes(this.sheet.margin, scene.margin);
    this.sheet.showShapes(this.sheet.background, scene.background);
    this.panel = new SidePanel(frame, words, scene.notes, {
      choose: (kind) => this.choose(kind),
      type: (name, number) => this.type(name, number),
      undo: () => this.undo(),
      clear: () => this.keep([]),
      check: () => this.send("revealed", !model.get("revealed")),
    });

    this.redraw = oncePerFrame(() => this.draw());
    model.on("change:strokes", () => this.draw());
    for (const name of ["revealed", "construction", "verdict"]) model.on(`change:${name}`, () => this.showAnswer());
    this.followPointer();
    this.followKeys();
    this.choose("line");
    this.showAnswer();
  }

  get strokes() {
    return this.model.get("strokes");
  }

  get reach() {
    return REACH / this.sheet.scale;
  }

  followPointer() {
    onDrag(this.sheet.svg, {
      start: (place) => this.press(this.sheet.pointAt(place)),
      move: (place) => this.moveTo(this.sheet.pointAt(place)),
      end: (place, event) => (event.type === "pointercancel" ? this.abandon() : this.lift()),
    });
  }

  followKeys() {
    const nudge = (bearing) => (event) => {
      const miles = (event.shiftKey ? 15 : 1) / this.sheet.scale;
      this.moveTo(this.sheet.onSheet(travel(this.pencil, bearing, miles)));
    };
    onKeys(this.sheet.svg, {
      ArrowUp: nudge(0),
      ArrowRight: nudge(90),
      ArrowDown: nudge(180),
      ArrowLeft: nudge(270),
      Enter: () => (this.pressed ? this.lift() : this.press(this.pencil)),
      Escape: () => this.abandon(),
      n: () => this.jump(),
      N: () => this.jump(),
    });
  }

  choose(kind) {
    this.tool = kind;
    this.panel.showTool(kind);
    this.abandon();
  }

  press(point) {
    this.pressed = point;
    this.panel.showTool(this.tool);
    this.moveTo(point);
  }

  moveTo(point) {
    this.pencil = point;
    if (this.pressed) this.unfinished = strokeFor(this.tool, this, this.pressed, point);
    this.redraw();
  }

  jump() {
    const points = pointsOn(this).reverse();
    if (!points.length) return;
    this.moveTo(points[this.jumps % points.length]);
    this.jumps += 1;
  }

  lift() {
    if (!this.pressed) return;
    const stroke = this.unfinished;
    this.abandon();
    if (stroke) this.keep([...this.strokes, stroke]);
    else this.panel.say(this.panel.words.no_line);
  }

  abandon() {
    this.pressed = undefined;
    this.unfinished = undefined;
    this.draw();
  }

  /** Corrects the last stroke. One undo still removes that stroke. */
  type(name, number) {
    const corrected = { ...this.strokes.at(-1), [name]: number };
    this.panel.showTool(this.tool);
    this.send("strokes", [...this.strokes.slice(0, -1), corrected]);
  }

  keep(strokes) {
    this.earlier.push(this.strokes);
    this.jumps = 0;
    this.send("strokes", strokes);
  }

  undo() {
    this.send("strokes", this.earlier.pop() ?? this.strokes.slice(0, -1));
    this.draw();
  }

  send(name, value) {
    this.model.set(name, value);
    this.model.save_changes();
  }

  draw() {
    const shown = this.unfinished ? [...this.strokes, this.unfinished] : this.strokes;
    this.sheet.showStrokes(shown);
    this.sheet.showPencil(this.pencil);
    this.panel.showNumbers(shown.at(-1));
    this.panel.undo.disabled = !this.earlier.length && !this.strokes.length;
  }

  showAnswer() {
    this.sheet.showShapes(this.sheet.construction, this.model.get("construction"));
    this.panel.check.setAttribute("aria-pressed", this.model.get("revealed"));
    this.panel.verdict.textContent = this.model.get("verdict");
  }
}

export default {
  render({ model, el }) {
    new ChartTable(model, el);
  },
};
