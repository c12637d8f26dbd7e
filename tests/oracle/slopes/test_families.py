import json

import pytest

from oracle.slopes.families import (
    Families,
    SFamily,
    TFamily,
    reframed,
    theorem_2_family,
    theorem_6_family,
)


def test_a_row_is_sorted_and_free_of_repeats_and_so_is_its_mirror():
    row = Families.of([(1, 2), (0, 2, 0), (-3, 1), (-4, 0, -2), (0, 2, 0)])
    assert row == (((-4, 0, -2), (0, 2, 0)), ((-3, 1), (1, 2)))
    assert row.mirror == (((0, -2, 0), (4, 0, 2)), ((-1, 2), (3, 1)))


@pytest.mark.parametrize(
    ("m", "family"),
    [(((1, -2), (-2, -1)), (1, -2, -1)), (((1, 2), (3, 1)), None), (((1, 2), (2, 0)), None)],
)
def test_theorem_2(m, family):
    assert theorem_2_family(m) == family


@pytest.mark.parametrize(
    ("m", "family"),
    [
        (((-3, 2), (-1, -2)), (-2, 1)),
        (((3,), (3,)), (3, 0)),
        (((-3, 2), (-3, -2)), None),
        (((-3, 2), (-3, 2)), None),
        (((-4, 4), (0, -4)), None),
    ],
)
def test_theorem_6(m, family):
    assert theorem_6_family(m) == family


def test_the_framing_moves_x_and_z_only():
    assert (reframed((1, -2, -1), -1), reframed((-2, 1), -1)) == ((0, -2, -2), (-3, 1))


@pytest.mark.parametrize(("entries", "kind"), [((0, -2, -2), TFamily), ((-3, 1), SFamily)])
def test_a_family_passes_for_a_plain_tuple(entries, kind):
    family = kind(*entries)
    for use in hash, repr, str, json.dumps, list:
        assert use(family) == use(entries)


def test_the_families_that_start_alike_are_found():
    row = Families.of([(-1, 0, 1), (0, -1, 0), (0, 0, -2), (0, 0, 2), (0, 1, 0), (1, 0, 1)])
    assert row.starting(0) == row.t_families[1:5]
    assert row.starting(0, 0) == ((0, 0, -2), (0, 0, 2))
    assert row.starting(2) == ()
