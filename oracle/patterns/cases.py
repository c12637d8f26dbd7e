"""Splitting the values of a pattern's letters into cases, in each of which the twists are long.

A case has one parameter for each letter, and each parameter is any integer from 0 up. In a finished
case, the pattern equals a continued fraction with positive terms. Each term is either a number, or
is long and keeps its parity. So each answer is linear in the parameters (docs/proofs/formulas.md).
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from math import gcd
from typing import NamedTuple

from oracle.patterns.linear import Linear, Substitution
from oracle.patterns.pattern import Pattern

Terms = tuple[Linear, ...]
"""The terms of a continued fraction, which are added. The whole part comes first."""


class Case(NamedTuple):
    """Some of the values of the letters."""

    letters: tuple[Linear, ...]
    """Each letter, in terms of the parameters."""
    parameters: tuple[Linear, ...]
    """Each parameter that is still in use, in terms of the letters."""
    terms: Terms
    """The pattern, in terms of the parameters."""
    compared: frozenset[Linear] = frozenset()
    """The differences of letters, such as m − n, on whose signs it was split."""

    @classmethod
    def whole(cls, pattern: Pattern) -> "Case":
        """Return the case of all values, in which each letter is its parameter plus 1."""
        count = len(pattern.letters)
        variables = tuple(Linear.variable(position, count) for position in range(count))
        case = cls(variables, variables, pattern.added_terms())
        for position in range(count):
            case = case.in_steps(position, start=1, step=1)
        return case

    @property
    def dimension(self) -> int:
        """The number of parameters that are still in use."""
        columns = zip(*(letter.coefficients for letter in self.letters), strict=True)
        return sum(map(any, columns))

    def letters_at(self, parameters: Sequence[int]) -> tuple[int, ...]:
        return tuple(int(letter.at(parameters)) for letter in self.letters)

    def terms_in_letters(self) -> Terms:
        return tuple(map(Substitution(self.parameters), self.terms))

    def in_steps(self, position: int, start: int, step: int) -> "Case":
        """Return the part in which a parameter is start, start + step, and so on."""
        new = self.parameters[position].shifted(-start).over(step or 1)
        return self._with(position, self._variable(position).times(step).shifted(start), new)

    def with_lead(self, position: int, over: int, lead: int) -> "Case":
        """Return the part in which one parameter is larger than another by at least `lead`."""
        old = self._variable(position).plus(self._variable(over)).shifted(lead)
        new = self.parameters[position].plus(self.parameters[over], times=-1).shifted(-lead)
        return self._with(position, old, new)._replace(compared=self.compared | {new})

    def _variable(self, position: int) -> Linear:
        return Linear.variable(position, len(self.letters))

    def _with(self, position: int, old: Linear, new: Linear) -> "Case":
        """Change a parameter. `old` is in the new parameters, and `new` is in the letters."""
        change = old.plus(self._variable(position), times=-1)

        def changed(expression: Linear) -> Linear:
            coefficient = expression.coefficients[position]
            if not coefficient:
                return expression
            return expression.plus(change.over(expression.denominator), times=coefficient)

        return Case(
            tuple(map(changed, self.letters)),
            (*self.parameters[:position], new, *self.parameters[position + 1 :]),
            tuple(map(changed, self.terms)),
            self.compared,
        )


class Split(NamedTuple):
    """The parts of a case, which are made only when asked for. The last is never a single value."""

    size: int
    part: Callable[[int], Case]


def cases(pattern: Pattern, long: int) -> Iterator[Case]:
    """Yield finished cases, with each value of the letters in one. A long term is ≥ `long`.

    >>> from oracle.patterns.reading import read_pattern
    >>> [case.letters[0].written("j") for case in cases(read_pattern("[2,k+2,2]"), long=5)]
    ['2j + 4', '2j + 3', '2', '1']
    """
    waiting = [Case.whole(pattern)]
    while waiting:
        outcome = finished_or_split(waiting.pop(), long)
        if isinstance(outcome, Case):
            yield outcome
        else:
            waiting += map(outcome.part, range(outcome.size))


def finished_or_split(case: Case, long: int) -> Case | Split:
    """Rewrite the case's terms until it is finished, or until the next step needs a split."""
    while case.terms:
        *earlier, last = case.terms
        if last.denominator > 1:
            if split := _by_residue(case, last, last.denominator):
                return split
            terms = (*earlier, *_with_remainder(last))
        elif position := _first(case.terms, lambda term: term.is_zero):
            terms = _without_zero(case.terms, position)
        elif position := _first(case.terms, partial(_may_be_short, long)):
            return _by_size(case, case.terms[position], long)
        elif position := _first(case.terms, lambda term: term.constant < 0):
            terms = _without_negative(case.terms, position)
        else:
            splits = (_by_residue(case, term, 2) for term in case.terms[1:])
            return next(filter(None, splits), case)
        case = case._replace(terms=terms)
    return case  # Its fraction is 1/0.


