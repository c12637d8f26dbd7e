from contextlib import suppress
from itertools import product

import pytest
from hypothesis import given

from lash import framing, listed_slopes, m_d1, minimal_paths_d1, table1
from lash.slopes import s_family
from lash.table1 import TABLE_1
from lash.weights import sweep_d1, sweep_dt

from .messages import raises
from .strategies import link_of, listable_links


def plant(monkeypatch, number, **cells):
    altered = list(TABLE_1)
    altered[number] = altered[number]._replace(**cells)
    monkeypatch.setattr(table1, "TABLE_1", tuple(altered))


@given(listable_links)
def test_the_totals_in_d1_include_paths_with_no_c_edge(link):
    families = {s_family(m_d1(path)) for path in minimal_paths_d1(*link)}
    assert sweep_d1(*link).totals() == sorted((x + framing(*link), y) for x, y in families)


def test_a_table_that_breaks_theorem_2_is_an_error(monkeypatch):
    plant(monkeypatch, 7, m2=(1, 2))
    with raises(ArithmeticError, "some M lacks the form of Theorem 2: (xα + yβ, yα + zβ)"):
        sweep_dt(3, 8)


@pytest.mark.parametrize(
    ("number", "cells"),
    [
        (11, {"m1": (4, -2)}),
        (11, {"m1": (0, 2)}),
        # These are right at n = β/2, and wrong only in what n trades between M_1 and M_2.
        (11, {"m1": (3, -4), "m2": (-1, 4)}),
        (12, {"m1": (1, -4), "m2": (-3, 4)}),
    ],
    ids=str,
)
def test_a_table_that_breaks_theorem_6_is_an_error(monkeypatch, number, cells):
    plant(monkeypatch, number, **cells)
    with raises(ArithmeticError, "some M lacks the form of Theorem 6: ((x + ys)β, (x - ys)β)"):
        sweep_d1(13, 34)


@pytest.mark.parametrize("number", range(len(TABLE_1)))
def test_the_sweep_follows_a_faulty_table_as_the_listing_does(monkeypatch, number):
    link = link_of([2, 1, 2, 3, 2])
    for cell, (da, db) in product(("m1", "m2"), ((2, 0), (0, 2))):
        a, b = getattr(TABLE_1[number], cell)
        plant(monkeypatch, number, **{cell: (a + da, b + db)})
        swept = listed = None
        with suppress(ArithmeticError):
            swept = sweep_dt(*link).totals(), [f for f in sweep_d1(*link).totals() if f[1]]
        with suppress(ArithmeticError):
            listed = tuple(map(list, listed_slopes(*link)))
        assert swept == listed
