"""The names of `oracle.surfaces.builder`, for the modules that still import them from here."""

from oracle.surfaces.builder import (
    MOST_SADDLES,
    Built,
    Component,
    branching_bounds,
    build,
    drawn_intersections,
    intersections,
)

__all__ = [
    "MOST_SADDLES",
    "Built",
    "Component",
    "branching_bounds",
    "build",
    "drawn_intersections",
    "intersections",
]
