"""Every planted fault is caught, and the report names the right place."""

import re

import pytest

from oracle.links.census import census
from oracle.links.link import Link
from oracle.published import published_rows
from tests.faults import FAULTS, MODULES, SHARED_FAULTS
from tests.support import verdict_on

# To run fewer checks on fewer links can only make a fault harder to catch. The diagnosis of a link
# that fails still runs all its checks.
LINKS = [Link(3, 8), Link(5, 8), Link(5, 12)]
QUICK = ["same-paths", "same-m", "same-framing", "same-families", "path-count", "published"]


def assert_located(fault, verdict):
    assert verdict.status == "failed"
    for group in verdict.groups:
        location = group.lead.location
        assert fault.place in location.place
        assert (location.stage, group.lead.supports) == (fault.stage, fault.supports)


@pytest.mark.parametrize("name", [name for name in FAULTS if name not in SHARED_FAULTS])
def test_the_report_names_the_place(name, monkeypatch):
    FAULTS[name].plant(monkeypatch)
    verdict = verdict_on(LINKS, only=QUICK)
    if verdict.status == "passed":  # These links do not meet every value of -d/c.
        verdict = verdict_on([], only=["lemma-3", "lemma-4", "lemma-5"])
    assert_located(FAULTS[name], verdict)


@pytest.mark.parametrize(
    "name",
    [
        "table-1-line-1-m1-1",
        "table-1-d-half-up",
        "lemma-s1-m2-2",
        "flipped-c",
        "lash-path-not-connected",
        "improved-path-not-minimal",
        "improved-returns-nothing",
    ],
)
def test_all_the_checks_together_name_the_same_place(name, monkeypatch):
    FAULTS[name].plant(monkeypatch)
    assert_located(FAULTS[name], verdict_on(LINKS))


@pytest.mark.parametrize("name", SHARED_FAULTS)
def test_the_eigenvalues_alone_catch_a_fault_in_both_engines(name, monkeypatch):
    FAULTS[name].plant(monkeypatch)
    # If 41/50 loses its last segment, it still has a slope pair at that midpoint.
    links = [Link(3, 26), Link(41, 50), Link(81, 212)]
    verdict = verdict_on(links, only=["same-families", "eigenvalues"])
    assert_located(FAULTS[name], verdict)
    assert verdict.tallies["same-families"].status == "passed"
    assert verdict.tallies["eigenvalues"].failed_by == {("lash",): 3, ("improved",): 3}


@pytest.mark.parametrize(
    "name", [name for name in FAULTS if re.match(r"table-1-line|lemma|flipped", name)]
)
def test_a_wrong_entry_reaches_the_sweep_and_not_only_m(name, monkeypatch):
    """Otherwise the engine's answers would not really come from the paper's table."""
    FAULTS[name].plant(monkeypatch)
    (sound,) = FAULTS[name].supports
    (engine,) = (module for key, module in MODULES.items() if key != sound)

    def is_wrong(link):
        try:
            return tuple(engine.boundary_slopes(link.p, link.q)) != published[link]
        except ArithmeticError:
            return True

    published = {}
    for link in census(7):
        published[link] = published_rows()[link].families
        published[link.mirror] = published[link].mirror
    assert any(map(is_wrong, published))
