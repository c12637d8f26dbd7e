"""The ball of the Thurston norm, from χ of the link's two Seifert paths (docs/norm.md)."""

from fractions import Fraction
from typing import NamedTuple

from oracle.links.link import Link

Class = tuple[int, int]

RAYS: tuple[Class, ...] = ((1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1))
"""The norm is linear between each of these and the next."""


class Face(NamedTuple):
    """The classes counterclockwise from `start` to `end`. There the norm is ma + nb, where the
    `coefficients` are (m, n).
    """

    start: Class
    end: Class
    coefficients: tuple[int, int]
    fibred: bool


class SeifertPath(NamedTuple):
    a: int
    d: int
    has_weight_1: bool

    @classmethod
    def to(cls, p: int, q: int) -> "SeifertPath":
        """The one through 0/1. It follows the continued fraction of q/p whose terms are even.

        A term 2k is a turn through k quadrilaterals, and odd and even corners take turns.
        """
        a, d, has_weight_1 = 2, 0, True
        while True:
            # A twist can give 10^30 terms ±2 in a row, each of which takes q − p from q and p.
            pairs = (p - 1) // (2 * (q - p))
            q, p = (n - 2 * pairs * (q - p) for n in (q, p))
            k = (q + p) // (2 * p)
            a, d, q, p = a + 2 * pairs, d + pairs + k, p, abs(q - 2 * k * p)
            if not p:
                return cls(a, d, has_weight_1)
            k = (q + p) // (2 * p)
            a, has_weight_1, q, p = a + 2, has_weight_1 and k == 1, p, abs(q - 2 * k * p)


class Ball:
    def __init__(self, link: Link) -> None:
        # The first carries the classes with ab ≥ 0. The other, through 1/1, is the mirror's first.
        self._paths = SeifertPath.to(link.p, link.q), SeifertPath.to(link.q - link.p, link.q)
        around = zip(RAYS[-1:] + RAYS, RAYS, RAYS[1:] + RAYS, strict=False)
        self._bends = [ray for u, ray, v in around if not self._is_linear(u, v)]

    def norm(self, a: int, b: int) -> int:
        """−χ of the Seifert path's surface with the weights |a| and |b|."""
        path, (beta, alpha) = self._paths[a * b < 0], sorted((abs(a), abs(b)))
        return (alpha - beta) * (path.d - 1) + beta * (path.a - 2)

    def fibres(self, a: int, b: int) -> bool:
        """By Thurston's theorem, the fibred classes fill the open cones on some faces."""
        on_a_bend = any(a * y == b * x for x, y in self._bends)
        return bool(a or b) and not on_a_bend and self._paths[a * b < 0].has_weight_1

    @property
    def vertices(self) -> tuple[tuple[Fraction, Fraction], ...]:
        norms = ((a, b, self.norm(a, b)) for a, b in self._bends)
        return tuple((Fraction(a, n), Fraction(b, n)) for a, b, n in norms if n)

    @property
    def faces(self) -> tuple[Face, ...]:
        return tuple(map(self._face, self._bends, self._bends[1:] + self._bends[:1]))

    def _face(self, start: Class, end: Class) -> Face:
        # A ray and the next one have determinant 1.
        (a, b), (c, d) = start, RAYS[(RAYS.index(start) + 1) % len(RAYS)]
        first, second = self.norm(a, b), self.norm(c, d)
        coefficients = d * first - b * second, a * second - c * first
        return Face(start, end, coefficients, self.fibres(a + c, b + d))

    def _is_linear(self, u: Class, v: Class) -> bool:
        return self.norm(*u) + self.norm(*v) == self.norm(u[0] + v[0], u[1] + v[1])
