// What the instruments' scripts share. The modules of one instrument are joined into one, so their names must differ.

const SVG = "http://www.w3.org/2000/svg";

export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }
  return element;
}

export function addSvg(parent, tag, attributes = {}, text = "") {
  const element = setAttributes(document.createElementNS(SVG, tag), attributes);
  element.textContent = text;
  return parent.appendChild(element);
}

export function addHtml(parent, tag, attributes = {}, text = "") {
  const element = setAttributes(document.createElement(tag), attributes);
  element.textContent = text;
  return parent.appendChild(element);
}

export function addButton(parent, label, action) {
  const button = addHtml(parent, "button", { type: "button" }, label);
  button.addEventListener("click", action);
  return button;
}

/** The frame of an instrument. JupyterLab leaves the keys alone inside it. */
export function addFrame(parent, kind) {
  return addHtml(parent, "div", { class: `nautika-instrument nautika-${kind}`, "data-lm-suppress-shortcuts": "true" });
}

/** Where a pointer is, in the units of the drawing's viewBox. */
export function pointIn(drawing, event) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
}

/** Follows one mouse, finger or pen. Each handler gets the point in the drawing, and the event. */
export function onDrag(drawing, { start, move, end }) {
  let pointer = null;
  drawing.style.touchAction = "none";
  drawing.addEventListener("pointerdown", (event) => {
    if (pointer !== null || event.button !== 0) return;
    pointer = event.pointerId;
    drawing.setPointerCapture(pointer);
    start?.(pointIn(drawing, event), event);
  });
  drawing.addEventListener("pointermove", (event) => {
    if (event.pointerId === pointer) move?.(pointIn(drawing, event), event);
  });
  for (const kind of ["pointerup", "pointercancel"]) {
    drawing.addEventListener(kind, (event) => {
      if (event.pointerId !== pointer) return;
      pointer = null;
      end?.(pointIn(drawing, event), event);
    });
  }
}

/** `actions` maps the names of keys, such as "ArrowUp", to functions of the event. */
export function onKeys(element, actions) {
  element.setAttribute("tabindex", "0");
  element.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    actions[event.key](event);
  });
}

/** A function that asks for `draw`, which then runs once before the next frame, however often it was asked for. */
export function oncePerFrame(draw) {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    requestAnimationFrame(() => {
      waiting = false;
      draw();
    });
  };
}
