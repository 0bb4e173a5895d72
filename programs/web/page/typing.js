// Editing the grid by keys and by the keypad.

import { isForText, makeButton, part } from "./dom.js";
import { board, cellOf, fitsSketch, grid, select } from "./grid.js";
import { blank, withDigit } from "./sketch.js";
import { current, edit, redo, undo } from "./store.js";

/** @type {Record<string, [number, number] | undefined>} */
const steps = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const erasers = ["Delete", "Backspace", " ", ".", "0"];

/** The keys of the last symbol, which a further key may extend for a second, as in "16". */
let typed = { keys: "", cell: -1, time: 0 };

/**
 * @param {number} digit
 * @param {unknown} [gesture]
 */
function put(digit, gesture) {
  if (fitsSketch()) edit({ givens: withDigit(current().givens, grid.selected, digit) }, gesture);
}

/**
 * @param {string} key
 * @returns {boolean} whether it was part of a symbol
 */
function type(key) {
  const time = performance.now();
  const mayExtend = typed.cell === grid.selected && time - typed.time < 1000;
  if (mayExtend && grid.symbols.includes(typed.keys + key)) {
    typed.keys += key;
  } else {
    typed = { keys: grid.symbols.includes(key) ? key : key.toUpperCase(), cell: grid.selected, time };
  }
  const digit = grid.symbols.indexOf(typed.keys);
  if (digit !== blank) put(digit, typed);
  return digit !== blank;
}

/**
 * The cells in a straight line from the selected one, across any gap, nearest first.
 * @param {[number, number]} step
 */
function cellsTowards([down, right]) {
  const from = grid.cells[grid.selected];
  const ahead = grid.cells.flatMap(({ row, column }, index) =>
    Math.sign(row - from.row) === down && Math.sign(column - from.column) === right ? [index] : []
  );
  return down + right < 0 ? ahead.reverse() : ahead;
}

/**
 * @param {string} key
 * @returns {boolean} whether the grid has a use for it
 */
function press(key) {
  const step = steps[key];
  if (step || key === "Home" || key === "End") {
    const ahead = cellsTowards(step || [0, key === "Home" ? -1 : 1]);
    if (ahead.length > 0) select(ahead[step ? 0 : ahead.length - 1]);
    return true;
  }
  if (type(key)) return true;
  if (erasers.includes(key)) put(blank);
  return erasers.includes(key);
}

export function showKeypad() {
  const erase = makeButton("Erase", () => put(blank));
  erase.className = "erase";
  part("keypad").replaceChildren(...grid.symbols.map((symbol, digit) => makeButton(symbol, () => put(digit))), erase);
  // The keyboard has these digits already, so Tab passes them by. A click leaves it with the grid.
  for (const button of part("keypad").querySelectorAll("button")) button.tabIndex = -1;
}

export function listenToKeys() {
  part("keypad").addEventListener("mousedown", (event) => event.preventDefault());
  board.addEventListener("focusin", ({ target }) => {
    const cell = cellOf(target);
    if (cell !== null) select(cell, false);
  });
  board.addEventListener("keydown", (event) => {
    if (cellOf(event.target) === null || event.ctrlKey || event.metaKey || event.altKey) return;
    if (press(event.key)) event.preventDefault();
  });
  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (isForText(event) || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  });
}
