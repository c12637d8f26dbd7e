"""`train-tracks` alone is enough to find any fault in M, even one that both engines share."""

import re
from itertools import pairwise
from unittest.mock import Mock, call

import pytest

from oracle.checks.train_tracks import SAMPLED, _surfaces
from oracle.diagrams import D1, DT
from oracle.diagrams.chain import minimal_paths
from oracle.links.link import Link
from oracle.surfaces.builder import surface
from tests.faults import FAULTS, MODULES, wrap
from tests.support import hard_link, replayed, tally_if_sound, verdict_on

ONLY = ["train-tracks"]


@pytest.mark.parametrize("name", [n for n in FAULTS if re.match("table-1|lemma|flipped", n)])
def test_it_catches_each_fault_in_table_1_and_the_lemmas(name, monkeypatch):
    FAULTS[name].plant(monkeypatch)
    verdict = verdict_on([Link(3, 8)], only=ONLY)
    (sound,) = FAULTS[name].supports
    (faulty,) = MODULES.keys() - {sound}
    assert verdict.tallies["train-tracks"].failed_by.keys() == {(faulty,)}
    assert FAULTS[name].place in verdict.groups[0].lead.location.place


def plant_in_both(patch, function, change):
    """Only the paths of a link with 41 crossings get the wrong M."""
    link = hard_link(41)

    def wrapper(original, path):
        ends_there = (link.p, link.q) in (path[-1], path[-1][0])
        return change(*original(path)) if ends_there else original(path)

    for module in MODULES.values():
        wrap(patch, module, function, wrapper)
    return link


@pytest.mark.parametrize(
    ("function", "change"),
    [  # Each keeps the form and the parities of Theorems 2 and 6.
        ("m_dt", lambda a, b: ((a[0] + 2, a[1]), b)),
        ("m_dt", lambda a, b: (a, (b[0], b[1] - 2))),
        ("m_dt", lambda a, b: ((a[0] + 2, a[1] - 2), (b[0] - 2, b[1] + 2))),
        ("m_dt", lambda a, b: ((a[0], -a[1]), (-b[0], b[1]))),
        ("m_d1", lambda a, b: ((a[0] + 2, *a[1:]), (b[0] + 2, *b[1:]))),
        ("m_d1", lambda a, b: (b, a)),
    ],
)
def test_it_catches_a_wrong_m_in_both_engines_at_41_crossings(function, change, monkeypatch):
    link = plant_in_both(monkeypatch, function, change)
    tallies = verdict_on([link], only=["same-m", "theorem-2", "theorem-6", *ONLY]).tallies
    assert [name for name, tally in tallies.items() if tally.failed] == ONLY
    assert tallies["train-tracks"].failed_by == {("lash",): 1, ("improved",): 1}


def test_the_report_gives_the_weights_and_a_command_that_repeats_it(linkslopes, monkeypatch):
    link = plant_in_both(monkeypatch, "m_dt", lambda a, b: ((a[0] + 2, a[1]), b))
    ran = linkslopes("verify", link, "--only", "train-tracks")
    assert ran.status == 1
    assert re.search(r"M = \(-?\d+, -?\d+\) for α = \d, β = \d", ran.out)
    assert "they may share a mistake" in " ".join(ran.out.split())
    assert replayed(linkslopes, ran.out).status == 1


def test_it_takes_every_path_or_says_that_it_took_a_sample():
    link = Link(13, 34)
    compared = tally_if_sound("train-tracks", link).compared
    assert compared["minimal paths", ("lash",)] == sum(
        minimal_paths(link, d).count for d in (DT, D1)
    )
    compared = tally_if_sound("train-tracks", hard_link(101)).compared
    assert compared["sampled minimal paths", ("improved",)] == 2 * SAMPLED
    assert tally_if_sound("train-tracks", Link(1, 2000)).status == "skipped"


def test_the_edges_of_a_drawn_surface_are_looked_up_once(monkeypatch):
    edge = Mock(wraps=surface.edge)
    monkeypatch.setattr(surface, "edge", edge)
    _surfaces.cache_clear()
    _, built = _surfaces(Link(3, 8))
    walks = [each.weighted.walk for each in built]
    assert {walk.diagram for walk in walks} == {DT, D1}
    expected = [call(diagram, u, v) for diagram, path in walks for u, v in pairwise(path)]
    assert edge.call_args_list == expected


def test_it_runs_on_a_path_that_is_named_and_on_those_that_hypothesis_draws(linkslopes):
    assert "train-tracks" in linkslopes("verify", "--case", "0/1, m(1/2,0/1), 1/2").out
    fixed, more = (
        verdict_on([], only=ONLY, **options).tallies["train-tracks"].compared["walks", ("lash",)]
        for options in ({}, {"random": 5, "seed": 1})
    )
    assert more == fixed + 5
