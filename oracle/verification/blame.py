"""Which engine is probably at fault. Only the checks that each fails on its own count."""

from typing import NamedTuple

from oracle.checks.registry import CHECKS
from oracle.engines.engine import ENGINES
from oracle.verification.location import Location, Stage
from oracle.verification.running import Finding, Who
from oracle.wording import counted, joined

TABLE_CHECKS = {"published", "table-2", "table-3", "table-4"}
CONJECTURE_CHECKS = {"eigenvalues", "ideal-points", "weights"}


class Blame(NamedTuple):
    supports: Who
    """The engines that are probably right."""
    evidence: str


def blame(location: Location, findings: list[Finding], engines: Who) -> Blame:
    """Return which of the engines that ran are probably right, and why."""
    faults = {name: fault for name in engines if (fault := _fault_of(name, location, findings))}
    if len(faults) == 1:
        ((culprit, fault),) = faults.items()
        return _blame_one(culprit, fault, engines)

    each_fault = "".join(f" {name} {fault}." for name, fault in faults.items())
    engines_agree = location.stage is Stage.NONE
    if engines_agree and not any(finding.engines for finding in findings):
        return Blame((), "This check asks no engine, so the fault is in neither.")
    if not engines_agree or len(faults) < len(engines):
        why = each_fault or " Neither fails a check on its own."
        return Blame((), f"The checks cannot tell which engine is at fault.{why}")

    failed = {finding.check for finding in findings if _is_one_engines(finding)}
    all_answered = not any(finding.is_error for finding in findings)
    if all_answered and failed <= TABLE_CHECKS:
        evidence = "The engines agree and fail only the paper's table, so check the table."
        return Blame(ENGINES, evidence)
    if all_answered and failed <= CONJECTURE_CHECKS:
        evidence = (
            "The engines agree, and fail only checks against the character variety. Either they "
            "share a mistake, or this link is a counterexample to what has been observed about "
            f"ideal points.{each_fault}"
        )
        return Blame((), evidence)
    return Blame((), f"The engines agree but both fail, so they may share a mistake.{each_fault}")


def _is_one_engines(finding: Finding) -> bool:
    return CHECKS[finding.check].tries_each_engine and len(finding.engines) == 1


def _fault_of(engine: str, location: Location, findings: list[Finding]) -> str | None:
    """Return what the engine does wrong, such as "contradicts Lemma 4 and fails 1 check (lift)"."""
    own = (each for each in findings if each.engines == (engine,) and _is_one_engines(each))
    checks = list(dict.fromkeys(finding.check for finding in own))
    faults = []
    if engine in location.wrong and location.fault:
        faults.append(location.fault)
    if checks:
        faults.append(f"fails {counted(len(checks), 'checks')} ({', '.join(checks)})")
    if faults:
        return joined(faults)
    return "gives no answer" if engine in location.wrong else None


def _blame_one(culprit: str, fault: str, engines: Who) -> Blame:
    others = tuple(name for name in engines if name != culprit)
    if others:
        verb = "fails" if len(others) == 1 else "fail"
        of_others = f"{joined(others)} {verb} no check here"
    else:
        of_others = "the other engine was not run"
    return Blame(others, f"The fault is probably in {culprit}. It {fault}; {of_others}.")
