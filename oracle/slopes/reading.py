"""Reading one family written as in the paper, such as `(-2t^{-1},-2 - 2 t)`."""

import re
from collections import Counter
from decimal import Decimal

from oracle.errors import InputError, quoted
from oracle.slopes.families import Family

_SPELLINGS = {"−": "-", "**": "^", "⁻¹": "^-1", "^(-1)": "^-1"}
_SPLIT_NUMBER = re.compile(r"[0-9]\s+[0-9]")
_TERM = re.compile(
    r"""(?P<signs> [+-]{0,2} )
        (?: (?P<size> [0-9]+ ) (?: \.0+ )? (?: (?P<over_t> /t ) | \*(?=[st]) )? )?
        (?P<symbol> [st] (?: \^-?[0-9]+ | \^\{-?[0-9]+\} )? )?""",
    re.VERBOSE,
)


class NotAFamilyError(InputError):
    """A pair that can be read, but has the form of neither Theorem 2 nor Theorem 6."""


def parse_family(text: str, *, swapped: bool = False) -> Family:
    """The t-family (x, y, z) or the s-family (x, y) that `text` writes.

    With `swapped`, the two slopes are taken in the other order.
    """
    compact = "".join(text.split())
    for spelling, plain in _SPELLINGS.items():
        compact = compact.replace(spelling, plain)
    pair = re.fullmatch(r"\(([^,]+),([^,]+)\)", compact)
    if not pair or _SPLIT_NUMBER.search(text):
        raise InputError(f"{quoted(text)} is not a pair of slopes such as (2t^-1, -2 + 2t)")
    first, second = (_coefficients(slope, text) for slope in pair.groups())
    if swapped:
        first, second = second, first
    x, y, z = first[""], first["t^-1"], second[""]
    if first == Counter({"": x, "t^-1": y}) and second == Counter({"": z, "t": y}):
        return (x, y, z)
    y = first["s"]
    if first == Counter({"": x, "s": y}) and second == Counter({"": x, "s": -y}):
        return (x, abs(y))  # The range of s is symmetric.
    raise NotAFamilyError(
        f"{quoted(text)} is neither (x + y/t, z + yt) nor (x + ys, x - ys) for any x, y and z"
    )


def _coefficients(slope: str, whole: str) -> Counter[str]:
    """The coefficient of each power, under keys such as "", "s", "t" and "t^-1"."""
    coefficients: Counter[str] = Counter()
    position = 0
    while position < len(slope):
        term = _TERM.match(slope, position)
        if (
            not term
            or not (term["size"] or term["symbol"])
            or (term["over_t"] and term["symbol"])
            or (position and not term["signs"])
        ):
            raise InputError(
                f"{quoted(whole)} has a term that is not a whole multiple of 1, s, t or 1/t"
            )
        symbol = "t^-1" if term["over_t"] else re.sub("[{}]", "", term["symbol"] or "")
        sign = -1 if term["signs"].count("-") == 1 else 1
        coefficients[symbol] += sign * int(Decimal(term["size"] or 1))
        position = term.end()
    return coefficients
