// Numbers as people read them.

import { make } from "./dom.js";

/** @param {string} digits */
export const grouped = (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ",");

/**
 * @param {number | string} amount
 * @param {string} thing
 */
export const counted = (amount, thing) => `${grouped(`${amount}`)} ${thing}${`${amount}` === "1" ? "" : "s"}`;

/**
 * "5.96e98" with a raised exponent, or in full if it is small.
 * @param {string} text
 * @returns {(Node | string)[]}
 */
export function scientific(text) {
  if (Number(text) < 1e9) return [Number(text).toLocaleString("en")];
  const [mantissa, exponent] = text.split("e");
  return [`${mantissa}\u00a0×\u00a010`, make("sup", "", `${Number(exponent)}`)];
}

/**
 * A running total, cut off and never rounded up, so that it stays a lower bound.
 * @param {number} found
 */
export function roundedDown(found) {
  if (found < 1e15) return [grouped(`${Math.floor(found)}`)];
  return scientific(found.toExponential(12).replace(/\d{10}e/, "e"));
}

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds >= 0.9995) return `${seconds.toFixed(1)} s`;
  return `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
}

/** @param {number} share */
export function percent(share) {
  if (share < 0.001) return "<0.1%";
  return share > 0.999 && share < 1 ? ">99.9%" : `${(share * 100).toFixed(1)}%`;
}

/**
 * The engine's advice is worded for a command line.
 * @param {string} text
 */
const forThePage = (text) =>
  text
    .replace(/--format svg or pdf/g, "a PDF")
    .replace(/--format (\w+)(?: or --json)?/g, "the $1 format")
    .replace(/pass (?=--(?:box|symbols|pair))/g, "open its file with sudweb ");

/** @param {string} message */
export function sentence(message) {
  const text = forThePage(message);
  return text.charAt(0).toUpperCase() + text.slice(1) + (text.endsWith(".") ? "" : ".");
}
