// Count and time against the givens that are left, each on a logarithmic scale.

import { part } from "./dom.js";
import { counted, duration, grouped } from "./words.js";

/** @typedef {import("./messages").Count & {givens: number}} Point */
/**
 * @typedef {object} Chart
 * @property {"solutions" | "seconds"} name
 * @property {string} heading
 * @property {number} top
 * @property {number} bottom
 * @property {(point: Point) => number} value
 * @property {(power: number) => string} label
 */

const [left, right, width, height] = [48, 392, 400, 214];

/** @param {number} power */
const raised = (power) => [...`${power}`].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("");

/** @type {Chart[]} */
const charts = [
  {
    name: "solutions",
    heading: "Solutions",
    top: 22,
    bottom: 106,
    value: ({ count }) => Math.max(1, Number(count)),
    label: (power) => (power < 4 ? `${10 ** power}` : `10${raised(power)}`),
  },
  {
    name: "seconds",
    heading: "Time",
    top: 140,
    bottom: 192,
    value: ({ seconds }) => Math.max(1e-4, seconds),
    label: (power) => (power < 0 ? `${10 ** (power + 4) / 10} ms` : `${10 ** power} s`),
  },
];

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/** @param {Point} point */
function described({ givens, count, status, seconds }) {
  const bound = status === "exact" ? "" : "at least ";
  return `${counted(givens, "given")}: ${bound}${grouped(count)} in ${duration(seconds)}`;
}

/**
 * @param {Chart} chart
 * @param {Point[]} points
 * @param {(givens: number) => number} xOf
 */
function drawChart({ name, heading, top, bottom, value, label }, points, xOf) {
  const powers = points.map((point) => Math.log10(value(point)));
  const lowest = Math.floor(Math.min(...powers));
  const step = Math.max(1, Math.ceil((Math.max(...powers) - lowest) / 2));
  /** @param {number} power */
  const yOf = (power) => bottom - ((bottom - top) * (power - lowest)) / (2 * step);
  const places = points.map(({ givens }, index) => [xOf(givens), yOf(powers[index])]);
  return shape(
    "g",
    { class: name },
    shape("text", { class: "heading", x: 0, y: top - 11 }, heading),
    ...[lowest, lowest + step, lowest + 2 * step].flatMap((power) => [
      shape("path", { class: "rule", d: `M${left} ${yOf(power)}H${right}` }),
      shape("text", { x: left - 6, y: yOf(power) + 3.5, "text-anchor": "end" }, label(power)),
    ]),
    shape("polyline", { points: places.join(" ") }),
    ...places.map(([cx, cy], index) => {
      const kind = points[index].status === "exact" ? "exact" : "bound";
      return shape("circle", { class: kind, cx, cy, r: 2.2 }, shape("title", {}, described(points[index])));
    })
  );
}

/** @param {Point[]} points none to hide the plot */
export function showPlot(points) {
  part("plot").hidden = points.length === 0;
  if (points.length === 0) return;
  const most = points[0].givens;
  const span = Math.max(1, Math.min(most, Math.max(40, 2 * points.length)));
  /** @param {number} givens */
  const xOf = (givens) => left + ((right - left) * (most - givens)) / span;
  const y = height - 5;
  const summary = `Solutions and time as givens go. The last: ${described(points[points.length - 1])}`;
  part("plot").replaceChildren(
    shape(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": summary },
      ...charts.map((chart) => drawChart(chart, points, xOf)),
      shape("text", { x: left, y }, `${most}`),
      shape("text", { x: (left + right) / 2, y, "text-anchor": "middle" }, "givens left"),
      shape("text", { x: right, y, "text-anchor": "end" }, `${Math.max(0, most - span)}`)
    )
  );
}
