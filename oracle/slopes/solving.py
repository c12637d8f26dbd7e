"""Solving exactly for the listed pairs with a given slope, and so for what a filling can leave.

A pair is listed when a family gives it, at some t from 0 to ∞ or some s (Section 3). By Theorem 1,
those with no φ are the pairs of the meridionally incompressible surfaces.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from math import gcd
from typing import Any, NamedTuple

from oracle.diagrams import Path
from oracle.slopes.families import Families, Family, SFamily, TFamily, typeset, written_family
from oracle.slopes.slope import Slope, Special

# A link can have millions of families, and a Fraction or a named tuple for each would take ten
# times as long as the engines do. So the search uses the plain tuples below.
Ratio = tuple[int, int]
"""A slope or a parameter, as (numerator, denominator) in lowest terms. ∞ is (1, 0)."""

Source = tuple[int, int, Family, Ratio | None, bool]
"""An `Occurrence`: the two parts of its first slope, its `family`, `parameter` and `traded`."""

ZERO: Ratio = (0, 1)
INFINITE: Ratio = (1, 0)

_EVERY_T = {False: "for 1 ≤ t < ∞", True: "for 0 < t ≤ 1"}


@typeset
class Occurrence(NamedTuple):
    """A slope pair, with the family and the parameter that give it."""

    first: Slope
    second: Slope
    family: TFamily | SFamily
    parameter: Slope | None
    """s, or t = α/β from 0 to ∞. None if every t on that side of 1 gives the pair."""
    traded: bool = False
    """Whether t ≤ 1, so that the components are traded and the pair is (z + y/t, x + y·t)."""

    def __str__(self) -> str:
        return str(OccurrenceWithPath(self.family, self.parameter, self.traded, None))


@typeset
class OccurrenceWithPath(NamedTuple):
    """One way in which a pair occurs. All but the path is as in an `Occurrence`."""

    family: TFamily | SFamily
    parameter: Slope | None
    traded: bool
    path: Path | None
    """A minimal path with that family, in D_t or D_1; None if it is not written down."""

    def __str__(self) -> str:
        parameter = None if self.parameter is None else ratio_of_slope(self.parameter)
        return written_source(self.family, parameter, self.traded)

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(str(self))  # This is what IPython prints. A path can fill many screens.


def sources_of(families: Families, first: Slope, second: Slope) -> list[Source]:
    """Every way in which (first, second) is a listed pair."""
    wanted = ratio_of_slope(first)
    if isinstance(first, Fraction) and isinstance(second, Fraction):
        return [source for source in finite_pairs(families, second) if source[:2] == wanted]
    if isinstance(first, Fraction):
        return [(*wanted, family, INFINITE, False) for family in ending_at(families, first, second)]
    if isinstance(second, Fraction):
        return [(*wanted, family, ZERO, True) for family in ending_at(families, second, first)]
    return []


def named_source(source: Source) -> tuple[TFamily | SFamily, Slope | None, bool]:
    *_, family, parameter, traded = source
    named = TFamily(*family) if len(family) == 3 else SFamily(*family)
    return named, parameter and slope_of(parameter), traded


def ending_at(families: Families, x: Fraction | int, end: Slope) -> tuple[Family, ...]:
    """The t-families whose pair at t = ∞ is listed as (x, end): φ if y = 0, and otherwise ∞."""
    if x.denominator != 1:
        return ()
    if end is Special.PHI:
        return families.starting(x.numerator, 0)
    run, x = families.starting(x.numerator), x.numerator
    return run[: bisect_left(run, (x, 0))] + run[bisect_left(run, (x, 1)) :]


def finite_pairs(families: Families, second: Fraction) -> Iterator[Source]:
    """Each finite σ for which (σ, second) is a listed pair, with where it comes from."""
    n, d = second.numerator, second.denominator

    @cache
    def solve(z: int, y: int, traded: bool) -> tuple[Ratio | None, int, int] | None:
        """The t on this side of 1 for which z + y·t = second, then y/t. None if there is none."""
        rise, step = n - z * d, y * d
        if rise == step == 0:
            return None, 0, 1
        if rise * step > 0 and (abs(rise) <= abs(step) if traded else abs(rise) >= abs(step)):
            return _reduced(rise, step), *_reduced(y * step, rise)
        return None

    floor, ceiling = n // d, -(-n // d)
    for (x, y), run in families.runs():
        traded = solve(x, y, True)
        if not traded:  # Then z + y, the second slope at t = 1, must not be past `second` already.
            if y > 0:
                run = run[: bisect_right(run, (x, y, floor - y))]
            else:
                run = run[bisect_left(run, (x, y, ceiling - y)) :]
        for family in run:
            z = family[2]
            if found := solve(z, y, False):
                t, top, bottom = found
                yield x * bottom + top, bottom, family, t, False
            # If x = z and both sides of 1 give a pair, it is the same pair.
            if traded and not (found and x == z):
                t, top, bottom = traded
                yield z * bottom + top, bottom, family, t, True
    for family in families.s_families:
        x, y = family
        if abs(x * d - n) <= y * d:
            yield 2 * x * d - n, d, family, _reduced(x * d - n, y * d), False


def slope_of(ratio: Ratio) -> Slope:
    return Fraction(*ratio) if ratio[1] else Special.INFINITY


def written_ratio(top: int, bottom: int, infinity: str = "∞") -> str:
    return f"{top}/{bottom}" if bottom > 1 else str(top) if bottom else infinity


def written_source(family: Family, parameter: Ratio | None, traded: bool) -> str:
    """Where a pair comes from, such as `(2t^-1, 2t) at t = 3`."""
    match family:
        case x, y, z if x and z and abs(y) > 1 and parameter and parameter[1] > 1:
            # No term is left out. `fill` may write a million of these, so nothing else is called.
            yt = f" + {y}t" if y > 0 else f" - {-y}t"
            pair, (top, bottom) = f"({x}{yt}^-1, {z}{yt})", parameter
            if traded and x != z:
                return f"({z}{yt}^-1, {x}{yt}) at t = {top}/{bottom}, which is {pair} traded"
            return f"{pair} at t = {top}/{bottom}"
        case _, _ if parameter:
            return f"{written_family(family)} at s = {written_ratio(*parameter)}"
    t = f"at t = {written_ratio(*parameter)}" if parameter else _EVERY_T[traded]
    if traded and family != family[::-1]:
        return f"{written_family(family[::-1])} {t}, which is {written_family(family)} traded"
    return f"{written_family(family)} {t}"


def ratio_of_slope(slope: Slope) -> Ratio:
    return slope.as_integer_ratio() if isinstance(slope, Fraction) else INFINITE


def _reduced(top: int, bottom: int) -> Ratio:
    common = gcd(top, bottom) if bottom > 0 else -gcd(top, bottom)
    return top // common, bottom // common
