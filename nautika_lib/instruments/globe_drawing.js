// The sphere on the screen, seen from far away, with what lies at the back drawn dashed.

import { addSvg, setAttributes } from "./common.js";
import { dot, place, rotate, shows } from "./globe_operations.js";

export const RADIUS = 190;
const VIEW_BOX = "-260 -222 520 444";
const LABEL_GAP = 15;
const POINTS_TO_PIXELS = 1.25;

export class Camera {
  constructor([lat, lon], roll) {
    this.near = place(lat, lon);
    this.right = rotate(place(0, lon + 90), this.near, roll);
    this.up = rotate(place(lat + 90, lon), this.near, roll);
  }

  project(point) {
    const facing = dot(point, this.near) >= -1e-9;
    return { x: RADIUS * dot(point, this.right), y: -RADIUS * dot(point, this.up), facing };
  }

  /** The point of the near or the far side that is drawn here. Outside the sphere, it is the nearest on the edge. */
  pointAt({ x, y }, facing) {
    const scale = Math.max(RADIUS, Math.hypot(x, y));
    const right = x / scale;
    const up = -y / scale;
    const depth = Math.sqrt(Math.max(0, 1 - right ** 2 - up ** 2));
    const near = facing ? depth : -depth;
    return [0, 1, 2].map((axis) => right * this.right[axis] + up * this.up[axis] + near * this.near[axis]);
  }
}

/** A path through the points that are `wanted`. Each run starts one point early, so that front and back join. */
function pathThrough(points, wanted = () => true) {
  const written = ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;
  let path = "";
  let penDown = false;
  points.forEach((point, index) => {
    if (wanted(point)) {
      if (!penDown) path += `M${written(points[Math.max(index - 1, 0)])}`;
      path += `L${written(point)}`;
    }
    penDown = wanted(point);
  });
  return path;
}

function anchorToward(across) {
  if (across > 0.5) return "start";
  return across < -0.5 ? "end" : "middle";
}

// Each of these adds a mark to its group. It returns a function that moves the mark, given where each step is drawn.
const MARKS = {
  fill(group, mark) {
    const path = addSvg(group, "path", { fill: mark.colour, "fill-opacity": 0.16 });
    return ({ curve }) => path.setAttribute("d", pathThrough(mark.edges.flatMap(curve)));
  },
  chord(group, mark) {
    const path = addSvg(group, "path", { stroke: mark.colour });
    return ({ curve }) => path.setAttribute("d", pathThrough(curve(mark.points)));
  },
  curve(group, mark) {
    const width = POINTS_TO_PIXELS * mark.width;
    setAttributes(group, { stroke: mark.colour, fill: "none" });
    const back = addSvg(group, "path", { "stroke-width": 0.6 * width, "stroke-dasharray": 5, "stroke-opacity": 0.6 });
    const front = addSvg(group, "path", { "stroke-width": width });
    return ({ curve }) => {
      const points = curve(mark.points);
      front.setAttribute("d", pathThrough(points, (point) => point.facing));
      if (mark.behind) back.setAttribute("d", pathThrough(points, (point) => !point.facing));
    };
  },
  dot(group, mark) {
    const circle = addSvg(group, "circle", { r: 4, stroke: mark.colour, "stroke-width": 1.5 });
    return ({ point }) => {
      const { x, y, facing } = point(mark.at);
      setAttributes(circle, { cx: x, cy: y, fill: facing ? mark.colour : "#fff" });
    };
  },
  handle(group, mark) {
    const ring = { class: "handle", r: 11, stroke: mark.colour, fill: mark.colour, "fill-opacity": 0.15 };
    const circle = addSvg(group, "circle", ring);
    return ({ point }) => {
      const { x, y } = point(mark.at);
      setAttributes(circle, { cx: x, cy: y });
    };
  },
  label(group, mark) {
    const text = addSvg(group, "text", { fill: mark.colour }, mark.text);
    return ({ point }) => {
      const at = point(mark.at);
      const away = point(mark.away);
      const apart = Math.hypot(at.x - away.x, at.y - away.y) || 1;
      const across = (at.x - away.x) / apart;
      const down = (at.y - away.y) / apart;
      setAttributes(text, { x: at.x + LABEL_GAP * across, y: at.y + LABEL_GAP * down });
      text.setAttribute("text-anchor", anchorToward(across));
    };
  },
};

export function addSphere(parent, construction) {
  const drawing = addSvg(parent, "svg", { viewBox: VIEW_BOX, role: "img", "aria-label": construction.description });
  addSvg(drawing, "circle", { r: RADIUS, fill: "#fff", stroke: "#6b6b6b" });
  const handles = construction.handles.map((handle) => ({ ...handle, kind: "handle" }));
  const marks = [...construction.marks, ...handles];
  const drawn = [];
  for (const [kind, add] of Object.entries(MARKS)) {
    for (const mark of marks.filter((each) => each.kind === kind)) {
      const group = addSvg(drawing, "g");
      drawn.push({ mark, group, move: add(group, mark) });
    }
  }

  function redraw(camera, layers, valueOf) {
    const point = (step) => camera.project(valueOf(step));
    const curve = (step) => valueOf(step).map((each) => camera.project(each));
    for (const { mark, group, move } of drawn) {
      const shown = shows(mark, layers, valueOf);
      group.style.display = shown ? "" : "none";
      if (shown) move({ point, curve });
    }
  }
  return { drawing, redraw };
}
