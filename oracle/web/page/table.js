// The first page: the table of links, sorted, filtered or searched as its address says.

import { addressOf, currentAddress } from "atlas/address.js";
import { COLUMNS, FILTERS, choicesFor } from "atlas/columns.js";
import { loadNotation, loadTable } from "atlas/data.js";
import { byId, counted, fill, html, prose } from "atlas/elements.js";
import { letterOf } from "atlas/formulas.js";
import { Refusal } from "atlas/reading.js";
import { readPair, rowsWith } from "atlas/search.js";

/** @import { Occurrence, Slope } from "atlas/search.js" */
/** @import { Notation, Row, Table } from "atlas/types.js" */

/** @typedef {{pair: Slope[], found: Map<Row, Occurrence>, notation: Notation}} Search */

const ROWS_TO_A_PAGE = 50;

const form = byId("filters", HTMLFormElement);

/** @param {Table} table */
export function setUpTable(table) {
  for (const [name, values] of Object.entries(choicesFor(table.rows))) {
    const sorted = [...new Set(values)].sort((a, b) => a - b);
    const options = sorted.map((value) => html("option", {}, String(value)));
    byId(`filter-${name}`, HTMLSelectElement).append(...options);
  }
  const heads = Object.entries(COLUMNS).map(([name, { head }]) => {
    const button = html("button", { type: "button" }, head);
    button.onclick = () => {
      const isSorted = currentAddress().options.get("sort") === name;
      goTo({ sort: isSorted ? `-${name}` : name });
    };
    return html("th", { scope: "col", class: name, id: `head-${name}` }, button);
  });
  heads.splice(1, 0, html("th", { scope: "col", id: "head-pair", hidden: true }, "the pair is"));
  fill("heads", ...heads);
  for (const type of ["change", "submit"]) {
    form.addEventListener(type, (event) => {
      event.preventDefault();
      goTo(Object.fromEntries(controls().map((control) => [control.name, valueOf(control)])));
    });
  }
  const listed = table.rows.filter((row) => row.role === "listed");
  fill("contents", contentsOf(table.reach, listed));
}

/**
 * @param {number | null} reach
 * @param {Row[]} listed
 */
function contentsOf(reach, listed) {
  const links = counted(listed.length, "link");
  if (reach === null) return `${links}, in both hands.`;
  const isCensus = listed.every((row) => row.crossings <= reach);
  return `${links}, in both hands: every one to ${reach} crossings${isCensus ? "" : ", and more"}.`;
}

function controls() {
  return [...form.elements].filter(
    (element) => element instanceof HTMLInputElement || element instanceof HTMLSelectElement,
  );
}

/** @param {HTMLInputElement | HTMLSelectElement} control */
function valueOf(control) {
  if (control instanceof HTMLSelectElement || control.type !== "checkbox") {
    return control.value.trim();
  }
  return control.checked ? "yes" : "";
}

/**
 * Change these options, and go to the first page of rows unless another is one of them.
 * @param {Record<string, string>} changes
 */
function goTo(changes) {
  const { options } = currentAddress();
  for (const [name, value] of Object.entries({ page: "", ...changes })) {
    if (value) options.set(name, value);
    else options.delete(name);
  }
  location.hash = addressOf("", options);
}

/**
 * Unpack what the table needs, and return the function that shows it.
 * @param {URLSearchParams} options
 */
export async function tableView(options) {
  const table = await loadTable();
  /** @type {Search | null} */
  let search = null;
  let complaint = "";
  try {
    search = await searchFor(options.get("pair") ?? "");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    complaint = error.message;
  }
  return () => {
    setControls(options);
    const isFiltered = controls().some((each) => each.name in FILTERS && each.value);
    const rows = complaint ? [] : sorted(chosenRows(table, search), options.get("sort"), table);
    fill("count", ...(complaint ? [complaint] : prose(summary(rows, search, isFiltered))));
    byId("clear", HTMLElement).hidden = !controls().some(valueOf);
    byId("head-pair", HTMLElement).hidden = !search;
    showPage(rows, Number(options.get("page")), (row) => tableRow(row, table, search));
    const save = byId("save", HTMLButtonElement);
    save.disabled = rows.length === 0;
    save.onclick = () => saveAs("links.csv", asCsv(rows, table, search));
  };
}

/** @param {string} text */
async function searchFor(text) {
  if (!text.trim()) return null;
  const pair = readPair(text);
  return { pair, found: await rowsWith(pair), notation: await loadNotation() };
}

/**
 * The rows are then chosen by the controls, so a value that none offers has no unseen effect.
 * @param {URLSearchParams} options
 */
function setControls(options) {
  for (const control of controls()) {
    const value = options.get(control.name) ?? "";
    if (control instanceof HTMLSelectElement) {
      control.value = [...control.options].some((each) => each.value === value) ? value : "";
    } else if (control.type === "checkbox") {
      control.checked = value === "yes";
    } else {
      control.value = value;
    }
  }
}

/**
 * @param {Table} table
 * @param {Search | null} search
 */
function chosenRows(table, search) {
  const hasMirrors = search !== null || byId("filter-mirrors", HTMLInputElement).checked;
  let rows = table.rows.filter(
    ({ role }) => role === "listed" || (hasMirrors && role === "mirror"),
  );
  for (const { name, value } of controls()) {
    if (name in FILTERS && value) rows = rows.filter((row) => FILTERS[name](row, value));
  }
  return search ? rows.filter((row) => search.found.has(row)) : rows;
}

/**
 * Sort the rows by a column, and mark its head. A minus sign before its name reverses the order.
 * @param {Row[]} rows
 * @param {string | null} order
 * @param {Table} table
 */
