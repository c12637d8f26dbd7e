"""The boundary slopes that can remain after one cusp is filled (docs/proofs/filling.md)."""

from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import chain, groupby, islice
from operator import itemgetter
from typing import Any, NamedTuple

from oracle.slopes.families import Families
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
from oracle.slopes.writing import typeset

_candidate_of = itemgetter(0, 1)


@typeset
class Candidate(NamedTuple):
    """A slope that the filled manifold may have. Filling can compress a surface, so it may not."""

    slope: Slope
    sources: tuple[Occurrence, ...]
    beyond_paper: bool
    """Whether only pairs (x, ∞) predict it, by a rule that the paper does not have."""

    def __str__(self) -> str:
        others = len(self.sources) - 1
        more = f" and {others:,} more" if others else ""
        return f"{written_slope(self.slope)} from {self.sources[0]}{more}"

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(str(self))  # This is what IPython prints. The sources can fill many screens.


class Filling:
    """The candidates after filling along a slope, kept as plain tuples: there may be a million.

    A surface is capped off if its second slope is the filling slope. At t = ∞, joining its
    meridians by tubes leaves one that misses the second component. No other slope can remain.
    """

    def __init__(self, families: Families, slope: Slope, lk: int) -> None:
        self.slope = slope
        self._families = families
        self._xs = families.xs()
        top, bottom = ratio_of_slope(slope)
        self.knot_shift = top * bottom * lk**2 if abs(top) == 1 else None
        """Filling along 1/n leaves a knot in S³, in whose own basis each slope is less by n·lk²."""
        self._capped: list[Source] = []
        self.beyond_paper: list[int] = []
        if isinstance(slope, Fraction):
            self._capped = list(finite_pairs(families, slope))
            whole = {source[0] for source in self._capped if source[1] == 1}
            self.beyond_paper = [
                x for x in self._xs if x not in whole and not families.starting(x, 0)
            ]
        self.largest_top = max(map(abs, chain(self._xs, map(itemgetter(0), self._capped))))
        self.largest_bottom = max(map(itemgetter(1), self._capped), default=1)
        # Two fractions with denominators at most b differ by at least 1/b², so these floors differ.
        scale = self.largest_bottom**2
        self._capped.sort(key=lambda source: source[0] * scale // source[1])

    def sources(self, most: int | None = None) -> Iterator[Source]:
        """Yield every source, in increasing order of its candidate, with ∞ last.

        Each t-family gives its x at t = ∞. There may be millions, so `most` limits them for each x.
        """
        start = 0
        for x in self._xs:
            stop = bisect_right(self._capped, x, key=_ceiling)
            yield from self._capped[start:stop]
            yield from islice(self._at_infinity(x), most)
            start = stop
        yield from self._capped[start:]
        yield from sources_of(self._families, Special.INFINITY, self.slope)

    def grouped(self, most: int | None = None) -> Iterator[tuple[Ratio, Iterator[Source]]]:
        """Yield each candidate with its sources."""
        return groupby(self.sources(most), _candidate_of)

    def first_sources(self) -> Iterator[Source]:
        """Yield the first source of each candidate."""
        return map(next, map(itemgetter(1), self.grouped(1)))

    def ratios(self, shift: int = 0) -> Iterator[Ratio]:
        """Yield the candidates, each less by `shift`."""
        return ((top - shift * bottom, bottom) for (top, bottom), _ in self.grouped(1))

    def candidates(self) -> Iterator[Candidate]:
        beyond_paper = set(self.beyond_paper)
        for ratio, sources in self.grouped():
            first = slope_of(ratio)
            occurrences = tuple(self._occurrence(first, source) for source in sources)
            yield Candidate(first, occurrences, first in beyond_paper)

    def _occurrence(self, first: Slope, source: Source) -> Occurrence:
        family, parameter, traded = named_source(source)
        second = self.slope
        if parameter is Special.INFINITY:
            second = Special.INFINITY if family.y else Special.PHI
        return Occurrence(first, second, family, parameter, traded)

    def _at_infinity(self, x: int) -> Iterator[Source]:
        """Yield the sources of x at t = ∞. Those that the paper's rule has come first."""
        ends = [Special.PHI, Special.INFINITY]
        if self.slope is Special.INFINITY:
            ends.reverse()
        for end in ends:
            for family in ending_at(self._families, x, end):
                yield x, 1, family, INFINITE, False


def _ceiling(source: Source) -> int:
    top, bottom, *_ = source
    return -(-top // bottom)
