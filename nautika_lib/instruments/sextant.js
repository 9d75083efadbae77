// The sextant: its state, its buttons and its keys. The setting is what the scales show, in minutes of arc.
import { addButton, addFrame, addHtml, oncePerFrame, onKeys, setAttributes } from "./common.js";
import { addArm } from "./sextant-arm.js";
import { addArcWindow, addDrum } from "./sextant-scales.js";
import { addTelescope, clamp } from "./sextant-telescope.js";

function sextantOf(model, redraw) {
  const geometry = model.get("geometry");
  return {
    geometry,
    texts: model.get("texts"),
    setting: model.get("setting_arcmin"),
    tilt: model.get("tilt"),
    shaded: false,
    magnified: false,
    get scene() {
      return model.get("scenes")[model.get("chosen")];
    },
    get angle() {
      return this.setting - model.get("index_error_arcmin");
    },
    setTo(arcmin) {
      this.setting = clamp(Math.round(10 * arcmin) / 10, 60 * geometry.lowest, 60 * geometry.highest);
      redraw();
    },
    swingTo(tilt) {
      if (this.scene.swings) this.tilt = clamp(tilt, -geometry.greatestTilt, geometry.greatestTilt);
      redraw();
    },
    choose(place) {
      model.set("chosen", place);
      this.tilt = this.scene.swings ? geometry.firstTilt : 0;
      this.save();
    },
    save() {
      const { setting, tilt } = this;
      model.set("setting_arcmin", setting);
      model.set("tilt", tilt);
      // What was said about the last reading is not true of the next.
      model.set("verdict", "");
      model.save_changes();
      redraw();
    },
  };
}

function addSextantKeys(panels, sextant) {
  const turn = (small, large) => (event) => {
    sextant.setTo(sextant.setting + (event.shiftKey ? large : small));
    sextant.save();
  };
  const swing = (small, large) => (event) => {
    sextant.swingTo(sextant.tilt + (event.shiftKey ? large : small));
    sextant.save();
  };
  onKeys(panels, {
    PageDown: turn(60, 600),
    PageUp: turn(-60, -600),
    ArrowDown: turn(0.1, 2),
    ArrowUp: turn(-0.1, -2),
    ArrowRight: swing(0.5, 2),
    ArrowLeft: swing(-0.5, -2),
  });
}

function addSwitch(parent, label, sextant, name, redraw) {
  const button = addButton(parent, label, () => {
    sextant[name] = !sextant[name];
    setAttributes(button, { "aria-pressed": sextant[name] });
    redraw();
  });
  setAttributes(button, { "aria-pressed": sextant[name] });
}

function addReadingBox(parent, model, sextant) {
  const label = addHtml(parent, "label", {}, sextant.texts.reading);
  const box = addHtml(label, "input", { type: "text", autocomplete: "off", maxlength: 40 });
  const enter = () => model.send({ typed: box.value, chosen: model.get("chosen"), setting: sextant.setting, tilt: sextant.tilt });
  onKeys(box, { Enter: enter });
  addButton(parent, sextant.texts.enter, enter);
  model.on("change:chosen", () => {
    box.value = "";
  });
}

function render({ model, el }) {
  const frame = addFrame(el, "sextant");
  const redraw = oncePerFrame(draw);
  const sextant = sextantOf(model, redraw);
  const { texts } = sextant;

  const choices = addHtml(frame, "div");
  const task = addHtml(frame, "div", { class: "task" });
  const panels = addHtml(frame, "div", { class: "panels", role: "application", "aria-label": texts.help });
  const drawTelescope = addTelescope(panels, sextant);
  const middle = addHtml(panels, "div", { class: "middle" });
  const drawings = [drawTelescope, addArm(middle, sextant), addArcWindow(middle, sextant), addDrum(panels, sextant)];
  addSextantKeys(panels, sextant);

  const controls = addHtml(frame, "div", { class: "controls" });
  addSwitch(controls, texts.shades, sextant, "shaded", redraw);
  addSwitch(controls, texts.magnify, sextant, "magnified", redraw);
  addButton(controls, texts.zero, () => {
    sextant.setTo(0);
    sextant.save();
  });
  addReadingBox(controls, model, sextant);
  const verdict = addHtml(frame, "div", { class: "verdict", role: "status" });
  addHtml(frame, "div", { class: "help" }, texts.help);

  function listChoices() {
    choices.replaceChildren();
    model.get("scenes").forEach((scene, place) => addButton(choices, scene.name, () => sextant.choose(place)));
    redraw();
  }

  function draw() {
    [...choices.children].forEach((button, place) => setAttributes(button, { "aria-pressed": place === model.get("chosen") }));
    task.textContent = sextant.scene.task;
    drawings.forEach((drawPart) => drawPart());
  }

  function showVerdict() {
    verdict.textContent = model.get("verdict");
  }

  model.on("change:scenes", listChoices);
  model.on("change:chosen change:index_error_arcmin", redraw);
  model.on("change:verdict", showVerdict);
  model.on("change:setting_arcmin", () => sextant.setTo(model.get("setting_arcmin")));
  model.on("change:tilt", () => {
    sextant.tilt = model.get("tilt");
    redraw();
  });
  listChoices();
  showVerdict();
}

export default { render };
