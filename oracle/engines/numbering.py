"""The numbers of a link's minimal paths, by which one answer can refer to a path in another."""

from collections.abc import Iterator

from oracle.diagrams import D1, DIAGRAMS, DT, Path
from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engines
from oracle.engines.paths import (
    has_few_paths,
    has_short_paths,
    own_paths,
    spread,
    witnesses,
)
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.slopes.families import Family, diagram_of, written_family


def numbered_paths(link: Link) -> Iterator[tuple[int, Walk]]:
    """Every minimal path, with the number that `explain` gives it: from 1, those of D_t first."""
    return enumerate((Walk(d, path) for d in DIAGRAMS for path in own_paths(link, d)), 1)


def path_numbers(link: Link) -> dict[Path, int]:
    """Those numbers, by path; but none if the paths are too long or too many to list."""
    numbered = numbered_paths(link) if has_short_paths(link) and has_few_paths(link) else ()
    return {walk.path: number for number, walk in numbered}


def chosen_paths(
    engines: Engines, link: Link, most: int, number: int | None, family: Family | None
) -> list[tuple[int | None, Walk]]:
    """The path with a number, or those with a family, or any: `most` of them in each diagram.

    Each comes with its number. When there are too many paths to list, witnesses stand for them,
    and have none.
    """
    if number is not None:
        in_dt, in_d1 = own_paths(link, DT), own_paths(link, D1)
        if number not in range(1, (total := in_dt.count + in_d1.count) + 1):
            raise InputError(f"{link.label} has {total:,} minimal paths, numbered from 1")
        if number <= in_dt.count:
            return [(number, Walk(DT, in_dt.nth(number - 1)))]
        return [(number, Walk(D1, in_d1.nth(number - 1 - in_dt.count)))]
    engine = engines[-1]
    if family and family not in engine.families(link).all:
        raise InputError(f"{written_family(family)} is not a family of {link.label}")
    if not has_few_paths(link):
        some = [each for kind in engine.families(link) for each in spread(kind, most)]
        found = witnesses(engines, link, [family] if family else some)
        return [(None, Walk(diagram_of(each), path)) for each, path in found.items()]
    every = list(numbered_paths(link))
    if family:
        every = [(place, walk) for place, walk in every if engine.family_of(link, *walk) == family]
    return [item for d in DIAGRAMS for item in [i for i in every if i[1].diagram is d][:most]]
