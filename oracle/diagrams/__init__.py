"""The diagrams D_t and D_1 of Section 2: which vertices are joined, and which paths are minimal.

This package is written without either engine, so as to judge their paths.
A vertex of D_1 is a corner (p, q). A vertex of D_t is (corner,) or, for the vertex m(e, o) on a
side, (e, o) with the even denominator first. A path is a tuple of vertices.
"""

from oracle.diagrams.diagram import (
    D1,
    DIAGRAMS,
    DT,
    INFINITY,
    Corner,
    Diagram,
    OnSide,
    Path,
    Vertex,
    combine,
    corner,
    det,
    is_diagonal,
    is_even,
    is_on_side,
    star,
)

__all__ = [
    "D1",
    "DIAGRAMS",
    "DT",
    "INFINITY",
    "Corner",
    "Diagram",
    "OnSide",
    "Path",
    "Vertex",
    "combine",
    "corner",
    "det",
    "is_diagonal",
    "is_even",
    "is_on_side",
    "star",
]
