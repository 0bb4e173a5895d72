// After every edit: the count, then the candidates. Beside a slow count runs a glance, which finds
// the possible digits and an estimate.

import { find, isForText, onPress } from "./dom.js";
import { grid, needsFrame, showDigits, showFrame } from "./grid.js";
import { forgetHints, showCandidates, showClashes, showSpare } from "./hints.js";
import { Lane } from "./lane.js";
import { showError } from "./notice.js";
import * as readout from "./readout.js";
import { emptySketch } from "./sketch.js";
import { current, edit, onNewPuzzle } from "./store.js";
import { showKeypad } from "./typing.js";

/** @typedef {import("./messages").Count} Count */
/** @typedef {import("./messages").Progress} Progress */
/** @typedef {(count: Count | null) => void} Follower */

const counting = new Lane();
const glancing = new Lane();
const hintsSwitch = find("hints", HTMLInputElement);

/** @type {Follower | null} */
let follower = null;

const fields = () => ({ ...current(), hints: hintsSwitch.checked && !follower ? "1" : "" });

/** @param {Progress} progress */
const isSlow = ({ seconds, fraction }) => seconds > 1 && (fraction <= 0 || seconds / fraction > 10);

function hideWorkIfIdle() {
  if (!counting.job && !glancing.job) readout.hideWork();
}

async function glance() {
  await glancing.run("glance", fields(), (message) => {
    if (message.type === "candidates") showCandidates(message);
    if (message.type === "estimate") readout.showEstimate(message);
    if (message.type === "progress" && !counting.job) readout.showWork("sampling", message);
    if (message.type === "error" && !counting.job) showError(message.message);
  });
  hideWorkIfIdle();
}

/** @param {import("./messages").Failure} failure */
function fail({ message, unheard }) {
  glancing.cancel();
  if (follower) follower(null);
  if (grid.drawn || unheard) return readout.showFailure(message);
  edit(emptySketch);
  showError(`the address holds no puzzle: ${message}`);
}

export async function recount() {
  let found = 0;
  let isCounted = false;
  let hasGlanced = false;

  /** @param {Progress} progress */
  const hearProgress = (progress) => {
    readout.showWork(isCounted ? "candidates" : "counting", progress);
    if (isCounted) return;
    found = Math.max(found, progress.found); // an engine that takes over starts from nothing
    readout.showRunningTotal(found);
    if (hasGlanced || !isSlow(progress)) return;
    hasGlanced = true;
    glance();
  };

  /** @param {Count} count */
  const hearCount = (count) => {
    isCounted = true;
    if (count.status === "exact") glancing.cancel();
    readout.showCount(count);
    if (follower) follower(count);
  };

  glancing.cancel();
  const ended = counting.run("count", { ...fields(), frame: needsFrame() ? "1" : "" }, (message) => {
    if (message.type === "frame") {
      showFrame(message);
      showKeypad();
    }
    if (message.type === "clashes") showClashes(message.cells);
    if (message.type === "progress") hearProgress(message);
    if (message.type === "count") hearCount(message);
    if (message.type === "candidates") showCandidates(message);
    if (message.type === "spare") showSpare(message);
    if (message.type === "error" && isCounted) showError(message.message);
    if (message.type === "error" && !isCounted) fail(message);
  });
  showDigits();
  forgetHints();
  readout.showPending();
  if (await ended) hideWorkIfIdle();
}

/**
 * While there is a follower, it hears each count, or null for a failure, and candidates are left out.
 * @param {Follower | null} listener
 */
export function followCounts(listener) {
  follower = listener;
}

function stop() {
  counting.stop();
  glancing.stop();
}

export function countEveryEdit() {
  onNewPuzzle(recount);
  onPress("stop", stop);
  onPress("count-again", recount);
  onPress("estimate-now", glance);
  hintsSwitch.addEventListener("change", recount);
  window.addEventListener("pageshow", ({ persisted }) => persisted && recount());
  document.addEventListener("keydown", (event) => event.key === "Escape" && !isForText(event) && stop());
}
