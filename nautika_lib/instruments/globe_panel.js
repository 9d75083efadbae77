// The sliders, readings and notes beside the globe.

import { addHtml } from "./common.js";
import { shows } from "./globe_operations.js";

export const SETTING_STEP = 0.5;

/** As `Form.write` in figures/scenes/scene.py. */
function written(value, form) {
  const scale = 10 ** form.decimals;
  let size = Math.round(Math.abs(value) * scale) / scale;
  if (size === form.period) size = 0;
  const [whole, ...fraction] = size.toFixed(form.decimals).split(".");
  const text = [whole.padStart(form.figures, "0"), ...fraction].join(".") + form.suffix;
  if (size === 0) return text;
  if (form.names) {
    const [plusName, minusName] = form.names;
    return `${text} ${value < 0 ? minusName : plusName}`;
  }
  return (value < 0 ? "−" : form.plus) + text;
}

function addSlider(panel, slider, { change, save }) {
  const row = addHtml(panel, "label", { class: "row" });
  addHtml(row, "span", {}, slider.label);
  const limits = { min: slider.low, max: slider.high, step: SETTING_STEP };
  const input = addHtml(row, "input", { type: "range", name: slider.name, ...limits });
  const value = addHtml(row, "b");
  input.addEventListener("input", () => change(slider.name, input.valueAsNumber));
  input.addEventListener("change", save);
  return (settings) => {
    input.value = settings[slider.name];
    value.textContent = written(settings[slider.name], slider.form);
  };
}

function addReading(panel, reading) {
  const row = addHtml(panel, "div", { class: "row reading" });
  row.style.color = reading.colour;
  addHtml(row, "span", {}, reading.label);
  const value = addHtml(row, "b");
  return (layers, valueOf) => {
    row.style.display = shows(reading, layers, valueOf) ? "" : "none";
    value.textContent = written(valueOf(reading.value), reading.form);
  };
}

/** Returns the function that brings the panel up to date. */
export function addPanel(parent, construction, actions) {
  const panel = addHtml(parent, "div", { class: "panel" });
  const sliders = construction.sliders.map((slider) => addSlider(panel, slider, actions));
  const readings = construction.readings.map((reading) => addReading(panel, reading));
  const notes = addHtml(panel, "p", { class: "notes", role: "status" });
  return ({ settings, layers }, valueOf) => {
    sliders.forEach((update) => update(settings));
    readings.forEach((update) => update(layers, valueOf));
    const shown = construction.notes.filter((note) => shows(note, layers, valueOf));
    const text = shown.map((note) => note.text).join(" ");
    // A screen reader speaks each change of a status.
    if (notes.textContent !== text) notes.textContent = text;
  };
}
