import pytest
from hypothesis import given
from hypothesis import strategies as st

from improved.grid import Grid


@st.composite
def vector_sets(draw):
    """Vectors of one length, each with its entries all even or all odd."""
    halves = st.tuples(*[st.integers(-4, 4)] * draw(st.integers(2, 3)))
    parities = st.sampled_from(draw(st.sampled_from([[0], [1], [0, 1]])))
    pairs = draw(st.lists(st.tuples(halves, parities), min_size=1, max_size=30))
    return sorted({tuple(2 * n + parity for n in half) for half, parity in pairs})


@given(vector_sets(), st.integers(0, 5), st.integers())
def test_vectors_come_back_in_order_with_the_offset_added(vectors, spare, by):
    axes = list(zip(*vectors, strict=True))
    step = 2 if len({x % 2 for x in axes[0]}) == 1 else 1
    grid = Grid(tuple(map(min, axes)), tuple(map(max, axes)), step)
    lightest = grid.weight(vectors[0]) - 2 * spare
    bits = sum(1 << (grid.weight(vector) - lightest) // 2 for vector in vectors)
    offset = (by, 2 * by, 3 * by)[: len(axes)]
    expected = [tuple(map(sum, zip(vector, offset, strict=True))) for vector in vectors]
    assert grid.vectors(bits, lightest, offset) == expected
    assert (bits >> spare).bit_length() <= grid.size


def test_a_box_of_one_parity_wastes_no_bits():
    assert Grid((1, -1, 3), (5, 5, 11), step=2).size == 3 * 4 * 5


def test_vectors_of_different_lengths_are_refused():
    with pytest.raises(ValueError, match="shorter"):
        Grid((0, 0, 0), (2, 2), step=2)
    with pytest.raises(ValueError, match="longer"):
        Grid((0, 0), (2, 2), step=2).vectors(1, 0, offset=(0, 0, 0))


def test_a_box_of_both_parities_starts_at_that_of_its_first_entry_and_pads_each_plane():
    planes, rows, row = 3, 3, 2  # x in 0, 1, 2; y in 0, 2, 4; z in 0, 2
    padding = planes * (row + 1) // 2
    assert Grid((0, 1, 1), (2, 4, 2), step=1).size == planes * rows * row + padding
