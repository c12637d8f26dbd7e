// A link's families, with one of them chosen: its curve, its paths, and its surfaces at one t or s.

import { addressOf, currentAddress } from "atlas/address.js";
import { byId, counted, fill, html, math, prose } from "atlas/elements.js";
import { Ratio } from "atlas/exact.js";
import { endsAtInfinity, isInRange, letterOf, slopesAt, surfaceAt } from "atlas/formulas.js";
import { drawChain } from "atlas/pictures.js";
import { Plane } from "atlas/plane.js";
import { LONGEST_TEXT } from "atlas/reading.js";

/** @import { Chain, Family, Notation, Page, Path, Row } from "atlas/types.js" */

/** The slider moves in twelfths, so it stops at halves, thirds and quarters. */
const NOTCHES = 12;
/** It goes at least this far, even if the plot does not. */
const LEAST_LAST_T = 3;

const slider = byId("slider", HTMLInputElement);
const typed = byId("value", HTMLInputElement);

export class Families {
  /**
   * @param {Row} row
   * @param {Page} page
   * @param {Chain} chain
   * @param {Notation} notation
   */
  constructor(row, page, chain, notation) {
    this.page = page;
    this.chain = chain;
    this.notation = notation;
    this.all = [...page.record.t_families, ...page.record.s_families];
    this.plane = new Plane(row, page, this.all, (number) => {
      this.choose(number);
      this.remember();
    });
    this.buttons = this.all.map((family, number) => this.buttonFor(family, number));
    this.number = 0;
    this.value = new Ratio(1);
  }

  get family() {
    return this.all[this.number];
  }

  get paths() {
    return this.chain.paths[this.page.paths[this.number]];
  }

  get graph() {
    return letterOf(this.family) === "t" ? this.chain.diagrams.dt : this.chain.diagrams.d1;
  }

  /**
   * Show them all, and choose the family and the value that the address gives, if it does.
   * @param {URLSearchParams} options
   */
  show(options) {
    const labels = this.buttons.map((button, i) => html("label", {}, button, this.written(i)));
    const first = this.page.record.t_families.length;
    const kinds = { t: labels.slice(0, first), s: labels.slice(first) };
    for (const [letter, some] of Object.entries(kinds)) {
      const count = counted(some.length, `$${letter}$-family`, `$${letter}$-families`);
      fill(`${letter}-count`, ...prose(count));
      fill(`${letter}-families`, ...some);
    }
    byId("s-part", HTMLElement).hidden = first === labels.length;
    showPicture("plane", this.plane.element);
    slider.oninput = () => this.moveTo(new Ratio(slider.valueAsNumber, NOTCHES));
    typed.oninput = () => this.readValue();
    slider.onchange = typed.onchange = () => this.remember();

    const wanted = this.all.findIndex((family) => family.join(",") === options.get("family"));
    this.choose(wanted >= 0 ? wanted : Math.max(0, this.all.findIndex(endsAtInfinity)));
    const value = wanted >= 0 && this.valueIn(options.get(letterOf(this.family)) ?? "");
    if (value) this.moveTo(value);
  }

  /** @param {number} number */
  written(number) {
    return math(this.notation.families[this.all[number].join(",")][0]);
  }

  /**
   * @param {Family} family
   * @param {number} number
   */
  buttonFor(family, number) {
    const value = family.join(",");
    const spoken = this.notation.families[value][0];
    const button = html("input", { type: "radio", name: "family", value, "aria-label": spoken });
    button.onchange = () => {
      this.choose(number);
      this.remember();
    };
    return button;
  }

  /** @param {number} number */
  choose(number) {
    this.number = number;
    const { family, paths } = this;
    const button = this.buttons[number];
    button.checked = true;
    scrollWithin(byId("list", HTMLElement), button);
    this.plane.light(number);

    const isT = letterOf(family) === "t";
    const lastT = Math.max(LEAST_LAST_T, endsAtInfinity(family) ? this.plane.lastT(family) : 0);
    slider.min = String(isT ? NOTCHES : -NOTCHES);
    slider.max = String(isT ? Math.floor(lastT * NOTCHES) : NOTCHES);
    fill("chosen", this.written(number));
    fill("letter", letterOf(family));
    fill("diagram-name", isT ? html("var", {}, "t") : "1");
    const some = "The link has too many paths to list, so this is one of the family's.";
    const every = `The family has ${counted(paths.length, "minimal path")}.`;
    fill("path-count", this.chain.every_path ? every : some);
    fill("paths", ...paths.map((path, i) => this.rowFor(path, i === 0)));
    this.light(paths[0]);
    this.moveTo(isT ? new Ratio(3, 2) : new Ratio(0));
  }

