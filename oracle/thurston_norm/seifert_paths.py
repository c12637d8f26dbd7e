"""What the norm needs of a Seifert path, read off a continued fraction without writing the path."""

from collections.abc import Iterator
from typing import NamedTuple


class SeifertPath(NamedTuple):
    """The lengths a = #A + #C and d = #D of a Seifert path in D_t, and whether its W is 1."""

    a: int
    d: int
    w_is_1: bool


class EqualTerms(NamedTuple):
    """Consecutive terms of a continued fraction that all have one absolute value."""

    size: int
    times: int


def seifert_path(p: int, q: int) -> SeifertPath:
    """Return the Seifert path from 1/0 to p/q that starts towards 0/1.

    It follows the continued fraction of q/p whose terms are even. A term ±2k is a turn through k
    quadrilaterals. The first, third and so on are round odd corners, and the rest round even ones.

    >>> seifert_path(3, 8)
    SeifertPath(a=4, d=2, w_is_1=True)
    """
    a = 2  # There is an A edge at each end.
    d = 0
    w_is_1 = True
    terms_so_far = 0
    for size, times in even_continued_fraction(q, p):
        at_even_corners = (terms_so_far + times) // 2 - terms_so_far // 2
        at_odd_corners = times - at_even_corners
        a += 2 * at_even_corners
        d += size // 2 * at_odd_corners
        if at_even_corners and size > 2:
            w_is_1 = False
        terms_so_far += times
    return SeifertPath(a, d, w_is_1)


def even_continued_fraction(top: int, bottom: int) -> Iterator[EqualTerms]:
    """Yield the terms, all even, of top/bottom > 1. One of the two must be even, and the other odd.

    >>> list(even_continued_fraction(16, 13))
    [EqualTerms(size=2, times=4), EqualTerms(size=4, times=1)]
    """
    while bottom:
        gap = top - bottom
        if gap < bottom:
            # A twist can give 10^30 terms ±2 in a row, each of which takes the gap from both.
            times = (bottom - 1) // gap
            yield EqualTerms(2, times)
            top -= times * gap
            bottom -= times * gap
        else:
            nearest_even = 2 * ((top + bottom) // (2 * bottom))
            yield EqualTerms(nearest_even, 1)
            top, bottom = bottom, abs(top - nearest_even * bottom)
