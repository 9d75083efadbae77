// A plan of the sky. Each body is a button, and a chosen one is joined to the zenith to show its azimuth.
import { addFrame, addHtml, addSvg, onKeys, pointIn } from "./common.js";
import { milesBetween, nearest } from "./chart_geometry.js";
import { SheetDrawing } from "./chart_drawing.js";

const ZENITH = { east: 0, north: 0 };
const CHOSEN = "#00876c";
const REACH_DEGREES = 10;

function renderSky({ model, el }) {
  const frame = addFrame(el, "sky");
  addHtml(frame, "div", {}, model.get("words").help);
  const sheet = new SheetDrawing(frame, model.get("scene").span, model.get("words").sky);
  sheet.svg.setAttribute("viewBox", "-228 -228 456 456");
  const buttons = addSvg(sheet.svg, "g");

  function toggle(index) {
    const chosen = model.get("chosen");
    model.set("chosen", chosen.includes(index) ? chosen.filter((each) => each !== index) : [...chosen, index]);
    model.save_changes();
  }

  function showChosen() {
    sheet.strokes.replaceChildren();
    model.get("scene").bodies.forEach((body, index) => {
      const isChosen = model.get("chosen").includes(index);
      buttons.children[index]?.setAttribute("aria-pressed", isChosen);
      if (!isChosen) return;
      sheet.path(sheet.strokes, [ZENITH, body], { colour: CHOSEN, width: 2 });
      sheet.circle(sheet.strokes, body, body.radius + 4, CHOSEN);
    });
  }

  function showSky() {
    const scene = model.get("scene");
    sheet.showShapes(sheet.background, scene.shapes);
    buttons.replaceChildren();
    scene.bodies.forEach((body, index) => {
      const { x, y } = sheet.place(body);
      const dot = addSvg(buttons, "circle", { cx: x, cy: y, r: body.radius, role: "button", "aria-label": body.name });
      addSvg(dot, "title", {}, body.name);
      onKeys(dot, { Enter: () => toggle(index), " ": () => toggle(index) });
    });
    showChosen();
  }

  // A faint star is too small for a finger, so a press near a body is enough.
  sheet.svg.addEventListener("click", (event) => {
    const pressed = sheet.pointAt(pointIn(sheet.svg, event));
    const bodies = model.get("scene").bodies;
    const body = nearest(bodies, (each) => milesBetween(each, pressed), REACH_DEGREES);
    if (body) toggle(bodies.indexOf(body));
  });
  model.on("change:scene", showSky);
  model.on("change:chosen", showChosen);
  showSky();
}

export default { render: renderSky };
