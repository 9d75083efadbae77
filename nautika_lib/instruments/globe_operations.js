// How each step of a scene's construction is worked out, as in figures/scenes/operations.py. Angles are in degrees.

const DEGREE = Math.PI / 180;
const NEARLY_NOTHING = 1e-9;
const IN_NO_SPECIAL_DIRECTION = [0.36, 0.48, 0.8];
const CURVE_STEPS = 120;

const sin = (angle) => Math.sin(angle * DEGREE);
const cos = (angle) => Math.cos(angle * DEGREE);
const tan = (angle) => Math.tan(angle * DEGREE);
const arctan2 = (opposite, adjacent) => Math.atan2(opposite, adjacent) / DEGREE;
const cross = ([ax, ay, az], [bx, by, bz]) => [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];

export const dot = ([ax, ay, az], [bx, by, bz]) => ax * bx + ay * by + az * bz;
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
export const wrap = (angle) => ((angle % 360) + 360) % 360;
export const place = (lat, lon) => [cos(lat) * cos(lon), cos(lat) * sin(lon), sin(lat)];

export function rotate(point, axis, angle) {
  const alongTheAxis = dot(axis, point) * (1 - cos(angle));
  const sideways = cross(axis, point);
  return point.map((part, index) => part * cos(angle) + sideways[index] * sin(angle) + axis[index] * alongTheAxis);
}

function pole(start, end) {
  let normal = cross(start, end);
  if (Math.hypot(...normal) < NEARLY_NOTHING) normal = cross(start, IN_NO_SPECIAL_DIRECTION);
  const length = Math.hypot(...normal);
  return normal.map((part) => part / length);
}

function turn(corner, first, second) {
  const firstPole = pole(corner, first);
  const secondPole = pole(corner, second);
  return arctan2(dot(corner, cross(firstPole, secondPole)), dot(firstPole, secondPole));
}

function curveThrough(pointAt) {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => pointAt(step / CURVE_STEPS));
}

const latLon = ([x, y, z]) => [arctan2(z, Math.hypot(x, y)), arctan2(y, x)];
const onChart = (lat) => Math.asinh(tan(lat));

/** The departure for each degree of longitude, on a rhumb line between two latitudes. */
function shrink(lat1, lat2) {
  const dlatOnChart = onChart(lat2) - onChart(lat1);
  return Math.abs(dlatOnChart) < NEARLY_NOTHING ? cos(lat1) : ((lat2 - lat1) * DEGREE) / dlatOnChart;
}

function eastAndNorth(start, end) {
  const [lat1, lon1] = latLon(start);
  const [lat2, lon2] = latLon(end);
  const dlon = 180 - wrap(180 - (lon2 - lon1));
  return [dlon * shrink(lat1, lat2), lat2 - lat1];
}

function rhumbLine(start, end) {
  const [lat1, lon1] = latLon(start);
  const [east, north] = eastAndNorth(start, end);
  return curveThrough((fraction) => {
    const lat = lat1 + fraction * north;
    return place(lat, lon1 + (fraction * east) / shrink(lat1, lat));
  });
}

const OPERATIONS = {
  sum: (first, second) => first + second,
  product: (first, second) => first * second,
  sign: (amount) => (amount < 0 ? -1 : 1),
  wrap,
  tan,
  arccos: (ratio) => Math.acos(clamp(ratio, -1, 1)) / DEGREE,
  place,
  rotate,
  pole,
  arc: (start, end) => arctan2(Math.hypot(...cross(start, end)), dot(start, end)),
  turn,
  "rhumb course": (start, end) => wrap(arctan2(...eastAndNorth(start, end))),
  "rhumb arc": (start, end) => Math.hypot(...eastAndNorth(start, end)),
  "rhumb line": rhumbLine,
  sweep: (start, axis, angle) => curveThrough((fraction) => rotate(start, axis, fraction * angle)),
  chord: (start, end) => [start, end],
  centre: () => [0, 0, 0],
};

/** A function that gives the value of a step. Each is worked out once, and only if it is asked for. */
export function workOut(steps, settings, pointer = IN_NO_SPECIAL_DIRECTION) {
  const known = [];
  function fresh({ operation, inputs, constant }) {
    if (operation === "number") return constant;
    if (operation === "setting") return settings[constant];
    if (operation === "pointer") return pointer;
    return OPERATIONS[operation](...inputs.map(valueOf));
  }
  function valueOf(index) {
    known[index] ??= fresh(steps[index]);
    return known[index];
  }
  return valueOf;
}

export function shows(entry, layers, valueOf) {
  const switchedOn = entry.layer === null || layers.includes(entry.layer);
  return switchedOn && entry.when.every((index) => valueOf(index) > 0);
}
