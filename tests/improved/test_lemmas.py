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
def test_lemma_4(quadrilateral):
    expected = [LEMMA_4[name] for name in ("R0", "R1", "R0", "R1", "R4")]
    assert [m_dt(closed(region)) for region in regions(*quadrilateral)] == expected


@given(quadrilaterals)
def test_lemma_4_agrees_with_lemma_3_round_a_quadrilateral(quadrilateral):
    k = lemma_3(closed(quadrilateral))
    values = [sum(LEMMA_4[name], ()) for name in ("R0", "R1", "R0", "R1", "R4")]
    assert [sum(column) for column in zip(*values, strict=True)] == [k, 0, 0, k]


@given(quadrilaterals)
def test_lemma_5(quadrilateral):
    b = quadrilateral[1][0]
    expected = [LEMMA_5[name] for name in (("S1", "S0") if b % 2 else ("S0", "S1"))]
    assert [m_d1(closed(triangle)) for triangle in triangles(*quadrilateral)] == expected


@pytest.mark.parametrize("name", [*LEMMA_4, *LEMMA_5])
def test_m_is_read_from_every_line_of_the_lemmas_at_each_call(monkeypatch, name):
    before = m_dt(table_2(2)[5]), m_d1(gamma_5_limit(2))
    monkeypatch.setitem(LEMMA_4 if name in LEMMA_4 else LEMMA_5, name, ((0, 0), (0, 0)))
    assert (m_dt(table_2(2)[5]), m_d1(gamma_5_limit(2))) != before


def test_a_line_of_lemma_5_that_lacks_a_form_is_an_error(monkeypatch):
    monkeypatch.setitem(LEMMA_5, "S0", LEMMA_5["S0"][:1])
    with pytest.raises(ValueError, match="shorter"):
        m_d1(gamma_5_limit(1))
