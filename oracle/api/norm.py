"""`norm`: the Thurston norm of the link's exterior, its fibred faces, and the link's two genera."""

from collections.abc import Sequence
from typing import SupportsIndex

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import link_of
from oracle.api.links import LinkLike, note_if_reversed
from oracle.api.slopes import Slopes
from oracle.errors import InputError
from oracle.links.link import Link, given_class_of, has_one_orientation, is_reversed
from oracle.links.names import names_of_link
from oracle.links.numbers import described, pair_of
from oracle.reports.display import WHOLE, Display, Grid, Shortening
from oracle.reports.results import Json, Result
from oracle.slopes.slope import SlopePair, written_pair
from oracle.slopes.writing import written_sum
from oracle.thurston_norm.ball import Ball, Class
from oracle.thurston_norm.classes import taut_surface

_DECISIVE = ((1, -1), (2, -1), (1, 0), (2, 1), (1, 1))
"""A convex function that is linear at the ends and the middle of a segment is linear on it."""


class Norm(Result):
    """A link's Thurston norm, in the orientation of Section 3.

    It has `linking_number`, `vertices`, `faces`, `fibred_faces`, `bounded`, and the `genera` of the
    classes (1, 1) and (1, −1). `given_class` is the one of those two that has the orientation with
    which the link was given, or None if it was given none.

    `homology_class` is the class that was asked for, with its `norm`, its `slopes` and whether it
    is `fibred`. Its taut surface has so many `components`, and `genus` and `curves` are their sums.
    If no class was asked for, all those are None. The class (0, 0) has no slopes either.
    """

    link: Link

    def __init__(self, link: Link, homology_class: Class | None = None) -> None:
        ball = self._ball = Ball(link)
        self.link = link
        self.linking_number = link.linking_number
        self.given_class = given_class_of(link)
        self.bounded = not link.is_torus
        self.vertices = ball.vertices
        self.faces = ball.faces
        self.fibred_faces = tuple(face for face in self.faces if face.fibred)
        self.genera = ball.norm(1, 1) // 2, ball.norm(1, -1) // 2
        for decisive in _DECISIVE:
            taut_surface(link, ball, *decisive)  # This raises unless the group agrees.

        self.homology_class = homology_class
        self.norm: int | None = None
        self.fibred: bool | None = None
        self.slopes: SlopePair | None = None
        self.components: int | None = None
        self.genus: int | None = None
        self.curves: tuple[int, int] | None = None
        if homology_class == (0, 0):
            self.norm, self.fibred = 0, False
            self.components, self.genus, self.curves = 0, 0, (0, 0)
        elif homology_class is not None:
            surface = taut_surface(link, ball, *homology_class)
            self.norm, self.fibred, self.slopes = surface.norm, surface.fibred, surface.slopes
            self.components, self.genus = surface.components, surface.genus
            self.curves = surface.curves

    def _answer(self, short: Shortening) -> Display:
        if self.given_class is not None:
            yield self._of_the_given_orientation(*self.given_class)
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
        record["given_class"] = self.given_class
        if self.homology_class is not None:
            record |= {"class": self.homology_class, "norm": self.norm, "fibred": self.fibred}
            record["slopes"] = None if self.slopes is None else list(map(str, self.slopes))
            record |= {"components": self.components, "genus": self.genus, "curves": self.curves}
        return record | {
            "genera": self.genera,
            "bounded": self.bounded,
            "vertices": [list(map(str, vertex)) for vertex in self.vertices],
            "faces": [face._asdict() for face in self.faces],
            "fibred_faces": [face._asdict() for face in self.fibred_faces],
            **names_of_link(self.link).as_dict(),
        }

    def _of_the_given_orientation(self, a: int, b: int) -> str:
        fibred = "fibred" if self._ball.fibres(a, b) else "not fibred"
        genus = self._ball.norm(a, b) // 2
        sentences = (
            f"In its given orientation the link is the class ${(a, b)}$. It has linking number "
            f"${b * self.linking_number}$ and genus ${genus}$, and is {fibred}."
        )
        if has_one_orientation(self.link):
            return f"{sentences} Reversing one component gives the same oriented link."
        return sentences

    def _of_the_class(self) -> str:
        opening = f"The class ${self.homology_class}$ has norm ${self.norm}$"
        if self.slopes is None or self.curves is None:
            return f"{opening}. Its surface is empty, and is not a fibre."
        fibred = "fibred" if self.fibred else "not fibred"
        surface = "Its fibre" if self.fibred else "Its taut surface"
        if self.components != 1:
            surface = f"Its taut surface is ${self.components}$ parallel copies of one, and in all"
        on_k1, on_k2 = self.curves
        plural = "" if on_k1 == 1 else "s"
        return (
            f"{opening} and the slopes ${written_pair(self.slopes)}$. It is {fibred}. "
            f"{surface} has genus ${self.genus}$, with ${on_k1}$ boundary curve{plural} on $K₁$ "
            f"and ${on_k2}$ on $K₂$."
        )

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
        lk = self.linking_number
        rows = [
            [str((1, b)), str(b * lk), str(genus), _yes_or_no(self._ball.fibres(1, b))]
            for b, genus in zip((1, -1), self.genera, strict=True)
        ]
        if is_reversed(self.link):
            rows.reverse()
        if self.given_class is None:
            yield "The link in each of its two orientations:"
        else:
            yield "The link in its given orientation, and then with one component reversed:"
        yield Grid.of(rows, ["class", "linking number", "genus", "fibred"])
        yield (
            "The class $(a, b)$ is $a·S₁ + b·S₂$, for Seifert surfaces $S₁$ and $S₂$ of the two "
            f"components, oriented as in Hoste and Shanahan's paper. {self._on_changing_b()}"
        )

    def _on_changing_b(self) -> str:
        if is_reversed(self.link):
            return "For the given orientation, change $b$ to $-b$."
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
    """Return the link's Thurston `Norm`; and for a class (a, b), its norm, fibring and surface.

    A class is in the orientation of Section 3, whatever the name or diagram that is given. If that
    has the other orientation, `given_class` is (1, −1), and its own class (a, b) is (a, −b) here.

    >>> found = norm("9/32", (1, -1))
    >>> found.linking_number, found.genera, found.norm, found.fibred
    (0, (1, 3), 6, True)
    >>> found.genus, found.curves
    (3, (1, 1))
    >>> norm("L6a3{0}").given_class
    (1, -1)
    """
    asked = pair_of(homology_class)
    if asked is None and homology_class is not None:
        raise InputError(f"a class is two integers (a, b), not {described(homology_class)}")
    with public_call(limit):
        link = link_of(link)
        if asked and all(asked):  # Otherwise the orientation makes no difference.
            note_if_reversed(link, "the class (a, b) is read", "ask for (a, -b)")
        return Norm(link, asked)
