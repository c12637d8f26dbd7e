"""Examining subjects, and the verdict that they add up to."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from oracle.checks import CHECKS, link_checks
from oracle.checks.registry import Case, Kind
from oracle.engines.engine import Engine, EngineError, both_engines
from oracle.engines.limits import GIVEN_UP
from oracle.links.link import Link
from oracle.verification.diagnosis import Discrepancy, diagnose, size_of
from oracle.verification.location import Location
from oracle.verification.running import Names, Tally, run_checks


class Request(NamedTuple):
    """What a run was asked for."""

    checks: Names
    named: Sequence[Link] = ()
    """The links that were asked for by name."""
    limit: bool = True
    compute: bool = False
    random: int = 0
    """How many subjects of each kind to draw."""
    seed: int | None = None
    crossings: int | None = None
    cases: Sequence[Case] = ()
    """The matrices and paths that were asked for."""


@dataclass
class Group:
    """The subjects that fail for one cause. Only the smallest one's discrepancy is kept."""

    lead: Discrepancy
    subjects: dict[Hashable, None] = field(default_factory=dict)


@dataclass
class Verdict:
    """What a run, or a part of one, compared and found."""

    request: Request
    tallies: dict[str, Tally] = field(default_factory=lambda: {name: Tally() for name in CHECKS})
    alone: dict[Link, str] = field(default_factory=dict)
    """The links that only one engine's limit admits, each with that engine."""
    _groups: dict[Location, Group] = field(default_factory=dict)
    _compared: set[Hashable] = field(default_factory=set, compare=False)
    """Subjects on which some check compared something. `add` keeps only those asked for."""

    @cached_property
    def _asked(self) -> dict[Hashable, None]:
        return dict.fromkeys([*self.request.named, *(each for _, each in self.request.cases)])

    @property
    def not_examined(self) -> list[Hashable]:
        """The subjects that were asked for one by one, and on which no check compared anything."""
        return [subject for subject in self._asked if subject not in self._compared]

    @property
    def groups(self) -> list[Group]:
        """One for each cause, that of the smallest failing link first."""
        return sorted(self._groups.values(), key=lambda group: size_of(group.lead.subject))

    @property
    def status(self) -> str:
        """One of "failed", "passed" and, if nothing that was asked for was compared, "skipped"."""
        statuses = {tally.status for tally in self.tallies.values()}
        only_named = self._asked and not (self.request.crossings or self.request.random)
        if only_named and self._compared.isdisjoint(self._asked):
            statuses -= {"passed"}  # The fixed samples say nothing of what was asked for.
        return next((status for status in ("failed", "passed") if status in statuses), "skipped")

    def examine(self, kind: Kind, subject: Hashable, engines: tuple[Engine, ...]) -> None:
        """Run the chosen checks of this kind on the subject, and diagnose any failure."""
        names = self._checks_of(kind)
        before = sum(self.tallies[name].subjects for name in names)
        if isinstance(subject, Link):
            engines = tuple(engine for engine in engines if _takes(engine, subject))
            if not engines:
                self.skip(kind, subject, "the link is too much work for every engine")
                return
            if kind is Kind.LINK and len(engines) == 1:
                self.alone[subject] = engines[0].name
        compute = self.request.compute
        if findings := run_checks(names, subject, engines, self.tallies, compute=compute):
            self._join(Group(diagnose(subject, names, findings, engines, compute), {subject: None}))
        if sum(self.tallies[name].subjects for name in names) > before:
            self._compared.add(subject)

    def fails(self, kind: Kind, subject: Hashable) -> bool:
        """Whether the subject fails a chosen check. Nothing is counted or diagnosed."""
        if GIVEN_UP:  # An engine that ran away now fails on everything, whatever the subject.
            return False
        engines = both_engines(limit=self.request.limit)
        names, compute = self._checks_of(kind), self.request.compute
        return any(run_checks([name], subject, engines, compute=compute) for name in names)

    def skip(self, kind: Kind, subject: Hashable, reason: str) -> None:
        for name in self._checks_of(kind):
            self.tallies[name].skip(reason, [subject])

    def add(self, other: "Verdict") -> None:
        for name, tally in other.tallies.items():
            self.tallies[name].add(tally)
        self.alone |= other.alone
        self._compared.update(subject for subject in other._compared if subject in self._asked)
        for group in other._groups.values():
            self._join(group)

    def _checks_of(self, kind: Kind) -> Names:
        return tuple(name for name in self.request.checks if CHECKS[name].kind is kind)

    def _join(self, new: Group) -> None:
        group = self._groups.setdefault(new.lead.location, Group(new.lead))
        group.subjects |= new.subjects
        if size_of(new.lead.subject) < size_of(group.lead.subject):
            group.lead = new.lead


def _takes(engine: Engine, link: Link) -> bool:
    try:
        return engine.accepts(link)
    except EngineError:  # The checks will meet this error again, and record it.
        return True


def examined(request: Request, cases: Iterable[Case]) -> Verdict:
    """The verdict on a few cases. They share their engines, as a link and its mirror image can."""
    verdict, engines = Verdict(request), both_engines(limit=request.limit)
    for kind, subject in cases:
        verdict.examine(kind, subject, engines)
    return verdict


def verdict_on_disagreement(link: Link, *, limit: bool) -> Verdict:
    """Run every check on a link on which the engines differ, to locate the fault."""
    return examined(Request(link_checks(), limit=limit), [(Kind.LINK, link)])
