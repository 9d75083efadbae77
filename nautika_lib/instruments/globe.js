// The globe: what the pointer, the keys and the buttons do to it.

import { addButton, addFrame, addHtml, oncePerFrame, onDrag, onKeys } from "./common.js";
import { addSphere, Camera, RADIUS } from "./globe_drawing.js";
import { clamp, workOut, wrap } from "./globe_operations.js";
import { addPanel, SETTING_STEP } from "./globe_panel.js";

const SHARED_WITH_PYTHON = ["settings", "layers", "view"];
const REACH = 24;
const DEGREES_FOR_A_KEY = 10;
const DEGREES_A_SECOND = 30;

class Globe {
  constructor(model, el) {
    this.model = model;
    this.construction = model.get("construction");
    this.state = {};
    this.moving = false;
    this.draw = oncePerFrame(() => this.redraw());

    const frame = addFrame(el, "globe");
    this.addButtons(addHtml(frame, "div"));
    const body = addHtml(frame, "div", { class: "body" });
    this.sphere = addSphere(body, this.construction);
    const actions = { change: (name, value) => this.set(name, value), save: () => this.save() };
    this.updatePanel = addPanel(body, this.construction, actions);
    addHtml(frame, "p", { class: "help" }, model.get("texts").help);
    this.followThePointer();
    this.followTheKeys();

    for (const name of SHARED_WITH_PYTHON) {
      const take = () => {
        this.state[name] = structuredClone(model.get(name));
        this.draw();
      };
      model.on(`change:${name}`, take);
      take();
    }
  }

  addButtons(bar) {
    const { layers, motion } = this.construction;
    this.layerButtons = new Map(layers.map((layer) => [layer, addButton(bar, layer, () => this.toggle(layer))]));
    if (motion) this.motionButton = addButton(bar, motion.label, () => this.startOrStop());
    addButton(bar, this.model.get("texts").reset, () => {
      this.moving = false;
      this.state = structuredClone(this.construction.start);
      this.save();
    });
  }

  camera() {
    return new Camera(this.state.view, this.construction.roll);
  }

  values(pointer) {
    return workOut(this.construction.steps, this.state.settings, pointer);
  }

  redraw() {
    const valueOf = this.values();
    this.sphere.redraw(this.camera(), this.state.layers, valueOf);
    this.updatePanel(this.state, valueOf);
    for (const [layer, button] of this.layerButtons) {
      button.setAttribute("aria-pressed", this.state.layers.includes(layer));
    }
    this.motionButton?.setAttribute("aria-pressed", this.moving);
  }

  save() {
    for (const name of SHARED_WITH_PYTHON) this.model.set(name, structuredClone(this.state[name]));
    this.model.save_changes();
    this.draw();
  }

  set(name, value) {
    const { low, high } = this.construction.sliders.find((slider) => slider.name === name);
    this.state.settings[name] = clamp(SETTING_STEP * Math.round(value / SETTING_STEP), low, high);
    this.draw();
  }

  toggle(layer) {
    const { layers } = this.state;
    this.state.layers = layers.includes(layer) ? layers.filter((each) => each !== layer) : [...layers, layer];
    this.save();
  }

  /** The near side of the globe goes so many degrees to the right and down the screen. */
  turn(right, down) {
    const upright = this.construction.roll === 0 ? 1 : -1;
    const [lat, lon] = this.state.view;
    this.state.view = [clamp(lat + upright * down, -90, 90), wrap(lon - upright * right)];
    this.draw();
  }

  startOrStop() {
    cancelAnimationFrame(this.nextFrame);
    this.moving = !this.moving;
    const name = this.construction.motion.setting;
    const first = this.state.settings[name];
    const started = performance.now();
    const advance = () => {
      if (!this.moving || !this.sphere.drawing.isConnected) return;
      const seconds = (performance.now() - started) / 1000;
      this.set(name, wrap(first + DEGREES_A_SECOND * seconds));
      this.nextFrame = requestAnimationFrame(advance);
    };
    advance();
    this.save();
  }

  /** The nearest handle within reach, and which side of the sphere it is on. */
  handleAt(point) {
    const valueOf = this.values();
    let nearest = null;
    for (const handle of this.construction.handles) {
      const { x, y, facing } = this.camera().project(valueOf(handle.at));
      const distance = Math.hypot(x - point.x, y - point.y);
      if (distance < (nearest?.distance ?? REACH)) nearest = { sets: handle.sets, facing, distance };
    }
    return nearest;
  }

  followThePointer() {
    const degreesForAUnit = 180 / Math.PI / RADIUS;
    let held = null;
    let last = null;
    onDrag(this.sphere.drawing, {
      start: (point) => {
        held = this.handleAt(point);
        last = point;
        if (held) this.moving = false;
      },
      move: (point) => {
        if (held) {
          const valueOf = this.values(this.camera().pointAt(point, held.facing));
          for (const [name, step] of Object.entries(held.sets)) this.set(name, valueOf(step));
        } else {
          this.turn(degreesForAUnit * (point.x - last.x), degreesForAUnit * (point.y - last.y));
        }
        last = point;
      },
      end: () => this.save(),
    });
  }

  followTheKeys() {
    const turning = (right, down) => () => {
      this.turn(DEGREES_FOR_A_KEY * right, DEGREES_FOR_A_KEY * down);
      this.save();
    };
    onKeys(this.sphere.drawing, {
      ArrowLeft: turning(-1, 0),
      ArrowRight: turning(1, 0),
      ArrowUp: turning(0, -1),
      ArrowDown: turning(0, 1),
    });
  }
}

export default {
  render({ model, el }) {
    new Globe(model, el);
  },
};
