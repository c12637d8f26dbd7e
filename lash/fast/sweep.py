"""The sums of contributions along all the minimal paths, found in one pass from p/q back to 1/0.

The paths that begin with a given piece have the sums of the paths that may follow it, plus its own
contribution. There can be exponentially many such paths, but their sums lie in a box of polynomial
size.
"""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from functools import cached_property

from .pieces import END, START, Arrival, Places
from .sums import Box, Point, Sums, contains, only, union

# A step is a piece in its place in the chain: (start, end, contribution, residue, places). The
# contribution is what it adds to the sums. The residue is added up apart, by `common_residue`.
Step = tuple[Arrival, Arrival, Point, Point, Places]
# The steps in each quadrilateral of the chain, in order. Each step is part of some whole path.
Steps = Sequence[Sequence[Step]]

# A way to go on from an arrival: (end, packed contribution, the sums from that end onward, places).
_Choice = tuple[Arrival, int, Sums, Places]


class Sweep:
    """The minimal paths' totals. A path's total is the base plus its steps' contributions."""

    def __init__(self, steps: Steps, base: Point) -> None:
        self._steps, self._base = steps, base
        # Packing is linear, so it does no harm that the sum along part of a path may leave the box.
        self._box = least_box(steps, base)

    def totals(self) -> list[Point]:
        """All the totals, sorted and without repeats."""
        (sums,) = deque(self._sums(), maxlen=1)  # This keeps only the last in memory.
        return self._box.unpack(sums[START])

    def witness(self, total: Point) -> list[Places] | None:
        """The pieces of a minimal path with this total, or None if there is none."""
        whole, choices = self._choices
        _, y, z = total
        left = self._box.pack(total)
        # A point outside the box could pack to the same number as a total inside it.
        if y not in self._box.ys or z not in self._box.zs or not contains(whole, left):
            return None
        path = []
        arrival = START
        for here in choices:
            # Take the first step after which the rest of the total can be made up. There is one,
            # so the last step needs no test.
            options = here[arrival]
            arrival, contribution, sums, places = options[0]
            for option in options[1:]:
                if contains(sums, left - contribution):
                    break
                arrival, contribution, sums, places = option
            left -= contribution
            path.append(places)
        return path

    def _sums(self) -> Iterator[dict[Arrival, Sums]]:
        """For each side of the chain, from the last, the packed sums from each arrival onward."""
        height, depth = map(len, self._box)
        sums = {END: only(self._box.pack(self._base))}
        yield sums
        for here in reversed(self._steps):
            onward, sums = sums, {}
            for start, end, (x, y, z), _, _ in here:
                offset, clusters = onward[end]
                moved = offset + (x * height + y) * depth + z, clusters
                # With no choice there is no union, so a long twist costs little however many sums
                # it carries.
                sums[start] = union(sums[start], moved) if start in sums else moved
            yield sums

    @cached_property
    def _choices(self) -> tuple[Sums, list[dict[Arrival, list[_Choice]]]]:
        """The packed totals, and the choices at each arrival in each quadrilateral."""
        first, *later = reversed(list(self._sums()))
        choices: list[dict[Arrival, list[_Choice]]] = []
        for here, onward in zip(self._steps, later, strict=True):
            choices.append(defaultdict(list))
            for start, end, contribution, _, places in here:
                choices[-1][start].append((end, self._box.pack(contribution), onward[end], places))
        return first[START], choices


def least_box(steps: Steps, base: Point) -> Box:
    """The least box that holds the total of every path."""
    _, y, z = base
    bounds = {END: (y, y, z, z)}  # the least and greatest y, and the least and greatest z
    for here in reversed(steps):
        onward, bounds = bounds, {}
        for start, end, (_, y, z), _, _ in here:
            a, b, c, d = onward[end]
            if start in bounds:
                e, f, g, h = bounds[start]
                bounds[start] = min(a + y, e), max(b + y, f), min(c + z, g), max(d + z, h)
            else:
                bounds[start] = a + y, b + y, c + z, d + z
    a, b, c, d = bounds[START]
    return Box(range(a, b + 1), range(c, d + 1))


def common_residue(steps: Steps) -> Point | None:
    """The sum of the residues in Z × Z/2 × Z/2, if it is the same along every path, or else None.

    If two paths from one arrival have different sums, then so do two whole paths.
    """
    residues = {END: (0, 0, 0)}
    for here in reversed(steps):
        onward, residues = residues, {}
        for start, end, _, (a, b, c), _ in here:
            d, e, f = onward[end]
            residue = a + d, (b + e) % 2, (c + f) % 2
            if residues.setdefault(start, residue) != residue:
                return None
    return residues[START]
