import pytest
from hypothesis import given

from improved import boundary_slopes, listed_slopes
from improved.lemmas import LEMMA_4, LEMMA_5
from improved.slopes import s_family, t_family

from .messages import exactly
from .strategies import continued_fraction, huge_links, links, twisted_links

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


def as_sets(slopes):
    return set(slopes.t_families), set(slopes.s_families)


@pytest.mark.parametrize("slopes", [boundary_slopes, listed_slopes])
@pytest.mark.parametrize("link", ROWS)
def test_published_rows(slopes, link):
    assert slopes(*link) == tuple(tuple(sorted(families)) for families in ROWS[link])


@pytest.mark.parametrize("k", [2, 3, 50, 10**30, pytest.param(10**5000, id="10**5000")])
def test_table_4(k):
    assert as_sets(boundary_slopes(4 * k - 1, 8 * k)) == (
        {(0, 0, 0), (-4 * k, 0, -2), (0, 2, 0), (0, -2, 0), (0, -2, 2 - 4 * k)},
        {(-1 - 2 * k, 2 * k - 1)},
    )


@given(twisted_links)
def test_the_sweep_agrees_with_the_listing(link):
    assert boundary_slopes(*link) == listed_slopes(*link)


def test_a_link_with_101_crossings():
    t_families, s_families = boundary_slopes(*continued_fraction([2, *[1] * 97, 2]))
    assert (len(t_families), len(s_families)) == (19_981, 1_613)


@given(huge_links)
def test_the_diagonal_slopes_span_the_crossing_number(link):
    p, q = link
    t_families, s_families = boundary_slopes(p, q)
    diagonal = [x for x, _ in s_families] + [x + y for x, y, z in t_families if x == z]
    crossings = 0
    while p:
        crossings, p, q = crossings + q // p, q % p, p
    assert max(diagonal) - min(diagonal) == crossings


@given(links | huge_links)
def test_inverting_p_gives_the_same_link(link):
    p, q = link
    assert boundary_slopes(pow(p, -1, q), q) == boundary_slopes(p, q)


@given(links | huge_links)
def test_the_mirror_image_has_the_opposite_slopes(link):
    p, q = link
    t_families, s_families = boundary_slopes(p, q)
    assert as_sets(boundary_slopes(q - p, q)) == (
        {(-x, -y, -z) for x, y, z in t_families},
        {(-x, y) for x, y in s_families},
    )


@pytest.mark.parametrize(
    ("lemma", "name", "fault", "theorem"),
    [
        (LEMMA_4, "R1", ((-1, 1), (2, -1)), "Theorem 2"),
        (LEMMA_4, "R0", ((0, 0), (0, -1)), "Theorem 2"),
        (LEMMA_4, "R4", ((1, -2), (-2, 5)), "Theorem 2"),
        (LEMMA_5, "S0", ((-2, 2), (0, 2)), "Theorem 6"),
        (LEMMA_5, "S0", ((-2, 2), (2, -2)), "Theorem 6"),
        (LEMMA_5, "S0", ((-1, 2), (1, -2)), "Theorem 6"),
    ],
)
def test_an_m_of_the_wrong_form_is_an_error(monkeypatch, lemma, name, fault, theorem):
    monkeypatch.setitem(lemma, name, fault)
    with pytest.raises(ArithmeticError, match=theorem):
        listed_slopes(3, 8)


def test_an_s_family_is_exact_at_any_size():
    x = 10**30
    assert s_family(((x - 1, 2), (x + 1, -2))) == (x, 1)


@pytest.mark.parametrize("m", [((1, 0), (2, 1)), ((1, 0), (0, 2)), ((1, 1), (1, 1))])
def test_each_clause_of_theorem_2_is_checked(m):
    message = (
        f"M = {m} contradicts Theorem 2: it should be (xα + yβ, yα + zβ) "
        "with x ≡ z (mod 2) and x + y odd"
    )
    with pytest.raises(ArithmeticError, match=exactly(message)):
        t_family(m)


@pytest.mark.parametrize("m", [((1, 2), (1, 2)), ((1, 2), (1, -2)), ((0, 2), (2, -2))])
def test_each_clause_of_theorem_6_is_checked(m):
    message = f"M = {m} contradicts Theorem 6: it should be ((x + ys)β, (x − ys)β) with x + y odd"
    with pytest.raises(ArithmeticError, match=exactly(message)):
        s_family(m)


def test_forms_over_different_numbers_of_c_edges_make_no_s_family():
    with pytest.raises(ValueError, match="shorter"):
        s_family(((0, 2, -2), (1, -2)))
