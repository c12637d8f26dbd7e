"""The sums of a weight over all minimal paths, found in one pass from p/q back to 1/0.

The paths that begin with a step have the sums of the steps that may follow, plus its own weight.
There can be exponentially many such paths, but their sums lie in a box of polynomial size.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Generic

from .box import Point, pack, unpack, unpack_all
from .steps import Step
from .sums import ONLY_ZERO, Sums, contains, union
from .vertex import V


def span(steps: Sequence[Step[V]], weights: Sequence[int]) -> range:
    """The range from the least sum of the weights along a minimal path to the greatest."""
    bounds: list[tuple[int, int]] = []
    for (_, _, following), weight in zip(steps, weights, strict=True):
        least, greatest = bounds[following[0]] if following else (0, 0)
        for i in following[1:]:
            least, greatest = min(least, bounds[i][0]), max(greatest, bounds[i][1])
        bounds.append((least + weight, greatest + weight))
    least, greatest = bounds[-1]
    return range(least, greatest + 1)


class Sweep(Generic[V]):
    """The minimal paths, with a weight in Z^n on each step."""

    def __init__(self, steps: Sequence[Step[V]], weights: Sequence[Point]) -> None:
        self._steps: Sequence[Step[V]] = steps
        # Packing is linear, so it does no harm that the sum along part of a path may leave the box.
        self._box = [span(steps, coordinate) for coordinate in zip(*weights, strict=True)]
        self._weights = [pack(self._box, weight) for weight in weights]

    def totals(self) -> list[Point]:
        """The sums along the minimal paths, in order and without repeats."""
        last_use = {i: n for n, (_, _, following) in enumerate(self._steps) for i in following}
        sums: dict[int, Sums] = {}
        for n, (_, _, following) in enumerate(self._steps):
            onward = [sums.pop(i) if last_use[i] == n else sums[i] for i in following]
            sums[n] = _extend(onward, self._weights[n])
        (whole,) = sums.values()
        return unpack_all(self._box, whole)

    def witness(self, total: Point) -> tuple[V, ...] | None:
        """A minimal path with this sum, if there is one."""
        left = pack(self._box, total)
        if unpack(self._box, left) != total:
            return None  # It is outside the box, though it may pack like a total that is inside.
        path = []
        choices = [len(self._steps) - 1]
        while choices:
            n = next((i for i in choices if contains(self._sums[i], left)), None)
            if n is None:
                return None
            _, vertex, choices = self._steps[n]
            path.append(vertex)
            left -= self._weights[n]
        return tuple(path)

    @cached_property
    def _sums(self) -> list[Sums]:
        return _all_sums(self._steps, self._weights)


def _all_sums(steps: Sequence[Step[V]], weights: Sequence[int]) -> list[Sums]:
    """The sums from each step onward. A witness needs them all; `totals` drops them early."""
    sums: list[Sums] = []
    for n, (_, _, following) in enumerate(steps):
        sums.append(_extend([sums[i] for i in following], weights[n]))
    return sums


def _extend(onward: list[Sums], weight: int) -> Sums:
    """The sums from a step onward, given its weight and those from each step that may follow."""
    if len(onward) > 1:
        offset, clusters = union(onward)
    else:  # With no choice there is no union, so a long twist costs the same whatever it carries.
        offset, clusters = onward[0] if onward else ONLY_ZERO
    return offset + weight, clusters
