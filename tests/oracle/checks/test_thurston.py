import pytest

from oracle.checks import thurston
from oracle.links.link import Link
from tests.faults import wrap
from tests.support import hard_link, verdict_on


def status(link):
    return verdict_on([link], only=["thurston-norm"]).tallies["thurston-norm"].status


@pytest.mark.parametrize(
    ("name", "wrong"),
    [
        ("euler", lambda f, walk: tuple(n - 1 for n in f(walk))),
        ("path_w", lambda f, *walk: 1),
        ("is_seifert", lambda f, walk: f(walk) and len(walk.path) < 9),
        ("_alexander", lambda f, link, a, b: f(link, a, -b)),
    ],
)
def test_each_comparison_can_fail(name, wrong, monkeypatch):
    assert status(Link(9, 32)) == "passed"
    wrap(monkeypatch, thurston, name, wrong)
    assert status(Link(9, 32)) == "failed"


def test_it_is_skipped_where_paths_are_not_listed():
    assert status(hard_link(41)) == "skipped"
