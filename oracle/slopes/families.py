"""Families of slope pairs: the paper's notation, and how Theorems 2 and 6 read one off an M."""

import re
import reprlib
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from oracle.diagrams import D1, DT, Diagram

Family = tuple[int, ...]
"""A family of either kind: a `TFamily`, an `SFamily`, or the plain tuple that an engine gives."""

M = tuple[tuple[int, ...], tuple[int, ...]]
"""(M_1, M_2), as coefficients of (α, β) in D_t and of (β, n_1, n_2, …) in D_1."""

_MOST_IN_REPR = 1000

Class = TypeVar("Class", bound=type)

_TEX = {
    "^-1": "^{-1}", " *": "^{*}", "∞": r"\infty ", "φ": r"\phi ", "≤": r"\le ", "≥": r"\ge ",
    "…": r"\dots ", "·": r"\cdot ", "≠": r"\ne ", "Φ": r"\Phi ", "α": r"\alpha ",
    "β": r"\beta ", "χ": r"\chi ", "₁": "_1", "₂": "_2", "−": "-", "±": r"\pm ",
    "λ": r"\lambda ", "μ": r"\mu ",
}  # fmt: skip
_WORDS = re.compile(r" ?\b[A-Za-z]{2,}(?:[- ][A-Za-z]{2,})*\b ?")
_INDEXED = re.compile(r"([RSn])([0-9]+)")
"""A region such as R0, or a branching number such as n1."""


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
    text = _INDEXED.sub(r"\1_{\2}", text)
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


@typeset
class _Family:
    """What the two kinds share. A family has no other attributes, since there may be millions."""

    __slots__ = ()

    @property
    def diagram(self: Any) -> Diagram:
        return diagram_of(self)

    @property
    def written(self: Any) -> str:
        return written_family(self)

    def __repr__(self: Any) -> str:
        return repr(tuple(self))


class TFamily(_Family, NamedTuple("TFamily", [("x", int), ("y", int), ("z", int)])):
    """The slope pairs (x + y/t, z + y·t), for rational 1 < t < ∞.

    It equals the tuple (x, y, z) and prints as one. `written` is the paper's notation.

    >>> family = TFamily(0, -2, -2)
    >>> family, family.z, family.written
    ((0, -2, -2), -2, '(-2t^-1, -2 - 2t)')
    """

    __slots__ = ()


class SFamily(_Family, NamedTuple("SFamily", [("x", int), ("y", int)])):
    """The slope pairs (x + y·s, x − y·s), for rational −1 ≤ s ≤ 1.

    It equals the tuple (x, y) and prints as one. `written` is the paper's notation.

    >>> SFamily(-3, 1).written
    '(-3 + s, -3 - s)'
    """

    __slots__ = ()


class Families(NamedTuple):
    """A link's families, as in a row of Tables 5–9, in the preferred basis.

    Both tuples are sorted and free of repeats. There may be millions of families, so they stay the
    plain tuples (x, y, z) and (x, y) that the engines give. Every s-family has y > 0.

    >>> Families.of([(0, 2, 0), (-3, 1), (-4, 0, -2)]).mirror
    Families(t_families=((0, -2, 0), (4, 0, 2)), s_families=((3, 1),))
    """

    t_families: tuple[Family, ...]
    s_families: tuple[Family, ...]

    @classmethod
    def of(cls, families: Iterable[Family]) -> "Families":
        """These families, of either kind and in any order, sorted into the two kinds."""
        plain = sorted(set(map(tuple, families)))
        return cls(*(tuple(each for each in plain if len(each) == size) for size in (3, 2)))

    @property
    def all(self) -> tuple[Family, ...]:
        return self.t_families + self.s_families

    @property
    def size(self) -> int:
        return len(self.t_families) + len(self.s_families)

    @property
    def mirror(self) -> "Families":
        """The families of the mirror image."""
        return Families(
            tuple((-x, -y, -z) for x, y, z in reversed(self.t_families)),
            tuple(sorted((-x, y) for x, y in self.s_families)),
        )

    def starting(self, *entries: int) -> tuple[Family, ...]:
        """The t-families with this x, or with this x and y."""
        after = (*entries[:-1], entries[-1] + 1)
        families = self.t_families
        return families[bisect_left(families, entries) : bisect_left(families, after)]

    def xs(self) -> list[int]:
        """Each x that a t-family has, in increasing order."""
        found, start = [], 0
        while start < len(self.t_families):
            found.append(self.t_families[start][0])
            start = bisect_left(self.t_families, (found[-1] + 1,))
        return found

    def runs(self) -> Iterator[tuple[Family, tuple[Family, ...]]]:
        """Each (x, y) that occurs, with the t-families that start so."""
        start = 0
        while start < len(self.t_families):
            x, y, _ = self.t_families[start]
            run = self.starting(x, y)
            yield (x, y), run
            start += len(run)

    def __repr__(self) -> str:
        t_families, s_families = map(repr if self.size <= _MOST_IN_REPR else reprlib.repr, self)
        return f"Families(t_families={t_families}, s_families={s_families})"


def diagram_of(family: Family) -> Diagram:
    return DT if len(family) == 3 else D1


def theorem_2_family(m: M) -> TFamily | None:
    """(x, y, z) if M = (xα + yβ, yα + zβ) with x ≡ z (mod 2), and otherwise None."""
    (x, y), (y2, z) = m
    return TFamily(x, y, z) if y == y2 and (x - z) % 2 == 0 else None


def theorem_6_family(m: M) -> SFamily | None:
    """(x, y) if M = ((x + ys)β, (x − ys)β) for −1 ≤ s ≤ 1, and otherwise None."""
    (first, *ns), (second, *opposite) = m
    if any(abs(n) != 2 for n in ns) or opposite != [-n for n in ns]:
        return None
    # s = 0 is the centre of the box 0 ≤ n_i ≤ β, and there M_1 = M_2.
    x = first + sum(ns) // 2
    return SFamily(x, len(ns)) if x == second + sum(opposite) // 2 else None


def reframed(family: Family, l: int) -> Family:
    """The family in the basis whose longitudes differ by l; Equation 1's l gives the preferred."""
    x, y, *z = family
    return (x + l, y, z[0] + l) if z else (x + l, y)


@lru_cache(maxsize=4096)
def family_from(m: M, diagram: Diagram, l: int) -> Family | None:
    """The family of a path with this M, for the framing l; None if M breaks Theorem 2 or 6."""
    family = (theorem_2_family if diagram is DT else theorem_6_family)(m)
    return family and reframed(family, l)
