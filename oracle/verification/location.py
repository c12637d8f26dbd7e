"""The first stage at which the two engines differ, and the smallest piece that shows it."""

from collections.abc import Hashable, Iterable, Iterator
from decimal import Decimal
from enum import Enum
from itertools import pairwise
from typing import NamedTuple

from oracle.checks.theorems import Box
from oracle.diagrams import DIAGRAMS, DT, Diagram, Path, is_even, is_on_side
from oracle.diagrams.chain import Quadrilateral, chain
from oracle.diagrams.walks import Walk, path_fault
from oracle.engines.engine import Engine, EngineError
from oracle.engines.paths import SAMPLE, drawn_paths, every_path, found_paths, is_listed, is_walked
from oracle.engines.working import working
from oracle.errors import LimitError, joined, shortened
from oracle.links.link import Link
from oracle.published import REGION_VALUES, lemma_3_value, lemma_of, place_of
from oracle.slopes.families import written_m
from oracle.verification.running import Finding, Who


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

    @property
    def cause(self) -> Hashable:
        return self.stage, self.place, self.wrong


def locate(
    subject: Hashable, walks: list[Walk], lash: Engine, improved: Engine
) -> tuple[Location | None, Link | None]:
    """Where the engines differ, and on which link: a check may fail through a related link."""
    links: tuple[Link, ...] = ()
    if isinstance(subject, Link):
        links = (subject, subject.inverse, subject.mirror)
    elif isinstance(subject, Box):
        links = subject.links
    elif isinstance(subject, Walk):
        walks = [*walks, subject]
    elif isinstance(subject, tuple):
        walks = walks or _round_regions(Quadrilateral.of(subject))
    for link in dict.fromkeys(links):
        stages = _in_paths, _in_intersections, _in_framing, _in_families
        for stage, compare in zip(Stage, stages, strict=False):
            try:
                if location := compare(lash, improved, link):
                    return location, link
            except EngineError as error:
                return _no_answer(stage, error.engine, error.place, error), link
            except LimitError:  # A related link may be just past an engine's limit.
                break
    return _locate_on_walks(lash, improved, walks), None


def at_check(first: Finding, findings: list[Finding], engines: int) -> Location:
    """The location of a failure at which the engines were not seen to differ."""
    who = {name for finding in findings if finding.check == first.check for name in finding.engines}
    wrong = tuple(who) if len(who) == 1 else ()
    if first.is_error and first.place and wrong:
        return _no_answer(Stage.NONE, wrong[0], first.place, first.got)
    # A printed value that another engine reproduces is not where the fault is.
    printed = None if first.is_error or 0 < len(wrong) < engines else first.place
    place = ": ".join([*wrong, printed or f"the check {first.check}"])
    detail = "The check fails, but no difference between lash and improved was found."
    walk = next((finding.walk for finding in findings if finding.walk), None)
    return Location(Stage.NONE, place, detail, wrong, walk=walk)


def _no_answer(stage: Stage, engine: str, place: str, error: object) -> Location:
    detail = f"Asked for {stage.value}, {engine} gave no answer. {error}"
    return Location(stage, place, detail, (engine,), "gives no answer")


def _locate_on_walks(lash: Engine, improved: Engine, walks: Iterable[Walk]) -> Location | None:
    for walk in sorted(walks, key=lambda walk: len(walk.path)):
        try:
            if walk.diagram.is_path(walk.path) and lash.m(*walk) != improved.m(*walk):
                return _within(lash, improved, walk)
        except EngineError as error:
            location = _no_answer(Stage.INTERSECTIONS, error.engine, error.place, error)
            return location._replace(walk=walk)
    return None


def _round_regions(quadrilateral: Quadrilateral) -> list[Walk]:
    return [Walk(d, region) for d in DIAGRAMS for region in quadrilateral.regions(d).values()]


