"""Which of a link's minimal paths to look at: all of them, or a sample when they are too many."""

from collections.abc import Sequence
from random import Random
from typing import NamedTuple, TypeVar

from oracle.diagrams import D1, DT, Diagram, Path
from oracle.diagrams.chain import MinimalPaths, minimal_paths
from oracle.diagrams.walks import Walk, path_fault
from oracle.engines.engine import Engine, EngineError, Engines, agreed
from oracle.errors import LimitError
from oracle.links.link import Link
from oracle.slopes.families import Family, M, diagram_of

MOST_CROSSINGS_FOR_PATHS = 1000
"""A path may have two edges for each crossing. Past this many crossings, paths are not listed."""

MOST_PATHS_TIMES_CROSSINGS = 50_000
"""All of a link's paths are listed when their number times its crossings is at most this."""

MOST_WITNESSED = 5000
"""Every family of a link is given a witness if there are at most this many. Past
MOST_CROSSINGS_FOR_PATHS, the number falls in proportion to the crossings."""

LONGEST_WITNESSED = 10_000
"""Past this many crossings, no family is given a witness."""

SAMPLE = 8
"""How many of the first paths, and how many witnesses, stand for paths too many to list."""
DRAWN = 64
"""How many are drawn at random, to see that their families are there."""
SAMPLED_WITNESSES = 100
"""How many families of each kind are given a witness, when there are too many for all."""

T = TypeVar("T")


class Paths(NamedTuple):
    paths: tuple[Path, ...]
    label: str
    """What a report calls them; it says so when they are a sample."""


def has_short_paths(link: Link) -> bool:
    return link.crossings <= MOST_CROSSINGS_FOR_PATHS


def require_short_paths(link: Link) -> None:
    if not has_short_paths(link):
        raise LimitError(f"paths are too long to list past {MOST_CROSSINGS_FOR_PATHS:,} crossings")


def own_paths(link: Link, diagram: Diagram) -> MinimalPaths:
    """Return the minimal paths, counted and numbered without either engine."""
    require_short_paths(link)
    return minimal_paths(link, diagram)


def has_few_paths(link: Link) -> bool:
    return own_paths(link, DT).count * link.crossings <= MOST_PATHS_TIMES_CROSSINGS


def can_list_paths(link: Link) -> bool:
    """Return whether the paths are short and few. `has_few_paths` alone refuses long ones."""
    return has_short_paths(link) and has_few_paths(link)


def require_few_paths(link: Link) -> None:
    if not has_few_paths(link):
        raise LimitError("there are too many paths to list")


def every_path(engine: Engine, link: Link, diagram: Diagram) -> tuple[Path, ...]:
    """Return every path that the engine lists, unless it goes on well past the true number."""
    return engine.paths(link, diagram, 2 * own_paths(link, diagram).count + 1)


def found_paths(engine: Engine, link: Link, diagram: Diagram) -> Paths:
    """Return every path that the engine lists; or, if there are too many, a sample of them."""
    if has_few_paths(link):
        return Paths(every_path(engine, link, diagram), f"{diagram.name} paths")
    some_witnesses = spread(list(witnessed(engine, link, diagram).values()), SAMPLE)
    sample = dict.fromkeys(engine.paths(link, diagram, SAMPLE) + some_witnesses)
    return Paths(tuple(sample), f"sampled {diagram.name} paths")


def drawn_paths(link: Link, diagram: Diagram, number: int = DRAWN) -> Paths:
    """Return minimal paths drawn at random without either engine. They are the same every time."""
    random = Random(link.p + link.q)
    paths = own_paths(link, diagram)
    sample = dict.fromkeys(paths.nth(random.randrange(paths.count)) for _ in range(number))
    return Paths(tuple(sample), f"sampled {diagram.name} paths")


def witnessed(engine: Engine, link: Link, diagram: Diagram) -> dict[Family, Path]:
    """Return the engine's witness for each of its families, or for a sample of very many."""
    if link.crossings > LONGEST_WITNESSED:
        raise LimitError(f"witnesses are too long past {LONGEST_WITNESSED:,} crossings")
    families = engine.families_in(link, diagram)
    longest = max(link.crossings, MOST_CROSSINGS_FOR_PATHS)
    most = MOST_WITNESSED * MOST_CROSSINGS_FOR_PATHS // longest
    if engine.families(link).size > most:
        families = spread(families, SAMPLED_WITNESSES)
    return engine.witnesses(link, diagram, families)


def spread(items: Sequence[T], most: int) -> tuple[T, ...]:
    """Return at most so many of the items, evenly spread, with the first and the last."""
    if len(items) <= most:
        return tuple(items)
    return tuple(items[i * (len(items) - 1) // max(1, most - 1)] for i in range(most))


def agreed_on_path(engines: Engines, link: Link, walk: Walk) -> tuple[M, Family]:
    """Return the path's M and family, or raise DisagreementError if the engines differ."""
    m = agreed(link, (engine.m(*walk) for engine in engines))
    return m, agreed(link, (engine.family_of(link, *walk) for engine in engines))


def witnesses(engines: Engines, link: Link, families: Sequence[Family]) -> dict[Family, Path]:
    """Return a witness for each family, found by the last engine and confirmed by all of them."""
    finder = engines[-1]
    paths: dict[Family, Path] = {}
    for diagram in DT, D1:
        if wanted := tuple(family for family in families if diagram_of(family) is diagram):
            paths |= finder.witnesses(link, diagram, wanted)
    for family, path in paths.items():
        walk = Walk(diagram_of(family), path)
        if path_fault(link, *walk) or any(e.family_of(link, *walk) != family for e in engines):
            cause = f"its witness is not confirmed; run `linkslopes verify {link.label}`"
            raise EngineError(finder.name, f"witnesses_{walk.diagram.suffix}", ValueError(cause))
    return paths
