"""No check is one that cannot fail: each is shown failing on a fault of its own."""

import pytest

import improved
import lash
from oracle.checks import tables
from oracle.checks.registry import select
from oracle.links.link import Link
from oracle.slopes.families import Families
from oracle.surfaces import crosscap
from tests.faults import FAULTS, wrap
from tests.support import verdict_on


def changing(module, function, change):
    return lambda patch: wrap(patch, module, function, lambda f, *args: change(f(*args), *args))


def _m_grows_with_length(m, path):
    (x, y), second = m
    if len(path) > 3:
        x += 2
    return (x, y), second


def _with_a_stray(slopes, p, q):
    return Families.of([*Families(*slopes).all, (p, 1, -q)])


def _with_a_detour(walk):
    return walk._replace(path=(*walk.path, walk.path[-1]))


CATALOGUED = {
    "lash-dropped-path": ["same-paths", "table-2", "path-count", "weights", "ideal-points"],
    "lash-path-not-minimal": ["minimal", "collapse"],
    "lash-framing-off-by-one": [
        "same-framing",
        "equation-1",
        "table-3",
        "seifert",
        "mirror",
        "proved-slopes",
        "thurston-norm",
        "closed-forms",
    ],
    "lash-lost-family": [
        "same-families",
        "published",
        "table-4",
        "assembly",
        "complete",
        "sweep",
        "tricky",
        "long-twists",
    ],
    "lemma-r0-m1-2": [
        "same-m",
        "theorem-2",
        "lemma-4",
        "same-walk-m",
        "walk-theorems",
        "theorem-7",
    ],
    "lemma-s0-m1-2": ["theorem-6", "lemma-5"],
    "improved-lost-family": ["eigenvalues"],
    "flipped-b": ["lemma-3", "train-tracks"],
    "lemma-r1-m2-1": ["lift"],
}
PLANTS = {
    check: FAULTS[fault].plant for fault, checks in CATALOGUED.items() for check in checks
} | {
    "census": lambda patch: patch.setattr(tables, "links_with", lambda crossings: []),
    "crosscap": lambda patch: patch.setattr(crosscap, "one_sided", _with_a_detour),
    "witness": changing(lash, "witnesses_dt", lambda paths, *_: paths[::-1]),
    "inverse": changing(improved, "boundary_slopes", _with_a_stray),
    "limit": changing(improved, "boundary_slopes", _with_a_stray),
    "diameter": changing(
        improved, "boundary_slopes", lambda s, *_: s._replace(s_families=((9, 1),))
    ),
    "reversal": changing(lash, "m_dt", _m_grows_with_length),
    "joining": changing(lash, "m_dt", _m_grows_with_length),
}


@pytest.mark.parametrize("name", select())
def test_the_check_can_fail(name, monkeypatch):
    PLANTS[name](monkeypatch)
    verdict = verdict_on([Link(3, 10)], only=[name])
    assert verdict.tallies[name].status == "failed"
    # It must be the comparison that fails, not the engine that raises.
    assert all(not f.is_error for group in verdict.groups for f in group.lead.findings)
