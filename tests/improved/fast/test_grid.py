from itertools import chain, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from improved.fast.grid import Grid


def check_round_trip(vectors, by):
    axes = list(zip(*vectors, strict=True))
    grid = Grid(*(range(min(a), max(a) + 1, 3 - len({n % 2 for n in a})) for a in axes))
    first = grid.index(vectors[0])
    bits = sum(1 << (grid.index(vector) - first) // 2 for vector in vectors)
    offset = (by, 2 * by, 3 * by)[: len(axes)]
    expected = [tuple(map(sum, zip(vector, offset, strict=True))) for vector in vectors]
    assert list(chain.from_iterable(grid.rows(bits, first, offset))) == expected
    assert bits.bit_length() <= grid.size


@st.composite
def vector_sets(draw):
    """Vectors of one length, each with its entries all even or all odd."""
    halves = st.tuples(*[st.integers(-4, 4)] * draw(st.integers(2, 3)))
    parities = st.sampled_from(draw(st.sampled_from([[0], [1], [0, 1]])))
    pairs = draw(st.lists(st.tuples(halves, parities), min_size=1, max_size=30))
    return sorted({tuple(2 * n + parity for n in half) for half, parity in pairs})


@given(vector_sets(), st.integers())
def test_vectors_come_back_in_order_with_the_offset_added(vectors, by):
    check_round_trip(vectors, by)


@pytest.mark.parametrize("parities", [{0}, {1}, {0, 1}])
def test_a_full_box_comes_back_whole(parities):
    for sides in product([range(-2, 2), range(1, 6), range(3, 5)], repeat=3):
        box = [v for v in product(*sides) if v[0] % 2 == v[1] % 2 == v[2] % 2 in parities]
        check_round_trip(box, by=7)


def test_a_box_of_one_parity_wastes_no_bits():
    assert Grid(range(1, 6, 2), range(-1, 6, 2), range(3, 12, 2)).size == 3 * 4 * 5


def test_a_box_of_both_parities_pads_each_plane_by_half_a_row():
    planes, rows, row = 3, 3, 2  # x in 0, 1, 2; y in 0, 2, 4; z in 0, 2
    padding = planes * (row + 1) // 2
    assert Grid(range(3), range(1, 5), range(1, 3)).size == planes * rows * row + padding
