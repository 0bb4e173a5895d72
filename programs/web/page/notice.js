// The one line of news below the buttons, and the errands that report there.

import { isForText, make, makeButton, part } from "./dom.js";
import { Lane } from "./lane.js";
import { onNewPuzzle } from "./store.js";
import { sentence } from "./words.js";

const notice = part("notice");
const errands = new Lane();

/**
 * @param {string} text
 * @param {HTMLElement[]} buttons
 */
export function showNotice(text, ...buttons) {
  notice.className = "";
  notice.replaceChildren(make("p", "", text));
  if (buttons.length > 0) notice.append(make("div", "buttons", ...buttons));
}

/**
 * @param {string} cause
 * @param {HTMLElement[]} buttons
 */
export function showError(cause, ...buttons) {
  showNotice(sentence(cause), ...buttons);
  notice.className = "error";
  notice.scrollIntoView({ block: "nearest" });
}

export function dismiss() {
  errands.cancel();
  notice.replaceChildren();
}

/**
 * Any edit ends the errand, so its answer is always for the puzzle on the screen.
 * @param {string} name
 * @param {import("./lane.js").Fields} fields
 * @param {string} activity such as "Solving"
 * @param {(message: import("./messages").Message) => void} hear
 */
export function runErrand(name, fields, activity, hear) {
  dismiss();
  errands.run(name, fields, (message) => {
    if (message.type === "progress") {
      if (!notice.hasChildNodes()) showNotice(`${activity}…`, makeButton("Stop", dismiss));
      return;
    }
    dismiss();
    if (message.type === "error") showError(message.message);
    hear(message);
  });
}

export function dismissAtEveryEdit() {
  onNewPuzzle(dismiss);
  document.addEventListener("keydown", (event) => event.key === "Escape" && !isForText(event) && dismiss());
}
