from itertools import pairwise

from hypothesis import given

from oracle.diagrams.diagram import D1, DT
from oracle.diagrams.quadrilateral import Quadrilateral
from oracle.strategies import matrices


def test_the_identity_gives_q():
    assert Quadrilateral.of((1, 0, 0, 1)) == ((1, 0), (0, 1), (1, 2), (1, 1))


@given(matrices())
def test_a_half_turn_keeps_the_triangles_of_lemma_5(g):
    a, b, c, d = g
    turned = Quadrilateral.of((a + 2 * b, -a - b, c + 2 * d, -c - d))
    assert turned.regions(D1) == Quadrilateral.of(g).regions(D1)


@given(matrices())
def test_a_c_or_d_edge_determines_its_quadrilateral(g):
    quadrilateral = Quadrilateral.of(g)
    for u, v in pairwise(quadrilateral.regions(DT)["R4"]):
        assert set(Quadrilateral.around(DT, u, v)) == set(quadrilateral)
    assert set(Quadrilateral.around(D1, quadrilateral.o, quadrilateral.o2)) == set(quadrilateral)
