import pytest
from hypothesis import given
from hypothesis import strategies as st

from improved import boundary_slopes, framing, listed_slopes
from improved.fast import sweep
from improved.fast.move import START_D1, START_DT
from improved.fast.stretch import stretches
from improved.fast.sweep import Sweep
from improved.lemmas import LEMMA_4, LEMMA_5
from tests.caches import clear_caches

from ..messages import naming
from ..strategies import (
    SMALL_LINKS,
    continued_fraction,
    huge_links,
    link_of,
    links,
    twisted_links,
)

shorts = st.sampled_from([1, 4, 100])  # all the stretches are long, or some, or none


def as_sets(slopes):
    return set(slopes.t_families), set(slopes.s_families)


def test_the_sweep_agrees_with_the_listing_on_all_small_links():
    for link in SMALL_LINKS:
        assert boundary_slopes(*link) == listed_slopes(*link)


@given(twisted_links, shorts)
def test_the_choice_of_long_stretches_does_not_change_the_families(link, short):
    t_families, s_families = (
        Sweep(stretches(*link), start, short, framing(*link)).families()
        for start in (START_DT, START_D1)
    )
    assert (t_families, tuple(f for f in s_families if f[1])) == listed_slopes(*link)


def test_the_families_of_the_two_offsets_of_one_long_twist_in_d1_come_in_order():
    chain = stretches(*link_of([3, 12, 3]))
    assert Sweep(chain, START_D1, 1, 0).families() == Sweep(chain, START_D1, 99, 0).families()


@pytest.mark.parametrize("terms", [[6] * 7, [7, 9] * 3, [8, 1, 2, 8, 3, 8, 1, 1, 8, 5]])
def test_a_family_that_comes_from_two_offsets_is_given_once(terms):
    chain = stretches(*link_of(terms))
    assert Sweep(chain, START_DT, 1, 0).families() == Sweep(chain, START_DT, 9, 0).families()


@pytest.mark.parametrize("k", [2, 3, 50, 10**30, pytest.param(10**5000, id="10**5000")])
def test_table_4(k):
    assert as_sets(boundary_slopes(4 * k - 1, 8 * k)) == (
        {(0, 0, 0), (-4 * k, 0, -2), (0, 2, 0), (0, -2, 0), (0, -2, 2 - 4 * k)},
        {(-1 - 2 * k, 2 * k - 1)},
    )


def test_a_link_with_101_crossings():
    t_families, s_families = boundary_slopes(*continued_fraction([2, *[1] * 97, 2]))
    assert (len(t_families), len(s_families)) == (19_981, 1_613)


@given(huge_links)
def test_the_diagonal_slopes_span_the_crossing_number(link):
    p, q = link
    t_families, s_families = boundary_slopes(p, q)
    diagonal = [x for x, _ in s_families] + [x + y for x, y, z in t_families if x == z]
    crossings = 0
    while p:
        crossings, p, q = crossings + q // p, q % p, p
    assert max(diagonal) - min(diagonal) == crossings


@given(links | huge_links)
def test_inverting_p_gives_the_same_link(link):
    p, q = link
    assert boundary_slopes(pow(p, -1, q), q) == boundary_slopes(p, q)


@given(links | huge_links)
def test_the_mirror_image_has_the_opposite_slopes(link):
    p, q = link
    t_families, s_families = boundary_slopes(p, q)
    assert as_sets(boundary_slopes(q - p, q)) == (
        {(-x, -y, -z) for x, y, z in t_families},
        {(-x, y) for x, y in s_families},
    )


@pytest.mark.parametrize("name", [*LEMMA_4, *LEMMA_5])
def test_the_sweep_reads_every_line_of_the_lemmas(monkeypatch, name):
    lemma = LEMMA_4 if name in LEMMA_4 else LEMMA_5
    (a, b), (c, d) = lemma[name]
    before = boundary_slopes(13, 34)
    monkeypatch.setitem(lemma, name, ((a + 2, b), (c, d) if name in LEMMA_4 else (c + 2, d)))
    clear_caches()
    assert boundary_slopes(13, 34) != before


def test_a_wild_fault_is_an_error_and_does_not_fill_memory(monkeypatch):
    monkeypatch.setitem(LEMMA_4, "R0", ((0, 0), (0, -(10**30))))
    with pytest.raises(ArithmeticError, match=naming("Lemma 4 or 5")):
        boundary_slopes(13, 34)


def test_a_grid_is_the_least_box_and_may_reach_its_limit(monkeypatch):
    box = 3 * 5 * 3  # the families of 1/8 are (−4, 0, −4) and (0, ±4, 0)
    monkeypatch.setattr(sweep, "cells", lambda *_: 1)
    monkeypatch.setattr(sweep, "MOST_EXCESS", box)
    assert Sweep(stretches(1, 8), START_DT, 100, 0).grid.size == box
