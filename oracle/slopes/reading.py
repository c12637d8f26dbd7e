"""Reading one family written as in the paper, such as `(-2t^{-1},-2 - 2 t)`.

Each slope is parsed as a polynomial in s, t and their inverses. Nothing is passed to `eval`.
"""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import SupportsIndex

from oracle.errors import InputError
from oracle.links.numbers import as_integer, described
from oracle.slopes.families import Family
from oracle.wording import quoted

_Polynomial = dict[tuple[int, int], int | Fraction]
"""The coefficient of each sⁱtʲ, under the key (i, j)."""

_ONE = (0, 0)
_TERMS_OF_FAMILIES = (_ONE, (0, -1), (0, 1), (1, 0))  # 1, 1/t, t and s.

_END = ""
"""The token that follows the last of a slope."""
_CLOSING = {"(": ")", "{": "}", "[": "]"}
_SPELLINGS = {"−": "-", "**": "^", "⁻¹": "^-1", "·": "*", "×": "*", r"\cdot": "*", r"\times": "*"}
_TOKEN = re.compile(r"[0-9]+(?:\.[0-9]*)?|\\[dt]?frac|[^\W\d_]+|\S")
_MOST_TOKENS = 100
"""Far more than a slope needs. It bounds the depth of the brackets, and the work."""


def as_family(given: Iterable[SupportsIndex] | str) -> Family:
    """Return the family that a caller gives by its entries, as numbers or text, or by its pair.

    >>> as_family([0, 2, 0]), as_family("0, 2, 0"), as_family("(2/t, 2t)")
    ((0, 2, 0), (0, 2, 0), (0, 2, 0))
    """
    if isinstance(given, str):
        if re.fullmatch(r"\s*-?[0-9]+(\s*,\s*-?[0-9]+){1,2}\s*", given):
            return tuple(int(Decimal(entry)) for entry in given.split(","))
        return parse_family(given.strip())
    entries = tuple(given) if isinstance(given, Iterable) else ()
    if len(entries) not in (2, 3):
        raise InputError(
            f"a family is (x, y, z), (x, y) or a pair as `show` prints it, not {described(given)}"
        )
    return tuple(as_integer(entry, "each entry of a family") for entry in entries)


def parse_family(text: str) -> Family:
    """Return the t-family (x, y, z) or the s-family (x, y) that a pair of slopes writes.

    >>> parse_family("(-2t^{-1}, -2 - 2t)"), parse_family("{s - 3, -(s + 3)}")
    ((0, -2, -2), (-3, 1))
    """
    if family := family_with(*slopes_in(text.strip())):
        return family
    raise InputError(
        f"{quoted(text)} is neither (x + y/t, z + yt) nor (x + ys, x - ys) for any x, y and z"
    )


def slopes_in(pair: str) -> list[str]:
    """Return the texts of the two slopes of a pair."""
    brackets = pair[:1] + pair[-1:]
    slopes = pair[1:-1].split(",")
    if brackets in ("()", "{}", "[]") and len(slopes) == 2:
        return slopes
    raise InputError(f"{quoted(pair)} is not a pair of slopes such as (2t^-1, -2 + 2t)")


def family_with(first: str, second: str) -> Family | None:
    """Return the family with these two slopes, or None if they can be read but make none."""
    of_first = _coefficients(first)
    of_second = _coefficients(second)
    if of_first is None or of_second is None:
        return None
    x, y, first_t, first_s = of_first
    z, second_over_t, second_t, second_s = of_second
    if first_t or second_over_t or second_t != y:
        return None
    if first_s == second_s == 0:
        return (x, y, z)
    if y == 0 and x == z and first_s == -second_s:
        return (x, abs(first_s))  # The range of s is symmetric.
    return None


