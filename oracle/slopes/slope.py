"""One slope: a rational number, ∞, or the paper's φ."""

import re
from decimal import Decimal
from enum import Enum
from fractions import Fraction

from oracle.errors import InputError, quoted, shortened
from oracle.links.notation import MOST_DIGITS


class Special(Enum):
    INFINITY = "1/0"
    """The meridian."""
    PHI = "φ"
    """No slope: the surface has no boundary on that component."""

    def __str__(self) -> str:
        return self.value


Slope = Fraction | Special

_NAMES = {
    **dict.fromkeys(["∞", "inf", "infinity", "oo"], Special.INFINITY),
    **dict.fromkeys(["φ", "ϕ", "∅", "phi"], Special.PHI),
}


def as_slope(value: Slope | int | str) -> Slope:
    """Read `-7/2`, `3`, `1/0`, `inf` or `phi`. A float is refused, because it is not exact."""
    if isinstance(value, Special | Fraction):
        return value
    if type(value) is int:
        return Fraction(value)
    if not isinstance(value, str):
        raise InputError(f"a slope is an int, a Fraction or text, not {shortened(repr(value))}")
    text = value.strip().lower().replace("−", "-")
    if special := _NAMES.get(text.lstrip("+-")):
        return special
    match = re.fullmatch(r"([+-]?[0-9]+)(?:\s*/\s*([+-]?[0-9]+))?", text)
    if not match:
        raise InputError(f"{quoted(value.strip())} is not a slope; write it as 3, -7/2 or 1/0")
    if max(map(len, match.groups(""))) > MOST_DIGITS:
        raise InputError(f"the numbers in a slope are limited to {MOST_DIGITS:,} digits")
    top, bottom = (int(Decimal(digits)) for digits in match.groups("1"))
    if top == bottom == 0:
        raise InputError("0/0 is not a slope")
    return Fraction(top, bottom) if bottom else Special.INFINITY


def written_slope(slope: Slope) -> str:
    return "∞" if slope is Special.INFINITY else str(slope)
