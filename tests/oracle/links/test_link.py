import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.errors import InputError
from oracle.links.link import Link, alternating_sum, fraction_of
from oracle.strategies import links


@given(st.integers(0, 200), st.integers(0, 999), st.integers(0, 999), st.integers(1, 999))
def test_the_alternating_sum_is_the_literal_one(count, step, start, divisor):
    literal = sum((-1) ** ((start + i * step) // divisor) for i in range(count))
    assert alternating_sum(count, step, start, divisor) == literal


@given(links(18))
def test_the_linking_number_is_the_literal_sum(link):
    p, q = link.p, link.q
    assert link.linking_number == sum((-1) ** ((2 * j - 1) * p // q) for j in range(1, q // 2 + 1))


@given(links(200))
def test_the_continued_fraction_gives_back_the_link(link):
    assert fraction_of(link.terms) == (link.p, link.q)


@given(links(200))
def test_mirror_and_inverse_are_involutions_that_keep_the_crossing_number(link):
    assert link.mirror.mirror == link.inverse.inverse == link
    assert link.mirror.crossings == link.inverse.crossings == link.crossings


@pytest.mark.parametrize(
    ("p", "q", "cause"),
    [
        (3, 7, "is a knot"),
        (2, 8, "not in lowest terms"),
        (1, 0, "denominator 0"),
        (11, 8, "out of range"),
        (3.0, 8, "must be integers"),
        (True, 2, "must be integers"),
    ],
)
def test_a_fraction_that_is_no_link_is_refused(p, q, cause):
    with pytest.raises(InputError, match=cause):
        Link(p, q)


def test_a_link_of_any_length_can_be_written():
    link = Link(1, 10**5000)
    assert str(link) == "1/1" + "0" * 5000
    assert len(link.label) < 70
