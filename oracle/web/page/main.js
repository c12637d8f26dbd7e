// Showing whatever the address asks for. This is where the script starts.

import { addressOf, currentAddress } from "atlas/address.js";
import { loadTable } from "atlas/data.js";
import { byId, fill, html } from "atlas/elements.js";
import { findLink, linkView } from "atlas/link.js";
import { Refusal } from "atlas/reading.js";
import { setUpTable, tableView } from "atlas/table.js";

/** @import { Address } from "atlas/address.js" */

/**
 * @typedef {object} View
 * @property {"browse" | "link" | "about"} section
 * @property {string} [title]
 * @property {() => void} [show]
 * @property {Refusal} [refusal]
 */

const TITLE = document.title;
const main = byId("main", HTMLElement);
const box = byId("find", HTMLInputElement);

/** The number of the last request. An earlier one that is slower to unpack is dropped. */
let latest = 0;
/** Where the reader left the table, so as to come back to the same row. */
let inTable = { scroll: 0, focus: "" };

/**
 * @param {Address} address
 * @returns {Promise<View>}
 */
async function viewOf({ subject, options }) {
  if (subject === "about") return { section: "about", title: "About" };
  if (!subject) return { section: "browse", show: await tableView(options) };
  try {
    const found = await findLink(subject);
    return { section: "link", title: found.row.link, show: await linkView(found, options) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { section: "browse", show: await tableView(options), refusal: error };
  }
}

async function showAddress() {
  const request = ++latest;
  main.setAttribute("aria-busy", "true");
  const { section, title, show, refusal } = await viewOf(currentAddress());
  if (request !== latest) return;
  const before = main.dataset.section;
  const focused = document.activeElement;
  if (before === "browse")
    inTable = { scroll: scrollY, focus: focused?.getAttribute("href") ?? "" };
  main.dataset.section = section;
  show?.();
  showRefusal(refusal);
  document.title = title ? `${title} · ${TITLE}` : TITLE;
  if (before && (section !== "browse" || before !== "browse")) arriveAt(section, focused);
  main.setAttribute("aria-busy", "false");
}

/**
 * Put the window and the keyboard's focus where a reader expects them on a new page.
 * @param {View["section"]} section
 * @param {Element | null} focused
 */
function arriveAt(section, focused) {
  const rows = section === "browse" ? [...byId("rows", HTMLElement).querySelectorAll("a")] : [];
  const row = rows.find((link) => link.getAttribute("href") === inTable.focus);
  const heading = byId(section, HTMLElement).querySelector("h1");
  if (focused?.id !== "mirror") (row ?? heading)?.focus({ preventScroll: true });
  scrollTo(0, row ? inTable.scroll : 0);
}

/** @param {Refusal} [refusal] */
function showRefusal(refusal) {
  if (!refusal) return fill("message");
  const parts = [html("p", {}, refusal.message)];
  if (refusal.command) {
    const command = html("code", {}, refusal.command);
    parts.push(html("p", {}, "With linkslopes installed, ask: ", command));
  }
  fill("message", ...parts);
}

/** Go to the link in the box. If there is none, the page stays, and so does the text. */
async function find() {
  const text = box.value.trim();
  if (!text) return showRefusal();
  main.setAttribute("aria-busy", "true");
  try {
    await findLink(text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    showRefusal(error);
    return main.setAttribute("aria-busy", "false");
  }
  box.value = "";
  const before = location.href;
  location.hash = addressOf(text);
  if (location.href === before) await showAddress();
}

/**
 * Say so if the file cannot be read, and leave no other link's page in view.
 * @param {Error} error
 */
function showFailure(error) {
  delete main.dataset.section;
  const cause = "DecompressionStream" in window ? "It may be damaged" : "This browser is too old";
  showRefusal(new Refusal(`The atlas cannot be read: ${error.message}. ${cause}.`));
  main.setAttribute("aria-busy", "false");
}

async function start() {
  setUpTable(await loadTable());
  history.scrollRestoration = "manual";
  addEventListener("hashchange", () => showAddress().catch(showFailure));
  byId("finder", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    find().catch(showFailure);
  };
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof Element && event.target.matches("[type=text], select");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    box.focus();
  });
  await showAddress();
}

start().catch(showFailure);
