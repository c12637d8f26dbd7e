"""One slope: a rational number, ∞, or the paper's φ."""

import re
from contextlib import suppress
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from math import gcd
from typing import SupportsIndex

from oracle.errors import InputError
from oracle.links.notation import MOST_DIGITS, without_tex_fractions
from oracle.links.numbers import Rational, described, pair_of, ratio_of
from oracle.wording import quoted, shortened


class Special(Enum):
    INFINITY = "1/0"
    """The meridian."""
    PHI = "φ"
    """No slope: the surface has no boundary on that component."""

    def __str__(self) -> str:
        return self.value


Slope = Fraction | Special
SlopePair = tuple[Slope, Slope]
SlopeLike = Slope | Rational | SupportsIndex | tuple[SupportsIndex, SupportsIndex] | str

_INTEGER = "([+-]?[0-9]+)"
_NAMES = {
    **dict.fromkeys(["∞", "inf", "infinity", "oo", "zoo", r"\infty"], Special.INFINITY),
    **dict.fromkeys(["φ", "ϕ", "phi", r"\phi"], Special.PHI),
    # These stand for a cusp that is not filled.
    **dict.fromkeys(["*", "∗", "∅", "empty", r"\emptyset"], Special.PHI),
}


def as_slope(value: SlopeLike) -> Slope:
    """Return the slope that a rational number, text, or SnapPy's pair (a, b) stands for.

    A float is refused, because it is not exact.

    >>> [str(as_slope(given)) for given in (3, "-7/2", (1, 2), "(1,0)", "inf", "phi")]
    ['3', '-7/2', '1/2', '1/0', '1/0', 'φ']
    """
    if isinstance(value, Special):
        return value
    if isinstance(value, str):
        return _parsed(value)
    if ratio := ratio_of(value):
        return _quotient(*ratio)
    if pair := pair_of(value):
        return _curve(*pair)
    # Each package has an infinity of its own, and all that they share is how it is written.
    with suppress(ValueError):  # It may hold an integer too long for Python to write.
        if _NAMES.get(str(value).lower().lstrip("+-")) is Special.INFINITY:
            return Special.INFINITY
    raise InputError(
        f'a slope is an exact rational number, a pair such as (1, 2) or text such as "-7/2", '
        f"not {described(value)}"
    )


def written_slope(slope: Slope) -> str:
    return "∞" if slope is Special.INFINITY else str(slope)


def written_pair(pair: SlopePair) -> str:
    return f"({', '.join(map(written_slope, pair))})"


def _parsed(typed: str) -> Slope:
    text = without_tex_fractions(typed.lower().replace("−", "-").replace("$", "")).strip()
    if special := _NAMES.get(text.lstrip("+-")):
        return special
    entry = rf"\s*{_INTEGER}(?:\.0*)?\s*"  # SnapPy prints its fillings as floats.
    pair = re.fullmatch(rf"[(\[]{entry},{entry}[)\]]", text)
    match = pair or re.fullmatch(rf"{_INTEGER}(?:\s*/\s*{_INTEGER})?", text)
    if not match:
        raise InputError(
            f"{quoted(typed.strip())} is not a slope; write it as 3, -7/2, 1/0 or SnapPy's (-7,2)"
        )
    if max(map(len, match.groups(""))) > MOST_DIGITS:
        raise InputError(f"the numbers in a slope are limited to {MOST_DIGITS:,} digits")
    top, bottom = (int(Decimal(digits)) for digits in match.groups("1"))
    return _curve(top, bottom) if pair else _quotient(top, bottom)


def _quotient(top: int, bottom: int) -> Slope:
    if top == bottom == 0:
        raise InputError("0/0 is not a slope")
    return Fraction(top, bottom) if bottom else Special.INFINITY


def _curve(a: int, b: int) -> Slope:
    """Return the slope of SnapPy's (a, b), which is aμ + bλ. Its (0, 0) is an unfilled cusp."""
    if a == b == 0:
        return Special.PHI
    if gcd(a, b) != 1:
        raise InputError(
            f"{shortened(f'({Decimal(a)},{Decimal(b)})')} is not a slope: its entries have a "
            "common factor, so in SnapPy it gives an orbifold"
        )
    return _quotient(a, b)
