"""`show --at`: whether two slopes are a boundary slope pair: yes, no or not decided.

A pair (x, φ) that the paper does not list may still be a slope pair. docs/slope-pairs.md gives the
argument for each of the reasons below.
"""

from dataclasses import dataclass
from enum import Enum, StrEnum
from fractions import Fraction
from typing import Literal

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import Derived, Slopes, provenance
from oracle.caller import caller, calling
from oracle.diagrams.walks import Walk
from oracle.eigenvalues.records import MOST_CROSSINGS, phi_slopes, require_computable
from oracle.engines.paths import has_short_paths, witnesses
from oracle.progress import Progress
from oracle.reports.display import MOST_SOURCES, Display, Shortening
from oracle.reports.results import Json
from oracle.slopes.families import Families
from oracle.slopes.slope import SlopeLike, SlopePair, Special, as_slope, written_pair
from oracle.slopes.solving import OccurrenceWithPath, ending_at, named_source, sources_of
from oracle.wording import counted

MOST_PATH_DIGITS = 10**8
"""A pair can occur in thousands of ways, and a path of n crossings has about n² digits."""

LONGEST_PRINTED = 30
"""A path is printed for a link with at most this many crossings."""

Ground = Literal["theorem-1", "ideal-point", "paper"] | None
"""What an answer rests on. "paper" is the paper's list of pairs (x, φ), which is not proved."""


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


_REASONS = {
    Reason.LISTED: "A meridionally incompressible surface has these slopes (Theorem 1).",
    Reason.FINITE_AND_NOT_LISTED: "A surface with two finite slopes is meridionally "
    "incompressible, so it would be in one of the families (Theorem 1), and none of them gives "
    "this pair.",
    Reason.NO_FAMILY_HAS_X: "Compressing such a surface along meridians would lead to a $t$-family "
    "$(x + y/t, z + yt)$ with $x = {x}$, and there is none.",
    Reason.EVERY_Y_IS_0: "Compressing such a surface along meridians would lead to a path with a D "
    "edge, and so to a $t$-family $(x + y/t, z + yt)$ with $x = {x}$ and $y ≠ 0$. Every family "
    "with that $x$ has $y = 0$.",
    Reason.NO_FINITE_SLOPE: "Each surface of Theorem 1 has a finite slope on some component, so a "
    "surface with none would compress along meridians to peripheral pieces, and be peripheral.",
    Reason.A_FAMILY_HAS_X: "The paper does not list this pair, and no ideal point that was "
    "recorded or computed proves it. Compressing such a surface along meridians would lead to a "
    "$t$-family $(x + y/t, z + yt)$ with $x = {x}$. There is one, so the pair is not ruled out.",
}


@dataclass(frozen=True, repr=False)
class Decision(Derived):
    """Whether `pair` is a slope pair: its `answer`, the `reason`, and its listed `occurrences`.

    A yes or a no `rests_on` "theorem-1", an "ideal-point", or only the list in the "paper". In an
    `if` it is true for a yes and false for a no. If it is not decided, the `if` raises TypeError.

    >>> decision = decide_pair("3/8", 1, 4)
    >>> bool(decision), decision.answer == "yes", decision.occurrences[0].family
    (True, True, (0, 2, 0))
    """

    slopes: Slopes
    pair: SlopePair
    reason_code: Reason
    occurrences: tuple[OccurrenceWithPath, ...]
    rests_on: Ground = None

    @property
    def answer(self) -> Answer:
        return self.reason_code.answer

    @property
    def reason(self) -> str:
        return self._reason().replace("$", "")

    def __bool__(self) -> bool:
        return bool(self.answer)

    def _display(self, short: Shortening) -> Display:
        yield provenance(self.slopes, "The answer is")
        yield from self._at_prompt()

    def _at_prompt(self) -> Display:
        yield from self._answer()
        found, printed = self.occurrences, self.link.crossings <= LONGEST_PRINTED
        for each in found[:MOST_SOURCES]:
            yield f"  from ${each}$"
            if printed and each.path:
                walk = Walk(each.family.diagram, each.path)
                yield f"    by the minimal path in ${walk.diagram.name}$: {written_path(walk)}"
        if len(found) > MOST_SOURCES:
            yield f"  and in {counted(len(found) - MOST_SOURCES, 'more ways')}"
        if found and not printed:
            yield f"Past {LONGEST_PRINTED} crossings, the minimal paths are too long to print here."

    def _answer(self) -> Display:
        pair = f"${written_pair(self.pair)}$"
        yield {
            "yes": f"Yes: {pair} is a slope pair.",
            "no": f"No: {pair} is not a slope pair.",
            "not decided": f"Not decided: {pair} may or may not be a slope pair.",
        }[self.answer]
        yield self._reason()

    def _verdict(self) -> Json:
        return {
            "at": [str(slope) for slope in self.pair],
            "is_slope_pair": None if self.answer is Answer.NOT_DECIDED else bool(self),
            "reason": self.reason,
            "reason_code": self.reason_code.value,
            "rests_on": self.rests_on,
        }

    def _record(self) -> Json:
        verdict = self._verdict()
        occurrences = [
            {
                "pair": verdict["at"],
                "family": family,
                "t" if len(family) == 3 else "s": None if value is None else str(value),
                "traded": traded,
                "witness": path,
            }
            for family, value, traded, path in self.occurrences
        ]
        more = {"occurrences": occurrences, "cross_check_covers": "families"}
        return self.slopes._record() | verdict | more

    def _reason(self) -> str:
        x = next((slope for slope in self.pair if isinstance(slope, Fraction)), None)
        has_few_paths = self.reason_code is Reason.LISTED
        if self.rests_on == "ideal-point":
            return (
                "An ideal point of the character variety gives an essential surface with these "
                f"slopes. The paper {'lists' if has_few_paths else 'does not list'} this pair."
            )
        if self.rests_on == "paper":
            return (
                "The paper lists this pair, and the answer rests on that list alone. The surface "
                "of a family with $y = 0$ may have meridians, and it is not proved that joining "
                "them by tubes leaves it essential. Ideal points prove every such pair to "
                f"{MOST_CROSSINGS} crossings, but none that was recorded or computed proves this."
            )
        if has_few_paths and Special.PHI in self.pair:
            return (
                f"The paper lists this pair. Every $t$-family with $x = {x}$ has $y = 0$, so their "
                "paths have no D edge, and give surfaces that miss one component (Theorem 1)."
            )
        return _REASONS[self.reason_code].format(x=x)


