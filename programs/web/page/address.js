// The address holds the sketch, after its "#".

import { emptySketch, fromQuery, toQuery } from "./sketch.js";
import { current, edit, onChange } from "./store.js";

// A change of address keeps the browser busy, so it waits until a quick count is on the screen.
const headStart = 50;
// Browsers ignore a page that changes its address too often, so a long burst is written twice a second.
const pause = 500;
const longestBurst = 30;
let paidUntil = 0;
let timer = 0;

function write() {
  paidUntil = Math.max(paidUntil, performance.now()) + pause;
  const query = toQuery(current());
  history.replaceState(null, "", query ? `#${query}` : location.pathname);
}

function writeSoon() {
  clearTimeout(timer);
  timer = setTimeout(write, Math.max(headStart, paidUntil - longestBurst * pause - performance.now()));
}

export const sketchInAddress = () => fromQuery(location.hash.slice(1)) || emptySketch;

export function keepAddress() {
  onChange(writeSoon);
  window.addEventListener("hashchange", () => edit(sketchInAddress()));
}
