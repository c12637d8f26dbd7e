"""The link group ⟨a, b | aw = wa⟩: its curves of meridian eigenvalues, and its fibrations."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import accumulate, cycle
from operator import mul
from typing import NamedTuple

from oracle.links.group import exponents
from oracle.links.link import Link


class Curve(NamedTuple):
    """The meridians have the eigenvalues M₁ = τ^α and M₂ = τ^β, or τ^β·(1 + τ) if `perturbed`."""

    alpha: int
    beta: int
    perturbed: bool = False

    def __str__(self) -> str:
        first, second = ({0: "1", 1: "τ"}.get(n, f"τ^{n}") for n in (self.alpha, self.beta))
        return f"({first}, {second}{'(1 + τ)' if self.perturbed else ''})"


Order = int | Fraction
Orders = Mapping[tuple[Order, Order], int]
"""For each (ord L₁, ord L₂), the number of roots of the Riley polynomial that have it."""

Record = Mapping[Curve, Orders]
"""What is found for one link, on each of its `curves`."""

T_CURVES = (Curve(2, 1), Curve(3, 2))
"""These see the t-families, at t = α/β."""
MIDPOINTS = Curve(1, 1)
"""This sees the midpoints of the segments of D_1."""
PARABOLIC = Curve(1, 0)
"""The second cusp stays parabolic, so this sees the pairs (x, φ)."""


def insides(link: Link) -> Curve:
    """The curve that sees each s-family (x, y) at a point less than 1 from its end.

    That point is r/α from the end, for a path with r runs of C edges. Each run makes the
    denominator at least 8 times as large, so α is chosen with 8^α > q, and then r < α.

    >>> print(insides(Link(3, 8)), insides(Link(31, 80)))
    (τ^2, τ^2(1 + τ)) (τ^3, τ^3(1 + τ))
    """
    alpha = max(2, (link.q.bit_length() + 2) // 3)
    return Curve(alpha, alpha, perturbed=True)


def curves_of(link: Link) -> tuple[Curve, ...]:
    return (*T_CURVES, MIDPOINTS, insides(link), PARABOLIC)


def is_fibred(link: Link, a: int, b: int) -> bool:
    """Whether the class with these values on a and b, neither of them 0, is that of a fibre.

    Brown's criterion is that its partial sums along the relator a·w·a⁻¹·w⁻¹ reach their greatest
    value once and their least value once. They are the sums along w, and the same moved by a.

    >>> is_fibred(Link(3, 8), 2, 1), is_fibred(Link(5, 12), 2, 1)
    (True, False)
    """
    sums = list(accumulate(map(mul, exponents(link), cycle((b, a))), initial=0))
    return sums.count(max(sums)) == sums.count(min(sums)) == 1


def fibre_slopes(link: Link, alpha: int, beta: int) -> set[int]:
    """Those y = ±lk for which the class (α, ±β) fibres. The fibre's slopes are (yβ/α, yα/β).

    >>> sorted(fibre_slopes(Link(1, 4), 2, 1)), sorted(fibre_slopes(Link(1, 4), 1, 1))
    ([-2, 2], [2])
    """
    lk = sum(exponents(link)[::2])
    return {sign * lk for sign in (1, -1) if is_fibred(link, alpha, sign * beta)}
