"""The sweep, with random contributions that owe nothing to Table 1."""

from itertools import product
from random import Random

import pytest

from lash.fast.pieces import START, passages
from lash.fast.sweep import Sweep, common_residue, least_box
from lash.quadrilateral import regions_dt, route_to

from ..support import LINKS


def added(points):
    return tuple(map(sum, zip(*points, strict=True)))


def whole_paths(steps):
    paths = [[step] for step in steps[0] if step[0] == START]
    for here in steps[1:]:
        paths = [[*path, step] for path in paths for step in here if step[0] == path[-1][1]]
    return paths


def cases():
    """Steps, a base, and the total of each path. A step is named by a number, not its places."""
    random = Random(0)

    def point():
        return tuple(random.randint(-size, size) for _ in "xyz")

    for i, link in enumerate(LINKS[::-4]):
        size = (1, 5, 1000)[i % 3]
        steps = [
            [(start, end, point(), None, n) for n, (start, end, _) in enumerate(passage.pieces)]
            for passage in passages(regions_dt, route_to(*link))
        ]
        base = point()
        totals = {
            tuple(step[4] for step in path): added([base, *(step[2] for step in path)])
            for path in whole_paths(steps)
        }
        yield steps, base, totals


def test_the_box_is_the_least_that_holds_the_totals():
    for steps, base, totals in cases():
        _, ys, zs = zip(*totals.values(), strict=True)
        assert least_box(steps, base) == (range(min(ys), max(ys) + 1), range(min(zs), max(zs) + 1))


def test_totals():
    for steps, base, totals in cases():
        assert Sweep(steps, base).totals() == sorted(set(totals.values()))


def test_a_total_has_a_witness_and_nothing_else_does():
    for steps, base, totals in cases():
        sweep, reached = Sweep(steps, base), set(totals.values())
        height, depth = map(len, least_box(steps, base))
        # The last two moves leave the box, to points that pack to the same number.
        moves = (0, 0, 0), (1, 0, 0), (0, -1, 0), (0, 0, 1), (-1, height, 0), (0, 1, -depth)
        for point in map(added, product(reached, moves)):
            path = sweep.witness(point)
            assert totals[tuple(path)] == point if point in reached else path is None


@pytest.mark.parametrize("change", [(2, 0, 0), (0, 1, 0), (0, 0, 1), (0, 2, -4)], ids=str)
def test_there_is_a_common_residue_just_when_all_paths_agree(change):
    pieces = [passage.pieces for passage in passages(regions_dt, route_to(7, 24))]
    for changed in (piece for here in pieces for piece in here):
        steps = [
            [
                (
                    *piece[:2],
                    None,
                    added([(3, 1, 5), change if piece is changed else (0, 0, 0)]),
                    None,
                )
                for piece in here
            ]
            for here in pieces
        ]
        sums = [added(step[3] for step in path) for path in whole_paths(steps)]
        first, *others = {(a, b % 2, c % 2) for a, b, c in sums}
        assert common_residue(steps) == (None if others else first)
