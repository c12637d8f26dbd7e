"""The boundary slopes that can remain after Dehn filling the second component."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from operator import itemgetter
from typing import Any, NamedTuple

from oracle.slopes.families import Families, typeset
from oracle.slopes.occurrence import (
    INFINITE,
    Occurrence,
    Ratio,
    Source,
    ending_at,
    finite_pairs,
    named_source,
    slope_of,
    sources_of,
)
from oracle.slopes.slope import Slope, Special, written_slope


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
        # This is what IPython prints. The sources can fill many screens.
        printer.text(str(self))


class Filling:
    """The candidates after filling along a slope, kept as plain tuples: there may be a million.

    A surface is capped off if its second slope is the filling slope. At t = ∞, joining its
    meridians by tubes leaves one that misses the second component. docs/filling.md proves that no
    other slope can remain.
    """

    def __init__(self, families: Families, slope: Slope) -> None:
        self.slope, self._families = slope, families
        capped: dict[Ratio, list[Source]] = defaultdict(list)
        self.beyond_paper: list[int] = []
        if isinstance(slope, Fraction):
            for first, source in finite_pairs(families, slope):
                capped[first].append(source)
            uncapped = (x for x in families.xs() if (x, 1) not in capped)
            self.beyond_paper = [x for x in uncapped if not ending_at(families, x, Special.PHI)]
        for x in families.xs():
            capped.setdefault((x, 1), [])
        # Two fractions with denominators at most b differ by at least 1/b², so these floors differ.
        scale = max(map(itemgetter(1), capped)) ** 2
        self._capped = sorted(capped.items(), key=lambda item: item[0][0] * scale // item[0][1])
        if ending := sources_of(families, Special.INFINITY, slope):
            self._capped.append((INFINITE, ending))
        self.ratios = list(map(itemgetter(0), self._capped))
        """The candidates, in increasing order, with ∞ last."""

    def sources(self, most: int | None = None) -> Iterator[tuple[Ratio, list[Source], int]]:
        """Each candidate, with its first `most` sources and the number of them all."""
        # Surfaces that are capped off come first.
        ends = sorted([Special.PHI, Special.INFINITY], key=lambda end: end is not self.slope)
        for ratio, sources in self._capped:
            count = len(sources)
            # At t = ∞ the first slope is x. Millions of families end so, and few are wanted.
            for end in ends if ratio[1] == 1 else ():
                ending = ending_at(self._families, ratio[0], end)
                count += len(ending)
                sources = sources + [(family, INFINITE, False) for family in ending[:most]]
            yield ratio, sources[:most], count

    def second_slope(self, is_at_end: bool, y: int) -> Slope:
        """A source's slope on the filled component. At t = ∞ it need not be the filling slope."""
        return (Special.INFINITY if y else Special.PHI) if is_at_end else self.slope

    def candidates(self) -> Iterator[Candidate]:
        beyond_paper = set(self.beyond_paper)
        for ratio, sources, _ in self.sources():
            first = slope_of(ratio)
            found = (
                Occurrence(
                    first,
                    self.second_slope(t is INFINITE, family[1]),
                    *named_source((family, t, traded)),
                )
                for family, t, traded in sources
            )
            yield Candidate(first, tuple(found), first in beyond_paper)
