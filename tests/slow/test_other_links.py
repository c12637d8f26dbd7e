"""The links of the real Sage and Regina keep their hand and their orientation."""

import pytest
import regina
import sage.all__sagemath_graphs
import sage.all__sagemath_groups  # noqa: F401
from sage.groups.braid import BraidGroup
from sage.knots.link import Link as SageLink

from oracle import InputError, norm, parse_link


@pytest.mark.parametrize("n", [2, 4, 6, 20])
def test_the_positive_torus_link_is_the_same_in_all_three(n):
    positive = parse_link(f"T(2,{n})")
    in_sage = SageLink(BraidGroup(2)([1] * n))
    in_regina = regina.ExampleLink.torus(2, n)
    assert in_sage.writhe() == in_regina.writhe() == n
    assert parse_link(in_sage) == parse_link(in_regina) == positive
    in_regina.reflect()
    assert parse_link(in_sage.mirror_image()) == parse_link(in_regina) == positive.mirror


@pytest.mark.parametrize(
    ("braid", "lk", "genus"),
    [([1] * 6, 3, 2), ([-1] * 2, -1, 0), ([1, 1, 1, -2, -2, -2, 1, -2, 1], 0, 3)],
)
def test_a_closed_braid_has_the_braids_orientation(braid, lk, genus):
    in_sage = SageLink(BraidGroup(max(map(abs, braid)) + 1)(braid))
    in_regina = regina.Link.fromPD([list(map(int, crossing)) for crossing in in_sage.pd_code()])
    for found in norm(in_sage), norm(in_regina):
        _, sign = found.given_class
        assert (sign * found.linking_number, found.genera[sign < 0]) == (lk, genus)


def test_reversing_a_component_in_regina_gives_the_other_class():
    link = regina.ExampleLink.torus(2, 6)
    assert norm(link).given_class == (1, 1)
    link.reverse(link.component(1))
    assert norm(link).given_class == (1, -1)


def test_a_component_with_no_crossing_is_counted():
    link = regina.ExampleLink.torus(2, 4)
    link.insertLink(regina.Link(1))
    with pytest.raises(InputError, match="it has 3 components"):
        parse_link(link)
    with pytest.raises(InputError, match="is a split link"):
        parse_link(regina.Link(2))