@lru_cache(maxsize=1 << 17)  # A link with a million families has far fewer different slopes.
def _coefficients(slope: str) -> tuple[int, ...] | None:
    """Return the coefficients of 1, 1/t, t and s, or None if the slope has any other term.

    They are a plain tuple, which is quicker to unpack than a named one, for each of millions.
    """
    try:
        terms = _Parser(slope).whole()
        if any(coefficient.denominator != 1 for coefficient in terms.values()):
            raise InputError("its coefficients must be whole numbers")
    except InputError as error:
        raise InputError(f"the slope {quoted(slope.strip())} cannot be read: {error}") from None
    coefficients = [int(terms.pop(term, 0)) for term in _TERMS_OF_FAMILIES]
    has_other_terms = any(terms.values())
    return None if has_other_terms else tuple(coefficients)


class _Parser:
    """Recursive descent, with the usual precedence of sums, products and powers."""

    def __init__(self, text: str) -> None:
        for spelling, plain in _SPELLINGS.items():
            text = text.replace(spelling, plain)
        tokens = _TOKEN.findall(text)
        if len(tokens) > _MOST_TOKENS:
            raise InputError("it is too long")
        self._tokens: list[str] = [_END, *reversed(tokens)]
        """The tokens that are still to be read, with the next one last."""

    def whole(self) -> _Polynomial:
        value = self._sum()
        self._expect(_END)
        return value

    def _sum(self) -> _Polynomial:
        total = self._product()
        while self._tokens[-1] in ("+", "-"):  # The sign is read with the next factor.
            for term, coefficient in self._product().items():
                total[term] = total.get(term, 0) + coefficient
        return total

    def _product(self) -> _Polynomial:
        value = self._factor()
        divided = False
        while True:
            if self._tokens[-1] in ("*", "/"):
                divided = self._tokens.pop() == "/"
                factor = self._factor()
                value = _times(value, _inverse(factor) if divided else factor)
            elif self._tokens[-1] in ("s", "t", *_CLOSING):
                if divided:
                    raise InputError("it needs brackets to show how much is divided by")
                value = _times(value, self._factor())
            else:
                return value

    def _factor(self) -> _Polynomial:
        token = self._tokens.pop()
        if token == "+":
            return self._factor()
        if token == "-":
            return {term: -size for term, size in self._factor().items()}
        if token in ("s", "t"):
            power = self._exponent() if self._tokens[-1] == "^" else 1
            term = (power, 0) if token == "s" else (0, power)
            return {term: 1}
        if token in _CLOSING:
            value = self._sum()
            self._expect(_CLOSING[token])
            return value
        if token.endswith("frac"):
            numerator = self._factor()
            denominator = self._factor()
            return _times(numerator, _inverse(denominator))
        if "0" <= token[:1] <= "9":
            digits, _, decimals = token.partition(".")
            if decimals.strip("0"):
                raise InputError(f"{quoted(token)} is not a whole number")
            return {_ONE: int(Decimal(digits))}  # Decimal reads integers of any length.
        raise _unexpected(token)

    def _exponent(self) -> int:
        self._expect("^")
        exponent = self._factor()
        power = exponent.get(_ONE)
        if len(exponent) == 1 and isinstance(power, int):
            return power
        raise InputError("an exponent must be a whole number")

    def _expect(self, expected: str) -> None:
        token = self._tokens.pop()
        if token != expected:
            raise _unexpected(token)


def _unexpected(token: str) -> InputError:
    if token.isalpha():
        return InputError(f"its only letters may be s and t, not {quoted(token)}")
    if token == _END:
        return InputError("it ends too soon")
    return InputError(f"{quoted(token)} is out of place")


def _times(first: _Polynomial, second: _Polynomial) -> _Polynomial:
    product: _Polynomial = {}
    for (i, j), a in first.items():
        for (k, l), b in second.items():
            product[i + k, j + l] = product.get((i + k, j + l), 0) + a * b
    return product


def _inverse(value: _Polynomial) -> _Polynomial:
    terms = [(term, size) for term, size in value.items() if size]
    if len(terms) != 1:
        raise InputError("it divides by a sum" if terms else "it divides by 0")
    [((i, j), size)] = terms
    return {(-i, -j): size if size == 1 else 1 / Fraction(size)}
