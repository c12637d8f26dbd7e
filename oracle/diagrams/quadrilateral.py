"""The quadrilateral g(Q) and its regions, as in the figures of Lemmas 4 and 5."""

from collections.abc import Iterable
from typing import NamedTuple

from oracle.diagrams.diagram import DT, Corner, Diagram, Path, Vertex, combine, corner, det

Matrix = tuple[int, int, int, int]


def matrix_of(word: Iterable[int]) -> Matrix:
    """The element (a, b, c, d) of G with these powers of (1 1; 0 1) and (1 0; 2 1), in turn."""
    a, b, c, d = 1, 0, 0, 1
    for position, power in enumerate(word):
        if position % 2:
            a, c = a + 2 * power * b, c + 2 * power * d
        else:
            b, d = b + power * a, d + power * c
    return a, b, c, d


class Quadrilateral(NamedTuple):
    """The corners e, o, e′ and o′, counterclockwise."""

    e: Corner
    o: Corner
    e2: Corner
    o2: Corner

    @classmethod
    def of(cls, g: Matrix) -> "Quadrilateral":
        a, b, c, d = g
        return cls(corner(a, c), corner(b, d), corner(a + 2 * b, c + 2 * d), corner(a + b, c + d))

    @classmethod
    def on_side(cls, e: Corner, o: Corner, sign: int) -> "Quadrilateral":
        """Of the two quadrilaterals on the side (e, o), the one with the corner e + sign·o."""
        if det(e, o) * sign == 1:
            return cls.of((e[0], sign * o[0], e[1], sign * o[1]))
        return cls.of((e[0], -e[0] - sign * o[0], e[1], -e[1] - sign * o[1]))

    @classmethod
    def around(cls, diagram: Diagram, u: Vertex, v: Vertex) -> "Quadrilateral":
        """The quadrilateral that holds the C or D edge from u to v."""
        e, o = u if diagram is DT else (combine(u, 1, v), u)
        one, other = cls.on_side(e, o, 1), cls.on_side(e, o, -1)
        return one if any(v in boundary for boundary in one.regions(diagram).values()) else other

    def regions(self, diagram: Diagram) -> dict[str, Path]:
        """The boundary of each region, counterclockwise."""
        e, o, e2, o2 = self
        if diagram is DT:
            return {
                "R0": ((e,), (e, o), (e, o2), (e,)),
                "R1": ((o,), (e2, o), (e, o), (o,)),
                "R2": ((e2,), (e2, o2), (e2, o), (e2,)),
                "R3": ((o2,), (e, o2), (e2, o2), (o2,)),
                "R4": ((e, o), (e2, o), (e2, o2), (e, o2), (e, o)),
            }
        if o[0] % 2:  # Lemma 5 wants b even: take the half-turn g′.
            e, o, e2, o2 = e2, o2, e, o
        return {"S0": (e, o, o2, e), "S1": (e2, o2, o, e2)}
