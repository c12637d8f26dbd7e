"""Other people's claims against our slopes: what differs, and whether it is systematic."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import filterfalse
from operator import call
from typing import NamedTuple

from oracle.compare.conventions import (
    CONVENTIONS,
    Convention,
    Departure,
    converted,
    parse_convention,
)
from oracle.engines.engine import Engines, agreed, agreed_families, engines_for, names_of
from oracle.formats.claims import Claim, Contents, placed
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.slopes.families import Families, Family
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import ordered_map

DRAWN_CROSSINGS = 40
"""Other programs often list every minimal path, and by then a link can have over 600,000."""

MOST_KEPT = 20
"""Differences are all counted, but only so many are kept."""

_SMALL = 24
"""If no link has more crossings than this, they go to a worker in batches."""
_BATCH = 32
_LONG = 10_000
"""Links with more crossings than this in all take long enough to be worth sharing out."""


class OurSlopes(NamedTuple):
    families: Families
    framing: int
    engines: tuple[str, ...]

    def in_convention(self, convention: Convention) -> Iterator[Family]:
        return converted(self.families, self.framing, convention)


class Difference(NamedTuple):
    """One thing that is wrong with a claim. A family is written in the claim's convention."""

    what: str
    line: int
    value: Family | str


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


class _Case(NamedTuple):
    """A claim that differs from our slopes, kept so that the report can say how."""

    claim: Claim
    ours: OurSlopes
    judged_by: Convention


class Comparison:
    """The result so far. Every convention is tried, but only the declared one can pass."""

    def __init__(self, declared: str | Iterable[str] = (), draws: Draws | None = None) -> None:
        self.declared = parse_convention(declared)
        self.draws = draws
        self.entries = 0
        """The claims compared. A link may have several."""
        self.links: dict[Link, tuple[str, ...]] = {}
        """The engines that reached each link. With only one, it is not cross-checked."""
        self.t_families = 0
        self.s_families = 0
        self.notes: dict[str, None] = {}
        """The warnings about ambiguous names, in order and without repeats."""
        self.failures: list[Failure] = []
        self.files: dict[str, Contents] = {}
        self.printed = Contents()
        """What was passed over in a program's output, or in a function's records."""
        self.censuses: list[Census] = []
        self.agreeing: Counter[Convention] = Counter()
        """How many entries each convention explains."""
        self._differing: dict[Convention, list[_Case]] = defaultdict(list)

    @property
    def passed(self) -> bool:
        if self.failures or any(census.missing for census in self.censuses):
            return False
        return self.entries > 0 and self.agreeing[self.declared] == self.entries

    @property
    def apparent(self) -> Convention:
        """The convention that explains the most entries, if it explains half; else the declared."""
        most = max(self.agreeing[convention] for convention in CONVENTIONS)
        if 2 * most < self.entries:
            return self.declared
        best = [convention for convention in CONVENTIONS if self.agreeing[convention] == most]
        return min(best, key=lambda convention: len(convention ^ self.declared))

    def differences(self, convention: Convention) -> list[tuple[Claim, Iterator[Difference]]]:
        """Return the first claims that the convention does not explain, each with its faults."""
        return [
            (claim, findings(claim, ours, judged_by))
            for claim, ours, judged_by in self._differing[convention]
        ]

    def add(self, claim: Claim, ours: OurSlopes) -> None:
        """Count the claim, and judge it under every convention."""
        self.entries += 1
        self.links[claim.link] = ours.engines
        if claim.note:
            self.notes[claim.note] = None
        s_count = list(map(len, claim.families)).count(2)  # Quick, for there may be millions.
        self.t_families += len(claim.families) - s_count
        if Departure.SWAPPED in self.declared:
            self.t_families += len({pair.swapped for pair in claim.non_families if pair.swapped})
        compares_s = s_count > 0 and Departure.NO_S not in self.declared
        if compares_s:
            self.s_families += s_count
        self._judge(claim, ours, compares_s)

    def _judge(self, claim: Claim, ours: OurSlopes, compares_s: bool) -> None:
        agrees: dict[Convention, bool] = {}
        for convention in CONVENTIONS:
            # An entry that gives s-families has not left them out, however wrong they are.
            judged_by = convention - {Departure.NO_S} if compares_s else convention
            if judged_by not in agrees:
                agrees[judged_by] = not any(findings(claim, ours, judged_by))
            if agrees[judged_by]:
                self.agreeing[convention] += 1
            elif len(self._differing[convention]) < MOST_KEPT:
                self._differing[convention].append(_Case(claim, ours, judged_by))


def findings(claim: Claim, ours: OurSlopes, convention: Convention) -> Iterator[Difference]:
    """Yield all that is wrong with the claim. The first family rules out most conventions."""
    for stated, line in claim.crossings.items():
        if stated != claim.link.crossings:
            cause = f"{stated} stated, but it has {claim.link.crossings}"
            yield Difference("crossings", line, cause)
    in_other_order: dict[Family, int] = {}
    for pair in claim.non_families:
        if pair.swapped and Departure.SWAPPED in convention:
            in_other_order[pair.swapped] = pair.line
        else:
            yield Difference("not a family", pair.line, pair.text)
    given = claim.families
    if in_other_order:
        given = in_other_order | given

    compares_s = Departure.NO_S not in convention
    found = ours.families.size if compares_s else len(ours.families.t_families)
    for family in filterfalse(given.__contains__, ours.in_convention(convention)):
        found -= 1
        yield Difference("missing", claim.line, family)
    # There may be millions of families, so a set is made of ours only if the count shows a need.
    if len(given) > found:
        expected = set(ours.in_convention(convention))
        for family, line in given.items():
            if family not in expected and (compares_s or len(family) == 3):
                yield Difference("extra", line, family)


def our_answer(link: Link, engines: Engines) -> OurSlopes:
    """Return our slopes of the link. Raise DisagreementError if our own engines differ."""
    families = agreed_families(link, engines)
    framing = agreed(link, (engine.framing(link) for engine in engines))
    return OurSlopes(families, framing, names_of(engines))


def compare_claims(
    claims: list[Claim], comparison: Comparison, jobs: int | None = 1, scheduler: str | None = None
) -> Comparison:
    """Compare claims that are all known beforehand. Each link is computed once.

    A link that neither engine can reach is refused before any work is done.
    """
    about: dict[Link, list[Claim]] = defaultdict(list)
    for claim in claims:
        about[claim.link].append(claim)
    engines = {}
    for link, (first, *_) in about.items():
        with placed(f"{first.file}: line {first.line}"):
            engines[link] = engines_for(link, None)
    batch = _BATCH if all(link.crossings <= _SMALL for link in about) else 1
    long = sum(link.crossings for link in about) > _LONG
    with (
        chosen_pool(len(about), long=long, jobs=jobs, scheduler=scheduler) as pool,
        Progress("checking", len(about)) as progress,
    ):
        # An engine remembers its answers, so each is let go once it has been asked.
        tasks = (partial(our_answer, link, engines.pop(link)) for link in about)
        answers = progress.counting(ordered_map(pool, call, tasks, batch))
        for given, ours in zip(about.values(), answers, strict=True):
            for claim in given:
                comparison.add(claim, ours)
    return comparison
