// Substituting into the families, exactly. docs/conventions.md has the formulas.

import { Ratio } from "atlas/exact.js";

/** @import { Family, Path } from "atlas/types.js" */

/** @param {Family} family */
export function letterOf(family) {
  return family.length === 3 ? "t" : "s";
}

/**
 * Return whether the family's t or s can have this value.
 * @param {Family} family
 * @param {Ratio} value
 */
export function isInRange(family, value) {
  if (letterOf(family) === "t") return value.top > 0n;
  return !value.isBelow(-1) && !value.times(-1).isBelow(-1);
}

/**
 * Return the family's two slopes at this t or s. For t < 1 the components are exchanged.
 * @param {Family} family
 * @param {Ratio} value
 * @returns {[Ratio, Ratio]}
 */
export function slopesAt(family, value) {
  const [x, y, z] = family;
  if (letterOf(family) === "s") return [value.times(y).plus(x), value.times(-y).plus(x)];
  const [first, second] = value.isBelow(1) ? [z, x] : [x, z];
  return [new Ratio(y).over(value).plus(first), value.times(y).plus(second)];
}

/**
 * Return the least weights of the path's surface at this t or s, and its χ.
 * @param {Family} family
 * @param {Path} path
 * @param {Ratio} value
 * @returns {{weights: bigint[], euler: bigint}}
 */
export function surfaceAt(family, path, value) {
  const coefficients = path.euler.map(BigInt);
  if (letterOf(family) === "s") {
    // Of the yβ saddles of the C edges, the fraction (1 + s)/2 must raise the first slope.
    const beta = value.plus(1).times(family[1]).over(2).bottom;
    return { weights: [beta, beta], euler: coefficients[0] * beta };
  }
  const copies = path.same_parity && (value.top - value.bottom) % 2n !== 0n ? 2n : 1n;
  const weights = [copies * value.top, copies * value.bottom];
  const [greater, lesser] = value.isBelow(1) ? [weights[1], weights[0]] : weights;
  return { weights, euler: coefficients[0] * greater + coefficients[1] * lesser };
}

/**
 * Return a t ≥ 1 or an s at which the family gives these finite slopes, in either order; or null.
 * @param {Family} family
 * @param {Ratio} one
 * @param {Ratio} other
 */
export function valueGiving(family, one, other) {
  return solved(family, one, other) ?? solved(family, other, one);
}

/**
 * @param {Family} family
 * @param {Ratio} first
 * @param {Ratio} second
 */
function solved(family, first, second) {
  const [x, y, z] = family;
  let value = new Ratio(1); // If y = 0, every t gives the same pair.
  if (letterOf(family) === "s") value = first.plus(-x).over(y);
  else if (y !== 0) value = second.plus(-z).over(y);
  const isAllowed = letterOf(family) === "s" ? isInRange(family, value) : !value.isBelow(1);
  if (!isAllowed) return null;
  const [a, b] = slopesAt(family, value);
  return a.equals(first) && b.equals(second) ? value : null;
}

/**
 * Return whether the family gives (x, ∞) at t = ∞.
 * @param {Family} family
 */
export function endsAtInfinity(family) {
  return letterOf(family) === "t" && family[1] !== 0;
}
