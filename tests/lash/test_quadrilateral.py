from itertools import islice, pairwise

from hypothesis import given

from lash.quadrilateral import chain, corners

from .strategies import links


def test_the_chain_of_the_whitehead_link():
    assert [set(corners(g)) for g in islice(chain(3, 8), 4)] == [
        {(1, 0), (0, 1), (1, 2), (1, 1)},
        {(1, 2), (0, 1), (1, 4), (1, 3)},
        {(1, 2), (1, 3), (3, 8), (2, 5)},
    ]


@given(links)
def test_a_chain_crosses_sides_without_repeating_and_stops_at_the_link(link):
    _, q = link  # Denominators grow along the chain, so it has fewer than q quadrilaterals.
    quadrilaterals = [frozenset(corners(g)) for g in islice(chain(*link), q)]
    assert all(len(one & other) == 2 for one, other in pairwise(quadrilaterals))
    assert len(set(quadrilaterals)) == len(quadrilaterals)
    assert [one for one in quadrilaterals if link in one] == quadrilaterals[-1:]
