"""The boundary slopes that can remain after one cusp is filled (docs/proofs/filling.md)."""

from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import chain, groupby, islice
from operator import itemgetter
from typing import Any, NamedTuple

from oracle.slopes.families import Families, typeset
from oracle.slopes.slope import Slope, Special, written_slope
from oracle.slopes.solving import (
    INFINITE,
    Occurrence,
    Ratio,
    Source,
    ending_at,
    finite_pairs,
    named_source,
    ratio_of_slope,
    slope_of,
    sources_of,
)


@typeset
class Candidate(NamedTuple):
    """A slope that the filled manifold may have. Filling can compress a surface, so it may not."""

    slope: Slope
    sources: tuple[Occurrence, ...]
    beyond_paper: bool
    """Whether only tubing a surface with slopes (x, ∞) predicts it, so (x, φ) is not listed."""

    def __str__(self) -> str:
        others = len(self.sources) - 1
        more = f" and {others:,} more" if others else ""
        tubed = ", tubed" if self.beyond_paper else ""
        return f"{written_slope(self.slope)} from {self.sources[0]}{tubed}{more}"

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(str(self))  # This is what IPython prints. The sources can fill many screens.


class Filling:
    """The candidates after filling along a slope, kept as plain tuples: there may be a million.

    A surface is capped off if its second slope is the filling slope. At t = ∞, joining its
    meridians by tubes leaves one that misses the second component. docs/filling.md proves that no
    other slope can remain.
    """

    def __init__(self, families: Families, slope: Slope, lk: int) -> None:
        top, bottom = ratio_of_slope(slope)
        self.knot_shift = top * bottom * lk**2 if abs(top) == 1 else None
        """Filling along 1/n leaves a knot in S³, in whose own basis each slope is less by n·lk²."""
        self.slope, self._families = slope, families
        capped = list(finite_pairs(families, slope)) if isinstance(slope, Fraction) else []
        xs, whole = families.xs(), {source[0] for source in capped if source[1] == 1}
        uncapped = [x for x in xs if x not in whole and isinstance(slope, Fraction)]
        self.beyond_paper = [x for x in uncapped if not ending_at(families, x, Special.PHI)]
        tops, bottoms = (map(itemgetter(part), capped) for part in (0, 1))
        self.widest = max(map(abs, chain(xs, tops))), max(bottoms, default=1)
        # Two fractions with denominators at most b differ by at least 1/b², so these floors differ.
        scale = self.widest[1] ** 2
        capped.sort(key=lambda source: source[0] * scale // source[1])
        self._capped = capped

    def sources(self, most: int | None = None) -> Iterator[Source]:
        """Every source, in increasing order of its candidate, with ∞ last.

        Each t-family gives its x at t = ∞. There may be millions, so `most` limits them for each x.
        """
        # Surfaces that are capped off come first.
        ends, start = sorted([Special.PHI, Special.INFINITY], key=lambda e: e is not self.slope), 0
        for x in self._families.xs():
            stop = bisect_right(self._capped, x, key=lambda source: -(-source[0] // source[1]))
            yield from self._capped[start:stop]
            ending, start = chain(*(ending_at(self._families, x, end) for end in ends)), stop
            yield from ((x, 1, family, INFINITE, False) for family in islice(ending, most))
        yield from self._capped[start:]
        yield from sources_of(self._families, Special.INFINITY, self.slope)

    def grouped(self, most: int | None = None) -> Iterator[tuple[Ratio, Iterator[Source]]]:
        return groupby(self.sources(most), itemgetter(0, 1))

    def ratios(self, shift: int = 0) -> Iterator[Ratio]:
        """The candidates, each less by `shift`."""
        return ((a - shift * b, b) for (a, b), _ in self.grouped(1))

    def candidates(self) -> Iterator[Candidate]:
        beyond_paper = set(self.beyond_paper)
        for ratio, sources in self.grouped():
            first, found = slope_of(ratio), []
            for family, t, traded in map(named_source, sources):
                end = Special.INFINITY if family[1] else Special.PHI
                second = end if t is Special.INFINITY else self.slope
                found.append(Occurrence(first, second, family, t, traded))
            yield Candidate(first, tuple(found), first in beyond_paper)
