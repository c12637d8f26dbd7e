"""Both engines' working for a path, in the paper's notation.

This is the only place that treats the two differently. "?" stands for what one failed to give.
"""

from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import repeat
from typing import Any, NamedTuple, TypeVar

from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engine, EngineError
from oracle.slopes.families import M, written_m, written_sum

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


def working(lash: Engine, improved: Engine, walk: Walk) -> Working:
    diagram, path = walk
    look_ups = _or_none(lash.ask, f"edges_{diagram.suffix}", None, partial(_look_ups, walk), path)
    pushes = _or_none(improved.ask, f"regions_{diagram.suffix}", None, partial(_pushes, walk), path)
    k, total, crossed = pushes or ("?", "?", repeat("?"))
    edges = zip(path[1:], crossed, look_ups or repeat(()), strict=False)
    steps = tuple(Step(diagram.written(to), regions, *look_up) for to, regions, look_up in edges)
    ms = [_or_none(engine.m, *walk) for engine in (lash, improved)]
    ours, theirs = (written_m(m, diagram) if m else "?" for m in ms)
    sums = {"lash_m": ours, "k": k, "regions": total, "improved_m": theirs}
    return Working(walk, ms[0], steps, sums)


def _look_ups(walk: Walk, edges: Any) -> list[tuple[str, ...]]:
    return [
        (
            ("+" if edge.forward else "-") + edge.kind,
            "({} {}; {} {})".format(*edge.g),
            "±∞" if edge.slope is None else str(edge.slope),
            str(edge.row),
            str(edge.row).partition(", ")[2],
            written_m(edge.contribution, walk.diagram).replace("n1", "n"),
        )
        for edge, _ in zip(edges, walk.path[1:], strict=True)
    ]


def _pushes(walk: Walk, regions: Any) -> tuple[str, str, list[str]]:
    crossed = (names for names, _ in zip(regions.crossed, walk.path[1:], strict=True))
    by_edge = [_written_regions(Counter(names)) if names else "" for names in crossed]
    return str(regions.k), _written_regions(dict(regions.counts)), by_edge


def _written_regions(counts: dict[str, int]) -> str:
    return written_sum((count, name) for name, count in sorted(counts.items()))


def _or_none(ask: Callable[..., T], *question: object) -> T | None:
    try:
        return ask(*question)
    except EngineError:
        return None
