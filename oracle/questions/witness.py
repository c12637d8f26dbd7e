"""Whether a pair of slopes is a boundary slope pair, with a path that shows it."""

from typing import NamedTuple

from oracle.answers.engine import Engine, EngineError
from oracle.answers.paths import family_of, is_walked
from oracle.checks.paths import path_fault
from oracle.diagrams.diagram import D1, DT, Diagram, Path
from oracle.diagrams.walks import Walk
from oracle.findings.agreed import Slopes
from oracle.links.link import Link
from oracle.slopes.families import Family
from oracle.slopes.occurrence import occurrences
from oracle.slopes.slope import Slope


class Witnessed(NamedTuple):
    """One way in which a pair occurs. All but the path is as in an Occurrence."""

    family: Family
    parameter: Slope | None
    traded: bool
    path: Path | None
    """A minimal path with that family, in D_t or D_1; None if paths are too long to write."""


def diagram_of(family: Family) -> Diagram:
    return DT if len(family) == 3 else D1


def witnessed_pair(slopes: Slopes, first: Slope, second: Slope) -> tuple[Witnessed, ...]:
    """Every way in which the pair occurs: none if it is not a slope pair."""
    found = [o for o in occurrences(slopes.families, second) if o.first == first]
    paths: dict[Family, Path] = {}
    if is_walked(slopes.link):
        engines = tuple(Engine(name, limit=False) for name in slopes.engines)
        paths = witnesses(engines, slopes.link, [o.family for o in found])
    return tuple(Witnessed(o.family, o.parameter, o.traded, paths.get(o.family)) for o in found)


def witnesses(
    engines: tuple[Engine, ...], link: Link, families: list[Family]
) -> dict[Family, Path]:
    """A path for each family, found by the last engine and scored by all of them."""
    finder, paths = engines[-1], dict[Family, Path]()
    for diagram in DT, D1:
        if wanted := tuple(family for family in families if diagram_of(family) is diagram):
            paths.update(zip(wanted, finder.witnesses(link, diagram, wanted), strict=True))
    for family, path in paths.items():
        walk = Walk(diagram_of(family), path)
        if path_fault(link, walk) or any(family_of(e, link, *walk) != family for e in engines):
            error = ValueError(
                f"its witness is not confirmed; run `linkslopes verify {link.label}`"
            )
            raise EngineError(finder.name, f"witnesses_{walk.diagram.suffix}", error)
    return paths
