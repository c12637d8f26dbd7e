"""The link L_{p/q}, and what its fraction alone says about it."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from math import gcd

from oracle.errors import InputError, shortened


@dataclass(frozen=True)
class Link:
    """The paper's L_{p/q}: 0 < p < q, in lowest terms, with q even."""

    p: int
    q: int

    def __post_init__(self) -> None:
        if type(self.p) is not int or type(self.q) is not int:
            raise InputError("p and q must be integers")
        if cause := _why_not_a_link(self.p, self.q):
            raise InputError(f"{self.label} {cause}")

    def __str__(self) -> str:
        # Decimal writes integers of any length; str() stops at 4,300 digits.
        return f"{Decimal(self.p)}/{Decimal(self.q)}"

    @property
    def label(self) -> str:
        """The fraction, shortened if need be to fit in a message."""
        return "/".join(shortened(part, 36) for part in str(self).split("/"))

    @cached_property
    def terms(self) -> tuple[int, ...]:
        """a_2, …, a_n of Section 6's additive continued fraction [0, a_2, …, a_n]."""
        terms, p, q = [], self.p, self.q
        while p:
            terms.append(q // p)
            p, q = q % p, p
        return tuple(terms)

    @property
    def crossings(self) -> int:
        """The crossing number (Section 6)."""
        return sum(self.terms)

    @property
    def mirror(self) -> "Link":
        """The mirror image."""
        return Link(self.q - self.p, self.q)

    @property
    def inverse(self) -> "Link":
        """The same link, under its other fraction."""
        return Link(pow(self.p, -1, self.q), self.q)

    @property
    def linking_number(self) -> int:
        """Σ (−1)^⌊(2j−1)p/q⌋ over j = 1 … q/2: that of the two components, up to sign."""
        return alternating_sum(self.q // 2, 2 * self.p, self.p, self.q)


def table_order(link: Link) -> tuple[int, int, int]:
    """The sort key of Tables 5–9."""
    return link.crossings, link.q, link.p


def fraction_of(terms: Iterable[int]) -> tuple[int, int]:
    """The numerator and denominator of the additive continued fraction [0, *terms]."""
    (p0, q0), (p, q) = (1, 0), (0, 1)
    for term in terms:
        (p0, q0), (p, q) = (p, q), (term * p + p0, term * q + q0)
    return p, q


def alternating_sum(count: int, step: int, start: int, divisor: int) -> int:
    """Σ (−1)^⌊(start + i·step)/divisor⌋ over 0 ≤ i < count, in O(log divisor) steps."""
    # (−1)^n = 1 − 2n + 4⌊n/2⌋
    floors, halves = (_floor_sum(count, step, start, d) for d in (divisor, 2 * divisor))
    return count - 2 * floors + 4 * halves


def _why_not_a_link(p: int, q: int) -> str | None:
    if q == 0:
        return "has denominator 0; a 2-bridge link needs an even denominator of at least 2"
    if gcd(p, q) != 1:
        return "is not in lowest terms"
    if q % 2:
        return "is a knot, not a link of two components: its denominator is odd"
    if not 0 < p < q:
        return "is out of range: 0 < p < q is required"
    return None


def _floor_sum(count: int, step: int, start: int, divisor: int) -> int:
    """Σ ⌊(start + i·step)/divisor⌋ over 0 ≤ i < count, by Euclid's algorithm."""
    total = 0
    while count:
        slope, step = divmod(step, divisor)
        height, start = divmod(start, divisor)
        total += slope * count * (count - 1) // 2 + height * count
        # Count the lattice points under the line by rows instead of by columns.
        count, start = divmod(start + count * step, divisor)
        step, divisor = divisor, step
    return total
