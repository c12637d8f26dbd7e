"""The Seifert surfaces of a link, and the framing l that they reveal without Equation 1.

Each of the two relative orientations of the components has a Seifert surface, plumbed from the
bands of a continued fraction with even terms. Its path in D_1 has only A edges, so by Lemma 3 its
slope is k on both components. In the preferred basis that slope, k + l, is minus the linking number
of the oriented link. Reversing one component negates the linking number, so the two values of k + l
add up to zero.
"""

from collections.abc import Iterator
from typing import Literal

from .lemmas import lemma_3
from .link import check_link
from .vertex import INFINITY, Corner, corner


def framing(p: int, q: int) -> int:
    """l = lk(λ_i, K_i), which turns a slope in {μ, λ} into a preferred one when added to it.

    Raises ValueError for a non-link.
    """
    check_link(p, q)
    return -(lemma_3(seifert_path(p, q, 0)) + lemma_3(seifert_path(p, q, 1))) // 2


def seifert_path(p: int, q: int, first: Literal[0, 1]) -> Iterator[Corner]:
    """The convergents of p/q = first + 1/(a_1 + 1/(a_2 + …)) with every a_i even."""
    u: Corner = INFINITY
    v: Corner = (first, 1)
    yield from (u, v)
    numerator, denominator = q, p - first * q
    while denominator:
        # The nearest even integer. There is no tie, since one of the two is even and one odd.
        a = 2 * ((numerator + denominator) // (2 * denominator))
        numerator, denominator = denominator, numerator - a * denominator
        u, v = v, (a * v[0] + u[0], a * v[1] + u[1])
        yield corner(*v)
