// What each tool makes of a drag. `table` has the strokes so far, the printed marks, and the pencil's reach in miles.
import { bearingBetween, footOn, milesAlong, milesBetween, milesOff, nearest, travel } from "./chart_geometry.js";

/** The numbers of each kind of stroke that can be typed. */
export const TYPED = {
  line: ["bearing"],
  step: ["bearing", "miles"],
  perpendicular: [],
  circle: ["miles"],
  moved: ["bearing", "miles"],
  fix: [],
};

export function startOf(stroke) {
  return { east: stroke.east, north: stroke.north };
}

export function endOf(stroke) {
  return travel(stroke, stroke.bearing, stroke.miles);
}

/** The endless line that a stroke rules, if it rules one. */
export function lineOf(stroke) {
  if (stroke.kind === "moved") return { through: endOf(stroke), bearing: stroke.lineBearing };
  if (stroke.kind === "line" || stroke.kind === "perpendicular") {
    return { through: startOf(stroke), bearing: stroke.bearing };
  }
  return undefined;
}

export function fixIn(strokes) {
  return strokes.findLast((stroke) => stroke.kind === "fix");
}

function stepsOn(table) {
  return table.strokes.filter((stroke) => stroke.kind === "step");
}

function linesOn(table) {
  return table.strokes.map(lineOf).filter(Boolean);
}

/** The points that the pencil jumps to. */
export function pointsOn(table) {
  const points = [...table.marks, ...stepsOn(table).map(endOf)];
  const fix = fixIn(table.strokes);
  if (fix) points.push(startOf(fix));
  return points;
}

function snapped(table, point) {
  return nearest(pointsOn(table), (each) => milesBetween(each, point), table.reach) ?? point;
}

function lineNear(lines, point, reach) {
  return nearest(lines, (line) => milesOff(line, point), reach);
}

function measured(from, to) {
  const halfDegrees = Math.round(2 * bearingBetween(from, to));
  const tenths = Math.round(10 * milesBetween(from, to));
  return { ...from, bearing: (halfDegrees / 2) % 360, miles: tenths / 10 };
}

function ruleLine(table, pressed, pointer) {
  const from = snapped(table, pressed);
  return { ...from, bearing: measured(from, pointer).bearing };
}

function stepOff(table, pressed, pointer) {
  // Short steps end close to their start, and the next step must still begin at the printed mark.
  const mark = nearest(table.marks, (each) => milesBetween(each, pressed), table.reach / 2);
  const from = mark ?? snapped(table, pressed);
  const throughStart = linesOn(table).filter((line) => milesOff(line, from) < table.reach / 20);
  const guide = throughStart.findLast((line) => milesOff(line, pointer) < table.reach);
  if (!guide) return measured(from, pointer);
  const along = milesAlong({ through: from, bearing: guide.bearing }, pointer);
  const bearing = along < 0 ? (guide.bearing + 180) % 360 : guide.bearing;
  return { ...from, bearing, miles: Math.round(10 * Math.abs(along)) / 10 };
}

function rulePerpendicular(table, pressed, pointer) {
  const step = stepsOn(table).findLast((each) => milesBetween(endOf(each), pointer) < table.reach);
  if (step) return { ...endOf(step), bearing: (step.bearing + 90) % 360 };
  const line = lineNear(linesOn(table), snapped(table, pressed), table.reach);
  if (!line) return undefined;
  return { ...footOn(line, snapped(table, pointer)), bearing: (line.bearing + 90) % 360 };
}

function drawCircle(table, pressed, pointer) {
  const centre = snapped(table, pressed);
  return { ...centre, miles: measured(centre, pointer).miles };
}

function moveLine(table, pressed, pointer) {
  const line = lineNear(linesOn(table), pressed, table.reach);
  if (!line) return undefined;
  return { ...measured(footOn(line, pressed), pointer), lineBearing: line.bearing };
}

function markFix(table, pressed, pointer) {
  return pointer;
}

const TOOLS = {
  line: ruleLine,
  step: stepOff,
  perpendicular: rulePerpendicular,
  circle: drawCircle,
  moved: moveLine,
  fix: markFix,
};

/** Undefined if the tool needs a line and finds none. */
export function strokeFor(kind, table, pressed, pointer) {
  const stroke = TOOLS[kind](table, pressed, pointer);
  return stroke && { kind, ...stroke };
}
