"""The numbers of a link's minimal paths, by which one answer can refer to a path in another.

They run from 1, with the paths of D_t first.
"""

from collections.abc import Iterator
from itertools import starmap
from typing import NamedTuple

from oracle.diagrams import DIAGRAMS, Path
from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engines
from oracle.engines.paths import can_list_paths, has_few_paths, own_paths, spread, witnesses
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.slopes.families import Family, diagram_of
from oracle.slopes.writing import written_family


class NumberedPath(NamedTuple):
    number: int | None
    """None if the paths are too many to list."""
    walk: Walk


def numbered_paths(link: Link) -> Iterator[NumberedPath]:
    """Yield every minimal path, with its number."""
    walks = (Walk(diagram, path) for diagram in DIAGRAMS for path in own_paths(link, diagram))
    return starmap(NumberedPath, enumerate(walks, 1))


def path_numbers(link: Link) -> dict[Path, int | None]:
    """Return the number of each path; or nothing, if they are too long or too many to list."""
    if not can_list_paths(link):
        return {}
    return {walk.path: number for number, walk in numbered_paths(link)}


def path_with_number(link: Link, number: int) -> NumberedPath:
    """Return one path, without listing those before it."""
    before = 0
    for diagram in DIAGRAMS:
        paths = own_paths(link, diagram)
        if before < number <= before + paths.count:
            return NumberedPath(number, Walk(diagram, paths.nth(number - before - 1)))
        before += paths.count
    raise InputError(f"{link.label} has {before:,} minimal paths, numbered from 1")


def some_paths(
    engines: Engines, link: Link, most: int, family: Family | None
) -> list[NumberedPath]:
    """Return at most so many paths of each diagram: of one family, or of any.

    When there are too many paths to list, witnesses stand for them.
    """
    engine = engines[-1]
    if family and family not in engine.families(link).all:
        raise InputError(f"{written_family(family)} is not a family of {link.label}")
    if not has_few_paths(link):
        some = [each for kind in engine.families(link) for each in spread(kind, most)]
        found = witnesses(engines, link, [family] if family else some)
        return [NumberedPath(None, Walk(diagram_of(each), path)) for each, path in found.items()]
    paths = list(numbered_paths(link))
    if family:
        paths = [path for path in paths if engine.family_of(link, *path.walk) == family]
    chosen = []
    for diagram in DIAGRAMS:
        chosen += [path for path in paths if path.walk.diagram is diagram][:most]
    return chosen
