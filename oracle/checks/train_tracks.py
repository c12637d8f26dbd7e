"""Table 1, derived: an engine's M is that of the surface itself, whose builder never saw it."""

from functools import lru_cache
from itertools import compress, pairwise, starmap
from operator import mul
from random import Random
from typing import NamedTuple

from oracle.checks.equalities import Equalities, Equality, all_equal
from oracle.checks.registry import Evidence, Kind, check
from oracle.diagrams import DIAGRAMS, DT, Path, is_diagonal
from oracle.diagrams.walks import Walk
from oracle.engines.engine import Engine
from oracle.engines.paths import drawn_paths, has_few_paths, own_paths
from oracle.links.link import Link
from oracle.slopes.families import M
from oracle.surfaces.builder import drawn_intersections, intersections

SAMPLED = 16
"""How many paths of each diagram are built, when there are too many to list."""


class Weighted(NamedTuple):
    """A path, with the weights and the branching numbers that make a surface of it."""

    walk: Walk
    alpha: int
    beta: int
    branching: tuple[int, ...]

    @property
    def path(self) -> Path:
        return self.walk.path

    def built_m(self) -> tuple[int, int]:
        """Return the M that is read off the surface."""
        return intersections(*self)

    def value_of(self, m: M) -> tuple[int, ...]:
        """Return what an engine's M comes to for these weights and branching numbers."""
        if self.walk.diagram is DT:
            values = [self.alpha, self.beta]
        else:  # M has a coefficient for the n of each C edge.
            is_c = starmap(is_diagonal, pairwise(self.path))
            values = [self.beta, *compress(self.branching, is_c)]
        return tuple(sum(map(mul, row, values)) for row in m)

    def written(self, m: tuple[int, int]) -> str:
        return f"M = {m} for α = {self.alpha}, β = {self.beta} and n = {self.branching}"


class _Built(NamedTuple):
    """A surface, and the M that was read off it."""

    weighted: Weighted
    m: tuple[int, int]


@check("train-tracks", Kind.LINK, Evidence.SURFACES, "Sections 2 and 3", also=Kind.WALK)
def train_tracks(engine: Engine, subject: Link | Walk) -> Equalities:
    """An engine's M is the one read off the surface, built saddle by saddle with random weights
    and branching numbers: for a link's minimal paths, and for paths that are not minimal.
    """
    what, surfaces = _surfaces(subject)

    def equality_of(built: tuple[int, int], got: tuple[int, ...], weighted: Weighted) -> Equality:
        return Equality(what, built, got, write=weighted.written, walk=weighted.walk)

    cases = (
        (built, weighted.value_of(engine.m(*weighted.walk)), weighted)
        for weighted, built in surfaces
    )
    yield from all_equal(cases, equality_of)


@lru_cache(maxsize=1)  # The engines share the work.
def _surfaces(subject: Link | Walk) -> tuple[str, list[_Built]]:
    """Return what a report calls the subject's paths, and a surface of each."""
    seed = hash(subject.path) if isinstance(subject, Walk) else subject.p + subject.q
    random = Random(seed)
    what, walks = _walks(subject)
    return what, [_drawn(walk, random) for walk in walks]


def _drawn(walk: Walk, random: Random) -> _Built:
    """Build a surface of the path, with random weights and branching numbers."""
    # α > β > 0 in D_t, so that every saddle occurs; and α ≡ β (mod 2), as B edges need.
    beta = random.randint(1, 3)
    alpha = beta + 2 * random.randint(1, 2) if walk.diagram is DT else beta
    branching, built = drawn_intersections(walk, alpha, beta, random)
    return _Built(Weighted(walk, alpha, beta, branching), built)


def _walks(subject: Link | Walk) -> tuple[str, list[Walk]]:
    """Return what a report calls the paths to build, and those paths."""
    if isinstance(subject, Walk):
        return "walks", [subject]
    if has_few_paths(subject):
        return "minimal paths", [Walk(d, path) for d in DIAGRAMS for path in own_paths(subject, d)]
    drawn = [Walk(d, path) for d in DIAGRAMS for path in drawn_paths(subject, d, SAMPLED).paths]
    return "sampled minimal paths", drawn