  /**
   * @param {Path} path
   * @param {boolean} checked
   */
  rowFor(path, checked) {
    const types = new Map(this.graph.edges.map(([u, v, type]) => [edgeKey(u, v), type]));
    const word = path.vertices.slice(1).map((v, i) => types.get(edgeKey(path.vertices[i], v)));
    const button = html("input", { type: "radio", name: "path", checked });
    button.onchange = () => this.light(path);
    const name = html("th", { scope: "row" }, html("label", {}, button, word.join("")));
    return html("tr", {}, name, html("td", { class: "weights" }), html("td", { class: "euler" }));
  }

  /** @param {Path} path */
  light(path) {
    const { corners } = this.page;
    showPicture("chain", drawChain(this.chain, corners, this.graph, this.paths, path));
    const vertices = path.vertices.map((vertex) => {
      const ends = this.graph.vertices[vertex].map((corner) => corners.fractions[corner]);
      return ends.length === 1 ? `$${ends}$` : `$m(${ends})$`;
    });
    fill("vertices", ...prose(vertices.join(", ")));
  }

  /** @param {string} text */
  valueIn(text) {
    const value = text.length <= LONGEST_TEXT ? Ratio.read(text) : null;
    return value && isInRange(this.family, value) ? value : null;
  }

  readValue() {
    const value = this.valueIn(typed.value);
    typed.setAttribute("aria-invalid", String(!value));
    if (value) return this.showValue(value);
    const range = letterOf(this.family) === "t" ? "above $0$" : "from $-1$ to $1$";
    fill("slopes", ...prose(`Write an integer or a fraction ${range}, such as $2/3$.`));
    // Nothing may stay that belongs to another value than the one in the box.
    fill("surface");
    this.plane.hidePoint();
    for (const cell of document.querySelectorAll("#paths td")) cell.replaceChildren();
  }

  /** @param {Ratio} value */
  moveTo(value) {
    typed.value = String(value);
    typed.setAttribute("aria-invalid", "false");
    this.showValue(value);
  }

  /** @param {Ratio} value */
  showValue(value) {
    const { family } = this;
    this.value = value;
    slider.value = String(Math.min(Number(slider.max), Math.round(value.toFloat() * NOTCHES)));
    slider.setAttribute("aria-valuetext", String(value));
    const slopes = slopesAt(family, value);
    const isShown = this.plane.moveTo(slopes);
    const isExchanged = letterOf(family) === "t" && value.isBelow(1);
    const how = isExchanged ? ", with the components exchanged" : "";
    const where = isShown ? "" : " They lie outside the plot.";
    fill("slopes", ...prose(`The slopes are $(${slopes.join(", ")})$${how}.${where}`));

    const surfaces = this.paths.map((path) => surfaceAt(family, path, value));
    const eulers = [...new Set(surfaces.map(({ euler }) => euler))].sort((a, b) => Number(b - a));
    const sentence =
      surfaces.length === 1
        ? `The surface has $χ = ${eulers}$.`
        : `The surfaces of its ${surfaces.length} paths have $χ = ${eulers.join("$, $")}$.`;
    fill("surface", ...prose(sentence));
    document.querySelectorAll("#paths tr").forEach((row, i) => {
      const { weights, euler } = surfaces[i];
      row.querySelector(".weights")?.replaceChildren(math(`(${weights.join(", ")})`));
      row.querySelector(".euler")?.replaceChildren(math(String(euler)));
    });
  }

  /** Put the choice in the address. It is not a step for the back button. */
  remember() {
    const options = { family: this.family.join(","), [letterOf(this.family)]: String(this.value) };
    // Safari throws an error if the address changes too often, as when an arrow key is held down.
    try {
      history.replaceState(null, "", addressOf(currentAddress().subject, options));
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
    }
  }
}

/**
 * Put a picture in its figure, whose legend then explains only what the picture has.
 * @param {string} id
 * @param {SVGElement} picture
 */
function showPicture(id, picture) {
  fill(id, picture);
  for (const entry of picture.closest("figure")?.querySelectorAll("li") ?? []) {
    entry.hidden = !picture.querySelector(entry.dataset.explains ?? "*");
  }
}

/**
 * @param {number} u
 * @param {number} v
 */
function edgeKey(u, v) {
  return `${Math.min(u, v)},${Math.max(u, v)}`;
}

/**
 * Bring an element into view in its list, without moving the page.
 * @param {HTMLElement} list
 * @param {HTMLElement} element
 */
function scrollWithin(list, element) {
  const outer = list.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    list.scrollTop += inner.top - outer.top - outer.height / 2;
  }
}
