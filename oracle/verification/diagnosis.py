"""From the checks that a subject fails to a discrepancy: where the fault is, and whose it is."""

from collections.abc import Hashable
from enum import Enum, auto
from itertools import islice
from typing import NamedTuple

from oracle.checks import CHECKS, link_checks
from oracle.checks.theorems import Box
from oracle.diagrams.chain import Quadrilateral
from oracle.diagrams.diagram import DIAGRAMS
from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engine, EngineError
from oracle.engines.loading import ENGINES
from oracle.engines.paths import families_of, found_paths, is_listed, is_walked
from oracle.engines.working import Working, working
from oracle.errors import LimitError
from oracle.links.link import Link, table_order
from oracle.published.tables import k_of, published_rows, table_4_row
from oracle.slopes.families import Families, Family
from oracle.verification.location import (
    FailedCheck,
    Location,
    NoAnswer,
    Stage,
    locate_on_link,
    locate_on_walks,
)
from oracle.verification.running import Finding, Names, run_checks

TABLE_CHECKS = {"published", "table-2", "table-3", "table-4"}
CONJECTURE_CHECKS = {"eigenvalues", "ideal-points", "weights"}

MOST_DIFFERING = 20
MOST_AGREEING = 8


class Suspect(Enum):
    """What the failed checks point at."""

    ONE_ENGINE = auto()
    EITHER_ENGINE = auto()
    BOTH_ENGINES = auto()
    THE_TABLE = auto()
    THE_CONJECTURE = auto()
    NO_ENGINE = auto()


class Blame(NamedTuple):
    suspect: Suspect
    fails: dict[str, Names]
    """For each engine that is seen to be wrong, the checks that it fails on its own."""
    supports: Names
    """The engines that are probably right."""


class SideBySide(NamedTuple):
    """Some of a link's families, and which sources have each."""

    link: Link
    expected_from: str | None
    """The table, or the engine that is probably right."""
    engines: Names
    lines: tuple[tuple[Family, bool | None, tuple[bool | None, ...]], ...]
    """A family, whether it is expected, and whether each engine has it. None is unknown."""
    from_paths: Names
    """The engines that gave no families, so that theirs were rebuilt from their paths."""
    more_differing: int
    more_agreeing: int


class Discrepancy(NamedTuple):
    """All that is known about one subject that fails."""

    subject: Hashable
    findings: tuple[Finding, ...]
    check: str
    """The check that shows it best."""
    location: Location
    seen_on: Link | None
    """The link on which the fault was located, which may be the subject's mirror image, say."""
    blame: Blame
    families: SideBySide | None
    working: Working | None


def size_of(subject: Hashable) -> tuple[int, ...]:
    """A sort key that puts the smallest link first, and links before other subjects."""
    return (0, *table_order(subject)) if isinstance(subject, Link) else (1, len(str(subject)))


def diagnose(
    subject: Hashable,
    ran: Names,
    findings: list[Finding],
    engines: tuple[Engine, ...],
    compute: bool,
) -> Discrepancy:
    """Explain the findings of the checks that `ran` names."""
    pair = [engine for engine in engines if engine.name in ("lash", "improved")]
    walks = [finding.walk for finding in findings if finding.walk]
    location, link = _locate(subject, walks, *pair) if pair[1:] else (None, None)
    if link is None and isinstance(subject, Link):
        link = subject
    first = findings[0]
    if location is None:
        first = next((finding for finding in findings if finding.place), first)
        location = _at_check(first, findings, len(engines))
    # The blame rests on all the checks of the link, even when only some were asked for.
    known = findings if link in (None, subject) else []
    if link:
        rest = [name for name in link_checks() if link != subject or name not in ran]
        known = known + run_checks(filter(_tries_each_engine, rest), link, engines, compute=compute)
    blame = _blame(location, known, tuple(engine.name for engine in engines))
    walk = location.walk
    steps = None
    if walk and pair[1:] and walk.diagram.is_path(walk.path):
        steps = working(pair[0], pair[1], walk)
    families = _side_by_side(link, engines, blame.supports) if link else None
    return Discrepancy(
        subject, tuple(findings), first.check, location, link, blame, families, steps
    )


