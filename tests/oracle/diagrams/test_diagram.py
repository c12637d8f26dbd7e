from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.diagrams import D1, DT, star
from oracle.diagrams.chain import Quadrilateral
from oracle.diagrams.limits import collapse_to_d0, collapse_to_d1, is_minimal_in_d0
from oracle.published import table_2
from oracle.strategies import matrices, walks_d1, walks_dt


def test_the_worked_example_collapses_both_ways():
    path = table_2(1)["γ5"]
    assert DT.written_path(path) == "1/0, m(1/0,0/1), m(1/2,0/1), m(1/2,1/3), m(3/8,1/3), 3/8"
    assert D1.written_path(collapse_to_d0(path)) == "1/0, 1/2, 3/8"
    assert D1.written_path(collapse_to_d1(path)) == "1/0, 0/1, 1/3, 3/8"


@given(matrices(), st.sampled_from([DT, D1]))
def test_no_turn_round_a_region_is_minimal(g, diagram):
    for boundary in Quadrilateral.of(g).regions(diagram).values():
        assert diagram.is_path(boundary)
        turns = zip(boundary, boundary[1:], boundary[2:] + boundary[1:2], strict=False)
        assert not any(diagram.is_minimal(turn) for turn in turns)


@given(matrices())
def test_half_of_the_turns_at_a_midpoint_are_minimal(g):
    m = Quadrilateral.of(g)[:2]
    assert sum(DT.is_minimal((u, m, w)) for u in star(m) for w in star(m)) == 18


@given(walks_dt(), walks_d1())
def test_walks_are_paths_in_both_directions(in_dt, in_d1):
    assert all(DT.is_path(path) for path in (in_dt, in_dt[::-1]))
    assert all(D1.is_path(path) for path in (in_d1, in_d1[::-1], collapse_to_d1(in_dt)))
    assert all(is_minimal_in_d0(edge) for edge in pairwise(collapse_to_d0(in_dt)))


@pytest.mark.parametrize(
    "path",
    [
        (((1, 0),), ((0, 1),)),
        (((1, 0),), ((1, 0), (1, 3))),
        (((0, 1),), ((0, 1), (1, 0))),
        (((1, 0), (0, 1)), ((1, 2), (1, 1))),
        (((2, 4),),),
        (((1, -2),),),
    ],
)
def test_what_is_not_a_path_of_dt(path):
    assert not DT.is_path(path)


def test_what_is_not_a_minimal_path_of_d0():
    assert not is_minimal_in_d0(((0, 1), (1, 1)))
    assert not is_minimal_in_d0(((1, 0), (0, 1), (1, 2)))
