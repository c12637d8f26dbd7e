"""Linear expressions with rational coefficients, such as 2k − 1 and (m + n)/2."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import gcd, lcm
from operator import mul
from typing import NamedTuple

from oracle.slopes.writing import written_sum

Number = int | Fraction


class Linear(NamedTuple):
    """The expression (Σ coefficient·variable + constant)/denominator, in lowest terms.

    The variables are known by their positions. Each is a letter, or a parameter of a case.
    """

    coefficients: tuple[int, ...]
    constant: int
    denominator: int = 1

    @classmethod
    def of(cls, coefficients: Iterable[int], constant: int, denominator: int = 1) -> "Linear":
        """Return the expression in lowest terms, with a positive denominator."""
        coefficients = tuple(coefficients)
        if denominator == 1:
            return cls(coefficients, constant)
        common = gcd(*coefficients, constant, denominator) * (1 if denominator > 0 else -1)
        reduced = tuple(coefficient // common for coefficient in coefficients)
        return cls(reduced, constant // common, denominator // common)

    @classmethod
    def number(cls, value: int, variables: int) -> "Linear":
        return cls((0,) * variables, value)

    @classmethod
    def variable(cls, position: int, variables: int) -> "Linear":
        return cls(tuple(int(each == position) for each in range(variables)), 0)

    @property
    def is_constant(self) -> bool:
        return not any(self.coefficients)

    @property
    def is_zero(self) -> bool:
        return self.constant == 0 and self.is_constant

    @property
    def starts_negative(self) -> bool:
        """Whether its first coefficient other than 0 is negative, or it is a negative number."""
        return next(filter(None, self.coefficients), self.constant) < 0

    def at(self, values: Sequence[int]) -> Number:
        """Return its value, as an int if that is whole."""
        numerator: int = sum(map(mul, self.coefficients, values), self.constant)
        if numerator % self.denominator:
            return Fraction(numerator, self.denominator)
        return numerator // self.denominator

    def plus(self, other: "Linear", times: int = 1) -> "Linear":
        """Return this expression, plus so many times the other."""
        ours = other.denominator
        theirs = times * self.denominator
        pairs = zip(self.coefficients, other.coefficients, strict=True)
        return Linear.of(
            [ours * a + theirs * b for a, b in pairs],
            ours * self.constant + theirs * other.constant,
            self.denominator * other.denominator,
        )

    def shifted(self, by: int) -> "Linear":
        return Linear(self.coefficients, self.constant + by * self.denominator, self.denominator)

    def times(self, factor: int) -> "Linear":
        coefficients = [factor * coefficient for coefficient in self.coefficients]
        return Linear.of(coefficients, factor * self.constant, self.denominator)

    def over(self, divisor: int) -> "Linear":
        return Linear.of(self.coefficients, self.constant, divisor * self.denominator)

    def written(self, letters: Sequence[str], times: str = "", *, is_term: bool = False) -> str:
        """Write it as people do. `times` is put between a coefficient and its letter.

        A pattern's term keeps its letters in order. Elsewhere the positive ones come first.

        >>> [Linear((a,), b, c).written("k") for a, b, c in [(2, -1, 1), (-4, 2, 1), (-1, -1, 2)]]
        ['2k - 1', '2 - 4k', '-(k + 1)/2']
        """
        has_positive_letter = max(self.coefficients, default=0) > 0
        if self.denominator > 1 and self.starts_negative and not has_positive_letter:
            return "-" + self.times(-1).written(letters, times)
        terms = [
            (coefficient, letter if abs(coefficient) == 1 else times + letter)
            for coefficient, letter in zip(self.coefficients, letters, strict=True)
        ]
        if not is_term:
            terms.sort(key=lambda term: term[0] < 0)
        terms.insert(len(terms) if is_term or has_positive_letter else 0, (self.constant, ""))
        numerator = written_sum(terms)
        if self.denominator == 1:
            return numerator
        return f"{bracketed_if_a_sum(numerator)}/{self.denominator}"


Formula = tuple[Linear, ...]
"""An entry of an answer, such as the (x, y, z) of a t-family, as a function of the variables."""


class Substitution:
    """A change of variables, which puts an expression in the place of each.

    >>> Substitution([Linear((2,), 5)])(Linear((1,), 1, 2)).written("j")
    'j + 3'
    """

    def __init__(self, expressions: Sequence[Linear]) -> None:
        self._denominator = lcm(*(each.denominator for each in expressions))
        whole = [each.times(self._denominator) for each in expressions]
        self._columns = list(zip(*(each.coefficients for each in whole), strict=True))
        self._constants = [each.constant for each in whole]

    def __call__(self, expression: Linear) -> Linear:
        coefficients, constant, denominator = expression
        return Linear.of(
            [sum(map(mul, coefficients, column)) for column in self._columns],
            sum(map(mul, coefficients, self._constants), constant * self._denominator),
            denominator * self._denominator,
        )


def bracketed_if_a_sum(text: str) -> str:
    return f"({text})" if " " in text else text
