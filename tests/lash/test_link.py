import pytest
from hypothesis import given
from hypothesis import strategies as st

import lash
from lash.link import floor_sum, literal_framing

from .messages import raises
from .strategies import link_of, links, listable_links

OUT_OF_RANGE = "p/q is out of range: a link needs 0 < p < q"
KNOT = "q is odd, so p/q is a knot, not a link of two components"
NON_LINKS = [
    (True, 2, "p must be an int, not bool"),
    (3, 8.0, "q must be an int, not float"),
    ("3", 8, "p must be an int, not str"),
    (1, 0, "q is zero: a link needs 0 < p < q"),
    (0, 2, OUT_OF_RANGE),
    (1, 1, OUT_OF_RANGE),
    (11, 8, OUT_OF_RANGE),
    (-3, -8, OUT_OF_RANGE),
    (2, 8, "p/q is not in lowest terms"),
    (2, 5, KNOT),
    (1, 10**5000 + 1, KNOT),  # too long to print
]


@pytest.mark.parametrize("k", range(1, 8))
def test_the_links_of_section_5_have_framing_minus_one(k):
    assert lash.framing(4 * k - 1, 8 * k) == -1


@given(listable_links)
def test_the_floor_sums_agree_with_equation_1(link):
    assert lash.framing(*link) == literal_framing(*link)


@given(st.integers(0, 200), st.integers(0, 200), st.integers(1, 200))
def test_floor_sum(n, a, m):
    assert floor_sum(n, a, m) == sum(a * j // m for j in range(n))


def test_framing_takes_links_of_any_size():
    k = 10**5000
    assert lash.framing(4 * k - 1, 8 * k) == -1
    p, q = link_of([3, 1, 2] * 700)
    assert lash.framing(q - p, q) == -lash.framing(p, q)


@given(links)
def test_the_mirror_image_has_the_opposite_framing(link):
    p, q = link
    assert lash.framing(q - p, q) == -lash.framing(p, q)


@pytest.mark.parametrize(
    "function",
    [
        lash.boundary_slopes,
        lash.listed_slopes,
        lash.framing,
        literal_framing,
        lash.count_paths_dt,
        lash.count_paths_d1,
        lash.work,
        pytest.param(lambda p, q: lash.witnesses_dt(p, q, []), id="witnesses_dt"),
        pytest.param(lambda p, q: lash.witnesses_d1(p, q, []), id="witnesses_d1"),
        lash.minimal_paths_dt,
        lash.minimal_paths_d1,
    ],
)
def test_a_non_link_is_refused_at_the_call(function):
    for p, q, message in NON_LINKS:
        with raises(ValueError, message):
            function(p, q)
