"""Points of a box in Z^n as single integers, so that adding points is adding integers."""

from collections.abc import Sequence
from itertools import compress, count, repeat

from .sums import Sums

Point = tuple[int, ...]
Box = Sequence[range]  # the values that each coordinate may take

_BITS_AS_BYTES = bytes.maketrans(b"01", b"\0\1")


def pack(box: Box, point: Point) -> int:
    """The point as the digits of a number: linear everywhere, and increasing within the box."""
    number = 0
    for side, coordinate in zip(box, point, strict=True):
        number = number * len(side) + coordinate
    return number


def unpack(box: Box, number: int) -> Point:
    """The point of the box that packs to this number."""
    point: Point = ()
    for side in reversed(box):
        number, digit = divmod(number - side.start, len(side))
        point = (side[digit], *point)
    return point


def unpack_all(box: Box, sums: Sums) -> list[Point]:
    """The points of the box that pack to these numbers, in order, unpacked a row at a time."""
    points: list[Point] = []
    offset, clusters = sums
    for first, bits in clusters:
        present = f"{bits:b}".encode()[::-1].translate(_BITS_AS_BYTES)
        i = 0
        while i != -1:
            *row, last = unpack(box, offset + first + i)
            row_end = i + box[-1].stop - last
            lasts = compress(count(last), present[i:row_end].rstrip(b"\0"))
            points += zip(*map(repeat, row), lasts, strict=False)
            i = present.find(1, row_end)
    return points
