"""The values of M that Lemmas 3, 4 and 5 give, and where the paper prints each."""

from itertools import pairwise

from oracle.diagrams import DT, det
from oracle.diagrams.limits import collapse_to_d1
from oracle.diagrams.walks import Walk
from oracle.slopes.families import M

# M round each region, counterclockwise, over (α, β).
LEMMA_4: dict[str, M] = {
    "R0": ((0, 0), (0, -2)),
    "R1": ((-1, 1), (1, -1)),
    "R2": ((0, 0), (0, -2)),
    "R3": ((-1, 1), (1, -1)),
    "R4": ((0, -2), (-2, 4)),
}

# The same in D_1, over (β, n).
LEMMA_5: dict[str, M] = {
    "S0": ((-2, 2), (0, -2)),
    "S1": ((0, -2), (-2, 2)),
}

REGION_VALUES = LEMMA_4 | LEMMA_5


def lemma_3_value(walk: Walk) -> M:
    """Return M of a path that runs along sides only, from corner to corner."""
    corners = collapse_to_d1(walk.path) if walk.diagram is DT else walk.path
    k = sum(det(u, v) for u, v in pairwise(corners) if u[1] and v[1])
    return ((k, 0), (0, k)) if walk.diagram is DT else ((k,), (k,))


def lemma_of(region: str | None) -> str:
    """Return the lemma that gives M round a region, or along a side if there is no region."""
    if region is None:
        return "Lemma 3"
    return "Lemma 4" if region in LEMMA_4 else "Lemma 5"


def place_of(region: str | None) -> str:
    """Return the entry of a lemma that gives M round a region, such as "Lemma 4, R0 or R2"."""
    lemma = lemma_of(region)
    if region is None:
        return lemma
    alike = [name for name, value in REGION_VALUES.items() if value == REGION_VALUES[region]]
    return f"{lemma}, {' or '.join(alike)}"
