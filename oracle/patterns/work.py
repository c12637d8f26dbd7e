"""Estimating a pattern's work from a few of its cases, so that too much is refused at once."""

from collections.abc import Callable
from functools import lru_cache
from random import Random

from oracle.caller import caller
from oracle.engines import forms, limits
from oracle.engines.engine import Engine
from oracle.errors import past_limit
from oracle.patterns.cases import Case, finished_or_split
from oracle.patterns.long_twists import FarPoint, moderate_parameters
from oracle.patterns.pattern import Pattern
from oracle.wording import shortened

MOST_MINUTES = 15

MOST_PARTS = 300
"""The splits that lead to one case may have so many parts in all. Each may have rows of its own."""

_SAMPLES = 128
_PER_CASE = 1000
"""The cost of a case apart from the engines. All costs are in about microseconds."""


def require_little_work(pattern: Pattern, long: int) -> None:
    """Refuse a pattern that is past a limit, unless the caller has lifted the limits."""
    if not caller().limit:
        return
    # The first case and the last are the likeliest to be past a limit by themselves.
    _work_like_one_case(pattern, long, choose=lambda size: size - 1)
    _work_like_one_case(pattern, long, choose=lambda size: 0)
    random = Random(0)  # A pattern must be accepted always or never.
    total = 0
    for _ in range(_SAMPLES):
        total += _work_like_one_case(pattern, long, random.randrange)
        if total > _SAMPLES * MOST_MINUTES * 60 * 10**6:
            _refuse(pattern, f"its cases would take over {MOST_MINUTES} minutes")


def _work_like_one_case(pattern: Pattern, long: int, choose: Callable[[int], int]) -> int:
    """Return Knuth's estimate: the work on a case, divided by its chance of being chosen."""
    one_in = 1
    parts = 0
    outcome = finished_or_split(Case.whole(pattern), long)
    while not isinstance(outcome, Case):
        one_in *= outcome.size
        parts += outcome.size
        if parts > MOST_PARTS:
            _refuse(pattern, f"over {MOST_PARTS} values or residues would each need their own rows")
        outcome = finished_or_split(outcome.part(choose(outcome.size)), long)
    return one_in * _work_on(outcome, pattern)


@lru_cache(maxsize=_SAMPLES)  # A small pattern has few cases to choose from.
def _work_on(case: Case, pattern: Pattern) -> int:
    moderate = pattern.link_at(case.letters_at(moderate_parameters(case)))
    if moderate is None:
        return _PER_CASE
    to_confirm = _within_limit(pattern, Engine("lash").ask("work", moderate, forms.as_int))
    far = pattern.link_at(case.letters_at(FarPoint(case).parameters))
    to_compute = _within_limit(pattern, Engine("improved").ask("work", far, forms.as_int))
    # These weights are fitted to measurements. The estimate of lash errs high on long twists.
    return _PER_CASE + 3 * to_compute + to_confirm // 10


def _within_limit(pattern: Pattern, work: int) -> int:
    if work > limits.MOST_WORK:
        seconds = limits.MOST_WORK // 10**6
        _refuse(pattern, f"one of its cases would take an engine over {seconds} seconds")
    return work


def _refuse(pattern: Pattern, cause: str) -> None:
    past_limit(f"{shortened(str(pattern))} is too much work: {cause}")
