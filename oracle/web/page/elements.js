// Making elements, and typesetting our notation. A string always becomes text, and never markup.

/** @import { Display } from "atlas/types.js" */

/** @typedef {Node | string} Child */
/** @typedef {Record<string, string | number | boolean>} Attributes */

// These split a text at each piece that is set specially.
const SYMBOL = /(\^-1|[A-Za-z]{2,}(?:[- ][A-Za-z]{2,})*|[A-Za-zα-ω]|-)/;
const ROLFSEN_NAME = /(\d+\^2_\d+)/;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return filled(element, attributes, children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...children);
  return element;
}

/**
 * Return the element of atlas.html that has this id, and that must be of this kind.
 * @template {Element} E
 * @param {string} id
 * @param {new () => E} kind
 */
export function byId(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`its element "${id}" is missing`);
  return element;
}

/**
 * Replace all that is in an element of atlas.html.
 * @param {string} id
 * @param {Child[]} children
 */
export function fill(id, ...children) {
  byId(id, Element).replaceChildren(...children);
}

/** @param {string | number} text */
export function withMinus(text) {
  return String(text).replaceAll("-", "−");
}

/**
 * Typeset a formula such as (-2t^-1, -2 - 2t). Words in it stay upright.
 * @param {string | number} formula
 */
export function math(formula) {
  const pieces = String(formula)
    .split(SYMBOL)
    .map((piece) => {
      if (piece === "^-1") return html("sup", {}, "−1");
      if (/^[A-Za-zα-ω]$/.test(piece)) return html("var", {}, piece);
      return piece === "-" ? "−" : piece;
    });
  return html("span", { class: "math" }, ...pieces);
}

/**
 * Typeset sentences of our own, which have their mathematics between dollar signs.
 * @param {string} text
 * @returns {Child[]}
 */
export function prose(text) {
  return text.split("$").flatMap((piece, i) => (i % 2 ? [math(piece)] : withNames(piece)));
}

/**
 * @param {string} text
 * @returns {Child[]}
 */
function withNames(text) {
  return text.split(ROLFSEN_NAME).map((piece, i) => {
    if (i % 2 === 0) return piece;
    const [crossings, components, index] = piece.split(/[\^_]/);
    const scripts = [html("sup", {}, components), html("sub", {}, index)];
    return html("span", { class: "rolfsen" }, crossings, html("span", {}, ...scripts));
  });
}

/**
 * Typeset an answer of one of the commands. Its last paragraph says what it rests on.
 * @param {Display} display
 */
export function answer(display) {
  return display.map((part, i) => {
    if (typeof part === "string") {
      return html("p", { class: i === display.length - 1 && "ground" }, ...prose(part));
    }
    const heads = part.heads.map((head) => html("th", { scope: "col" }, ...prose(head)));
    const rows = part.rows.map((row) => html("tr", {}, ...row.map((c) => html("td", {}, math(c)))));
    const head = heads.length ? [html("thead", {}, html("tr", {}, ...heads))] : [];
    const table = html("table", { class: !heads.length && "bare" }, ...head);
    table.append(html("tbody", {}, ...rows));
    return html("div", { class: "scrolling" }, table);
  });
}

/**
 * Write a number of things, such as "1 link" or "2,837 links".
 * @param {number} number
 * @param {string} singular
 * @param {string} plural
 */
export function counted(number, singular, plural = `${singular}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? singular : plural}`;
}
