"""Locating a fault.

It lies at the first stage at which the engines differ, in the smallest piece that shows it.
"""

from collections.abc import Hashable, Iterable, Iterator
from decimal import Decimal
from enum import Enum
from itertools import pairwise
from typing import NamedTuple

from oracle import published
from oracle.checks.theorems import Box
from oracle.diagrams import DIAGRAMS, DT, Diagram, Path, is_diagonal, is_on_side
from oracle.diagrams.chain import Quadrilateral, chain
from oracle.diagrams.walks import Walk, path_fault
from oracle.engines.engine import Engine, EngineError
from oracle.engines.paths import (
    SAMPLE,
    drawn_paths,
    every_path,
    found_paths,
    has_few_paths,
    has_short_paths,
)
from oracle.engines.working import working
from oracle.errors import LimitError
from oracle.links.link import Link
from oracle.slopes.families import M
from oracle.slopes.writing import written_m
from oracle.verification.running import Finding, Who
from oracle.wording import joined, shortened

_PATHS_DIFFER = "The engines do not find the same minimal paths."
_M_DIFFERS = "The engines compute different M for the same path."


class Stage(Enum):
    """The stages of the computation, in order, each with what an engine is asked for there."""

    PATHS = "the minimal paths"
    INTERSECTIONS = "M of a path"
    FRAMING = "the framing"
    ASSEMBLY = "the families"
    NONE = "what the check needs"
    """The engines were not seen to differ."""


class Location(NamedTuple):
    """Where a fault is. One fault explains two locations if their `cause` is the same."""

    stage: Stage
    place: str
    detail: str
    wrong: Who = ()
    """The engines that are seen to be wrong at this very place."""
    fault: str = ""
    """What they do there, such as "contradicts Lemma 4"."""
    walk: Walk | None = None
    """The shortest path that shows the fault."""
    link: Link | None = None
    """The link on which the engines differ. A check of one link may fail through a related one."""

    @property
    def cause(self) -> Hashable:
        return self.stage, self.place, self.wrong


def locate(subject: Hashable, walks: list[Walk], lash: Engine, improved: Engine) -> Location | None:
    """Return where the engines differ on a subject, or on the walks that its findings name."""
    for link in dict.fromkeys(_links_behind(subject)):
        if location := _on_link(lash, improved, link):
            return location._replace(link=link)
    match subject:
        case Walk():
            walks = [*walks, subject]
        case (int(a), int(b), int(c), int(d)) if not walks:
            walks = _round_regions(Quadrilateral.of((a, b, c, d)))
    return _on_walks(lash, improved, walks)


def at_check(first: Finding, findings: list[Finding], engine_count: int) -> Location:
    """Return the location of a failure at which the engines were not seen to differ."""
    failing = {name for each in findings if each.check == first.check for name in each.engines}
    wrong = tuple(failing) if len(failing) == 1 else ()
    if first.is_error and first.place and wrong:
        return _no_answer(Stage.NONE, wrong[0], first.place, first.got)
    # A printed value that another engine reproduces is not where the fault is.
    is_reproduced = bool(wrong) and engine_count > 1
    if first.place and not first.is_error and not is_reproduced:
        place = first.place
    else:
        place = f"the check {first.check}"
    if wrong:
        place = f"{wrong[0]}: {place}"
    detail = "The check fails, but no difference between lash and improved was found."
    walk = next((finding.walk for finding in findings if finding.walk), None)
    return Location(Stage.NONE, place, detail, wrong=wrong, walk=walk)


def _no_answer(stage: Stage, engine: str, place: str, error: object) -> Location:
    detail = f"Asked for {stage.value}, {engine} gave no answer. {error}"
    return Location(stage, place, detail, wrong=(engine,), fault="gives no answer")


def _links_behind(subject: Hashable) -> tuple[Link, ...]:
    """Return the links that the checks of this subject ask the engines about."""
    if isinstance(subject, Link):
        return subject, subject.inverse, subject.mirror
    if isinstance(subject, Box):
        return subject.links
    return ()


