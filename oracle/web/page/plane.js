// The plot of a link's slope pairs, on which a family can be lit and chosen.

import { svg, withMinus } from "atlas/elements.js";
import { Ratio } from "atlas/exact.js";
import { letterOf } from "atlas/formulas.js";
import { componentName, textAt, through } from "atlas/pictures.js";

/** @import { Family, Page, Point, Row } from "atlas/types.js" */

/** @typedef {{kind: string, points: Point[]}} Stroke */

// The slopes fill a square. Pairs with φ lie in two strips, to its left and below it.
const SIDE = 400;
const STRIP = 22;
const GAP = 7;
const STEPS = 32;
const WITHIN_REACH = 16;

export class Plane {
  /**
   * @param {Row} row
   * @param {Page} page
   * @param {Family[]} families
   * @param {(number: number) => void} choose It is given the number of a family that is clicked.
   */
  constructor(row, page, families, choose) {
    this.window = page.plane;
    this.strokes = families.map((family) => this.strokesOf(family));
    this.hovered = svg("g", { class: "hovered" });
    this.halo = svg("g", { class: "halo" });
    this.lit = svg("g", { class: "lit" });
    this.point = svg("circle", { class: "moving", r: 5.5 });
    const curves = svg("g", { class: "curves" }, ...this.strokes.flat().map(drawStroke));
    // As in `plot`, the pen is finer where there is more to draw.
    curves.style.setProperty("--pen", String(Math.max(1, families.length / 15) ** -0.35));
    const label = `The slope pairs of the link ${row.link}`;
    this.element = svg("svg", { viewBox: "-82 -8 496 488", role: "img", "aria-label": label });
    this.element.append(...this.frame(), this.hovered, this.halo, curves, this.lit);
    this.element.append(...this.marks(row, page), this.point);
    this.element.onpointermove = (event) => this.hover(this.nearest(event));
    this.element.onpointerleave = () => this.hover(null);
    this.element.onclick = (event) => {
      const number = this.nearest(event);
      if (number !== null) choose(number);
    };
  }

  /** @param {number} number */
  light(number) {
    this.halo.replaceChildren(...this.strokes[number].map(drawStroke));
    this.lit.replaceChildren(...this.strokes[number].map(drawStroke));
  }

  /**
   * Move the point to these slopes, and return whether the plot reaches that far.
   * @param {Ratio[]} slopes
   */
  moveTo(slopes) {
    const [a, b] = slopes.map((slope) => slope.toFloat());
    const { low, high } = this.window;
    const isShown = low <= Math.min(a, b) && Math.max(a, b) <= high;
    this.point.style.visibility = isShown ? "visible" : "hidden";
    if (isShown) {
      const [x, y] = this.at(a, b);
      this.point.setAttribute("cx", String(x));
      this.point.setAttribute("cy", String(y));
    }
    return isShown;
  }

  hidePoint() {
    this.point.style.visibility = "hidden";
  }

  /**
   * Return the t at which an arc leaves the plot. The window holds the whole of its bend.
   * @param {Family} family
   */
  lastT([, y, z]) {
    return ((y > 0 ? this.window.high : this.window.low) - z) / y;
  }

  /**
   * Return the point of two slopes. Null stands for φ.
   * @param {number | null} a
   * @param {number | null} b
   * @returns {Point}
   */
  at(a, b) {
    const { low, high } = this.window;
    const [x, y] = [a, b].map((slope) =>
      slope === null ? -GAP - STRIP / 2 : ((slope - low) / (high - low)) * SIDE,
    );
    return [Math.round(x * 10) / 10, Math.round((SIDE - y) * 10) / 10];
  }

  /**
   * @param {Family} family
   * @returns {Stroke[]}
   */
  strokesOf(family) {
    const [x, y, z] = family;
    if (letterOf(family) === "s") {
      return [{ kind: "segment", points: [this.at(x - y, x + y), this.at(x + y, x - y)] }];
    }
    if (y === 0)
      return [this.at(x, z), this.at(z, x)].map((at) => ({ kind: "pair", points: [at] }));
    const ts = Array.from({ length: STEPS + 1 }, (_, i) => this.lastT(family) ** (i / STEPS));
    return [
      { kind: "exchanged", points: ts.map((t) => this.at(z + y * t, x + y / t)) },
      { kind: "arc", points: ts.map((t) => this.at(x + y / t, z + y * t)) },
    ];
  }

