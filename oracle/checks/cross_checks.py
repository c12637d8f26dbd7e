"""Section 6's cross-check: the two engines agree at every stage."""

from functools import partial

from oracle.checks.equalities import (
    Equalities,
    Equality,
    all_equal,
    same_families,
    same_m,
    written_or_none,
)
from oracle.checks.registry import Evidence, Kind, check
from oracle.diagrams import DIAGRAMS
from oracle.diagrams.walks import Walk, path_fault
from oracle.engines.engine import Engine
from oracle.engines.paths import found_paths, require_few_paths, witnessed
from oracle.links.link import Link

SOURCE = "Section 6"


@check("same-paths", Kind.LINK, Evidence.ENGINES, SOURCE, engines=2)
def same_paths(one: Engine, other: Engine, link: Link) -> Equalities:
    """Both engines list the same minimal paths in D_t and in D_1."""
    require_few_paths(link)
    for diagram in DIAGRAMS:
        ours, label = found_paths(one, link, diagram)
        theirs = found_paths(other, link, diagram).paths
        yield Equality(label, set(ours), set(theirs), write=diagram.written_path, size=len(ours))


@check("same-m", Kind.LINK, Evidence.ENGINES, SOURCE, engines=2)
def same_intersections(one: Engine, other: Engine, link: Link) -> Equalities:
    """Both engines compute the same M for each path that either finds."""
    for diagram in DIAGRAMS:
        ours, label = found_paths(one, link, diagram)
        theirs = found_paths(other, link, diagram).paths
        walks = (Walk(diagram, path) for path in dict.fromkeys(ours + theirs))
        cases = ((one.m(*walk), other.m(*walk), walk) for walk in walks)
        yield from all_equal(cases, partial(same_m, label))


@check("same-framing", Kind.LINK, Evidence.ENGINES, SOURCE, engines=2)
def same_framing(one: Engine, other: Engine, link: Link) -> Equalities:
    """Both engines compute the same framing l: one by Equation 1, one from a Seifert surface."""
    yield Equality("framings", one.framing(link), other.framing(link))


@check("same-families", Kind.LINK, Evidence.ENGINES, SOURCE, engines=2, main=True)
def same_slopes(one: Engine, other: Engine, link: Link) -> Equalities:
    """Both engines give the same t-families and s-families."""
    yield from same_families(one.families(link), other.families(link))


@check("same-walk-m", Kind.WALK, Evidence.ENGINES, SOURCE, engines=2)
def same_walk_m(one: Engine, other: Engine, walk: Walk) -> Equalities:
    """Both engines compute the same M for a path that is not minimal, for each half of it, and
    for the lone vertex between the halves.
    """
    head, tail = walk.halves()
    middle = Walk(walk.diagram, tail.path[:1])
    for part in walk, head, tail, middle:
        yield same_m(f"{walk.diagram.name} paths", one.m(*part), other.m(*part), part)


@check("witness", Kind.LINK, Evidence.ENGINES, SOURCE, engines=2, both_ways=True)
def witness(finder: Engine, other: Engine, link: Link) -> Equalities:
    """For each of its families, an engine can name a minimal path that gives that family in both
    engines. Such a path is a witness. Past 5,000 families, a sample is taken.
    """
    for diagram in DIAGRAMS:
        paths = witnessed(finder, link, diagram)
        is_every_family = len(paths) == len(finder.families_in(link, diagram))
        what = "families" if is_every_family else "sampled families"
        for family, path in paths.items():
            walk = Walk(diagram, path)
            if fault := path_fault(link, diagram, path):
                yield Equality(what, "a minimal path", fault, walk=walk, culprit=finder.name)
                return
            found = finder.family_of(link, diagram, path)
            if found == family:
                # If the other engine differs, either of the two may be wrong.
                found = other.family_of(link, diagram, path)
                culprit = None
            else:
                culprit = finder.name
            yield Equality(what, family, found, write=written_or_none, walk=walk, culprit=culprit)