def _on_link(lash: Engine, improved: Engine, link: Link) -> Location | None:
    comparisons = {
        Stage.PATHS: _in_paths,
        Stage.INTERSECTIONS: _in_intersections,
        Stage.FRAMING: _in_framing,
        Stage.ASSEMBLY: _in_families,
    }
    for stage, compare in comparisons.items():
        try:
            if location := compare(lash, improved, link):
                return location
        except EngineError as error:
            return _no_answer(stage, error.engine, error.place, error)
        except LimitError:  # A related link may be just past an engine's limit.
            return None
    return None


def _in_paths(lash: Engine, improved: Engine, link: Link) -> Location | None:
    if not has_short_paths(link):
        return None
    for diagram in DIAGRAMS:
        if has_few_paths(link) and (location := _in_lists(lash, improved, link, diagram)):
            return location
        ours = lash.path_count(link, diagram)
        theirs = improved.path_count(link, diagram)
        if ours != theirs:
            detail = f"{_PATHS_DIFFER} lash counts {ours:,}, and improved counts {theirs:,}."
            return Location(Stage.PATHS, f"the count of {diagram.name} paths", detail)
    return None


def _in_lists(lash: Engine, improved: Engine, link: Link, diagram: Diagram) -> Location | None:
    """Judge the shortest path that only one engine lists, if there is one."""
    ours = set(every_path(lash, link, diagram))
    theirs = set(every_path(improved, link, diagram))
    if ours == theirs:
        return None
    path = min(ours ^ theirs, key=lambda path: (len(path), repr(path)))
    has, lacks = (lash, improved) if path in ours else (improved, lash)
    if fault := path_fault(link, diagram, path):
        culprit = has.name
        verb = "lists"
        place = f"{culprit} lists {fault} in {diagram.name}"
    else:
        culprit = lacks.name
        verb = "misses"
        place = f"{culprit} misses a minimal path of {diagram.name}"
    detail = f"{_PATHS_DIFFER} Only {culprit} {verb} {shortened(str(Walk(diagram, path)), 400)}."
    return Location(Stage.PATHS, place, detail, wrong=(culprit,), fault="is wrong about that path")


def _in_intersections(lash: Engine, improved: Engine, link: Link) -> Location | None:
    if not has_short_paths(link):
        return None
    walks = dict.fromkeys(
        Walk(diagram, path)
        for diagram in DIAGRAMS
        for engine in (lash, improved)
        for path in _some_paths(engine, link, diagram)
    )
    if location := _on_walks(lash, improved, walks):
        return location
    # A wrong table can stop a sweep even on a link whose paths never meet the wrong entry.
    return _on_walks(lash, improved, _round_regions(next(chain(link))))


def _some_paths(engine: Engine, link: Link, diagram: Diagram) -> tuple[Path, ...]:
    try:
        return found_paths(engine, link, diagram).paths
    except EngineError:  # Witnesses need the sweep, which a wrong M may have broken.
        return drawn_paths(link, diagram, SAMPLE).paths


def _round_regions(quadrilateral: Quadrilateral) -> list[Walk]:
    return [
        Walk(diagram, boundary)
        for diagram in DIAGRAMS
        for boundary in quadrilateral.regions(diagram).values()
    ]


def _in_framing(lash: Engine, improved: Engine, link: Link) -> Location | None:
    ours = lash.framing(link)
    theirs = improved.framing(link)
    if ours == theirs:
        return None
    detail = (  # Decimal writes integers of any length, where str stops at 4,300 digits.
        "The engines compute different framings. "
        f"lash has l = {Decimal(ours)}, and improved has l = {Decimal(theirs)}."
    )
    return Location(Stage.FRAMING, "the framing l", detail)


def _in_families(lash: Engine, improved: Engine, link: Link) -> Location | None:
    if lash.related_families(link) == improved.related_families(link):
        return None
    detail = (
        "The engines give different families, though no difference was found in their paths, M or "
        "framing."
    )
    return Location(Stage.ASSEMBLY, "boundary_slopes", detail)


