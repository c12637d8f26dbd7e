"""The curves of meridian eigenvalues that are followed, and the fibres that each should see."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from oracle.links.link import Link
from oracle.thurston_norm.alexander import alexander_letter_by_letter


class Curve(NamedTuple):
    """The meridians have the eigenvalues M₁ = τ^α and M₂ = τ^β, or τ^β·(1 + τ) if `perturbed`."""

    alpha: int
    beta: int
    perturbed: bool = False

    def __str__(self) -> str:
        factor = "(1 + τ)" if self.perturbed else ""
        return f"({_written_power(self.alpha)}, {_written_power(self.beta)}{factor})"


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
    """Return the curve that sees each s-family (x, y) at a point less than 1 from its end.

    That point is r/α from the end, for a path with r runs of C edges. Each run makes the
    denominator at least 8 times as large, so α is chosen with 8^α > q, and then r < α.

    >>> print(insides(Link(3, 8)), insides(Link(31, 80)))
    (τ^2, τ^2(1 + τ)) (τ^3, τ^3(1 + τ))
    """
    alpha = max(2, (link.q.bit_length() + 2) // 3)
    return Curve(alpha, alpha, perturbed=True)


def curves_of(link: Link) -> tuple[Curve, ...]:
    return (*T_CURVES, MIDPOINTS, insides(link), PARABOLIC)


def fibre_slopes(link: Link, alpha: int, beta: int) -> set[int]:
    """Return y = ∓lk for each class (α, ±β) that fibres. The fibre's slopes are (yβ/α, yα/β).

    >>> sorted(fibre_slopes(Link(1, 4), 2, 1)), sorted(fibre_slopes(Link(1, 4), 1, 1))
    ([-2, 2], [2])
    """
    # A link whose ideal points can be computed has so small a q that this way is the quicker.
    return {
        -sign * link.linking_number
        for sign in (1, -1)
        if alexander_letter_by_letter(link, alpha, sign * beta).fibred
    }


def _written_power(exponent: int) -> str:
    return {0: "1", 1: "τ"}.get(exponent, f"τ^{exponent}")