def written_path(walk: Walk) -> str:
    """Each vertex is a formula of its own, so that a line can break between them."""
    return ", ".join(f"${walk.diagram.written(vertex)}$" for vertex in walk.path)


@takes_link
def decide_pair(
    link: LinkLike | Slopes,
    first: SlopeLike,
    second: SlopeLike,
    *,
    compute: bool = False,
    limit: bool = True,
) -> Decision:
    """Return a `Decision` on whether (first, second) is a slope pair: yes, no or not decided.

    Only a pair (x, φ) can be left undecided. Past 12 crossings, `compute` looks for an ideal point
    that proves it; that needs python-flint.

    >>> [str(decide_pair("3/32", *pair).answer) for pair in [(0, "inf"), (1, 3), (-5, "phi")]]
    ['yes', 'no', 'not decided']
    """
    pair = as_slope(first), as_slope(second)
    with public_call(limit):
        return decision_on(Computation(link), pair, compute=compute)


@takes_link
def find_pair(
    link: LinkLike | Slopes, first: SlopeLike, second: SlopeLike, *, limit: bool = True
) -> tuple[OccurrenceWithPath, ...]:
    """Return each way in which the paper lists these two slopes as a pair.

    Each has a `family`, a `parameter`, `traded` and a minimal `path`. If a slope is φ, an empty
    result does not show that this is no slope pair: ask `decide_pair`.

    >>> print(*find_pair("3/8", 1, 4))
    (2t^-1, 2t) at t = 2
    """
    pair = as_slope(first), as_slope(second)
    with public_call(limit):
        computation = Computation(link)
        return _witnessed(computation, computation.slopes().families, pair, None)


def decision_on(
    computation: Computation, pair: SlopePair, *, compute: bool, to_print: bool = False
) -> Decision:
    """With `to_print`, only the paths that the display shows are found."""
    link = computation.link
    if compute and Special.PHI in pair:
        # No limit applies to a link whose slopes the caller has computed already.
        with calling(limit=caller().limit and not computation.known):
            require_computable(link)
    most_paths = MOST_PATH_DIGITS // link.crossings**2 if caller().limit else None
    if to_print:
        most_paths = MOST_SOURCES if link.crossings <= LONGEST_PRINTED else 0
    slopes = computation.slopes()
    found = _witnessed(computation, slopes.families, pair, most_paths)
    reason, ground = _decided(slopes, pair, bool(found), compute)
    return Decision(slopes, pair, reason, found, ground)


def _decided(slopes: Slopes, pair: SlopePair, listed: bool, compute: bool) -> tuple[Reason, Ground]:
    link, families, _ = slopes
    finite = [slope for slope in pair if isinstance(slope, Fraction)]
    if listed and Special.PHI not in pair:
        return Reason.LISTED, "theorem-1"
    if len(finite) != 1:
        return Reason.FINITE_AND_NOT_LISTED if finite else Reason.NO_FINITE_SLOPE, "theorem-1"
    (x,) = finite
    # By the lifting lemma, a path with this x has a D edge just when some family ends at (x, ∞).
    has_d_edge, has_y_0 = (ending_at(families, x, end) for end in (Special.INFINITY, Special.PHI))
    if not has_d_edge and has_y_0:
        return Reason.LISTED if listed else Reason.EVERY_Y_IS_0, "theorem-1"
    if Special.PHI in pair and x in phi_slopes(link, compute=compute):
        return Reason.LISTED if listed else Reason.IDEAL_POINT, "ideal-point"
    if not has_d_edge:
        return Reason.NO_FAMILY_HAS_X, "theorem-1"
    return (Reason.LISTED, "paper") if listed else (Reason.A_FAMILY_HAS_X, None)


def _witnessed(
    computation: Computation, families: Families, pair: SlopePair, most: int | None
) -> tuple[OccurrenceWithPath, ...]:
    """Every way in which the pair is listed. The first `most` get a minimal path."""
    with Progress("looking for the pair"):
        found = list(map(named_source, sources_of(families, *pair)))
        wanted = (
            [family for family, _, _ in found[:most]] if has_short_paths(computation.link) else []
        )
        paths = witnesses(computation.engines, computation.link, wanted)
    return tuple(OccurrenceWithPath(*source, paths.get(source[0])) for source in found)
