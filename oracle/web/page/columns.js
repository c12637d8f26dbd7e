// The table of links: how each column is shown, sorted and saved, and what each filter lets through.

import { html, math, prose } from "atlas/elements.js";

/** @import { Child } from "atlas/elements.js" */
/** @import { Row, Table } from "atlas/types.js" */

/**
 * @typedef {object} Column
 * @property {string} head
 * @property {(row: Row, table: Table) => Child[]} cell
 * @property {(row: Row, table: Table) => (number | bigint)[]} key Lesser keys come first.
 * @property {(row: Row, table: Table) => Record<string, string | number>} fields For the CSV.
 */

/** @type {Record<string, Column>} */
export const COLUMNS = {
  link: {
    head: "link",
    cell: (row) => [row.link],
    key: (row) => row.link.split("/").reverse().map(BigInt),
    // A spreadsheet would turn 3/8 into a date.
    fields: (row) => ({ p: row.link.split("/")[0], q: row.link.split("/")[1] }),
  },
  terms: {
    head: "continued fraction",
    cell: (row) => [row.terms],
    key: (row) => JSON.parse(row.terms),
    fields: (row) => ({ continued_fraction: row.terms }),
  },
  names: {
    head: "names",
    cell: (row, table) => {
      const ofMirror = mirrorNames(row, table).filter((name) => !row.names.includes(name));
      const own = prose(row.names.join(", ") + (row.names.length && ofMirror.length ? ", " : ""));
      if (!ofMirror.length) return own;
      return [
        ...own,
        html("span", { class: "quiet" }, ...prose(`mirror of ${ofMirror.join(" and of ")}`)),
      ];
    },
    key: (row, table) => {
      const name = [...row.names, ...mirrorNames(row, table)].find((each) => each.startsWith("L"));
      return name ? name.slice(1).split("a").map(Number) : [Infinity];
    },
    fields: (row, table) => ({
      names: row.names.join(" "),
      mirror_names: mirrorNames(row, table).join(" "),
    }),
  },
  crossings: numeric("crossings", "crossings"),
  linking: numeric("linking number", "linking_number"),
  genera: {
    head: "genera",
    cell: (row) => [row.genera.join(", ")],
    key: (row) => row.genera,
    fields: (row) => ({ genus: row.genera[0], genus_reversed: row.genera[1] }),
  },
  fibred: {
    head: "fibred",
    cell: (row) => [row.fibred.map(yesOrNo).join(", ")],
    key: (row) => [row.fibred.filter(Boolean).length, Number(row.fibred[0])],
    fields: (row) => ({ fibred: yesOrNo(row.fibred[0]), fibred_reversed: yesOrNo(row.fibred[1]) }),
  },
  crosscap: numeric("crosscap number", "crosscap_number"),
  families: numeric("families", "families"),
  reducible: fillings("can be reducible", "can_be_reducible", reducible),
  toroidal: fillings("can be toroidal", "can_be_toroidal", toroidal),
};

/**
 * Each is named for a control of the form, and is given the value that is chosen there.
 * @type {Record<string, (row: Row, value: string) => boolean>}
 */
export const FILTERS = {
  from: (row, value) => row.crossings >= Number(value),
  to: (row, value) => row.crossings <= Number(value),
  linking: (row, value) => Math.abs(row.linking_number) === Number(value),
  genus: (row, value) => row.genera.includes(Number(value)),
  crosscap: (row, value) => row.crosscap_number === Number(value),
  fibred: (row, value) => {
    const orientations = row.fibred.filter(Boolean).length;
    return value === "some" ? orientations > 0 : orientations === (value === "both" ? 2 : 0);
  },
  fillings: (row, value) => {
    const [spheres, tori] = [reducible(row), toroidal(row)];
    if (!spheres || !tori) return value === "torus";
    if (value === "neither") return spheres.length + tori.length === 0;
    return value !== "torus" && (value === "reducible" ? spheres : tori).length > 0;
  },
};

/**
 * Return the values that a filter offers, for those whose values depend on the atlas.
 * @param {Row[]} rows
 */
export function choicesFor(rows) {
  const crossings = rows.map((row) => row.crossings);
  return {
    from: crossings,
    to: crossings,
    linking: rows.map((row) => Math.abs(row.linking_number)),
    genus: rows.flatMap((row) => row.genera),
    crosscap: rows.map((row) => row.crosscap_number),
  };
}

/**
 * @param {string} head
 * @param {"crossings" | "linking_number" | "crosscap_number" | "families"} name
 * @returns {Column}
 */
function numeric(head, name) {
  return {
    head,
    cell: (row) => [math(row[name])],
    key: (row) => [row[name]],
    fields: (row) => ({ [name]: row[name] }),
  };
}

/**
 * @param {string} head
 * @param {string} name
 * @param {(row: Row) => string[] | null} pairsOf
 * @returns {Column}
 */
function fillings(head, name, pairsOf) {
  return {
    head,
    cell: (row) => {
      const pairs = pairsOf(row);
      if (!pairs) return [html("span", { class: "quiet" }, "torus link")];
      if (!pairs.length) return [html("span", { class: "quiet" }, "none")];
      return pairs.flatMap((pair) => [math(pair.replace("*", "φ")), " "]);
    },
    key: (row) => [pairsOf(row)?.length ?? Infinity],
    fields: (row) => ({ [name]: pairsOf(row)?.join(" ") ?? "torus link" }),
  };
}

/** @param {Row} row */
function reducible(row) {
  return row.spheres && row.spheres.map(writtenPair);
}

/** @param {Row} row */
function toroidal(row) {
  if (!row.tori || !row.one_cusp_tori) return null;
  return [...row.tori, ...row.one_cusp_tori.map((slope) => [slope, "*"])].map(writtenPair);
}

/** @param {string[]} slopes */
function writtenPair(slopes) {
  return `(${slopes.join(", ")})`;
}

/**
 * @param {Row} row
 * @param {Table} table
 */
function mirrorNames(row, table) {
  return table.byFraction.get(row.mirror)?.names ?? [];
}

/** @param {boolean} isSo */
function yesOrNo(isSo) {
  return isSo ? "yes" : "no";
}
