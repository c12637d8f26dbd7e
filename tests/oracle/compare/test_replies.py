import sys
from fractions import Fraction
from functools import partial

import pytest

from improved import boundary_slopes
from oracle import parse_link
from oracle.compare import Comparison
from oracle.compare.replies import compare_replies, replies_of
from oracle.links.link import Link
from oracle.reports.blocks import as_text
from oracle.reports.differences import comparison_blocks
from tests.support import Whole

HOPF = [(0, -1, 0), (0, 1, 0)]


class Vector:
    """A sequence only by its length and its indices, as those of Sage are."""

    def __init__(self, entries):
        self.entries = entries

    def __len__(self):
        return len(self.entries)

    def __getitem__(self, index):
        return self.entries[index]


def compare_function(asked, names, convention=()):
    links = [parse_link(name) for name in names]
    ask = partial(replies_of, asked)
    compare_replies(ask, links, len(links), comparison := Comparison(convention))
    return comparison


@pytest.mark.parametrize(
    "value",
    [
        {"link": "1/2", "crossings": 2, "t_families": HOPF, "s_families": []},
        {"t_families": set(HOPF)},
        (HOPF, ()),
        ([map(Whole, family) for family in HOPF], []),
        (map(Vector, HOPF), []),
        {"p": Whole(1), "q": Whole(2), "crossings": Whole(2), "t_families": HOPF},
        [[[0.0, Fraction(-1), 0], [0, 1, 0]], []],
    ],
)
def test_the_forms_of_an_answer(value):
    assert compare_function(lambda p, q: value, ["1/2"]).passed


@pytest.mark.parametrize(
    ("value", "evidence"),
    [
        (None, "but got NoneType"),
        (HOPF, "must be a list, not a number"),
        (([(0, True, 0)], []), "true is not a whole number"),
        (([(0, 1.5, 0)], []), "1.5 is not a whole number"),
        (([(0, float("nan"), 0)], []), "NaN is not a whole number"),
        (([(0, 10**5000, 0)], []), "past the limit"),
        ({"link": "1/4", "t_families": HOPF}, "a record for 1/4"),
        (((1 // 0 for _ in "x"), []), "ZeroDivisionError"),
    ],
    ids=range(8),
)
def test_a_bad_answer_is_a_finding(value, evidence):
    comparison = compare_function(lambda p, q: value, ["1/2"])
    [failure] = comparison.failures
    assert evidence in failure.evidence
    assert not comparison.passed


@pytest.mark.parametrize("fail", [lambda: {}["key"], sys.exit])
def test_an_exception_is_a_finding_and_the_run_goes_on(fail):
    comparison = compare_function(
        lambda p, q: fail() if q == 4 else boundary_slopes(p, q), ["1/4", "3/8"]
    )
    assert (comparison.passed, list(comparison.links)) == (False, [Link(3, 8)])
    assert "at test_replies.py:" in as_text(comparison_blocks(comparison))


def test_the_report_says_how_to_declare_a_convention_in_python():
    def mirrored(p, q):
        return boundary_slopes(q - p, q)

    text = as_text(comparison_blocks(compare_function(mirrored, ["3/8"])))
    assert 'convention="mirror"' in text
    assert compare_function(mirrored, ["3/8"], "mirror").passed
