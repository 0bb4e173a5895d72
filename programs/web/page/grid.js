// The cells on the screen, and which of them is selected.

import { make, part, setVariables } from "./dom.js";
import { blank, digitAt, frameKey, layoutKey } from "./sketch.js";
import { current } from "./store.js";

/** @typedef {import("./messages").Frame} Frame */
/**
 * @typedef {object} Cell
 * @property {HTMLElement} element
 * @property {HTMLElement} digit
 * @property {string} name
 * @property {number} row
 * @property {number} column counting on through the second grid of a pair
 */

export const board = part("board");

export const grid = {
  /** @type {Cell[]} */
  cells: [],
  /** @type {string[]} */
  symbols: [],
  selected: 0,
  /** @type {import("./messages").Sketch | null} whose frame is drawn */
  drawn: null,
};

export const needsFrame = () => !grid.drawn || frameKey(grid.drawn) !== frameKey(current());

/** False from a change of size until its frame has come. */
export const fitsSketch = () => grid.drawn !== null && layoutKey(grid.drawn) === layoutKey(current());

/** @param {EventTarget | null} target */
export function cellOf(target) {
  const element = target instanceof Element && target.closest(".cell");
  return element instanceof HTMLElement ? Number(element.dataset.cell) : null;
}

/**
 * @param {string} svg from the server, which escapes all text
 * @param {number} span its width in cells
 */
function drawingOf(svg, span) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg");
  if (!drawing) throw new Error("the server's drawing is not SVG");
  drawing.setAttribute("aria-hidden", "true");
  // grid.css keeps the colours of dots, and of the number in a larger one, in the dark.
  for (const circle of drawing.querySelectorAll("circle")) {
    const radius = (circle.r.baseVal.value * span) / drawing.viewBox.baseVal.width;
    if (radius > 0.16 || circle.getAttribute("stroke") !== "black") continue;
    circle.classList.add("dot");
    if (radius > 0.14 && circle.nextElementSibling) circle.nextElementSibling.classList.add("dot-label");
  }
  return drawing;
}

/**
 * @param {Frame} frame
 * @param {number} index of the grid
 */
function addCells({ extent, spots, grids }, index) {
  const rows = Array.from({ length: extent }, () => make("div", ""));
  for (const row of rows) row.setAttribute("role", "row");
  for (const [row, column] of spots) {
    const digit = make("span", "digit");
    const element = make("div", "cell", digit);
    element.setAttribute("role", "gridcell");
    element.dataset.cell = `${grid.cells.length}`;
    element.tabIndex = -1;
    element.style.gridArea = `${row + 1} / ${column + 1}`;
    rows[row].append(element);
    const name = `r${row + 1}c${column + 1}${index > 0 ? " of the second grid" : ""}`;
    grid.cells.push({ element, digit, name, row, column: index * extent + column });
  }
  const cells = make("div", "cells", ...rows);
  cells.setAttribute("role", "grid");
  cells.setAttribute("aria-describedby", "inspector");
  cells.setAttribute("aria-label", grids.length === 1 ? "Puzzle" : `Grid ${index + 1} of the pair`);
  return cells;
}

/** @param {Frame} frame that of the current sketch */
export function showFrame(frame) {
  const hadFocus = board.contains(document.activeElement) || document.activeElement === document.body;
  const selected = fitsSketch() ? grid.selected : 0;
  Object.assign(grid, { cells: [], symbols: frame.symbols, selected, drawn: current() });
  board.replaceChildren(
    ...frame.grids.map(({ svg, rim, key }, index) => {
      const span = frame.extent + 2 * rim;
      const figure = make("figure", "grid", make("div", "sheet", drawingOf(svg, span), addCells(frame, index)));
      if (key.length > 0) figure.append(make("figcaption", "", key.join(" ")));
      setVariables(figure, { span, rim, extent: frame.extent });
      return figure;
    })
  );
  board.classList.toggle("with-rules", current().rules !== "");
  board.classList.toggle("wide-symbols", frame.symbols.includes("10"));
  showDigits();
  select(selected, hadFocus);
}

/**
 * @param {number} index
 * @param {boolean} [takesFocus]
 */
export function select(index, takesFocus = true) {
  const { element: old } = grid.cells[grid.selected];
  old.tabIndex = -1;
  old.removeAttribute("aria-selected");
  grid.selected = index;
  const { element } = grid.cells[index];
  element.tabIndex = 0;
  element.setAttribute("aria-selected", "true");
  if (takesFocus) element.focus();
}

/** @param {string} [solution] fills the empty cells */
export function showDigits(solution = "") {
  if (!fitsSketch()) return;
  const { givens } = current();
  grid.cells.forEach(({ element, digit }, index) => {
    const given = digitAt(givens, index);
    const text = grid.symbols[given === blank ? digitAt(solution, index) : given] || "";
    if (digit.textContent !== text) digit.textContent = text;
    element.classList.toggle("solved", given === blank && text !== "");
  });
}

/**
 * @param {"clash" | "spare"} mark
 * @param {number[]} cells
 */
export function showMarks(mark, cells) {
  const marked = new Set(cells);
  grid.cells.forEach(({ element }, index) => element.classList.toggle(mark, marked.has(index)));
}