  frame() {
    const outer = GAP + STRIP;
    const [phiX, phiY] = this.at(null, null);
    const parts = [
      svg("rect", { class: "strip", x: -outer, y: 0, width: STRIP, height: SIDE }),
      svg("rect", { class: "strip", x: 0, y: SIDE + GAP, width: SIDE, height: STRIP }),
      svg("rect", { class: "frame", x: 0, y: 0, width: SIDE, height: SIDE }),
      textAt([phiX, SIDE + outer + 13], svg("tspan", { class: "letter" }, "φ")),
      textAt([-outer - 14, phiY], svg("tspan", { class: "letter" }, "φ")),
      textAt([SIDE / 2, SIDE + outer + 38], "slope on ", ...componentName(1)),
      svg(
        "g",
        { transform: `translate(${-outer - 43} ${SIDE / 2}) rotate(-90)` },
        textAt([0, 0], "slope on ", ...componentName(2)),
      ),
    ];
    for (const tick of this.window.ticks) {
      const [x, y] = this.at(tick, tick);
      parts.push(
        svg("path", { class: "grid", d: `M${x},0V${SIDE + outer}M${-outer},${y}H${SIDE}` }),
        textAt([x, SIDE + outer + 13], withMinus(tick)),
        svg("text", { class: "tick", x: -outer - 6, y }, withMinus(tick)),
      );
    }
    return parts;
  }

  /**
   * Return the marks of the pairs with φ and of the fillings, each in both orders.
   * @param {Row} row
   * @param {Page} page
   */
  marks(row, page) {
    /** @type {(kind: string, slopes: (string | number | null)[]) => SVGElement[]} */
    const mark = (kind, slopes) => {
      const [a, b] = slopes.map((slope) => Ratio.read(String(slope))?.toFloat() ?? null);
      return [this.at(a, b), this.at(b, a)].map(([x, y]) =>
        svg("use", { href: `#mark-${kind}`, x, y }),
      );
    };
    const withPhi = page.with_phi.filter(([, answer]) => answer !== "not decided");
    return [
      ...withPhi.flatMap(([x, answer]) => mark(answer.replace(" ", "-"), [x, null])),
      ...(row.spheres ?? []).flatMap((pair) => mark("reducible", pair)),
      ...(row.tori ?? []).flatMap((pair) => mark("toroidal", pair)),
      ...(row.one_cusp_tori ?? []).flatMap((slope) => mark("toroidal", [slope, null])),
    ];
  }

  /** @param {number | null} number */
  hover(number) {
    this.element.style.cursor = number === null ? "" : "pointer";
    this.hovered.replaceChildren(...(number === null ? [] : this.strokes[number].map(drawStroke)));
  }

  /**
   * Return the number of the family that is nearest to the pointer, if one is within reach.
   * @param {MouseEvent} event
   */
  nearest(event) {
    const onScreen = new DOMPoint(event.clientX, event.clientY);
    const { x, y } = onScreen.matrixTransform(this.element.getScreenCTM()?.inverse());
    /** @type {number | null} */
    let best = null;
    let least = WITHIN_REACH;
    this.strokes.forEach((strokes, number) => {
      for (const { kind, points } of strokes) {
        // A dot often lies on a curve, and has to win there. So does the shorter of two segments.
        const distance = distanceTo([x, y], points) - (kind === "pair" ? 4 : 0);
        if (distance < least - 0.1) [best, least] = [number, distance];
      }
    });
    return best;
  }
}

/** @param {Stroke} stroke */
function drawStroke({ kind, points }) {
  if (kind === "pair") return svg("path", { class: kind, d: `${through(points)}h0` });
  // Segments on one line nest, so each end has a stroke across it.
  const ends = kind === "segment" ? points.map(([x, y]) => `M${x - 3},${y + 3}l6,-6`) : [];
  return svg("path", { class: kind, d: through(points) + ends.join("") });
}

/**
 * @param {Point} point
 * @param {Point[]} line
 */
function distanceTo([x, y], line) {
  const distances = line.map(([x1, y1], i) => {
    const [x2, y2] = line[i + 1] ?? line[i];
    const [dx, dy] = [x2 - x1, y2 - y1];
    const share = ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0;
    const along = Math.min(1, Math.max(0, share));
    return Math.hypot(x1 + along * dx - x, y1 + along * dy - y);
  });
  return Math.min(...distances);
}
