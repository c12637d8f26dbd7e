"""From the checks that a subject fails to a discrepancy: where the fault is, and whose it is.

It is located at the first stage at which the engines differ, in the smallest piece that shows it.
"""

from collections.abc import Hashable, Iterable, Iterator
from decimal import Decimal
from enum import Enum
from itertools import pairwise
from typing import Any, NamedTuple

from oracle import published
from oracle.checks.complete import summed_families
from oracle.checks.registry import CHECKS, Check, Kind, select
from oracle.checks.theorems import Box
from oracle.diagrams import DIAGRAMS, DT, Diagram, Path, is_diagonal, is_on_side
from oracle.diagrams.chain import Quadrilateral, chain
from oracle.diagrams.walks import Walk, path_fault
from oracle.engines.engine import ENGINES, Engine, EngineError, Engines, names_of
from oracle.engines.paths import (
    SAMPLE,
    drawn_paths,
    every_path,
    found_paths,
    has_few_paths,
    has_short_paths,
)
from oracle.engines.working import Working, working
from oracle.errors import LimitError
from oracle.links.link import Link, table_order
from oracle.slopes.families import Families, Family, written_m
from oracle.verification.running import Finding, Tally, Who, run_check
from oracle.wording import counted, joined, shortened

TABLE_CHECKS = {"published", "table-2", "table-3", "table-4"}
CONJECTURE_CHECKS = {"eigenvalues", "ideal-points", "weights"}

