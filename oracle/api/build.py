"""`build_surface`: the surface of any path, with any weights."""

from collections.abc import Sequence
from itertools import groupby
from typing import SupportsIndex

from oracle.api.calls import public_call
from oracle.api.paths import as_walk
from oracle.errors import InputError
from oracle.links.numbers import as_integer, described, entries_of, pair_of
from oracle.reports.display import Display, Shortening
from oracle.reports.results import Json, Result
from oracle.surfaces.builder import Built, build
from oracle.surfaces.surface import ONE_SIDED_CAVEAT, in_words
from oracle.wording import counted


class BuiltSurface(Result, Built):
    """A surface's `m`, which is (M_1, M_2) in the basis {μ, λ}, and its connected `components`.

    Each has its `weights`, `euler`, `curves`, `orientable` and `genus`, as a `Surface` does.
    """

    def _display(self, short: Shortening) -> Display:
        # It has no link to name, and was built rather than deduced.
        yield f"A surface with $M = {self.m}$ and {counted(len(self.components), 'components')}:"
        for component, copies in groupby(self.components):
            number = sum(1 for _ in copies)
            times = f", in {number:,} copies" if number > 1 else ""
            yield f"  {in_words(component)}"
            yield f"    with the weights ${component.weights}${times}"
        if not all(each.orientable for each in self.components):
            yield ONE_SIDED_CAVEAT

    def _record(self) -> Json:
        return {"m": self.m, "components": [each._asdict() for each in self.components]}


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
    alpha_and_beta = pair_of(weights)
    if alpha_and_beta is None:
        raise InputError(f"the weights are two integers (α, β), not {described(weights)}")
    numbers = [0] * (len(walk.path) - 1) if branching is None else entries_of(branching)
    if numbers is None:
        raise InputError(f"branching is a list of integers, not {described(branching)}")
    with public_call(limit):
        integers = [as_integer(number, "a branching number") for number in numbers]
        built = build(walk, *alpha_and_beta, integers)
    return BuiltSurface(*built)
