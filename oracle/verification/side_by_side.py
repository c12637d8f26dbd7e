"""A table of each engine's families for one link, beside those that are expected."""

from typing import Any, NamedTuple

from oracle import published
from oracle.checks.complete import summed_families
from oracle.diagrams import DIAGRAMS
from oracle.engines.engine import Engine, EngineError, Engines
from oracle.engines.paths import can_list_paths, found_paths
from oracle.links.link import Link
from oracle.slopes.families import Families, Family
from oracle.verification.running import Who

MOST_DIFFERING = 20
MOST_AGREEING = 8

PLAIN_MARKS = ("yes", "no", "?")
"""The marks that show nothing amiss. A report highlights any other."""


class SideBySide(NamedTuple):
    link: Link
    expected_from: str | None
    """The table, the engine that is probably right, or the sums of the check `complete`."""
    rows: list[dict[str, Any]]
    """A "family", whether it is "expected", and under each engine's name whether that has it."""
    from_paths: Who
    """The engines that gave no families, so that theirs were rebuilt from their paths."""
    more_differing: int
    more_agreeing: int


class _Expected(NamedTuple):
    source: str
    families: set[Family]


def side_by_side(link: Link, engines: Engines, trusted: Who, *, by_sums: bool) -> SideBySide:
    """Tabulate the link's families, with most of the room given to those on which some differ.

    The expected ones are the paper's, or a trusted engine's, or with `by_sums` those of `complete`.
    """
    found: dict[str, set[Family]] = {}
    from_paths = []
    for engine in engines:
        try:
            found[engine.name] = set(engine.families(link).all)
        except EngineError:
            if rebuilt := _rebuilt_from_paths(engine, link):
                found[engine.name] = rebuilt
                from_paths.append(engine.name)
    expected = _expected(link, found, trusted, by_sums)

    columns = list(found.values())
    if expected:
        columns.append(expected.families)
    in_any = set().union(*columns)
    agreeing = in_any.intersection(*columns)
    differing = in_any - agreeing
    shown = Families.of(differing).all[:MOST_DIFFERING] + Families.of(agreeing).all[:MOST_AGREEING]
    return SideBySide(
        link,
        expected_from=expected.source if expected else None,
        rows=[_row(family, engines, found, expected) for family in Families.of(shown).all],
        from_paths=tuple(from_paths),
        more_differing=max(0, len(differing) - MOST_DIFFERING),
        more_agreeing=max(0, len(agreeing) - MOST_AGREEING),
    )


def _rebuilt_from_paths(engine: Engine, link: Link) -> set[Family]:
    """Return the families of the engine's paths, or none if those cannot all be listed."""
    if not can_list_paths(link):
        return set()
    families: set[Family | None] = set()
    try:
        for diagram in DIAGRAMS:
            families |= engine.families_of(link, diagram, found_paths(engine, link, diagram).paths)
    except EngineError:
        return set()
    return {family for family in families if family}


def _expected(
    link: Link, found: dict[str, set[Family]], trusted: Who, by_sums: bool
) -> _Expected | None:
    if row := published.published_rows().get(link):
        return _Expected(f"Table {row.table}", set(row.families.all))
    if k := published.k_of(link):
        return _Expected("Table 4", set(published.table_4_row(k).all))
    if trusted and trusted[0] in found:
        return _Expected(trusted[0], found[trusted[0]])
    if by_sums:
        return _Expected("the sums along all minimal paths", set(summed_families(link).all))
    return None


def _row(
    family: Family, engines: Engines, found: dict[str, set[Family]], expected: _Expected | None
) -> dict[str, Any]:
    is_expected = family in expected.families if expected else None
    has = {name: family in families for name, families in found.items()}
    marks = {engine.name: _mark(engine.name, has, is_expected) for engine in engines}
    return {"family": family, "expected": _yes_or_no(is_expected), **marks}


def _mark(engine: str, has: dict[str, bool], is_expected: bool | None) -> str:
    if engine not in has:
        return "no answer"
    if is_expected is None:
        if all(has.values()):
            return "yes"
        return "ONLY HERE" if has[engine] else "ABSENT"
    if has[engine] == is_expected:
        return _yes_or_no(is_expected)
    return "+ EXTRA" if has[engine] else "- MISSING"


def _yes_or_no(answer: bool | None) -> str:
    if answer is None:
        return "?"
    return "yes" if answer else "no"
