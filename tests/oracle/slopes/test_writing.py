import pytest

from oracle.diagrams import D1, DT
from oracle.slopes.families import written_family, written_m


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
