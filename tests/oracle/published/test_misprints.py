"""Each entry of docs/misprints.md, confirmed on both engines where engines have a say."""

from fractions import Fraction

import pytest

import improved
import lash
from oracle.diagrams import D1, DT
from oracle.diagrams.chain import Quadrilateral
from oracle.diagrams.limits import collapse_to_d1
from oracle.diagrams.walks import Walk, edge_counts
from oracle.links.link import Link, fraction_of
from oracle.published import lemma_3_value, link_k, published_rows, table_2
from oracle.slopes.families import theorem_2_family

both = pytest.mark.parametrize("engine", [lash, improved])


@both
def test_m_of_gamma_1_is_as_in_table_3_and_not_as_in_the_text(engine):
    assert engine.m_dt(table_2(2)["γ1"]) == ((1, 2), (2, 1)) != ((2, 1), (1, 2))


@both
def test_x_carries_its_factor_2_in_the_formula_for_s_but_not_in_table_3(engine):
    k = 2
    beta = 5
    ns = (5, 0, 5)
    first, _ = engine.m_d1(collapse_to_d1(table_2(k)["γ5"]))
    m1 = sum(c * value for c, value in zip(first, (beta, *ns), strict=True))
    caption_x = ns[0] - ns[1] + ns[2]
    assert m1 == -(1 + 2 * k) * beta + 2 * caption_x
    s = (Fraction(m1, beta) + engine.framing(4 * k - 1, 8 * k) + 1 + 2 * k) / (2 * k - 1)
    assert s == Fraction(2 * caption_x - beta, (2 * k - 1) * beta)
    assert s != Fraction(caption_x - beta, (2 * k - 1) * beta)


@both
def test_m_of_sigma_2_comes_from_lemma_3(engine):
    sigma_2 = ((1, 0), (0, 1), (1, 2), (3, 7), (7, 16))
    assert lemma_3_value(Walk(D1, sigma_2)) == engine.m_d1(sigma_2) == ((-1,), (-1,))
    assert improved.regions_d1(sigma_2).counts == (("S0", 0), ("S1", 0))


def test_the_second_bottom_arc_joins_1_0_to_1_1():
    # Each ĝ that Section 3 uses must keep each component's two points of Z²/Γ together.
    def kept(arc):
        matrices = [edge.g for edge in lash.edges_dt(table_2(1)["γ5"])]
        return all(
            {((d * x + c * y) % 2, (b * x + a * y) % 2) for x, y in arc} == arc
            for a, b, c, d in matrices
        )

    assert kept({(0, 0), (0, 1)})
    assert kept({(1, 0), (1, 1)})
    assert not kept({(0, 1), (1, 1)})


@pytest.mark.parametrize("k", [1, 2, 9])
def test_the_brackets_of_section_5_are_subtractive(k):
    assert 1 / (2 - 1 / (-2 * k - Fraction(1, -2))) == Fraction(4 * k - 1, 8 * k)
    additive = Fraction(*fraction_of([2, -2 * k, -2]))
    assert Link(additive.numerator, additive.denominator) == link_k(k).mirror


@both
def test_the_parity_holds_before_the_framing_and_not_on_a_path_back_to_1_0(engine):
    x, y, _ = theorem_2_family(engine.m_dt(Quadrilateral.of((1, 0, 0, 1)).regions(DT)["R0"]))
    assert (x + y) % 2 != (1 + 0) % 2
    for link, row in published_rows().items():
        assert {(x + y) % 2 for x, y, *_ in row.families.all} == {link.q // 2 % 2}


def test_the_mediant_of_section_2_needs_the_denominator_b_plus_d():
    a, b, c, d = 1, 2, 1, 3
    assert D1.is_path(((a, b), (a + c, b + d), (c, d)))
    assert not D1.is_path(((a, b), (a + c, c + d), (c, d)))


def test_denominators_alternate_only_on_paths_with_no_c_edge():
    limit = collapse_to_d1(table_2(1)["γ5"])
    assert D1.is_path(limit)
    assert [q % 2 for _, q in limit] == [0, 1, 1, 0]


@both
def test_a_family_with_y_0_may_have_only_surfaces_that_meet_the_second_component(engine):
    l = engine.framing(3, 8)
    with_x_0 = [p for p in engine.minimal_paths_dt(3, 8) if engine.m_dt(p)[0][0] + l == 0]
    assert (0, 0, 0) in engine.boundary_slopes(3, 8).t_families
    assert {edge_counts(path)["D"] for path in with_x_0} == {2}
