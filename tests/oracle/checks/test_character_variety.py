from types import SimpleNamespace

import pytest

import oracle
from oracle.checks import character_variety
from oracle.checks.character_variety import eigenvalues, ideal_points, w_adds_up_to_q
from oracle.diagrams import D1, DT
from oracle.engines.engine import Engine
from oracle.errors import LimitError
from oracle.links.link import Link
from oracle.regression import computed_rows
from oracle.slopes.families import Families

NAMES = "eigenvalues", "ideal-points", "weights"
NESTED = Link(81, 212)
"""It has 12 crossings, and segments inside longer ones."""


def passes(equalities):
    failed = [each for each in equalities if each.expected != each.got]
    for each in failed:  # A report must be able to write whatever differs.
        differing = each.expected ^ each.got if isinstance(each.got, set) else [each.got]
        assert all(map(each.write, differing))
    return not failed


def row_passes(link, families):
    """The check is given an engine that can do nothing but give a row."""
    engine = SimpleNamespace(families=lambda _: Families.of(families))
    return passes(eigenvalues(engine, link, compute=False))


def faults(row):
    """Rows that are wrong in ways that change the slope pairs."""
    whole = set(row.all)
    longest = dict(row.s_families)
    if row.mirror != row:
        yield row.mirror.all
    for x, y, z in row.t_families:
        yield whole - {(x, y, z)}
        yield whole - {(x, y, z)} | {(x, y + 1, z)}
        # The last of these gives the same pair at t = 2.
        extras = {(x + 2, y, z), (x, y + 2, z), (x + 2, y - 4, z + 8)} - whole
        yield from (whole | {extra} for extra in extras)
    for x, y in longest.items():
        yield whole - {(x, y)}
        yield whole | {(x, y + 2)}
        yield from (whole - {(x, y)} | {(x, y + d)} for d in (-2, -1, 1, 2) if y + d > 0)
    yield from (whole | {(x, 1)} for x in range(-2, 3) if x not in longest)


def test_every_row_to_12_crossings_passes_in_either_hand():
    for link, row in computed_rows(12).items():
        assert row_passes(link, row.all)
        assert row_passes(link.mirror, row.mirror.all)


def test_eigenvalues_alone_catches_each_fault_that_changes_the_pairs():
    rows = [(link, row) for link, row in computed_rows(12).items() if link.crossings > 10]
    for link, row in rows[::14]:
        assert not any(row_passes(link, wrong) for wrong in faults(row))


def test_ideal_points_sees_a_segment_inside_a_longer_one(monkeypatch):
    engine = Engine("lash")
    whole = set(engine.families(NESTED).all)
    assert {(-4, 2), (-4, 6)} <= whole
    assert passes(ideal_points(engine, NESTED, compute=False))
    for wrong in whole - {(-4, 2)}, whole | {(-4, 4)}:
        monkeypatch.setattr(engine, "families", lambda _, wrong=wrong: Families.of(wrong))
        assert row_passes(NESTED, wrong)
        assert not passes(ideal_points(engine, NESTED, compute=False))


@pytest.mark.parametrize("diagram", [DT, D1], ids=lambda diagram: diagram.name)
def test_a_lost_repeated_or_broken_path_shows_in_the_sum_of_w(diagram, monkeypatch):
    engine = Engine("improved")
    link = Link(11, 30)
    sound = engine.paths
    path = max(sound(link, diagram, 99), key=lambda p: character_variety.path_w(diagram, p))
    for instead in [path[:1] + path[2:]], [path, path], []:

        def paths(*arguments, instead=instead):
            return tuple(new for p in sound(*arguments) for new in (instead if p == path else [p]))

        monkeypatch.setattr(engine, "paths", paths)
        assert not passes(w_adds_up_to_q(engine, link))
    assert not passes(ideal_points(engine, link, compute=False))


def test_the_three_checks_pass_on_both_engines():
    results = oracle.verify(["1/2", "11/30", "19/46", NESTED], only=NAMES)
    assert [results[name] for name in NAMES] == ["passed"] * 3


def test_a_link_past_the_table_is_skipped_unless_it_is_computed():
    results = oracle.verify("1/14", only=NAMES)
    assert [results[name] for name in NAMES] == ["skipped", "skipped", "passed"]
    results = oracle.verify("1/14", only=NAMES, compute=True)
    assert [results[name] for name in NAMES] == ["passed"] * 3


def test_the_sum_of_w_is_skipped_when_the_paths_are_not_listed():
    with pytest.raises(LimitError, match="too many paths"):
        passes(w_adds_up_to_q(Engine("lash"), Link(102334155, 267914296)))
