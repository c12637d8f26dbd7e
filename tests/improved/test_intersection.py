from itertools import groupby, pairwise

import pytest
from hypothesis import given

from improved import m_d1, m_dt

from .section_5 import gamma_5_limit, table_2
from .strategies import paths, triangles

ZERO = ((0, 0), (0, 0))


def test_gamma_5_of_the_whitehead_link_edge_by_edge():
    assert [m_dt(edge) for edge in pairwise(table_2(1)[5])] == [
        ZERO,  # A
        ((0, 0), (-1, 1)),  # D
        ((0, 0), (0, -2)),  # C
        ((1, -1), (-1, 1)),  # D
        ((0, -1), (0, -1)),  # A
    ]


def test_a_loose_b_edge():
    assert m_dt([((0, 1),), ((1, 2), (0, 1))]) == ((-1, 1), (0, 0))


@pytest.mark.parametrize("k", [1, 2, 5])
def test_table_3(k):
    assert {i: m_dt(path) for i, path in table_2(k).items()} == {
        1: ((1, 2), (2, 1)),
        2: ((1, 0), (0, 1)),
        3: ((1, 0), (0, 1)),
        4: ((1, -2), (-2, 1)),
        5: ((1, -2), (-2, 3 - 4 * k)),
        6: ((1 - 4 * k, 0), (0, -1)),
    }
    signs = [(-1) ** i for i in range(2 * k - 1)]
    assert m_d1(gamma_5_limit(k)) == (
        (-1 - 2 * k, *(2 * sign for sign in signs)),
        (1 - 2 * k, *(-2 * sign for sign in signs)),
    )


def test_a_single_vertex_has_m_zero():
    assert m_dt([((1, 2),)]) == m_dt([((1, 2), (0, 1))]) == ZERO
    assert m_d1([(1, 2)]) == ((0,), (0,))


@given(paths())
def test_m_is_a_sum_over_edges(path):
    edges = [sum(m_dt(edge), ()) for edge in pairwise(path)]
    assert sum(m_dt(path), ()) == tuple(sum(edge[i] for edge in edges) for i in range(4))


@given(paths())
def test_retracing_a_path_in_dt_undoes_it(path):
    assert m_dt(path + path[-2::-1]) == ZERO


@given(paths(triangles))
def test_reversing_a_path_in_d1_negates_m(path):
    negated = tuple(tuple(-c for c in (beta, *n[::-1])) for beta, *n in m_d1(path))
    assert m_d1(path[::-1]) == negated


@given(paths())
def test_theorem_2(path):
    # Run on to a corner at each end that is an m.
    (x, y), (y_again, z) = m_dt([v for v, _ in groupby([path[0][:1], *path, path[-1][:1]])])
    assert (y, x % 2) == (y_again, z % 2)
