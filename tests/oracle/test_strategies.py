import re

import pytest
from hypothesis import find, given, settings
from hypothesis import strategies as st

from oracle import strategies
from oracle.diagrams import D1, DT
from oracle.diagrams.walks import path_fault
from oracle.links.census import census, with_mirrors
from oracle.patterns.reading import read_pattern

SEARCH = settings(max_examples=2000, derandomize=True, database=None)


@given(st.integers(2, 300), st.data())
def test_links_keep_to_their_bound(most, data):
    assert data.draw(strategies.links(most)).crossings <= most


@pytest.mark.parametrize(
    ("wanted", "least"),
    [
        (lambda link: True, "1/2"),
        (lambda link: link.crossings > 2, "1/4"),
        (lambda link: link.crossings > 10, "3/26"),
        (lambda link: link.crossings == 40, "1/40"),
        (lambda link: 2 * link.p > link.q, "3/4"),
        (lambda link: max(link.terms) > 21, "1/22"),
    ],
)
def test_links_shrink_to_the_first_in_the_order_of_the_tables(wanted, least):
    assert str(find(strategies.links(40), wanted, settings=SEARCH)) == least


def test_every_fraction_can_be_drawn():
    for link in with_mirrors(census(12)):
        for each in link, link.inverse:
            assert strategies._link(each.crossings, False, list(each.terms[1:]), 1) == each


@given(strategies.matrices())
def test_matrices_are_in_g(g):
    a, b, c, d = g
    assert (a * d - b * c, c % 2) == (1, 0)


@given(strategies.walks_dt(), strategies.side_paths())
def test_walks_end_at_corners_and_side_paths_keep_to_the_sides(walk, sides):
    assert len(walk[0]) == len(walk[-1]) == 1
    assert DT.is_path(sides)
    assert [len(vertex) for vertex in sides] == [1, 2] * (len(sides) // 2) + [1]


@given(strategies.links(60), st.data())
def test_minimal_paths_are_minimal(link, data):
    assert not path_fault(link, DT, data.draw(strategies.minimal_paths_dt(link)))
    assert not path_fault(link, D1, data.draw(strategies.minimal_paths_d1(link)))


@pytest.mark.parametrize(
    "wanted", [r"\]$", r"\^-$", "^T", "/", "-[0-9]*m", "k.*k", "k.*m", r"(,.*){4}"]
)
def test_patterns_of_every_sort_are_drawn(wanted):
    assert find(strategies.patterns(), re.compile(wanted).search, settings=SEARCH)


@given(st.integers(1, 5), st.data())
def test_patterns_keep_to_their_number_of_letters(most, data):
    assert 1 <= len(read_pattern(data.draw(strategies.patterns(most))).letters) <= most
