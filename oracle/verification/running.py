"""Running one check on one subject, and keeping count of what it did."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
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
"""How many examples a report gives of things that it counts."""
LONGEST_VALUE = 400
"""A value is shortened if it is written in more characters than this."""

Who = tuple[str, ...]
"""The names of some engines."""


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
    """What one check has done so far."""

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
        if self.failed:
            return "failed"
        return "passed" if self.subjects else "skipped"

    def skip(self, reason: str, subjects: list[Hashable], number: int = 1) -> None:
        self.skipped[reason] += number
        self.examples[reason] = (self.examples.get(reason, []) + subjects)[:EXAMPLES]

    def count(self, count: Count, engines: Who) -> None:
        key = count.what, count.remark, engines
        if before := self.counts.get(key):
            count = count._replace(part=before.part + count.part, whole=before.whole + count.whole)
        self.counts[key] = count

    def add_subject(self, passed: set[str], findings: list[Finding]) -> None:
        """Count a subject, given the engines that passed some call on it and all that failed."""
        self.subjects += 1
        # Two engines are put in one order, since a check may take them both ways round.
        failed = {tuple(name for name in ENGINES if name in each.engines) for each in findings}
        if failed:
            self.failed += 1
            self.failed_by.update(failed)
        for name in passed:
            if (name,) not in failed:
                self.passed_by[name] += 1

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
    findings = []
    passed = set()
    has_compared = False
    reasons_to_skip = []
    if check.engines and len(engines) < len(ENGINES):
        absent = [name for name in ENGINES if name not in names_of(engines)]
        reasons_to_skip.append(f"the link is too much work for {' and for '.join(absent)}")

    options = {"compute": compute} if check.computes else {}
    for some in _engines_for_each_call(check, engines):
        names = names_of(some)
        size = 0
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
            reasons_to_skip.append(str(reason))
        except EngineError as error:
            findings.append(_no_answer(check.name, error))
        if size:
            has_compared = True

    for text in dict.fromkeys(reasons_to_skip):
        tally.skip(text, [subject])
    if has_compared or findings:
        tally.add_subject(passed, findings)
    return findings


def _engines_for_each_call(check: Check, engines: Engines) -> Iterable[Engines]:
    if check.both_ways:
        return permutations(engines, check.engines)
    return combinations(engines, check.engines)


def _no_answer(check: str, error: EngineError) -> Finding:
    return Finding(
        check,
        engines=(error.engine,),
        what="answers",
        expected="an answer",
        got=str(error),
        place=error.place,
        is_error=True,
    )


def _finding(check: str, engines: Who, failed: Equality) -> Finding:
    """Put an equality that is false into words."""
    if failed.culprit:
        engines = (failed.culprit,)
    in_words = _sets_in_words if isinstance(failed.expected, set) else _values_in_words
    words = in_words(failed, engines)
    return Finding(
        check,
        engines,
        what=failed.what,
        expected=words.expected,
        got=words.got,
        place=failed.place,
        walk=failed.walk,
        difference="\n".join(words.by_engine) if len(engines) > 1 else "",
    )


class _Words(NamedTuple):
    expected: str
    got: str
    by_engine: list[str]
    """The same for a check of two engines, where the first gave the expected value."""


def _values_in_words(failed: Equality, engines: Who) -> _Words:
    expected = shortened(failed.write(failed.expected), LONGEST_VALUE)
    got = shortened(failed.write(failed.got), LONGEST_VALUE)
    values = zip(engines, (expected, got), strict=False)
    return _Words(expected, got, [f"{name} has {value}" for name, value in values])


def _sets_in_words(failed: Equality, engines: Who) -> _Words:
    """Write only what is missing and what is extra."""
    missing = written_sample(failed.expected - failed.got, failed.write)
    extra = written_sample(failed.got - failed.expected, failed.write)
    if not extra:
        got = "nothing"
    elif missing:
        got = f"instead {extra}"
    else:
        got = f"also {extra}"
    samples = zip(engines, (missing, extra), strict=False)
    return _Words(
        expected=shortened(missing or "nothing more", LONGEST_VALUE),
        got=shortened(got, LONGEST_VALUE),
        by_engine=[f"only {name} has {sample}" for name, sample in samples if sample],
    )


def written_sample(values: set[object], write: Callable[[object], str]) -> str:
    """Write the few shortest of the values, and say how many more there are."""
    first = nsmallest(EXAMPLES, map(write, values), key=lambda text: (len(text), text))
    sample = shortened("; ".join(first), LONGEST_VALUE)
    more = len(values) - len(first)
    return f"{sample}; and {more:,} more" if more else sample
