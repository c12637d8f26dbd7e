"""Solving exactly for the pairs that the families give, with one slope fixed or with both.

A family gives a pair at some t from 0 to ∞, or at some s (Section 3). By Theorem 1, those with no
φ are the pairs of the meridionally incompressible surfaces. For t ≤ 1 the components are
exchanged, which the released attributes and keys call `traded`.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from fractions import Fraction
from functools import cache, partial
from math import ceil, floor, gcd
from typing import Any, NamedTuple

from oracle.diagrams import Path
from oracle.slopes.families import Families, Family, SFamily, TFamily
from oracle.slopes.slope import Slope, Special
from oracle.slopes.writing import typeset, written_family

# A link can have millions of families, and a Fraction or a named tuple for each would take ten
# times as long as the engines do. So the search uses the plain tuples below.
Ratio = tuple[int, int]
"""A slope or a parameter, as (numerator, denominator) in lowest terms. ∞ is (1, 0)."""

Source = tuple[int, int, Family, Ratio | None, bool]
"""An `Occurrence`: the two parts of its first slope, its `family`, `parameter` and `traded`."""

ZERO: Ratio = (0, 1)
INFINITE: Ratio = (1, 0)


@typeset
class Occurrence(NamedTuple):
    """A slope pair, with the family and the parameter that give it."""

    first: Slope
    second: Slope
    family: TFamily | SFamily
    parameter: Slope | None
    """s, or t = α/β from 0 to ∞. None if every t on that side of 1 gives the pair."""
    traded: bool = False
    """Whether t ≤ 1, so that the components are exchanged and the pair is (z + y/t, x + y·t)."""

    def __str__(self) -> str:
        parameter = None if self.parameter is None else ratio_of_slope(self.parameter)
        return written_source(self.family, parameter, self.traded)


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
    """Return every way in which a family gives the pair (first, second)."""
    wanted = ratio_of_slope(first)
    if isinstance(first, Fraction) and isinstance(second, Fraction):
        return [source for source in finite_pairs(families, second) if source[:2] == wanted]
    if isinstance(first, Fraction):
        return [(*wanted, family, INFINITE, False) for family in ending_at(families, first, second)]
    if isinstance(second, Fraction):
        return [(*wanted, family, ZERO, True) for family in ending_at(families, second, first)]
    return []


def named_source(source: Source) -> tuple[TFamily | SFamily, Slope | None, bool]:
    """Return a source's `family`, `parameter` and `traded`, as an `Occurrence` holds them."""
    _, _, family, parameter, traded = source
    named = TFamily(*family) if len(family) == 3 else SFamily(*family)
    return named, None if parameter is None else slope_of(parameter), traded


def ending_at(families: Families, x: Fraction | int, end: Slope) -> tuple[Family, ...]:
    """Return the t-families that give (x, end) at t = ∞. The end is φ if y = 0, and otherwise ∞."""
    if x.denominator != 1:
        return ()
    if end is Special.PHI:
        return families.starting(x.numerator, 0)
    run = families.starting(x.numerator)
    with_negative_y = run[: bisect_left(run, (x.numerator, 0))]
    with_positive_y = run[bisect_left(run, (x.numerator, 1)) :]
    return with_negative_y + with_positive_y


def finite_pairs(families: Families, second: Fraction) -> Iterator[Source]:
    """Yield each finite σ for which a family gives (σ, second), with where it comes from."""
    yield from _from_t_families(families, second)
    n, d = second.as_integer_ratio()
    for family in families.s_families:
        x, y = family
        if abs(x * d - n) <= y * d:
            s = _reduced(x * d - n, y * d)
            yield 2 * x * d - n, d, family, s, False


class _Solution(NamedTuple):
    """A value of t, which is None if any will do, and y/t as `top` over `bottom`."""

    t: Ratio | None
    top: int
    bottom: int


def _from_t_families(families: Families, second: Fraction) -> Iterator[Source]:
    solve = cache(partial(_solution, second.as_integer_ratio()))
    below = floor(second)
    above = ceil(second)
    for (x, y), run in families.runs():
        exchanged = solve(x, y, True)
        if not exchanged:  # Then z + y, the second slope at t = 1, must not be past `second`.
            if y > 0:
                run = run[: bisect_right(run, (x, y, below - y))]
            else:
                run = run[bisect_left(run, (x, y, above - y)) :]
        for family in run:
            z = family[2]
            if direct := solve(z, y, False):
                t, top, bottom = direct
                yield x * bottom + top, bottom, family, t, False
            # If x = z and both sides of 1 give a pair, it is the same pair.
            if exchanged and not (direct and x == z):
                t, top, bottom = exchanged
                yield z * bottom + top, bottom, family, t, True


def _solution(second: Ratio, z: int, y: int, is_at_most_1: bool) -> _Solution | None:
    """Solve z + y·t = second, for a positive t on one side of 1."""
    n, d = second
    rise = n - z * d
    step = y * d
    if rise == step == 0:
        return _Solution(None, 0, 1)
    is_on_that_side = abs(rise) <= abs(step) if is_at_most_1 else abs(rise) >= abs(step)
    if rise * step > 0 and is_on_that_side:
        return _Solution(_reduced(rise, step), *_reduced(y * step, rise))
    return None


def slope_of(ratio: Ratio) -> Slope:
    return Fraction(*ratio) if ratio[1] else Special.INFINITY


def written_ratio(top: int, bottom: int, infinity: str = "∞") -> str:
    if bottom > 1:
        return f"{top}/{bottom}"
    return str(top) if bottom else infinity


def written_source(family: Family, parameter: Ratio | None, traded: bool) -> str:
    """Return where a pair comes from, such as `(2t^-1, 2t) at t = 3`."""
    if traded:
        family = family[::-1]
    if parameter is None:
        return f"{written_family(family)} for {'0 < t ≤ 1' if traded else '1 ≤ t < ∞'}"
    letter = "t" if len(family) == 3 else "s"
    return f"{written_family(family)} at {letter} = {written_ratio(*parameter)}"


def ratio_of_slope(slope: Slope) -> Ratio:
    return slope.as_integer_ratio() if isinstance(slope, Fraction) else INFINITE


def _reduced(top: int, bottom: int) -> Ratio:
    common = gcd(top, bottom) if bottom > 0 else -gcd(top, bottom)
    return top // common, bottom // common
