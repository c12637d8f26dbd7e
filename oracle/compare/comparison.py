"""Claims against our slopes: what was compared, what differs, and whether it is systematic."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from oracle.compare.case import Answer, Case, Difference, our_answer
from oracle.compare.conventions import CONVENTIONS, PAPER, Convention, Departure
from oracle.engines.agreement import engines_for
from oracle.engines.engine import Engine
from oracle.errors import LimitError
from oracle.formats.claims import Claim, Contents, on_line, placed
from oracle.links.link import Link
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import InProcess, Pool, ordered_map
from oracle.workers.progress import Progress

MOST_KEPT = 20
"""Differences are all counted, but only so many are kept."""

_BATCH = 32
"""Small links go to a worker so many at a time."""
_SMALL = 24
"""In crossings."""


class Failure(NamedTuple):
    """A program or a function gave no usable answer for a link."""

    link: Link
    cause: str
    evidence: str = ""
    """The end of what it printed, or the place where it raised."""


class Census(NamedTuple):
    """A demand for every link to so many crossings, and the links that were not given."""

    crossings: int
    manifest: str | None
    """The manifest that made the demand, unless the user made it."""
    missing: list[Link]


@dataclass
class Draws:
    """A search among links that hypothesis draws: what was asked for, and how it went."""

    number: int
    seed: int
    max_crossings: int
    tried: int = 0
    shrunk: tuple[Link, Link] | None = None
    """The drawn link that failed, and the smallest failing link that hypothesis reached from it."""


class Comparison:
    """The result so far. Every convention is tried, but only the declared one can pass."""

    def __init__(self, declared: Convention = PAPER) -> None:
        self.declared = declared
        self.entries = 0
        """The claims compared. A link may have several."""
        self.links: set[Link] = set()
        self.t_families = self.s_families = 0
        self.alone: dict[Link, str] = {}
        """The links that are not cross-checked, and the one engine that reached each."""
        self.engines: dict[str, None] = {}
        """The engines that cross-checked the other links."""
        self.notes: dict[str, None] = {}
        """The warnings about ambiguous names, in order and without repeats."""
        self.failures: list[Failure] = []
        self.files: dict[str, Contents] = {}
        self.printed = Contents()
        """What was passed over in a program's output, or in a function's records."""
        self.censuses: list[Census] = []
        self.draws: Draws | None = None
        self.agreeing: Counter[Convention] = Counter()
        self._differing: dict[Convention, list[tuple[Case, Convention]]] = defaultdict(list)

    @property
    def passed(self) -> bool:
        whole = not (self.failures or any(census.missing for census in self.censuses))
        return whole and 0 < self.entries == self.agreeing[self.declared]

    @property
    def apparent(self) -> Convention:
        """The convention that explains the most entries, if it explains half; else the declared."""
        best = max(CONVENTIONS, key=lambda c: (self.agreeing[c], -len(c ^ self.declared)))
        return best if 2 * self.agreeing[best] >= self.entries else self.declared

    def differences(self, convention: Convention) -> list[Difference]:
        """The first entries that differ under a convention."""
        return [case.difference(judged_by) for case, judged_by in self._differing[convention]]

    def add(self, claim: Claim, ours: Answer) -> None:
        case = Case(claim, ours)
        self.entries += 1
        self.links.add(claim.link)
        if len(ours.engines) == 1:
            self.alone[claim.link] = ours.engines[0]
        else:
            self.engines |= dict.fromkeys(ours.engines)
        if claim.note:
            self.notes[claim.note] = None
        given = case.given(self.declared)
        s_count = 0 if Departure.NO_S in self.declared else given.s_count
        self.t_families += given.t_count
        self.s_families += s_count
        # An entry that gives s-families has not left them out, however wrong they are.
        judges = {c: c - {Departure.NO_S} if s_count else c for c in CONVENTIONS}
        agreeing = set(filter(case.agrees, set(judges.values())))
        for convention, judged_by in judges.items():
            if judged_by in agreeing:
                self.agreeing[convention] += 1
            elif len(self._differing[convention]) < MOST_KEPT:
                self._differing[convention].append((case, judged_by))


def compare_claims(
    claims: Iterable[Claim],
    convention: Convention = PAPER,
    *,
    limit: bool = True,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Comparison:
    """Compare claims that are all known beforehand. Each link is computed once.

    A link that neither engine can reach is refused before any work is done.
    """
    about: dict[Link, list[Claim]] = defaultdict(list)
    for claim in claims:
        about[claim.link].append(claim)
    engines = {link: _engines_for(given[0], limit) for link, given in about.items()}
    batch = _BATCH if all(link.crossings <= _SMALL for link in about) else 1
    long = sum(link.crossings for link in about) > 10_000
    comparison = Comparison(convention)
    with (
        chosen_pool(len(about), long=long, jobs=jobs, scheduler=scheduler, limit=limit) as pool,
        Progress("checking", len(about)) as progress,
    ):
        # An engine remembers its answers, so each is let go once it has been asked.
        tasks = ((link, _sendable(engines.pop(link), pool)) for link in about)
        answers = progress.counting(ordered_map(pool, _answer_to, tasks, batch))
        for given, ours in zip(about.values(), answers, strict=True):
            for claim in given:
                comparison.add(claim, ours)
    return comparison


def _engines_for(claim: Claim, limit: bool) -> tuple[Engine, ...]:
    try:
        return engines_for(claim.link, None, limit=limit)
    except LimitError as error:
        raise (placed(claim.file, on_line(claim.line, error)) if claim.file else error) from None


def _sendable(engines: tuple[Engine, ...], pool: Pool) -> tuple[Engine, ...]:
    """An engine that has been used cannot go to another process, so a new one goes instead."""
    if isinstance(pool, InProcess):
        return engines
    return tuple(Engine(engine.name, limit=False) for engine in engines)


def _answer_to(task: tuple[Link, tuple[Engine, ...]]) -> Answer:
    return our_answer(*task)
