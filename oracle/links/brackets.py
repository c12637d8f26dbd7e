"""The brackets of a continued fraction, whose terms may be numbers or may have letters."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from oracle.wording import shortened

_MOST_WRITTEN = 5
"""So many terms are enough to show how a continued fraction was read."""

_SQUARE = r"(?:l_?)?\[(?:(?P<whole>[^;\]]*);)?(?P<terms>[^\]]*)\]"
_CONWAY = r"c[(\[](?P<symbol>.*)[)\]]"
_BRACKETS = re.compile(rf"(?:{_SQUARE}|{_CONWAY})(?:\^(?P<sign>[-+]))?", re.IGNORECASE)

_TEX_LAYOUT = re.compile(r"\$|\\[()]|\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])")
_TEX_SPACE = re.compile(r"(?<![0-9])\\[,;:! ]|\\[,;:! ](?![0-9])|(?<=,)~")
"""A space between digits stays, to be refused, since it may only separate the thousands."""
_TEX_LINK = re.compile(r"\\math(?:cal|scr|rm) ?(?:\{L\}|L)|\{\\cal L\}")


class Brackets(NamedTuple):
    """The terms of a continued fraction as they were typed, with the whole part first."""

    terms: list[str]
    is_subtracted: bool = False


def brackets_in(text: str, separator: str) -> Brackets | None:
    """Return the terms of [a,b], [n;a,b] or C(a,b), any of which may end with ^-.

    >>> brackets_in("[4,3,4]^-", ",")
    Brackets(terms=['0', '4', '3', '4'], is_subtracted=True)
    """
    match = _BRACKETS.fullmatch(text)
    if not match:
        return None
    is_conway = match["symbol"] is not None
    terms = re.split(separator, match["symbol"] if is_conway else match["terms"])
    if match["whole"] is not None:
        terms.insert(0, match["whole"])
    elif is_conway or not re.fullmatch(" *[+-]?0+ *", terms[0]):
        terms.insert(0, "0")
    return Brackets(terms, match["sign"] == "-")


def sign_of_term(position: int, is_subtracted: bool) -> int:
    """Return the sign that a term takes when all are added, as 1/(a − 1/b) = 1/(a + 1/(−b)) does.

    The whole part is at position 0.
    """
    return -1 if is_subtracted and position > 0 and position % 2 == 0 else 1


def written_out(terms: Sequence[str], is_subtracted: bool) -> str:
    """Write a continued fraction so that no convention is needed to read it.

    >>> written_out(["0", "4", "3", "4"], True), written_out(["1", "2k - 1", "-2"], False)
    ('1/(4 - 1/(3 - 1/4))', '1 + 1/(2k - 1 + 1/(-2))')
    """
    whole, *others = map(shortened, terms)
    if not others:
        return whole
    sign = "-" if is_subtracted else "+"
    *earlier, text = others[:_MOST_WRITTEN]
    if len(others) > _MOST_WRITTEN:
        text += f" {sign} ..."
    for term in reversed(earlier):
        text = f"{term} {sign} 1/{as_factor(text)}"
    text = f"1/{as_factor(text)}"
    return text if whole == "0" else f"{whole} + {text}"


def as_factor(text: str) -> str:
    """Put round brackets round anything but one number or one letter."""
    return text if re.fullmatch(r"[0-9]+|[a-zA-Z](_[0-9]+)?", text) else f"({text})"


def without_tex_layout(text: str) -> str:
    r"""Leave out the TeX that only sets a name's spaces, brackets and font.

    >>> without_tex_layout(r"$\mathcal{L}_{\left[4,\,3,4\right]^{-}}$")
    'L_{[4, 3,4]^-}'
    """
    text = _TEX_LINK.sub("L", _TEX_SPACE.sub(" ", _TEX_LAYOUT.sub("", text)))
    text = re.sub(r"\^ *\{ *([-+−–]) *\}", r"^\1", text)
    return text.replace("⁻", "^-").replace("⁺", "^+")
