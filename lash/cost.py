"""What `boundary_slopes` will cost, estimated from the continued fraction of p/q alone.

The sweep pays for each crossing and for each family. Families are polynomially many in the number
of crossings, but also no more than the paths, and a long term has only a few ways through it. So
we picture them as one cloud for each way through the long terms, its size set by the short terms.

The constants are fitted to measurements, and err high. They err very high when a pattern with a
long term recurs dozens of times, as in [100, 1, 100, 1, ...], for then most clouds coincide.
The estimate is blind to the order of the terms, and the same terms shuffled can have sixty
times as many families.
"""

from collections import Counter
from math import comb

from .link import check_link

PER_CROSSING = 300  # Even a crossing that adds no family takes time, and about 10 KB.
FAMILIES_PER_GB = 10**7


def work(p: int, q: int) -> int:
    """A high estimate of the microseconds that `boundary_slopes(p, q)` takes.

    Memory is charged too, so that a work of 30,000,000 or less stays under 2 GB.
    """
    check_link(p, q)
    # The mirror image costs the same. Of the two, take the one whose first term is not 1.
    terms = continued_fraction(min(p, q - p), q)
    all_even = all(term % 2 == 0 for term in terms)
    crossings = short = sum(terms)
    # Each threshold between long terms and short ones gives an estimate. Take the least.
    least = _cost_of_clouds(1, short, len(terms))
    clouds, long_terms = 2, 0
    for values, (term, repeats) in enumerate(sorted(Counter(terms).items(), reverse=True), 1):
        if clouds > least:
            break  # The clouds only multiply from here on.
        short -= term * repeats
        long_terms += repeats
        clouds = min(
            clouds * 5**repeats // 2**repeats,
            clouds * _distinct_sums(repeats, 1, all_even),
            2 * _distinct_sums(long_terms, values, all_even),
        )
        least = min(least, _cost_of_clouds(clouds, short, len(terms)))
    return PER_CROSSING * crossings + least


def continued_fraction(p: int, q: int) -> list[int]:
    """The positive terms of p/q = [0, a_2, ..., a_n], whose sum is the crossing number."""
    terms = []
    while p:
        (term, p), q = divmod(q, p), p
        terms.append(term)
    return terms


def _distinct_sums(terms: int, values: int, all_even: bool) -> int:
    """About how many sums come of so many long terms, if they take only so many values."""
    # Equal terms can trade their choices, so all that matters is a total of x, y and z for each
    # value. With an odd term in the link, even a single value behaves as if it had five totals.
    totals = 3 * values if all_even else max(3 * values, 5)
    return comb(terms + totals, totals)


def _cost_of_clouds(clouds: int, crossings: int, terms: int) -> int:
    """The cost of clouds with the families of so many crossings, in a link of so many terms."""
    families = clouds * (crossings + 2) ** 3 // 10
    rows = clouds * (crossings + 2) ** 2 // 4
    unpacking = families // 2 + rows
    uniting = rows * terms // 10
    memory = families**2 // FAMILIES_PER_GB  # slight until a gigabyte is near, and then steep
    return unpacking + uniting + memory
