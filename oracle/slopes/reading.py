"""Reading one family written as in the paper, such as `(-2t^{-1},-2 - 2 t)`."""

import re
from collections import Counter

from oracle.errors import InputError, quoted
from oracle.slopes.families import Family

_OVER_T = re.compile(r"\*?t\^(?:-1|\{-1\}|\(-1\))|/t")
_TERM = re.compile(r"([+-]?)([0-9]*)([tsT]?)")


class NotAFamilyError(InputError):
    """A pair that can be read, but has the form of neither Theorem 2 nor Theorem 6."""


def parse_family(text: str) -> Family:
    """The t-family (x, y, z) or the s-family (x, y) that `text` writes."""
    pair = re.fullmatch(r"\(([^,]+),([^,]+)\)", "".join(text.split()))
    if not pair or "T" in text:
        raise InputError(f"{quoted(text)} is not a pair of slopes such as (2t^-1, -2 + 2t)")
    first, second = (_coefficients(slope, text) for slope in pair.groups())
    x, z = first[""], second[""]
    if first == Counter({"": x, "T": first["T"]}) and second == Counter({"": z, "t": first["T"]}):
        return (x, first["T"], z)
    if first == Counter({"": x, "s": first["s"]}) and second == Counter({"": x, "s": -first["s"]}):
        return (x, abs(first["s"]))
    raise NotAFamilyError(
        f"{quoted(text)} is neither (x + y/t, z + yt) nor (x + ys, x - ys) for any x, y and z"
    )


def _coefficients(slope: str, whole: str) -> Counter[str]:
    """The coefficients of 1, s, t and 1/t, under the keys "", "s", "t" and "T"."""
    coefficients: Counter[str] = Counter()
    for term in re.split(r"(?<=.)(?=[+-])", _OVER_T.sub("T", slope)):
        match = _TERM.fullmatch(term)
        if not match or not (match[2] or match[3]):
            raise InputError(f"{quoted(whole)} has a term that is not a multiple of 1, s, t or 1/t")
        coefficients[match[3]] += int(match[1] + (match[2] or "1"))
    return coefficients
