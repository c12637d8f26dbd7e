// Unpacking the records that are in this file. Each is unpacked when it is first needed.

/** @import { Chain, Names, Notation, Page, Pairs, Row, Table } from "atlas/types.js" */

/** @typedef {Record<string, unknown[]>} Columns A list of values for each key. */

export const loadTable = once(async () => {
  const { reach, rows: columns } = await unpacked("table");
  /** @type {Row[]} */
  const rows = Object.keys(columns.link).map((place) => entryOf(columns, Number(place)));
  /** @type {Table} */
  const table = { reach, rows, byFraction: new Map(rows.map((row) => [row.link, row])) };
  return table;
});

/** @type {() => Promise<Names>} */
export const loadNames = once(() => unpacked("names"));

/** @type {() => Promise<Notation>} */
export const loadNotation = once(() => unpacked("notation"));

/** @type {() => Promise<Pairs>} */
export const loadPairs = once(() => unpacked("pairs"));

/**
 * @param {Row} row
 * @returns {Promise<{page: Page, chain: Chain}>}
 */
export async function loadPage(row) {
  const { pages, chains } = await unpacked(`chapter-${row.chapter}`);
  const page = entryOf(pages, row.place);
  return { page, chain: entryOf(chains, page.chain) };
}

/**
 * @param {Columns} columns
 * @param {number} place
 * @returns {any}
 */
function entryOf(columns, place) {
  /** @type {Record<string, unknown>} */
  const entry = {};
  for (const key in columns) entry[key] = columns[key][place];
  return entry;
}

/**
 * @param {string} name
 * @returns {Promise<any>}
 */
async function unpacked(name) {
  // Only the table comes before the script. The browser may still be reading any other record.
  if (name !== "table" && document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const text = document.getElementById(`record-${name}`)?.textContent;
  if (!text) throw new Error(`its record "${name}" is missing`);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  // The stream ends with a checksum, so a damaged record gives an error and not a wrong slope.
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

/**
 * @template T
 * @param {() => Promise<T>} load
 */
function once(load) {
  /** @type {Promise<T> | undefined} */
  let loaded;
  return () => (loaded ??= load());
}
