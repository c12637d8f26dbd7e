"""The engines' Seifert paths against the link's group, which owes nothing to paths."""

from functools import lru_cache, partial
from operator import mul

from oracle.checks.equalities import Equalities, Equality
from oracle.checks.registry import Evidence, Kind, check
from oracle.diagrams import D1, DIAGRAMS, DT
from oracle.diagrams.ideal_points import path_w
from oracle.diagrams.walks import Walk, euler, is_seifert, path_fault
from oracle.engines.engine import Engine
from oracle.engines.paths import every_path, require_few_paths
from oracle.links.link import Link
from oracle.thurston_norm.alexander import Alexander, alexander

WEIGHTS = {DT: ((1, 0), (2, 1), (5, 3)), D1: ((1, 1),)}
"""The weights (α, β) at which the norm is compared."""

_alexander = lru_cache(maxsize=8)(alexander)  # The engines share the work.


@check("thurston-norm", Kind.LINK, Evidence.GROUP, "Fox calculus and Brown's criterion")
def thurston_norm(engine: Engine, link: Link) -> Equalities:
    """Each diagram has one Seifert path for the classes (α, β) and one for (α, −β). It has their
    slopes, and −χ is their Alexander norm. As conjectured, its number W is 1 just when Brown's
    criterion holds.
    """
    require_few_paths(link)
    for diagram in DIAGRAMS:
        walks = (Walk(diagram, path) for path in every_path(engine, link, diagram))
        seifert = [walk for walk in walks if not path_fault(link, *walk) and is_seifert(walk)]
        signs = sorted(map(_sign_of, seifert))
        yield Equality("Seifert paths", [-1, 1], signs, write=_written_signs, size=0)
        for walk in seifert:
            yield from _against_group(engine, link, walk)


def _sign_of(walk: Walk) -> int:
    """Return 1 for the Seifert path of (α, β), and −1 for that of (α, −β)."""
    second_vertex = walk.path[1]
    towards = second_vertex[-1] if walk.diagram is DT else second_vertex
    return 1 if towards == (0, 1) else -1  # The other starts towards 1/1.


def _against_group(engine: Engine, link: Link, walk: Walk) -> Equalities:
    """Compare a Seifert path's family, χ and W with what the link's group gives."""
    sign = _sign_of(walk)
    y = -sign * link.linking_number
    family = (0, y, 0) if walk.diagram is DT else (y, 0)
    yield Equality("Seifert paths", family, engine.family_of(link, *walk), walk=walk)
    for alpha, beta in WEIGHTS[walk.diagram]:
        homology_class = (alpha, sign * beta)
        expected = _alexander(link, *homology_class)
        norm = -sum(map(mul, euler(walk), (alpha, beta)))
        # W says nothing of the class (1, 0), which may be a vertex of the ball.
        fibred = expected.fibred if beta == 0 else path_w(*walk) == 1
        write = partial(_written, homology_class)
        yield Equality("classes", expected, Alexander(norm, fibred), write=write, walk=walk)


def _written(homology_class: tuple[int, int], found: Alexander) -> str:
    fibred = "fibred" if found.fibred else "not fibred"
    return f"{homology_class} has norm {found.norm}, and is {fibred}"


def _written_signs(signs: list[int]) -> str:
    return f"{signs.count(1)} for (α, β) and {signs.count(-1)} for (α, −β)"
