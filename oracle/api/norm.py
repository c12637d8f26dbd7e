"""`norm`: the Thurston norm of the link's exterior, its fibred faces, and the link's two genera."""

from collections.abc import Sequence
from fractions import Fraction
from typing import SupportsIndex

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import Slopes, other_names
from oracle.errors import DiscrepancyError, InputError
from oracle.links.link import Link
from oracle.links.numbers import described, pair_of
from oracle.reports.display import Display, Grid, Shortening
from oracle.reports.results import Json, Result
from oracle.slopes.families import written_sum
from oracle.slopes.slope import Slope, Special, written_pair
from oracle.thurston_norm.alexander import alexander
from oracle.thurston_norm.ball import Ball, Class

_DECISIVE = ((1, -1), (2, -1), (1, 0), (2, 1), (1, 1))
"""A convex function that is linear at the ends and the middle of a segment is linear on it."""


class Norm(Result):
    """A link's Thurston norm, in the orientation of Section 3.

    It has `linking_number`, `vertices`, `faces`, `fibred_faces`, `bounded`, and the `genera` of the
    classes (1, 1) and (1, −1). `homology_class` is the class that was asked for, with its `norm`,
    its `slopes` and whether it is `fibred`; if none was, those four are None.
    """

    link: Link

    def __init__(self, link: Link, asked: Class | None) -> None:
        self.link, self._ball = link, (ball := Ball(link))
        for a, b in (*_DECISIVE, asked) if asked and any(asked) else _DECISIVE:
            if (ball.norm(a, b), ball.fibres(a, b)) != alexander(link, a, b):
                raise DiscrepancyError(
                    f"the Seifert paths of {link.label} and its group do not agree on the Thurston "
                    "norm, so no answer is given"
                )
        self.linking_number, self.bounded = link.linking_number, not link.is_torus
        self.vertices, self.faces = ball.vertices, ball.faces
        self.fibred_faces = tuple(face for face in self.faces if face.fibred)
        self.genera = ball.norm(1, 1) // 2, ball.norm(1, -1) // 2
        self.homology_class, self.norm = asked, asked and ball.norm(*asked)
        self.fibred = asked and ball.fibres(*asked)
        self.slopes = asked and (self._slope(*asked), self._slope(*asked[::-1]))

    def _slope(self, a: int, b: int) -> Slope:
        """On K₁ the boundary is a longitudes and −lk·b meridians, in homology."""
        meridians = -self.linking_number * b
        return Fraction(meridians, a) if a else Special.INFINITY if meridians else Special.PHI

    def _display(self, short: Shortening) -> Display:
        yield (
            "Cross-checked: the Seifert paths agree with the Alexander norm and Brown's criterion, "
            "which come from the link's group."
        )
        yield from self._orientations()
        yield from self._of_the_ball()
        if self.homology_class and self.slopes:
            yield (
                f"The class ${self.homology_class}$ has norm ${self.norm}$ and the slopes "
                f"${written_pair(self.slopes)}$. It is {'' if self.fibred else 'not '}fibred."
            )

    def _orientations(self) -> Display:
        yield (
            "The class $(a, b)$ is $a·S₁ + b·S₂$, where $S₁$ and $S₂$ are Seifert surfaces of the "
            "two components, oriented as in Section 3 of Hoste and Shanahan's paper."
        )
        rows = [["orientation", "class", "linking number", "genus", "fibred"]]
        for sign, name, genus in zip(
            (1, -1), ("that one", "one reversed"), self.genera, strict=True
        ):
            fibred = "yes" if self._ball.fibres(1, sign) else "no"
            rows.append([name, *map(str, ((1, sign), sign * self.linking_number, genus)), fibred])
        yield Grid.of(rows)
        if self.linking_number or len(set(self.genera)) > 1:
            column = "linking number" if self.linking_number else "genus"
            yield f"Tell your orientation by its {column}. For the second, change $b$ to $-b$."
        elif len({self._ball.fibres(2, sign) for sign in (1, -1)}) > 1:
            yield "Only the fibred faces tell the two orientations apart."
        else:
            yield "The ball and its fibred faces are the same for both orientations."

    def _of_the_ball(self) -> Display:
        if not self.faces:
            yield "The norm is 0, so its ball is the whole plane. Every class but 0 fibres."
            return
        if self.bounded:
            yield "The vertices of the ball, counterclockwise:"
            yield Grid.across(map(written_pair, self.vertices), 4)
        else:
            yield "This is a torus link, so the ball is an unbounded strip, with no vertices."
        yield "The faces. The fibred classes fill the open cones on the fibred faces:"
        rows = [["from the class", "to", "the norm is", "fibred"]]
        for start, end, coefficients, fibred in self.faces:
            formula = written_sum(zip(coefficients, "ab", strict=True))
            rows.append([str(start), str(end), formula, "yes" if fibred else "no"])
        yield Grid.of(rows)

    def _for_paper(self) -> Display:
        yield f"The Thurston norm of the 2-bridge link ${self.link}$."
        yield from super()._for_paper()

    def _record(self) -> Json:
        """Its schema is oracle/schemas/norm.json."""
        record: Json = {"link": str(self.link), "linking_number": self.linking_number}
        if self.slopes:
            record |= {"class": self.homology_class, "norm": self.norm, "fibred": self.fibred}
            record["slopes"] = list(map(str, self.slopes))
        return record | {
            "genera": self.genera,
            "bounded": self.bounded,
            "vertices": [list(map(str, vertex)) for vertex in self.vertices],
            "faces": [face._asdict() for face in self.faces],
            "fibred_faces": [face._asdict() for face in self.fibred_faces],
            **other_names(self.link),
        }


@takes_link
def norm(
    link: LinkLike | Slopes,
    homology_class: Sequence[SupportsIndex] | None = None,
    *,
    limit: bool = True,
) -> Norm:
    """Return the link's Thurston `Norm`; and for a class (a, b), its norm, slopes and fibring.

    The components are oriented as in Section 3, whatever the name or diagram that is given. Tell
    your own orientation by the `linking_number`, or if that is 0, by the `genera`.

    >>> found = norm("9/32", (1, -1))
    >>> found.linking_number, found.genera, found.norm, found.fibred
    (0, (1, 3), 6, True)
    """
    if (asked := pair_of(homology_class)) is None and homology_class is not None:
        raise InputError(f"a class is two integers (a, b), not {described(homology_class)}")
    with public_call(limit):
        return Norm(Computation(link).link, asked)
