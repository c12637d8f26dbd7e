from itertools import islice, pairwise

import pytest
from hypothesis import given

from improved.chain import chain, diagram

from .strategies import links

pytestmark = pytest.mark.bounded


def test_the_chain_of_the_whitehead_link():
    assert list(islice(chain(3, 8), 4)) == [
        ((1, 0), (0, 1), (1, 2), (1, 1)),
        ((1, 2), (0, 1), (1, 4), (1, 3)),
        ((1, 2), (1, 3), (3, 8), (2, 5)),
    ]


@given(links)
def test_quadrilaterals_meet_in_sides_until_the_link_is_reached(link):
    quadrilaterals = list(islice(chain(*link), 10_000))
    assert all(set(a) & set(b) == {b.e, b.o} for a, b in pairwise(quadrilaterals))
    assert quadrilaterals[-1].far_e == link


def test_d0_and_d1_have_opposite_diagonals():
    assert diagram(1, 2, t=0)[1, 0] == {(0, 1), (1, 2), (1, 1)}
    assert diagram(1, 2, t=1)[1, 0] == {(0, 1), (1, 1)}
