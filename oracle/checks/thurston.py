"""The engines' Seifert paths against the link's group, which owes nothing to paths."""

from functools import lru_cache, partial
from operator import mul

from oracle.checks.equalities import Equalities, Equality
from oracle.checks.registry import Evidence, Kind, check
from oracle.diagrams import D1, DT
from oracle.diagrams.ideal_points import path_w
from oracle.diagrams.walks import Walk, euler, is_seifert, path_fault
from oracle.engines.engine import Engine
from oracle.engines.paths import every_path, require_few_paths
from oracle.links.link import Link
from oracle.thurston_norm.alexander import Alexander, alexander

WEIGHTS = {DT: ((1, 0), (2, 1), (5, 3)), D1: ((1, 1),)}

_alexander = lru_cache(maxsize=8)(alexander)  # The engines share the work.


@check("thurston-norm", Kind.LINK, Evidence.GROUP, "Fox calculus and Brown's criterion")
def thurston_norm(engine: Engine, link: Link) -> Equalities:
    """Each diagram has one Seifert path for the classes (α, β) and one for (α, −β). It has their
    slopes, −χ is their Alexander norm, and its weight is 1 just when Brown's criterion holds.
    """
    require_few_paths(link)
    for diagram, weights in WEIGHTS.items():
        walks = (Walk(diagram, path) for path in every_path(engine, link, diagram))
        seifert = [each for each in walks if not path_fault(link, *each) and is_seifert(each)]
        # One starts towards 0/1, and the other towards 1/1.
        signs = [1 if (0, 1) in (each.path[1], each.path[1][-1]) else -1 for each in seifert]
        yield Equality("Seifert paths", [-1, 1], sorted(signs), _written_signs, size=0)
        for sign, walk in zip(signs, seifert, strict=True):
            y = -sign * link.linking_number
            family = (0, y, 0) if diagram is DT else (y, 0)
            yield Equality("Seifert paths", family, engine.family_of(link, *walk), walk=walk)
            for alpha, beta in weights:
                norm, fibred = _alexander(link, alpha, sign * beta)
                got = -sum(map(mul, euler(walk), (alpha, beta)))
                # The weight says nothing of the class (1, 0), which may be a vertex of the ball.
                found = Alexander(got, path_w(*walk) == 1 if beta else fibred)
                write = partial(_written, (alpha, sign * beta))
                yield Equality("classes", Alexander(norm, fibred), found, write, walk=walk)


def _written(homology_class: tuple[int, int], found: Alexander) -> str:
    return f"{homology_class} has norm {found.norm}, and is {'' if found.fibred else 'not '}fibred"


def _written_signs(signs: list[int]) -> str:
    return f"{signs.count(1)} for (α, β) and {signs.count(-1)} for (α, −β)"
