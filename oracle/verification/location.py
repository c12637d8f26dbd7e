"""The first stage at which the two engines differ, and the smallest piece that shows it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import pairwise

from oracle.diagrams.chain import Quadrilateral, chain
from oracle.diagrams.diagram import DIAGRAMS, DT, Diagram, Path, is_even, is_on_side
from oracle.diagrams.walks import Walk, path_fault
from oracle.engines.engine import Engine, EngineError
from oracle.engines.paths import SAMPLE, drawn_paths, found_paths, is_listed, is_walked
from oracle.engines.working import LookUp, Table1Row, working
from oracle.links.link import Link
from oracle.published.lemmas import REGION_VALUES, lemma_3_value, place_of
from oracle.slopes.families import M


class Stage(Enum):
    """The stages of the computation, in order. At NONE, the engines were not seen to differ."""

    PATHS = auto()
    INTERSECTIONS = auto()
    FRAMING = auto()
    ASSEMBLY = auto()
    NONE = auto()


@dataclass(frozen=True)
class Location:
    """Where a fault is. Two locations are equal when one fault explains both, so the fields that
    vary from link to link are not compared.
    """

    stage: Stage
    wrong: tuple[str, ...] = ()
    """The engines that are seen to be wrong at this very place."""
    walk: Walk | None = field(default=None, compare=False)
    """The shortest path that shows the fault."""


@dataclass(frozen=True, kw_only=True)
class NoAnswer(Location):
    function: str
    error: str = field(compare=False)


@dataclass(frozen=True, kw_only=True)
class WrongList(Location):
    """An engine lists a path that it should not, or misses one."""

    diagram: Diagram
    fault: str | None
    """What is wrong with the path; None if it is minimal, and was missed."""
    path: Path = field(compare=False)


@dataclass(frozen=True, kw_only=True)
class DifferentNumbers(Location):
    """The engines' counts of the paths in a diagram, or their framings, differ."""

    diagram: Diagram | None = None
    numbers: tuple[int, int] = field(compare=False)


@dataclass(frozen=True, kw_only=True)
class BrokenLemma(Location):
    """The engines differ on an edge, and the path along its side or round a region shows why."""

    row: Table1Row | None
    """The row of Table 1 for the edge, if lash is wrong."""
    entry: str | None
    """The entry of a lemma, if improved is wrong."""
    edge: Walk = field(compare=False)
    look_up: LookUp | None = field(compare=False)
    region: str | None = field(compare=False)
    """The region that `walk` goes round; None if it runs along a side."""
    value: M = field(compare=False)


@dataclass(frozen=True, kw_only=True)
class DifferentM(Location):
    """The engines differ on M, though both obey the lemmas there."""

    on_one_edge: bool


@dataclass(frozen=True, kw_only=True)
class FailedCheck(Location):
    """A check fails, though the engines agree at each stage."""

    check: str | None
    place: str | None
    """Where the paper prints the value. If there is such a place, it stands for the check."""


def locate_on_link(lash: Engine, improved: Engine, link: Link) -> Location | None:
    stages = {
        Stage.PATHS: _in_paths,
        Stage.INTERSECTIONS: _in_intersections,
        Stage.FRAMING: _in_framing,
        Stage.ASSEMBLY: _in_families,
    }
    for stage, compare in stages.items():
        try:
            if location := compare(lash, improved, link):
                return location
        except EngineError as error:
            return _no_answer(stage, error)
    return None


def locate_on_walks(lash: Engine, improved: Engine, walks: Iterable[Walk]) -> Location | None:
    for walk in sorted(walks, key=lambda walk: len(walk.path)):
        try:
            if walk.diagram.is_path(walk.path) and lash.m(*walk) != improved.m(*walk):
                return _within(lash, improved, walk)
        except EngineError as error:
            return _no_answer(Stage.INTERSECTIONS, error, walk)
    return None


def _no_answer(stage: Stage, error: EngineError, walk: Walk | None = None) -> Location:
    return NoAnswer(stage, (error.engine,), walk, function=error.place, error=str(error))


