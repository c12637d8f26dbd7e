from itertools import pairwise

import pytest
from hypothesis import given

from lash import m_d1, m_dt
from lash.matrix import product
from lash.quadrilateral import corners, regions_d1, regions_dt

from .support import (
    MATRICES,
    NEAR_IDENTITY,
    WALKS_D1,
    elements_of_g,
    table_2,
)

pytestmark = pytest.mark.bounded


def assert_lemma_3(g):
    e, o, _, _ = corners(g)
    (a, c), (b, d) = e, o
    delta = a * d - b * c if c else 0
    assert m_dt([(e,), (e, o), (o,)]) == ((delta, 0), (0, delta))
    assert m_d1([e, o]) == ((delta,), (delta,))


def assert_lemma_4(g):
    r0, r1, r4 = ((0, 0), (0, -2)), ((-1, 1), (1, -1)), ((0, -2), (-2, 4))
    assert [m_dt(region + region[:1]) for region in regions_dt(g)] == [r0, r1, r0, r1, r4]


def assert_lemma_5(g):
    b_even = product(g, (1, -1, 2, -1)) if g[1] % 2 else g
    s0, s1 = ((-2, 2), (0, -2)), ((0, -2), (-2, 2))
    assert [m_d1(region + region[:1]) for region in regions_d1(b_even)] == [s0, s1]


LEMMAS = [assert_lemma_3, assert_lemma_4, assert_lemma_5]


@pytest.mark.parametrize("lemma", LEMMAS)
def test_table_1_implies_the_lemmas_near_q(lemma):
    for g in NEAR_IDENTITY:
        lemma(g)


@given(elements_of_g)
def test_table_1_implies_the_lemmas_anywhere(g):
    for lemma in LEMMAS:
        lemma(g)


@pytest.mark.parametrize("k", range(1, 6))
def test_table_3(k):
    table_3 = {
        1: ((1, 2), (2, 1)),
        2: ((1, 0), (0, 1)),
        3: ((1, 0), (0, 1)),
        4: ((1, -2), (-2, 1)),
        5: ((1, -2), (-2, 3 - 4 * k)),
        6: ((1 - 4 * k, 0), (0, -1)),
    }
    for i, path in table_2(k).items():
        assert m_dt(path) == table_3[i]


@pytest.mark.parametrize("k", range(1, 6))
def test_the_last_line_of_table_3(k):
    path = [(1, 0), *((i, 2 * i + 1) for i in range(2 * k)), (4 * k - 1, 8 * k)]
    x = [(-1) ** i for i in range(2 * k - 1)]
    assert m_d1(path) == ((-1 - 2 * k, *(2 * n for n in x)), (1 - 2 * k, *(-2 * n for n in x)))


def test_a_path_of_one_vertex_has_m_zero():
    assert m_dt([((1, 2), (0, 1))]) == ((0, 0), (0, 0))
    assert m_d1([(1, 0)]) == ((0,), (0,))


def test_backtracking_in_dt_cancels():
    for g in MATRICES:
        for u, v in (side for region in regions_dt(g) for side in pairwise(region)):
            assert m_dt([u, v, u]) == ((0, 0), (0, 0))


def test_reversing_a_path_in_d1_negates_m_and_renumbers_each_n():
    for path in WALKS_D1:
        for (beta, *n), backwards in zip(m_d1(path), m_d1(path[::-1]), strict=True):
            assert backwards == tuple(-x for x in (beta, *n[::-1]))
