"""Which cases a clause lets in, and how far the clause that describes one case can be widened.

A set of cases is held as the bits of an int.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial, reduce
from math import gcd, lcm
from operator import and_

from oracle.patterns.cases import Case
from oracle.patterns.conditions import Clause, Form, Range
from oracle.patterns.linear import Linear, Substitution


class CaseRanges:
    """The range of each form in each case. Those of a case describe it, and exclude all others."""

    def __init__(self, cases: Sequence[Case]) -> None:
        self._all = (1 << len(cases)) - 1
        forms = _forms(cases)
        self._descriptions = list(zip(*(_ranges_of(form, cases) for form in forms), strict=True))
        self._cases_with: dict[Form, dict[Range, int]] = {form: defaultdict(int) for form in forms}
        for index, description in enumerate(self._descriptions):
            for each in description:
                self._cases_with[each.form][each] |= 1 << index
        self._met_by = cache(partial(self._cases_whose_range, Range.may_meet))
        self._within = cache(partial(self._cases_whose_range, Range.contains))

    def contained(self, clause: Iterable[Range]) -> int:
        """Return the cases in all of which the clause holds."""
        return reduce(and_, map(self._within, clause), self._all)

    def size(self, clause: Clause) -> int:
        return self.contained(clause).bit_count()

    def widest(self, index: int, is_true_in: Callable[[int], bool]) -> Clause:
        """Return a wide clause that contains this case, and meets none where a row is false."""
        ranges = list(self._descriptions[index])

        def can_have(position: int, weaker: Range) -> bool:
            trial = [*ranges[:position], weaker, *ranges[position + 1 :]]
            return is_true_in(reduce(and_, map(self._met_by, trial)))

        in_turn = _no_difference, _no_upper_bound, _smaller_moduli, self._lower, self._higher
        for weakenings in in_turn:
            for position in reversed(range(len(ranges))):
                allowed = filter(partial(can_have, position), weakenings(ranges[position]))
                ranges[position] = next(allowed, ranges[position])
        covered = self.contained(ranges)
        return tuple(self._tightened(each, covered) for each in ranges if not each.is_trivial)

    def _cases_whose_range(self, relation: Callable[[Range, Range], bool], given: Range) -> int:
        sets = self._cases_with[given.form]
        return sum(cases for each, cases in sets.items() if relation(given, each))

    def _lower(self, given: Range) -> Iterator[Range]:
        """Yield the range with each lower bound that is weaker, starting with the weakest."""
        if given.least is not None:
            bounds = {each.least for each in self._cases_with[given.form]}
            lower = sorted(bound for bound in bounds if bound is not None and bound < given.least)
            yield from (given._replace(least=bound) for bound in [None, *lower])

    def _higher(self, given: Range) -> Iterator[Range]:
        """Yield the range with each upper bound that is weaker, starting with the weakest."""
        if given.most is not None:
            bounds = {each.most for each in self._cases_with[given.form]}
            higher = sorted(bound for bound in bounds if bound is not None and bound > given.most)
            yield from (given._replace(most=bound) for bound in [None, *reversed(higher)])

    def _tightened(self, given: Range, covered: int) -> Range:
        """Move the bounds in to the cases that are covered. For odd k, k ≥ 2 becomes k ≥ 3."""
        present = [each for each, cases in self._cases_with[given.form].items() if cases & covered]
        leasts = [each.least for each in present if each.least is not None]
        mosts = [each.most for each in present if each.most is not None]
        is_bounded = given.least is not None or given.most is not None
        if is_bounded and len(leasts) == len(present):
            given = given._replace(least=min(leasts))
        if given.most is not None:
            given = given._replace(most=max(mosts))
        return given


def _no_difference(given: Range) -> Iterator[Range]:
    if not given.is_of_a_letter:
        yield Range(given.form)


def _no_upper_bound(given: Range) -> Iterator[Range]:
    yield given._replace(most=None)


def _smaller_moduli(given: Range) -> Iterator[Range]:
    for modulus in range(1, given.modulus // 2 + 1):
        if given.modulus % modulus == 0:
            yield given._replace(modulus=modulus, residue=given.residue % modulus)


def _forms(cases: Sequence[Case]) -> list[Form]:
    """Return the letters, and then the differences of letters on which any case was split."""
    count = len(cases[0].letters)
    letters = [Linear.variable(position, count).coefficients for position in range(count)]
    differences = set()
    for difference in frozenset().union(*(case.compared for case in cases)):
        common = gcd(*difference.coefficients) * (-1 if difference.starts_negative else 1)
        differences.add(tuple(each // common for each in difference.coefficients))
    return letters + sorted(differences, key=lambda form: (sum(map(abs, form)), form))


def _ranges_of(form: Form, cases: Sequence[Case]) -> list[Range]:
    """Return the range of the form in each case."""
    values = [Substitution(case.letters)(Linear(form, 0)) for case in cases]
    steps = [gcd(*value.coefficients) for value in values]
    # A single value is given a residue too, so that its row can grow to all the odd values.
    finest = lcm(*filter(None, steps))
    ranges = []
    for (coefficients, start, _), step in zip(values, steps, strict=True):
        least = start if min(coefficients) >= 0 else None
        most = start if max(coefficients) <= 0 else None
        modulus = step or finest
        ranges.append(Range(form, least, most, modulus, start % modulus))
    return ranges


def members(cases: int) -> Iterator[int]:
    """Yield the index of each case in a set."""
    while cases:
        index = cases.bit_length() - 1
        yield index
        cases ^= 1 << index
