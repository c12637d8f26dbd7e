import pytest
from hypothesis import given

import lash

from .strategies import links


@pytest.mark.parametrize("k", range(1, 8))
def test_the_links_of_section_5_have_framing_minus_one(k):
    assert lash.framing(4 * k - 1, 8 * k) == -1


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
        lash.minimal_paths_dt,
        lash.minimal_paths_d1,
    ],
)
@pytest.mark.parametrize(
    ("p", "q", "cause"),
    [
        (True, 2, "p must be an int, not bool"),
        (3, 8.0, "q must be an int, not float"),
        ("3", 8, "p must be an int, not str"),
        (1, 0, "q is zero"),
        (0, 2, "out of range"),
        (11, 8, "out of range"),
        (-3, -8, "out of range"),
        (2, 8, "lowest terms"),
        (2, 5, "knot"),
        pytest.param(1, 10**5000 + 1, "knot", id="too long to print"),
    ],
)
def test_a_non_link_is_refused_at_the_call(function, p, q, cause):
    with pytest.raises(ValueError, match=cause):
        function(p, q)
