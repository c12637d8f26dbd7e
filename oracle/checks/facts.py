"""Facts about every link. They need no second engine, so they can catch a mistake in both."""

from oracle.checks.equalities import Equalities, Equality, same_families
from oracle.checks.registry import Evidence, Kind, NotApplicableError, check
from oracle.diagrams import D1
from oracle.engines.engine import Engine
from oracle.engines.paths import can_list_paths, found_paths
from oracle.links.link import Link
from oracle.slopes.writing import written_family

SCHUBERT = "Schubert's classification"


@check("inverse", Kind.LINK, Evidence.FACTS, SCHUBERT)
def inverse(engine: Engine, link: Link) -> Equalities:
    """p and its inverse mod q give the same link, so they give the same families."""
    if link.inverse == link:
        raise NotApplicableError("p is its own inverse")
    yield from same_families(engine.related_families(link.inverse), engine.families(link))


@check("mirror", Kind.LINK, Evidence.FACTS, SCHUBERT, main=True)
def mirror(engine: Engine, link: Link) -> Equalities:
    """q − p gives the mirror image, whose slopes have the opposite signs."""
    yield from same_families(engine.related_families(link.mirror).mirror, engine.families(link))


@check("seifert", Kind.LINK, Evidence.FACTS, "Seifert surfaces")
def seifert(engine: Engine, link: Link) -> Equalities:
    """The t-families (0, lk, 0) and (0, −lk, 0) both occur, where lk is the linking number."""
    expected = {(0, sign * link.linking_number, 0) for sign in (1, -1)}
    got = expected.intersection(engine.families(link).t_families)
    yield Equality("t-families", expected, got, write=written_family, size=len(expected))


@check("diameter", Kind.LINK, Evidence.FACTS, "Hoste and Shanahan, Kobe J. Math. 24 (2007)")
def diameter(engine: Engine, link: Link) -> Equalities:
    """Of the slopes r for which (r, r) is a slope pair at t = 1, the largest minus the smallest is
    the crossing number.
    """
    t_families, s_families = engine.families(link)
    diagonal = [x for x, _ in s_families] + [x + y for x, y, z in t_families if x == z]
    yield Equality("diameters", link.crossings, max(diagonal) - min(diagonal) if diagonal else None)


@check("limit", Kind.LINK, Evidence.FACTS, "Sections 2 and 3")
def limit(engine: Engine, link: Link) -> Equalities:
    """As t → 1, each t-family tends to a slope pair that a minimal path of D_1 gives."""
    t_families, s_families = engine.families(link)
    # For each midpoint (x, x) of a segment, this maps 2x to the largest y there.
    widest = {2 * x: y for x, y in s_families}
    if can_list_paths(link):
        what = "t-families"
        for path in found_paths(engine, link, D1).paths:
            if (family := engine.family_of(link, D1, path)) and family[1] == 0:
                widest.setdefault(2 * family[0], 0)
    else:
        # A limit with x = z may come only from a path with no C edge, which gives no s-family.
        what = "t-families with x ≠ z"
        t_families = tuple(family for family in t_families if family[0] != family[2])
    stray = {(x, y, z) for x, y, z in t_families if abs(x - z) > 2 * widest.get(x + 2 * y + z, -1)}
    yield Equality(what, set(), stray, write=written_family, size=len(t_families))
