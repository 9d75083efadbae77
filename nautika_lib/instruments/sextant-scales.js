// The scales, enlarged: a piece of the arc, and the drum with its vernier.
import { addSvg, onDrag, setAttributes } from "./common.js";

const PER_DEGREE = 34;
const PER_MINUTE = 22;
const SCALE_COLOUR = "#f1ecdc";
const MARK_COLOUR = "#d55e00";

/** Lines for `count` divisions, which are reused as the scale moves. */
function addDivisions(parent, count, line, number) {
  return Array.from({ length: count }, () => {
    const group = addSvg(parent, "g");
    return { group, line: addSvg(group, "line", { stroke: "#1a1a1a", ...line }), number: addSvg(group, "text", number) };
  });
}

export function addArcWindow(parent, sextant) {
  const { texts, geometry } = sextant;
  const drawing = addSvg(parent, "svg", { class: "arc", viewBox: "-145 -38 290 88", role: "img", "aria-label": texts.arc });
  addSvg(drawing, "text", { y: -28 }, texts.arc);
  addSvg(drawing, "rect", { x: -145, width: 290, height: 48, fill: SCALE_COLOUR, stroke: "#6b6b6b" });
  addSvg(drawing, "path", { d: "M0 0l6 -18h-12Z", fill: MARK_COLOUR });
  const divisions = addDivisions(drawing, 10, {}, { y: 35 });

  return function draw() {
    const reading = sextant.setting / 60;
    divisions.forEach(({ group, line, number }, place) => {
      const degree = Math.floor(reading) - 4 + place;
      const isOnTheArc = degree >= geometry.lowest && degree <= geometry.highest;
      const isNumbered = degree % 5 === 0;
      setAttributes(group, { transform: `translate(${(reading - degree) * PER_DEGREE})`, display: isOnTheArc ? "inline" : "none" });
      setAttributes(line, { y2: isNumbered ? 24 : 15 });
      number.textContent = isNumbered ? Math.abs(degree) : "";
    });
  };
}

export function addDrum(parent, sextant) {
  const { texts } = sextant;
  const drawing = addSvg(parent, "svg", { class: "drum", viewBox: "-125 -255 250 340", role: "img", "aria-label": texts.drum });
  addSvg(drawing, "rect", { x: -90, y: -230, width: 90, height: 312, rx: 6, fill: SCALE_COLOUR, stroke: "#6b6b6b" });
  addSvg(drawing, "rect", { y: -212, width: 62, height: 226, fill: "#e3e8ec", stroke: "#6b6b6b" });
  addSvg(drawing, "text", { x: -62, y: -244 }, texts.drum);
  addSvg(drawing, "text", { x: 62, y: -226 }, texts.vernier);
  for (let tenth = 0; tenth <= 10; tenth += 1) {
    const y = -0.9 * tenth * PER_MINUTE;
    const colour = tenth === 0 ? MARK_COLOUR : "#1a1a1a";
    addSvg(drawing, "line", { x2: 26, y1: y, y2: y, stroke: colour });
    addSvg(drawing, "text", { x: 42, y, fill: colour }, tenth);
  }
  const divisions = addDivisions(drawing, 13, {}, { x: -56 });

  let grip = null;
  onDrag(drawing, {
    start: (point) => {
      grip = { y: point.y, setting: sextant.setting };
    },
    move: (point) => sextant.setTo(grip.setting + (point.y - grip.y) / PER_MINUTE),
    end: () => sextant.save(),
  });

  return function draw() {
    divisions.forEach(({ group, line, number }, place) => {
      const minute = Math.floor(sextant.setting) - 2 + place;
      const isNumbered = minute % 5 === 0;
      setAttributes(group, { transform: `translate(0 ${(sextant.setting - minute) * PER_MINUTE})` });
      setAttributes(line, { x2: isNumbered ? -38 : -24 });
      number.textContent = isNumbered ? ((minute % 60) + 60) % 60 : "";
    });
  };
}
