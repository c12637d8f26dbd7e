from fractions import Fraction

import pytest

from oracle.api.computation import Computation
from oracle.api.decide import decide_pair
from oracle.api.fill import Filled, fill
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.reports.display import ON_A_TERMINAL, WHOLE
from oracle.slopes.slope import as_slope
from tests.oracle.displays import words
from tests.support import hard_link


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


def answer(link, slope):
    return Filled(Computation(link), as_slope(slope))


@pytest.mark.parametrize("display", [lambda found: found._display(WHOLE), Filled._for_paper])
@pytest.mark.parametrize(
    ("proved", "said", "unsaid"),
    [
        ([], "It is not decided", "surface exists:"),
        ([-2, 8], "For x = -2 and 8, the tubed surface exists: an ideal point", "It is not"),
        ([-2, 8], "For x = 0, it is not decided", "It is not"),
        ([-2, 0, 8], "For x = -2, 0 and 8, the tubed surface exists", "not decided"),
    ],
)
def test_a_tubed_surface_is_said_to_exist_only_where_proved(display, proved, said, unsaid):
    found = answer(Link(9, 34), "1/3")
    found.proved = proved
    text = words(display(found))
    assert said in text
    assert unsaid not in text


@pytest.mark.parametrize(
    ("link", "slope", "said"),
    [
        (Link(5, 12), 1, "each candidate is less by 4: -10 -4 0 "),
        (Link(7, 12), -1, "each candidate is more by 4: 0 4 10 "),
        (Link(3, 8), -1, "the candidates for its boundary slopes are the same."),
    ],
)
def test_the_knots_slopes(link, slope, said):
    assert said in words(answer(link, slope)._display(WHOLE))


@pytest.mark.parametrize(
    ("link", "slope", "warned"),
    [(Link(3, 8), 1, True), (Link(3, 8), "inf", False), (Link(3, 10), 1, False)],
)
def test_a_family_with_y_0_is_not_said_to_miss_the_filled_component(link, slope, warned):
    assert ("may need tubes too" in words(answer(link, slope)._display(WHOLE))) == warned


def test_the_short_form_gives_the_count_and_the_finite_extremes():
    found = answer(hard_link(41), 0)
    *finite, infinite = (candidate.slope for candidate in found.filling.candidates())
    text = words(found._display(ON_A_TERMINAL))
    assert infinite == as_slope("inf")
    assert f"there are {len(finite) + 1} candidates" in text
    assert f"from {min(finite)} to {max(finite)}." in text
