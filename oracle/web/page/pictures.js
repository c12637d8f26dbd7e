// Drawing the link's diagram, its chain of quadrilaterals and its ball, from Python's geometry.

import { svg, withMinus } from "atlas/elements.js";

/** @import { Ball, Box, Chain, Corners, Diagram, Graph, Path, Point, Twist } from "atlas/types.js" */

/**
 * Return a picture that is drawn at this scale. It may shrink to fit, until it must be scrolled.
 * @param {Box} box
 * @param {number} scale
 * @param {string} label
 */
function picture(box, scale, label) {
  const width = box[2] * scale;
  const element = svg("svg", { viewBox: box.join(" "), role: "img", "aria-label": label });
  element.style.maxWidth = `${width}px`;
  element.style.minWidth = `${width * 0.5}px`;
  return element;
}

/** @param {Point[]} points */
export function through(points) {
  return `M${points.join("L")}`;
}

/**
 * @param {Point} centre
 * @param {(Node | string)[]} content
 */
export function textAt([x, y], ...content) {
  return svg("text", { x, y }, ...content);
}

/**
 * Return the name of the first or the second component, for a text of SVG.
 * @param {number} number
 */
export function componentName(number) {
  const subscript = svg("tspan", { class: "subscript", dy: "0.3em" }, String(number));
  return [svg("tspan", { class: "letter" }, "K"), subscript];
}

/**
 * @param {Diagram} diagram Its unit is a tenth of a point.
 * @param {string} link
 */
export function drawDiagram({ box: [left, top, width, height], components, twists }, link) {
  /** @type {Box} */
  const frame = [left - 260, top - 60, width + 320, height + (twists.length > 1 ? 260 : 120)];
  const element = picture(frame, 0.145, `The standard diagram of the link ${link}`);
  element.append(...twists.flatMap(drawTwist));
  components.forEach(({ arcs, arrow, heading, leftmost: [x, y] }, i) => {
    const turned = `matrix(${heading} ${-heading[1]} ${heading[0]} ${arrow})`;
    const parts = [
      svg("path", { class: "strand", d: arcs }),
      svg("path", { class: "arrow", d: "M50,0L-45,38L-24,0L-45,-38Z", transform: turned }),
      textAt([x - 130, y], ...componentName(i + 1)),
    ];
    element.append(svg("g", { class: `component k${i + 1}` }, ...parts));
  });
  return element;
}

/**
 * Put the twist in a box or beside a bracket, with its number of crossings.
 * @param {Twist} twist
 */
function drawTwist({ crossings, upper, boxed, first: [left, y], last: [right] }) {
  const outward = upper ? -1 : 1;
  const middle = (left + right) / 2;
  const number = textAt([middle, y + outward * 205], String(crossings));
  if (boxed) {
    const box = { x: left - 140, y: y - 130, width: right - left + 280, height: 260, rx: 20 };
    return [svg("rect", { class: "twist", ...box }), textAt([middle, y], "⋯"), number];
  }
  const bracket = `M${left - 90},${y + outward * 105}v${outward * 25}H${right + 90}v${-outward * 25}`;
  return [svg("path", { class: "twist", d: bracket }), number];
}

/**
 * Draw the chain with all of these paths lit, and the chosen one most.
 * @param {Chain} chain
 * @param {Corners} corners
 * @param {Graph} graph
 * @param {Path[]} paths
 * @param {Path} chosen
 */
export function drawChain(chain, corners, graph, paths, chosen) {
  const { box, places, labels, fractions } = corners;
  /** @type {Point[]} */
  const vertices = graph.vertices.map((ends) => {
    const [x1, y1] = places[ends[0]];
    const [x2, y2] = places[ends[1] ?? ends[0]];
    return [(x1 + x2) / 2, (y1 + y2) / 2];
  });
  const along = (/** @type {number[]} */ numbers) => through(numbers.map((v) => vertices[v]));
  /** @type {Box} */
  const frame = [box[0] - 6, box[1] - 4, box[2] + 12, box[3] + 8];
  const element = picture(frame, 1.15, "The chain of quadrilaterals, with the family's paths lit");
  for (const quadrilateral of chain.quadrilaterals) {
    const outline = through(quadrilateral.map((corner) => places[corner]));
    element.append(svg("path", { class: "quadrilateral", d: `${outline}Z` }));
  }
  for (const path of paths) {
    element.append(svg("path", { class: "lit", d: along(path.vertices) }));
  }
  element.append(svg("path", { class: "lit chosen", d: along(chosen.vertices) }));
  for (const type of "ABCD") {
    const edges = graph.edges.filter((edge) => edge[2] === type).map(([u, v]) => along([u, v]));
    if (edges.length) element.append(svg("path", { class: `edge-${type}`, d: edges.join("") }));
  }
  places.forEach(([x, y], i) => {
    element.append(svg("circle", { class: "dot", cx: x, cy: y, r: 2 }));
    element.append(drawFraction(fractions[i], [x + labels[i][0], y + labels[i][1]]));
  });
  return element;
}

/**
 * @param {string} fraction
 * @param {Point} centre
 */
function drawFraction(fraction, [x, y]) {
  const [top, bottom] = fraction.split("/");
  const half = 2.6 * Math.max(top.length, bottom.length) + 0.5;
  const bar = svg("path", { d: `M${x - half},${y}H${x + half}` });
  return svg("g", { class: "fraction" }, textAt([x, y - 6], top), bar, textAt([x, y + 6], bottom));
}

/** @param {Ball} ball */
export function drawBall({ edge, sides, points }) {
  const label = "The unit ball of the Thurston norm, with its fibred faces in bold";
  const element = picture([-edge, -edge, 2 * edge, 2 * edge], 1, label);
  const outline = through(sides.map((side) => side.start));
  element.append(
    svg("path", { class: "inside", d: `${outline}Z` }),
    svg("path", { class: "axis", d: `M${-edge},0H${edge}M0,${-edge}V${edge}` }),
    textAt([edge - 8, -12], svg("tspan", { class: "letter" }, "a")),
    textAt([12, 10 - edge], svg("tspan", { class: "letter" }, "b")),
  );
  for (const { start, end, fibred } of sides) {
    element.append(svg("path", { class: fibred ? "fibred" : "other", d: through([start, end]) }));
  }
  for (const { label, at } of points) {
    // The ball lies within 100 of each axis, so the labels go in a square round that.
    const [across, down] = at.map(Math.sign);
    /** @type {Point} */
    const centre = down ? [across * 125, down * 128] : [across * 146, 16];
    if (across && down) {
      element.append(svg("path", { class: "axis", d: through([at, [across * 113, down * 116]]) }));
    }
    element.append(svg("circle", { class: "dot", cx: at[0], cy: at[1], r: 3.2 }));
    element.append(textAt(centre, withMinus(label)));
  }
  return element;
}
