// Candidates and marks in the cells, and the exact numbers for the cell under the pointer or in focus.

import { make, part, setVariables } from "./dom.js";
import { board, cellOf, grid, showMarks } from "./grid.js";
import { blank, digitAt } from "./sketch.js";
import { current } from "./store.js";
import { counted, grouped, percent } from "./words.js";

/**
 * @typedef {object} Candidate
 * @property {number} digit
 * @property {string} solutions
 * @property {number | null} share null if `solutions` is only a lower bound
 * @property {"" | "undecided" | "decisive"} kind
 */

/** A cell keeps a place for each of up to 16 digits. In a small or caged one, a few are listed in larger type. */
const mostPlaces = 16;
const mostListed = 4;
const mostRoomyCells = 162;
const blink = 120;

/** @type {import("./messages").Candidates | null} */
let candidates = null;
/** @type {import("./messages").Spare | null} */
let spare = null;
/** @type {number | null} */
let hovered = null;
const drawing = { frame: 0, timer: 0 };

/**
 * @param {number} cell
 * @returns {Candidate[]}
 */
function candidatesOf(cell) {
  if (!candidates) return [];
  const { cells, total } = candidates;
  return cells[cell].map(([digit, solutions]) => ({
    digit,
    solutions,
    share: total === null ? null : Number(solutions) / Number(total),
    kind: solutions === "0" ? "undecided" : solutions === "1" && total !== null && total !== "1" ? "decisive" : "",
  }));
}

/** @param {Candidate} candidate */
function solutionsInWords({ solutions, share, kind }) {
  if (kind === "undecided") return "not yet decided";
  if (kind === "decisive") return "1: makes it unique";
  return `${share === null ? "at least " : ""}${grouped(solutions)}`;
}

/** @param {Candidate[]} listed */
function cellContent(listed) {
  const isRoomy = grid.cells.length <= mostRoomyCells && current().rules === "";
  const hasPlaces = grid.symbols.length <= mostPlaces && (isRoomy || listed.length > mostListed);
  const across = Math.ceil(Math.sqrt(hasPlaces ? grid.symbols.length : mostListed));
  const content = make("div", hasPlaces ? "candidates" : "candidates listed");
  setVariables(content, { across });
  if (!hasPlaces && listed.length > mostListed) {
    content.append(make("span", "candidate undecided", "…"));
    return content;
  }
  for (const candidate of listed) {
    const { digit, share, kind } = candidate;
    const element = make("span", `candidate ${kind}`, grid.symbols[digit]);
    if (hasPlaces) element.style.gridArea = `${Math.floor(digit / across) + 1} / ${(digit % across) + 1}`;
    element.title = solutionsInWords(candidate);
    setVariables(element, { share: share || 0 });
    content.append(element);
  }
  return content;
}

/** @param {Candidate} candidate */
function shareRow(candidate) {
  const { digit, share, kind } = candidate;
  const row = make(
    "tr",
    kind,
    make("th", "", grid.symbols[digit]),
    make("td", "bar", share === null ? "" : make("div", "")),
    make("td", "number", solutionsInWords(candidate)),
    make("td", "share", share === null ? "" : percent(share))
  );
  setVariables(row, { share: share || 0 });
  return row;
}

/** @param {number} cell */
function noteOn(cell) {
  if (digitAt(current().givens, cell) === blank) {
    const digits = candidatesOf(cell).length;
    if (digits === 0) return "Empty.";
    return `${counted(digits, "candidate")}, and the solutions that have each:`;
  }
  if (grid.cells[cell].element.classList.contains("clash")) return "This given clashes.";
  if (spare && spare.cells.includes(cell)) return "This given could go: the solution would stay unique.";
  return spare && spare.complete ? "This given is needed: without it there are more solutions." : "A given.";
}

function inspect() {
  if (board.classList.contains("stale")) return;
  const cell = hovered === null || hovered >= grid.cells.length ? grid.selected : hovered;
  if (cell >= grid.cells.length) return;
  part("cell-name").textContent = `Cell ${grid.cells[cell].name}`;
  part("cell-note").textContent = noteOn(cell);
  part("shares").replaceChildren(...candidatesOf(cell).map(shareRow));
}

function drawHints() {
  grid.cells.forEach(({ element, digit }, cell) => {
    const listed = candidatesOf(cell);
    while (digit.nextSibling) digit.nextSibling.remove();
    if (listed.length > 0) element.append(cellContent(listed));
  });
  showMarks("spare", spare ? spare.cells : []);
  board.classList.remove("stale");
  inspect();
}

/** @param {number} milliseconds after the next frame, so that hints never hold up the count */
function drawHintsAfter(milliseconds) {
  cancelAnimationFrame(drawing.frame);
  clearTimeout(drawing.timer);
  board.classList.add("stale");
  drawing.frame = requestAnimationFrame(() => (drawing.timer = setTimeout(drawHints, milliseconds)));
}

/** @param {import("./messages").Candidates} message */
export function showCandidates(message) {
  candidates = message;
  drawHintsAfter(0);
}

/** @param {import("./messages").Spare} message */
export function showSpare(message) {
  spare = message;
  drawHintsAfter(0);
}

/** @param {number[]} cells */
export function showClashes(cells) {
  showMarks("clash", cells);
  inspect();
}

/** They stay on the screen for a blink, in which the next ones mostly come, so that nothing flickers. */
export function forgetHints() {
  candidates = null;
  spare = null;
  drawHintsAfter(blink);
}

export function followAttention() {
  /** @param {number | null} cell */
  const attend = (cell) => {
    hovered = cell;
    inspect();
  };
  board.addEventListener("pointermove", ({ target }) => cellOf(target) === hovered || attend(cellOf(target)));
  for (const name of ["pointerleave", "focusin"]) board.addEventListener(name, () => attend(null));
  board.addEventListener("keydown", () => (hovered = null));
}
