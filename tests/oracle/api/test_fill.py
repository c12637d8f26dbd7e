import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.api.decide import decide_pair
from oracle.api.fill import fill
from oracle.api.surfaces import find_surfaces
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.slopes.slope import Special
from tests.support import hard_link, words


def test_the_result_is_still_a_tuple_of_triples():
    found = fill("9/34", "1/3")
    slope, sources, beyond_paper = found[1]
    assert isinstance(found, tuple)
    assert (slope, beyond_paper) == (Fraction(-11, 7), False)
    assert sources == ((slope, Fraction(1, 3), (-2, 1, -2), Fraction(7, 3), False),)
    assert found.slopes == tuple(candidate.slope for candidate in found)


@pytest.mark.parametrize(
    ("link", "slope", "known"),
    [("5/12", 1, (-10, -4, 0)), ("3/8", 1, (-4, 0, 4)), ("3/8", "2/3", None)],
)
def test_a_knot_that_is_left_gets_its_own_slopes(link, slope, known):
    assert fill(link, slope).knot_slopes == known


@pytest.mark.parametrize("link", ["1/4", "3/10", "5/12", "9/34", "13/34"])
@pytest.mark.parametrize("slope", ["1", "-1", "1/2", "-1/3", "1/0"])
def test_in_the_knots_basis_a_seifert_surface_has_slope_0(link, slope):
    assert 0 in fill(link, slope).knot_slopes


@pytest.mark.parametrize("link", ["3/10", "9/34", "1/4", "1/14"])
def test_a_tubed_surface_exists_just_where_the_pair_with_phi_is_proved(link):
    found = fill(link, "7/3")
    answers = {c.slope: decide_pair(link, c.slope, "phi").answer for c in found if c.beyond_paper}
    assert set(answers.values()) <= {"yes", "not decided"}
    assert list(found.tubed_surface_exists) == [x for x in answers if answers[x] == "yes"]
    assert (8 in found.tubed_surface_exists) == (link == "9/34")


def test_phi_is_not_a_filling():
    with pytest.raises(InputError, match="not a slope to fill along"):
        fill("3/8", "phi")


@pytest.mark.parametrize("format", ["text", "latex"])
def test_no_candidate_is_said_to_exist_in_the_filling(format, linkslopes):
    # Ideal points prove (-2, φ) and (0, φ), and just those two surfaces compress in the filling.
    assert fill("3/14", -1).tubed_surface_exists == (-2, 0)
    text = words(linkslopes("fill", "3/14", -1, "--format", format).out)
    assert "upper bound" in text
    assert "exists" not in text


@pytest.mark.parametrize(
    ("link", "slope", "only"),
    [
        ("3/8", "inf", 0),
        ("1/4", -1, -4),
        ("3/4", 1, 4),
        ("1/6", "-7/2", Fraction(-18, 7)),
        ("1/2", 3, Fraction(1, 3)),
        ("1/2", 0, Special.INFINITY),
        ("1/4", 1, None),  # This leaves a trefoil, as does the last.
        ("1/4", -2, None),
        ("3/8", -1, None),
    ],
)
def test_a_solid_torus_is_offered_only_its_one_slope(link, slope, only):
    found = fill(link, slope)
    assert found.solid_torus_slope == only
    assert found.as_dict().get("solid_torus_slope") == (None if only is None else str(only))
    assert ("upper bound" in repr(found)) == (only is None)


def test_the_unknot_is_not_offered_the_slope_minus_4(linkslopes):
    for format in "text", "latex":
        out = linkslopes("fill", "3/8", "inf", "--format", format).out
        assert "unknot" in out
        assert "-4" not in out


@given(st.integers(1, 20), st.integers(-9, 9).filter(bool), st.booleans())
def test_a_torus_link_fills_to_a_solid_torus_where_a_path_caps_to_a_disc(n, b, is_mirrored):
    link = Link(2 * n - 1 if is_mirrored else 1, 2 * n)
    # Along the fibres' own slope there is a disc too, but the filling is reducible.
    near_it = {Fraction(sign * n * b + gap, b) for sign in (1, -1) for gap in (-2, -1, 1, 2)}
    for along in near_it - {0, n, -n}:
        null_in_homology = link.linking_number**2 / along
        surfaces = find_surfaces(link, null_in_homology, along)
        has_disc = any(each.euler + each.curves[1] == 1 for each in surfaces)
        assert fill(link, along).solid_torus_slope == (null_in_homology if has_disc else None)


@pytest.mark.parametrize(
    ("link", "slope", "rows"),
    [
        ("5/12", 1, [["-6", "-10"], ["0", "-4"], ["4", "0"]]),
        ("7/12", -1, [["-4", "0"], ["0", "4"], ["6", "10"]]),
        ("3/8", -1, [["-6"], ["-4"], ["0"]]),
    ],
)
def test_a_row_has_the_slope_in_the_knots_basis_too_where_that_differs(link, slope, rows):
    table = re.findall(r"^ +(-?\d.*?)\(", repr(fill(link, slope)), re.MULTILINE)
    assert [row.split() for row in table] == rows


def test_the_short_form_gives_the_count_and_the_finite_extremes():
    found = fill(hard_link(41), 0)
    *finite, infinite = found.slopes
    text = words(repr(found))
    assert infinite is Special.INFINITY
    assert f"{len(found)} candidates" in text
    assert f"from {min(finite)} to {max(finite)}" in text
