"""The Alexander norm and Brown's criterion, from the link's group alone.

The class (a, b) sends the generators to a and −b, and so gives a height to each beginning of w.

- The Alexander polynomial is ∂w/∂b, made abelian. It has a term for each letter b^±1, and none
  cancels, so its width in the class's direction is the range of the heights, less |b|.
- By Brown's criterion the class fibres just when the heights reach their greatest and their least
  value once each. If b = 0 each height is met twice in a row, and so twice takes the place of once.
"""

from itertools import accumulate, cycle
from operator import mul
from typing import NamedTuple

from oracle.links.group import exponents
from oracle.links.link import Link
from oracle.thurston_norm.heights import Heights, heights_along_word


class Alexander(NamedTuple):
    """A class's Alexander norm, and whether it fibres."""

    norm: int
    fibred: bool


def alexander(link: Link, a: int, b: int) -> Alexander:
    """Return the Alexander norm of a class other than 0, and whether it fibres, in O(log q) steps.

    >>> alexander(Link(9, 32), 1, 1), alexander(Link(9, 32), 1, -1)
    (Alexander(norm=2, fibred=False), Alexander(norm=6, fibred=True))
    """
    return _read_off(heights_along_word(link, *_values_on_generators(a, b)), b)


def alexander_letter_by_letter(link: Link, a: int, b: int) -> Alexander:
    """Return the same from all q letters of a·w. This is the specification of `alexander`."""
    rises = map(mul, (1, *exponents(link)), cycle(_values_on_generators(a, b)))
    return _read_off(Heights.of(list(accumulate(rises))), b)


def _values_on_generators(a: int, b: int) -> tuple[int, int]:
    """Return the class's values on the generators, with the components oriented as in Section 3."""
    return a, -b


def _read_off(heights: Heights, b: int) -> Alexander:
    fewest = 1 if b else 2
    fibred = heights.times_at_top == heights.times_at_bottom == fewest
    return Alexander(heights.top - heights.bottom - abs(b), fibred)
