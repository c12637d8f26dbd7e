from itertools import product
from operator import add

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lash.box import pack, unpack, unpack_all

from .strategies import sums_of


def boxes(lengths):
    side = st.builds(lambda low, length: range(low, low + length), st.integers(-9, 9), lengths)
    return st.lists(side, min_size=1, max_size=3)


small_boxes = boxes(st.integers(1, 4))
points = st.tuples(st.integers(), st.integers(), st.integers())


@given(small_boxes)
def test_a_box_packs_to_consecutive_numbers_and_back(box):
    inside = list(product(*box))
    numbers = [pack(box, point) for point in inside]
    assert numbers == list(range(numbers[0], numbers[0] + len(inside)))
    assert [unpack(box, number) for number in numbers] == inside


@given(points, points)
def test_packing_is_linear_even_outside_the_box(a, b):
    box = [range(-2, 3), range(4, 7), range(-9, -1)]
    assert pack(box, tuple(map(add, a, b))) == pack(box, a) + pack(box, b)


@given(boxes(st.integers(1, 4) | st.integers(1, 10**9)), st.integers(), st.data())
def test_unpacking_a_set_gives_its_points_in_order(box, offset, data):
    point = st.tuples(*(st.integers(side[0], side[-1]) for side in box))
    chosen = data.draw(st.sets(point, min_size=1, max_size=20))
    assert unpack_all(box, sums_of({pack(box, x) for x in chosen}, offset)) == sorted(chosen)


@pytest.mark.parametrize("point", [(1,), (1, 1, 1)])
def test_a_point_of_another_dimension_is_refused(point):
    with pytest.raises(ValueError, match=r"shorter|longer"):
        pack([range(2), range(2)], point)
