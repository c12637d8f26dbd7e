"""Table 1 as the pieces' contributions, chosen so that a minimal path's total is its family."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, SupportsIndex

from ..edge import Edge, edge_d1, edges_dt, translate_dt
from ..link import as_integer, as_link
from ..matrix import IDENTITY, Matrix
from ..quadrilateral import chain, regions_d1, regions_dt, route_to
from ..slopes import COEFFICIENTS_OF_N, THEOREM_2, THEOREM_6, Slopes
from ..vertex import Corner, Integers, Vertex, entries
from .floors import framing
from .pieces import Passage, Places, Regions, passages, vertices
from .sums import Point
from .sweep import Step, Sweep, common_residue


def boundary_slopes(p: SupportsIndex, q: SupportsIndex) -> Slopes:
    """Return the families of boundary slopes of the link p/q, in the preferred basis.

    p and q must be coprime, with 0 < p < q and q even. The time is polynomial in the number of
    crossings. The Whitehead link has four t-families and one s-family:

    >>> boundary_slopes(3, 8)
    Slopes(t_families=((-4, 0, -2), (0, -2, -2), (0, 0, 0), (0, 2, 0)), s_families=((-3, 1),))
    """
    route, l = route_to(*as_link(p, q)), framing(p, q)
    t_families = tuple(sweep_dt(route, l).totals())
    return Slopes(t_families, tuple([(x, y) for _, x, y in sweep_d1(route, l).totals() if y > 0]))


def witnesses_dt(
    p: SupportsIndex, q: SupportsIndex, families: Iterable[Integers]
) -> tuple[tuple[Vertex, ...], ...]:
    """Return a minimal path in D_t for each of these t-families (x, y, z) of the link p/q.

    The families are in the preferred basis. One that the link does not have is a ValueError.

    >>> witnesses_dt(1, 2, [(0, 1, 0)])
    ((((1, 0),), ((1, 0), (1, 1)), ((1, 2), (1, 1)), ((1, 2),)),)
    """
    totals = [(x, y, z) for x, y, z in _read_families(families, 3)]
    route = route_to(*as_link(p, q))
    return _witnesses(route, regions_dt, sweep_dt(route, framing(p, q)), totals)


def witnesses_d1(
    p: SupportsIndex, q: SupportsIndex, families: Iterable[Integers]
) -> tuple[tuple[Corner, ...], ...]:
    """Return a minimal path in D_1 for each of these s-families (x, y) of the link p/q.

    The families are in the preferred basis. One that the link does not have is a ValueError.

    >>> witnesses_d1(3, 8, [(-3, 1)])
    (((1, 0), (0, 1), (1, 3), (3, 8)),)
    """
    totals = [(0, x, y) for x, y in _read_families(families, 2)]
    for i, (_, _, y) in enumerate(totals):
        if y == 0:
            raise ValueError(f"family {i} has y = 0, so it is not an s-family")
    route = route_to(*as_link(p, q))
    return _witnesses(route, regions_d1, sweep_d1(route, framing(p, q)), totals)


def sweep_dt(route: list[Matrix], l: int) -> Sweep:
    """The sweep whose totals are the t-families (x, y, z) of the link with this route and l."""
    steps = list(map(_steps_dt, chain(route), passages(regions_dt, route)))
    if common_residue(steps) != (0, 0, 1):
        raise ArithmeticError(f"some M lacks the form of {THEOREM_2}")
    return Sweep(steps, base=(l, 0, l))


def sweep_d1(route: list[Matrix], l: int) -> Sweep:
    """The sweep whose totals are (0, x, y) for each s-family (x, y), and some with y = 0."""
    steps = list(map(_steps_d1, chain(route), passages(regions_d1, route)))
    if common_residue(steps) != (0, 0, 1):
        raise ArithmeticError(f"some M lacks the form of {THEOREM_6}")
    return Sweep(steps, base=(0, l, 0))


# Links with few crossings share most of their quadrilaterals.
@lru_cache(maxsize=2**13)
def _steps_dt(g: Matrix, passage: Passage) -> list[Step]:
    """The steps in g(Q) for D_t. A piece with M = (xα + yβ, y'α + zβ) contributes (x, y, z).

    Its residue is (y - y', x - z, x + y). Along a whole path, Theorem 2 makes that (0, even, odd).
    """
    steps = []
    for start, end, places in passage.pieces:
        x = y = y_again = z = 0
        for edge in _edges_in_q(places):
            (a, b), (c, d) = translate_dt(g, edge).contribution
            x, y, y_again, z = x + a, y + b, y_again + c, z + d
        steps.append((start, end, (x, y, z), (y - y_again, x - z, x + y), places))
    return steps


@lru_cache(maxsize=2**8)
def _edges_in_q(places: Places) -> tuple[Edge, ...]:
    """The edges of a piece of D_t in Q itself."""
    here = vertices(regions_dt, IDENTITY)
    return edges_dt([here[place] for place in places])


@lru_cache(maxsize=2**13)
def _steps_d1(g: Matrix, passage: Passage) -> list[Step]:
    """The steps in g(Q) for D_1. A piece with y edges of type C contributes (0, x, y).

    Here M = (xβ, x'β) when every n is β/2. The residue is (x - x', 0, x + y). Along a whole path,
    Theorem 6 makes that (0, 0, odd).
    """
    here, steps = vertices(regions_d1, g), []
    for start, end, places in passage.pieces:
        path = [here[place] for place in places]
        x = x_again = y = 0
        for edge in map(edge_d1, path, path[1:]):
            (beta1, n1), (beta2, n2) = edge.contribution
            x, x_again = x + beta1 + n1 // 2, x_again + beta2 + n2 // 2
            if edge.kind == "A for C":
                y += 1
                if (n1, n2) not in COEFFICIENTS_OF_N:
                    raise ArithmeticError(f"some M lacks the form of {THEOREM_6}")
        steps.append((start, end, (0, x, y), (x - x_again, 0, x + y), places))
    return steps


def _read_families(families: Iterable[object], length: int) -> Iterable[list[int]]:
    try:
        families = iter(families)
    except TypeError:
        raise ValueError(f"the families must be iterable, not {type(families).__name__}") from None
    for i, family in enumerate(map(entries, families)):
        if family is None or len(family) != length:
            raise ValueError(f"family {i} must be a sequence of {length} integers")
        yield [as_integer(entry, f"each entry of family {i}") for entry in family]


def _witnesses(
    route: list[Matrix], regions: Regions, sweep: Sweep, totals: list[Point]
) -> tuple[tuple[Any, ...], ...]:
    quadrilaterals = [vertices(regions, g) for g in chain(route)]
    paths = []
    for i, total in enumerate(totals):
        pieces = sweep.witness(total)
        if pieces is None:
            raise ValueError(f"family {i} is not a family of this link")
        path = [quadrilaterals[0][0]]
        for here, places in zip(quadrilaterals, pieces, strict=True):
            for place in places[1:]:  # Each piece starts where the one before it ends.
                path.append(here[place])
        paths.append(tuple(path))
    return tuple(paths)
