"""From the checks that a subject fails to a discrepancy: where the fault is, and whose it is."""

from collections.abc import Hashable
from typing import NamedTuple

from oracle.checks.registry import CHECKS, Check, Kind, select
from oracle.engines.engine import Engine, Engines, names_of
from oracle.engines.working import Working, working
from oracle.links.census import table_order
from oracle.links.link import Link
from oracle.verification.blame import blame
from oracle.verification.location import Location, Stage, at_check, locate
from oracle.verification.running import Finding, Tally, Who, run_check
from oracle.verification.side_by_side import SideBySide, side_by_side


class Discrepancy(NamedTuple):
    """All that a report says of one subject that fails."""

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
    """Return a sort key that puts the smallest link first, and links before other subjects."""
    if isinstance(subject, Link):
        return (0, *table_order(subject))
    return (1, len(str(subject)))


def diagnose(
    subject: Hashable, ran: list[Check], findings: list[Finding], engines: Engines, compute: bool
) -> Discrepancy:
    """Return the discrepancy behind the findings of the checks that ran on a subject."""
    first = findings[0]
    location = _where_engines_differ(subject, findings, engines)
    if location is None:
        first = next((finding for finding in findings if finding.place), first)
        location = at_check(first, findings, len(engines))

    # The blame rests on all the checks of a link, even when only some were asked for.
    link = location.link
    if link and link != subject:
        location = location._replace(detail=f"{location.detail} This shows on {link.label}.")
        known = _own_failures(link, engines, compute, already_run=[])
    elif isinstance(subject, Link):
        link = subject
        known = findings + _own_failures(link, engines, compute, already_run=ran)
    else:
        known = findings
    supports, evidence = blame(location, known, names_of(engines))

    steps = _working_at(location, engines)
    # If the engines agree, only the sums of `complete` can show which family is lost or extra.
    is_incomplete = any(each.check == "complete" and not each.is_error for each in known)
    by_sums = is_incomplete and location.stage is Stage.NONE
    return Discrepancy(
        subject,
        findings,
        check=first.check,
        location=location,
        supports=supports,
        evidence=evidence,
        families=side_by_side(link, engines, supports, by_sums=by_sums) if link else None,
        working=steps,
    )


def _lash_and_improved(engines: Engines) -> tuple[Engine, Engine] | None:
    """Return the two engines that can be compared stage by stage, if both of them ran."""
    by_name = {engine.name: engine for engine in engines}
    if "lash" in by_name and "improved" in by_name:
        return by_name["lash"], by_name["improved"]
    return None


def _where_engines_differ(
    subject: Hashable, findings: list[Finding], engines: Engines
) -> Location | None:
    pair = _lash_and_improved(engines)
    if pair is None:
        return None
    walks = [finding.walk for finding in findings if finding.walk]
    return locate(subject, walks, *pair)


def _working_at(location: Location, engines: Engines) -> Working | None:
    pair = _lash_and_improved(engines)
    walk = location.walk
    if pair and walk and walk.diagram.is_path(walk.path):
        return working(*pair, walk)
    return None


def _own_failures(
    link: Link, engines: Engines, compute: bool, already_run: list[Check]
) -> list[Finding]:
    """Run the remaining checks that judge each engine on its own, and return what they find."""
    findings = []
    for name in select():
        check = CHECKS[name]
        if Kind.LINK in check.kinds and check.tries_each_engine and check not in already_run:
            findings += run_check(check, link, engines, Tally(), compute)
    return findings
