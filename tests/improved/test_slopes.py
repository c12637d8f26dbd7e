import pytest

from improved import boundary_slopes, listed_slopes
from improved.lemmas import LEMMA_4, LEMMA_5
from improved.slopes import s_family, t_family

from .messages import naming
from .section_5 import gamma_5_limit, table_2

# From Tables 5 and 7.
ROWS = {
    (1, 2): ({(0, -1, 0), (0, 1, 0)}, set()),
    (1, 10): ({(-5, 0, -5), (0, -5, 0), (0, 5, 0)}, set()),
    (3, 8): ({(-4, 0, -2), (0, 0, 0), (0, -2, -2), (0, 2, 0)}, {(-3, 1)}),
    (3, 10): ({(-2, -1, -2), (2, -1, 0), (-2, 1, 0), (2, 1, 2), (0, -3, 0), (0, 3, 0)}, {(0, 1)}),
    (3, 14): (
        {(-5, 0, -3), (-2, -1, -4), (-2, 1, -2), (0, -3, -2), (0, -1, 0), (0, 1, 0), (0, 3, 0)},
        {(-4, 1)},
    ),
}


@pytest.mark.parametrize("slopes", [boundary_slopes, listed_slopes])
@pytest.mark.parametrize("link", ROWS)
def test_published_rows(slopes, link):
    assert slopes(*link) == tuple(tuple(sorted(families)) for families in ROWS[link])


@pytest.mark.parametrize("k", [1, 2, 5])
def test_the_families_of_table_3(k):
    assert t_family(table_2(k)[5]) == (1, -2, 3 - 4 * k)
    assert s_family(gamma_5_limit(k)) == (-2 * k, 2 * k - 1)


@pytest.mark.parametrize(
    ("name", "fault", "m"),
    [
        ("R1", ((-1, 1), (2, -1)), ((1, 2), (4, 1))),  # the two values of y differ
        ("R0", ((0, 0), (0, -1)), ((1, -2), (-2, 4))),  # x + z is odd
        ("R0", ((1, 0), (0, -1)), ((6, -2), (-2, 4))),  # x + y is even
    ],
)
def test_each_clause_of_theorem_2_is_checked(monkeypatch, name, fault, m):
    monkeypatch.setitem(LEMMA_4, name, fault)
    with pytest.raises(ArithmeticError, match=naming("Theorem 2", m, "((x, y), (y, z))")):
        t_family(table_2(1)[1 if name == "R1" else 5])


@pytest.mark.parametrize(
    ("fault", "m"),
    [
        (((-2, 2), (2, -2)), ((-3, 2), (1, -2))),  # M1 + M2 is not 2xβ
        (((-2, 2), (0, 2)), ((-3, 2), (-1, 2))),  # M1 + M2 depends on n
        (((-2, 4), (0, -4)), ((-3, 4), (-1, -4))),  # M1 goes above (x + y)β
        (((0, -4), (-2, 4)), ((-1, -4), (-3, 4))),  # M1 goes below (x − y)β
    ],
)
def test_lemma_5_must_give_the_m_that_theorem_6_says(monkeypatch, fault, m):
    monkeypatch.setitem(LEMMA_5, "S0", fault)
    with pytest.raises(ArithmeticError, match=naming("Theorem 6", m, "x = -2", "y = 1")):
        listed_slopes(3, 8)
