// The count in words: exact, a lower bound, or an estimate.

import { find, part, setVariables } from "./dom.js";
import { givenCells } from "./sketch.js";
import { current } from "./store.js";
import { counted, duration, grouped, roundedDown, scientific, sentence } from "./words.js";

const readout = part("readout");
const bar = find("progress", HTMLProgressElement);

/**
 * @param {"exact" | "bound" | "error"} kind
 * @param {string} badge
 * @param {(Node | string)[]} figure
 * @param {string} caption
 */
function show(kind, badge, figure, caption) {
  readout.dataset.kind = kind;
  part("badge").textContent = badge;
  part("qualifier").textContent = kind === "bound" ? "at least" : "";
  part("count").replaceChildren(...figure);
  part("caption").textContent = caption;
  setVariables(readout, { length: (part("count").textContent || "").length * (kind === "bound" ? 1.35 : 1) });
}

/** @param {boolean} isBusy so that a screen reader waits for the answer */
function setBusy(isBusy) {
  part("verdict").setAttribute("aria-busy", `${isBusy}`);
}

export function showPending() {
  readout.dataset.kind = "pending";
  setBusy(true);
  for (const id of ["working", "estimate", "unfinished"]) part(id).hidden = true;
}

/** @param {number} found */
export function showRunningTotal(found) {
  show("bound", "Counting", roundedDown(found), "solutions so far");
}

/** @param {import("./messages").Count} message */
export function showCount({ count, status, seconds }) {
  const facts = `${counted(givenCells(current().givens).length, "given")} · ${duration(seconds)}`;
  if (status === "exact") {
    const what = count === "1" ? "solution: unique" : "solutions";
    show("exact", "Exact", [grouped(count)], `${what} · ${facts}`);
  } else {
    const badge = status === "interrupted" ? "Stopped" : "Out of time";
    show("bound", badge, [grouped(count)], `${count === "1" ? "solution" : "solutions"}, maybe more · ${facts}`);
  }
  setBusy(false);
  part("unfinished").hidden = status === "exact";
  if (status === "exact") part("estimate").hidden = true;
}

/** @param {import("./messages").Estimate} message */
export function showEstimate({ middle, low, high }) {
  part("estimate").hidden = false;
  if (middle && low && high) {
    part("estimate-figure").replaceChildren("about ", ...scientific(middle));
    part("interval").replaceChildren("95% interval: ", ...scientific(low), " to ", ...scientific(high));
  } else {
    part("estimate-figure").replaceChildren();
    part("interval").replaceChildren("None so far: too few samples have reached a solution.");
  }
}

/** @param {string} message */
export function showFailure(message) {
  show("error", "No count", ["–"], sentence(message));
  setBusy(false);
}

/**
 * @param {string} activity
 * @param {import("./messages").Progress} progress
 */
export function showWork(activity, { fraction, seconds }) {
  part("working").hidden = false;
  part("activity").textContent = `${activity}, ${duration(seconds)}`;
  if (fraction < 0) bar.removeAttribute("value");
  else bar.value = fraction;
}

export function hideWork() {
  part("working").hidden = true;
}
