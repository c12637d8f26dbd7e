from itertools import count, islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.workers.pool import LOOK_AHEAD, Pool, ordered_map


@given(st.lists(st.integers()), st.integers(1, 9))
def test_the_ordered_map_gives_what_map_does(items, batch):
    assert list(ordered_map(Pool(), str, items, batch)) == list(map(str, items))


@given(st.integers(1, 99), st.integers(1, 9))
def test_the_ordered_map_reads_only_a_little_ahead(taken, batch):
    endless = count()
    list(islice(ordered_map(Pool(), str, endless, batch), taken))
    assert taken <= next(endless) <= taken + LOOK_AHEAD * batch


def test_the_first_error_is_the_one_raised():
    with pytest.raises(ValueError, match="first"):
        list(ordered_map(Pool(), int, ["1", "first", "second"]))
