"""The spheres and the one-cusp tori of every hyperbolic 2-bridge link, with no search for paths.

docs/proofs/exceptional.md states the theorem. The terms are subtracted: [r, u] is 1/(r − 1/u).
"""

from collections.abc import Iterator
from fractions import Fraction

from oracle.links.link import Link

Rational = int | Fraction

SPORADIC_SPHERES = {Link(3, 8): (-6, -1), Link(5, 8): (1, 6)}
"""The Whitehead link has one more sphere in each hand."""


def spheres(link: Link) -> set[tuple[Rational, Rational]]:
    """Return the pairs (c, c) and (c − 1, c + 1) of each [2w + 1, 2u + 1], for c = −(w + u + 1).

    >>> sorted(spheres(Link(3, 8)))
    [(-6, -1), (-4, -2), (-3, -3)]
    """
    pairs: set[tuple[Rational, Rational]] = set()
    if link in SPORADIC_SPHERES:
        pairs.add(SPORADIC_SPHERES[link])
    for first, last in ways_to_write(link, length=2):  # Both terms are odd, since q is even.
        c = -(first + last) // 2
        pairs |= {(c, c), (c - 1, c + 1)}
    return pairs


def one_cusp_tori(link: Link) -> set[Rational]:
    """Return the slope −w* − u* of each [2w, v, 2u], where w* is w if |w| > 1, and is otherwise 0.

    >>> sorted(one_cusp_tori(Link(3, 8)))
    [-4, 0]
    """
    return {
        -_starred(first // 2) - _starred(last // 2)
        for first, _, last in ways_to_write(link, length=3)
        if first % 2 == last % 2 == 0
    }


def _starred(w: int) -> int:
    return w if abs(w) > 1 else 0


def ways_to_write(link: Link, length: int) -> Iterator[tuple[int, ...]]:
    """Yield continued fractions of a hyperbolic link, among them all that the theorem uses."""
    for p in link.p, link.p - link.q:
        yield from _expansions(link.q, p, length)


def _expansions(top: int, bottom: int, length: int) -> Iterator[tuple[int, ...]]:
    """Yield the terms of each top/bottom = term − 1/rest, in which |rest| ≥ 1/2 at every step."""
    floor, remainder = divmod(top, bottom)
    if length == 1:
        if remainder == 0:
            yield (floor,)
        return
    for term in range(floor - 2, floor + 3):
        if shortfall := term * bottom - top:
            yield from ((term, *rest) for rest in _expansions(bottom, shortfall, length - 1))
