"""Other people's claims against our slopes: what differs, and whether it is systematic."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import partial
from itertools import chain, combinations, filterfalse
from operator import call
from typing import NamedTuple

from oracle.engines.engine import Engines, agreed, agreed_families, engines_for, names_of
from oracle.errors import InputError
from oracle.formats.claims import Claim, Contents, placed
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.slopes.families import Families, Family
from oracle.wording import quoted
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import ordered_map

DRAWN_CROSSINGS = 40
"""Other programs often list every minimal path, and by then a link can have over 600,000."""

MOST_KEPT = 20
"""Differences are all counted, but only so many are kept."""

_BATCH, _SMALL = 32, 24
"""Links of few crossings go to a worker in batches."""


class Departure(StrEnum):
    """The systematic ways in which correct slopes can differ from the paper's."""

    MIRROR = "mirror"
    UNFRAMED = "unframed"
    SWAPPED = "swapped"
    NO_S = "no-s"


Convention = frozenset[Departure]

CONVENTIONS: tuple[Convention, ...] = tuple(
    frozenset(chosen) for n in range(len(Departure) + 1) for chosen in combinations(Departure, n)
)


def parse_convention(names: str | Iterable[str]) -> Convention:
    """The convention that "mirror,no-s" or ["mirror", "no-s"] declares."""
    several = isinstance(names, Iterable) and not isinstance(names, str)
    text = ",".join(map(str, names)) if several else str(names)
    words = text.lower().replace(",", " ").split()
    if unknown := [quoted(word) for word in words if word not in set(Departure)]:
        raise InputError(f"{unknown[0]} is not a convention; choose from {', '.join(Departure)}")
    return frozenset(map(Departure, words))


def converted(ours: Families, l: int, convention: Convention) -> Iterator[Family]:
    """A link's families as that convention gives them; l is the link's framing (Equation 1)."""
    if not convention:  # Much the commonest, and there may be millions.
        yield from chain(*ours)
        return
    sign = -1 if Departure.MIRROR in convention else 1
    # The mirror image has framing −l, so it does not matter which change comes first.
    shift = l if Departure.UNFRAMED in convention else 0
    swapped = Departure.SWAPPED in convention
    for x, y, z in ours.t_families:
        first, second = sign * (x - shift), sign * (z - shift)
        yield (second, sign * y, first) if swapped else (first, sign * y, second)
    if Departure.NO_S not in convention:
        yield from ((sign * (x - shift), y) for x, y in ours.s_families)


class OurSlopes(NamedTuple):
    families: Families
    framing: int
    engines: tuple[str, ...]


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


class Comparison:
    """The result so far. Every convention is tried, but only the declared one can pass."""

    def __init__(self, declared: str | Iterable[str] = (), draws: Draws | None = None) -> None:
        self.declared, self.draws = parse_convention(declared), draws
        self.entries = 0
        """The claims compared. A link may have several."""
        self.links: dict[Link, tuple[str, ...]] = {}
        """The engines that reached each link. With only one, it is not cross-checked."""
        self.t_families = self.s_families = 0
        self.notes: dict[str, None] = {}
        """The warnings about ambiguous names, in order and without repeats."""
        self.failures: list[Failure] = []
        self.files: dict[str, Contents] = {}
        self.printed = Contents()
        """What was passed over in a program's output, or in a function's records."""
        self.censuses: list[Census] = []
        self.agreeing: Counter[Convention] = Counter()
        self._differing = defaultdict[Convention, list[tuple[Claim, OurSlopes, Convention]]](list)

    @property
    def passed(self) -> bool:
        whole = not (self.failures or any(census.missing for census in self.censuses))
        return whole and 0 < self.entries == self.agreeing[self.declared]

    @property
    def apparent(self) -> Convention:
        """The convention that explains the most entries, if it explains half; else the declared."""
        best = max(CONVENTIONS, key=lambda c: (self.agreeing[c], -len(c ^ self.declared)))
        return best if 2 * self.agreeing[best] >= self.entries else self.declared

    def differences(self, convention: Convention) -> list[tuple[Claim, Iterator[Difference]]]:
        return [(case[0], findings(*case)) for case in self._differing[convention]]

    def add(self, claim: Claim, ours: OurSlopes) -> None:
        self.entries += 1
        self.links[claim.link] = ours.engines
        if claim.note:
            self.notes[claim.note] = None
        s_count = list(map(len, claim.families)).count(2)
        turned = {pair.swapped for pair in claim.non_families if Departure.SWAPPED in self.declared}
        self.t_families += len(claim.families) - s_count + len(turned - {None})
        s_count = 0 if Departure.NO_S in self.declared else s_count
        self.s_families += s_count
        # An entry that gives s-families has not left them out, however wrong they are.
        judges = {c: c - {Departure.NO_S} if s_count else c for c in CONVENTIONS}
        agreeing = {c for c in set(judges.values()) if not any(findings(claim, ours, c))}
        for convention, judged_by in judges.items():
            if judged_by in agreeing:
                self.agreeing[convention] += 1
            elif len(self._differing[convention]) < MOST_KEPT:
                self._differing[convention].append((claim, ours, judged_by))


def findings(claim: Claim, ours: OurSlopes, convention: Convention) -> Iterator[Difference]:
    """All that is wrong with the claim. Most conventions are ruled out by the first family."""
    for stated, line in claim.crossings.items():
        if stated != claim.link.crossings:
            cause = f"{stated} stated, but it has {claim.link.crossings}"
            yield Difference("crossings", line, cause)
    given, turned = claim.families, {}
    for line, text, swapped in claim.non_families:
        if swapped and Departure.SWAPPED in convention:
            turned[swapped] = line
        else:
            yield Difference("not a family", line, text)
    given, has_s = turned | given if turned else given, Departure.NO_S not in convention
    found = len(ours.families.t_families) + has_s * len(ours.families.s_families)
    for family in filterfalse(given.__contains__, converted(*ours[:2], convention)):
        found -= 1
        yield Difference("missing", claim.line, family)
    if len(given) > found:  # Our families are distinct, and there may be millions.
        expected = set(converted(*ours[:2], convention))
        extra = (f for f in given if f not in expected and (has_s or len(f) == 3))
        yield from (Difference("extra", given[family], family) for family in extra)


def our_answer(link: Link, engines: Engines) -> OurSlopes:
    """Raises DisagreementError if our own engines differ."""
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
    long = sum(link.crossings for link in about) > 10_000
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
