"""Running checks on one subject, and keeping count of what they did."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from heapq import nsmallest
from itertools import combinations, permutations
from typing import NamedTuple

from oracle.checks import CHECKS, Check
from oracle.checks.registry import Count, Equality, NotApplicableError
from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engine, EngineError
from oracle.engines.limits import clock_running
from oracle.engines.loading import ENGINES
from oracle.errors import LimitError
from oracle.workers.progress import Progress

EXAMPLES = 4

Names = tuple[str, ...]


class Sample(NamedTuple):
    """The first few members of a set, in the paper's notation, and the size of the set."""

    first: tuple[str, ...]
    size: int


class Finding(NamedTuple):
    """One check that failed on one subject."""

    check: str
    engines: Names
    """The engine that failed, or the two that differ."""
    what: str
    values: tuple[str, str] | None = None
    """The value that was expected and the one that was found, in the paper's notation."""
    sets: tuple[Sample, Sample] | None = None
    """If the values are sets, what is missing and what is extra."""
    error: str | None = None
    """If the engine gave no answer, its error."""
    place: str | None = None
    walk: Walk | None = None


@dataclass
class Tally:
    """What one check really did."""

    subjects: int = 0
    """How many subjects it compared something on, or failed on."""
    failed: int = 0
    failed_by: Counter[Names] = field(default_factory=Counter)
    """How many subjects each engine failed on, and how many the two differ on."""
    passed_by: Counter[str] = field(default_factory=Counter)
    """How many subjects each engine passed on, in a check that tries them one at a time."""
    compared: Counter[tuple[str, Names]] = field(default_factory=Counter)
    """How many of each thing it compared, for each engine or pair of engines."""
    skipped: Counter[str] = field(default_factory=Counter)
    """How many subjects it skipped, for each reason."""
    examples: dict[str, list[Hashable]] = field(default_factory=dict)
    """The first few of those subjects."""
    counts: dict[tuple[str, str, Names], Count] = field(default_factory=dict)
    """The sum of each kind of remark, for each engine or pair of engines."""

    @property
    def status(self) -> str:
        return "failed" if self.failed else "passed" if self.subjects else "skipped"

    def skip(self, reason: str, subjects: list[Hashable], number: int = 1) -> None:
        self.skipped[reason] += number
        self.examples[reason] = (self.examples.get(reason, []) + subjects)[:EXAMPLES]

    def count(self, count: Count, engines: Names) -> None:
        key = count.what, count.remark, engines
        if before := self.counts.get(key):
            count = count._replace(part=before.part + count.part, whole=before.whole + count.whole)
        self.counts[key] = count

    def add(self, other: "Tally") -> None:
        self.subjects += other.subjects
        self.failed += other.failed
        self.failed_by.update(other.failed_by)
        self.passed_by.update(other.passed_by)
        self.compared.update(other.compared)
        for reason, number in other.skipped.items():
            self.skip(reason, other.examples[reason], number)
        for (*_, engines), count in other.counts.items():
            self.count(count, engines)


def run_checks(
    names: Iterable[str],
    subject: Hashable,
    engines: tuple[Engine, ...],
    tallies: dict[str, Tally] | None = None,
    *,
    compute: bool = False,
) -> list[Finding]:
    """Run checks on a subject of their kind, add to the tallies, and return the failures.

    An engine's error is a failure. Any other error is raised, since it is no engine's fault.
    """
    findings: list[Finding] = []
    with clock_running(), Progress("") as step:
        for name in names:
            step.description = f"running {name}"
            tally = Tally() if tallies is None else tallies.setdefault(name, Tally())
            findings += _run(CHECKS[name], subject, engines, tally, compute)
    return findings


def _run(
    check: Check, subject: Hashable, engines: tuple[Engine, ...], tally: Tally, compute: bool
) -> list[Finding]:
    """Call a check for each engine or pair. A call stops at its first failure."""
    findings, passed, compared = [], set(), False
    present = {engine.name for engine in engines}
    absent = " and for ".join(name for name in ENGINES if name not in present)
    reasons = [f"the link is too much work for {absent}"] if check.engines and absent else []
    options = {"compute": compute, "limit": engines[0].limit} if check.computes else {}
    for some in (permutations if check.both_ways else combinations)(engines, check.engines):
        names, size = tuple(engine.name for engine in some), 0
        try:
            for item in check.function(*some, subject, **options):
                if isinstance(item, Count):
                    tally.count(item, names)
                    continue
                tally.compared[item.what, names] += item.size
                size += item.size
                if item.expected != item.got:
                    findings.append(_finding(check.name, names, item))
                    break
            else:
                if size and (check.engines == 1 or check.both_ways):
                    passed.add(names[0])
        except (NotApplicableError, LimitError) as reason:
            reasons.append(str(reason))
        except EngineError as error:
            failed = Finding(check.name, (error.engine,), "answers", error=str(error))
            findings.append(failed._replace(place=error.place))
        compared = compared or size > 0
    for text in dict.fromkeys(reasons):
        tally.skip(text, [subject])
    tally.passed_by.update(passed - {f.engines[0] for f in findings if len(f.engines) == 1})
    tally.subjects += compared or bool(findings)
    if findings:
        tally.failed += 1
        tally.failed_by.update({tuple(n for n in ENGINES if n in f.engines) for f in findings})
    return findings


def _finding(check: str, engines: Names, false: Equality) -> Finding:
    """The values are written here, since they may be too large to send back from a worker."""
    what, expected, got, write, _, walk, place, culprit = false
    finding = Finding(check, (culprit,) if culprit else engines, what, place=place, walk=walk)
    if not isinstance(expected, set):
        return finding._replace(values=(write(expected), write(got)))

    def sample(values: set[object]) -> Sample:
        first = nsmallest(EXAMPLES, map(write, values), key=lambda text: (len(text), text))
        return Sample(tuple(first), len(values))

    return finding._replace(sets=(sample(expected - got), sample(got - expected)))
