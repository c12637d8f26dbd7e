"""The subjects that every `verify` tries besides its links, and those that `--case` names.

The hard links have checks of their own, because small links never reach some of the engines' code.
"""

import re
from collections.abc import Hashable, Iterator
from functools import cache
from itertools import product
from random import Random

from oracle.checks.cross_checks import witness
from oracle.checks.equalities import Equalities, same_families
from oracle.checks.facts import diameter, limit, mirror, seifert
from oracle.checks.minimal_paths import path_count, sweep
from oracle.checks.registry import Case, Evidence, Kind, check
from oracle.checks.tables import table_4
from oracle.checks.theorems import BOX
from oracle.diagrams import D1, DIAGRAMS, DT, INFINITY, Corner, is_on_side
from oracle.diagrams.chain import matrix_of
from oracle.diagrams.walks import Walk, side_walk, walk
from oracle.engines.engine import Engine
from oracle.engines.paths import has_short_paths
from oracle.errors import InputError
from oracle.links.link import Link, fraction_of
from oracle.published import k_of, link_k
from oracle.regression import tricky_cases
from oracle.slopes.families import Families
from oracle.wording import quoted

HUGE = 10**30
HARD = (Kind.TWISTED, Kind.TRICKY)
LAST_K = 8
CENSUS_TO = 14

_NUMBER = "-?[0-9]{1,4000}"
_CORNER = f"{_NUMBER}/{_NUMBER}"
_VERTEX = rf"(?:m\({_CORNER},{_CORNER}\)|{_CORNER})"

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


def samples(kind: Kind) -> Iterator[Hashable]:
    """The subjects of this kind that every run tries. They never change."""
    random = Random(kind.name)
    match kind:
        case Kind.K:
            yield from map(link_k, range(1, LAST_K + 1))
        case Kind.MATRIX:
            # The short words put −d/c on each side of each boundary of Table 1, and on 1/2 and ∞.
            yield from map(matrix_of, product(range(-2, 3), repeat=2))
            yield from (matrix_of(_numbers(random, 5, n)) for n in (3, HUGE) for _ in range(10))
        case Kind.SIDE_WALK:
            for i in range(30):
                yield side_walk(_start(random, i), _numbers(random, 1 + i // 3))
        case Kind.WALK:
            for i, diagram in product(range(30), DIAGRAMS):
                yield walk(diagram, _start(random, i), _numbers(random, 1 + i // 2))
        case Kind.BOX:
            yield BOX
        case Kind.CROSSINGS:
            yield from range(2, CENSUS_TO + 1)
        case Kind.TWISTED:
            yield from TWISTED
        case Kind.TRICKY:
            yield from tricky_families()


def cases_in(text: str) -> list[Case]:
    """The cases of a matrix or a path, written as in the command that a report gives."""
    words = "".join(text.split())
    if re.fullmatch(rf"{_NUMBER}(,{_NUMBER}){{3}}", words):
        a, b, c, d = map(int, words.split(","))
        if a * d - b * c != 1 or c % 2:
            raise InputError(f"{quoted(words)} is not in G, which needs ad - bc = 1 and c even")
        return [(Kind.MATRIX, (a, b, c, d))]
    if not re.fullmatch(rf"{_CORNER}(,({_VERTEX},){{0,998}}{_CORNER})?", words):
        raise InputError(
            f"{quoted(words)} is neither a matrix a,b,c,d nor a path of at most 1,000 vertices "
            'from corner to corner, such as "1/0, m(1/0,0/1), 0/1"'
        )
    vertices = tuple(
        tuple((int(p), int(q)) for p, q in re.findall(rf"({_NUMBER})/({_NUMBER})", vertex))
        for vertex in re.findall(_VERTEX, words)
    )
    in_d1 = Walk(D1, tuple(sum(vertex, ()) for vertex in vertices))
    walks = [each for each in (Walk(DT, vertices), in_d1) if each.diagram.is_path(each.path)]
    if not walks:
        raise InputError(f"{quoted(words)} is not a path of D_t or of D_1")
    on_sides = walks[0].diagram is DT and not any(map(is_on_side, vertices[::2]))
    cases: list[Case] = [(Kind.WALK, each) for each in walks]
    return [*cases, (Kind.SIDE_WALK, walks[0])] if on_sides else cases


def _numbers(random: Random, count: int, size: int = 3) -> list[int]:
    return [random.randint(-size, size) for _ in range(count)]


def _start(random: Random, i: int) -> Corner:
    """1/0 half the time, for the parities of Theorems 2 and 6; else a corner near it or far off."""
    if i % 2:
        return INFINITY
    return walk(D1, INFINITY, _numbers(random, 4, 3 if i % 4 else HUGE)).path[-1]
