"""M = (M_1, M_2), the algebraic intersections of a surface's boundary with λ_1 and λ_2."""

from collections.abc import Sequence

from .edge import edges_d1, edges_dt
from .table1 import Coefficients
from .vertex import Corner, Vertex

MDt = tuple[Coefficients, Coefficients]
MD1 = tuple[tuple[int, ...], tuple[int, ...]]


def m_dt(path: Sequence[Vertex]) -> MDt:
    """((a, b), (c, d)), where M = (aα + bβ, cα + dβ), for any path in D_t."""
    a = b = c = d = 0
    for edge in edges_dt(path):
        (da, db), (dc, dd) = edge.contribution
        a, b, c, d = a + da, b + db, c + dc, d + dd
    return (a, b), (c, d)


def m_d1(path: Sequence[Corner]) -> MD1:
    """M_1 and M_2 as coefficients of (β, n_1, ..., n_y), for any path in D_1.

    Each C-type edge brings a weight of its own: n_i is Table 1's n for the i-th of them.
    """
    m1, m2 = [0], [0]
    for edge in edges_d1(path):
        (beta1, n1), (beta2, n2) = edge.contribution
        m1[0] += beta1
        m2[0] += beta2
        if edge.kind == "A for C":
            m1.append(n1)
            m2.append(n2)
    return tuple(m1), tuple(m2)
