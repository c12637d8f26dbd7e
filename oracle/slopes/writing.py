"""The paper's notation for families and intersection numbers, as plain text and as TeX."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TypeVar

from oracle.diagrams.diagram import DT, Diagram

Class = TypeVar("Class", bound=type)

_TEX = {
    "^-1": "^{-1}", " *": "^{*}", "∞": r"\infty ", "φ": r"\phi ", "≤": r"\le ", "≥": r"\ge ",
    "…": r"\dots ", "·": r"\cdot ", "≠": r"\ne ", "Φ": r"\Phi ",
}  # fmt: skip
_WORDS = re.compile(r" ?\b[A-Za-z]{2,}(?: [A-Za-z]{2,})*\b ?")


def written_sum(terms: Iterable[tuple[int, str]]) -> str:
    """A sum of multiples of symbols, such as `-2 + t`. The empty symbol stands for 1."""
    text = ""  # Decimal writes integers of any length, where str stops at 4,300 digits.
    for coefficient, symbol in terms:
        if coefficient:
            signs = (" + ", " - ") if text else ("", "-")
            size = "" if symbol and abs(coefficient) == 1 else Decimal(abs(coefficient))
            text += f"{signs[coefficient < 0]}{size}{symbol}"
    return text or "0"


def written_family(family: tuple[int, ...], over_t: str = "t^-1") -> str:
    """A family as in Tables 5–9, such as `(-2t^-1, -2 - 2t)` or `(-3 + s, -3 - s)`."""
    match family:
        case x, y, z:
            if x and z and abs(y) > 1:  # No term is left out, as in most families of a large link.
                try:
                    times = f" + {y}" if y > 0 else f" - {-y}"
                    return f"({x}{times}{over_t}, {z}{times}t)"
                except ValueError:  # A number is too long for str.
                    pass
            first, second = [(x, ""), (y, over_t)], [(z, ""), (y, "t")]
        case x, y:
            first, second = [(x, ""), (y, "s")], [(x, ""), (-y, "s")]
    return f"({written_sum(first)}, {written_sum(second)})"


def written_m(m: Sequence[Sequence[int]], diagram: Diagram) -> str:
    """(M_1, M_2), such as `(α - 2β, -2α - β)` in D_t or `(-3β + 2n1, -β - 2n1)` in D_1."""
    symbols = "αβ" if diagram is DT else ["β", *(f"n{i}" for i in range(1, len(m[0])))]
    first, second = (written_sum(zip(row, symbols, strict=True)) for row in m)
    return f"({first}, {second})"


def as_tex(text: str) -> str:
    r"""Our plain notation as TeX's mathematics, with any words in it set upright.

    >>> print(as_tex("(2t^-1, 2t) at t = ∞"))
    (2t^{-1}, 2t)\textrm{ at }t = \infty
    """
    text = _WORDS.sub(lambda words: rf"\textrm{{{words[0]}}}", text)
    for plain, tex in _TEX.items():
        text = text.replace(plain, tex)
    return re.sub(r" +(?=[ ),])", "", text.strip())


def typeset(kind: Class) -> Class:
    """Have a notebook, and Sage's `latex`, typeset the `written` form or the `str` of a class.

    This is a decorator because a NamedTuple can have no base class.
    """
    kind._latex_ = lambda self: as_tex(getattr(self, "written", None) or str(self))  # type: ignore[attr-defined]
    kind._repr_latex_ = lambda self: f"${self._latex_()}$"  # type: ignore[attr-defined]
    return kind
