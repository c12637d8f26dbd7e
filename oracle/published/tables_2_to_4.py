"""Tables 2–4, of the links L_k = L_{(4k−1)/(8k)}: 1/k surgery on one of the Borromean rings."""

from oracle.diagrams import INFINITY, Path, Vertex
from oracle.links.link import Link
from oracle.slopes.families import Families, M
from oracle.slopes.pairs import Arc, Piece, Point, Segment

FRAMING = -1
"""The framing of every L_k (Section 5)."""


def link_k(k: int) -> Link:
    return Link(4 * k - 1, 8 * k)


def k_of(link: Link) -> int | None:
    """Return the k for which the link is L_k, if there is one."""
    return link.q // 8 if link.q % 8 == 0 and 2 * link.p + 2 == link.q else None


def table_2(k: int) -> dict[str, Path]:
    """Return the minimal paths of D_t."""

    def R(i: int) -> Vertex:
        return ((1, 2), (i - 1, 2 * i - 1) if i else (1, 1))

    def S(i: int) -> Vertex:
        return ((2 * i - 1, 4 * i), (i - 1, 2 * i - 1)) if i else (INFINITY, (1, 1))

    def T(i: int) -> Vertex:
        return ((2 * i - 1, 4 * i) if i else INFINITY, (i, 2 * i + 1))

    start = (INFINITY,)
    half = ((1, 2),)
    end = ((4 * k - 1, 8 * k),)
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
    """Return M of each path, in the basis {μ, λ}. γ5¹ is the limit of γ5 in D_1."""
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
    """Return every slope pair, in the preferred basis."""
    pieces: set[Piece] = {
        Point(0, 0),
        Point(0, None),
        Point(None, 0),
        Point(-4 * k, None),
        Point(None, -4 * k),
        Point(-4 * k, -2),
        Point(-2, -4 * k),
        Arc(0, 2, 0, start=0, end=None),
        Arc(2 - 4 * k, -2, 0, start=0, end=1),
        Arc(0, -2, 2 - 4 * k, start=1, end=None),
        Segment(-1 - 2 * k, 2 * k - 1),
    }
    if k > 1:
        pieces.add(Arc(0, -2, 0, start=0, end=None))
    return pieces


def table_4_row(k: int) -> Families:
    """Return the part of Table 4 that Tables 5–9 would print: 1 < t < ∞, and s."""
    row = [(0, 0, 0), (-4 * k, 0, -2), (0, 2, 0), (0, -2, 2 - 4 * k), (-1 - 2 * k, 2 * k - 1)]
    if k > 1:
        row.append((0, -2, 0))
    return Families.of(row)
