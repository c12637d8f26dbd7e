"""The link L_{p/q}, what its fraction alone says about it, and the census of Section 6."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from math import gcd
from typing import Any, SupportsIndex

from oracle.caller import calling
from oracle.errors import InputError, past_limit
from oracle.links.numbers import as_integer, described, integer_of
from oracle.links.planar import standard_diagram
from oracle.wording import shortened

LARGEST_CENSUS = 24

KNOT_SLOPES = (
    "for the slopes of a 2-bridge or Montesinos knot, use Dunfield's program (arXiv math/9901120)"
)


@dataclass(frozen=True, init=False, repr=False)
class Link:
    """The paper's L_{p/q}: 0 < p < q, in lowest terms, with q even.

    p and q may be the integers of any package, and are kept as plain ints.

    >>> link = Link(5, 18)
    >>> str(link), link.terms, link.crossings, str(link.mirror), str(link.inverse)
    ('5/18', (3, 1, 1, 2), 7, '13/18', '11/18')
    """

    p: int
    q: int

    def __init__(self, p: SupportsIndex, q: SupportsIndex) -> None:
        for name, given in ("p", p), ("q", q):
            integer = integer_of(given)
            if integer is None:
                raise InputError(f"p and q must be integers, but {name} is {described(given)}")
            object.__setattr__(self, name, integer)
        if cause := _why_not_a_link(self.p, self.q):
            raise InputError(f"{self.label} {cause}")

    def __str__(self) -> str:
        # Decimal writes integers of any length; str() stops at 4,300 digits.
        return f"{Decimal(self.p)}/{Decimal(self.q)}"

    def __repr__(self) -> str:
        # It can be evaluated whenever Python can write its integers.
        try:
            return f"Link(p={self.p}, q={self.q})"
        except ValueError:
            return f"<Link {self.label}>"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(f"L_{{{self.label}}}")

    def _latex_(self) -> str:
        return rf"\mathcal{{L}}_{{{self.label}}}".replace("...", r"\ldots ")

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"

    @property
    def label(self) -> str:
        """The fraction, shortened if need be to fit in a message."""
        return label_of(self.p, self.q)

    @cached_property
    def terms(self) -> tuple[int, ...]:
        """The terms a_2, …, a_n of Section 6's additive continued fraction [0, a_2, …, a_n]."""
        terms = []
        p, q = self.p, self.q
        while p:
            terms.append(q // p)
            p, q = q % p, p
        return tuple(terms)

    @cached_property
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
    def least(self) -> "Link":
        """The same link, under the smaller of its two fractions."""
        return min(self, self.inverse, key=lambda link: link.p)

    @property
    def is_torus(self) -> bool:
        """Whether it is a torus link. Every other 2-bridge link is hyperbolic."""
        return self.p in (1, self.q - 1)

    @cached_property
    def linking_number(self) -> int:
        """The linking number of K₁ and K₂, oriented as in Section 3.

        It is Σ (−1)^⌊(2j−1)p/q⌋ over j = 1 … q/2.
        """
        return alternating_sum(count=self.q // 2, step=2 * self.p, start=self.p, divisor=self.q)

    def is_same_link(self, other: "Link") -> bool:
        """Return whether the two fractions give one link, in the same hand.

        >>> Link(5, 18).is_same_link(Link(11, 18)), Link(5, 18).is_same_link(Link(13, 18))
        (True, False)
        """
        return self.q == other.q and other in (self, self.inverse)

    def to_snappy(self, *, limit: bool = True) -> Any:
        """Return this link, hand included, as a `snappy.Link`. It needs the extra `snappy`.

        For example, `Link(3, 8).to_snappy().exterior().is_two_bridge()` is (−3, 8).
        """
        with calling(limit=limit):
            return standard_diagram(self.terms).to_snappy()


def table_order(link: Link) -> tuple[int, int, int]:
    """Return the sort key of Tables 5–9."""
    return link.crossings, link.q, link.p


def label_of(p: int, q: int) -> str:
    """Write p/q, shortened if need be to fit in a message."""
    return "/".join(shortened(str(Decimal(part)), 36) for part in (p, q))


def fraction_of(terms: Iterable[int]) -> tuple[int, int]:
    """Return the numerator and denominator of the additive continued fraction [0, *terms]."""
    previous_p, p = 1, 0
    previous_q, q = 0, 1
    for term in terms:
        previous_p, p = p, term * p + previous_p
        previous_q, q = q, term * q + previous_q
    return p, q


def framing(link: Link) -> int:
    """Return Equation 1's l = −Σ (−1)^⌊2jp/q⌋ over j = 1 … q/2 − 1."""
    step = 2 * link.p
    return -alternating_sum(count=link.q // 2 - 1, step=step, start=step, divisor=link.q)


def alternating_sum(count: int, step: int, start: int, divisor: int) -> int:
    """Return Σ (−1)^⌊(start + i·step)/divisor⌋ over 0 ≤ i < count, in O(log divisor) steps."""
    # (−1)^n = 1 − 2n + 4⌊n/2⌋
    floors = _floor_sum(count, step, start, divisor)
    halves = _floor_sum(count, step, start, 2 * divisor)
    return count - 2 * floors + 4 * halves


def _floor_sum(count: int, step: int, start: int, divisor: int) -> int:
    """Return Σ ⌊(start + i·step)/divisor⌋ over 0 ≤ i < count, by Euclid's algorithm."""
    total = 0
    while count:
        slope, step = divmod(step, divisor)
        height, start = divmod(start, divisor)
        total += slope * count * (count - 1) // 2 + height * count
        # Count the lattice points under the line by rows instead of by columns.
        count, start = divmod(start + count * step, divisor)
        step, divisor = divisor, step
    return total


def _why_not_a_link(p: int, q: int) -> str | None:
    """Return the rest of a sentence that starts with p/q, or None if that is a link's fraction."""
    if q == 0:
        return "has denominator 0; a 2-bridge link needs an even denominator of at least 2"
    if gcd(p, q) != 1:
        return "is not in lowest terms"
    if q % 2:
        knot = "is a knot, not a link of two components: its denominator is odd"
        if hint := _upside_down_hint(abs(p), abs(q)):
            return f"{knot}; {hint}; {KNOT_SLOPES}"
        return f"{knot}; {KNOT_SLOPES}"
    if not 0 < p < q:
        return "is out of range: 0 < p < q is required"
    return None


def _upside_down_hint(p: int, q: int) -> str | None:
    """Suggest the link q/p in both hands, since many sources write its fraction as p/q."""
    if p % 2 or p < q:
        return None
    hands = " or ".join(label_of(top, p) for top in sorted({q, p - q}))
    return f"if your source puts the even number on top, the link may be {hands}"


def census(crossings: SupportsIndex, *, limit: bool = True) -> Iterator[Link]:
    """Return an iterator over the links with at most so many crossings, in the paper's order.

    It gives one link of each mirror pair.

    >>> [str(link) for link in census(6)]
    ['1/2', '1/4', '3/8', '1/6', '3/10', '5/12']
    """
    with calling(limit=limit):
        most = census_crossings(crossings)
    return (link for n in range(2, most + 1) for link in links_with(n))


def census_crossings(given: SupportsIndex) -> int:
    """Return the crossing number that a caller gave for a census as a plain int, or refuse it."""
    crossings = as_integer(given, "the number of crossings")
    if crossings < 2:
        raise InputError("no link has fewer than 2 crossings")
    if crossings > LARGEST_CENSUS:
        past_limit(
            f"a census is limited to {LARGEST_CENSUS} crossings, because the number of links "
            "doubles with each crossing"
        )
    return crossings


def links_with(crossings: int) -> Iterator[Link]:
    """Return the census's links with exactly so many crossings, ordered by q and then by p."""
    found = sorted((q, p) for p, q in _fractions(crossings) if q % 2 == 0 and _is_least(p, q))
    return (Link(p, q) for q, p in found)


def _is_least(p: int, q: int) -> bool:
    """Return whether p is the least numerator of its mirror pair, which has ±p and ±1/p mod q."""
    inverse = pow(p, -1, q)
    return p <= min(q - p, inverse, q - inverse)


def as_in_census(link: Link) -> tuple[Link, int]:
    """Return the census's link for this mirror pair, and a sign: −1 if that is the other hand."""
    in_census = min(link.least, link.mirror.least, key=lambda each: each.p)
    sign = 1 if link.is_same_link(in_census) else -1
    return in_census, sign


def with_mirrors(links: Iterable[Link]) -> Iterator[Link]:
    """Yield each link, and then its mirror image if that has another fraction."""
    for link in links:
        yield link
        mirror = link.mirror
        if mirror != link:
            yield mirror


def size_with_mirrors(crossings: int) -> int:
    """Return the length of `with_mirrors(census(crossings))`, without enumerating it."""
    return 2 * census_size(crossings) - 1  # Only the fraction 1/2 is its own mirror image.


def census_size(crossings: int) -> int:
    """Return the length of `census(crossings)`, without enumerating it."""
    return 1 + sum(_number_with(n) for n in range(4, crossings + 1))  # The 1 is the Hopf link.


def _number_with(crossings: int) -> int:
    """Return the number of mirror pairs with exactly so many crossings, from 4 up."""
    exponent = (crossings - 5) // 2 if crossings % 2 else (crossings - 2) // 2
    pairs: int = (2 ** (crossings - 4) + 2**exponent + 1) // 3
    return pairs


def _fractions(crossings: int) -> Iterator[tuple[int, int]]:
    """Yield (p, q) for each [0, a_2, …, a_n] with positive terms of the given sum and a_n ≥ 2."""
    # Each entry is the sum of the terms, then p and q. The first is [0, 2].
    stack = [(2, 1, 2)]
    while stack:
        total, p, q = stack.pop()
        if total == crossings:
            yield p, q
        else:
            stack.append((total + 1, p, p + q))  # Raise the first term.
            stack.append((total + 1, q, p + q))  # Put a new term 1 before it.
