"""An engine finds all the minimal paths and no others, and its families are those of its paths.

The paths are judged by `oracle.diagrams`, which owes nothing to either engine.
"""

from functools import lru_cache, partial

from oracle.checks.cross_checks import written_or_none
from oracle.checks.equalities import Equalities, Equality, holds, same_families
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

LIFTED = 8
"""How many paths `lift` takes when there are too many to list."""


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
    limits: set[tuple[Path, Path]] = set()

    def fault_of(path: Path) -> str | None:
        pair, fault = _limits(link, path)
        if not fault and pair in limits:
            return "the same limits as another path"
        limits.add(pair)
        return fault

    yield holds(label, "minimal limits that no other path has", DT, paths, fault_of)


@lru_cache(maxsize=1024)  # The engines share the work.
def _limits(link: Link, path: Path) -> tuple[tuple[Path, Path], str | None]:
    """The path's limits in D_0 and D_1, and what is wrong with them, if anything."""
    in_d0, in_d1 = pair = collapse_to_d0(path), collapse_to_d1(path)
    if not is_minimal_in_d0(in_d0):
        return pair, "a limit in D_0 that is not minimal"
    return pair, "a limit in D_1 that is not minimal" if path_fault(link, D1, in_d1) else None


@check("lift", Kind.LINK, Evidence.PATHS, "the lemma in docs/slope-pairs.md")
def lift(engine: Engine, link: Link) -> Equalities:
    """A minimal path of D_0 with d D edges lifts to minimal paths of D_t whose t-families have
    the same x, and y = d and y = −d.
    """
    listed = has_few_paths(link)
    lifts = _lifts(link, listed)

    def fault_of(path: Path) -> str | None:
        opposite, d, are_minimal = lifts[path]
        if not are_minimal:
            return "a lift that is not minimal"
        match found := [engine.family_of(link, DT, each) for each in (path, opposite)]:
            case [(x, y, _), other] if other and (y, *other[:2]) == (d, x, -d):
                lost = [f for f in found if f and not engine.families(link).starting(*f)]
                return f"the families without {written_or_none(lost[0])}" if lost else None
        return f"{' and '.join(map(written_or_none, found))}, with d = {d}"

    label = "D_0 paths" if listed else "sampled D_0 paths"
    yield holds(label, "t-families with one x, and y = d and −d", DT, list(lifts), fault_of)


@check("path-count", Kind.LINK, Evidence.PATHS, "Section 2")
def path_count(engine: Engine, link: Link) -> Equalities:
    """An engine counts, and lists, as many minimal paths as a count made without either engine."""
    for diagram in DIAGRAMS:
        count = own_paths(link, diagram).count
        yield Equality("counts", count, engine.path_count(link, diagram))
        if has_few_paths(link):
            paths, _ = found_paths(engine, link, diagram)
            write = "{0[0]} paths, {0[1]} of them different".format
            yield Equality("lists", (count, count), (len(paths), len(set(paths))), write)


@check("assembly", Kind.LINK, Evidence.PATHS, "Section 3")
def assembly(engine: Engine, link: Link) -> Equalities:
    """An engine's families are those that follow from its own paths, their M and its framing."""
    listed = has_few_paths(link)
    for diagram in DIAGRAMS:
        paths, label = found_paths(engine, link, diagram) if listed else drawn_paths(link, diagram)
        expected = engine.families_of(link, diagram, paths)
        families = engine.families_in(link, diagram)
        got = set(families) if listed else expected.intersection(families)
        yield Equality(label, expected, got, written_or_none, len(paths))


@check("sweep", Kind.LINK, Evidence.PATHS, "Section 6")
def sweep(engine: Engine, link: Link) -> Equalities:
    """An engine's fast method, the sweep, gives the same families as listing every path."""
    require_few_paths(link)
    yield from same_families(engine.listed_families(link), engine.families(link))


@lru_cache(maxsize=1)  # The engines share the work.
def _lifts(link: Link, listed: bool) -> dict[Path, tuple[Path, int, bool]]:
    """The lifts of each minimal path of D_0; or, if there are too many, of a sample.

    Each key is one lift. Its value is the other lift, their number of D edges, and whether both
    are minimal.
    """
    in_d0 = minimal_paths_d0(link)
    numbers = range(0, in_d0.count, 1 if listed else -(-in_d0.count // LIFTED))
    lifts = {}
    for path in map(in_d0.nth, numbers):
        one, other = lift_from_d0(path, 1), lift_from_d0(path, -1)
        are_minimal = not (path_fault(link, DT, one) or path_fault(link, DT, other))
        lifts[one] = other, edge_counts(one)["D"], are_minimal
    return lifts
