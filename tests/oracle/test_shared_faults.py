"""The same fault in both engines, only above 10 crossings, where no row is published.

docs/checks.md tells users which of these are caught, and by what.
"""

import pytest

from oracle.links.census import census, links_with
from oracle.links.link import Link
from oracle.slopes.families import Families, reframed
from oracle.verification.location import Stage
from tests.faults import MODULES, wrap
from tests.support import hard_link, link_checks, verdict_on

LINKS = list(links_with(11))[::8]
SLOPES = ("boundary_slopes", "listed_slopes")


def plant(patch, functions, change):
    """Have both engines pass these answers through `change(link, answer)` above 10 crossings."""

    def wrapper(original, p, q):
        link = Link(p, q)
        answer = original(p, q)
        return change(link, answer) if link.crossings > 10 else answer

    for module in MODULES.values():
        for function in functions:
            wrap(patch, module, function, wrapper)


def failures(links):
    """Return how many of the links each check of links fails."""
    verdict = verdict_on(links, only=link_checks())
    for group in verdict.groups:
        assert (group.lead.location.stage, group.lead.supports) == (Stage.NONE, ())
    return {name: tally.failed for name, tally in verdict.tallies.items() if tally.failed}


def test_nothing_shows_to_10_crossings(monkeypatch):
    plant(monkeypatch, SLOPES, lambda link, slopes: Families(*slopes).mirror)
    assert failures(census(7)) == {}


def test_a_mirror_image_is_caught_by_the_paths_but_by_no_outside_fact(monkeypatch):
    plant(monkeypatch, SLOPES, lambda link, slopes: Families(*slopes).mirror)
    failed = failures(LINKS)
    assert failed["assembly"] == failed["witness"] == failed["complete"] == len(LINKS)
    assert not failed.keys() & {"same-families", "inverse", "mirror", "seifert", "diameter"}


def test_a_mirror_image_is_caught_by_table_4(monkeypatch):
    plant(monkeypatch, SLOPES, lambda link, slopes: Families(*slopes).mirror)
    assert verdict_on([], only=["table-4"]).tallies["table-4"].failed == 5  # k = 4 … 8


@pytest.mark.parametrize(
    ("shift", "mirror_fails"),
    [(lambda link: 2, len(LINKS)), (lambda link: 2 if 2 * link.p < link.q else -2, 0)],
    ids=["always up", "opposite on the mirror image"],
)
def test_a_framing_off_by_two_is_caught(monkeypatch, shift, mirror_fails):
    def shifted(link, slopes):
        return Families.of(reframed(family, shift(link)) for family in Families(*slopes).all)

    plant(monkeypatch, SLOPES, shifted)
    plant(monkeypatch, ["framing"], lambda link, l: l + shift(link))
    failed = failures(LINKS)
    assert failed["equation-1"] == len(LINKS)
    assert failed.get("mirror", 0) == mirror_fails
    # Another family can land where a Seifert family should be.
    assert len(LINKS) / 2 < failed["seifert"]
    assert "assembly" not in failed
    assert failed["complete"] == len(LINKS)


def losing(family_of):
    return lambda link, slopes: Families.of(set(Families(*slopes).all) - {family_of(link, slopes)})


def test_a_lost_family_is_caught_where_paths_are_listed(monkeypatch):
    plant(monkeypatch, SLOPES, losing(lambda link, slopes: slopes.t_families[1]))
    failed = failures(LINKS)
    assert failed["assembly"] == failed["complete"] == len(LINKS)


def test_a_lost_path_is_caught_by_the_harness_count(monkeypatch):
    plant(monkeypatch, ["minimal_paths_dt"], lambda link, paths: sorted(paths)[1:])
    plant(monkeypatch, ["count_paths_dt"], lambda link, count: count - 1)
    assert failures(LINKS)["path-count"] == len(LINKS)


@pytest.mark.parametrize("crossings", [41, 53])
@pytest.mark.parametrize("kind", Families._fields)
def test_a_rare_family_lost_from_a_large_link_and_its_mirror_image_is_caught(
    monkeypatch, crossings, kind
):
    large = hard_link(crossings)
    sound = Families(*MODULES["lash"].boundary_slopes(large.p, large.q))
    wrong = Families.of(set(sound.all) - {getattr(sound, kind)[1]})
    forms = dict.fromkeys([large, large.inverse], wrong)
    plant(monkeypatch, SLOPES, lambda link, _: forms.get(link, wrong.mirror))
    failed = failures([large])
    assert failed["complete"] == 1
    assert kind == "s_families" or list(failed) == ["complete"]


def test_the_report_shows_the_family_that_both_engines_lose(monkeypatch):
    large = hard_link(41)
    lost = MODULES["lash"].boundary_slopes(large.p, large.q).t_families[100]
    plant(monkeypatch, SLOPES, losing(lambda link, slopes: lost))
    table = verdict_on([large], only=["complete"]).groups[0].lead.families
    assert table.expected_from == "the sums along all minimal paths"
    assert [row for row in table.rows if row["lash"] != "yes"] == [
        {"family": lost, "expected": "yes", "lash": "- MISSING", "improved": "- MISSING"}
    ]


def test_a_family_invented_at_41_crossings_has_no_witness(monkeypatch):
    large = hard_link(41)
    sound = Families(*MODULES["lash"].boundary_slopes(large.p, large.q))
    # It lies among the true families, has their parities, and has a limit that they have.
    invented = next(
        (z, y, x) for x, y, z in sound.t_families[100:] if (z, y, x) not in sound.t_families
    )
    wrong = Families.of([*sound.all, invented])
    plant(monkeypatch, SLOPES, lambda link, _: wrong if link == large else wrong.mirror)
    verdict = verdict_on([large], only=["same-families", "mirror", "limit", "witness"])
    assert [name for name, tally in verdict.tallies.items() if tally.failed] == ["witness"]
    assert verdict.tallies["witness"].failed_by == {("lash",): 1, ("improved",): 1}
    assert verdict.groups[0].lead.supports == ()
    assert verdict_on([large], only=["complete"]).status == "failed"
