// The sextant from the side, with the arm to drag. Directions are in degrees, clockwise from straight down.
import { addSvg, onDrag, setAttributes } from "./common.js";

const ARC_RADIUS = 165;
const ARM_AT_ZERO = -30;
const TOWARD_HORIZON_MIRROR = 60;
const MIRRORS_APART = 96;

function toward(direction, length) {
  const radians = (direction * Math.PI) / 180;
  return { x: -length * Math.sin(radians), y: length * Math.cos(radians) };
}

/** The arm turns through half of the angle that it measures. */
function armDirection(degrees) {
  return ARM_AT_ZERO + degrees / 2;
}

function addFrameOfSextant(drawing, { lowest, highest }) {
  const first = toward(armDirection(lowest - 5), ARC_RADIUS);
  const last = toward(armDirection(highest + 10), ARC_RADIUS);
  const arc = `M${first.x} ${first.y}A${ARC_RADIUS} ${ARC_RADIUS} 0 0 1 ${last.x} ${last.y}`;
  addSvg(drawing, "path", { d: `${arc}L0 0Z`, fill: "none", stroke: "#b5b5b5", "stroke-width": 6, "stroke-linejoin": "round" });
  addSvg(drawing, "path", { d: arc, fill: "none", stroke: "#d9cfa8", "stroke-width": 16 });
  for (let degrees = 0; degrees <= highest; degrees += 10) {
    const turn = `rotate(${armDirection(degrees)})`;
    addSvg(drawing, "path", { d: `M0 ${ARC_RADIUS - 8}v10`, stroke: "#1a1a1a", transform: turn });
    if (degrees % 30 === 0) addSvg(drawing, "text", toward(armDirection(degrees), ARC_RADIUS + 24), `${degrees}°`);
  }
}

export function addArm(parent, sextant) {
  const drawing = addSvg(parent, "svg", { class: "arm", viewBox: "-145 -48 290 250", role: "img", "aria-label": sextant.texts.arm });
  addFrameOfSextant(drawing, sextant.geometry);
  const mirror = toward(TOWARD_HORIZON_MIRROR, MIRRORS_APART);
  const glass = { d: "M0 -15V15", stroke: "#1a1a1a", "stroke-width": 4 };
  addSvg(drawing, "path", { d: `M-145 ${mirror.y}H${mirror.x}`, stroke: "#56b4e9", "stroke-width": 2 });
  addSvg(drawing, "path", { ...glass, transform: `translate(${mirror.x} ${mirror.y}) rotate(-15)` });
  const arm = addSvg(drawing, "g");
  addSvg(arm, "path", { d: `M0 0V${ARC_RADIUS}`, stroke: "#0072b2", "stroke-width": 10, "stroke-linecap": "round" });
  addSvg(arm, "circle", { class: "handle", cy: ARC_RADIUS, r: 13, fill: "#0072b2" });
  addSvg(arm, "path", { ...glass, transform: "rotate(15)" });
  const ray = addSvg(drawing, "path", { fill: "none", stroke: "#d55e00", "stroke-width": 2 });
  addSvg(drawing, "rect", { x: 55, y: mirror.y - 9, width: 70, height: 18, rx: 3, fill: "#444" });

  const degreesAt = (point) => 2 * ((Math.atan2(-point.x, Math.max(point.y, 1)) * 180) / Math.PI - ARM_AT_ZERO);
  let grip = null;
  onDrag(drawing, {
    start: (point) => {
      grip = { degrees: degreesAt(point), setting: sextant.setting };
    },
    // The drum's screw drops into teeth that are one degree apart, so the minutes stay as they are.
    move: (point) => sextant.setTo(grip.setting + 60 * Math.round(degreesAt(point) - grip.degrees)),
    end: () => sextant.save(),
  });

  return function draw() {
    const degrees = sextant.setting / 60;
    const source = toward(90 + degrees, 150);
    setAttributes(arm, { transform: `rotate(${armDirection(degrees)})` });
    setAttributes(ray, { d: `M${source.x} ${source.y}L0 0L${mirror.x} ${mirror.y}H55` });
  };
}
