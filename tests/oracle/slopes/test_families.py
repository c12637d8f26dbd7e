import json

import pytest

from oracle.diagrams import D1, DT
from oracle.slopes.families import (
    Families,
    SFamily,
    TFamily,
    reframed,
    theorem_2_family,
    theorem_6_family,
)
from oracle.slopes.writing import written_family, written_m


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


@pytest.mark.parametrize(
    ("family", "text"),
    [
        ((0, 0, 0), "(0, 0)"),
        ((0, -2, -2), "(-2t^-1, -2 - 2t)"),
        ((-2, 1, 0), "(-2 + t^-1, t)"),
        ((1, -1, 1), "(1 - t^-1, 1 - t)"),
        ((4, -3, -2), "(4 - 3t^-1, -2 - 3t)"),
        ((-4, 3, 2), "(-4 + 3t^-1, 2 + 3t)"),
        ((0, 1), "(s, -s)"),
        ((-4, 2), "(-4 + 2s, -4 - 2s)"),
    ],
)
def test_a_family_is_written_as_in_the_paper(family, text):
    assert written_family(family) == text


def test_m_is_written_as_in_the_paper():
    assert written_m(((1, -2), (-2, -1)), DT) == "(α - 2β, -2α - β)"
    assert written_m(((-5, 2, -2), (0, 0, 0)), D1) == "(-5β + 2n1 - 2n2, 0)"
