"""The subjects other than links that every `verify` tries. They are the same on every run."""

from collections.abc import Iterator
from itertools import product
from random import Random

from oracle.checks.realization import BOX
from oracle.checks.registry import Kind
from oracle.diagrams.diagram import D1, DIAGRAMS, INFINITY, Corner
from oracle.diagrams.quadrilateral import matrix_of
from oracle.diagrams.walks import side_walk, walk
from oracle.published.section5 import link_k

LAST_K = 8
CENSUS_TO = 14
HUGE = 10**30


def samples(kind: Kind) -> Iterator[object]:
    random = Random(kind.name)

    def numbers(count: int, size: int = 3) -> list[int]:
        return [random.randint(-size, size) for _ in range(count)]

    def start(i: int) -> Corner:
        """1/0 half the time, for the parities of Theorems 2 and 6; else near it or far off."""
        if i % 2:
            return INFINITY
        return walk(D1, INFINITY, numbers(4, 3 if i % 4 else HUGE)).path[-1]

    match kind:
        case Kind.K:
            yield from map(link_k, range(1, LAST_K + 1))
        case Kind.MATRIX:
            # The short words put −d/c on each side of each boundary of Table 1, and on 1/2 and ∞.
            yield from map(matrix_of, product(range(-2, 3), repeat=2))
            yield from (matrix_of(numbers(5, size)) for size in (3, HUGE) for _ in range(10))
        case Kind.SIDE_WALK:
            yield from (side_walk(start(i), numbers(1 + i // 3)) for i in range(30))
        case Kind.WALK:
            yield from (walk(d, start(i), numbers(1 + i // 2)) for i in range(30) for d in DIAGRAMS)
        case Kind.BOX:
            yield BOX
        case Kind.CROSSINGS:
            yield from range(2, CENSUS_TO + 1)
