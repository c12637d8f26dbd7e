"""Table 1 as weights on the steps, chosen so that the sum along a minimal path is its family."""

from .box import Point
from .edge import edge_d1, edge_dt
from .link import framing
from .steps import steps_d1, steps_dt
from .sweep import Sweep, span
from .vertex import Corner, Vertex


def sweep_dt(p: int, q: int) -> Sweep[Vertex]:
    """The sweep whose totals are the t-families (x, y, z), in the preferred basis."""
    steps, l = steps_dt(p, q), framing(p, q)
    weights: list[Point] = []
    excess = []
    for u, v, _ in steps:
        # The step that is no edge changes the basis: it adds (lα, lβ).
        edge = edge_dt(u, v)
        (x, y), (y_again, z) = edge.contribution if edge else ((l, 0), (0, l))
        weights.append((x, y, z))
        excess.append(y_again - y)
    if span(steps, excess) != range(1):
        raise ArithmeticError("some M lacks the form of Theorem 2: (xα + yβ, yα + zβ)")
    return Sweep(steps, weights)


def sweep_d1(p: int, q: int) -> Sweep[Corner]:
    """The sweep whose totals are the s-families (x, y), in the preferred basis, and some (x, 0)."""
    steps, l = steps_d1(p, q), framing(p, q)
    weights: list[Point] = []
    excess = []
    trades = True
    for u, v, _ in steps:
        edge = edge_d1(u, v)
        (beta1, n1), (beta2, n2) = edge.contribution if edge else ((l, 0), (l, 0))
        # y counts the C-type edges, and M is (xβ, xβ) when every n is β/2.
        x, x_again, y = beta1 + n1 // 2, beta2 + n2 // 2, 0
        if edge and edge.kind == "A for C":
            y = 1
            trades &= (n1, n2) in ((2, -2), (-2, 2))
        weights.append((x, y))
        excess.append(x_again - x)
    if not trades or span(steps, excess) != range(1):
        raise ArithmeticError("some M lacks the form of Theorem 6: ((x + ys)β, (x - ys)β)")
    return Sweep(steps, weights)
