"""What the harness's tests share."""

import re
import shlex

import pytest
from hypothesis import event
from hypothesis import strategies as st

from oracle.api import verify
from oracle.api.paths import as_walk
from oracle.checks.registry import CHECKS, Kind, select
from oracle.checks.samples import cases_in
from oracle.checks.train_tracks import Weighted
from oracle.diagrams import D1, DIAGRAMS, DT, is_even
from oracle.links.link import Link, fraction_of
from oracle.published import published_rows
from oracle.reports.blocks import as_text
from oracle.reports.verdict_text import discrepancy_blocks
from oracle.surfaces.builder import branching_bounds
from oracle.verification.verdict import Request, examined

LONG_TWIST = 33
"""The length of the shortest twist that `verify` counts among its hard links."""

TIMEOUT = 600
"""Seconds to wait for what is sure to happen. It only keeps a failing test from hanging."""


def verdict_on(links, only=(), skip=(), jobs=1, **options):
    """What `linkslopes verify` would find."""
    named = list(links or ())
    return verify.verdict_on(
        Request(select(only, skip), named, **options, published=links is None), jobs
    )


def link_checks():
    return tuple(name for name in select() if CHECKS[name].kind is Kind.LINK)


def tally_if_sound(name, subject):
    """Run one check on one subject, and fail the test with the report if it finds anything."""
    __tracebackhide__ = True
    verdict = examined(Request((name,)), [(CHECKS[name].kind, subject)])
    if verdict.groups:
        pytest.fail("\n" + as_text(discrepancy_blocks(verdict)), pytrace=False)
    return verdict.tallies[name]


def report_on(law_locals):
    """The discrepancy report on what a law drew, which it names link, g, in_dt, in_d1, dt or d1."""
    attempts = []
    if link := law_locals.get("link"):  # The paper may print another form of it.
        forms = link, link.inverse, link.mirror, link.mirror.inverse
        attempts += [verify.cases_of([form]) for form in forms]
    if g := law_locals.get("g"):
        attempts.append([(Kind.MATRIX, g)])
    for diagram in DIAGRAMS:
        drawn = law_locals.get(diagram.suffix)
        if path := drawn.path if drawn else law_locals.get(f"in_{diagram.suffix}"):
            attempts.append(cases_in(diagram.written_path(path)))
    for cases in attempts:
        if (verdict := examined(Request(select()), cases)).groups:
            return as_text(discrepancy_blocks(verdict))
    return "No check of `linkslopes verify` fails on this case, so there is no report."


def replayed(linkslopes, out):
    """What the first command in a report gives."""
    return linkslopes(*shlex.split(re.search(r"^  linkslopes (.*)", out, re.MULTILINE)[1]))


def published_in_every_form():
    """The families of Tables 5–9, for each link and its mirror image, under both fractions."""
    return {
        fraction: families
        for link, row in published_rows().items()
        for hand, families in [(link, row.families), (link.mirror, row.families.mirror)]
        for fraction in (hand, hand.inverse)
    }


_TRIED = set()


def count_traits(link):
    """Tell `pytest --hypothesis-show-statistics` what sort of link was drawn."""
    least = max(1, link.crossings - 1) // 20 * 20
    event(f"{least + 1:3} to {least + 20} crossings")
    event("p > q/2" if 2 * link.p > link.q else "p ≤ q/2")
    if max(link.terms) >= LONG_TWIST:
        event(f"a twist of {LONG_TWIST} crossings or more")
    if link not in _TRIED:
        _TRIED.add(link)
        event("a link not drawn before")


@st.composite
def weighted(draw, paths):
    """A path, with any weights α ≥ β and branching numbers for which it has a surface."""
    walk = as_walk(draw(paths))
    alpha = beta = draw(st.integers(walk.diagram is D1, 9))
    if walk.diagram is DT:
        has_odd_corner = any(len(v) == 1 and not is_even(v[0]) for v in walk.path)
        alpha += draw(st.integers(beta == 0, 6)) * (2 if has_odd_corner else 1)
    branching = tuple(draw(st.integers(0, n)) for n in branching_bounds(walk, alpha, beta))
    return Weighted(walk, alpha, beta, branching)


def words(text):
    """The text without its line breaks and its padding."""
    return " ".join(text.split())


def hard_link(crossings):
    """[0, 2, 1, …, 1, 2], which has the most paths for its length."""
    return Link(*fraction_of([2, *[1] * (crossings - 4), 2]))


class Whole:
    """An integer only by its `__index__`, as those of Sage and PARI are."""

    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value
