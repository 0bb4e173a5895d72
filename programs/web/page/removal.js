// Givens go in random order, each once the last count is known. One undo brings them all back.

import { followCounts, recount } from "./counting.js";
import { isForText, onPress, part } from "./dom.js";
import { showNotice } from "./notice.js";
import { showPlot } from "./plot.js";
import { blank, givenCells, puzzleKey, withDigit } from "./sketch.js";
import { current, edit, onNewPuzzle } from "./store.js";

/** Long enough to see each count. */
const pause = 140;

/** @type {{points: import("./plot.js").Point[], expected: string, timer: number} | null} */
let run = null;

function end() {
  if (run) clearTimeout(run.timer);
  run = null;
  followCounts(null);
  part("remove").textContent = "Remove one by one";
}

/** Counting again brings back the candidates. */
function finish() {
  end();
  recount();
}

function removeOne() {
  const cells = givenCells(current().givens);
  if (!run || cells.length === 0) return finish();
  const givens = withDigit(current().givens, cells[Math.floor(Math.random() * cells.length)], blank);
  run.expected = puzzleKey({ ...current(), givens });
  edit({ givens }, run);
}

/** @param {import("./messages").Count | null} count */
function hear(count) {
  if (!run || !count) return end();
  const givens = givenCells(current().givens).length;
  run.points = [...run.points.filter((point) => point.givens > givens), { ...count, givens }];
  showPlot(run.points);
  clearTimeout(run.timer);
  if (count.status !== "exact") return end();
  run.timer = setTimeout(removeOne, pause);
}

function begin() {
  if (current().givens === "") return showNotice("There are no givens to remove. Type, paste or generate some.");
  run = { points: [], expected: puzzleKey(current()), timer: 0 };
  part("remove").textContent = "Stop removing";
  followCounts(hear);
  recount();
}

export function offerRemoval() {
  onPress("remove", () => (run ? finish() : begin()));
  document.addEventListener("keydown", (event) => event.key === "Escape" && !isForText(event) && run && finish());
  onNewPuzzle((sketch) => {
    if (run && run.expected === puzzleKey(sketch)) return;
    end();
    showPlot([]);
  });
}
