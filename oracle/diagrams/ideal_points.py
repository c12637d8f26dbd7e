"""The number W of a minimal path, which appears to count its ideal points.

These formulas were found by experiment, and are not proved: see docs/proofs/character-variety.md.
"""

from collections import defaultdict
from functools import lru_cache
from math import prod

from oracle.diagrams import DT, Diagram, Path, det, is_on_side


@lru_cache(maxsize=1024)  # Several checks weigh each path, for each engine.
def path_w(diagram: Diagram, path: Path) -> int:
    """The weight W of a minimal path. It appears to have ⌊W/2⌋ ideal points; that is not proved.

    The formulas were found by experiment: see docs/character-variety.md.

    >>> from oracle.diagrams import D1
    >>> path_w(D1, ((1, 0), (0, 1), (1, 3), (3, 8)))
    4
    """
    return _w_in_dt(path) if diagram is DT else _w_in_d1(path)


def _w_in_dt(path: Path) -> int:
    """2^r·∏(k − 1), for r runs of B and C edges, and a turn of k quadrilaterals at each corner."""
    total, in_run = 1, False
    for u, v, w in zip(path, path[1:], path[2:], strict=False):
        if is_on_side(v):  # The edge from v = m(e, o) to w is of type B or C.
            b_or_c = w[0] == (v[0] if is_on_side(w) else v[1])
            if b_or_c and not in_run:
                total *= 2
            in_run = b_or_c
        elif v[0] == u[0]:  # An even corner.
            total *= abs(det(u[1], w[1])) - 1
        else:
            total *= abs(det(u[0], w[0])) // 2 - 1
    return total


def _w_in_d1(path: Path) -> int:
    """∏(n − 1), for a turn of n triangles at each inner vertex."""
    return prod(abs(det(u, w)) - 1 for u, w in zip(path, path[2:], strict=False))


def offsets(path: Path, alpha: int) -> dict[int, int]:
    """How the ⌊W/2⌋ ideal points of a D_1 path spread along its segment when δ = 1/α.

    It counts those with the slopes (x + d/α, x − d/α) under d. The C edges fall into blocks of
    consecutive edges, and a block of m edges adds ±(mα − 1) to d. A turn of n triangles between
    two C edges keeps them in one block in one way, and separates them in (n − 2)/2 ways.

    >>> offsets(((1, 0), (0, 1), (1, 3), (3, 8)), 4)
    {3: 1, -3: 1}
    """
    ways = [(0, 1, 1)]  # d so far, the sign of the last block, and the number of ways.
    for (a, b), (_, before), (c, d) in zip(path, path[1:], path[2:], strict=False):
        if before % 2 and d % 2:  # The edge to c/d is of type C.
            separations = (abs(a * d - b * c) - 2) // 2 if b % 2 else 1
            longer: dict[tuple[int, int], int] = defaultdict(int)
            for offset, sign, number in ways:
                if b % 2:
                    longer[offset + sign * alpha, sign] += number
                for new in (1, -1) if separations else ():
                    longer[offset + new * (alpha - 1), new] += number * separations
            ways = [(*key, number) for key, number in longer.items()]
    spread: dict[int, int] = {}
    if each := _w_in_d1(path) // 2 // sum(number for _, _, number in ways):
        for offset, _, number in ways:
            spread[offset] = spread.get(offset, 0) + each * number
    return spread
