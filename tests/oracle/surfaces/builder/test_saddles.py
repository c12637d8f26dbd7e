from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.diagrams import D1, DT, INFINITY, det
from oracle.strategies import walks_d1, walks_dt
from oracle.surfaces.builder.saddles import K2, Turn, bundle_name, edge, saddle
from tests.oracle.surfaces.builder.support import bundle_named


def edges(diagram, paths):
    return paths.map(lambda path: [(diagram, u, v) for u, v in pairwise(path)])


def puncture(turn):
    return bundle_named(turn.old).puncture


EDGES = edges(DT, walks_dt()) | edges(D1, walks_d1())


def test_the_strands_of_the_unit_square_turn_through_its_inside():
    assert saddle((0, 0), (0, 1), (1, 1), (1, 0)) == tuple(
        Turn(at[0], bundle_name(at, INFINITY), bundle_name(at, (0, 1)), sense, 0)
        for at, sense in [((0, 0), -1), ((0, 1), 1), ((1, 1), -1), ((1, 0), 1)]
    )


def test_a_strand_that_leaves_the_vertical_along_the_meridian_crosses_the_longitude():
    turns = saddle((0, 0), (0, 1), (-1, 1), (-1, 0))
    crossings = {puncture(turn): turn.crossing for turn in turns}
    assert crossings == {(0, 0): 1, (0, 1): -1, (1, 1): 1, (1, 0): -1}


@given(EDGES)
def test_an_edge_run_backwards_undoes_the_same_saddles(steps):
    for diagram, u, v in steps:
        there = edge(diagram, u, v)
        back = edge(diagram, v, u)
        assert there.kind == back.kind
        for done, undone in zip(there.saddles, back.saddles, strict=True):
            assert set(undone) == {Turn(t.k, t.new, t.old, -t.sense, -t.crossing) for t in done}


@given(edges(DT, walks_dt()))
def test_only_a_d_saddle_has_a_flat_corner_and_it_crosses_the_longitude_of_k2(steps):
    for kind, saddles in (edge(*step) for step in steps):
        for turns in saddles:
            flat = [(t.k, t.crossing * t.sense) for t in turns if t.old == t.new]
            assert flat == ([(K2, 1)] if kind == "D" else [])


@given(edges(D1, walks_d1()))
def test_n_counts_the_saddles_with_the_corners_0_e_e_plus_o_and_o(steps):
    for _, u, v in steps:
        (a, c), (b, d) = e, o = sorted([u, v], key=lambda end: (end[1] % 2, end[0] % 2 == 0))
        b, d = b * det(e, o), d * det(e, o)
        first = saddle((0, 0), (c, a), (c + d, a + b), (d, b))
        rest = saddle((0, 0), (c, a), (c - d, a - b), (-d, -b))
        assert edge(D1, e, o) == ("A", (first, rest))


@pytest.mark.parametrize("ends", [((1, 0), (1, 2)), ((1, 2), (1, 0))])
def test_n_counts_the_d_saddles_that_start_at_the_origin(ends):
    _, saddles = edge(DT, *((e, (0, 1)) for e in ends))
    # The loop 0, 2o passes the puncture (1, 0), and the loop from (0, 1) passes (1, 1).
    assert [[puncture(t) for t in turns if t.k == K2] for turns in saddles] == [[(1, 0)], [(1, 1)]]


@given(st.integers(-9, 9))
def test_a_side_has_the_same_saddles_in_both_diagrams(k):
    assert edge(DT, (INFINITY,), (INFINITY, (k, 1))) == edge(D1, INFINITY, (k, 1))
