from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.fillings.candidates import Filling
from oracle.links.link import Link
from oracle.published import published_rows
from oracle.slopes.families import Families, SFamily
from oracle.slopes.pairs import Arc, Point, pieces
from oracle.slopes.slope import Special, as_slope
from oracle.slopes.solving import finite_pairs, named_source, sources_of, written_source

rows = st.sampled_from([row.families for row in published_rows().values()])
slopes = st.fractions(-16, 16, max_denominator=4) | st.sampled_from(Special)


def solved(piece, second):
    """The first slope of the pair with this second slope, read off a line of Table 4's kind."""
    if isinstance(piece, Point):
        first, own = (Special.PHI if s is None else s for s in (piece.first, piece.second))
        return first if own == second else None
    if second is Special.PHI:
        return None
    if isinstance(piece, Arc):
        if second is Special.INFINITY:
            return piece.x if piece.end is None else None
        t = Fraction(second - piece.z, piece.y)
        if t < piece.start or (piece.end is not None and t > piece.end):
            return None
        return piece.x + piece.y / t if t else Special.INFINITY
    if second is Special.INFINITY or abs(second - piece.x) > piece.y:
        return None
    return 2 * piece.x - second


def paired_with(families, second):
    """Each first slope that Table 4 would pair with this second one."""
    return {solved(piece, second) for piece in pieces(families)} - {None}


@given(rows, st.lists(slopes, min_size=6, max_size=6))
def test_the_pairs_found_are_those_of_all_pairs(families, drawn):
    for second in drawn:
        expected = paired_with(families, second)
        for first in {*map(as_slope, expected), *drawn, *Special}:
            assert bool(sources_of(families, first, second)) == (first in expected)
        if isinstance(second, Fraction):
            found = {source[:2] for source in finite_pairs(families, second)}
            assert found == {slope.as_integer_ratio() for slope in expected - {*Special}}


@given(rows, slopes)
def test_the_parameter_gives_the_pair_and_the_exchanged_pair_is_given_too(families, second):
    for first in map(as_slope, paired_with(families, second)):
        assert sources_of(families, second, first)
        for family, t, traded in map(named_source, sources_of(families, first, second)):
            if isinstance(family, SFamily):
                assert (first, second) == (family.x + family.y * t, family.x - family.y * t)
            elif isinstance(t, Fraction) and t:
                x, y, z = family[::-1] if traded else family
                assert (first, second) == (x + y / t, z + y * t)
                assert t <= 1 if traded else t >= 1


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (((4, -2, 6), (5, 2), False), "(4 - 2t^-1, 6 - 2t) at t = 5/2"),
        (((4, 2, 4), (2, 5), True), "(4 + 2t^-1, 4 + 2t) at t = 2/5"),
        (((4, 2, -6), (2, 5), True), "(-6 + 2t^-1, 4 + 2t) at t = 2/5"),
        (((4, 0, 6), None, True), "(6, 4) for 0 < t ≤ 1"),
        (((4, 2, 6), (1, 0), False), "(4 + 2t^-1, 6 + 2t) at t = ∞"),
        (((4, 2), (-1, 2), False), "(4 + 2s, 4 - 2s) at s = -1/2"),
    ],
)
def test_a_source_is_written_as_in_the_paper(source, text):
    assert written_source(*source) == text


def candidates(families, slope):
    return list(Filling(families, slope, lk=0).candidates())


def filled(p, q, slope):
    found = candidates(published_rows()[Link(p, q)].families, as_slope(slope))
    return " ".join(f"{c.slope}{'*' * c.beyond_paper}" for c in found)


def test_the_slope_8_of_9_34_comes_only_from_beyond_the_paper():
    assert filled(9, 34, "1/3") == "-2* -11/7 0* 3 17/3 8* 27 33"


@pytest.mark.parametrize(
    ("slope", "known"),
    [("1", "-4 0 4"), ("-1/2", "-10 -4 0"), ("1/2", "-4 0 8")],
    ids=["figure-eight", "5_2", "6_1"],
)
def test_the_whitehead_link_fills_to_twist_knots_with_their_known_slopes(slope, known):
    assert filled(3, 8, slope) == known


def test_filling_along_0_gives_the_meridian_as_a_candidate():
    assert filled(3, 8, 0) == "-4 0 1/0"


def test_filling_along_infinity_needs_nothing_beyond_the_paper():
    assert filled(9, 34, "1/0") == "-2 0 8"


@given(rows, slopes.filter(lambda slope: slope is not Special.PHI))
def test_the_candidates_follow_the_rule_and_increase(families, filling):
    from_paper = paired_with(families, filling) | paired_with(families, Special.PHI)
    every = from_paper | paired_with(families, Special.INFINITY)
    found = candidates(families, filling)
    assert [c.slope for c in found] == [*sorted(every - {*Special}), *every & {Special.INFINITY}]
    assert {c.slope for c in found if c.beyond_paper} == every - from_paper
    for slope, sources, _ in found:
        seconds = dict.fromkeys([filling, Special.PHI, Special.INFINITY])
        assert list(sources) == [
            (slope, second, *named_source(source))
            for second in seconds
            for source in sources_of(families, slope, second)
        ]


def test_slopes_that_floats_cannot_tell_apart_are_kept_apart_and_in_order():
    big = 10**30
    families = Families.of([(5, 1, -big), (5, 1, -big - 2), (5, 1, -big - 4)])
    found = [candidate.slope for candidate in candidates(families, Fraction(0))]
    assert found == [5, *(5 + Fraction(1, big + more) for more in (4, 2, 0))]
