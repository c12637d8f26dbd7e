from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from oracle.published.rows import published_rows
from oracle.slopes.occurrence import occurrences
from oracle.slopes.pairs import Arc, Point, all_pairs
from oracle.slopes.slope import Special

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


@given(rows, st.lists(slopes, min_size=10))
def test_the_pairs_found_are_those_of_all_pairs(families, seconds):
    for second in seconds:
        expected = {solved(piece, second) for piece in all_pairs(families)} - {None}
        assert {found.first for found in occurrences(families, second)} == expected


@given(rows, slopes)
def test_trading_the_components_keeps_a_pair(families, second):
    for found in occurrences(families, second):
        assert second in {back.first for back in occurrences(families, found.first)}


@given(rows, slopes)
def test_the_parameter_gives_the_pair(families, second):
    for first, _, family, t, traded in occurrences(families, second):
        if len(family) == 2:
            assert (first, second) == (family[0] + family[1] * t, family[0] - family[1] * t)
        elif isinstance(t, Fraction) and t:
            x, y, z = family[::-1] if traded else family
            assert (first, second) == (x + y / t, z + y * t)
            assert t <= 1 if traded else t >= 1
