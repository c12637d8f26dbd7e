from collections import Counter
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from oracle.diagrams import D1, DT
from oracle.diagrams.chain import chain
from oracle.links.link import Link
from oracle.pictures.chain import typed_edges
from oracle.strategies import links


def test_the_edges_of_the_fundamental_quadrilateral_run_forward():
    e, o, e2, o2 = (1, 0), (0, 1), (1, 2), (1, 1)
    edges = typed_edges(Link(1, 2), DT)
    assert edges[(e,), (e, o)] == "A"
    assert edges[(o,), (e, o)] == "B"
    assert edges[(e, o2), (e, o)] == edges[(e2, o), (e2, o2)] == "C"
    assert edges[(e2, o), (e, o)] == edges[(e, o2), (e2, o2)] == "D"


@given(links(), st.sampled_from([DT, D1]))
def test_every_edge_of_every_region_is_listed_once(link, diagram):
    regions = [region for each in chain(link) for region in each.regions(diagram).values()]
    expected = {frozenset(edge) for region in regions for edge in pairwise(region)}
    assert Counter(map(frozenset, typed_edges(link, diagram))) == Counter(expected)


@given(links())
def test_the_c_edges_of_d1_join_odd_corners(link):
    for (u, v), kind in typed_edges(link, D1).items():
        assert kind == ("C" if u[1] * v[1] % 2 else "A")
