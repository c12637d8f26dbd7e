"""The links of each crossing number, enumerated as in Section 6."""

from collections.abc import Iterable, Iterator
from typing import SupportsIndex

from oracle.errors import InputError, calling, past_limit
from oracle.links.link import Link
from oracle.links.numbers import as_integer

MOST_CROSSINGS = 24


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
    """The number of crossings to which a census is asked for, if that can be done."""
    crossings = as_integer(given, "the number of crossings")
    if crossings < 2:
        raise InputError("no link has fewer than 2 crossings")
    if crossings > MOST_CROSSINGS:
        past_limit(
            f"a census is limited to {MOST_CROSSINGS} crossings, because the number of links "
            "doubles with each crossing"
        )
    return crossings


def links_with(crossings: int) -> Iterator[Link]:
    """The links with exactly so many crossings, ordered by q and then by p."""
    found = sorted((q, p) for p, q in _fractions(crossings) if q % 2 == 0 and _is_least(p, q))
    return (Link(p, q) for q, p in found)


def with_mirrors(links: Iterable[Link]) -> Iterator[Link]:
    for link in links:
        yield from dict.fromkeys([link, link.mirror])


def size_with_mirrors(crossings: int) -> int:
    return 2 * census_size(crossings) - 1  # Only the fraction 1/2 is its own mirror image.


def census_size(crossings: int) -> int:
    """The length of `census(crossings)`, without enumerating it."""
    return 1 + sum(
        (2 ** (n - 4) + 2 ** ((n - 5) // 2 if n % 2 else (n - 2) // 2) + 1) // 3
        for n in range(4, crossings + 1)
    )


def _fractions(crossings: int) -> Iterator[tuple[int, int]]:
    """Each [0, a_2, …, a_n] with positive terms of the given sum and a_n ≥ 2."""
    stack = [(2, 1, 2)]
    while stack:
        total, p, q = stack.pop()
        if total == crossings:
            yield p, q
        else:
            # Raise the first term, or put a new term 1 before it.
            stack += [(total + 1, p, p + q), (total + 1, q, p + q)]


def _is_least(p: int, q: int) -> bool:
    """Whether p is the least of ±p and ±1/p mod q, the fractions of one mirror pair."""
    inverse = pow(p, -1, q)
    return p <= min(q - p, inverse, q - inverse)
