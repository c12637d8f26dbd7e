"""The connected surface of least weights that a minimal path carries with a given slope pair.

Its weights may be far too large for the builder, so its type is deduced where that is possible.
docs/surfaces.md proves each step, and the tests hold the result to the builder's.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

from oracle.diagrams import DT, Path, is_diagonal
from oracle.diagrams.walks import Walk, edge_counts, euler, is_seifert
from oracle.slopes.families import Family, M
from oracle.slopes.slope import SlopePair, Special
from oracle.surfaces import Component, build
from oracle.wording import counted

Weights = tuple[int, int]

_TWO_SIDED = {0: "sphere", 1: "torus"}
_ONE_SIDED = {1: "projective plane", 2: "Klein bottle"}


class Surface(NamedTuple):
    """A connected surface, with the `path` and the `branching` numbers from which it can be built.

    `weights`, `curves` and `slopes` each have an entry for K₁ and one for K₂. `genus` counts
    cross-caps if the surface is not `orientable`. `number` is the one that `explain` gives the
    path, or None if the paths are too many to list.
    """

    weights: Weights
    euler: int
    curves: tuple[int, int]
    orientable: bool
    genus: int
    slopes: SlopePair
    path: Path
    branching: tuple[int, ...]
    number: int | None = None

    def __str__(self) -> str:
        return in_words(self).replace("$", "")

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(str(self))  # This is what IPython prints. A path can fill many screens.


def surface_record(surface: Surface) -> dict[str, object]:
    return surface._asdict() | {"slopes": list(map(str, surface.slopes))}


def closed_name(surface: Surface | Component) -> str | None:
    """What it is once its holes are capped, if that has a name."""
    return (_TWO_SIDED if surface.orientable else _ONE_SIDED).get(surface.genus)


def in_words(surface: Surface | Component) -> str:
    """Its type, with the mathematics between dollar signs."""
    genus, (first, second) = surface.genus, surface.curves
    holes = counted(first + second, "holes")
    if name := closed_name(surface):
        kind = f"a {name} with {holes}"
    elif surface.orientable:
        kind = f"a surface of genus {genus:,} with {holes}"
    else:
        kind = f"a sphere with {genus:,} cross-caps and {holes}"
    sides, chi = "two" if surface.orientable else "one", f"{surface.euler:,}".replace("-", "−")
    return f"{kind}, {first:,} on $K₁$ and {second:,} on $K₂$; $χ = {chi}$; {sides}-sided"


def carried(walk: Walk, m: M, family: Family, pair: SlopePair, lk: int) -> Iterator[Surface]:
    """The surfaces with this pair, on a path with this M and family. lk is the linking number.

    There are two only if the slopes are equal and t is not 1: each is the other, traded.
    """
    if walk.diagram is not DT:
        yield from _in_d1(walk, m, family, pair, lk)
        return
    for traded, (first, second) in (False, pair), (True, pair[::-1]):
        if weights := _weights_dt(walk, family, (first, second)):
            edges, (alpha, beta) = edge_counts(walk.path), weights
            if edges["B"] and (alpha - beta) % 2:
                alpha, beta = 2 * alpha, 2 * beta
            if not beta:  # The paper lists φ if the meridians cancel in sign, but they are there.
                second = Special.INFINITY if edges["D"] else Special.PHI
            a, b = euler(walk)
            weights, slopes, chi = (alpha, beta), (first, second), a * alpha + b * beta
            if traded:
                weights, slopes = weights[::-1], slopes[::-1]
            yield _surface(walk, weights, (0,) * (len(walk.path) - 1), slopes, chi, lk)


def _weights_dt(walk: Walk, family: Family, pair: SlopePair) -> Weights | None:
    """t in lowest terms, if the family has this pair at some t > 1. D_1 serves for t = 1."""
    x, y, z = family
    first, second = pair
    if isinstance(second, Fraction):
        t = (second - z) / y if y else Fraction(1)
        return t.as_integer_ratio() if t > 1 and first == x + y / t else None
    if first == x and (y == 0 if second is Special.PHI else y or edge_counts(walk.path)["D"]):
        return 1, 0
    return None


def _in_d1(walk: Walk, m: M, family: Family, pair: SlopePair, lk: int) -> Iterator[Surface]:
    (x, y), (first, second) = family, pair
    if not (isinstance(first, Fraction) and second == 2 * x - first and abs(first - x) <= y):
        return
    # Each of the yβ saddles of the C edges moves M_1 by 1 or −1, and so many must move it up.
    up, beta = ((first - x + y) / 2).as_integer_ratio()
    signs, branching = iter(m[0][1:]), []
    for u, v in pairwise(walk.path):
        if is_diagonal(u, v):
            up -= (here := min(up, beta))
            branching.append(here if next(signs) > 0 else beta - here)
        else:
            branching.append(0)
    yield _surface(walk, (beta, beta), tuple(branching), pair, euler(walk)[0] * beta, lk)


def _surface(
    walk: Walk, weights: Weights, branching: tuple[int, ...], slopes: SlopePair, chi: int, lk: int
) -> Surface:
    # A curve of slope a/b meets the meridian b times. At t = ∞ each D saddle leaves a meridian.
    first, second = (
        weight // slope.denominator
        if isinstance(slope, Fraction)
        else max(weights) * edge_counts(walk.path)["D"]
        for weight, slope in zip(weights, slopes, strict=True)
    )
    orientable = _is_orientable(walk, weights, branching, slopes, lk)
    component = Component.of(weights, chi, (first, second), orientable)
    return Surface(*component, slopes, walk.path, branching)


def _is_orientable(
    walk: Walk, weights: Weights, branching: tuple[int, ...], slopes: SlopePair, lk: int
) -> bool:
    """If it is, its homology class (a, b) ≡ (α, β) (mod 2) has the slopes (−lk·b/a, −lk·a/b)."""
    (alpha, beta), (first, second) = weights, slopes
    if not (isinstance(first, Fraction) and isinstance(second, Fraction)):
        return True  # At t = ∞ the weight is even, or there are only two strands.
    if alpha % 2 == beta % 2 == 0 or is_seifert(walk):
        return True
    if first * second != lk**2 or (lk == 0 and (first * (alpha % 2) or second * (beta % 2))):
        return False  # No class has these slopes.
    if lk and abs(first * alpha) == abs(lk * beta):
        return False  # The class would be (α, ±β), and the path a Seifert path.
    if first != second and walk.diagram is DT and edge_counts(walk.path)["B"]:
        return False  # Its loops would make |a| = |b|.
    (whole,) = build(walk, alpha, beta, branching).components
    return whole.orientable
