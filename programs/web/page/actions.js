// Solve, rate and generate.

import { dialogOf, find, onPress, part } from "./dom.js";
import { showDigits } from "./grid.js";
import { dismiss, runErrand, showNotice } from "./notice.js";
import { adopt } from "./opening.js";
import { current, onNewPuzzle } from "./store.js";

const showsSolution = () => part("solve").getAttribute("aria-pressed") === "true";

/** @param {string} solution empty for none */
function showSolution(solution) {
  part("solve").setAttribute("aria-pressed", `${solution !== ""}`);
  showDigits(solution);
}

function toggleSolution() {
  if (showsSolution()) {
    dismiss();
    return showSolution("");
  }
  runErrand("solve", { ...current() }, "Solving", (message) => {
    if (message.type !== "solution") return;
    showSolution(message.givens);
    showNotice("A solution, in slanted digits. They are not givens.");
  });
}

function rate() {
  runErrand("rate", { ...current() }, "Rating", (message) => {
    if (message.type !== "rating") return;
    const { rating, grade, hardest } = message;
    if (!rating) return showNotice(`Grade: ${grade}. Ratings are for the classic 9 × 9 alone.`);
    showNotice(`${rating} ${grade}, on the Sudoku Explainer scale.${hardest && ` Hardest step: ${hardest}.`}`);
  });
}

function generate() {
  const options = Object.fromEntries(new FormData(find("generate-form", HTMLFormElement)));
  runErrand("generate", { ...current(), ...options }, "Generating", (message) => {
    if (message.type === "sketch") adopt(message);
  });
}

export function offerActions() {
  onPress("solve", toggleSolution);
  onNewPuzzle(() => showsSolution() && showSolution(""));
  onPress("rate", rate);
  dialogOf("generate");
  part("generate-form").addEventListener("submit", generate);
}
