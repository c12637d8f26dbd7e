"""An engine finds all the minimal paths and no others, and its families are those of its paths.

The paths are judged by `oracle.diagrams`, which owes nothing to either engine.
"""

from functools import lru_cache, partial
from typing import NamedTuple

from oracle.checks.equalities import Equalities, Equality, holds, same_families, written_or_none
from oracle.checks.registry import Evidence, Kind, check
from oracle.diagrams import D1, DIAGRAMS, DT, Path
from oracle.diagrams.chain import minimal_paths_d0
from oracle.diagrams.limits import collapse_to_d0, collapse_to_d1, is_minimal_in_d0, lift_from_d0
from oracle.diagrams.walks import edge_counts, path_fault
from oracle.engines.engine import Engine
from oracle.engines.paths import (
    drawn_paths,
    found_paths,
    has_few_paths,
    own_paths,
    require_few_paths,
)
from oracle.links.link import Link
from oracle.slopes.families import Family

LIFTED = 8
"""How many paths `lift` takes when there are too many to list."""


class _Limits(NamedTuple):
    """The paths to which a path of D_t collapses."""

    in_d0: Path
    in_d1: Path


class _Lifts(NamedTuple):
    """The two lifts of a path of D_0, named for the way that their D edges run."""

    forward: Path
    backward: Path
    d: int
    """The number of D edges on each."""
    are_minimal: bool


class _ListSize(NamedTuple):
    paths: int
    different: int

    def __str__(self) -> str:
        return f"{self.paths} paths, {self.different} of them different"


@check("minimal", Kind.LINK, Evidence.PATHS, "Section 2", main=True)
def minimal(engine: Engine, link: Link) -> Equalities:
    """Each path that an engine finds is connected, runs from 1/0 to p/q and is minimal."""
    for diagram in DIAGRAMS:
        paths, label = found_paths(engine, link, diagram)
        fault_of = partial(path_fault, link, diagram)
        yield holds(label, "a minimal path from 1/0 to p/q", diagram, paths, fault_of)


@check("collapse", Kind.LINK, Evidence.PATHS, "Section 2")
def collapse(engine: Engine, link: Link) -> Equalities:
    """Each D_t path collapses to minimal paths of D_0 and D_1, and no two to the same pair."""
    paths, label = found_paths(engine, link, DT)
    seen: set[_Limits] = set()

    def fault_of(path: Path) -> str | None:
        limits, fault = _collapsed(link, path)
        if fault:
            return fault
        if limits in seen:
            return "the same limits as another path"
        seen.add(limits)
        return None

    yield holds(label, "minimal limits that no other path has", DT, paths, fault_of)


@lru_cache(maxsize=1024)  # The engines share the work.
def _collapsed(link: Link, path: Path) -> tuple[_Limits, str | None]:
    """Return the path's limits, and what is wrong with them, if anything."""
    limits = _Limits(collapse_to_d0(path), collapse_to_d1(path))
    if not is_minimal_in_d0(limits.in_d0):
        return limits, "a limit in D_0 that is not minimal"
    if path_fault(link, D1, limits.in_d1):
        return limits, "a limit in D_1 that is not minimal"
    return limits, None


@check("lift", Kind.LINK, Evidence.PATHS, "the lemma in docs/proofs/slope-pairs.md")
def lift(engine: Engine, link: Link) -> Equalities:
    """A minimal path of D_0 with d D edges lifts to minimal paths of D_t whose t-families have
    the same x, and y = d and y = −d.
    """
    are_listed = has_few_paths(link)
    by_forward_lift = _lifted(link, every=are_listed)

    def fault_of(path: Path) -> str | None:
        return _fault_of_lifts(engine, link, by_forward_lift[path])

    label = "D_0 paths" if are_listed else "sampled D_0 paths"
    statement = "t-families with one x, and y = d and −d"
    yield holds(label, statement, DT, list(by_forward_lift), fault_of)


@lru_cache(maxsize=1)  # The engines share the work.
def _lifted(link: Link, *, every: bool) -> dict[Path, _Lifts]:
    """Return the lifts of every minimal path of D_0, or of a sample, under the forward one."""
    in_d0 = minimal_paths_d0(link)
    step = 1 if every else (in_d0.count + LIFTED - 1) // LIFTED
    lifts = {}
    for number in range(0, in_d0.count, step):
        path = in_d0.nth(number)
        forward = lift_from_d0(path, 1)
        backward = lift_from_d0(path, -1)
        are_minimal = not path_fault(link, DT, forward) and not path_fault(link, DT, backward)
        lifts[forward] = _Lifts(forward, backward, edge_counts(forward)["D"], are_minimal)
    return lifts


def _fault_of_lifts(engine: Engine, link: Link, lifts: _Lifts) -> str | None:
    if not lifts.are_minimal:
        return "a lift that is not minimal"
    forward = engine.family_of(link, DT, lifts.forward)
    backward = engine.family_of(link, DT, lifts.backward)
    if not (forward and backward and _obey_lemma(forward, backward, lifts.d)):
        return f"{written_or_none(forward)} and {written_or_none(backward)}, with d = {lifts.d}"
    families = engine.families(link)
    for family in forward, backward:
        if not families.starting(*family):
            return f"the families without {written_or_none(family)}"
    return None


def _obey_lemma(forward: Family, backward: Family, d: int) -> bool:
    x = forward[0]
    return forward[:2] == (x, d) and backward[:2] == (x, -d)


@check("path-count", Kind.LINK, Evidence.PATHS, "Section 2")
def path_count(engine: Engine, link: Link) -> Equalities:
    """An engine counts, and lists, as many minimal paths as a count made without either engine."""
    for diagram in DIAGRAMS:
        count = own_paths(link, diagram).count
        yield Equality("counts", count, engine.path_count(link, diagram))
        if has_few_paths(link):
            paths = found_paths(engine, link, diagram).paths
            expected = _ListSize(paths=count, different=count)
            got = _ListSize(paths=len(paths), different=len(set(paths)))
            yield Equality("lists", expected, got)


@check("assembly", Kind.LINK, Evidence.PATHS, "Section 3")
def assembly(engine: Engine, link: Link) -> Equalities:
    """An engine's families are those that follow from its own paths, their M and its framing."""
    are_listed = has_few_paths(link)
    for diagram in DIAGRAMS:
        if are_listed:
            paths, label = found_paths(engine, link, diagram)
        else:
            paths, label = drawn_paths(link, diagram)
        expected = engine.families_of(link, diagram, paths)
        families = engine.families_in(link, diagram)
        # A sample of the paths can show that a family is lost, but not that one is extra.
        got = set(families) if are_listed else expected.intersection(families)
        yield Equality(label, expected, got, write=written_or_none, size=len(paths))


@check("sweep", Kind.LINK, Evidence.PATHS, "Section 6")
def sweep(engine: Engine, link: Link) -> Equalities:
    """An engine's fast method, the sweep, gives the same families as listing every path."""
    require_few_paths(link)
    yield from same_families(engine.listed_families(link), engine.families(link))
