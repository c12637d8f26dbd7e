// Reading a link as people write it. This follows oracle/links/notation.py, and a law holds the two
// together. The names of the tables are not read here, but looked up in what Python made of them.

import { abs, gcd } from "atlas/exact.js";

/** @import { Names } from "atlas/types.js" */

/** @typedef {{link: string, notes: string[]}} Reading */

/** Text that is not an answer: why not, and a command that would say more, if there is one. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string} [command]
   */
  constructor(message, command) {
    super(message);
    this.command = command;
  }
}

export const LONGEST_TEXT = 1000;
const MOST_WRITTEN = 5;

// These match what `plainText` returns.
const INTEGER = /^[+-]?\d+$/;
const FRACTION = /^(?:l_?)?([+-]?\d+)\/([+-]?\d+)$/;
const BRACKETED_FRACTION = /^l?_?\(([+-]?\d+)\/([+-]?\d+)\)$/;
const SCHUBERT = /^[bs]\(([+-]?\d+)[, ]([+-]?\d+)\)$/;
const TORUS = /^t_?\(?([+-]?\d+),([+-]?\d+)\)?$/;
const SQUARE = /^(?:l_?)?\[(?:([^;\]]*);)?([^\]]*)\](?:\^([-+]))?$/;
const CONWAY = /^c[([](.*)[)\]](?:\^([-+]))?$/;
const SPACED = /^[+-]?\d+( [+-]?\d+)+$/;
const RUN_TOGETHER = /^c?[[(]?([2-9][1-9]*[2-9])[\])]?$/;
const KNOT_NAME = /^(?:k?\d+(?:\^1_|_|[an]_?)\d+|\d+_\d+\^1)$/;
const LINK_NAME = /^(?:l\d+[an]\d|\d+\^\d+_\d)/;

const TEX_LAYOUT = /\$|\\[()]|\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])/g;
const TEX_SPACE = /(^|\D)\\[,;:! ]|\\[,;:! ](?!\d)|(,)~/g;
const TEX_LINK = /\\math(?:cal|scr|rm) ?(?:\{L\}|L)|\{\\cal L\}/g;
const TEX_FRACTION = /(-?) ?\\[cdt]?frac ?(\{ ?[+-]? ?\d+ ?\}|\d) ?(\{ ?[+-]? ?\d+ ?\}|\d)/g;

/**
 * Return the fraction that the text stands for, with any notes on it, or throw a Refusal.
 * @param {string} text
 * @param {Names} names
 * @returns {Reading}
 */
export function readLink(text, names) {
  if (text.length > LONGEST_TEXT) {
    throw new Refusal(`This page reads at most ${LONGEST_TEXT.toLocaleString("en")} characters.`);
  }
  const typed = singleSpaced(text);
  const plain = plainText(text);
  /** @type {(p: bigint, q: bigint, notes?: string[]) => Reading} */
  const reading = (p, q, notes = []) => ({ link: linkOf(typed, p, q, names), notes });

  let match = FRACTION.exec(plain) ?? BRACKETED_FRACTION.exec(plain);
  if (match) return reading(BigInt(match[1]), BigInt(match[2]));
  if ((match = SCHUBERT.exec(plain))) return reading(BigInt(match[2]), BigInt(match[1]));
  if ((match = TORUS.exec(plain))) {
    const [a, b] = [BigInt(match[1]), BigInt(match[2])];
    if (abs(a) !== 2n && abs(b) !== 2n) {
      throw new Refusal(`${typed} is no 2-bridge link; those are T(2,n) for even n ≠ 0.`);
    }
    return reading(-1n, (a * b) / 2n);
  }
  const brackets = bracketsIn(plain);
  if (!brackets) return lookedUp(typed, plain, names);
  if (!brackets.terms.every((term) => INTEGER.test(term))) {
    const message = `“${typed}” is not a continued fraction, since a term is not an integer.`;
    throw new Refusal(message, commandFor(/[a-z].*\]/.test(plain) ? "formulas" : "show", typed));
  }
  const found = reading(...valueOf(brackets));
  const symbol = RUN_TOGETHER.exec(plain)?.[1];
  found.notes.push(
    symbol
      ? `${typed} is read as one term, ${found.link}; ${conwayHint(symbol)}.`
      : `${typed} is read as ${writtenOut(brackets)}.`,
  );
  return found;
}

/** @param {string} text */
function singleSpaced(text) {
  return text.trim().replace(/\s+/g, " ");
}

/**
 * Return the text in lower case and ASCII, without TeX, and spaced only between numbers.
 * @param {string} text
 */
function plainText(text) {
  const bare = text
    .replace(TEX_LAYOUT, "")
    .replace(TEX_SPACE, "$1$2 ")
    .replace(TEX_LINK, "L")
    .replace(/\^ *\{ *([-+−–]) *\}/g, "^$1")
    .toLowerCase()
    .replace(/[⁰¹²³⁴-⁹]+|[⁻⁺]/g, (raised) => `^${raised.normalize("NFKC")}`)
    .replace(/[₀-₉]+/g, (lowered) => `_${lowered.normalize("NFKC")}`)
    .replace(/[−–]/g, "-")
    .replaceAll("⁄", "/");
  const unbraced = singleSpaced(bare)
    .replace(TEX_FRACTION, fromTexFraction)
    .replace(/([_^l])\s*\{([^{}]*)\}/g, "$1$2 ");
  return singleSpaced(unbraced)
    .replace(/(\D) /g, "$1")
    .replace(/ (?![\d+-])/g, "");
}

/**
 * @param {string} _ The whole of the match.
 * @param {string} outerSign
 * @param {string} top
 * @param {string} bottom
 */
