"""The minimal paths of a link as walks through layers of moves, one layer for each stretch."""

from collections import Counter
from itertools import pairwise

from .link import check_link
from .move import START_D1, START_DT, Move, State, moves
from .stretch import Stretch, stretches

Trellis = list[list[Move]]
Numbers = list[list[int]]  # one for each move of a trellis


def count_paths_dt(p: int, q: int) -> int:
    """The number of minimal paths in D_t from 1/0 to p/q; ValueError for a non-link."""
    check_link(p, q)
    return count_walks(stretches(p, q), START_DT)


def count_paths_d1(p: int, q: int) -> int:
    """The same in D_1, with or without C edges; ValueError for a non-link."""
    check_link(p, q)
    return count_walks(stretches(p, q), START_D1)


def count_walks(chain: list[Stretch], start: State) -> int:
    """The number of minimal paths along the chain."""
    counts = Counter([start])
    for stretch in chain:
        before, counts = counts, Counter()
        for state, count in before.items():
            for move in moves(state, stretch.turn):
                counts[move.target] += count
    return counts.total()


def trellis(chain: list[Stretch], start: State) -> Trellis:
    """For each stretch, the moves that some minimal path makes there. All end in one state."""
    layers = []
    states = {start}
    for stretch in chain:
        layers.append([move for state in sorted(states) for move in moves(state, stretch.turn)])
        states = {move.target for move in layers[-1]}
    for layer in reversed(layers):
        layer[:] = [move for move in layer if move.target in states]
        states = {move.source for move in layer}
    return layers


def least_sum(layers: Trellis, numbers: Numbers) -> int:
    """The least sum of the numbers along a path."""
    (least,) = _floors(layers, numbers)[-1].values()
    return least


def slacks(layers: Trellis, numbers: Numbers) -> Numbers:
    """New numbers, none negative, whose sum along each path is the old sum minus the least."""
    floors = pairwise(_floors(layers, numbers))
    return [
        [before[move.source] + n - after[move.target] for move, n in zip(layer, row, strict=True)]
        for layer, row, (before, after) in zip(layers, numbers, floors, strict=True)
    ]


def _floors(layers: Trellis, numbers: Numbers) -> list[dict[State, int]]:
    """On each side, the least sum with which a path reaches each state."""
    floors = [{layers[0][0].source: 0}]
    for layer, row in zip(layers, numbers, strict=True):
        before = floors[-1]
        after: dict[State, int] = {}
        for (source, target, _), number in zip(layer, row, strict=True):
            total = before[source] + number
            if target not in after or total < after[target]:
                after[target] = total
        floors.append(after)
    return floors