def _in_paths(lash: Engine, improved: Engine, link: Link) -> Location | None:
    opening = "The engines do not find the same minimal paths."
    for diagram in DIAGRAMS if is_walked(link) else ():
        ours, theirs = (
            set(every_path(engine, link, diagram) if is_listed(link) else ())
            for engine in (lash, improved)
        )
        if ours != theirs:
            walk = Walk(diagram, min(ours ^ theirs, key=lambda path: (len(path), repr(path))))
            has, lacks = (lash, improved) if walk.path in ours else (improved, lash)
            if fault := path_fault(link, *walk):
                who, verb, what = has.name, "lists", f"{fault} in"
            else:
                who, verb, what = lacks.name, "misses", "a minimal path of"
            place = f"{who} {verb} {what} {diagram.name}"
            detail = f"{opening} Only {who} {verb} {shortened(str(walk), 400)}."
            return Location(Stage.PATHS, place, detail, (who,), "is wrong about that path")
        one, other = lash.path_count(link, diagram), improved.path_count(link, diagram)
        if one != other:
            detail = f"{opening} lash counts {one:,}, and improved counts {other:,}."
            return Location(Stage.PATHS, f"the count of {diagram.name} paths", detail)
    return None


def _in_intersections(lash: Engine, improved: Engine, link: Link) -> Location | None:
    if not is_walked(link):
        return None
    walks = [Walk(d, p) for d in DIAGRAMS for e in (lash, improved) for p in _paths(e, link, d)]
    on_paths = _locate_on_walks(lash, improved, dict.fromkeys(walks))
    # A wrong table can stop a sweep even on a link whose paths never meet the wrong entry.
    return on_paths or _locate_on_walks(lash, improved, _round_regions(next(chain(link))))


def _paths(engine: Engine, link: Link, diagram: Diagram) -> tuple[Path, ...]:
    try:
        return found_paths(engine, link, diagram).paths
    except EngineError:  # Witnesses need the sweep, which a wrong M may have broken.
        return drawn_paths(link, diagram, SAMPLE).paths


def _in_framing(lash: Engine, improved: Engine, link: Link) -> Location | None:
    ours, theirs = lash.framing(link), improved.framing(link)
    if ours == theirs:
        return None
    has = f"lash has l = {Decimal(ours)}, and improved has l = {Decimal(theirs)}."
    detail = f"The engines compute different framings. {has}"
    return Location(Stage.FRAMING, "the framing l", detail)


def _in_families(lash: Engine, improved: Engine, link: Link) -> Location | None:
    agree = lash.related_families(link) == improved.related_families(link)
    detail = (
        "The engines give different families, though no difference was found in their paths, M or "
        "framing."
    )
    return None if agree else Location(Stage.ASSEMBLY, "boundary_slopes", detail)


def _within(lash: Engine, improved: Engine, walk: Walk) -> Location:
    """Narrow a difference in M to one edge, and test both engines on the lemmas there."""
    stage, opening = Stage.INTERSECTIONS, "The engines compute different M for the same path."
    edges = (Walk(walk.diagram, edge) for edge in pairwise(walk.path))
    edge = next((edge for edge in edges if lash.m(*edge) != improved.m(*edge)), None)
    if edge is None:
        detail = f"{opening} They agree on each edge alone, but not on the whole path."
        return Location(stage, "the sum along a path", detail, walk=walk)
    (step,) = working(lash, improved, edge).steps
    name, row = ("", "") if step.edge == "?" else (f" {step.edge}", f", row {step.row}")
    for region, short in _paths_of_lemmas(edge):
        value = REGION_VALUES[region] if region else lemma_3_value(short)
        if wrong := tuple(engine.name for engine in (lash, improved) if engine.m(*short) != value):
            entries = {"lash": f"Table 1{row}", "improved": place_of(region)}
            place = joined([f"{engine}: {entries[engine]}" for engine in wrong])
            start = walk.diagram.written(edge.path[0])
            detail = (
                f"{opening} They differ on the edge{name} from {start} to {step.to}. "
                f"For {f'the boundary of {region}' if region else 'the whole side'} "
                f"there, the paper has M = {written_m(value, walk.diagram)}."
            )
            return Location(stage, place, detail, wrong, f"contradicts {lemma_of(region)}", short)
    detail = f"{opening} They differ on one edge, though both obey the lemmas there."
    return Location(stage, "M of a single edge", detail, walk=edge)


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
