from math import gcd

import pytest

from oracle.checks.tables import LINK_COUNTS
from oracle.errors import InputError, LimitError
from oracle.links.link import Link, census, census_size, links_with, table_order
from oracle.published import published_rows


def test_to_10_crossings_it_is_the_published_rows_in_order():
    assert list(census(10)) == list(published_rows())


@pytest.mark.parametrize("crossings", range(2, 21))
def test_the_counts_are_the_known_ones(crossings):
    assert sum(1 for _ in links_with(crossings)) == LINK_COUNTS[crossings - 2]
    assert census_size(crossings) == sum(LINK_COUNTS[: crossings - 1])


def test_it_has_one_fraction_of_every_mirror_pair():
    # No link of 12 crossings has a denominator above the Fibonacci number 233.
    every = (Link(p, q) for q in range(2, 234, 2) for p in range(1, q) if gcd(p, q) == 1)
    least = {
        min(link, link.mirror, link.inverse, link.inverse.mirror, key=table_order)
        for link in every
        if link.crossings <= 12
    }
    assert list(census(12)) == sorted(least, key=table_order)


def test_the_limit_is_refused_at_the_call_and_can_be_lifted():
    with pytest.raises(LimitError, match="limit=False"):
        census(25)
    with pytest.raises(InputError, match="fewer than 2"):
        census(1)
    assert next(census(60, limit=False)) == Link(1, 2)
