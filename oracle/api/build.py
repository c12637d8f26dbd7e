"""`build_surface`: the surface of any path, with any weights."""

from collections.abc import Sequence
from itertools import groupby
from typing import SupportsIndex

from oracle.api.calls import public_call
from oracle.api.paths import as_walk
from oracle.errors import InputError
from oracle.links.numbers import as_integer, described, entries_of, pair_of
from oracle.reports.display import Display
from oracle.reports.results import Result
from oracle.surfaces import Built, build
from oracle.surfaces.carried import in_words
from oracle.wording import counted

_STANDS_FOR = "A one-sided surface stands for the two-sided boundary of its neighbourhood"


class BuiltSurface(Result, Built):
    """A surface's `m`, which is (M_1, M_2) in the basis {μ, λ}, and its connected `components`.

    Each has its `weights`, `euler`, `curves`, `orientable` and `genus`, as a `Surface` does.
    """

    def _at_prompt(self) -> Display:
        yield f"A surface with $M = {self.m}$ and {counted(len(self.components), 'components')}:"
        for component, copies in groupby(self.components):
            number = sum(1 for _ in copies)
            yield f"  {in_words(component)}"
            times = f", in {number:,} copies" if number > 1 else ""
            yield f"    with the weights ${component.weights}${times}"
        if not all(each.orientable for each in self.components):
            yield f"{_STANDS_FOR}."


def build_surface(
    path: Sequence[object],
    weights: Sequence[SupportsIndex],
    branching: Sequence[SupportsIndex] | None = None,
    *,
    limit: bool = True,
) -> BuiltSurface:
    """Return the `BuiltSurface` of a path in D_t or D_1, built saddle by saddle (Section 2).

    The path need not be minimal, but its ends must have even denominators. `weights` is (α, β).
    `branching` has a number for each edge, which is 0 on the B and C edges of D_t; by default all
    are 0.

    >>> build_surface([(1, 0), (0, 1), (1, 2)], (2, 2))
    A surface with M = (-2, -2) and 2 components:
      a sphere with 2 holes, 1 on K₁ and 1 on K₂; χ = 0; two-sided
        with the weights (1, 1), in 2 copies
    """
    walk = as_walk(path)
    if not walk.diagram.is_path(walk.path):
        raise InputError(f"these vertices are not a path of {walk.diagram.name}")
    if not (both := pair_of(weights)):
        raise InputError(f"the weights are two integers (α, β), not {described(weights)}")
    numbers = [0] * (len(walk.path) - 1) if branching is None else entries_of(branching)
    if numbers is None:
        raise InputError(f"branching is a list of integers, not {described(branching)}")
    with public_call(limit):
        built = build(walk, *both, [as_integer(n, "a branching number") for n in numbers])
    return BuiltSurface(*built)
