from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from oracle.diagrams import DT
from oracle.diagrams.chain import minimal_paths
from oracle.diagrams.ideal_points import path_w
from oracle.diagrams.walks import Walk, is_seifert, lengths
from oracle.links.link import Link, fraction_of
from oracle.strategies import links
from oracle.thurston_norm.alexander import alexander
from oracle.thurston_norm.ball import Ball
from oracle.thurston_norm.seifert_paths import seifert_path
from tests.oracle.thurston_norm.polynomials import CLASSES

_TERMS = st.lists(st.integers(1, 4) | st.sampled_from([10**30, 10**30 + 1]), min_size=1)
LINKS = links(200) | _TERMS.map(fraction_of).filter(lambda f: f[1] % 2 == 0).map(lambda f: Link(*f))


@given(links(14))
def test_the_continued_fractions_give_the_two_seifert_paths(link):
    walks = filter(is_seifert, (Walk(DT, path) for path in minimal_paths(link, DT)))
    found = {walk.path[1][1]: (*lengths(walk), path_w(*walk) == 1) for walk in walks}
    assert found == {(n, 1): seifert_path(abs(link.p - n * link.q), link.q) for n in (0, 1)}


@given(LINKS, CLASSES)
def test_the_paths_and_the_group_agree_on_every_class(link, asked):
    ball = Ball(link)
    assert (ball.norm(*asked), ball.fibres(*asked)) == alexander(link, *asked)


@given(LINKS, CLASSES)
def test_the_faces_give_the_norm_and_the_fibred_classes(link, asked):
    ball, (a, b) = Ball(link), asked
    values = [(face.coefficients[0] * a + face.coefficients[1] * b, face) for face in ball.faces]
    assert ball.norm(a, b) == max((value for value, _ in values), default=0)
    reaching = [face.fibred for value, face in values if value == ball.norm(a, b)]
    assert ball.fibres(a, b) == (reaching == [True] or link.q == 2)


@given(LINKS.filter(lambda link: not link.is_torus))
def test_the_vertices_have_norm_1_and_the_boundary_turns_left_at_each(link):
    vertices = (ball := Ball(link)).vertices
    assert len(vertices) == len(ball.faces) in (4, 6, 8)
    assert {ball.norm(*vertex) for vertex in vertices} == {1}
    for (a, b), (c, d), (e, f) in zip(
        vertices, (vertices * 2)[1:], (vertices * 2)[2:], strict=False
    ):
        assert (c - a) * (f - d) > (d - b) * (e - c)


def test_a_hexagon():
    third, half = Fraction(1, 3), Fraction(1, 2)
    assert Ball(Link(9, 32)).vertices[:4] == ((third, 0), (half, half), (0, third), (-third, 0))
