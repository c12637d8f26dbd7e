from contextlib import suppress
from itertools import product

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import lash.edge
from lash import (
    boundary_slopes,
    framing,
    listed_slopes,
    m_d1,
    m_dt,
    minimal_paths_d1,
    minimal_paths_dt,
    witnesses_d1,
    witnesses_dt,
)
from lash.slopes import THEOREM_2, THEOREM_6, s_family, t_family
from lash.table1 import TABLE_1

from ..support import LINKS, Index, hard_case, link_of, plant, raises, table_2

HUGE = 10**30


def test_the_sweep_agrees_with_the_listing_on_small_links():
    for link in LINKS:
        assert boundary_slopes(*link) == listed_slopes(*link)


@given(st.lists(st.integers(1, 6), min_size=3, max_size=6))
@example([40, 1, 2, 71, 55])  # Its families are scattered over several clusters.
def test_the_sweep_agrees_with_the_listing(terms):
    link = link_of(terms)
    assert boundary_slopes(*link) == listed_slopes(*link)


@pytest.mark.parametrize(("crossings", "sizes"), [(41, (1266, 243)), (101, (19981, 1613))])
def test_the_diagonal_slopes_of_a_large_link_span_its_crossing_number(crossings, sizes):
    t, s = boundary_slopes(*hard_case(crossings))
    diagonal = [x + y for x, y, z in t if x == z] + [x for x, _ in s]
    assert (len(t), len(s)) == sizes
    assert max(diagonal) - min(diagonal) == crossings


@pytest.mark.parametrize(
    ("number", "cells", "theorem"),
    [
        pytest.param(7, {"m2": (1, 2)}, THEOREM_2, id="two values of y"),
        pytest.param(7, {"m2": (0, 3)}, THEOREM_2, id="x - z odd"),
        pytest.param(7, {"m1": (0, 1), "m2": (1, 2)}, THEOREM_2, id="x + y even"),
        pytest.param(11, {"m1": (4, -2)}, THEOREM_6, id="two values of x"),
        pytest.param(11, {"m1": (3, -2), "m2": (1, 2)}, THEOREM_6, id="x + y even in D_1"),
        pytest.param(11, {"m1": (HUGE, -2), "m2": (HUGE, 2)}, THEOREM_6, id="too close for floats"),
        # These two are right when n = β/2, and wrong only in the coefficients of n.
        pytest.param(11, {"m1": (3, -4), "m2": (-1, 4)}, THEOREM_6, id="4n when -d/c < 0"),
        pytest.param(12, {"m1": (1, -4), "m2": (-3, 4)}, THEOREM_6, id="4n when -d/c > 0"),
    ],
)
def test_a_table_that_breaks_a_theorem_is_an_error(monkeypatch, number, cells, theorem):
    plant(monkeypatch, number, **cells)
    with raises(ArithmeticError, f"some M lacks the form of {theorem}"):
        boundary_slopes(13, 34)


def test_the_sweep_follows_a_faulty_table_as_the_listing_does(monkeypatch):
    changes = ((2, 0), (0, 0)), ((0, 0), (0, 2)), ((1, 0), (1, 0)), ((0, 1), (1, 0))
    outcomes = set()
    for (number, row), ((a, b), (c, d)) in product(enumerate(TABLE_1), changes):
        m1, m2 = (row.m1[0] + a, row.m1[1] + b), (row.m2[0] + c, row.m2[1] + d)
        plant(monkeypatch, number, m1=m1, m2=m2)
        swept = listed = None
        with suppress(ArithmeticError):
            swept = boundary_slopes(5, 12)
        with suppress(ArithmeticError):
            listed = listed_slopes(5, 12)
        assert swept == listed
        outcomes.add(swept)
    assert None in outcomes
    assert len(outcomes) > 5


def test_the_sweep_looks_up_each_edge_where_it_lies(monkeypatch):
    """A fault that shows only far from Q must reach the sweep, as it reaches the listing."""
    sound = lash.edge._edge

    def faulty(kind, forward, g):
        edge = sound(kind, forward, g)
        m1, (y, z) = edge.contribution
        far = kind == "C" and abs(g[2]) > 20
        return edge._replace(contribution=(m1, (y, z + 40))) if far else edge

    monkeypatch.setattr(lash.edge, "_edge", faulty)
    swept = boundary_slopes(*hard_case(11))
    assert swept == listed_slopes(*hard_case(11))
    assert max(z for _, _, z in swept.t_families) > 30


def t_families_of(paths, l):
    return tuple((x + l, y, z + l) for x, y, z in map(t_family, map(m_dt, paths)))


def s_families_of(paths, l):
    return tuple((x + l, y) for x, y in map(s_family, map(m_d1, paths)))


def test_a_witness_is_a_minimal_path_with_its_family():
    for link in LINKS[::2]:
        (t, s), l = boundary_slopes(*link), framing(*link)
        in_dt, in_d1 = witnesses_dt(*link, t), witnesses_d1(*link, s)
        assert set(in_dt) <= set(minimal_paths_dt(*link))
        assert set(in_d1) <= set(minimal_paths_d1(*link))
        assert (t_families_of(in_dt, l), s_families_of(in_d1, l)) == (t, s)


@pytest.mark.parametrize("link", [hard_case(41), (1, 1020)], ids=["many paths", "long paths"])
def test_witnesses_of_a_large_link(link):
    t, s = (families[:: len(families) // 10 + 1] for families in boundary_slopes(*link))
    assert t_families_of(witnesses_dt(*link, t), framing(*link)) == t
    assert s_families_of(witnesses_d1(*link, s), framing(*link)) == s


def test_families_may_come_in_any_order_and_any_container():
    gamma = table_2(1)
    families = iter([[0, 2, 0], (-4, 0, -2), (Index(0), Index(2), Index(0))])
    assert witnesses_dt(3, 8, families) == (gamma[1], gamma[6], gamma[1])
    assert witnesses_dt(3, 8, []) == ()


@pytest.mark.parametrize(
    ("witnesses", "families", "cause"),
    [
        (witnesses_dt, [(0, 0, 0), (-2, 0, 0)], "family 1 is not a family of this link"),
        (witnesses_dt, [(0, 0, 10**5000)], "family 0 is not a family of this link"),
        (witnesses_dt, [(10**5000, 0, 0)], "family 0 is not a family of this link"),
        (witnesses_d1, [(-2, 1)], "family 0 is not a family of this link"),
        (witnesses_d1, [(-3, 1), (0, 0)], "family 1 has y = 0, so it is not an s-family"),
        (witnesses_dt, [(-3, 1)], "family 0 must be a sequence of 3 integers"),
        (witnesses_dt, (0, 0, 0), "family 0 must be a sequence of 3 integers"),
        (witnesses_d1, [(-3, True)], "each entry of family 0 must be an integer, not bool"),
        (witnesses_d1, [(-3.0, 1)], "each entry of family 0 must be an integer, not float"),
        (witnesses_dt, None, "the families must be iterable, not NoneType"),
        (witnesses_d1, 3, "the families must be iterable, not int"),
    ],
)
def test_a_non_family_is_refused(witnesses, families, cause):
    with raises(ValueError, cause):
        witnesses(3, 8, families)
