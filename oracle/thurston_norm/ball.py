"""The ball of the Thurston norm, from χ of the link's two Seifert paths."""

from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from oracle.links.link import Link
from oracle.thurston_norm.seifert_paths import SeifertPath, seifert_path

Class = tuple[int, int]

RAYS: tuple[Class, ...] = ((1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1))
"""The norm is linear between each of these and the next."""


class Face(NamedTuple):
    """A face of the ball, whose cone runs counterclockwise from the class `start` to `end`.

    In that cone the norm of (a, b) is ma + nb, where the `coefficients` are (m, n).
    """

    start: Class
    end: Class
    coefficients: tuple[int, int]
    fibred: bool


class Ball:
    """The unit ball of a link's Thurston norm."""

    def __init__(self, link: Link) -> None:
        self._path_through_0 = seifert_path(link.p, link.q)
        # The path through 1/1 is the mirror image's path through 0/1.
        self._path_through_1 = seifert_path(link.q - link.p, link.q)
        self._bends = [ray for ray in RAYS if self._bends_at(ray)]

    def norm(self, a: int, b: int) -> int:
        """Return −χ of the Seifert path's surface with the weights |a| and |b|."""
        path = self._path_of(a, b)
        beta, alpha = sorted((abs(a), abs(b)))
        return (alpha - beta) * (path.d - 1) + beta * (path.a - 2)

    def fibres(self, a: int, b: int) -> bool:
        """Return whether the class fibres. By Thurston, such classes fill open cones on faces."""
        if a == b == 0 or any(a * y == b * x for x, y in self._bends):
            return False
        return self._path_of(a, b).w_is_1

    @property
    def vertices(self) -> tuple[tuple[Fraction, Fraction], ...]:
        """The vertices, counterclockwise. A ray of norm 0 has none."""
        norms = ((a, b, self.norm(a, b)) for a, b in self._bends)
        return tuple((Fraction(a, n), Fraction(b, n)) for a, b, n in norms if n)

    @property
    def faces(self) -> tuple[Face, ...]:
        """The faces, counterclockwise."""
        all_the_way_round = self._bends + self._bends[:1]
        return tuple(self._face(start, end) for start, end in pairwise(all_the_way_round))

    def _path_of(self, a: int, b: int) -> SeifertPath:
        return self._path_through_0 if a * b >= 0 else self._path_through_1

    def _face(self, start: Class, end: Class) -> Face:
        a, b = start
        c, d = next_ray(start)
        # Two rays in a row have determinant 1, so this is Cramer's rule.
        m = d * self.norm(a, b) - b * self.norm(c, d)
        n = a * self.norm(c, d) - c * self.norm(a, b)
        return Face(start, end, (m, n), self.fibres(a + c, b + d))

    def _bends_at(self, ray: Class) -> bool:
        a, b = next_ray(ray, -1)
        c, d = next_ray(ray)
        return self.norm(a + c, b + d) != self.norm(a, b) + self.norm(c, d)


def next_ray(ray: Class, steps: int = 1) -> Class:
    """Return the ray that is so many steps counterclockwise from this one."""
    return RAYS[(RAYS.index(ray) + steps) % len(RAYS)]
