"""The checks of hard links, which reach code in the engines that small links never do."""

from functools import cache

from oracle.checks.cross_checks import witness
from oracle.checks.equalities import Equalities, same_families
from oracle.checks.facts import diameter, limit, mirror, seifert
from oracle.checks.minimal_paths import path_count, sweep
from oracle.checks.registry import Evidence, Kind, check
from oracle.checks.tables import table_4
from oracle.engines.engine import Engine
from oracle.engines.paths import has_short_paths
from oracle.links.link import Link, fraction_of
from oracle.published import k_of
from oracle.regression import tricky_cases
from oracle.slopes.families import Families

HARD = (Kind.TWISTED, Kind.TRICKY)
HUGE = 10**30

# A long term of the continued fraction is a long twist. The chain of quadrilaterals can turn round
# an even corner or an odd one, to the left or to the right, and each of the four is here.
TWISTED = tuple(
    Link(*fraction_of(terms))
    for terms in [
        [34],
        [1, 33],
        [1, 1, 33, 2],
        [2, 33, 2],  # L_k for k = 17
        [2, 67, 2],
        [40, 40, 40, 40, 40],
        [40, 1, 2, 71, 56],
        [2, 2 * HUGE - 1, 2],  # L_k for k = 10^30
        [HUGE, HUGE + 1, 3 * HUGE],
        [3, HUGE + 1, 1, 2, HUGE, 5, 2 * HUGE + 1, 1, 2],
    ]
)


@cache
def tricky_families() -> dict[Link, Families]:
    return {case.link: case.families for case in tricky_cases()}


@check("long-twists", Kind.TWISTED, Evidence.HARD_LINKS, "the checks of links")
def long_twists(engine: Engine, link: Link) -> Equalities:
    """Links with one or several long twists pass `sweep`, `path-count` and `witness`. Those with
    twists of 10^30 crossings have paths too long for that, and pass the checks of known facts.
    Two of them, (4k−1)/(8k) for k = 17 and 10^30, pass `table-4`.
    """
    if k_of(link):
        yield from table_4(engine, link)
    if has_short_paths(link):
        yield from sweep(engine, link)
        yield from path_count(engine, link)
        yield from witness(engine, engine, link)
    else:
        for fact in mirror, seifert, diameter, limit:
            yield from fact(engine, link)


@check("tricky", Kind.TRICKY, Evidence.HARD_LINKS, "stored results", main=True)
def tricky(engine: Engine, link: Link) -> Equalities:
    """Links on which programs tend to go wrong have the families that were stored when both
    engines agreed on them.
    """
    yield from same_families(tricky_families()[link], engine.families(link))
