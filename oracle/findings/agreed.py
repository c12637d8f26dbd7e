"""A link's families, given only when the engines agree on them."""

from typing import NamedTuple

from oracle.answers.engine import ENGINES, Engine, EngineError, within_reach
from oracle.checks import link_checks
from oracle.checks.registry import Kind
from oracle.findings.diagnosis import diagnose
from oracle.findings.finding import run_checks
from oracle.findings.verdict import Outcome, Verdict, examine
from oracle.links.link import Link
from oracle.slopes.families import Families, Family


class Slopes(NamedTuple):
    """A link's families, and the engines that gave them."""

    link: Link
    families: Families
    engines: tuple[str, ...]

    @property
    def t_families(self) -> tuple[Family, ...]:
        return self.families.t_families

    @property
    def s_families(self) -> tuple[Family, ...]:
        return self.families.s_families

    @property
    def cross_checked(self) -> bool:
        return len(self.engines) > 1


class DisagreementError(Exception):
    """The engines differ on a link, or one of them raised."""

    def __init__(self, verdict: Verdict) -> None:
        super().__init__(verdict)
        self.verdict = verdict


def engines_for(link: Link, choice: str | None, *, limit: bool) -> tuple[Engine, ...]:
    """One engine by name; "both"; or, for None, all that can reach the link. It is quick."""
    names = ENGINES if choice in (None, "both") else (str(choice),)
    engines = tuple(Engine(name, limit=limit) for name in names)
    if choice is None:
        return within_reach(engines, link)
    for engine in engines:
        engine.require_reach(link)
    return engines


def agreed_slopes(link: Link, choice: str | None = "both", *, limit: bool = True) -> Slopes:
    """Raises DisagreementError if two engines differ, and EngineError if a lone one raises."""
    engines = engines_for(link, choice, limit=limit)
    names = tuple(engine.name for engine in engines)
    try:
        first, *others = (engine.families(link) for engine in engines)
        if all(other == first for other in others):
            return Slopes(link, first, names)
    except EngineError:
        if len(engines) == 1:
            raise
    verdict = Verdict(link_checks())
    verdict.add(examine(Kind.LINK, link, verdict.chosen, limit=limit))
    raise DisagreementError(verdict)


def require(names: tuple[str, ...], subject: object, engines: tuple[Engine, ...]) -> None:
    """Raise DisagreementError unless the subject passes these checks."""
    results = run_checks(names, subject, engines)
    if results.findings:
        verdict = Verdict(names)
        verdict.add(Outcome(results.tallies, diagnose(subject, results, engines, ""), None))
        raise DisagreementError(verdict)