def _on_walks(lash: Engine, improved: Engine, walks: Iterable[Walk]) -> Location | None:
    """Return where the engines differ in M, on the shortest of the walks on which they do."""
    for walk in sorted(walks, key=lambda walk: len(walk.path)):
        try:
            if walk.diagram.is_path(walk.path) and lash.m(*walk) != improved.m(*walk):
                return _within(lash, improved, walk)
        except EngineError as error:
            location = _no_answer(Stage.INTERSECTIONS, error.engine, error.place, error)
            return location._replace(walk=walk)
    return None


def _within(lash: Engine, improved: Engine, walk: Walk) -> Location:
    """Narrow a difference in M to one edge, if one edge shows it."""
    for ends in pairwise(walk.path):
        edge = Walk(walk.diagram, ends)
        if lash.m(*edge) != improved.m(*edge):
            return _at_edge(lash, improved, edge)
    detail = f"{_M_DIFFERS} They agree on each edge alone, but not on the whole path."
    return Location(Stage.INTERSECTIONS, "the sum along a path", detail, walk=walk)


def _at_edge(lash: Engine, improved: Engine, edge: Walk) -> Location:
    """Test both engines on the lemmas, at an edge on which they differ."""
    (step,) = working(lash, improved, edge).steps
    if step.edge == "?":
        the_edge = "the edge"
        in_table_1 = "Table 1"
    else:
        the_edge = f"the edge {step.edge}"
        in_table_1 = f"Table 1, row {step.row}"
    start = edge.diagram.written(edge.path[0])
    for region, walk, m in _known_values(edge):
        wrong = tuple(engine.name for engine in (lash, improved) if engine.m(*walk) != m)
        if not wrong:
            continue
        entries = {"lash": in_table_1, "improved": published.place_of(region)}
        the_walk = f"the boundary of {region}" if region else "the whole side"
        return Location(
            Stage.INTERSECTIONS,
            place=joined([f"{engine}: {entries[engine]}" for engine in wrong]),
            detail=(
                f"{_M_DIFFERS} They differ on {the_edge} from {start} to {step.to}. "
                f"For {the_walk} there, the paper has M = {written_m(m, edge.diagram)}."
            ),
            wrong=wrong,
            fault=f"contradicts {published.lemma_of(region)}",
            walk=walk,
        )
    detail = f"{_M_DIFFERS} They differ on one edge, though both obey the lemmas there."
    return Location(Stage.INTERSECTIONS, "M of a single edge", detail, walk=edge)


class _KnownValue(NamedTuple):
    """A path whose M a lemma gives: the boundary of a region, or else a whole side."""

    region: str | None
    walk: Walk
    m: M


def _known_values(edge: Walk) -> Iterator[_KnownValue]:
    """Yield the side that an A or B edge lies on, or the regions about a C or D edge."""
    if side := _side_of(edge):
        yield _KnownValue(None, side, published.lemma_3_value(side))
        return
    diagram, (u, v) = edge
    regions = Quadrilateral.around(diagram, u, v).regions(diagram)

    def shortest_and_nearest(region: str) -> tuple[int, bool]:
        boundary = regions[region]
        misses_edge = u not in boundary or v not in boundary
        return len(boundary), misses_edge

    for region in sorted(regions, key=shortest_and_nearest):
        yield _KnownValue(region, Walk(diagram, regions[region]), published.REGION_VALUES[region])


def _side_of(edge: Walk) -> Walk | None:
    """Return the whole side that an A or B edge lies on, and None for a C or D edge."""
    diagram, (u, v) = edge
    if diagram is not DT:
        return None if is_diagonal(u, v) else edge
    if is_on_side(u) == is_on_side(v):
        return None
    e, o = u if is_on_side(u) else v
    return Walk(DT, ((e,), (e, o), (o,)))
