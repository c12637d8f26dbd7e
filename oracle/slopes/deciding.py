"""Whether two slopes are those of an essential surface: yes, no or not decided, and why.

docs/proofs/slope-pairs.md gives the argument for each reason and each ground.
"""

from collections.abc import Container
from enum import Enum, StrEnum
from fractions import Fraction
from typing import Literal, NamedTuple

from oracle.slopes.families import Families
from oracle.slopes.slope import SlopePair, Special
from oracle.slopes.solving import ending_at

Ground = Literal["theorem-1", "ideal-point", "taut-surface", "paper"] | None
"""What an answer rests on. "paper" is its rule for the pairs (x, φ), which is not proved."""

PROOFS = ("theorem-1", "ideal-point", "taut-surface")


class Answer(StrEnum):
    """Yes, no or not decided. In an `if`, the third raises TypeError: it must not pass for a no.

    >>> bool(Answer.YES), bool(Answer.NO), Answer.NOT_DECIDED == "not decided"
    (True, False, True)
    """

    YES = "yes"
    NO = "no"
    NOT_DECIDED = "not decided"

    def __bool__(self) -> bool:
        if self is Answer.NOT_DECIDED:
            raise TypeError(
                "it is not decided whether this is a slope pair, so the answer is neither true nor "
                'false; compare `answer` with "yes", "no" or "not decided"'
            )
        return self is Answer.YES


class Reason(Enum):
    """Why the answer is what it is. In these released names, "listed" means given by a family."""

    LISTED = "listed"
    IDEAL_POINT = "ideal-point"
    FINITE_AND_NOT_LISTED = "finite-and-not-listed"
    NO_FAMILY_HAS_X = "no-family-has-x"
    EVERY_Y_IS_0 = "every-y-is-0"
    NO_FINITE_SLOPE = "no-finite-slope"
    A_FAMILY_HAS_X = "a-family-has-x"

    @property
    def answer(self) -> Answer:
        if self in (Reason.LISTED, Reason.IDEAL_POINT):
            return Answer.YES
        return Answer.NOT_DECIDED if self is Reason.A_FAMILY_HAS_X else Answer.NO


class Ruling(NamedTuple):
    reason: Reason
    ground: Ground

    @property
    def is_proved_pair(self) -> bool:
        return self.reason.answer is Answer.YES and self.ground in PROOFS


def ruling_on(
    families: Families, pair: SlopePair, lk: int, detected: Container[int], *, is_given: bool
) -> Ruling:
    """Decide a pair. `detected` has each x for which an ideal point has the slopes (x, φ).

    `is_given` says whether a family gives the pair. That search is slow, and the caller has run it.
    """
    finite = [slope for slope in pair if isinstance(slope, Fraction)]
    if not finite:
        return Ruling(Reason.NO_FINITE_SLOPE, "theorem-1")
    if is_given and Special.PHI not in pair:
        return Ruling(Reason.LISTED, "theorem-1")
    if len(finite) == 2:
        return Ruling(Reason.FINITE_AND_NOT_LISTED, "theorem-1")
    (x,) = finite
    if x.denominator != 1:
        return Ruling(Reason.NO_FAMILY_HAS_X, "theorem-1")
    if Special.PHI in pair:
        return ruling_with_phi(families, int(x), lk, detected)
    reason = Reason.EVERY_Y_IS_0 if families.starting(int(x)) else Reason.NO_FAMILY_HAS_X
    return Ruling(reason, "theorem-1")


def ruling_with_phi(families: Families, x: int, lk: int, detected: Container[int]) -> Ruling:
    """Decide the pair (x, φ), for a link with the linking number lk."""
    has_y_0 = bool(ending_at(families, x, Special.PHI))
    # By the lifting lemma, a path with this x has a D edge just when some family ends at (x, ∞).
    has_d_edge = bool(ending_at(families, x, Special.INFINITY))
    if has_y_0 and not has_d_edge:
        return Ruling(Reason.LISTED, "theorem-1")
    if x in detected:
        return Ruling(Reason.LISTED if has_y_0 else Reason.IDEAL_POINT, "ideal-point")
    if not has_d_edge:
        return Ruling(Reason.NO_FAMILY_HAS_X, "theorem-1")
    if not has_y_0:
        return Ruling(Reason.A_FAMILY_HAS_X, None)
    return Ruling(Reason.LISTED, "taut-surface" if x == lk == 0 else "paper")


class PhiSlopes(NamedTuple):
    """The x for which the answer about (x, φ) is yes, in increasing order."""

    proved: list[int]
    not_proved: list[int]


def phi_slopes_of(families: Families, lk: int, detected: Container[int]) -> PhiSlopes:
    """Decide every pair (x, φ) that could be a slope pair."""
    found = PhiSlopes([], [])
    for x in families.xs():
        ruling = ruling_with_phi(families, x, lk, detected)
        if ruling.is_proved_pair:
            found.proved.append(x)
        elif ruling.ground == "paper":
            found.not_proved.append(x)
    return found
