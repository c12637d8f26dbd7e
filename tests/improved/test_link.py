import pytest

import improved

from .messages import exactly

ENTRY_POINTS = [
    "boundary_slopes",
    "listed_slopes",
    "framing",
    "minimal_paths_dt",
    "minimal_paths_d1",
    "count_paths_dt",
    "count_paths_d1",
    "work",
]
NON_LINKS = {
    "float": (3.0, 8, "p must be an integer, not float"),
    "string": (3, "8", "q must be an integer, not str"),
    "bool": (True, 2, "p must be an integer, not bool"),
    "infinity": (1, 0, "1/0 has denominator zero: a link needs 0 < p < q"),
    "zero": (0, 2, "0/2 is out of range: a link needs 0 < p < q"),
    "one": (1, 1, "1/1 is out of range: a link needs 0 < p < q"),
    "negative": (-3, 8, "-3/8 is out of range: a link needs 0 < p < q"),
    "improper": (11, 8, "11/8 is out of range: a link needs 0 < p < q"),
    "unreduced": (6, 16, "6/16 is not in lowest terms"),
    "knot": (2, 5, "2/5 is a knot: a link of two components needs q even"),
    "huge knot": (
        1,
        2**20000 + 1,
        "1/<20001 bits> is a knot: a link of two components needs q even",
    ),
}


@pytest.mark.parametrize("name", ENTRY_POINTS)
@pytest.mark.parametrize(("p", "q", "cause"), NON_LINKS.values(), ids=NON_LINKS)
def test_a_non_link_is_refused_at_the_call(name, p, q, cause):
    with pytest.raises(ValueError, match=exactly(cause)):
        getattr(improved, name)(p, q)