def _in_paths(lash: Engine, improved: Engine, link: Link) -> Location | None:
    for diagram in DIAGRAMS if is_walked(link) else ():
        if is_listed(link):
            ours, theirs = (set(found_paths(e, link, diagram).paths) for e in (lash, improved))
            if ours != theirs:
                path = min(ours ^ theirs, key=lambda path: (len(path), repr(path)))
                has, lacks = (lash, improved) if path in ours else (improved, lash)
                fault = path_fault(link, Walk(diagram, path))
                wrong = (has.name if fault else lacks.name,)
                return WrongList(Stage.PATHS, wrong, diagram=diagram, fault=fault, path=path)
        counts = lash.path_count(link, diagram), improved.path_count(link, diagram)
        if counts[0] != counts[1]:
            return DifferentNumbers(Stage.PATHS, diagram=diagram, numbers=counts)
    return None


def _in_intersections(lash: Engine, improved: Engine, link: Link) -> Location | None:
    if not is_walked(link):
        return None
    walks = [Walk(d, p) for d in DIAGRAMS for e in (lash, improved) for p in _paths(e, link, d)]
    # A wrong table can stop a sweep even on a link whose paths never meet the wrong entry.
    regions = [Walk(d, r) for d in DIAGRAMS for r in next(chain(link)).regions(d).values()]
    on_paths = locate_on_walks(lash, improved, dict.fromkeys(walks))
    return on_paths or locate_on_walks(lash, improved, regions)


def _paths(engine: Engine, link: Link, diagram: Diagram) -> tuple[Path, ...]:
    try:
        return found_paths(engine, link, diagram).paths
    except EngineError:  # Witnesses need the sweep, which a wrong M may have broken.
        return drawn_paths(link, diagram, SAMPLE).paths


def _in_framing(lash: Engine, improved: Engine, link: Link) -> Location | None:
    ours, theirs = lash.framing(link), improved.framing(link)
    return None if ours == theirs else DifferentNumbers(Stage.FRAMING, numbers=(ours, theirs))


def _in_families(lash: Engine, improved: Engine, link: Link) -> Location | None:
    agree = lash.families_once(link) == improved.families_once(link)
    return None if agree else Location(Stage.ASSEMBLY)


def _within(lash: Engine, improved: Engine, walk: Walk) -> Location:
    """Narrow a difference in M to one edge, and test both engines on the lemmas there."""
    edges = (Walk(walk.diagram, edge) for edge in pairwise(walk.path))
    edge = next((edge for edge in edges if lash.m(*edge) != improved.m(*edge)), None)
    if edge is None:
        return DifferentM(Stage.INTERSECTIONS, walk=walk, on_one_edge=False)
    (look_up,) = working(lash, improved, edge).look_ups or (None,)
    for region, short in _paths_of_lemmas(edge):
        value = REGION_VALUES[region] if region else lemma_3_value(short)
        if wrong := tuple(engine.name for engine in (lash, improved) if engine.m(*short) != value):
            return BrokenLemma(
                Stage.INTERSECTIONS,
                wrong,
                short,
                row=look_up.row if look_up and lash.name in wrong else None,
                entry=place_of(region) if improved.name in wrong else None,
                edge=edge,
                look_up=look_up,
                region=region,
                value=value,
            )
    return DifferentM(Stage.INTERSECTIONS, walk=edge, on_one_edge=True)


def _paths_of_lemmas(edge: Walk) -> Iterator[tuple[str | None, Walk]]:
    """The side that an A or B edge lies on, or the regions about a C or D edge, shortest first."""
    diagram, (u, v) = edge
    if diagram is DT and is_on_side(u) != is_on_side(v):
        e, o = u if is_on_side(u) else v
        yield None, Walk(diagram, ((e,), (e, o), (o,)))
    elif diagram is not DT and (is_even(u) or is_even(v)):
        yield None, edge
    else:
        regions = Quadrilateral.around(diagram, u, v).regions(diagram)
        for name in sorted(regions, key=lambda r: (len(regions[r]), not {u, v} <= {*regions[r]})):
            yield name, Walk(diagram, regions[name])
