"""`norm`: the Thurston norm of the link's exterior, its fibred faces, and the link's two genera."""

from collections.abc import Sequence
from fractions import Fraction
from typing import SupportsIndex

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import link_of
from oracle.api.links import LinkLike
from oracle.api.slopes import Slopes
from oracle.errors import DiscrepancyError, InputError
from oracle.links.link import Link
from oracle.links.names import names_of_link
from oracle.links.numbers import described, pair_of
from oracle.reports.display import WHOLE, Display, Grid, Shortening
from oracle.reports.results import Json, Result
from oracle.slopes.slope import Slope, SlopePair, Special, written_pair
from oracle.slopes.writing import written_sum
from oracle.thurston_norm.alexander import Alexander, alexander
from oracle.thurston_norm.ball import Ball, Class

_DECISIVE = ((1, -1), (2, -1), (1, 0), (2, 1), (1, 1))
"""A convex function that is linear at the ends and the middle of a segment is linear on it."""


class Norm(Result):
    """A link's Thurston norm, in the orientation of Section 3.

    It has `linking_number`, `vertices`, `faces`, `fibred_faces`, `bounded`, and the `genera` of the
    classes (1, 1) and (1, −1). `homology_class` is the class that was asked for, with its `norm`,
    its `slopes` and whether it is `fibred`; if none was, those four are None. The class (0, 0) has
    no slopes either.
    """

    link: Link

    def __init__(self, link: Link, homology_class: Class | None = None) -> None:
        ball = self._ball = Ball(link)
        self.link = link
        self.linking_number = link.linking_number
        self.bounded = not link.is_torus
        self.vertices = ball.vertices
        self.faces = ball.faces
        self.fibred_faces = tuple(face for face in self.faces if face.fibred)
        self.genera = ball.norm(1, 1) // 2, ball.norm(1, -1) // 2
        for decisive in _DECISIVE:
            self._confirm(*decisive)

        self.homology_class = homology_class
        self.norm: int | None = None
        self.fibred: bool | None = None
        self.slopes: SlopePair | None = None
        if homology_class is not None:
            a, b = homology_class
            self.norm = ball.norm(a, b)
            self.fibred = ball.fibres(a, b)
            if a or b:
                self._confirm(a, b)
                self.slopes = self._slope_on_k1(a, b), self._slope_on_k1(b, a)

    def _confirm(self, a: int, b: int) -> None:
        from_paths = Alexander(self._ball.norm(a, b), self._ball.fibres(a, b))
        if from_paths != alexander(self.link, a, b):
            raise DiscrepancyError(
                f"the Seifert paths of {self.link.label} and its group do not agree on the "
                "Thurston norm, so no answer is given"
            )

    def _slope_on_k1(self, a: int, b: int) -> Slope:
        """Return the slope of the class's boundary, which is a longitudes and −lk·b meridians."""
        meridians = -self.linking_number * b
        if a:
            return Fraction(meridians, a)
        return Special.INFINITY if meridians else Special.PHI

    def _answer(self, short: Shortening) -> Display:
        if self.homology_class is not None:
            yield self._of_the_class()
        yield from self._of_the_ball()
        yield from self._of_each_orientation()

    def _closing(self) -> str:
        return "Proved, from the Alexander norm and Brown's criterion. The minimal paths agree."

    def _for_paper(self) -> Display:
        yield f"The Thurston norm of the 2-bridge link ${self.link}$."
        yield from self._answer(WHOLE)

    def _record(self) -> Json:
        record: Json = {"link": str(self.link), "linking_number": self.linking_number}
        if self.homology_class is not None:
            record |= {"class": self.homology_class, "norm": self.norm, "fibred": self.fibred}
            record["slopes"] = None if self.slopes is None else list(map(str, self.slopes))
        return record | {
            "genera": self.genera,
            "bounded": self.bounded,
            "vertices": [list(map(str, vertex)) for vertex in self.vertices],
            "faces": [face._asdict() for face in self.faces],
            "fibred_faces": [face._asdict() for face in self.fibred_faces],
            **names_of_link(self.link).as_dict(),
        }

    def _of_the_class(self) -> str:
        opening = f"The class ${self.homology_class}$ has norm ${self.norm}$"
        if self.slopes is None:
            return f"{opening}. Its surface is empty, and is not a fibre."
        fibred = "fibred" if self.fibred else "not fibred"
        return f"{opening} and the slopes ${written_pair(self.slopes)}$. It is {fibred}."

    def _of_the_ball(self) -> Display:
        if not self.faces:
            yield "The norm is $0$, so its ball is the whole plane. Every class but $0$ fibres."
            return
        yield "The norm of the class $(a, b)$, in the open cone on each face of the ball:"
        rows = [
            [str(start), str(end), written_sum(zip(formula, "ab", strict=True)), _yes_or_no(fibred)]
            for start, end, formula, fibred in self.faces
        ]
        yield Grid.of(rows, ["from the class", "counterclockwise to", "norm", "fibred"])
        if self.bounded:
            yield "The vertices of the ball:"
            yield Grid.across(map(written_pair, self.vertices), 4)
        else:
            yield "This is a torus link, so the ball is an unbounded strip, with no vertices."

    def _of_each_orientation(self) -> Display:
        genus, reversed_genus = self.genera
        lk = self.linking_number
        rows = [
            ["(1, 1)", str(lk), str(genus), _yes_or_no(self._ball.fibres(1, 1))],
            ["(1, -1)", str(-lk), str(reversed_genus), _yes_or_no(self._ball.fibres(1, -1))],
        ]
        yield "The link in each of its two orientations:"
        yield Grid.of(rows, ["class", "linking number", "genus", "fibred"])
        yield (
            "The class $(a, b)$ is $a·S₁ + b·S₂$, for Seifert surfaces $S₁$ and $S₂$ of the two "
            f"components, oriented as in Hoste and Shanahan's paper. {self._on_changing_b()}"
        )

    def _on_changing_b(self) -> str:
        if self.linking_number or len(set(self.genera)) > 1:
            return "For the orientation of the second row, change $b$ to $-b$."
        if self._ball.fibres(2, 1) != self._ball.fibres(2, -1):
            return "Reversing one changes $b$ to $-b$, which moves only the fibred faces."
        return "Reversing one changes nothing."


def _yes_or_no(is_so: bool) -> str:
    return "yes" if is_so else "no"


@takes_link
def norm(
    link: LinkLike | Slopes,
    homology_class: Sequence[SupportsIndex] | None = None,
    *,
    limit: bool = True,
) -> Norm:
    """Return the link's Thurston `Norm`; and for a class (a, b), its norm, slopes and fibring.

    The components are oriented as in Section 3, whatever the name or diagram that is given. If your
    link has the opposite `linking_number`, or the second of the `genera`, change b to −b.

    >>> found = norm("9/32", (1, -1))
    >>> found.linking_number, found.genera, found.norm, found.fibred
    (0, (1, 3), 6, True)
    """
    asked = pair_of(homology_class)
    if asked is None and homology_class is not None:
        raise InputError(f"a class is two integers (a, b), not {described(homology_class)}")
    with public_call(limit):
        return Norm(link_of(link), asked)
