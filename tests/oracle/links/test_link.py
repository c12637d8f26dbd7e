import dataclasses
import pickle
from math import gcd

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.checks.tables import LINK_COUNTS
from oracle.errors import InputError, LimitError
from oracle.links.census import census, census_size, links_with, table_order
from oracle.links.link import Link, alternating_sum, fraction_of
from oracle.published import published_rows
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


def test_to_10_crossings_the_census_is_the_published_rows_in_order():
    assert list(census(10)) == list(published_rows())


@pytest.mark.parametrize("crossings", range(2, 21))
def test_the_counts_are_the_known_ones(crossings):
    assert sum(1 for _ in links_with(crossings)) == LINK_COUNTS[crossings - 2]
    assert census_size(crossings) == sum(LINK_COUNTS[: crossings - 1])


def test_the_census_has_one_fraction_of_every_mirror_pair():
    # No link of 12 crossings has a denominator above the Fibonacci number 233.
    every = (Link(p, q) for q in range(2, 234, 2) for p in range(1, q) if gcd(p, q) == 1)
    least = {
        min(link, link.mirror, link.inverse, link.inverse.mirror, key=table_order)
        for link in every
        if link.crossings <= 12
    }
    assert list(census(12)) == sorted(least, key=table_order)


def test_the_limit_is_refused_at_the_call_and_can_be_lifted():
    with pytest.raises(LimitError, match="limit=False"):
        census(25)
    with pytest.raises(InputError, match="fewer than 2"):
        census(1)
    assert next(census(60, limit=False)) == Link(1, 2)
