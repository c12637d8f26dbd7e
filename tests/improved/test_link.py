import pytest

import improved

ENTRY_POINTS = [
    "boundary_slopes",
    "listed_slopes",
    "framing",
    "minimal_paths_dt",
    "minimal_paths_d1",
]
NON_LINKS = {
    "float": (3.0, 8, "p must be an integer, not float"),
    "string": (3, "8", "q must be an integer, not str"),
    "bool": (True, 2, "p must be an integer, not bool"),
    "infinity": (1, 0, "denominator zero"),
    "zero": (0, 2, "out of range"),
    "negative": (-3, 8, "out of range"),
    "improper": (11, 8, "out of range"),
    "unreduced": (6, 16, "6/16 is not in lowest terms"),
    "knot": (2, 5, "2/5 is a knot"),
    "huge knot": (1, 10**5000 + 1, "is a knot"),
}


@pytest.mark.parametrize("name", ENTRY_POINTS)
@pytest.mark.parametrize(("p", "q", "cause"), NON_LINKS.values(), ids=NON_LINKS)
def test_a_non_link_is_refused_at_the_call(name, p, q, cause):
    with pytest.raises(ValueError, match=cause):
        getattr(improved, name)(p, q)
