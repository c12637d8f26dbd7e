"""Examining subjects, and the verdict that they add up to."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from oracle.checks.registry import CHECKS, Case, Check, Kind
from oracle.engines.engine import Engine, EngineError, Engines, every_engine
from oracle.engines.limits import GIVEN_UP, clock_running
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.verification.diagnosis import Discrepancy, diagnose, size_of
from oracle.verification.running import Tally, run_check


class Request(NamedTuple):
    """What a run is asked to do."""

    checks: tuple[str, ...]
    named: Sequence[Link] = ()
    """The links that were asked for one by one."""
    compute: bool = False
    random: int = 0
    """How many subjects of each kind to draw."""
    seed: int | None = None
    crossings: int | None = None
    cases: Sequence[Case] = ()
    """The matrices and paths that were asked for."""
    published: bool = False
    """Whether to take the links of Tables 5–9, if no census is asked for."""

    def checks_of(self, kind: Kind) -> list[Check]:
        return [CHECKS[name] for name in self.checks if kind in CHECKS[name].kinds]


@dataclass
class Group:
    """The subjects that fail for one cause. Only the smallest one's discrepancy is kept."""

    lead: Discrepancy
    subjects: dict[Hashable, None] = field(default_factory=dict)


@dataclass
class Verdict:
    """All that a run, or a part of one, has compared and found."""

    request: Request
    tallies: dict[str, Tally] = field(default_factory=lambda: {name: Tally() for name in CHECKS})
    alone: dict[Link, str] = field(default_factory=dict)
    """The links that only one engine's limit admits, each with that engine."""
    _groups: dict[Hashable, Group] = field(default_factory=dict)
    _compared: set[Hashable] = field(default_factory=set, compare=False)
    """Subjects on which some check compared something. `add` keeps only those asked for."""

    @cached_property
    def _asked(self) -> dict[Hashable, None]:
        others = [subject for _, subject in self.request.cases]
        return dict.fromkeys([*self.request.named, *others])

    @property
    def not_examined(self) -> list[Hashable]:
        """The subjects that were asked for one by one, and on which no check compared anything."""
        return [subject for subject in self._asked if subject not in self._compared]

    @property
    def not_cross_checked(self) -> list[str]:
        return [
            f"{link.label} is not cross-checked: it is within the limit of {engine} only."
            for link, engine in self.alone.items()
        ]

    @property
    def groups(self) -> list[Group]:
        """A group for each cause, with that of the smallest failing link first."""
        return sorted(self._groups.values(), key=lambda group: size_of(group.lead.subject))

    @property
    def status(self) -> str:
        """One of "failed", "passed" and, if nothing that was asked for was compared, "skipped"."""
        statuses = {tally.status for tally in self.tallies.values()}
        if "failed" in statuses:
            return "failed"
        only_named = self._asked and not (self.request.crossings or self.request.random)
        if only_named and self._compared.isdisjoint(self._asked):
            return "skipped"  # The fixed samples say nothing of what was asked for.
        return "passed" if "passed" in statuses else "skipped"

    def examine(self, kind: Kind, subject: Hashable, offered: Engines) -> None:
        """Run the chosen checks on a subject, and diagnose it if any fails."""
        engines = tuple(engine for engine in offered if _takes(engine, subject))
        if not engines:
            self.skip(kind, subject, "the link is too much work for every engine")
            return
        if isinstance(subject, Link) and kind is Kind.LINK and len(engines) == 1:
            self.alone[subject] = engines[0].name
        checks = self.request.checks_of(kind)
        findings = []
        with clock_running(), Progress("") as step:
            for check in checks:
                step.description = f"running {check.name}"
                tally = self.tallies[check.name]
                subjects_before = tally.subjects
                findings += run_check(check, subject, engines, tally, self.request.compute)
                if tally.subjects > subjects_before:
                    self._compared.add(subject)
            if findings:
                step.description = "locating the fault"
                lead = diagnose(subject, checks, findings, engines, self.request.compute)
                self._join(Group(lead, {subject: None}))

    def skip(self, kind: Kind, subject: Hashable, reason: str) -> None:
        for check in self.request.checks_of(kind):
            self.tallies[check.name].skip(reason, [subject])

    def add(self, other: "Verdict") -> None:
        for name, tally in other.tallies.items():
            self.tallies[name].add(tally)
        self.alone |= other.alone
        self._compared.update(subject for subject in other._compared if subject in self._asked)
        for group in other._groups.values():
            self._join(group)

    def _join(self, new: Group) -> None:
        group = self._groups.setdefault(new.lead.location.cause, Group(new.lead))
        group.subjects |= new.subjects
        if size_of(new.lead.subject) < size_of(group.lead.subject):
            group.lead = new.lead


def examined(request: Request, cases: Iterable[Case], given: Engines = ()) -> Verdict:
    """Return the verdict on a few cases. They share their engines, and so the engines' answers."""
    verdict = Verdict(request)
    engines = given or every_engine()
    for kind, subject in cases:
        verdict.examine(kind, subject, engines)
    return verdict


def fails(request: Request, kind: Kind, subject: Hashable) -> bool:
    """Return whether the subject fails a chosen check. Nothing is counted or diagnosed."""
    if GIVEN_UP:  # An engine that ran away now fails on everything, whatever the subject.
        return False
    engines = every_engine()
    checks = request.checks_of(kind)
    with clock_running():
        return any(run_check(each, subject, engines, Tally(), request.compute) for each in checks)


def _takes(engine: Engine, subject: Hashable) -> bool:
    try:
        return not isinstance(subject, Link) or engine.accepts(subject)
    except EngineError:  # The checks will meet this error again, and record it.
        return True
