from fractions import Fraction
from math import prod

import pytest
from hypothesis import given
from hypothesis import strategies as st

from improved import boundary_slopes, framing, listed_slopes
from improved.gain import gain
from improved.lemmas import LEMMA_4, LEMMA_5
from improved.move import START_D1, START_DT
from improved.stretch import stretches
from improved.sweep import Sweep

from .messages import exactly
from .strategies import link_of, twisted_links

shorts = st.sampled_from([1, 4, 100])  # all pages, a mixture, and one page


@given(twisted_links, shorts)
def test_every_split_gives_the_families_of_the_listing(link, short):
    t_families, s_families = (
        Sweep(stretches(*link), start, short, framing(*link)).families()
        for start in (START_DT, START_D1)
    )
    assert (tuple(t_families), tuple(f for f in s_families if f[1])) == listed_slopes(*link)


@pytest.mark.parametrize("terms", [[6] * 9, [7, 9] * 5, [8, 1, 2, 8, 3, 8, 1, 1, 8, 5]])
def test_pages_that_overlap_are_merged(terms):
    chain = stretches(*link_of(terms))
    assert Sweep(chain, START_DT, 1, 0).families() == Sweep(chain, START_DT, 9, 0).families()


@given(twisted_links, shorts)
def test_a_traced_walk_adds_up_to_its_family(link, short):
    chain = stretches(*link)
    sweep = Sweep(chain, START_DT, short, framing=1)
    walks = sweep.trace([*sweep.families(), (0, 0, 1)])
    assert sorted(walks) == sweep.families()
    for family, walk in walks.items():
        assert [move.source for move in walk[1:]] == [move.target for move in walk[:-1]]
        gains = [
            [length * n for n in gain(move, sign)]
            for move, (_, sign, length) in zip(walk, chain, strict=True)
        ]
        assert tuple(map(sum, zip(*gains, strict=True))) == family


@pytest.mark.parametrize("name", [*LEMMA_4, *LEMMA_5])
def test_every_line_of_the_lemmas_is_read_at_each_call(monkeypatch, name):
    lemma = LEMMA_4 if name in LEMMA_4 else LEMMA_5
    (a, b), (c, d) = lemma[name]
    fault = ((a + 2, b), (c, d) if name in LEMMA_4 else (c + 2, d))
    before = boundary_slopes(13, 34)
    with monkeypatch.context() as patch:
        patch.setitem(lemma, name, fault)
        assert boundary_slopes(13, 34) != before
    assert boundary_slopes(13, 34) == before


def test_a_wild_fault_is_an_error_and_does_not_fill_memory(monkeypatch):
    monkeypatch.setitem(LEMMA_4, "R0", ((0, 0), (0, -(10**30))))
    message = "the lemmas spread M more widely than the chain allows"
    with pytest.raises(ArithmeticError, match=exactly(message)):
        boundary_slopes(13, 34)


# The families of 1/8 are (−4, 0, −4) and (0, ±4, 0).
BOX_OF_1_8 = prod(width // 2 + 1 for width in (4, 8, 4))


def test_families_of_one_parity_take_one_bit_for_each_cell_of_their_box():
    assert Sweep(stretches(1, 8), START_DT, 100, 0)._grid.size == BOX_OF_1_8


def test_a_grid_may_be_eight_times_the_bound_on_cells_and_no_more(monkeypatch):
    monkeypatch.setattr("improved.sweep.cells", lambda *_: Fraction(BOX_OF_1_8, 8))
    sweep = Sweep(stretches(1, 8), START_DT, 100, framing(1, 8))
    assert sweep.families() == [(-4, 0, -4), (0, -4, 0), (0, 4, 0)]
    monkeypatch.setattr("improved.sweep.cells", lambda *_: Fraction(BOX_OF_1_8 - 1, 8))
    with pytest.raises(ArithmeticError, match="more widely than the chain allows"):
        Sweep(stretches(1, 8), START_DT, 100, framing(1, 8))
