// Text reaches the page only through `textContent` and `append`, so it is never taken for markup.

/**
 * @template {Element} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return element;
}

/** @param {string} id */
export const part = (id) => find(id, HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {() => void} press
 */
export function makeButton(label, press) {
  const button = make("button", "", label);
  button.addEventListener("click", press);
  return button;
}

/**
 * @param {string} id
 * @param {() => void} press
 */
export function onPress(id, press) {
  part(id).addEventListener("click", press);
}

/**
 * @param {HTMLElement} element
 * @param {Record<string, number>} variables for the style sheets
 */
export function setVariables(element, variables) {
  for (const [name, value] of Object.entries(variables)) element.style.setProperty(`--${name}`, `${value}`);
}

/**
 * The dialog that the button of this name opens.
 * @param {string} name
 */
export function dialogOf(name) {
  const dialog = find(`${name}-dialog`, HTMLDialogElement);
  onPress(name, () => dialog.showModal());
  for (const button of dialog.querySelectorAll(".close")) button.addEventListener("click", () => dialog.close());
  return dialog;
}

/**
 * Whether a key or a paste belongs to a text field or a dialog, and not to the grid.
 * @param {Event} event
 */
export function isForText({ target }) {
  return target instanceof Element && target.closest("dialog, textarea, #title") !== null;
}
