import pytest

from oracle.errors import InputError
from oracle.links.link import Link
from oracle.published.rows import published_rows
from oracle.slopes.filling import candidates
from oracle.slopes.slope import as_slope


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


def test_phi_is_not_a_filling():
    with pytest.raises(InputError, match="not a slope to fill along"):
        filled(3, 8, "phi")
