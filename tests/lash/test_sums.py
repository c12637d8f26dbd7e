from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from lash.sums import GAP, ONLY_ZERO, contains, union

from .strategies import sums_of

near = st.integers(-9, 9)
numbers = near | st.builds(lambda k, i: k * GAP + i, near, near) | st.integers(-(10**30), 10**30)
sets = st.sets(numbers, min_size=1, max_size=8)


def members(sums):
    offset, clusters = sums
    return [
        offset + first + i
        for first, bits in clusters
        for i, bit in enumerate(reversed(f"{bits:b}"))
        if bit == "1"
    ]


def test_only_zero():
    assert members(ONLY_ZERO) == [0]


@given(st.lists(st.tuples(sets, numbers), min_size=1, max_size=4))
def test_union(parts):
    united = union(sums_of(part, offset) for part, offset in parts)
    assert members(united) == sorted(set().union(*(part for part, _ in parts)))


@given(sets, numbers)
def test_contains(held, offset):
    sums = sums_of(held, offset)
    for number in (n + i for n in held for i in (-1, 0, 1, 10**40)):
        assert contains(sums, number) is (number in held)


@given(sets)
def test_clusters_part_at_wide_gaps_only(held):
    _, clusters = sums_of(held)
    assert len(clusters) == 1 + sum(b - a > GAP for a, b in pairwise(sorted(held)))


def test_the_narrowest_gap_that_parts_clusters():
    assert [len(sums_of({0, n})[1]) for n in (GAP, GAP + 1)] == [1, 2]
