from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.published import published_rows
from oracle.slopes.families import SFamily
from oracle.slopes.filling import finite_pairs, named_source, sources_of, written_source
from oracle.slopes.pairs import Arc, Point, pieces
from oracle.slopes.slope import Special, as_slope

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


def listed(families, second):
    """Each first slope that Table 4 would pair with this second one."""
    return {solved(piece, second) for piece in pieces(families)} - {None}


@given(rows, st.lists(slopes, min_size=6, max_size=6))
def test_the_pairs_found_are_those_of_all_pairs(families, drawn):
    for second in drawn:
        expected = listed(families, second)
        for first in {*map(as_slope, expected), *drawn, *Special}:
            assert bool(sources_of(families, first, second)) == (first in expected)
        if isinstance(second, Fraction):
            found = {ratio for ratio, _ in finite_pairs(families, second)}
            assert found == {slope.as_integer_ratio() for slope in expected - {*Special}}


@given(rows, slopes)
def test_the_parameter_gives_the_pair_and_the_traded_pair_is_listed_too(families, second):
    for first in map(as_slope, listed(families, second)):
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
        (
            ((4, 2, -6), (2, 5), True),
            "(-6 + 2t^-1, 4 + 2t) at t = 2/5, which is (4 + 2t^-1, -6 + 2t) traded",
        ),
        (((4, 0, 6), None, True), "(6, 4) for 0 < t ≤ 1, which is (4, 6) traded"),
        (((4, 2, 6), (1, 0), False), "(4 + 2t^-1, 6 + 2t) at t = ∞"),
        (((4, 2), (-1, 2), False), "(4 + 2s, 4 - 2s) at s = -1/2"),
    ],
)
def test_a_source_is_written_as_in_the_paper(source, text):
    assert written_source(*source) == text