function fromTexFraction(_, outerSign, top, bottom) {
  const sign = (outerSign === "-") !== top.includes("-") ? "-" : "";
  return ` ${sign}${top.replace(/\D/g, "")}/${bottom.replace(/[{}]/g, "")} `;
}

/** @typedef {{terms: string[], isSubtracted: boolean}} Brackets The whole part is the first term. */

/**
 * @param {string} plain
 * @returns {Brackets | null}
 */
function bracketsIn(plain) {
  let match = SQUARE.exec(plain);
  if (match) {
    const [, whole, inside, sign] = match;
    const terms = inside.split(/[, ]/);
    if (whole !== undefined) terms.unshift(whole);
    else if (!/^[+-]?0+$/.test(terms[0])) terms.unshift("0");
    return { terms, isSubtracted: sign === "-" };
  }
  if ((match = CONWAY.exec(plain))) {
    return { terms: ["0", ...match[1].split(/[, ]/)], isSubtracted: match[2] === "-" };
  }
  return SPACED.test(plain) ? { terms: ["0", ...plain.split(" ")], isSubtracted: false } : null;
}

/**
 * @param {Brackets} brackets
 * @returns {[bigint, bigint]}
 */
function valueOf({ terms, isSubtracted }) {
  let [p, q] = [1n, 0n];
  for (let position = terms.length - 1; position >= 0; position--) {
    // 1/(a − 1/b) is 1/(a + 1/(−b)).
    const sign = isSubtracted && position > 0 && position % 2 === 0 ? -1n : 1n;
    [p, q] = [sign * BigInt(terms[position]) * p + q, p];
  }
  return q < 0n ? [-p, -q] : [p, q];
}

/**
 * Write a continued fraction so that no convention is needed to read it.
 * @param {Brackets} brackets
 */
function writtenOut({ terms: [whole, ...others], isSubtracted }) {
  const sign = isSubtracted ? "-" : "+";
  const under = (/** @type {string} */ text) => (/^\d+$/.test(text) ? `1/${text}` : `1/(${text})`);
  const shown = others.slice(0, MOST_WRITTEN);
  if (others.length > MOST_WRITTEN) shown[MOST_WRITTEN - 1] += ` ${sign} ...`;
  const text = under(shown.reduceRight((later, term) => `${term} ${sign} ${under(later)}`));
  return whole === "0" ? text : `${whole} + ${text}`;
}

/** @param {string} symbol */
function conwayHint(symbol) {
  return `Conway's symbol ${symbol} is written [${[...symbol].join(",")}]`;
}

/**
 * Return the link p/q, with p taken mod q.
 * @param {string} typed
 * @param {bigint} p
 * @param {bigint} q
 * @param {Names} names
 */
function linkOf(typed, p, q, names) {
  const subject = typed === `${p}/${q}` ? typed : `${typed} = ${p}/${q}`;
  if (q === 0n) throw new Refusal(`${subject} has denominator 0, so it is not a 2-bridge link.`);
  if (gcd(p, q) !== 1n) throw new Refusal(`${subject} is not in lowest terms.`);
  if (q < 0n) [p, q] = [-p, -q];
  if (q % 2n === 0n) return `${((p % q) + q) % q}/${q}`;
  const causes = [`${subject} is a knot, not a link of two components: its denominator is odd`];
  const symbol = RUN_TOGETHER.exec(plainText(typed))?.[1];
  const top = abs(p);
  if (symbol) causes.push(conwayHint(symbol));
  if (top % 2n === 0n && top > q) {
    const hands = [...new Set([q, top - q])].map((numerator) => `${numerator}/${top}`);
    causes.push(
      `if your source puts the even number on top, the link may be ${hands.join(" or ")}`,
    );
  }
  throw new Refusal(`${[...causes, names.knots].join("; ")}.`);
}

/**
 * @param {string} typed
 * @param {string} plain
 * @param {Names} names
 * @returns {Reading}
 */
function lookedUp(typed, plain, names) {
  const name = plain
    .replace(/^(\d+)(_\d+)(\^\d+)/, "$1$3$2") // 5_1^2
    .replace(/^(l\d+[an])_/, "$1") // L5a_1
    .replace(/^(l\d+a\d+)_(\d)$/, "$1{$2}"); // Sage's L5a1_0
  if (Object.hasOwn(names.readings, name)) return names.readings[name];
  if (KNOT_NAME.test(plain)) {
    throw new Refusal(
      `${typed} is written as a knot, not a link of two components; ${names.knots}.`,
    );
  }
  const command = commandFor("show", typed);
  if (LINK_NAME.test(name)) {
    const reach = Object.entries(names.tables).map(([author, n]) => `${n} crossings (${author})`);
    const message = `“${typed}” is not among our names of 2-bridge links, which go to`;
    throw new Refusal(`${message} ${reach.join(", ")}.`, command);
  }
  if (RUN_TOGETHER.test(plain) && INTEGER.test(plain)) throw new Refusal(`${conwayHint(plain)}.`);
  throw new Refusal(
    `This page cannot read “${typed}”. Write a link as 3/8, [0,2,1,2], C(2,1,2), b(8,3), 5^2_1, ` +
      "L5a1 or L5a1{0}. The command also reads diagram codes, and the names of SnapPy's censuses.",
    command,
  );
}

/**
 * Return a command in which a POSIX shell takes the text for one word, and never for a flag.
 * @param {string} job
 * @param {string} text
 */
export function commandFor(job, text) {
  if (/^\w[\w/]*$/.test(text)) return `linkslopes ${job} ${text}`;
  const word = text.startsWith("-") ? ` ${text}` : text;
  return `linkslopes ${job} '${word.replaceAll("'", "'\\''")}'`;
}
