// A sketch is never changed: an edit makes another.

/** @typedef {import("./messages").Sketch} Sketch */

/** @type {Readonly<Sketch>} */
export const emptySketch = { box: "3x3", pair: "", variant: "", rules: "", givens: "", symbols: "", title: "" };

const fields = /** @type {(keyof Sketch)[]} */ (Object.keys(emptySketch));

/** As in programs/web/answers/sketch.cpp. */
const codes = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_*";

export const blank = -1;

/**
 * @param {string} givens
 * @param {number} cell
 */
export const digitAt = (givens, cell) => codes.indexOf(givens[cell] || ".");

/**
 * @param {string} givens
 * @param {number} cell
 * @param {number} digit
 */
export function withDigit(givens, cell, digit) {
  const cells = [...givens.padEnd(cell + 1, ".")];
  cells[cell] = digit === blank ? "." : codes[digit];
  while (cells[cells.length - 1] === ".") cells.pop();
  return cells.join("");
}

/** @param {string} givens */
export const givenCells = (givens) => [...givens].flatMap((code, cell) => (code === "." ? [] : [cell]));

/** @param {(field: keyof Sketch) => string | null} valueOf */
export function sketchFrom(valueOf) {
  const sketch = { ...emptySketch };
  for (const field of fields) sketch[field] = valueOf(field) || sketch[field];
  return sketch;
}

/** @param {Sketch} sketch */
export function toQuery(sketch) {
  const unusual = fields.filter((field) => sketch[field] !== emptySketch[field]);
  return new URLSearchParams(unusual.map((field) => [field, sketch[field]])).toString();
}

/**
 * Null unless the query has a field of a sketch.
 * @param {string} query
 */
export function fromQuery(query) {
  const values = new URLSearchParams(query);
  return fields.some((field) => values.has(field)) ? sketchFrom((field) => values.get(field)) : null;
}

// Equal keys mean the same puzzle, the same drawing under the givens, and the same cells and digits.

/** @param {Sketch} sketch */
export const puzzleKey = (sketch) => toQuery({ ...sketch, title: "" });

/** @param {Sketch} sketch */
export const frameKey = (sketch) => puzzleKey({ ...sketch, givens: "" });

/** @param {Sketch} sketch */
export const layoutKey = (sketch) => frameKey({ ...sketch, variant: "", rules: "" });
