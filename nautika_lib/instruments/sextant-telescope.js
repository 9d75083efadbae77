// The view through the telescope. Heights are in minutes of arc above the sea horizon.
import { addSvg, onDrag, setAttributes } from "./common.js";

const VIEW_RADIUS = 165;
const SWING_WIDTH = 110;
const MAGNIFICATION = 3;
const POINT_RADIUS = { star: 2.2, planet: 3.2 };
const DRAG_BEFORE_CHOOSING = 4;
const RADIANS = Math.PI / 180;

export function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}

/** The cosine rule, as in `image_altitude`. */
function imageHeight(altitude, angleArcmin, tilt) {
  const body = altitude * RADIANS;
  const angle = (angleArcmin / 60) * RADIANS;
  const sine = Math.sin(body) * Math.cos(angle) - Math.cos(body) * Math.sin(angle) * Math.cos(tilt * RADIANS);
  return (60 * Math.asin(clamp(sine, -1, 1))) / RADIANS;
}

/** Where the body itself and its image are, and the height at which the observer holds the middle of the view. */
function heightsIn(scene, angle, tilt, field) {
  if (scene.kind === "horizon") return { direct: 0, image: -angle, middle: 0 };
  const direct = 60 * scene.altitude;
  if (scene.kind === "two-suns") return { direct, image: direct - angle, middle: direct - clamp(angle / 2, -field, field) };
  const upright = imageHeight(scene.altitude, angle, 0);
  const reach = 0.4 * field + scene.semidiameter;
  const middle = upright - clamp(upright, -reach, reach);
  return { direct, image: imageHeight(scene.altitude, angle, tilt), middle };
}

export function addTelescope(parent, sextant) {
  const { texts, geometry } = sextant;
  const drawing = addSvg(parent, "svg", { class: "telescope", viewBox: "-170 -170 340 340", role: "img", "aria-label": texts.telescope });
  const everything = { x: -170, y: -170, width: 340, height: 340 };
  const sky = addSvg(drawing, "rect", everything);
  const directSea = addSvg(drawing, "rect", everything);
  const mirroredSea = addSvg(drawing, "rect", { ...everything, x: 0 });
  addSvg(drawing, "path", { d: "M0 -170V170", stroke: "#fff", opacity: 0.2 });
  const path = addSvg(drawing, "polyline", { fill: "none", stroke: "#d55e00", "stroke-width": 1.5, "stroke-dasharray": "4 4" });
  const direct = addSvg(drawing, "circle");
  const image = addSvg(drawing, "circle", { class: "image", opacity: 0.9 });
  const cover = addSvg(drawing, "g");
  addSvg(cover, "rect", { ...everything, fill: "#333" });
  addSvg(cover, "text", { fill: "#fff" }, texts.noShades);
  // A thick white ring hides the corners. A clip path would need an id, which two sextants on a page would share.
  addSvg(drawing, "circle", { r: VIEW_RADIUS + 50, fill: "none", stroke: "#fff", "stroke-width": 100 });
  addSvg(drawing, "circle", { r: VIEW_RADIUS, fill: "none", stroke: "#1a1a1a", "stroke-width": 5 });

  const field = () => (sextant.magnified ? geometry.field / MAGNIFICATION : geometry.field);
  const perDegreeOfTilt = SWING_WIDTH / geometry.greatestTilt;
  let grip = null;

  onDrag(drawing, {
    start: (point) => {
      grip = { point, setting: sextant.setting, tilt: sextant.tilt, motion: null };
    },
    move: (point) => {
      const across = point.x - grip.point.x;
      const down = point.y - grip.point.y;
      if (!grip.motion && Math.hypot(across, down) < DRAG_BEFORE_CHOOSING) return;
      // One drag does one thing, so that a swing does not disturb the drum.
      grip.motion ??= Math.abs(across) > Math.abs(down) ? "swing" : "drum";
      if (grip.motion === "swing") sextant.swingTo(grip.tilt + across / perDegreeOfTilt);
      else sextant.setTo(grip.setting + (down * field()) / VIEW_RADIUS);
    },
    end: () => {
      grip = null;
      sextant.save();
    },
  });

  function swingPath(yOf) {
    const points = [];
    for (let tilt = -geometry.greatestTilt; tilt <= geometry.greatestTilt; tilt += 1) {
      const height = imageHeight(sextant.scene.altitude, sextant.angle, tilt);
      points.push(`${tilt * perDegreeOfTilt},${yOf(height + sextant.scene.limbAboveCentre)}`);
    }
    return points.join(" ");
  }

  return function draw() {
    const { scene } = sextant;
    const heights = heightsIn(scene, sextant.angle, sextant.tilt, field());
    const scale = VIEW_RADIUS / field();
    const yOf = (height) => clamp((heights.middle - height) * scale, -1000, 1000);
    const seaTop = (height) => clamp(yOf(height), -170, 170);
    const isHorizon = scene.kind === "horizon";
    const radius = POINT_RADIUS[scene.kind] ?? scene.semidiameter * scale;
    const directColour = scene.needsShades ? geometry.directSun : scene.colours.body;
    const across = sextant.tilt * perDegreeOfTilt;
    const isSwinging = scene.swings && grip?.motion === "swing";

    setAttributes(sky, { fill: scene.colours.sky });
    setAttributes(directSea, { fill: scene.colours.sea, y: seaTop(0), width: isHorizon ? 170 : 340 });
    setAttributes(mirroredSea, { fill: scene.colours.sea, y: isHorizon ? seaTop(heights.image) : 170 });
    setAttributes(direct, { fill: directColour, r: radius, cx: across, cy: yOf(heights.direct) });
    setAttributes(image, { fill: scene.colours.body, r: radius, cx: across, cy: yOf(heights.image) });
    setAttributes(path, { points: isSwinging ? swingPath(yOf) : "" });
    setAttributes(cover, { display: scene.needsShades && !sextant.shaded ? "inline" : "none" });
  };
}
