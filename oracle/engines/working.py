"""Each engine's own working for a path. This is the only place that treats the two differently."""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple, TypeVar

from oracle.diagrams.chain import Matrix
from oracle.diagrams.diagram import DT
from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engine, EngineError
from oracle.slopes.families import M

T = TypeVar("T")


Bound = Fraction | None
"""A value of −d/c. None is infinite."""


class Table1Row(NamedTuple):
    """A row of Table 1. One with no interval and no points is the paper's "otherwise"."""

    surface: str
    """A, B, C, D or "A for C"."""
    interval: tuple[Bound, Bound] | None
    points: tuple[Bound, ...]


class LookUp(NamedTuple):
    """What Section 3 makes of one edge."""

    forward: bool
    g: Matrix
    slope: Bound
    row: Table1Row
    contribution: M


class Pushes(NamedTuple):
    """What Section 4 makes of a path."""

    k: int
    """Lemma 3's sum for the path of A and B edges that is left."""
    crossed: tuple[dict[str, int], ...]
    """For each edge, how many regions of each name it is pushed across."""
    total: dict[str, int]


class Working(NamedTuple):
    """Both engines' working for one path. None stands for what an engine failed to give."""

    walk: Walk
    look_ups: tuple[LookUp, ...] | None
    lash_m: M | None
    pushes: Pushes | None
    improved_m: M | None


def working(lash: Engine, improved: Engine, walk: Walk) -> Working:
    suffix, path = walk.diagram.suffix, walk.path
    return Working(
        walk,
        _or_none(lambda: lash.ask(f"edges_{suffix}", None, lambda _: _look_ups(walk), path)),
        _or_none(lambda: lash.m(*walk)),
        _or_none(lambda: improved.ask(f"regions_{suffix}", None, lambda _: _pushes(walk), path)),
        _or_none(lambda: improved.m(*walk)),
    )


def _look_ups(walk: Walk) -> tuple[LookUp, ...]:
    import lash  # `ask` has made sure that this is our own package.

    edges = lash.edges_dt(walk.path) if walk.diagram is DT else lash.edges_d1(walk.path)
    return tuple(
        LookUp(
            e.forward, e.g, e.slope, Table1Row(e.kind, e.row.interval, e.row.points), e.contribution
        )
        for e, _ in zip(edges, walk.path[1:], strict=True)
    )


def _pushes(walk: Walk) -> Pushes:
    import improved

    regions = (improved.regions_dt if walk.diagram is DT else improved.regions_d1)(walk.path)
    crossed = zip(regions.crossed, walk.path[1:], strict=True)
    return Pushes(regions.k, tuple(Counter(names) for names, _ in crossed), dict(regions.counts))


def _or_none(answer: Callable[[], T]) -> T | None:
    try:
        return answer()
    except EngineError:
        return None
