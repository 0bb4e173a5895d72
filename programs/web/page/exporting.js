// The puzzle as text, as a link, or as a PDF to save.

import { dialogOf, find, make, onPress, part } from "./dom.js";
import { Lane } from "./lane.js";
import { current } from "./store.js";
import { sentence } from "./words.js";

const writing = new Lane();
const printing = new Lane();
const format = find("format", HTMLSelectElement);
const output = find("export-text", HTMLTextAreaElement);

/** @param {string} text */
function say(text) {
  part("export-note").textContent = text && sentence(text);
}

function write() {
  output.value = "";
  say("");
  writing.run("write", { ...current(), format: format.value }, (message) => {
    if (message.type === "error") say(message.message);
    if (message.type !== "text") return;
    output.value = message.text;
    say(message.note);
  });
}

function copy() {
  output.select();
  navigator.clipboard.writeText(output.value).then(
    () => say("copied"),
    () => say("the browser did not allow that. The text is selected, for you to copy")
  );
}

/** @param {string} hex */
function save(hex) {
  const bytes = Uint8Array.from(hex.match(/../g) || [], (byte) => parseInt(byte, 16));
  const link = make("a", "");
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/pdf" }));
  link.download = `${current().title || "puzzle"}.pdf`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  say("the PDF is among your downloads");
}

function print() {
  const paper = find("paper", HTMLSelectElement).value;
  const solution = find("with-solution", HTMLInputElement).checked ? "1" : "";
  printing.run("print", { ...current(), paper, solution }, (message) => {
    if (message.type === "progress") say("drawing the pages");
    if (message.type === "error") say(message.message);
    if (message.type === "file") save(message.hex);
  });
}

export function offerExport() {
  dialogOf("export").addEventListener("close", () => printing.cancel());
  onPress("export", write);
  format.addEventListener("change", write);
  onPress("copy", copy);
  onPress("pdf", print);
}
