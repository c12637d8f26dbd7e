from fractions import Fraction
from itertools import pairwise
from operator import mul

from hypothesis import given
from hypothesis import strategies as st

import lash
from oracle import euler_characteristic, strategies
from oracle.diagrams import D1, DT
from oracle.diagrams.limits import collapse_to_d1
from oracle.diagrams.walks import Walk, edge_type, euler
from oracle.published import table_2
from oracle.slopes.families import reframed, theorem_2_family
from oracle.strategies import links, walks_dt
from oracle.surfaces.builder import build
from tests.support import weighted


def even_continued_fraction(value):
    """The even terms b with value = 1/(b_1 − 1/(b_2 − …))."""
    terms = []
    while value:
        terms.append(2 * round(1 / value / 2))
        value = terms[-1] - 1 / value
    return terms


def test_the_worked_example():
    path = table_2(1)["γ5"]
    assert [edge_type(*edge) for edge in pairwise(path)] == list("ADCDA")
    assert euler(Walk(DT, path)) == (-1, 0)


@given(walks_dt())
def test_the_edge_types_are_those_of_lash(path):
    assert [edge_type(*edge) for edge in pairwise(path)] == [e.kind for e in lash.edges_dt(path)]


@given(st.data())
def test_the_characteristic_is_that_of_the_surface_built_saddle_by_saddle(data):
    link = data.draw(links(40))
    paths = strategies.minimal_paths_dt(link) | strategies.minimal_paths_d1(link)
    drawn = data.draw(weighted(paths))
    weights = (drawn.alpha, drawn.beta) if drawn.walk.diagram is DT else (drawn.beta,)
    by_formula = sum(map(mul, euler_characteristic(drawn.path), weights))
    assert by_formula == sum(component.euler for component in build(*drawn).components)


@given(links(14))
def test_the_seifert_surfaces_have_the_genus_of_the_even_continued_fraction(link):
    """A plumbing of n bands has χ = 1 − n, and so genus (n − 1)/2; one for each orientation."""
    framing = lash.framing(link.p, link.q)
    lk = link.linking_number
    characteristics = {
        sum(euler(Walk(DT, path)))
        for path in lash.minimal_paths_dt(link.p, link.q)
        if {edge_type(*edge) for edge in pairwise(path)} == {"A", "D"}
        and reframed(theorem_2_family(lash.m_dt(path)), framing) in [(0, lk, 0), (0, -lk, 0)]
    }
    plumbings = [even_continued_fraction(Fraction(p, link.q)) for p in (link.p, link.p - link.q)]
    assert characteristics >= {1 - len(bands) for bands in plumbings}


@given(st.integers(2, 30))
def test_a_torus_link_has_its_thurston_norm(n):
    """The norm of (α, ±β) on the (2, 2n) torus link is (n − 1)·|α ± β|."""
    characteristics = {euler(Walk(DT, path)) for path in lash.minimal_paths_dt(1, 2 * n)}
    assert characteristics >= {(1 - n, 1 - n), (1 - n, n - 1)}


@given(links(14))
def test_the_characteristic_in_d1_is_the_limit_of_that_in_dt(link):
    for path in lash.minimal_paths_dt(link.p, link.q):
        assert euler(Walk(D1, collapse_to_d1(path))) == (sum(euler(Walk(DT, path))),)
