"""The link L_{p/q}, and what its fraction alone says about it."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from math import gcd
from typing import Any, SupportsIndex

from oracle.caller import calling
from oracle.errors import InputError
from oracle.links.numbers import described, integer_of
from oracle.links.planar import standard_diagram
from oracle.wording import shortened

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

        It has the orientation that it was given with, or else that of Section 3.
        For example, `Link(3, 8).to_snappy().exterior().is_two_bridge()` is (−3, 8).
        """
        with calling(limit=limit):
            return standard_diagram(self.terms, is_reversed=is_reversed(self)).to_snappy()


def with_reading(link: Link, reading: str) -> Link:
    """Return an equal link, which remembers how its continued fraction was read."""
    remembering = Link(link.p, link.q)
    vars(remembering)["_reading"] = reading  # It is no field, so equality does not see it.
    return remembering


def reading_of(link: Link) -> str | None:
    """Return the continued fraction as it was read, if the link was given as one."""
    return vars(link).get("_reading")


def with_orientation(link: Link, sign: int) -> Link:
    """Return an equal link, which remembers that it was given oriented as the class (1, sign)."""
    remembering = Link(link.p, link.q)
    vars(remembering)["_given_class"] = (1, 1 if has_one_orientation(link) else sign)
    return remembering


def given_class_of(link: Link) -> tuple[int, int] | None:
    """Return the class of the orientation that the link was given with, if it was given one."""
    return vars(link).get("_given_class")


def is_reversed(link: Link) -> bool:
    """Return whether the link was given with an orientation that is not that of Section 3."""
    return given_class_of(link) == (1, -1)


def has_one_orientation(link: Link) -> bool:
    """Return whether reversing one component gives the same oriented link.

    By Schubert, p and its inverse mod 2q classify the oriented link. Reversing adds q to p.
    """
    return link.p * (link.p + link.q) % (2 * link.q) == 1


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