function sorted(rows, order, table) {
  const sign = order?.startsWith("-") ? -1 : 1;
  const chosen = order?.replace(/^-/, "");
  for (const [name, column] of Object.entries(COLUMNS)) {
    const head = byId(`head-${name}`, HTMLElement);
    head.removeAttribute("aria-sort");
    if (name !== chosen) continue;
    head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const keyed = rows.map((row) => ({ row, key: column.key(row, table) }));
    rows = keyed.sort((a, b) => sign * compared(a.key, b.key)).map(({ row }) => row);
  }
  return rows;
}

/**
 * @param {(number | bigint)[]} one
 * @param {(number | bigint)[]} other
 */
function compared(one, other) {
  for (let i = 0; i < Math.min(one.length, other.length); i++) {
    if (one[i] !== other[i]) return one[i] < other[i] ? -1 : 1;
  }
  return one.length - other.length;
}

/**
 * @param {Row[]} rows
 * @param {Search | null} search
 * @param {boolean} isFiltered
 */
function summary(rows, search, isFiltered) {
  if (!search) return rows.length ? counted(rows.length, "link") : "No link here fits the filters.";
  const [proved, notProved, notDecided] = ["proved", "not proved", "not decided"].map(
    (answer) => rows.filter((row) => search.found.get(row)?.answer === answer).length,
  );
  const pair = `$(${search.pair.join(", ")})$`;
  const among = isFiltered ? "Of the links here that fit the filters" : "In this atlas";
  const links = proved ? counted(proved, "link") : "no link";
  const verb = notProved + notDecided ? "is proved to be" : "is";
  const sentences = [`${among}, ${pair} ${verb} a slope pair of ${links}, counting both hands.`];
  if (notProved)
    sentences.push(`For ${counted(notProved, "link")} it is expected, but not proved.`);
  if (notDecided) sentences.push(`For ${counted(notDecided, "link")} it is not decided.`);
  return sentences.join(" ");
}

/**
 * @param {Row[]} rows
 * @param {number} wanted
 * @param {(row: Row) => HTMLElement} element
 */
function showPage(rows, wanted, element) {
  const pages = Math.max(1, Math.ceil(rows.length / ROWS_TO_A_PAGE));
  const page = Math.min(pages, Math.max(1, Math.floor(wanted) || 1));
  const start = (page - 1) * ROWS_TO_A_PAGE;
  fill("rows", ...rows.slice(start, start + ROWS_TO_A_PAGE).map(element));
  byId("pages", HTMLElement).hidden = pages === 1;
  const chooser = byId("page", HTMLSelectElement);
  const numbers = Array.from({ length: pages }, (_, i) => html("option", {}, String(i + 1)));
  chooser.replaceChildren(...numbers);
  chooser.value = String(page);
  fill("last-page", String(pages));
  const turnTo = (/** @type {number} */ number) => {
    goTo({ page: String(Math.min(pages, Math.max(1, number))) });
    byId("count", HTMLElement).scrollIntoView({ block: "nearest" });
  };
  chooser.onchange = () => turnTo(Number(chooser.value));
  for (const [id, number] of Object.entries({ previous: page - 1, next: page + 1 })) {
    const button = byId(id, HTMLButtonElement);
    button.onclick = () => turnTo(number);
    // A disabled button would lose the keyboard's focus.
    button.setAttribute("aria-disabled", String(number < 1 || number > pages));
  }
}

/**
 * @param {Row} row
 * @param {Table} table
 * @param {Search | null} search
 */
function tableRow(row, table, search) {
  const occurrence = search?.found.get(row);
  const { family, value } = occurrence ?? {};
  /** @type {Record<string, string>} */
  const options = {};
  if (family) options.family = family.join(",");
  const hasValue = family && family[1] !== 0 && value;
  if (hasValue && value !== "∞") options[letterOf(family)] = String(value);

  const link = html("a", { href: addressOf(row.link, options) }, ...COLUMNS.link.cell(row, table));
  const element = html("tr", {}, html("th", { scope: "row", class: "link" }, link));
  if (search && occurrence) {
    /** @type {string} */
    let source = occurrence.answer;
    if (family) source = `from $${search.notation.families[options.family][0]}$`;
    if (hasValue) source += ` at $${letterOf(family)} = ${value}$`;
    element.append(html("td", { class: "pair" }, ...prose(source)));
  }
  for (const [name, column] of Object.entries(COLUMNS).slice(1)) {
    element.append(html("td", { class: name }, ...column.cell(row, table)));
  }
  return element;
}

/**
 * @param {Row[]} rows There is at least one.
 * @param {Table} table
 * @param {Search | null} search
 */
function asCsv(rows, table, search) {
  const pair = `(${search?.pair.join(", ")})`.replaceAll("∞", "inf").replaceAll("φ", "*");
  const columns = Object.values(COLUMNS);
  /** @type {Record<string, string | number>[]} */
  const records = rows.map((row) => {
    const fields = Object.assign({}, ...columns.map((column) => column.fields(row, table)));
    return search ? { ...fields, pair, answer: search.found.get(row)?.answer } : fields;
  });
  const lines = [Object.keys(records[0]), ...records.map(Object.values)];
  // Nothing here was typed by a user, and no field has a quotation mark.
  const quoted = (/** @type {unknown} */ field) => (/,/.test(`${field}`) ? `"${field}"` : field);
  return lines.map((fields) => `${fields.map(quoted).join(",")}\n`).join("");
}

/**
 * @param {string} name
 * @param {string} text
 */
function saveAs(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  html("a", { href, download: name }).click();
  // Some browsers read the address only some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
