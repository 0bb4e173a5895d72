// The address holds the sketch, after its "#".

import { emptySketch, fromQuery, toQuery } from "./sketch.js";
import { current, edit, onChange } from "./store.js";

// Browsers ignore a page that changes its address too often. So a long burst of edits is written
// twice a second, and any other edit at once.
const pause = 500;
const longestBurst = 30;
let paidUntil = 0;
let timer = 0;

function write() {
  const now = performance.now();
  const wait = paidUntil - longestBurst * pause - now;
  clearTimeout(timer);
  if (wait > 0) {
    timer = setTimeout(write, wait);
    return;
  }
  paidUntil = Math.max(paidUntil, now) + pause;
  const query = toQuery(current());
  history.replaceState(null, "", query ? `#${query}` : location.pathname);
}

export const sketchInAddress = () => fromQuery(location.hash.slice(1)) || emptySketch;

export function keepAddress() {
  onChange(write);
  window.addEventListener("hashchange", () => edit(sketchInAddress()));
}