def _locate(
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
        quadrilateral = Quadrilateral.of(subject)
        regions = [
            Walk(d, region) for d in DIAGRAMS for region in quadrilateral.regions(d).values()
        ]
        walks = walks or regions
    for link in dict.fromkeys(links):
        try:
            if location := locate_on_link(lash, improved, link):
                return location, link
        except LimitError:  # A related link may be just past an engine's limit.
            continue
    return locate_on_walks(lash, improved, walks), None


def _at_check(first: Finding, findings: list[Finding], engines: int) -> Location:
    """The location of a failure at which the engines were not seen to differ."""
    who = {name for finding in findings if finding.check == first.check for name in finding.engines}
    wrong = tuple(who) if len(who) == 1 else ()
    if first.error and first.place and wrong:
        return NoAnswer(Stage.NONE, wrong, function=first.place, error=first.error)
    # A printed value that another engine reproduces is not where the fault is.
    place = None if first.error or 0 < len(wrong) < engines else first.place
    walk = next((finding.walk for finding in findings if finding.walk), None)
    return FailedCheck(Stage.NONE, wrong, walk, check=None if place else first.check, place=place)


def _tries_each_engine(name: str) -> bool:
    return CHECKS[name].engines == 1 or CHECKS[name].both_ways


def _blame(location: Location, findings: list[Finding], engines: Names) -> Blame:
    """Weigh what each engine fails on its own, where the other has no say."""
    own = [finding for finding in findings if _tries_each_engine(finding.check)]
    fails = {}
    for name in engines:
        checks = tuple(dict.fromkeys(f.check for f in own if f.engines == (name,)))
        if checks or name in location.wrong:
            fails[name] = checks
    failed = {check for checks in fails.values() for check in checks}
    if len(fails) == 1:
        return Blame(Suspect.ONE_ENGINE, fails, tuple(n for n in engines if n not in fails))
    if not any(finding.engines for finding in findings) and location.stage is Stage.NONE:
        return Blame(Suspect.NO_ENGINE, fails, ())
    if location.stage is not Stage.NONE or len(fails) < len(engines):
        return Blame(Suspect.EITHER_ENGINE, fails, ())
    if failed <= TABLE_CHECKS and all(finding.error is None for finding in findings):
        return Blame(Suspect.THE_TABLE, fails, ENGINES)
    if failed <= CONJECTURE_CHECKS and all(finding.error is None for finding in findings):
        return Blame(Suspect.THE_CONJECTURE, fails, ())
    return Blame(Suspect.BOTH_ENGINES, fails, ())


def _side_by_side(link: Link, engines: tuple[Engine, ...], trusted: Names) -> SideBySide:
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
    if row := published_rows().get(link):
        source, expected = f"Table {row.table}", set(row.families.all)
    elif k := k_of(link):
        source, expected = "Table 4", set(table_4_row(k).all)
    elif trusted and trusted[0] in found:
        source, expected = trusted[0], found[trusted[0]]
    sources = [*found.values(), *([] if expected is None else [expected])] or [set()]
    agreeing = set.intersection(*sources)
    differing = set().union(*(families - agreeing for families in sources))
    shown = [
        *islice(Families.of(differing).all, MOST_DIFFERING),
        *islice(Families.of(agreeing).all, MOST_AGREEING),
    ]

    def among(family: Family, families: set[Family] | None) -> bool | None:
        return None if families is None else family in families

    names = tuple(engine.name for engine in engines)
    return SideBySide(
        link,
        source,
        names,
        tuple(
            (family, among(family, expected), tuple(among(family, found.get(n)) for n in names))
            for family in Families.of(shown).all
        ),
        tuple(from_paths),
        max(0, len(differing) - MOST_DIFFERING),
        max(0, len(agreeing) - MOST_AGREEING),
    )


def _rebuilt_from_paths(engine: Engine, link: Link) -> set[Family]:
    listed = DIAGRAMS if is_walked(link) and is_listed(link) else ()
    try:
        made = [families_of(engine, link, d, found_paths(engine, link, d).paths) for d in listed]
    except EngineError:
        return set()
    return {family for families in made for family in families if family}
