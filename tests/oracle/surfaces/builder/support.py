"""The strategies and helpers that the builder's tests share."""

from typing import NamedTuple

from hypothesis import strategies as st

from oracle.diagrams import D1, DT, INFINITY, is_even, is_on_side
from oracle.diagrams.walks import Walk, walk
from oracle.strategies import links, minimal_paths_d1, minimal_paths_dt, walks_d1, walks_dt
from oracle.surfaces.builder import branching_bounds


def corners(walk):
    """Return the corners that a path visits, in order."""
    return [v[0] for v in walk.path if not is_on_side(v)] if walk.diagram is DT else walk.path


def has_odd_corner_in_dt(walk):
    return walk.diagram is DT and not all(map(is_even, corners(walk)))


class Bundle(NamedTuple):
    puncture: tuple[int, int]
    slope: tuple[int, int]


def bundle_named(name):
    """Return the puncture and the slope that `bundle_name` wrote into a name."""
    x, y, p, q = (int(word, 16) for word in name.split())
    return Bundle((x, y), (p, q))


def in_dt(paths):
    return paths.map(lambda path: Walk(DT, path))


def in_d1(paths):
    return paths.map(lambda path: Walk(D1, path))


TURNS = st.lists(st.integers(-3, 3), max_size=16)
MINIMAL = links(14).flatmap(lambda L: in_dt(minimal_paths_dt(L)) | in_d1(minimal_paths_d1(L)))
# These pass through 1/0 again and again.
NEAR_INFINITY = st.builds(walk, st.sampled_from([DT, D1]), st.just(INFINITY), TURNS)
ANY_WALKS = st.one_of(in_dt(walks_dt()), in_d1(walks_d1()), NEAR_INFINITY, MINIMAL)


class Arguments(NamedTuple):
    """These are the arguments of `build` and of `intersections`."""

    walk: Walk
    alpha: int
    beta: int
    branching: list[int]


@st.composite
def weighted(draw, walks):
    """Draw a path, with weights in either order and branching numbers that it allows."""
    walk = draw(walks)
    beta = draw(st.integers(0 if walk.diagram is DT else 1, 5))
    excess = draw(st.integers(0 if beta else 1, 4)) if walk.diagram is DT else 0
    if has_odd_corner_in_dt(walk):
        excess *= 2  # The weights must have one parity.
    weights = draw(st.permutations([beta + excess, beta]))
    branching = [draw(st.integers(0, bound)) for bound in branching_bounds(walk, *weights)]
    return Arguments(walk, *weights, branching)
