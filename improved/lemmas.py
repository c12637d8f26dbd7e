"""Lemmas 3, 4 and 5. A linear form is the tuple of its coefficients, and M is a pair of forms."""

from collections.abc import Iterable
from itertools import pairwise, starmap

from .vertex import Corner, determinant

Form = tuple[int, int]
M = tuple[Form, Form]


def delta(u: Corner, v: Corner) -> int:
    """Lemma 3's δ for the side from u to v."""
    return determinant(u, v) if u[1] and v[1] else 0


def lemma_3(corners: Iterable[Corner]) -> int:
    """k = Σ δ. A path of A and B edges through these corners has M = k(α, β)."""
    return sum(starmap(delta, pairwise(corners)))


# The proof of Lemma 3: the shares of a side's δ·(α, β) that fall to its two edges, over (α, β).
A_SHARE: M = ((0, 1), (0, 1))  # (β, β)
B_SHARE: M = ((1, -1), (0, 0))  # (α − β, 0)

# M of the counterclockwise boundary of each region of a quadrilateral in D_t, over (α, β).
LEMMA_4: dict[str, M] = {
    "R0": ((0, 0), (0, -2)),  # (0, −2β): R0 or R2, the triangle at an even corner
    "R1": ((-1, 1), (1, -1)),  # (−α + β, α − β): R1 or R3, the triangle at an odd corner
    "R4": ((0, -2), (-2, 4)),  # (−2β, −2α + 4β): the rectangle
}

# The same in D_1, over (β, n), for g = (a b; c d) with b even.
LEMMA_5: dict[str, M] = {
    "S0": ((-2, 2), (0, -2)),  # (−2β + 2n, −2n): the triangle at a/c
    "S1": ((0, -2), (-2, 2)),  # (−2n, −2β + 2n): the other
}