MOST_DIFFERING = 20
MOST_AGREEING = 8
_SAID = {True: "yes", False: "no", None: "?"}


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
    for diagram in DIAGRAMS if has_short_paths(link) else ():
        ours, theirs = (
            set(every_path(engine, link, diagram) if has_few_paths(link) else ())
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
    if not has_short_paths(link):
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
        value = published.REGION_VALUES[region] if region else published.lemma_3_value(short)
        if wrong := tuple(engine.name for engine in (lash, improved) if engine.m(*short) != value):
            entries = {"lash": f"Table 1{row}", "improved": published.place_of(region)}
            place = joined([f"{engine}: {entries[engine]}" for engine in wrong])
            start = walk.diagram.written(edge.path[0])
            detail = (
                f"{opening} They differ on the edge{name} from {start} to {step.to}. "
                f"For {f'the boundary of {region}' if region else 'the whole side'} "
                f"there, the paper has M = {written_m(value, walk.diagram)}."
            )
            fault = f"contradicts {published.lemma_of(region)}"
            return Location(stage, place, detail, wrong, fault, short)
    detail = f"{opening} They differ on one edge, though both obey the lemmas there."
    return Location(stage, "M of a single edge", detail, walk=edge)


def _paths_of_lemmas(edge: Walk) -> Iterator[tuple[str | None, Walk]]:
    """The side that an A or B edge lies on, or the regions about a C or D edge, shortest first."""
    diagram, (u, v) = edge
    if diagram is DT and is_on_side(u) != is_on_side(v):
        e, o = u if is_on_side(u) else v
        yield None, Walk(diagram, ((e,), (e, o), (o,)))
    elif diagram is not DT and not is_diagonal(u, v):
        yield None, edge
    else:
        regions = Quadrilateral.around(diagram, u, v).regions(diagram)
        for name in sorted(regions, key=lambda r: (len(regions[r]), not {u, v} <= {*regions[r]})):
            yield name, Walk(diagram, regions[name])


class SideBySide(NamedTuple):
    link: Link
    expected_from: str | None
    """The table, the engine that is probably right, or the sums of the check `complete`."""
    rows: list[dict[str, Any]]
    """A "family", whether it is "expected", and under each engine's name whether that has it."""
    from_paths: Who
    """The engines that gave no families, so that theirs were rebuilt from their paths."""
    more_differing: int
    more_agreeing: int


class Discrepancy(NamedTuple):
    subject: Hashable
    findings: list[Finding]
    check: str
    """The check that shows it best."""
    location: Location
    supports: Who
    """The engines that are probably right."""
    evidence: str
    families: SideBySide | None
    working: Working | None


def size_of(subject: Hashable) -> tuple[int, ...]:
    """A sort key that puts the smallest link first, and links before other subjects."""
    return (0, *table_order(subject)) if isinstance(subject, Link) else (1, len(str(subject)))


def diagnose(
    subject: Hashable, ran: list[Check], findings: list[Finding], engines: Engines, compute: bool
) -> Discrepancy:
    pair = [engine for engine in engines if engine.name in ("lash", "improved")]
    walks = [finding.walk for finding in findings if finding.walk]
    location, link = locate(subject, walks, *pair) if pair[1:] else (None, None)
    if link is None and isinstance(subject, Link):
        link = subject
    first = findings[0]
    if location is None:
        first = next((finding for finding in findings if finding.place), first)
        location = at_check(first, findings, len(engines))
    known = list(findings)
    if link and link != subject:
        location = location._replace(detail=f"{location.detail} This shows on {link.label}.")
        known, ran = [], []
    # The blame rests on all the checks of the link, even when only some were asked for.
    for check in map(CHECKS.__getitem__, select() if link else ()):
        if Kind.LINK in check.kinds and check.tries_each_engine and check not in ran:
            known += run_check(check, link, engines, Tally(), compute)
    sound, evidence = _blame(location, known, names_of(engines))
    walk, steps = location.walk, None
    if walk and pair[1:] and walk.diagram.is_path(walk.path):
        steps = working(pair[0], pair[1], walk)
    # If the engines agree, only the sums of `complete` can show which family is lost or extra.
    is_incomplete = any(each.check == "complete" and not each.is_error for each in known)
    by_sums = is_incomplete and location.stage is Stage.NONE
    families = _side_by_side(link, engines, sound, by_sums) if link else None
    return Discrepancy(subject, findings, first.check, location, sound, evidence, families, steps)


def _blame(location: Location, findings: list[Finding], engines: Who) -> tuple[Who, str]:
    """Which engines are probably right, and why. Only what each fails on its own is weighed."""
    own = [f for f in findings if CHECKS[f.check].tries_each_engine and len(f.engines) == 1]
    faults = {}
    for name in engines:
        checks = list(dict.fromkeys(f.check for f in own if f.engines == (name,)))
        fails = f"fails {counted(len(checks), 'checks')} ({', '.join(checks)})" if checks else ""
        if name in location.wrong:
            faults[name] = joined([*filter(None, [location.fault, fails])]) or "gives no answer"
        elif fails:
            faults[name] = fails
    if len(faults) == 1:
        ((name, fault),) = faults.items()
        sound = tuple(other for other in engines if other != name)
        rest = f"{joined(sound)} {'fail' if sound[1:] else 'fails'} no check here"
        rest = rest if sound else "the other engine was not run"
        return sound, f"The fault is probably in {name}. It {fault}; {rest}."
    record = "".join(f" {name} {fault}." for name, fault in faults.items())
    if not any(finding.engines for finding in findings) and location.stage is Stage.NONE:
        return (), "This check asks no engine, so the fault is in neither."
    if location.stage is not Stage.NONE or len(faults) < len(engines):
        why = record or " Neither fails a check on its own."
        return (), f"The checks cannot tell which engine is at fault.{why}"
    failed, answered = {f.check for f in own}, not any(f.is_error for f in findings)
    if answered and failed <= TABLE_CHECKS:
        return ENGINES, "The engines agree and fail only the paper's table, so check the table."
    if answered and failed <= CONJECTURE_CHECKS:
        return (), (
            "The engines agree, and fail only checks against the character variety. Either they "
            "share a mistake, or this link is a counterexample to what has been observed about "
            f"ideal points.{record}"
        )
    return (), f"The engines agree but both fail, so they may share a mistake.{record}"


def _side_by_side(link: Link, engines: Engines, trusted: Who, by_sums: bool) -> SideBySide:
    found: dict[str, set[Family]] = {}
    from_paths = []
    for engine in engines:
        try:
            found[engine.name] = set(engine.families(link).all)
        except EngineError:
            if rebuilt := _rebuilt_from_paths(engine, link):
                found[engine.name] = rebuilt
                from_paths.append(engine.name)
    source, expected = None, None
    if row := published.published_rows().get(link):
        source, expected = f"Table {row.table}", set(row.families.all)
    elif k := published.k_of(link):
        source, expected = "Table 4", set(published.table_4_row(k).all)
    elif trusted and trusted[0] in found:
        source, expected = trusted[0], found[trusted[0]]
    elif by_sums:
        source, expected = "the sums along all minimal paths", set(summed_families(link).all)
    sources = [*found.values(), *([] if expected is None else [expected])] or [set()]
    agreeing = set.intersection(*sources)
    differing = set().union(*(families - agreeing for families in sources))
    shown = Families.of(differing).all[:MOST_DIFFERING] + Families.of(agreeing).all[:MOST_AGREEING]
    rows = []
    for family in Families.of(shown).all:
        is_expected = None if expected is None else family in expected
        has = {name: family in families for name, families in found.items()}
        marks = {name: _mark(name, has, is_expected) for name in names_of(engines)}
        rows.append({"family": family, "expected": _SAID[is_expected], **marks})
    more = max(0, len(differing) - MOST_DIFFERING), max(0, len(agreeing) - MOST_AGREEING)
    return SideBySide(link, source, rows, tuple(from_paths), *more)


def _mark(engine: str, has: dict[str, bool], is_expected: bool | None) -> str:
    if engine not in has:
        return "no answer"
    if is_expected is None:
        return "yes" if all(has.values()) else "ONLY HERE" if has[engine] else "ABSENT"
    if has[engine] == is_expected:
        return _SAID[is_expected]
    return "+ EXTRA" if has[engine] else "- MISSING"


def _rebuilt_from_paths(engine: Engine, link: Link) -> set[Family]:
    listed = DIAGRAMS if has_short_paths(link) and has_few_paths(link) else ()
    try:
        made = [engine.families_of(link, d, found_paths(engine, link, d).paths) for d in listed]
    except EngineError:
        return set()
    return {family for families in made for family in families if family}
