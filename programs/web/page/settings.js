// The controls that show and change a sketch's title, size and rules.

import { find, onPress, part } from "./dom.js";
import { fitsSketch, grid } from "./grid.js";
import { runErrand } from "./notice.js";
import { adopt } from "./opening.js";
import { toQuery } from "./sketch.js";
import { canRedo, canUndo, current, edit, onChange, redo, undo } from "./store.js";

const largestSide = 64;

const title = find("title", HTMLInputElement);
const box = find("box", HTMLSelectElement);
const pair = find("pair", HTMLInputElement);
const rules = find("rules", HTMLTextAreaElement);
const switches = [...part("switches").querySelectorAll("input")];

/** What the text box held when it last agreed with the sketch. */
let appliedRules = "";
/** @type {string | null} */
let shownSettings = null;

/**
 * @param {number} height
 * @param {number} width
 */
function offerBox(height, width) {
  const [side, value] = [height * width, `${height}x${width}`];
  if (!side || [...box.options].some((option) => option.value === value)) return;
  const boxes = height === 1 ? "no boxes" : `boxes ${height} × ${width}`;
  part("other-boxes").append(new Option(`${side} × ${side}, ${boxes}`, value));
}

function offerEveryBox() {
  for (let side = 4; side <= largestSide; ++side) {
    for (let height = 2; height < side; ++height) {
      if (side % height === 0) offerBox(height, side / height);
    }
  }
}

/** Text that is not yet in force lights up its button. */
function showIfApplied() {
  part("apply-rules").classList.toggle("primary", rules.value !== appliedRules.replace(/\r\n?/g, "\n"));
}

/** @param {import("./messages").Sketch} sketch */
function show(sketch) {
  find("undo", HTMLButtonElement).disabled = !canUndo();
  find("redo", HTMLButtonElement).disabled = !canRedo();
  const settings = toQuery({ ...sketch, givens: "" });
  if (settings === shownSettings) return;
  shownSettings = settings;
  document.title = sketch.title ? `${sketch.title} – sudkit` : "sudkit";
  if (title.value !== sketch.title) title.value = sketch.title;
  if (sketch.box.startsWith("1x")) offerBox(1, Number(sketch.box.slice(2)));
  box.value = sketch.box;
  pair.checked = sketch.pair !== "";
  for (const input of switches) input.checked = sketch.variant.split(",").includes(input.value);
  if (appliedRules !== sketch.rules) {
    rules.value = appliedRules = sketch.rules;
    rules.rows = Math.max(2, Math.min(5, sketch.rules.split("\n").length));
  }
  showIfApplied();
}

/** @param {string} name such as "2x3" */
const sideOf = (name) => name.split("x").reduce((side, factor) => side * Number(factor), 1);

/** Other boxes for the same side keep the puzzle, as a pasted line cannot say which it has. */
function changeBox() {
  const cleared = sideOf(box.value) === sideOf(current().box) ? {} : { givens: "", rules: "", symbols: "" };
  edit({ box: box.value, ...cleared }, box);
}

function switchPair() {
  const { givens } = current();
  const firstGrid = fitsSketch() ? givens.slice(0, grid.cells.length / 2) : "";
  edit(pair.checked ? { pair: "1" } : { pair: "", givens: firstGrid });
}

function switchRules() {
  const names = switches.filter((input) => input.checked).map((input) => input.value);
  edit({ variant: names.join(",") });
}

/** The server checks the text, and moves any givens in it to the grid. */
function applyRules() {
  runErrand("rules", { ...current(), rules: rules.value }, "Reading", (message) => {
    if (message.type !== "sketch") return;
    rules.value = appliedRules = message.rules;
    showIfApplied();
    adopt(message);
  });
}

export function offerSettings() {
  offerEveryBox();
  onChange(show);
  onPress("undo", undo);
  onPress("redo", redo);
  onPress("clear", () => edit({ givens: "" }));
  onPress("apply-rules", applyRules);
  title.addEventListener("input", () => edit({ title: title.value }, title));
  box.addEventListener("change", changeBox);
  pair.addEventListener("change", switchPair);
  part("switches").addEventListener("change", switchRules);
  rules.addEventListener("input", showIfApplied);
  rules.addEventListener("change", applyRules);
  rules.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
    if (key === "Enter" && (ctrlKey || metaKey)) applyRules();
  });
}
