"""The connected surface of least weights that a minimal path carries with a given slope pair.

Its weights may be far too large for the builder, so its type is deduced where that is possible.
docs/proofs/surfaces.md proves each step, and the tests hold the result to the builder's.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from oracle.diagrams import DT, is_diagonal
from oracle.diagrams.walks import Walk, edge_counts, euler, is_seifert
from oracle.slopes.families import Family, M
from oracle.slopes.slope import Slope, SlopePair, Special
from oracle.surfaces.builder import Component, build
from oracle.surfaces.surface import Surface, Weights


def carried(walk: Walk, m: M, family: Family, pair: SlopePair, lk: int) -> Iterator[Surface]:
    """Yield the surfaces with this pair, on a path with this M and family.

    There are two only if the slopes are equal and t is not 1. Then each is the other with the
    components exchanged. lk is the linking number.
    """
    if walk.diagram is DT:
        return _in_dt(walk, family, pair, lk)
    return _in_d1(walk, m, family, pair, lk)


def _in_dt(walk: Walk, family: Family, pair: SlopePair, lk: int) -> Iterator[Surface]:
    for is_exchanged in False, True:
        first, second = pair[::-1] if is_exchanged else pair
        weights = _least_weights(walk, family, first, second)
        if weights is None:
            continue
        alpha, beta = weights
        if beta == 0:  # Section 3 gives φ if the meridians cancel in sign, but they are there.
            second = Special.INFINITY if edge_counts(walk.path)["D"] else Special.PHI
        per_alpha, per_beta = euler(walk)
        chi = per_alpha * alpha + per_beta * beta
        branching = (0,) * (len(walk.path) - 1)
        if is_exchanged:
            yield _surface(walk, (beta, alpha), branching, (second, first), chi, lk)
        else:
            yield _surface(walk, (alpha, beta), branching, (first, second), chi, lk)


def _least_weights(walk: Walk, family: Family, first: Slope, second: Slope) -> Weights | None:
    """Return the least α > β with these slopes, if there are any. D_1 serves for α = β."""
    x, y, z = family
    if isinstance(second, Fraction):
        if y == 0:
            return None
        t = (second - z) / y
        if t <= 1 or first != x + y / t:
            return None
        alpha, beta = t.as_integer_ratio()
    elif first == x and _ends_with(walk, y, second):
        alpha, beta = 1, 0
    else:
        return None
    if edge_counts(walk.path)["B"] and (alpha - beta) % 2:
        return 2 * alpha, 2 * beta
    return alpha, beta


def _ends_with(walk: Walk, y: int, second: Special) -> bool:
    """Return whether a path with this y is taken to have this second slope at t = ∞."""
    if second is Special.PHI:
        return y == 0
    return edge_counts(walk.path)["D"] > 0


def _in_d1(walk: Walk, m: M, family: Family, pair: SlopePair, lk: int) -> Iterator[Surface]:
    x, y = family
    first, second = pair
    if not (isinstance(first, Fraction) and second == 2 * x - first and abs(first - x) <= y):
        return
    # Each of the yβ saddles of the C edges moves M_1 by 1 or −1, and so many must move it up.
    still_up, beta = ((first - x + y) / 2).as_integer_ratio()
    signs_of_n = iter(m[0][1:])
    branching = []
    for u, v in pairwise(walk.path):
        if is_diagonal(u, v):
            up = min(still_up, beta)
            still_up -= up
            branching.append(up if next(signs_of_n) > 0 else beta - up)
        else:
            branching.append(0)
    (per_beta,) = euler(walk)
    yield _surface(walk, (beta, beta), tuple(branching), pair, per_beta * beta, lk)


def _surface(
    walk: Walk, weights: Weights, branching: tuple[int, ...], slopes: SlopePair, chi: int, lk: int
) -> Surface:
    def curves(weight: int, slope: Slope) -> int:
        if isinstance(slope, Fraction):  # A curve of slope a/b meets the meridian b times.
            return weight // slope.denominator
        return max(weights) * edge_counts(walk.path)["D"]  # Each D saddle leaves a meridian.

    on_k1, on_k2 = map(curves, weights, slopes)
    orientable = _is_orientable(walk, weights, branching, slopes, lk)
    component = Component.of(weights, chi, (on_k1, on_k2), orientable)
    return Surface(*component, slopes, walk.path, branching)


def _is_orientable(
    walk: Walk, weights: Weights, branching: tuple[int, ...], slopes: SlopePair, lk: int
) -> bool:
    """Return whether the surface is orientable.

    If it is, its homology class (a, b) ≡ (α, β) (mod 2) has the slopes (−lk·b/a, −lk·a/b).
    """
    alpha, beta = weights
    first, second = slopes
    if not (isinstance(first, Fraction) and isinstance(second, Fraction)):
        return True  # At t = ∞ the weight is even, or there are only two strands.
    if alpha % 2 == beta % 2 == 0 or is_seifert(walk):
        return True
    if first * second != lk**2:
        return False  # No class has these slopes.
    if lk == 0 and ((alpha % 2 and first != 0) or (beta % 2 and second != 0)):
        return False  # No class of the right parity has them.
    if lk and abs(first * alpha) == abs(lk * beta):
        return False  # The class would be (α, ±β), and the path a Seifert path.
    if first != second and walk.diagram is DT and edge_counts(walk.path)["B"]:
        return False  # Its loops would make |a| = |b|.
    (whole,) = build(walk, alpha, beta, branching).components
    return whole.orientable
