"""Merging the formulas of many cases into the few rows that a person would write.

A row starts from one formula of one case, with the condition that describes that case. The
condition is then weakened for as long as the formula stays true in every case that it lets in.
Formulas are compared as expressions, never at sampled values, so the rows are exact.

A set of cases is held as the bits of an int.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache, partial, reduce
from math import gcd, lcm
from operator import and_
from typing import NamedTuple

from oracle.patterns.cases import Case
from oracle.patterns.conditions import Clause, Condition, Form, Range
from oracle.patterns.linear import Formula, Linear, Substitution
from oracle.progress import Progress


class FormulaRow(NamedTuple):
    """A formula in the letters, and the condition under which it applies."""

    value: Formula
    when: Condition


class Merger:
    """The cases that matter. A row's condition may be true or false at any other values."""

    def __init__(self, cases: Sequence[Case]) -> None:
        self._cases = cases
        self._in_parameters = [Substitution(case.letters) for case in cases]
        self._ranges = _Ranges(cases)

    def condition(self, is_met: Iterable[bool]) -> Condition:
        """Return a condition that holds in just these cases."""
        rows = self.rows([[()] if each else [] for each in is_met])
        return rows[0].when if rows else ()

    def rows(self, formulas: Sequence[Iterable[Formula]]) -> list[FormulaRow]:
        """Return rows that give each case just these formulas, which are in its parameters."""
        # For each formula of each case, this counts the clauses that give it.
        counts = [dict.fromkeys(each, 0) for each in formulas]
        clauses: dict[Formula, list[Clause]] = defaultdict(list)
        # A formula from a case with fewer parameters in use may be a special value of another.
        order = sorted(range(len(counts)), key=lambda index: -self._cases[index].dimension)
        with Progress("merging the cases", len(order)) as progress:
            for index in progress.counting(order):
                self._cover(index, counts, clauses)
        self._drop_needless(counts, clauses)
        rows = [FormulaRow(value, _in_order(when)) for value, when in clauses.items() if when]
        return sorted(rows, key=_place_in_table)

    def _cover(
        self, index: int, counts: list[dict[Formula, int]], clauses: dict[Formula, list[Clause]]
    ) -> None:
        """Add a clause for each formula of a case that has none, to an earlier row if it can be."""
        missing = sorted(formula for formula, count in counts[index].items() if count == 0)
        if not missing:
            return
        restricted = cache(self._in_parameters[index])
        earlier = {tuple(map(restricted, value)): value for value in reversed(clauses)}
        in_letters = Substitution(self._cases[index].parameters)
        for formula in missing:
            value = earlier.get(formula) or tuple(map(in_letters, formula))
            truth = _Truth(partial(self._restricted, value), counts)
            clause = self._ranges.widest(index, truth.holds_in)
            clauses[_with_fixed_letters(value, clause)].append(clause)
            for covered in _members(self._ranges.contained(clause)):
                counts[covered][truth.formulas[covered]] += 1

    def _drop_needless(
        self, counts: list[dict[Formula, int]], clauses: dict[Formula, list[Clause]]
    ) -> None:
        """Remove each clause that gives only what others do, starting with the narrowest."""
        found = [(value, clause) for value, when in clauses.items() for clause in when]
        for value, clause in sorted(found, key=lambda each: self._ranges.size(each[1])):
            covered = partial(_members, self._ranges.contained(clause))
            if all(counts[each][self._restricted(value, each)] > 1 for each in covered()):
                clauses[value].remove(clause)
                for each in covered():
                    counts[each][self._restricted(value, each)] -= 1

    def _restricted(self, value: Formula, index: int) -> Formula:
        return tuple(map(self._in_parameters[index], value))


class _Truth:
    """The cases in which one row is true, which are found only as they are asked about."""

    def __init__(
        self, restricted: Callable[[int], Formula], counts: list[dict[Formula, int]]
    ) -> None:
        self.formulas: dict[int, Formula] = {}
        """For each case in which the row is known to be true, its formula there."""
        self._restricted = restricted
        self._counts = counts
        self._true = 0
        self._false = 0

    def holds_in(self, cases: int) -> bool:
        if cases & self._false:
            return False
        for index in _members(cases & ~self._true):
            formula = self._restricted(index)
            if formula not in self._counts[index]:
                self._false |= 1 << index
                return False
            self.formulas[index] = formula
            self._true |= 1 << index
        return True


class _Ranges:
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

        can_have(0, ranges[0])  # This records the row's formula in the case itself.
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


def _with_fixed_letters(value: Formula, clause: Clause) -> Formula:
    """Put its number in the place of each letter that the clause fixes."""
    fixed = {each.form: each.least for each in clause if each.least == each.most}
    if not (value and fixed):
        return value
    count = len(clause[0].form)
    letters = []
    for position in range(count):
        letter = Linear.variable(position, count)
        number = fixed.get(letter.coefficients)
        letters.append(letter if number is None else Linear.number(number, count))
    return tuple(map(Substitution(letters), value))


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


def _members(cases: int) -> Iterator[int]:
    while cases:
        index = cases.bit_length() - 1
        yield index
        cases ^= 1 << index


def _in_order(clauses: Iterable[Clause]) -> Condition:
    def place(each: Range) -> tuple[list[int], int, int]:
        return [-entry for entry in each.form], each.least or 0, each.residue

    return tuple(sorted(clauses, key=lambda clause: list(map(place, clause))))


def _place_in_table(row: FormulaRow) -> tuple[object, ...]:
    """Put together the rows for the same residues, and sort those as if the letters were large."""
    residues = [
        [(each.form, each.modulus, each.residue) for each in clause if each.modulus > 1]
        for clause in row.when
    ]
    sizes = [
        Fraction(number, entry.denominator)
        for entry in row.value
        for number in (*entry.coefficients, entry.constant)
    ]
    return min(residues), sizes
