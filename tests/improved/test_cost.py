from math import prod

import pytest
from hypothesis import given
from hypothesis import strategies as st

from improved import cost, work
from improved.cost import (
    LONGEST_SHORT,
    LONGEST_STUDIED,
    MOST_SUMS,
    Plan,
    _plans,
    _price,
    _SubsetSums,
    best_short,
    cells,
    pages,
    parities,
)
from improved.gain import gain
from improved.move import START_DT, moves
from improved.stretch import LANES, SETTLING, Stretch, stretches
from improved.sweep import Sweep

from .strategies import link_of, twisted_links

LIMIT = 30_000_000
HUGE = 10**30
ACROSS, STOP = Stretch("across", 1, 1), Stretch("stop", 1, 1)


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


def count_pages(chain):
    """How many sums the long runs can add to a path."""
    sums = {(START_DT, (0, 0, 0))}
    for turn, sign, length in chain:
        times = length + SETTLING if length > 1 else 0
        gains = {move: gain(move, sign) for state in dict(sums) for move in moves(state, turn)}
        sums = {
            (move.target, tuple(n + times * m for n, m in zip(page, gains[move], strict=True)))
            for state, page in sums
            for move in moves(state, turn)
        }
    return len(sums)


def bound_on_sums(numbers):
    sums = _SubsetSums()
    for number in numbers:
        sums.include(number)
    return sums.bound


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


def test_a_twist_that_goes_to_pages_leaves_the_parities_alone():
    chains = stretches(1, 20), stretches(1, 22)
    assert [parities(chain, 100) for chain in chains] == [1, 2]
    assert [parities(chain, 1) for chain in chains] == [2, 2]


@given(st.lists(st.sampled_from([1, 2, 6, 7, 12]), min_size=1, max_size=7).map(link_of))
def test_the_bound_on_pages_holds(link):
    chain = stretches(*link)
    assert count_pages(chain) <= list(pages(chain, 1))[-1]


@pytest.mark.parametrize(
    ("terms", "dimension"), [([HUGE, 1] * 12, 2), ([2 * HUGE, HUGE] * 8, 3)], ids=["plane", "space"]
)
def test_equal_runs_fill_a_plane_if_their_pivots_are_alike_and_else_space(terms, dimension):
    chain = stretches(*link_of(terms))
    runs = sum(stretch.length > 1 for stretch in chain)
    assert count_pages(chain) <= list(pages(chain, 1))[-1] == (runs + 1) ** dimension


@pytest.mark.parametrize(
    ("numbers", "count"),
    [([], 1), ([2, 3, 5], 7), ([1] * 300, 301), ([3**i for i in range(12)], 2**12)],
    ids=["none", "few", "equal", "unrelated"],
)
def test_the_bound_on_subset_sums_is_exact_for_few_and_at_either_extreme(numbers, count):
    assert bound_on_sums(numbers) == count


def test_subset_sums_are_listed_only_up_to_a_limit():
    assert bound_on_sums([5] * (MOST_SUMS - 1)) == MOST_SUMS
    assert bound_on_sums([5] * MOST_SUMS) == 2 * MOST_SUMS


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


def test_a_stretch_may_go_to_the_grid_only_up_to_a_length():
    for length, shorts in (LONGEST_SHORT, {1, LONGEST_SHORT}), (LONGEST_SHORT + 1, {1}):
        assert {plan.short for plan in _plans(stretches(1, 2 * (length + 3)))} == shorts


def test_a_very_long_chain_has_one_rough_plan_in_which_every_lane_makes_a_page():
    twists = [*stretches(1, 2 * (LONGEST_SHORT + 3))[:-1], ACROSS, *stretches(1, HUGE)[:-1]] * 2
    chain = [*twists, *[ACROSS] * (LONGEST_STUDIED - len(twists)), STOP]
    size, count = cells(chain, LONGEST_SHORT), LANES**2
    plan = Plan(LONGEST_SHORT, size, len(chain) * count, count, count * size // 2)
    assert list(_plans(chain)) == [plan]
    assert len(list(_plans([*chain[:-2], STOP]))) == 2


@pytest.mark.parametrize("terms", [[2, *[1] * 37, 2], [3, 900, 3], [1, 2] * 700], ids=len)
def test_the_estimate_is_made_in_integers(terms):
    link = link_of(terms)
    numbers = [work(*link), *(n for plan in _plans(stretches(*link)) for n in plan)]
    assert {type(n) for n in numbers} == {int}


def test_memory_counts_only_past_the_limit(monkeypatch):
    plan = Plan(short=1, cells=0, pages_moved=0, pages_read=1, families=10**6)
    time = _price(plan, [STOP])
    monkeypatch.setattr(cost, "MEMORY", 0)
    memory = _price(plan, [STOP]) // cost.PER_BYTE
    monkeypatch.setattr(cost, "MEMORY", memory)
    assert _price(plan, [STOP]) == time < memory * cost.PER_BYTE


def test_a_plan_that_is_past_the_limit_on_memory_is_past_that_on_work():
    assert cost.MEMORY * cost.PER_BYTE > 1000 * LIMIT


# These record the calibration, and are not facts about links: a new fit of the prices changes them.
CALIBRATION = {
    "one page": ([2, *[1] * 37, 2], 8_098),
    "pages": ([HUGE, 1, 2, 3, HUGE + 1, 5, 7 * HUGE, 1, 1, 2], 7_544),
    "huge entries": ([2**1000, 1, 2, 2**1999, 3, 3**700, 1, 1, 3**800], 9_274),
    "entries of 1000 bits": ([3 * 2**999, 3, 4], 3_964),
    "few paths": ([3, 900, 3], 3_779),
    "one page past memory": ([1, 2, 3, 4] * 70, 94_305_781),
    "pages past memory": (unrelated(20), 432_026_491),
    "rough": ([3, 1025, 2000, 1027, *[1, 2] * 700], 62_375_892_358),
}


@pytest.mark.parametrize(("terms", "microseconds"), CALIBRATION.values(), ids=CALIBRATION)
def test_the_calibration(terms, microseconds):
    assert work(*link_of(terms)) == microseconds
