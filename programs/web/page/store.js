// The sketch on the screen, with those before and after it.

import { emptySketch, puzzleKey, toQuery } from "./sketch.js";

/** @typedef {import("./messages").Sketch} Sketch */

const mostSteps = 1000;

let sketch = emptySketch;
/** @type {Sketch[]} */
const past = [];
/** @type {Sketch[]} */
const future = [];
/** @type {unknown} */
let lastGesture = null;
/** @type {((sketch: Sketch, before: Sketch) => void)[]} */
const listeners = [];

export const current = () => sketch;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

/** @param {(sketch: Sketch) => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @param {(sketch: Sketch) => void} listener for any change but one of the title alone */
export function onNewPuzzle(listener) {
  listeners.push((now, before) => {
    if (now === before || puzzleKey(now) !== puzzleKey(before)) listener(now);
  });
}

/** @param {Sketch} next */
function show(next) {
  const before = sketch;
  sketch = next;
  for (const listener of listeners) listener(next, before);
}

/** @param {Sketch} first */
export function start(first) {
  sketch = first;
  show(first);
}

/**
 * @param {Partial<Sketch>} changes
 * @param {unknown} [gesture] successive edits with the same one are undone together
 */
export function edit(changes, gesture = {}) {
  const next = { ...sketch, ...changes };
  if (toQuery(next) === toQuery(sketch)) return;
  if (gesture !== lastGesture) past.push(sketch);
  if (past.length > mostSteps) past.shift();
  future.length = 0;
  lastGesture = gesture;
  show(next);
}

/**
 * @param {Sketch[]} from
 * @param {Sketch[]} to
 */
function travel(from, to) {
  const next = from.pop();
  if (!next) return;
  to.push(sketch);
  lastGesture = null;
  show(next);
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
