// The records that oracle/web/*.py writes. A fraction is text, since it may be too long for a Number.

/** @typedef {number[]} Family A t-family (x, y, z) or an s-family (x, y). */
/** @typedef {[number, number]} Point In SVG's coordinates, so y runs downward. */
/** @typedef {[number, number, number, number]} Box Its left, top, width and height. */
/** @typedef {"proved" | "not proved" | "not decided"} Answer What is known of a slope pair. */

/**
 * @typedef {object} Row One hand of a link, in the table.
 * @property {string} link
 * @property {string} inverse The same link, under its other fraction.
 * @property {string} mirror
 * @property {string} terms
 * @property {string[]} names
 * @property {number} crossings
 * @property {number} linking_number
 * @property {[number, number]} genera
 * @property {[boolean, boolean]} fibred
 * @property {number} crosscap_number
 * @property {number} families
 * @property {string[][] | null} spheres A torus link has null for all three lists.
 * @property {string[][] | null} tori
 * @property {string[] | null} one_cusp_tori
 * @property {"listed" | "mirror" | "repeat"} role A repeat is another row's link, and is not shown.
 * @property {number} chapter
 * @property {number} place The number of its page in that chapter.
 */

/**
 * @typedef {object} Table
 * @property {number | null} reach It has every link to so many crossings.
 * @property {Row[]} rows
 * @property {Map<string, Row>} byFraction
 */

/** @typedef {(string | {heads: string[], rows: string[][]})[]} Display Paragraphs and tables. */

/**
 * @typedef {object} Page One hand of a link, on its own page.
 * @property {{t_families: Family[], s_families: Family[]}} record That of `show --format json`.
 * @property {string[]} names
 * @property {string | null} names_note
 * @property {number} latex_columns
 * @property {[number, Answer][]} with_phi The answer about (x, φ), for each x where it is not no.
 * @property {Display} exceptional
 * @property {Display} norm
 * @property {number} chain The number of its chain in the chapter.
 * @property {number[]} paths For each family, the place of its paths in that chain.
 * @property {Corners} corners
 * @property {Diagram} diagram
 * @property {{low: number, high: number, ticks: number[]}} plane
 * @property {Ball} ball
 */

/**
 * @typedef {object} Chain What a link and its mirror image share.
 * @property {number[][]} quadrilaterals
 * @property {{dt: Graph, d1: Graph}} diagrams
 * @property {boolean} every_path If it is false, each family has just one of its paths.
 * @property {Path[][]} paths
 */

/**
 * @typedef {object} Graph
 * @property {number[][]} vertices Each is a corner, or the two ends of the side that it is on.
 * @property {[number, number, string][]} edges Two vertices, and the type of the edge.
 */

/**
 * @typedef {object} Path
 * @property {number[]} vertices
 * @property {number[]} euler The coefficients in χ of α and β; or in D_1, that of β.
 * @property {boolean} same_parity Whether its surfaces need α ≡ β (mod 2).
 */

/**
 * @typedef {object} Corners
 * @property {Box} box
 * @property {string[]} fractions
 * @property {Point[]} places
 * @property {Point[]} labels From each corner to the centre of its label.
 */

/**
 * @typedef {object} Diagram
 * @property {Box} box
 * @property {{arcs: string, arrow: Point, heading: Point, leftmost: Point}[]} components
 * @property {Twist[]} twists
 */

/** @typedef {{crossings: number, upper: boolean, boxed: boolean, first: Point, last: Point}} Twist */

/**
 * @typedef {object} Ball
 * @property {number} edge
 * @property {{start: Point, end: Point, fibred: boolean}[]} sides
 * @property {{label: string, at: Point}[]} points
 */

/**
 * @typedef {object} Notation
 * @property {Record<string, [string, string]>} families Each family, as text and as TeX.
 * @property {string} caption
 * @property {number} rows_to_a_tabular
 */

/**
 * @typedef {object} Names
 * @property {Record<string, {link: string, notes: string[]}>} readings By the name in lower case.
 * @property {Record<string, number>} tables The crossings to which each author's table goes.
 * @property {string} knots Where to turn for the slopes of a knot.
 */

/**
 * @typedef {object} Pairs Each list of rows has the differences of their numbers.
 * @property {[Family, number[]][]} families
 * @property {[number, Answer, number[]][]} with_phi
 */

export {};
