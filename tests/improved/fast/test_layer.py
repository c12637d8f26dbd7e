from hypothesis import given

from improved import count_paths_d1, count_paths_dt, minimal_paths_d1, minimal_paths_dt
from improved.fast.layer import extent, layers
from improved.fast.move import START_D1, START_DT
from improved.fast.stretch import stretches

from ..strategies import SMALL_LINKS, continued_fraction, twisted_links


def sums(found, start, axis):
    """The sum along each walk, which must never be left without a move."""
    walks = [(start, 0)]
    for arcs in found:
        assert {state for state, _ in walks} == {arc.source for arc in arcs}
        walks = [
            (arc.target, total + arc.remainder[axis])
            for state, total in walks
            for arc in arcs
            if arc.source == state
        ]
    return [total for _, total in walks]


@given(twisted_links)
def test_the_counts_are_those_of_the_listing(link):
    assert count_paths_dt(*link) == len(list(minimal_paths_dt(*link)))
    assert count_paths_d1(*link) == len(list(minimal_paths_d1(*link)))


def test_counts_beyond_the_listing():
    assert count_paths_dt(*continued_fraction([2, *[1] * 97, 2])) == 727_769_220_169_589
    assert count_paths_dt(4 * 10**30 - 1, 8 * 10**30) == 6  # Table 2


def test_the_layers_hold_each_path_once_and_the_extent_is_the_least_range_for_its_sums():
    for link in SMALL_LINKS:
        for start, count in (START_DT, count_paths_dt), (START_D1, count_paths_d1):
            found = layers(stretches(*link), start, short=3)
            for axis in 0, -1:
                totals = sums(found, start, axis)
                step = 2 if len({total % 2 for total in totals}) == 1 else 1
                assert len(totals) == count(*link)
                assert extent(found, axis) == range(min(totals), max(totals) + 1, step)


def test_only_a_stretch_that_is_longer_than_short_has_offsets():
    chain = stretches(1, 20)
    assert [length for _, _, length in chain] == [1, 1, 7, 1]
    for short, expected in (6, [False, False, True, False]), (7, [False] * 4):
        assert [bool(arcs[0].offset) for arcs in layers(chain, START_DT, short)] == expected
