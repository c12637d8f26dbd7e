"""The number W of a minimal path, which appears to count its ideal points.

These formulas were found by experiment, and are not proved: see docs/proofs/character-variety.md.
"""

from collections import defaultdict
from functools import lru_cache
from math import prod

from oracle.diagrams import DT, Diagram, Path, det, is_diagonal, is_even, is_on_side


@lru_cache(maxsize=1024)  # Several checks ask for the W of each path, for each engine.
def path_w(diagram: Diagram, path: Path) -> int:
    """Return the number W of a minimal path, which is conjectured to have ⌊W/2⌋ ideal points.

    >>> from oracle.diagrams import D1
    >>> path_w(D1, ((1, 0), (0, 1), (1, 3), (3, 8)))
    4
    """
    return _w_in_dt(path) if diagram is DT else _w_in_d1(path)


def _w_in_dt(path: Path) -> int:
    """Return 2^r·∏(k − 1), for r runs of B and C edges and turns of k quadrilaterals at corners."""
    w = 1
    in_run = False
    for before, here, after in zip(path, path[1:], path[2:], strict=False):
        if is_on_side(here):
            e, o = here
            # A C edge leads on to another side that ends at e, and a B edge to the corner o.
            is_b_or_c = after[0] == (e if is_on_side(after) else o)
            if is_b_or_c and not in_run:
                w *= 2
            in_run = is_b_or_c
        elif is_even(here[0]):  # The path arrives and leaves on sides whose far ends are odd.
            k = abs(det(before[1], after[1]))
            w *= k - 1
        else:
            k = abs(det(before[0], after[0])) // 2
            w *= k - 1
    return w


def _w_in_d1(path: Path) -> int:
    """Return ∏(n − 1), for a turn of n triangles at each inner vertex."""
    return prod(abs(det(before, after)) - 1 for before, after in zip(path, path[2:], strict=False))


def offsets(path: Path, alpha: int) -> dict[int, int]:
    """Return how many ideal points of a D_1 path have the slopes (x + d/α, x − d/α), for each d.

    The path's ⌊W/2⌋ points are shared equally among the ways to cut its C edges into signed blocks.

    >>> offsets(((1, 0), (0, 1), (1, 3), (3, 8)), 4)
    {3: 1, -3: 1}
    """
    ways = _ways_to_cut(path, alpha)
    points = _w_in_d1(path) // 2
    points_per_way = points // sum(ways.values())
    if not points_per_way:
        return {}
    return {d: points_per_way * number for d, number in ways.items()}


def _ways_to_cut(path: Path, alpha: int) -> dict[int, int]:
    """Return the number of ways to cut the C edges into signed blocks, for each d that they give.

    A block of m consecutive edges adds ±(mα − 1) to d. A turn of n triangles between two C edges
    keeps them in one block in one way, and separates them in (n − 2)/2 ways.
    """
    ways = {(0, 1): 1}  # The keys are d so far, and the sign of the last block.
    for before, here, after in zip(path, path[1:], path[2:], strict=False):
        if not is_diagonal(here, after):
            continue
        follows_c_edge = not is_even(before)
        ways_to_start_block = (abs(det(before, after)) - 2) // 2 if follows_c_edge else 1
        longer: dict[tuple[int, int], int] = defaultdict(int)
        for (d, sign), number in ways.items():
            if follows_c_edge:
                longer[d + sign * alpha, sign] += number
            if ways_to_start_block:
                for new_sign in 1, -1:
                    longer[d + new_sign * (alpha - 1), new_sign] += number * ways_to_start_block
        ways = longer
    by_offset: dict[int, int] = defaultdict(int)
    for (d, _), number in ways.items():
        by_offset[d] += number
    return by_offset
