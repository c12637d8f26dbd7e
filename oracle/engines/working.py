"""Both engines' working for a path, in the paper's notation.

This is the only place that treats the two differently. "?" stands for what one failed to give.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar

from oracle.diagrams import Diagram, Path
from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engine, EngineError
from oracle.slopes.families import M
from oracle.slopes.writing import written_m, written_sum

T = TypeVar("T")


class Step(NamedTuple):
    """One edge: the regions of Section 4 that it is pushed across, and its look-up in Section 3."""

    to: str
    regions: str
    edge: str = "?"
    g: str = "?"
    slope: str = "?"
    row: str = "?"
    condition: str = "?"
    contribution: str = "?"


class Working(NamedTuple):
    walk: Walk
    m: M | None
    """As lash gives it."""
    steps: tuple[Step, ...]
    sums: dict[str, str]
    """`lash_m`; Lemma 3's sum `k` and the `regions`; and `improved_m`, made of those two."""


class _Pushes(NamedTuple):
    """What improved does to a path, in words."""

    k: str
    regions: str
    regions_by_edge: list[str]


def working(lash: Engine, improved: Engine, walk: Walk) -> Working:
    """Return what each engine does at each edge of the path, and what that adds up to."""
    diagram, path = walk
    look_ups = _look_ups(lash, walk)
    pushes = _pushes(improved, walk)
    steps = tuple(
        Step(diagram.written(to), regions, **look_up)
        for to, regions, look_up in zip(path[1:], pushes.regions_by_edge, look_ups, strict=True)
    )
    lash_m = _m_or_none(lash, walk)
    improved_m = _m_or_none(improved, walk)
    sums = {
        "lash_m": written_m(lash_m, diagram) if lash_m else "?",
        "k": pushes.k,
        "regions": pushes.regions,
        "improved_m": written_m(improved_m, diagram) if improved_m else "?",
    }
    return Working(walk, lash_m, steps, sums)


def _look_ups(lash: Engine, walk: Walk) -> list[dict[str, str]]:
    """Return the fields of `Step` that lash gives for each edge."""
    diagram, path = walk

    def written(edges: Any) -> list[dict[str, str]]:
        return [_look_up(edge, diagram) for edge in _one_for_each_edge(edges, path)]

    try:
        return lash.ask(f"edges_{diagram.suffix}", None, written, path)
    except EngineError:
        return [{} for _ in path[1:]]


def _look_up(edge: Any, diagram: Diagram) -> dict[str, str]:
    direction = "+" if edge.forward else "-"
    a, b, c, d = edge.g
    row = str(edge.row)
    return {
        "edge": direction + edge.kind,
        "g": f"({a} {b}; {c} {d})",
        "slope": "±∞" if edge.slope is None else str(edge.slope),
        "row": row,
        "condition": row.partition(", ")[2],
        "contribution": written_m(edge.contribution, diagram).replace("n1", "n"),
    }


def _pushes(improved: Engine, walk: Walk) -> _Pushes:
    diagram, path = walk

    def written(regions: Any) -> _Pushes:
        crossed = _one_for_each_edge(regions.crossed, path)
        by_edge = [_written_regions(Counter(names)) if names else "" for names in crossed]
        return _Pushes(str(regions.k), _written_regions(dict(regions.counts)), by_edge)

    try:
        return improved.ask(f"regions_{diagram.suffix}", None, written, path)
    except EngineError:
        return _Pushes(k="?", regions="?", regions_by_edge=["?" for _ in path[1:]])


def _one_for_each_edge(items: Iterable[T], path: Path) -> list[T]:
    """Return the items, or raise ValueError unless they are as many as the path's edges."""
    return [item for item, _ in zip(items, path[1:], strict=True)]


def _written_regions(counts: dict[str, int]) -> str:
    return written_sum((count, name) for name, count in sorted(counts.items()))


def _m_or_none(engine: Engine, walk: Walk) -> M | None:
    try:
        return engine.m(*walk)
    except EngineError:
        return None