def _first(terms: Terms, has_fault: Callable[[Linear], bool]) -> int | None:
    """Return the position of the first such term after the whole part."""
    return next((each for each in range(1, len(terms)) if has_fault(terms[each])), None)


def _with_remainder(term: Linear) -> Terms:
    """Write (dk + r)/d as k + 1/(d/r)."""
    whole, remainder = divmod(term.constant, term.denominator)
    coefficients = tuple(each // term.denominator for each in term.coefficients)
    inverse = Linear.number(term.denominator, len(coefficients)).over(remainder)
    return Linear(coefficients, whole), inverse


def _without_zero(terms: Terms, position: int) -> Terms:
    """Use […, a, 0, b, …] = […, a + b, …] or […, a, 0] = […]."""
    *earlier, a = terms[:position]
    if position + 1 == len(terms):
        return tuple(earlier)
    b, *later = terms[position + 1 :]
    return *earlier, a.plus(b), *later


def _without_negative(terms: Terms, position: int) -> Terms:
    """Use […, a, −b, −c, …] = […, a − 1, 1, b − 1, c, …]."""
    *earlier, a = terms[:position]
    b, *later = (term.times(-1) for term in terms[position:])
    one = Linear.number(1, len(a.coefficients))
    return *earlier, a.shifted(-1), one, b.shifted(-1), *later


def _may_be_short(long: int, term: Linear) -> bool:
    """Return whether the term varies, and is neither always ≥ long nor always ≤ −long."""
    if term.is_constant:
        return False
    is_long = min(term.coefficients) >= 0 and term.constant >= long
    is_long_and_negative = max(term.coefficients) <= 0 and term.constant <= -long
    return not (is_long or is_long_and_negative)


def _by_size(case: Case, term: Linear, long: int) -> Split:
    """Split off the values of one parameter for which the term may be short."""
    coefficients = term.coefficients
    rising = coefficients.index(max(coefficients))
    falling = coefficients.index(min(coefficients))
    if coefficients[rising] > 0 > coefficients[falling]:
        # As in Euclid's algorithm, either part has smaller coefficients (Elliott's reduction).
        parts = case.with_lead(falling, rising, lead=1), case.with_lead(rising, falling, lead=0)
        return Split(2, parts.__getitem__)
    position, sign = (rising, 1) if coefficients[rising] > 0 else (falling, -1)
    shortfall = long - sign * term.constant
    first_long = -(-shortfall // abs(coefficients[position]))

    def part(value: int) -> Case:
        return case.in_steps(position, start=value, step=int(value == first_long))

    return Split(first_long + 1, part)


def _by_residue(case: Case, term: Linear, modulus: int) -> Split | None:
    """Split the values of one parameter, if the term's numerator has more than one residue."""
    for position, coefficient in enumerate(term.coefficients):
        if coefficient % modulus:
            period = modulus // gcd(coefficient, modulus)
            return Split(period, partial(case.in_steps, position, step=period))
    return None
