"""Running one check on one subject, and keeping count of what it did."""

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from heapq import nsmallest
from itertools import combinations, permutations
from typing import NamedTuple

from oracle.checks.equalities import Count, Equality
from oracle.checks.registry import Check, NotApplicableError
from oracle.diagrams.walks import Walk
from oracle.engines.engine import ENGINES, EngineError, Engines, names_of
from oracle.errors import LimitError
from oracle.wording import shortened

EXAMPLES = 4

Who = tuple[str, ...]


class Finding(NamedTuple):
    """One check that failed on one subject. It is in words, which a worker can always send back."""

    check: str
    engines: Who
    what: str
    expected: str
    got: str
    place: str | None
    walk: Walk | None = None
    difference: str = ""
    """What each of two engines has."""
    is_error: bool = False
    """Whether the engine gave no answer. Then `got` is its error."""


@dataclass
class Tally:
    subjects: int = 0
    """How many subjects it compared something on, or failed on."""
    failed: int = 0
    failed_by: Counter[Who] = field(default_factory=Counter)
    """How many subjects each engine failed on, and how many the two differ on."""
    passed_by: Counter[str] = field(default_factory=Counter)
    """How many subjects each engine passed on, in a check that tries them one at a time."""
    compared: Counter[tuple[str, Who]] = field(default_factory=Counter)
    """How many of each thing it compared, for each engine or pair of engines."""
    skipped: Counter[str] = field(default_factory=Counter)
    """How many subjects it skipped, for each reason."""
    examples: dict[str, list[Hashable]] = field(default_factory=dict)
    """The first few of those subjects."""
    counts: dict[tuple[str, str, Who], Count] = field(default_factory=dict)
    """The sum of each kind of remark, for each engine or pair of engines."""

    @property
    def status(self) -> str:
        return "failed" if self.failed else "passed" if self.subjects else "skipped"

    def skip(self, reason: str, subjects: list[Hashable], number: int = 1) -> None:
        self.skipped[reason] += number
        self.examples[reason] = (self.examples.get(reason, []) + subjects)[:EXAMPLES]

    def count(self, count: Count, engines: Who) -> None:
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


def run_check(
    check: Check, subject: Hashable, engines: Engines, tally: Tally, compute: bool
) -> list[Finding]:
    """Call the check for each engine or pair, add to its tally, and return the failures.

    An engine's error is a failure. Any other error is raised, since it is no engine's fault.
    """
    findings, passed, compared = [], set(), False
    absent = " and for ".join(name for name in ENGINES if name not in names_of(engines))
    reasons = [f"the link is too much work for {absent}"] if check.engines and absent else []
    options = {"compute": compute} if check.computes else {}
    for some in (permutations if check.both_ways else combinations)(engines, check.engines):
        names, size = names_of(some), 0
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
                if size and check.tries_each_engine:
                    passed.add(names[0])
        except (NotApplicableError, LimitError) as reason:
            reasons.append(str(reason))
        except EngineError as error:
            words = "answers", "an answer", str(error), error.place
            findings.append(Finding(check.name, (error.engine,), *words, is_error=True))
        compared = compared or size > 0
    for text in dict.fromkeys(reasons):
        tally.skip(text, [subject])
    for name in passed.difference(f.engines[0] for f in findings if len(f.engines) == 1):
        tally.passed_by[name] += 1
    tally.subjects += compared or bool(findings)
    if findings:
        tally.failed += 1
        tally.failed_by.update({tuple(n for n in ENGINES if n in f.engines) for f in findings})
    return findings


def _finding(check: str, engines: Who, false: Equality) -> Finding:
    what, expected, got, write, _, walk, place, culprit = false
    who = (culprit,) if culprit else engines
    if isinstance(expected, set):
        missing, extra = only = [written_sample(x, write) for x in (expected - got, got - expected)]
        has = [f"only {name} has {some}" for name, some in zip(who, only, strict=False) if some]
        expected = shortened(missing, 400) or "nothing more"
        got = shortened(f"{'instead' if missing else 'also'} {extra}", 400) if extra else "nothing"
    else:
        expected, got = shortened(write(expected), 400), shortened(write(got), 400)
        has = [f"{name} has {value}" for name, value in zip(who, (expected, got), strict=False)]
    return Finding(check, who, what, expected, got, place, walk, "\n".join(has) if who[1:] else "")


def written_sample(values: set[object], write: Callable[[object], str]) -> str:
    first = nsmallest(EXAMPLES, map(write, values), key=lambda text: (len(text), text))
    more = len(values) - len(first)
    return shortened("; ".join(first), 400) + (f"; and {more:,} more" if more else "")
