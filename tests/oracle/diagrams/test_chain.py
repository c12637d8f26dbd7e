from itertools import pairwise

import pytest
from hypothesis import given

from oracle.diagrams import D1, DT
from oracle.diagrams.chain import Quadrilateral, chain, minimal_paths, minimal_paths_d0
from oracle.diagrams.limits import collapse_to_d0, is_minimal_in_d0, lift_from_d0
from oracle.published import link_k, table_2
from oracle.strategies import links, matrices
from tests.support import hard_link


def test_the_identity_gives_q():
    assert Quadrilateral.of((1, 0, 0, 1)) == ((1, 0), (0, 1), (1, 2), (1, 1))


@given(matrices())
def test_a_half_turn_keeps_the_triangles_of_lemma_5(g):
    a, b, c, d = g
    turned = Quadrilateral.of((a + 2 * b, -a - b, c + 2 * d, -c - d))
    assert turned.regions(D1) == Quadrilateral.of(g).regions(D1)


@given(matrices())
def test_a_c_or_d_edge_determines_its_quadrilateral(g):
    quadrilateral = Quadrilateral.of(g)
    for u, v in pairwise(quadrilateral.regions(DT)["R4"]):
        assert set(Quadrilateral.around(DT, u, v)) == set(quadrilateral)
    assert set(Quadrilateral.around(D1, quadrilateral.o, quadrilateral.o2)) == set(quadrilateral)


@given(links(60))
def test_the_chain_runs_side_by_side_from_1_0_to_the_link(link):
    quadrilaterals = list(chain(link))
    assert (1, 0) in quadrilaterals[0]
    assert [q for q in quadrilaterals if (link.p, link.q) in q] == quadrilaterals[-1:]
    assert all(len({*one} & {*other}) == 2 for one, other in pairwise(quadrilaterals))


@given(links(14))
def test_the_minimal_paths_of_d0_are_the_limits_of_those_of_dt_and_each_lifts(link):
    in_d0 = set(minimal_paths_d0(link))
    in_dt = set(minimal_paths(link, DT))
    assert in_d0 == set(map(collapse_to_d0, in_dt))
    for path in in_d0:
        assert is_minimal_in_d0(path)
        for lifted in lift_from_d0(path, 1), lift_from_d0(path, -1):
            assert lifted in in_dt
            assert collapse_to_d0(lifted) == path


@pytest.mark.parametrize("k", [1, 2, 7])
def test_the_numbered_paths_are_table_2(k):
    paths = minimal_paths(link_k(k), DT)
    assert sorted(paths) == sorted(table_2(k).values())


@pytest.mark.parametrize(("crossings", "count"), [(41, 1_034_231), (101, 727_769_220_169_589)])
def test_paths_are_counted_without_listing(crossings, count):
    assert minimal_paths(hard_link(crossings), DT).count == count


@given(links(14))
def test_one_path_is_found_for_each_sum_of_scores(link):
    def score(u, v):
        return None if u[1] % 2 and v[1] % 2 else u[0] * v[1] - u[1] * v[0]

    def sums(some):
        scores = ([score(*edge) for edge in pairwise(path)] for path in some)
        return [sum(each) for each in scores if None not in each]

    paths = minimal_paths(link, D1)
    every = list(paths)
    chosen = paths.one_for_each(score)
    assert set(chosen) <= set(every)
    assert sums(chosen) == sorted(set(sums(every)))
    assert len(chosen) == len(set(sums(every)))
