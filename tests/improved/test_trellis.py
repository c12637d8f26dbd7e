import pytest
from hypothesis import given
from hypothesis import strategies as st

from improved import count_paths_d1, count_paths_dt, minimal_paths_d1, minimal_paths_dt
from improved.move import START_DT
from improved.stretch import stretches
from improved.trellis import least_sum, slacks, trellis

from .strategies import continued_fraction, links, twisted_links


def sums(layers, numbers):
    """The sum along each walk, which must never be left without a move."""
    walks = [(START_DT, 0)]
    for layer, row in zip(layers, numbers, strict=True):
        assert {state for state, _ in walks} == {move.source for move in layer}
        walks = [
            (move.target, total + n)
            for state, total in walks
            for move, n in zip(layer, row, strict=True)
            if move.source == state
        ]
    return [total for _, total in walks]


@given(twisted_links)
def test_the_counts_are_those_of_the_listing(link):
    assert count_paths_dt(*link) == len(list(minimal_paths_dt(*link)))
    assert count_paths_d1(*link) == len(list(minimal_paths_d1(*link)))


def test_counts_beyond_the_listing():
    assert count_paths_dt(*continued_fraction([2, *[1] * 97, 2])) == 727_769_220_169_589
    assert count_paths_dt(4 * 10**30 - 1, 8 * 10**30) == 6  # Table 2


@given(links, st.randoms(use_true_random=True))
def test_slacks_add_up_to_the_excess_over_the_least_sum(link, random):
    layers = trellis(stretches(*link), START_DT)
    numbers = [[random.randint(-9, 9) for _ in layer] for layer in layers]
    totals = sums(layers, numbers)
    assert len(totals) == count_paths_dt(*link)
    assert least_sum(layers, numbers) == min(totals)
    assert sums(layers, slacks(layers, numbers)) == [total - min(totals) for total in totals]
    assert min(map(min, slacks(layers, numbers))) == 0


@pytest.mark.parametrize("function", [least_sum, slacks])
def test_there_must_be_one_number_for_each_move(function):
    layers = trellis(stretches(3, 8), START_DT)
    numbers = [[0] * len(layer) for layer in layers]
    for too_many in [*numbers, [0]], [*numbers[:-1], [*numbers[-1], 0]]:
        with pytest.raises(ValueError, match="longer"):
            function(layers, too_many)
