from fractions import Fraction

import pytest
from hypothesis import given

from oracle.links.link import Link
from oracle.published import published_rows
from oracle.slopes.families import Families
from oracle.slopes.filling import Filling, named_source, sources_of
from oracle.slopes.slope import Special, as_slope
from tests.oracle.slopes.test_occurrence import listed, rows, slopes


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
    from_paper = listed(families, filling) | listed(families, Special.PHI)
    every = from_paper | listed(families, Special.INFINITY)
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
