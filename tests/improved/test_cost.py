from math import prod

import pytest
from hypothesis import given

from improved import work
from improved.cost import best_short, cells, pages, parities
from improved.move import START_DT, moves
from improved.stretch import stretches
from improved.sweep import Sweep

from .strategies import link_of, twisted_links

LIMIT = 30_000_000
HUGE = 10**30


def unrelated(count):
    """Huge even terms whose sums do not coincide."""
    return [2 * 1009 ** (10 + i) for i in range(count)]


def lane_choices(chain):
    """The sequences of lanes that paths take in the long stretches."""
    walks = {(START_DT, ())}
    for turn, _, length in chain:
        walks = {
            (move.target, (*lanes, move.target) if length > 1 else lanes)
            for state, lanes in walks
            for move in moves(state, turn)
        }
    return len(walks)


@given(twisted_links)
def test_the_cells_and_parities_are_those_of_the_families(link):
    chain = stretches(*link)
    axes = list(zip(*Sweep(chain, START_DT, 100, 0).families(), strict=True))
    x, y, z = (max(axis) - min(axis) for axis in axes)
    box = prod([x + 1, y // 2 + 1, z // 2 + 1])
    assert box <= cells(chain, 100)
    assert parities(chain, 100) == len({y % 2 for y in axes[1]})


def test_the_bound_on_cells_is_close():
    chain = stretches(*link_of([2, *[1] * 97, 2]))  # x, y and z range over 132, 68 and 128
    assert 133 * 35 * 65 <= cells(chain, 1) <= 135 * 35 * 68


def test_a_long_twist_takes_no_cells():
    assert cells(stretches(1, HUGE), 1) == cells(stretches(1, 2), 1)


def test_unrelated_twists_make_a_page_for_each_choice_of_lanes():
    chain = stretches(*link_of(unrelated(9)))
    assert list(pages(chain, 1))[-1] == lane_choices(chain)


def test_equal_twists_make_polynomially_many_pages():
    chain = stretches(*link_of([HUGE] * 30))
    assert len(Sweep(chain, START_DT, 1, 0).families()) <= list(pages(chain, 1))[-1] < 50**3


@pytest.mark.parametrize(
    ("terms", "short"), [([2, HUGE, 2], 1), ([500, 600, 700], 1), ([5, 6, 7] * 15 + [HUGE], 8)]
)
def test_only_the_twists_that_would_thin_the_grid_go_to_pages(terms, short):
    assert best_short(stretches(*link_of(terms))) == short


@pytest.mark.parametrize(
    "terms",
    [
        [2, 10**3999, 2],
        [2, *[1] * 496, 2],
        [1, 2, 3, 4] * 30,
        [300, 4000, 501, 7002, 903],
        [HUGE, *[1] * 100],
        [HUGE] * 30,
        unrelated(12),
    ],
    ids=len,
)
def test_small_work_is_within_the_limit(terms):
    assert 0 < work(*link_of(terms)) <= LIMIT


@pytest.mark.parametrize(
    "terms",
    [
        [2, *[1] * 2995, 2],
        [1, 2, 3, 4] * 70,  # quick enough, but over 2 GB
        [HUGE, *[1, 2, 3] * 70],
        [HUGE] * 400,
        [*range(100, 140)],
        unrelated(20),
    ],
    ids=len,
)
def test_large_work_is_past_the_limit(terms):
    assert work(*link_of(terms)) > LIMIT


def test_a_knot_has_no_work():
    with pytest.raises(ValueError, match="knot"):
        work(2, 5)
