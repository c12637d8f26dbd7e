"""The whole idea: hypothesis holds two engines to each other, the paper's tables and its theorems.

When a law fails, hypothesis shrinks the case, and conftest.py adds its discrepancy report."""

from itertools import pairwise

import pytest
from hypothesis import given, settings, target
from hypothesis import strategies as st

import improved
import lash
from oracle import formulas
from oracle.checks.complete import summed_families
from oracle.diagrams import DT, INFINITY, det
from oracle.diagrams.chain import Quadrilateral
from oracle.published import LEMMA_4, link_k, table_4
from oracle.slopes.families import Families, theorem_6_family
from oracle.slopes.pairs import pieces
from oracle.strategies import links, matrices, patterns, side_paths, walks_d1, walks_dt
from tests.patterns import members
from tests.support import count_traits, published_in_every_form, weighted

pytestmark = pytest.mark.reported
MANY = settings(max_examples=17 * settings().max_examples)
ROWS = published_in_every_form()


@given(links(18))
def test_the_engines_find_the_same_minimal_paths(link):
    p, q = link.p, link.q
    assert sorted(lash.minimal_paths_dt(p, q)) == sorted(improved.minimal_paths_dt(p, q))
    assert sorted(lash.minimal_paths_d1(p, q)) == sorted(improved.minimal_paths_d1(p, q))


@given(walks_dt(), walks_d1())
def test_the_engines_give_any_walk_the_same_m(in_dt, in_d1):
    assert lash.m_dt(in_dt) == improved.m_dt(in_dt)
    assert lash.m_d1(in_d1) == improved.m_d1(in_d1)


@MANY
@given(links(40) | links(110))
def test_the_engines_give_the_same_families(link):
    assert lash.boundary_slopes(link.p, link.q) == improved.boundary_slopes(link.p, link.q)
    count_traits(link)  # test_laws.py holds the seeded run to 500 different links.


@settings(max_examples=2 * settings().max_examples)
@given(links(60))
def test_the_engines_agree_where_the_families_are_many(link):
    families = lash.boundary_slopes(link.p, link.q)
    assert families == improved.boundary_slopes(link.p, link.q)
    target(len(families.t_families), label="t-families")


@settings(max_examples=2 * settings().max_examples)
@given(links(60))
def test_no_family_is_lost_since_plain_sums_along_every_path_give_the_same(link):
    p, q = link.p, link.q
    assert lash.boundary_slopes(p, q) == improved.boundary_slopes(p, q) == summed_families(link)


@MANY
@given(st.sampled_from(list(ROWS)))
def test_tables_5_to_9_hold_in_either_hand_and_by_either_fraction(link):
    p, q = link.p, link.q
    assert lash.boundary_slopes(p, q) == improved.boundary_slopes(p, q) == ROWS[link]


@given(st.integers(1, 300) | st.integers(min_value=1))
def test_table_4_holds_for_any_k(k):
    link = link_k(k)
    for engine in [lash, improved] if k <= 300 else [improved]:  # lash takes 2k steps.
        assert set(pieces(Families(*engine.boundary_slopes(link.p, link.q)))) == table_4(k)


@given(patterns(), st.data())
def test_the_formulas_of_a_pattern_equal_both_engines_at_any_values(pattern, data):
    values, link = data.draw(members(pattern))
    p, q = link.p, link.q
    assert lash.boundary_slopes(p, q) == improved.boundary_slopes(p, q)
    assert formulas(pattern).at(**values) == lash.boundary_slopes(p, q)


@given(weighted(walks_dt()), weighted(walks_d1()))
def test_m_is_that_of_the_surface_itself_which_is_built_without_table_1(dt, d1):
    assert dt.value_of(lash.m_dt(dt.path)) == dt.value_of(improved.m_dt(dt.path)) == dt.built_m()
    assert d1.value_of(lash.m_d1(d1.path)) == d1.value_of(improved.m_d1(d1.path)) == d1.built_m()


@given(side_paths())
def test_lemma_3_gives_m_along_the_sides(in_dt):
    k = sum(det(u, v) for (u,), (v,) in pairwise(in_dt[::2]) if INFINITY not in (u, v))
    assert lash.m_dt(in_dt) == improved.m_dt(in_dt) == ((k, 0), (0, k))


@given(matrices())
def test_lemma_4_gives_m_round_each_region(g):
    for region, boundary in Quadrilateral.of(g).regions(DT).items():
        assert lash.m_dt(boundary) == improved.m_dt(boundary) == LEMMA_4[region]


@given(walks_dt())
def test_theorem_2_gives_the_form_of_m_in_dt(in_dt):
    for (x, y), (y_again, z) in lash.m_dt(in_dt), improved.m_dt(in_dt):
        assert (y, x % 2) == (y_again, z % 2)
        if in_dt[0][0] == INFINITY != (end := in_dt[-1][0]):
            assert (x + y) % 2 == (1 + end[1]) % 2


@given(walks_d1())
def test_theorem_6_gives_the_form_of_m_in_d1(in_d1):
    for m in lash.m_d1(in_d1), improved.m_d1(in_d1):
        assert (family := theorem_6_family(m)), "M is not ((x + ys)β, (x − ys)β)"
        assert family.y == sum(u[1] % 2 == v[1] % 2 == 1 for u, v in pairwise(in_d1))  # C edges.
        if in_d1[0] == INFINITY != in_d1[-1]:
            assert (family.x + family.y) % 2 == (1 + in_d1[-1][1]) % 2
