"""Sets of vectors as the bits of one int, so that adding a vector to a whole set is one shift."""

from itertools import compress, count, repeat
from math import prod
from operator import mul

from .gain import Vector

_BINARY = bytes.maketrans(b"01", b"\0\1")


class Grid:
    """The vectors in a box whose entries are all even or all odd, as sums of gains are.

    Each has a *weight*, which is linear and rises in their sorted order. Any two weights differ by
    an even amount, so a bit stands for a step of two. The box takes about `size` bits.
    """

    def __init__(self, least: Vector, greatest: Vector, step: int) -> None:
        """The first entry goes up by `step`: 2 if its parity is known not to change, else 1."""
        # Lower the corner, if need be, until it is one of the vectors.
        self._corner = [low - (low - least[0]) % 2 for low in least]
        self._last = greatest[-1]
        self._step = step
        sizes = [(high - low) // 2 + 1 for low, high in zip(self._corner, greatest, strict=True)]
        plane, *self._inner = (prod(sizes[i + 1 :]) for i in range(len(sizes)))
        # Every other plane is moved by (1, …, 1), and needs room for that.
        self._outer = plane if step == 2 else 2 * plane + sum(self._inner)
        self._strides = self._outer, *self._inner
        self.size = self._outer * (greatest[0] - least[0] + step) // 2
        self._origin = self.weight(tuple(self._corner))

    def weight(self, vector: Vector) -> int:
        return sum(map(mul, vector, self._strides))

    def vectors(self, bits: int, lightest: int, offset: Vector) -> list[Vector]:
        """In order, offset + the vector of weight `lightest` + 2i, for each bit i that is set."""
        zeros = (bits ^ (bits - 1)).bit_length() - 1
        flags = f"{bits >> zeros:b}".encode().translate(_BINARY)[::-1]
        first = lightest + 2 * zeros - self._origin
        corner = [low + by for low, by in zip(self._corner, offset, strict=True)]
        limit = self._last + offset[-1]

        found: list[Vector] = []
        start = 0
        while start >= 0:  # a row at a time, so that the loop over its vectors runs in C
            *head, last = self._vector(first + 2 * start, corner)
            end = flags.rfind(1, start, start + (limit - last) // 2 + 1) + 1
            row = compress(count(last, 2), flags[start:end])
            found += zip(*map(repeat, head), row, strict=False)
            start = flags.find(1, end)
        return found

    def _vector(self, weight: int, corner: list[int]) -> list[int]:
        """The vector that outweighs the corner by so much."""
        planes, rest = divmod(weight, self._step * self._outer)
        vector = [corner[0] + self._step * planes]
        odd = self._step * planes % 2
        rest -= odd * sum(self._inner)
        for low, stride in zip(corner[1:], self._inner, strict=True):
            steps, rest = divmod(rest, 2 * stride)
            vector.append(low + odd + 2 * steps)
        return vector
