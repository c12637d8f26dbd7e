from hypothesis import given

from improved.chain import chain
from improved.fast.stretch import beyond, stretches
from improved.vertex import determinant

from ..strategies import twisted_links


def test_a_long_twist_is_one_stretch_once_paths_have_settled():
    k = 10**30
    assert stretches(4 * k - 1, 8 * k) == [
        ("round o", 1, 1),
        ("round e", 1, 1),
        ("round e", 1, 1),
        ("round e", 1, 2 * k - 3),
        ("stop", 1, 1),
    ]


@given(twisted_links)
def test_the_stretches_make_up_the_chain(link):
    first, found = next(chain(*link)), []
    for turn, sign, length in stretches(*link):
        assert length > 0
        assert determinant(first.e, first.o) == sign
        found += [beyond(first, turn, i) for i in range(length)]
        first = beyond(first, turn, length)
    assert found == list(chain(*link))
    assert first.e == link
