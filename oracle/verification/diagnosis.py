"""From the checks that a subject fails to a discrepancy: where the fault is, and whose it is."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from oracle.checks.registry import CHECKS, Check, Kind, select
from oracle.diagrams import DIAGRAMS
from oracle.engines.engine import ENGINES, Engine, EngineError, Engines, names_of
from oracle.engines.paths import families_of, found_paths, is_listed, is_walked
from oracle.engines.working import Working, working
from oracle.errors import counted, joined
from oracle.links.link import Link, table_order
from oracle.published import k_of, published_rows, table_4_row
from oracle.slopes.families import Families, Family
from oracle.verification.location import Location, Stage, at_check, locate
from oracle.verification.running import Finding, Tally, Who, run_check

TABLE_CHECKS = {"published", "table-2", "table-3", "table-4"}
CONJECTURE_CHECKS = {"eigenvalues", "ideal-points", "weights"}

MOST_DIFFERING = 20
MOST_AGREEING = 8

_SAID = {True: "yes", False: "no", None: "?"}


class SideBySide(NamedTuple):
    link: Link
    expected_from: str | None
    """The table, or the engine that is probably right."""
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
        if check.kind is Kind.LINK and check.tries_each_engine and check not in ran:
            known += run_check(check, link, engines, Tally(), compute)
    sound, evidence = _blame(location, known, names_of(engines))
    walk, steps = location.walk, None
    if walk and pair[1:] and walk.diagram.is_path(walk.path):
        steps = working(pair[0], pair[1], walk)
    families = _side_by_side(link, engines, sound) if link else None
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


def _side_by_side(link: Link, engines: Engines, trusted: Who) -> SideBySide:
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
    listed = DIAGRAMS if is_walked(link) and is_listed(link) else ()
    try:
        made = [families_of(engine, link, d, found_paths(engine, link, d).paths) for d in listed]
    except EngineError:
        return set()
    return {family for families in made for family in families if family}
