"""What the paper prints, transcribed. Nothing here is ever filled in or mended from an engine.

Tables 2–4 are of the links L_k = L_{(4k−1)/(8k)}: 1/k surgery on one of the Borromean rings.
"""

import pathlib
import re
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from oracle.diagrams import DT, INFINITY, Path, Vertex, det
from oracle.diagrams.limits import collapse_to_d1
from oracle.diagrams.walks import Walk
from oracle.links.link import Link
from oracle.slopes.families import Families, M
from oracle.slopes.pairs import Arc, Piece, Point, Segment
from oracle.slopes.reading import parse_family

# M round each region, counterclockwise, over (α, β).
LEMMA_4: dict[str, M] = {
    "R0": ((0, 0), (0, -2)),
    "R1": ((-1, 1), (1, -1)),
    "R2": ((0, 0), (0, -2)),
    "R3": ((-1, 1), (1, -1)),
    "R4": ((0, -2), (-2, 4)),
}

# The same in D_1, over (β, n).
LEMMA_5: dict[str, M] = {
    "S0": ((-2, 2), (0, -2)),
    "S1": ((0, -2), (-2, 2)),
}

REGION_VALUES = LEMMA_4 | LEMMA_5

FRAMING = -1
"""Of every L_k (Section 5)."""

_ROW = re.compile(r"^(\d\^2_\d+)? +(\d+)/(\d+) +((?:\s*\(.*?\))+)", re.MULTILINE)


def lemma_3_value(walk: Walk) -> M:
    """M of a path that runs along sides only, from corner to corner."""
    corners = collapse_to_d1(walk.path) if walk.diagram is DT else walk.path
    k = sum(det(u, v) for u, v in pairwise(corners) if u[1] and v[1])
    return ((k, 0), (0, k)) if walk.diagram is DT else ((k,), (k,))


def lemma_of(region: str | None) -> str:
    """The lemma that gives M round a region, or along a side if there is no region."""
    return "Lemma 3" if region is None else "Lemma 4" if region in LEMMA_4 else "Lemma 5"


def place_of(region: str | None) -> str:
    """The entry of that lemma, such as "Lemma 4, R0 or R2"."""
    if region not in LEMMA_4:
        return ", ".join(filter(None, [lemma_of(region), region]))
    return "Lemma 4, " + " or ".join(r for r in LEMMA_4 if LEMMA_4[r] == LEMMA_4[region])


def link_k(k: int) -> Link:
    return Link(4 * k - 1, 8 * k)


def k_of(link: Link) -> int | None:
    """The k for which the link is L_k, if there is one."""
    return link.q // 8 if link.q % 8 == 0 and 2 * link.p + 2 == link.q else None


def table_2(k: int) -> dict[str, Path]:
    """The minimal paths of D_t."""

    def R(i: int) -> Vertex:
        return ((1, 2), (i - 1, 2 * i - 1) if i else (1, 1))

    def S(i: int) -> Vertex:
        return ((2 * i - 1, 4 * i), (i - 1, 2 * i - 1)) if i else (INFINITY, (1, 1))

    def T(i: int) -> Vertex:
        return ((2 * i - 1, 4 * i) if i else INFINITY, (i, 2 * i + 1))

    start, half, end = (INFINITY,), ((1, 2),), ((4 * k - 1, 8 * k),)
    scallops = [v for i in range(1, 2 * k) for v in (S(i), T(i), ((i, 2 * i + 1),))]
    paths = {
        "γ1": (start, S(0), R(0), half, R(2 * k + 1), T(2 * k), end),
        "γ2": (start, S(0), R(0), half, R(2 * k), S(2 * k), end),
        "γ3": (start, T(0), R(1), half, R(2 * k + 1), T(2 * k), end),
        "γ4": (start, T(0), R(1), half, R(2 * k), S(2 * k), end),
        "γ5": (start, T(0), *map(R, range(1, 2 * k + 1)), S(2 * k), end),
        "γ6": (start, T(0), ((0, 1),), *scallops, S(2 * k), end),
    }
    if k == 1:
        del paths["γ4"]
    return paths


def table_3(k: int) -> dict[str, M]:
    """M of each path, in the basis {μ, λ}. γ5¹ is the limit of γ5 in D_1."""
    twice_x = [2 * (-1) ** i for i in range(2 * k - 1)]  # X = n_1 − n_2 + … + n_{2k−1}
    values: dict[str, M] = {
        "γ1": ((1, 2), (2, 1)),
        "γ2": ((1, 0), (0, 1)),
        "γ3": ((1, 0), (0, 1)),
        "γ4": ((1, -2), (-2, 1)),
        "γ5": ((1, -2), (-2, 3 - 4 * k)),
        "γ6": ((1 - 4 * k, 0), (0, -1)),
        "γ5¹": ((-(1 + 2 * k), *twice_x), (1 - 2 * k, *(-n for n in twice_x))),
    }
    if k == 1:
        del values["γ4"]
    return values


def table_4(k: int) -> set[Piece]:
    """Every slope pair, in the preferred basis."""
    return {
        Point(0, 0),
        *(Point(0, None), Point(None, 0)),
        *(Point(-4 * k, None), Point(None, -4 * k)),
        *(Point(-4 * k, -2), Point(-2, -4 * k)),
        Arc(0, 2, 0, 0, None),
        *([Arc(0, -2, 0, 0, None)] if k > 1 else []),
        Arc(2 - 4 * k, -2, 0, 0, 1),
        Arc(0, -2, 2 - 4 * k, 1, None),
        Segment(-1 - 2 * k, 2 * k - 1),
    }


def table_4_row(k: int) -> Families:
    """The part of Table 4 that Tables 5–9 would print: 1 < t < ∞, and s."""
    row = [(0, 0, 0), (-4 * k, 0, -2), (0, 2, 0), (0, -2, 2 - 4 * k), (-1 - 2 * k, 2 * k - 1)]
    return Families.of([*row, (0, -2, 0)] if k > 1 else row)


class Row(NamedTuple):
    table: int
    rolfsen: str | None
    families: Families


@cache
def published_rows() -> dict[Link, Row]:
    """The 56 rows of Tables 5–9, in the printed order."""
    text = pathlib.Path(__file__).with_name("tables_5_to_9.txt").read_text(encoding="ascii")
    _, *parts = re.split(r"^Table (\d):", text, flags=re.MULTILINE)
    rows = {}
    for number, table in zip(parts[::2], parts[1::2], strict=True):
        for name, p, q, pairs in _ROW.findall(table):
            families = Families.of(map(parse_family, re.findall(r"\(.*?\)", pairs)))
            rows[Link(int(p), int(q))] = Row(int(number), name or None, families)
    return rows
