import dataclasses
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.errors import InputError
from oracle.links.link import Link, alternating_sum, fraction_of
from oracle.strategies import links
from tests.support import Whole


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


def test_a_link_is_typeset_in_the_papers_notation_and_stays_short():
    assert Link(3, 8)._repr_latex_() == r"$\mathcal{L}_{3/8}$"
    assert repr(Link(3, 8)) == "Link(p=3, q=8)"
    large = Link(1, 10**5000)
    assert r"\ldots" in large._repr_latex_()
    assert max(len(repr(large)), len(large._repr_latex_())) < 80


def test_any_integers_make_the_same_link():
    link = Link(Whole(3), q=Whole(8))
    assert {link} == {Link(3, 8)} == {pickle.loads(pickle.dumps(link))}
    assert dataclasses.replace(link, p=5) == link.mirror


@given(links(30))
def test_a_link_is_its_inverse_and_is_its_mirror_image_only_if_amphichiral(link):
    assert link.is_same_link(link.inverse)
    assert link.least == link.inverse.least
    assert link.is_same_link(link.mirror) == ((link.p**2 + 1) % link.q == 0)
