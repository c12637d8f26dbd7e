// Finding the links that have a slope pair. Each family is tried once, for all the links that have it.

import { loadPairs, loadTable } from "atlas/data.js";
import { Ratio } from "atlas/exact.js";
import { endsAtInfinity, valueGiving } from "atlas/formulas.js";
import { LONGEST_TEXT, Refusal } from "atlas/reading.js";

/** @import { Answer, Family, Row } from "atlas/types.js" */

/** @typedef {Ratio | "∞" | "φ"} Slope */
/** @typedef {{answer: Answer, family?: Family, value?: Ratio | "∞"}} Occurrence */

const INFINITY = /^[+-]?(?:∞|inf|infinity|oo|\\infty|0*[1-9]\d*\/0+)$/;
const PHI = /^(?:φ|ϕ|phi|\\phi|\*|∗|∅|empty)$/;

/**
 * Read two slopes, with or without brackets, or throw a Refusal.
 * @param {string} text
 * @returns {Slope[]}
 */
export function readPair(text) {
  const inside = text
    .slice(0, LONGEST_TEXT + 1)
    .trim()
    .replace(/^[([](.*)[)\]]$/, "$1")
    .trim();
  const slopes = inside.split(inside.includes(",") ? "," : /\s+/).map(readSlope);
  const [first, second] = slopes;
  if (text.length <= LONGEST_TEXT && slopes.length === 2 && first && second) return [first, second];
  throw new Refusal(
    `“${text.slice(0, 60)}” is not a pair of slopes. Write two integers or fractions, as in ` +
      "-7/2, 1. The meridian is inf, and phi means no boundary on that component.",
  );
}

/**
 * @param {string} text
 * @returns {Slope | null}
 */
function readSlope(text) {
  const plain = text.trim().toLowerCase().replaceAll("−", "-");
  if (INFINITY.test(plain)) return "∞";
  return PHI.test(plain) ? "φ" : Ratio.read(plain);
}

/**
 * Return each row for which `show --at` does not answer no, with one way in which the pair occurs.
 * @param {Slope[]} pair
 */
export async function rowsWith(pair) {
  const [{ rows }, { families, with_phi }] = await Promise.all([loadTable(), loadPairs()]);
  /** @type {Map<Row, Occurrence>} */
  const found = new Map();
  /** @type {(steps: number[], occurrence: Occurrence) => void} */
  const add = (steps, occurrence) => {
    let number = 0;
    for (const step of steps) {
      number += step;
      if (!found.has(rows[number])) found.set(rows[number], occurrence);
    }
  };
  const [first, second] = pair.filter((slope) => slope instanceof Ratio);
  if (second) {
    for (const [family, steps] of families) {
      const value = valueGiving(family, first, second);
      if (value) add(steps, { answer: "proved", family, value });
    }
  } else if (first && pair.includes("∞")) {
    for (const [family, steps] of families) {
      const isGiven = endsAtInfinity(family) && first.equals(family[0]);
      if (isGiven) add(steps, { answer: "proved", family, value: "∞" });
    }
  } else if (first) {
    for (const [x, answer, steps] of with_phi) {
      if (first.equals(x)) add(steps, { answer });
    }
  }
  return found;
}
