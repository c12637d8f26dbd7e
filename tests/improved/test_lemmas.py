import pytest
from hypothesis import given

from improved import m_d1, m_dt
from improved.lemmas import LEMMA_4, LEMMA_5, lemma_3

from .section_5 import gamma_5_limit, sigma_1, sigma_2, table_2
from .strategies import closed, quadrilaterals, regions, triangles


@pytest.mark.parametrize("k", [1, 2, 5])
def test_lemma_3_in_section_5(k):
    assert (lemma_3(sigma_1(k)), lemma_3(sigma_2(k))) == (3, -1)


@given(quadrilaterals)
def test_the_boundary_of_each_region_has_the_value_that_lemma_4_prints(quadrilateral):
    even, odd, rectangle = ((0, 0), (0, -2)), ((-1, 1), (1, -1)), ((0, -2), (-2, 4))
    boundaries = [closed(region) for region in regions(*quadrilateral)]
    assert list(map(m_dt, boundaries)) == [even, odd, even, odd, rectangle]


@given(quadrilaterals)
def test_lemma_4_agrees_with_lemma_3_round_a_quadrilateral(quadrilateral):
    k = lemma_3(closed(quadrilateral))
    values = [sum(LEMMA_4[name], ()) for name in ("R0", "R1", "R0", "R1", "R4")]
    assert [sum(column) for column in zip(*values, strict=True)] == [k, 0, 0, k]


@given(quadrilaterals)
def test_lemma_5_agrees_with_lemma_3_round_a_quadrilateral(quadrilateral):
    """The diagonal cancels, since it is run once each way with the same n."""
    k = lemma_3(closed(quadrilateral))
    one, other = (sum(m_d1(closed(triangle)), ()) for triangle in triangles(*quadrilateral))
    assert [a + b for a, b in zip(one, other, strict=True)] == [k, 0, k, 0]


def test_s0_is_the_triangle_at_a_over_c_when_b_is_even():
    at_infinity, at_one_half = triangles((1, 0), (0, 1), (1, 2), (1, 1))
    assert m_d1(closed(at_infinity)) == ((-2, 2), (0, -2))
    assert m_d1(closed(at_one_half)) == ((0, -2), (-2, 2))


@pytest.mark.parametrize("name", [*LEMMA_4, *LEMMA_5])
def test_m_is_read_from_every_line_of_the_lemmas_at_each_call(monkeypatch, name):
    before = m_dt(table_2(2)[5]), m_d1(gamma_5_limit(2))
    monkeypatch.setitem(LEMMA_4 if name in LEMMA_4 else LEMMA_5, name, ((0, 0), (0, 0)))
    assert (m_dt(table_2(2)[5]), m_d1(gamma_5_limit(2))) != before
