"""The subjects that every `verify` tries besides its links, and those that `--case` names."""

import re
from collections.abc import Hashable, Iterator
from itertools import product
from random import Random

from oracle.checks.hard_links import HUGE, TWISTED, tricky_families
from oracle.checks.registry import Case, Kind
from oracle.checks.theorems import BOX
from oracle.diagrams import D1, DIAGRAMS, DT, INFINITY, Corner, is_on_side
from oracle.diagrams.chain import matrix_of
from oracle.diagrams.walks import Walk, side_walk, walk
from oracle.errors import InputError
from oracle.published import link_k
from oracle.wording import quoted

LAST_K = 8
CENSUS_TO = 14

_NUMBER = "-?[0-9]{1,4000}"
_CORNER = f"{_NUMBER}/{_NUMBER}"
_VERTEX = rf"(?:m\({_CORNER},{_CORNER}\)|{_CORNER})"
_MATRIX = rf"{_NUMBER}(,{_NUMBER}){{3}}"
_PATH = rf"{_CORNER}(,({_VERTEX},){{0,998}}{_CORNER})?"


def samples(kind: Kind) -> Iterator[Hashable]:
    """Yield the subjects of this kind that every run tries. They never change."""
    random = Random(kind.name)
    match kind:
        case Kind.K:
            yield from map(link_k, range(1, LAST_K + 1))
        case Kind.MATRIX:
            # The short words put −d/c on each side of each boundary of Table 1, and on 1/2 and ∞.
            yield from map(matrix_of, product(range(-2, 3), repeat=2))
            for bound in 3, HUGE:
                for _ in range(10):
                    yield matrix_of(_numbers(random, count=5, bound=bound))
        case Kind.SIDE_WALK:
            for i in range(30):
                yield side_walk(_start(random, i), _numbers(random, count=1 + i // 3))
        case Kind.WALK:
            for i, diagram in product(range(30), DIAGRAMS):
                yield walk(diagram, _start(random, i), _numbers(random, count=1 + i // 2))
        case Kind.BOX:
            yield BOX
        case Kind.CROSSINGS:
            yield from range(2, CENSUS_TO + 1)
        case Kind.TWISTED:
            yield from TWISTED
        case Kind.TRICKY:
            yield from tricky_families()


def _numbers(random: Random, count: int, bound: int = 3) -> list[int]:
    return [random.randint(-bound, bound) for _ in range(count)]


def _start(random: Random, i: int) -> Corner:
    """Return the start of the i-th walk: 1/0, a corner near it, or one far off."""
    if i % 2:  # The parities of Theorems 2 and 6 are only for paths from 1/0.
        return INFINITY
    turns = _numbers(random, count=4, bound=3 if i % 4 else HUGE)
    return walk(D1, INFINITY, turns).path[-1]


def cases_in(text: str) -> list[Case]:
    """Return the cases of a matrix or a path, written as in the command that a report gives."""
    text = "".join(text.split())
    if re.fullmatch(_MATRIX, text):
        return _cases_of_matrix(text)
    if re.fullmatch(_PATH, text):
        return _cases_of_path(text)
    raise InputError(
        f"{quoted(text)} is neither a matrix a,b,c,d nor a path of at most 1,000 vertices "
        'from corner to corner, such as "1/0, m(1/0,0/1), 0/1"'
    )


def _cases_of_matrix(text: str) -> list[Case]:
    a, b, c, d = map(int, text.split(","))
    if a * d - b * c != 1 or c % 2:
        raise InputError(f"{quoted(text)} is not in G, which needs ad - bc = 1 and c even")
    return [(Kind.MATRIX, (a, b, c, d))]


def _cases_of_path(text: str) -> list[Case]:
    in_dt = tuple(_corners_in(vertex) for vertex in re.findall(_VERTEX, text))
    cases: list[Case] = []
    if DT.is_path(in_dt):
        cases.append((Kind.WALK, Walk(DT, in_dt)))
    if not any(map(is_on_side, in_dt)):
        in_d1 = _corners_in(text)
        if D1.is_path(in_d1):
            cases.append((Kind.WALK, Walk(D1, in_d1)))
    # On a path of A and B edges, every other vertex is a corner.
    if DT.is_path(in_dt) and not any(map(is_on_side, in_dt[::2])):
        cases.append((Kind.SIDE_WALK, Walk(DT, in_dt)))
    if not cases:
        raise InputError(f"{quoted(text)} is not a path of D_t or of D_1")
    return cases


def _corners_in(text: str) -> tuple[Corner, ...]:
    return tuple((int(p), int(q)) for p, q in re.findall(rf"({_NUMBER})/({_NUMBER})", text))
