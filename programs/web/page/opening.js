// Whatever is pasted, dropped or chosen goes to the server as it is, to be read there.

import { dialogOf, find, isForText, makeButton, part } from "./dom.js";
import { grid, select } from "./grid.js";
import { runErrand, showError, showNotice } from "./notice.js";
import { fromQuery, sketchFrom } from "./sketch.js";
import { edit } from "./store.js";
import { sentence } from "./words.js";

/** @typedef {{text: Blob, index: number, pairs: "" | "yes" | "no"}} Reading "" leaves it to the server */

/** @param {import("./messages").Opened} opened */
export function adopt(opened) {
  edit(sketchFrom((field) => opened[field]));
  if (opened.note) showNotice(sentence(opened.note));
}

/**
 * Ways to the other puzzles of a text.
 * @param {Reading} reading
 * @param {boolean} hasNext
 */
function neighbours(reading, hasNext) {
  const { index } = reading;
  return [
    ...(hasNext ? [makeButton("Next", () => read({ ...reading, index: index + 1 }))] : []),
    ...(index > 0 ? [makeButton("Previous", () => read({ ...reading, index: index - 1 }))] : []),
  ];
}

/**
 * @param {Reading} reading
 * @param {import("./messages").Opened} opened
 */
function showBatch(reading, { puzzles, more, pair, note }) {
  const place = puzzles > 1 ? `Puzzle ${reading.index + 1} of ${more ? "over " : ""}${puzzles}.` : "Read as a pair.";
  const regroup = makeButton(pair ? "Read as single grids" : "Read as pairs", () =>
    read({ text: reading.text, index: 0, pairs: pair ? "no" : "yes" })
  );
  showNotice(`${place} ${note && sentence(note)}`, ...neighbours(reading, reading.index + 1 < puzzles), regroup);
}

/** @param {Reading} reading */
function read(reading) {
  const cameByButton = part("notice").contains(document.activeElement);
  runErrand("open", { ...reading, index: `${reading.index}` }, "Reading", (message) => {
    if (message.type === "unreadable") {
      const hasNext = reading.index + 1 < message.puzzles;
      showError(message.message, ...neighbours({ ...reading, pairs: reading.pairs || "no" }, hasNext));
    } else if (message.type === "sketch") {
      adopt(message);
      if (message.puzzles > 1 || message.pair) showBatch({ ...reading, pairs: message.pair ? "yes" : "no" }, message);
    }
    const button = part("notice").querySelector("button");
    if (cameByButton && button) button.focus();
    else if (grid.drawn) select(grid.selected);
  });
}

/** @param {Blob | string} text */
function open(text) {
  const ownAddress = typeof text === "string" && /^http:\/\/(?:127\.0\.0\.1|localhost)\S*?#(\S+)$/.exec(text.trim());
  const sketch = ownAddress && fromQuery(ownAddress[1]);
  if (sketch) edit(sketch);
  else read({ text: new Blob([text]), index: 0, pairs: "" });
}

/**
 * @param {Event} event
 * @param {DataTransfer | null} data
 * @param {boolean} prefersText as a spreadsheet also copies a picture of its cells
 */
function receive(event, data, prefersText) {
  if (!data) return;
  event.preventDefault();
  const text = data.getData("text/plain") || data.getData("text/uri-list");
  const file = prefersText && text ? null : data.files[0];
  if (file && data.files.length > 1) showError("the page opens one file at a time");
  else open(file || text);
}

export function offerOpening() {
  const dialog = dialogOf("open");
  const chooser = find("open-file", HTMLInputElement);
  part("open-form").addEventListener("submit", () => open(find("open-text", HTMLTextAreaElement).value));
  chooser.addEventListener("change", () => {
    dialog.close();
    if (chooser.files && chooser.files.length > 0) open(chooser.files[0]);
    chooser.value = "";
  });
  document.addEventListener("paste", (event) => isForText(event) || receive(event, event.clipboardData, true));
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (isForText(event) && !(event.dataTransfer && event.dataTransfer.files.length > 0)) return;
    dialog.close();
    receive(event, event.dataTransfer, false);
  });
}
