"""The census of Section 6: the links with at most so many crossings, in the paper's order."""

from collections.abc import Iterable, Iterator
from typing import SupportsIndex

from oracle.caller import calling
from oracle.errors import InputError, past_limit
from oracle.links.link import Link
from oracle.links.numbers import as_integer

LARGEST_CENSUS = 24


def table_order(link: Link) -> tuple[int, int, int]:
    """Return the sort key of Tables 5–9."""
    return link.crossings, link.q, link.p


def census(crossings: SupportsIndex, *, limit: bool = True) -> Iterator[Link]:
    """Return an iterator over the links with at most so many crossings, in the paper's order.

    It gives one link of each mirror pair.

    >>> [str(link) for link in census(6)]
    ['1/2', '1/4', '3/8', '1/6', '3/10', '5/12']
    """
    with calling(limit=limit):
        most = census_crossings(crossings)
    return (link for n in range(2, most + 1) for link in links_with(n))


def census_crossings(given: SupportsIndex, most: int | None = None, job: str = "a census") -> int:
    """Return the crossing number that a caller gave for a census as a plain int, or refuse it.

    A `job` with a lower limit than that of a census gives it as `most`.
    """
    most = most or LARGEST_CENSUS
    crossings = as_integer(given, "the number of crossings")
    if crossings < 2:
        raise InputError("no link has fewer than 2 crossings")
    if crossings > most:
        past_limit(
            f"{job} is limited to {most} crossings, because the number of links "
            "doubles with each crossing"
        )
    return crossings


def links_with(crossings: int) -> Iterator[Link]:
    """Return the census's links with exactly so many crossings, ordered by q and then by p."""
    found = sorted((q, p) for p, q in _fractions(crossings) if q % 2 == 0 and _is_least(p, q))
    return (Link(p, q) for q, p in found)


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


def _is_least(p: int, q: int) -> bool:
    """Return whether p is the least numerator of its mirror pair, which has ±p and ±1/p mod q."""
    inverse = pow(p, -1, q)
    return p <= min(q - p, inverse, q - inverse)


def _number_with(crossings: int) -> int:
    """Return the number of mirror pairs with exactly so many crossings, from 4 up."""
    exponent = (crossings - 5) // 2 if crossings % 2 else (crossings - 2) // 2
    pairs: int = (2 ** (crossings - 4) + 2**exponent + 1) // 3
    return pairs
