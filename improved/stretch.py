"""The chain as a short list of stretches, however many quadrilaterals it has.

A twist region is a run of quadrilaterals that turn round one corner, the pivot. Two quadrilaterals
into a run, a minimal path has settled into one of three lanes: it waits at the pivot, it circles
the pivot along C or D edges, or it follows the rim. From a lane there is only one move, and it
leads back to the same lane. (That is a finite check on `move.moves`, and a test makes it.) So the
rest of a run is one stretch, in which a path repeats one move, and M grows by a multiple of that
move's M.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from .chain import Quadrilateral
from .vertex import Corner

Turn = Literal["round e", "round o", "across", "stop"]  # how the chain leaves a quadrilateral

LANES = 3
SETTLING = 2  # the quadrilaterals at the start of a run in which a path may still change lanes


class Stretch(NamedTuple):
    """Consecutive quadrilaterals, in each of which a minimal path makes the same move."""

    turn: Turn
    sign: int
    """The determinant of e and o: +1 if the corners are listed counterclockwise, else −1."""
    length: int


def stretches(p: int, q: int) -> list[Stretch]:
    """The stretches that make up `chain(p, q)`, in O(log q) divisions."""
    found = []
    for turn, sign, length in _runs(p, q):
        found += [Stretch(turn, sign, 1)] * min(length, SETTLING)
        if length > SETTLING:
            found.append(Stretch(turn, sign, length - SETTLING))
    return found


def _runs(i: int, j: int) -> Iterator[tuple[Turn, int, int]]:
    """The loop of `chain`, with a division in place of each run of subtractions."""
    sign = 1
    while (i, j) != (1, 2):
        if j < i:
            length, i = divmod(i, j)
            yield "round e", sign, length
        elif j < (twice := 2 * i):
            yield "across", sign, 1
            i, j, sign = j - i, twice - j, -sign
        else:
            length, rest = divmod(j - 1, twice)  # j stays positive
            j = rest + 1
            yield "round o", sign, length
    yield "stop", sign, 1


def exit_side(quadrilateral: Quadrilateral, turn: Turn) -> tuple[Corner, Corner]:
    """The ends of the side that the chain leaves by. At the stop it shrinks to the link."""
    e, o, far_e, far_o = quadrilateral
    return {
        "round e": (e, far_o),
        "round o": (far_e, o),
        "across": (far_e, far_o),
        "stop": (far_e, far_e),
    }[turn]


def beyond(quadrilateral: Quadrilateral, turn: Turn, length: int) -> Quadrilateral:
    """The quadrilateral reached by so many like turns; only a turn round a corner may repeat."""
    e, o = quadrilateral[:2]
    next_e, next_o = exit_side(quadrilateral, turn)
    # In a run the pivot stays, and the other end of the side moves in arithmetic progression.
    a, c = (old + length * (new - old) for old, new in zip(e, next_e, strict=True))
    b, d = (old + length * (new - old) for old, new in zip(o, next_o, strict=True))
    return Quadrilateral((a, c), (b, d), (a + 2 * b, c + 2 * d), (a + b, c + d))
