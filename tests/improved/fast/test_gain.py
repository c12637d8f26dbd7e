import pytest
from hypothesis import given
from hypothesis import strategies as st

from improved import boundary_slopes, m_dt
from improved.chain import chain
from improved.fast.gain import gain
from improved.fast.move import moves, vertices
from improved.lemmas import LEMMA_4, LEMMA_5
from improved.vertex import determinant

from ..messages import naming
from ..strategies import links
from .test_move import STATES


@given(links, st.sampled_from(["round e", "round o", "across", "stop"]))
def test_a_gain_depends_only_on_the_sign_of_the_quadrilateral(link, turn):
    for quadrilateral in list(chain(*link))[1:]:
        for move in (move for state in STATES["ee"] for move in moves(state, turn)):
            (x, y), (_, z) = m_dt(vertices(move, quadrilateral))
            assert gain(move, determinant(*quadrilateral[:2])) == (x, y, z)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_c_edge_of_d1_adds_one_to_y(sign):
    (move,) = moves("O", "round e")
    assert gain(move, sign) == (-sign, 1)


@pytest.mark.parametrize(
    ("name", "fault", "theorem"),
    [
        ("R1", ((-1, 1), (3, -1)), "Theorem 2"),
        ("R0", ((0, 0), (0, -1)), "Theorem 2"),
        ("R4", ((1, -2), (-2, 5)), "Theorem 2"),
        ("S0", ((-2, 2), (0, 2)), "Theorem 6"),
        ("S0", ((-2, 4), (2, -2)), "Theorem 6"),
        ("S1", ((0, -2), (0, 2)), "Theorem 6"),
        ("S0", ((-1, 2), (1, -2)), "Theorem 6"),
    ],
)
def test_a_lemma_of_the_wrong_form_is_an_error(monkeypatch, name, fault, theorem):
    monkeypatch.setitem(LEMMA_4 if name in LEMMA_4 else LEMMA_5, name, fault)
    lemma = 4 if name in LEMMA_4 else 5
    with pytest.raises(ArithmeticError, match=naming(f"Lemma {lemma}", name, fault, theorem)):
        boundary_slopes(3, 8)
