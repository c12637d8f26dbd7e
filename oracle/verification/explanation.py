"""Choosing the minimal paths that `explain` shows, and getting both engines' working for them."""

from typing import NamedTuple

from oracle.diagrams.diagram import DIAGRAMS, Path
from oracle.diagrams.walks import Walk, euler
from oracle.engines.engine import Engine
from oracle.engines.paths import families_in, family_of, is_listed, own_paths, spread, witnesses
from oracle.engines.working import Working, working
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.slopes.families import Family, M, diagram_of
from oracle.slopes.writing import written_family


class ExplainedPath(NamedTuple):
    number: int | None
    """Its place among the link's paths, those of D_t first; None if there are too many to list."""
    working: Working
    family: Family | None
    euler: tuple[int, ...]
    """The Euler characteristic of its surface: (a, b) for aα + bβ in D_t, and (b,) in D_1."""

    @property
    def path(self) -> Path:
        return self.working.walk.path

    @property
    def m(self) -> M | None:
        """M in the basis {μ, λ}, on which both engines agree."""
        return self.working.lash_m


def explained_path(
    engines: tuple[Engine, ...], link: Link, number: int | None, walk: Walk
) -> ExplainedPath:
    lash, improved, *_ = engines
    return ExplainedPath(
        number, working(lash, improved, walk), family_of(lash, link, *walk), euler(walk)
    )


def numbered_path(link: Link, number: int) -> Walk:
    """The path that `explain` gives this number: from 1, with those of D_t first."""
    index = number - 1
    for diagram in DIAGRAMS:
        paths = own_paths(link, diagram)
        if 0 <= index < paths.count:
            return Walk(diagram, paths.nth(index))
        index -= paths.count
    raise InputError(f"{link.label} has {number - 1 - index:,} minimal paths, numbered from 1")


def chosen_paths(
    engines: tuple[Engine, ...], link: Link, most: int, number: int | None, family: Family | None
) -> list[tuple[int | None, Walk]]:
    """The path with a number, or those with a family, or any: `most` of them in each diagram.

    Each comes with its number. When there are too many paths to list, witnesses stand for them,
    and have none.
    """
    if number is not None:
        return [(number, numbered_path(link, number))]
    engine = engines[-1]
    if family and family not in engine.families(link).all:
        raise InputError(f"{written_family(family)} is not a family of {link.label}")
    if not is_listed(link):
        wanted = (
            [family]
            if family
            else [
                each
                for diagram in DIAGRAMS
                for each in spread(families_in(engine, link, diagram), most)
            ]
        )
        found = witnesses(engines, link, wanted)
        return [(None, Walk(diagram_of(each), path)) for each, path in found.items()]
    total = sum(own_paths(link, diagram).count for diagram in DIAGRAMS)
    every = [(place, numbered_path(link, place)) for place in range(1, total + 1)]
    if family:
        every = [(place, walk) for place, walk in every if family_of(engine, link, *walk) == family]
    return [item for d in DIAGRAMS for item in [i for i in every if i[1].diagram is d][:most]]
