import pickle

import improved
import lash
from oracle.checks.registry import CHECKS, Kind
from oracle.engines.engine import Engine, every_engine
from oracle.links.link import Link
from oracle.verification.running import Tally, run_check
from oracle.verification.verdict import Request, examined
from tests.faults import FAULTS, calls_to, wrap

WHITEHEAD = Link(3, 8)


def run(name, engines=None):
    tally = Tally()
    return run_check(CHECKS[name], WHITEHEAD, engines or every_engine(), tally, False), tally


def test_a_tally_says_who_failed_and_who_passed(monkeypatch):
    FAULTS["lash-lost-family"].plant(monkeypatch)
    (finding,), tally = run("published")
    assert (finding.expected, finding.got) == ("(-4, -2)", "nothing")
    assert (tally.subjects, tally.failed) == (1, 1)
    assert (tally.failed_by, tally.passed_by) == ({("lash",): 1}, {"improved": 1})


def test_a_difference_between_the_engines_is_laid_on_neither(monkeypatch):
    FAULTS["lash-lost-family"].plant(monkeypatch)
    _, tally = run("same-families")
    assert (tally.failed_by, tally.passed_by) == ({("lash", "improved"): 1}, {})


def test_a_wrong_witness_is_laid_on_the_engine_that_named_it(monkeypatch):
    wrap(monkeypatch, improved, "witnesses_dt", lambda f, *arguments: f(*arguments)[::-1])
    _, tally = run("witness")
    assert (tally.failed_by, tally.passed_by) == ({("improved",): 1}, {"lash": 1})


def test_one_engine_is_never_compared_with_itself():
    findings, tally = run("same-families", (Engine("improved"),))
    assert (findings, tally.status) == ([], "skipped")
    ((reason, number),) = tally.skipped.items()
    assert reason.endswith("too much work for lash")
    assert number == 1


def test_the_parts_of_a_run_add_up_after_a_journey_from_a_worker(monkeypatch):
    FAULTS["flipped-d"].plant(monkeypatch)
    request = Request(("same-m", "inverse", "proved-slopes"))
    cases = [(Kind.LINK, Link(p, 12)) for p in (5, 7, 1)] + [(Kind.LINK, WHITEHEAD)]
    parts = examined(request, [])
    for case in cases:
        parts.add(pickle.loads(pickle.dumps(examined(request, [case]))))
    assert parts == examined(request, cases)
    assert parts.groups[0].lead.subject.crossings == 5


def test_a_link_and_its_mirror_image_are_each_computed_once(monkeypatch):
    asked = calls_to(monkeypatch, lash, "boundary_slopes")
    cases = [(Kind.LINK, WHITEHEAD), (Kind.LINK, WHITEHEAD.mirror)]
    examined(Request(("same-families", "mirror", "seifert")), cases)
    assert asked == [(3, 8), (5, 8)]
