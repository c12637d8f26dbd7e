from itertools import pairwise

import pytest
from hypothesis import given

from oracle.diagrams.chain import chain, minimal_paths
from oracle.diagrams.diagram import DT
from oracle.published.section5 import link_k, table_2
from oracle.strategies import links
from tests.support import hard_link


@given(links(60))
def test_the_chain_runs_side_by_side_from_1_0_to_the_link(link):
    quadrilaterals = list(chain(link))
    assert (1, 0) in quadrilaterals[0]
    assert [q for q in quadrilaterals if (link.p, link.q) in q] == quadrilaterals[-1:]
    assert all(len({*one} & {*other}) == 2 for one, other in pairwise(quadrilaterals))


@pytest.mark.parametrize("k", [1, 2, 7])
def test_the_numbered_paths_are_table_2(k):
    paths = minimal_paths(link_k(k), DT)
    assert sorted(map(paths.nth, range(paths.count))) == sorted(table_2(k).values())


@pytest.mark.parametrize(("crossings", "count"), [(41, 1_034_231), (101, 727_769_220_169_589)])
def test_paths_are_counted_without_listing(crossings, count):
    assert minimal_paths(hard_link(crossings), DT).count == count
