"""The builder makes the surface that a path carries (Section 2), one saddle at a time.

It judges the engines and Table 1, so it is written without them. It must be changed only by
someone who has seen neither the engines nor Table 1. docs/proofs/surfaces.md gives the
construction.
"""

from oracle.surfaces.builder.components import Component
from oracle.surfaces.builder.surface import (
    Built,
    branching_bounds,
    build,
    drawn_intersections,
    intersections,
)

__all__ = [
    "Built",
    "Component",
    "branching_bounds",
    "build",
    "drawn_intersections",
    "intersections",
]
