"""Boundary slopes after Dehn filling, proved by SnapPy with no use of the engines or of the paper.

By Theorem 1.1 of Dunfield and Garoufalidis (arXiv 1102.4588), a vertex spun-normal surface with
boundary that has a quadrilateral in every tetrahedron is essential. The surfaces are found in
integers. Floating point only chooses the triangulations to look in.
"""

from enum import Enum
from fractions import Fraction
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from oracle.links.census import as_in_census
from oracle.links.link import Link
from oracle.slopes.slope import Slope, Special, as_slope
from oracle.snappy.searching import searched
from oracle.snappy.tables import rational_closure

FILE = Path(__file__).with_name("proved_slopes.txt")
MOST_CROSSINGS = 9

_LARGEST_NUMERATOR = {1: 7, 2: 7, 3: 5}  # For each denominator
SLOPES = sorted(
    {Fraction(a, b) for b, most in _LARGEST_NUMERATOR.items() for a in range(-most, most + 1)}
)
"""The slopes along which each link is filled."""

DRAWN = 10
"""How many triangulations are drawn, since what is proved depends on the triangulation."""
SEARCHED = 2
"""How many of the smallest are searched, since the time is exponential in the size."""

_read_slope = cache(as_slope)


class Skip(Enum):
    """Why a filling proves nothing."""

    NOT_GEOMETRIC = "SnapPy found no hyperbolic structure"
    NO_SURFACE = "no vertex surface with boundary has a quadrilateral in every tetrahedron"


class ProvedFilling(NamedTuple):
    """One component filled along a slope. Slopes are in the preferred basis."""

    slope: Fraction
    proved: tuple[Slope, ...]
    """Boundary slopes of the filled manifold, on the other component. There may be more."""
    skip: Skip | None = None

    def __str__(self) -> str:
        """Write its line of the table."""
        outcome = self.skip.name if self.skip else " ".join(map(str, self.proved))
        return f"{self.slope}: {outcome}"


Fillings = tuple[ProvedFilling, ...]


def shipped_fillings(link: Link) -> Fillings:
    """Return the shipped fillings of a hyperbolic link to MOST_CROSSINGS, under any fraction."""
    in_census, sign = as_in_census(link)
    _, after_heading = FILE.read_text("ascii").split(f"Link {in_census}\n")
    section, _, _ = after_heading.partition("\n\n")
    return tuple(_read_filling(line, sign) for line in section.splitlines())


def _read_filling(line: str, sign: int) -> ProvedFilling:
    """Read a line of the table, and multiply its slopes by the sign."""
    filled_along, _, outcome = line.partition(": ")
    slope = sign * Fraction(filled_along)
    if outcome in Skip.__members__:
        return ProvedFilling(slope, (), Skip[outcome])
    slopes = map(_read_slope, outcome.split())
    proved = tuple(each if isinstance(each, Special) else sign * each for each in slopes)
    return ProvedFilling(slope, proved)


@cache
def proved_fillings(link: Link) -> Fillings:
    """Fill a hyperbolic link along each of SLOPES. It takes seconds, so it is cached."""
    return tuple(searched(partial(proved_filling, link, slope), link.label) for slope in SLOPES)


def proved_filling(link: Link, slope: Fraction) -> ProvedFilling:
    """Fill one component along the slope, and find the boundary slopes that can be proved."""
    # SnapPy's (a, b) is aμ + bλ in the preferred basis, which is the slope a/b. It does not
    # matter which cusp is filled, because an isotopy exchanges the components of a 2-bridge link.
    exterior = rational_closure(link).exterior()
    exterior.dehn_fill((slope.numerator, slope.denominator), 1)
    triangulations = _geometric(exterior.filled_triangulation())[:SEARCHED]
    if not triangulations:
        return ProvedFilling(slope, (), Skip.NOT_GEOMETRIC)
    found = {pair for each in triangulations for pair in each.normal_boundary_slopes("kabaya")}
    proved: list[Slope] = [*sorted(Fraction(int(a), int(b)) for a, b in found if b)]
    if any(b == 0 for _, b in found):
        proved.append(Special.INFINITY)
    return ProvedFilling(slope, tuple(proved), None if proved else Skip.NO_SURFACE)


def _geometric(manifold: Any) -> list[Any]:
    """Return some distinct triangulations that carry a hyperbolic structure, the smallest first."""
    found = {}
    for _ in range(DRAWN):
        manifold.randomize()
        if manifold.solution_type() == "all tetrahedra positively oriented":
            key = manifold.num_tetrahedra(), manifold.triangulation_isosig(decorated=False)
            found[key] = manifold.copy()
    return [found[key] for key in sorted(found)]
