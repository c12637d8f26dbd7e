"""The families of all minimal paths, found without listing the paths.

Gains add along a path, so it is enough to carry, for each state on each side, the set of sums of
the paths that get there. Such a set is the bits of an int (see `grid`), and a move shifts it.

A long stretch would spread the bits thin. So a sum is split in two: what the long stretches add is
exact and names a *page*, and only the small remainder is a bit on that page.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial, reduce
from itertools import accumulate, groupby
from math import gcd, isqrt
from operator import add, sub
from typing import NamedTuple

from .cost import cells
from .gain import Vector, check_lemmas, gain
from .grid import Grid
from .move import Move, State
from .stretch import SETTLING, Stretch
from .trellis import Trellis, least_sum, slacks, trellis

Pages = dict[Vector, int]  # the sums of some paths: for each page, the bits of the remainders
Front = dict[State, Pages]  # the sums of all paths as far as one side
Place = tuple[State, Vector, int]  # one of those sums: its state, its page and its bit


class Arc(NamedTuple):
    """What a move does to a set of sums."""

    move: Move
    jump: Vector | None
    """Added to each page, in a long stretch."""
    shift: int


class Sweep:
    """The minimal paths of one link in D_t or in D_1, as `start` says.

    Stretches longer than `short` go to the pages. That choice changes the cost, not the result.
    """

    def __init__(self, chain: list[Stretch], start: State, short: int, framing: int) -> None:
        check_lemmas()
        layers = trellis(chain, start)
        jumps, remainders = _split_gains(chain, layers, short)
        self._grid = _grid(layers, remainders)
        if self._grid.size > 8 * cells(chain, short):  # and so might fill memory
            raise ArithmeticError("the lemmas spread M more widely than the chain allows")
        weights = [[self._grid.weight(vector) for vector in layer] for layer in remainders]
        self._lightest = least_sum(layers, weights)
        self._arcs = [
            [Arc(move, jump, slack // 2) for move, jump, slack in zip(*layer, strict=True)]
            for layer in zip(layers, jumps, slacks(layers, weights), strict=True)
        ]
        # The first page turns a sum of gains into a family in the preferred basis.
        page = (framing - 1, 0, framing - 1)[: len(start) + 1]
        self._first: Front = {start: {page: 1}}

    def families(self) -> list[Vector]:
        """The family of every path, in order and without repeats."""
        (pages,) = reduce(_advance, self._arcs, self._first).values()
        found = []
        for page, bits in pages.items():
            found += self._grid.vectors(bits, self._lightest, page)
        # Pages may overlap, but each is in order, which makes sorting quick.
        return found if len(pages) == 1 else [family for family, _ in groupby(sorted(found))]

    def trace(self, families: Sequence[Vector]) -> dict[Vector, list[Move]]:
        """For each of these families that occurs, the moves of one path that has it."""
        fronts = self._fronts_backwards()
        places = self._locate(set(families), next(fronts))
        walks: dict[Vector, list[Move]] = {family: [] for family in places}
        for arcs, front in zip(reversed(self._arcs), fronts, strict=True):
            retreat = _retreat(front, arcs)
            for family, walk in walks.items():
                move, places[family] = retreat(places[family])
                walk.append(move)
        return {family: walk[::-1] for family, walk in walks.items()}

    def _locate(self, families: set[Vector], last: Front) -> dict[Vector, Place]:
        ((state, pages),) = last.items()
        places = {}
        for page, bits in pages.items():
            for family in families.intersection(self._grid.vectors(bits, self._lightest, page)):
                weight = self._grid.weight(tuple(map(sub, family, page)))
                places[family] = state, page, (weight - self._lightest) // 2
        return places

    def _fronts_backwards(self) -> Iterator[Front]:
        """Every front, last first. All at once would fill memory, so most are computed twice."""
        gap = isqrt(len(self._arcs))
        blocks = [self._arcs[i : i + gap] for i in range(0, len(self._arcs), gap)]
        kept = [self._first]
        for block in blocks:
            kept.append(reduce(_advance, block, kept[-1]))
        yield kept.pop()
        for block in reversed(blocks):
            yield from reversed(list(accumulate(block[:-1], _advance, initial=kept.pop())))


def _advance(front: Front, arcs: list[Arc]) -> Front:
    """The front on the far side of a stretch."""
    after: Front = {}
    for move, jump, shift in arcs:
        pages = after.setdefault(move.target, {})
        for page, bits in front[move.source].items():
            if jump:
                page = tuple(map(add, page, jump))
            if shift:  # Python would copy the int to shift it by 0, or to join it to 0
                bits <<= shift
            pages[page] = pages[page] | bits if page in pages else bits
    return after


def _retreat(front: Front, arcs: list[Arc]) -> Callable[[Place], tuple[Move, Place]]:
    """The function that finds a move, and a sum in this front, that lead to a sum in the next."""
    octets = cache(partial(_octets, front))

    def origins(state: State, page: Vector, bit: int) -> Iterator[tuple[Move, Place]]:
        for move, jump, shift in arcs:
            if move.target == state:
                before = tuple(map(sub, page, jump)) if jump else page
                held = octets(move.source, before)
                index, within = divmod(bit - shift, 8)
                if 0 <= index < len(held) and held[index] >> within & 1:
                    yield move, (move.source, before, bit - shift)

    return lambda place: next(origins(*place))


def _octets(front: Front, state: State, page: Vector) -> bytes:
    """The bits of a page as bytes, since reading one bit of an int takes a shift of it all."""
    bits = front[state].get(page, 0)
    return bits.to_bytes((bits.bit_length() + 7) // 8, "little")


def _split_gains(
    chain: list[Stretch], layers: Trellis, short: int
) -> tuple[list[list[Vector | None]], list[list[Vector]]]:
    """What each move adds to the page, and to the remainder, over the whole of its stretch."""
    once = cache(gain)  # for this sweep only, so that the lemmas are read afresh by the next

    def repeated(move: Move, sign: int, times: int) -> Vector:
        return tuple([times * entry for entry in once(move, sign)])

    jumps: list[list[Vector | None]] = []
    remainders = []
    for (_, sign, length), layer in zip(chain, layers, strict=True):
        if length > short:
            # The page takes the whole run, settling included, which keeps the remainders small.
            jumps.append([repeated(move, sign, length + SETTLING) for move in layer])
            remainders.append([repeated(move, sign, -SETTLING) for move in layer])
        else:
            jumps.append([None] * len(layer))
            remainders.append([repeated(move, sign, length) for move in layer])
    return jumps, remainders


def _grid(layers: Trellis, remainders: list[list[Vector]]) -> Grid:
    """The least grid that holds the remainder of every whole path.

    Part of a path may stray outside it: weights are linear, and only whole sums are read back.
    """
    axes = range(len(remainders[0][0]))
    entries = [[[vector[i] for vector in layer] for layer in remainders] for i in axes]
    least = tuple(least_sum(layers, numbers) for numbers in entries)
    greatest = tuple(
        -least_sum(layers, [[-n for n in layer] for layer in numbers]) for numbers in entries
    )
    step = gcd(2, *(slack for layer in slacks(layers, entries[0]) for slack in layer))
    return Grid(least, greatest, step)
