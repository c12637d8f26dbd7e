"""The subjects that every `verify` tries besides its links, and those that `--case` names."""

import re
from collections.abc import Hashable, Iterator
from itertools import product
from random import Random

from oracle.checks.hard_links import HUGE, TWISTED, tricky_families
from oracle.checks.registry import Case, Kind
from oracle.checks.theorems import BOX
from oracle.diagrams.diagram import D1, DIAGRAMS, DT, INFINITY, Corner, is_on_side
from oracle.diagrams.quadrilateral import matrix_of
from oracle.diagrams.walks import Walk, side_walk, walk
from oracle.errors import InputError, quoted
from oracle.published.section5 import link_k

HARD = (Kind.TWISTED, Kind.TRICKY)
LAST_K = 8
CENSUS_TO = 14

_NUMBER = "-?[0-9]{1,4000}"
_CORNER = f"{_NUMBER}/{_NUMBER}"
_VERTEX = rf"(?:m\({_CORNER},{_CORNER}\)|{_CORNER})"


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
