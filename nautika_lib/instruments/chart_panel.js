// Beside the sheet of the chart table: the data, the tools, the two boxes for exact numbers, and the answer.
import { addButton, addHtml } from "./common.js";
import { TYPED } from "./chart_tools.js";

const LARGEST = { bearing: 360, miles: 999 };

/** Undefined unless the text is a number that the box can take. A decimal comma is as good as a point. */
function typedNumber(text, name) {
  const digits = text.trim().replace(",", ".").replace(/\s*[°′'M]$/, "");
  if (!/^(\d+\.?\d*|\.\d+)$/.test(digits)) return undefined;
  const number = Number(digits);
  return number <= LARGEST[name] ? number : undefined;
}

export class SidePanel {
  /** `actions` has the functions choose(kind), type(name, number), undo, clear and check. */
  constructor(parent, words, notes, actions) {
    this.words = words;
    const panel = addHtml(parent, "div", { class: "panel" });
    const data = addHtml(panel, "div", { class: "notes" });
    for (const note of notes) addHtml(data, "div", {}, note.text).style.color = note.colour;

    const tools = addHtml(panel, "div", { class: "buttons" });
    this.tools = new Map();
    for (const { kind, name } of words.tools) this.tools.set(kind, addButton(tools, name, () => actions.choose(kind)));
    this.help = addHtml(panel, "div", { class: "help", role: "status" });

    const numbers = addHtml(panel, "div");
    this.boxes = new Map();
    for (const name of Object.keys(LARGEST)) this.addBox(numbers, name, actions.type);

    const commands = addHtml(panel, "div", { class: "buttons" });
    this.undo = addButton(commands, words.undo, actions.undo);
    addButton(commands, words.clear, actions.clear);
    this.check = addButton(commands, words.check, actions.check);
    this.verdict = addHtml(panel, "div", { class: "verdict", role: "status" });
    addHtml(panel, "div", { class: "keys" }, words.keys);
  }

  addBox(parent, name, type) {
    const label = addHtml(parent, "label", {}, this.words[name]);
    const box = addHtml(label, "input", { type: "text", inputmode: "decimal" });
    box.addEventListener("focus", () => box.select());
    box.addEventListener("change", () => {
      const number = typedNumber(box.value, name);
      if (number === undefined) this.say(this.words[`bad_${name}`]);
      else type(name, number);
    });
    this.boxes.set(name, box);
  }

  say(warning) {
    this.help.textContent = warning;
    this.help.classList.add("warning");
  }

  showTool(chosen) {
    for (const [kind, button] of this.tools) button.setAttribute("aria-pressed", kind === chosen);
    this.help.textContent = this.words.tools.find((tool) => tool.kind === chosen).help;
    this.help.classList.remove("warning");
  }

  showNumbers(stroke) {
    const typed = stroke ? TYPED[stroke.kind] : [];
    for (const [name, box] of this.boxes) {
      box.disabled = !typed.includes(name);
      box.value = box.disabled ? "" : stroke[name].toFixed(1);
    }
  }
}
