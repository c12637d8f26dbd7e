// The page of one link, and finding it.

import { addressOf } from "atlas/address.js";
import { loadNames, loadNotation, loadPage, loadTable } from "atlas/data.js";
import { answer, byId, fill, html, math, prose } from "atlas/elements.js";
import { Families } from "atlas/families.js";
import { endsAtInfinity } from "atlas/formulas.js";
import { drawBall, drawDiagram } from "atlas/pictures.js";
import { Refusal, commandFor, readLink } from "atlas/reading.js";

/** @import { Answer, Family, Notation, Page, Row } from "atlas/types.js" */

/** @typedef {{row: Row, notes: string[]}} Found */

/**
 * Return the row of the link that the text names, or throw a Refusal.
 * @param {string} text
 * @returns {Promise<Found>}
 */
export async function findLink(text) {
  const { reach, rows, byFraction } = await loadTable();
  const { link, notes } = readLink(text, await loadNames());
  const own = byFraction.get(link);
  if (own) return { row: own, notes };
  const row = rows.find((each) => each.inverse === link);
  if (row) {
    const same =
      `${link} is the same link as ${row.link}, in the same hand. The diagram, the paths and ` +
      `the orientation on this page are those of ${row.link}.`;
    return { row, notes: [...notes, same] };
  }
  const typed = text.trim();
  const absent = `This atlas does not have ${typed === link ? link : `${typed}, which is ${link}`}.`;
  const contents = reach === null ? [] : [`It has every link to ${reach} crossings.`];
  throw new Refusal([absent, ...contents, ...notes].join(" "), commandFor("show", link));
}

/**
 * Unpack what the link's page needs, and return the function that shows it.
 * @param {Found} found
 * @param {URLSearchParams} options
 */
export async function linkView({ row, notes }, options) {
  const [{ page, chain }, notation] = await Promise.all([loadPage(row), loadNotation()]);
  return () => {
    showHeading(row, page, notes);
    fill("diagram", drawDiagram(page.diagram, row.link));
    const families = new Families(row, page, chain, notation);
    families.show(options);
    fill("ends", ...answer(pairsAtInfinity(families.all, page.with_phi)));
    offerCopies({
      LaTeX: () => asLatex(row, page, families.all, notation),
      JSON: () => `${JSON.stringify(page.record)}\n`,
    });
    fill("exceptional", ...answer(page.exceptional));
    fill("norm", ...answer(page.norm));
    fill("ball", drawBall(page.ball));
  };
}

/**
 * @param {Row} row
 * @param {Page} page
 * @param {string[]} notes
 */
function showHeading(row, page, notes) {
  fill("fraction", row.link);
  fill("terms", row.terms.replaceAll(",", ", "));
  fill("notes", ...notes.map((note) => html("p", { class: "note" }, note)));
  const lines = page.names.map((line) => html("p", {}, ...prose(line)));
  if (page.names_note) lines.push(html("p", { class: "ground" }, page.names_note));
  fill("names", ...lines);
  const mirror = byId("mirror", HTMLAnchorElement);
  mirror.href = addressOf(row.mirror);
  mirror.hidden = row.mirror === row.link;
  fill("mirror-fraction", row.mirror);
  const facts = {
    crossings: row.crossings,
    "linking number": row.linking_number,
    genera: row.genera.join(", "),
    "crosscap number": row.crosscap_number,
    families: row.families,
  };
  const entries = Object.entries(facts).map(([name, value]) =>
    html("div", {}, html("dt", {}, name), html("dd", {}, math(value))),
  );
  fill("facts", ...entries);
}

/**
 * Return the paragraphs on the pairs (x, ∞) and (x, φ).
 * @param {Family[]} families
 * @param {[number, Answer][]} withPhi
 */
function pairsAtInfinity(families, withPhi) {
  const listed = (/** @type {number[]} */ xs) => `$x = ${[...new Set(xs)].join("$, $")}$`;
  const xs = families.filter(endsAtInfinity).map(([x]) => x);
  const sentences = [`$(x, ∞)$ is a slope pair for ${listed(xs)}.`];
  const openings = {
    proved: "$(x, φ)$ is a slope pair for",
    "not proved": "$(x, φ)$ is expected to be one, but is not proved, for",
    "not decided": "Whether $(x, φ)$ is one is not decided for",
  };
  for (const [wanted, opening] of Object.entries(openings)) {
    const some = withPhi.filter(([, answer]) => answer === wanted).map(([x]) => x);
    if (some.length) sentences.push(`${opening} ${listed(some)}.`);
  }
  const closing = "By Floyd and Hatcher's theorem, no other pair with $∞$ or $φ$ occurs.";
  return [...sentences, `The same holds with the components exchanged. ${closing}`];
}

/** @param {Record<string, () => string>} writers */
function offerCopies(writers) {
  const box = byId("copied-text", HTMLTextAreaElement);
  box.hidden = true;
  fill("copied");
  for (const [format, write] of Object.entries(writers)) {
    byId(`copy-${format.toLowerCase()}`, HTMLButtonElement).onclick = async () => {
      box.value = write();
      try {
        await navigator.clipboard.writeText(box.value);
        fill("copied", `The ${format} is copied.`);
      } catch {
        // A page that is served without HTTPS, for one, has no clipboard.
        box.hidden = false;
        box.focus();
        box.select();
        fill("copied", "The browser did not allow that, so copy the text below.");
      }
    };
  }
}

/**
 * Return what `show --format latex-fragment` prints.
 * @param {Row} row
 * @param {Page} page
 * @param {Family[]} families
 * @param {Notation} notation
 */
function asLatex(row, { latex_columns: columns }, families, notation) {
  const cells = families.map((family) => `$${notation.families[family.join(",")][1]}$`);
  while (cells.length % columns) cells.push("");
  const lines = batches(cells, columns).map((some) => `${some.join(" & ").trimEnd()}\\\\\n`);
  const tabulars = batches(lines, notation.rows_to_a_tabular).map(
    (some, i) =>
      `\\begin{center}\n\\begin{tabular}{${"l".repeat(columns)}}\n` +
      `\\multicolumn{${columns}}{l}{$${row.link}$${i ? ", continued" : ""}}\\\\\n\\hline\n` +
      `${some.join("")}\\end{tabular}\n\\end{center}\n\n`,
  );
  return notation.caption + tabulars.join("");
}

/**
 * @param {string[]} items
 * @param {number} size
 */
function batches(items, size) {
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, i) => items.slice(i * size, (i + 1) * size));
}
