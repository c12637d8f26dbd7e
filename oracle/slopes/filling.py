"""The boundary slopes that can remain after Dehn filling the second component."""

from collections import defaultdict
from fractions import Fraction
from typing import NamedTuple

from oracle.errors import InputError
from oracle.slopes.families import Families
from oracle.slopes.occurrence import Occurrence, occurrences
from oracle.slopes.slope import Slope, Special


class Candidate(NamedTuple):
    """A slope that the filled manifold may have. Filling can compress a surface, so it may not."""

    slope: Slope
    sources: tuple[Occurrence, ...]
    beyond_paper: bool
    """Whether only the tubing rule predicts it, which extends the paper."""


def candidates(families: Families, filling: Slope) -> tuple[Candidate, ...]:
    """In increasing order, with ∞ last."""
    if filling is Special.PHI:
        raise InputError("φ is not a slope to fill along")
    sources: dict[Slope, list[Occurrence]] = defaultdict(list)
    # A surface is capped off if its boundary has the filling slope, and untouched if it has none.
    for second in filling, Special.PHI:
        for occurrence in occurrences(families, second):
            sources[occurrence.first].append(occurrence)
    from_paper = set(sources)
    # The paper treats meridionally incompressible surfaces. Tubing the meridians of one with
    # slopes (x, ∞) leaves a surface with slope x that misses the second component.
    if filling is not Special.INFINITY:
        for occurrence in occurrences(families, Special.INFINITY):
            sources[occurrence.first].append(occurrence)
    slopes: list[Slope] = [*sorted(slope for slope in sources if isinstance(slope, Fraction))]
    if Special.INFINITY in sources:
        slopes.append(Special.INFINITY)
    return tuple(Candidate(s, tuple(sources[s]), s not in from_paper) for s in slopes)
