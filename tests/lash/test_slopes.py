import pytest
from hypothesis import given

from lash import boundary_slopes, listed_slopes
from lash.slopes import s_family, t_family

from .messages import raises
from .strategies import hard_case, link_of, links, listable_links

# fmt: off
TABLE_5 = {
    (1, 2): ({(0, -1, 0), (0, 1, 0)}, set()),
    (1, 4): ({(-2, 0, -2), (0, -2, 0), (0, 2, 0)}, set()),
    (3, 8): ({(-4, 0, -2), (0, 0, 0), (0, -2, -2), (0, 2, 0)}, {(-3, 1)}),
    (3, 10): ({(-2, -1, -2), (2, -1, 0), (-2, 1, 0), (2, 1, 2), (0, -3, 0), (0, 3, 0)}, {(0, 1)}),
    (5, 18): (
        {(-2, -1, -2), (4, -1, 0), (-2, 1, -2), (-2, 1, 2), (4, 1, 2), (0, -3, 0), (0, -1, 0),
         (0, 1, 0), (0, 3, 2)},
        {(4, 1), (1, 2)},
    ),
    (7, 24): (
        {(-4, 0, -4), (-4, 0, 0), (2, 0, 0), (-2, -2, -2), (2, -2, -2), (-2, 2, 0), (2, 2, 2),
         (0, -4, 0), (0, 4, 0)},
        {(1, 1), (-2, 2)},
    ),
}
# fmt: on


def as_slopes(t_families, s_families):
    return tuple(sorted(t_families)), tuple(sorted(s_families))


@pytest.mark.parametrize("slopes", [boundary_slopes, listed_slopes])
@pytest.mark.parametrize("link", TABLE_5, ids=str)
def test_published_rows(slopes, link):
    assert slopes(*link) == as_slopes(*TABLE_5[link])


@pytest.mark.parametrize("k", [*range(1, 8), 600])
def test_table_4(k):
    t_families = {(0, 0, 0), (-4 * k, 0, -2), (0, 2, 0), (0, -2, 2 - 4 * k)}
    if k > 1:
        t_families.add((0, -2, 0))
    assert boundary_slopes(4 * k - 1, 8 * k) == as_slopes(t_families, {(-1 - 2 * k, 2 * k - 1)})


@given(listable_links)
def test_the_sweep_agrees_with_the_listing(link):
    assert boundary_slopes(*link) == listed_slopes(*link)


def test_the_sweep_agrees_with_the_listing_when_the_families_are_scattered():
    link = link_of([40, 1, 2, 71, 55])
    assert boundary_slopes(*link) == listed_slopes(*link)


@pytest.mark.parametrize(("crossings", "sizes"), [(41, (1266, 243)), (101, (19981, 1613))])
def test_the_diagonal_slopes_of_a_large_link_span_its_crossing_number(crossings, sizes):
    t, s = boundary_slopes(*hard_case(crossings))
    diagonal = [x + y for x, y, z in t if x == z] + [x for x, _ in s]
    assert (len(t), len(s)) == sizes
    assert max(diagonal) - min(diagonal) == crossings


@given(links)
def test_the_inverse_of_p_gives_the_same_link(link):
    p, q = link
    assert boundary_slopes(pow(p, -1, q), q) == boundary_slopes(p, q)


@given(links)
def test_the_mirror_image_has_the_opposite_slopes(link):
    p, q = link
    t, s = boundary_slopes(p, q)
    mirrored = as_slopes([(-x, -y, -z) for x, y, z in t], [(-x, y) for x, y in s])
    assert boundary_slopes(q - p, q) == mirrored


@pytest.mark.parametrize("m", [((1, 2), (0, 1)), ((1, 2), (2, 0)), ((0, 2), (2, 0))])
def test_an_m_that_breaks_theorem_2_is_an_error(m):
    form = "(xα + yβ, yα + zβ) with x - z even and x + y odd"
    with raises(ArithmeticError, f"M = {m} lacks the form of Theorem 2: {form}"):
        t_family(m)


@pytest.mark.parametrize(
    "m", [((-1, 2), (-1, 2)), ((-2, 4), (2, -4)), ((-1, 2), (3, -2)), ((0, 2), (2, -2))]
)
def test_an_m_that_breaks_theorem_6_is_an_error(m):
    form = "((x + ys)β, (x - ys)β) with x + y odd"
    with raises(ArithmeticError, f"M = {m} lacks the form of Theorem 6: {form}"):
        s_family(m)


def test_an_s_family_is_exact_beyond_the_precision_of_a_float():
    x = 10**30
    assert s_family(((x - 1, 2), (x + 1, -2))) == (x, 1)


def test_m1_and_m2_must_have_the_same_weights():
    with pytest.raises(ValueError, match="longer"):
        s_family(((-1, 2), (1, -2, 0)))
