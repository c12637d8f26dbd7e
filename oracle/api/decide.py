"""`show --at`: whether two slopes are a boundary slope pair."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import THEOREM_1, Slopes, cross_check_of
from oracle.caller import caller, calling
from oracle.diagrams.walks import Walk
from oracle.eigenvalues.limits import require_computable
from oracle.eigenvalues.records import phi_slopes
from oracle.engines.paths import has_short_paths, witnesses
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.reports.display import Display, Shortening, plain
from oracle.reports.results import Json, Result
from oracle.slopes.deciding import PROOFS, Answer, Ground, Reason, Ruling, ruling_on
from oracle.slopes.families import Families, TFamily
from oracle.slopes.slope import SlopeLike, SlopePair, Special, as_slope, written_pair
from oracle.slopes.solving import OccurrenceWithPath, named_source, sources_of
from oracle.wording import counted

MOST_PATH_DIGITS = 10**8
"""A pair can occur in thousands of ways, and a path of n crossings has about n² digits."""

MOST_PRINTED = 3
"""How many of the ways in which a pair occurs are printed."""

LONGEST_PRINTED = 30
"""A path is printed for a link with at most this many crossings."""

_CLOSINGS: dict[Ground, str] = {
    "theorem-1": f"Proved, from {THEOREM_1}.",
    "ideal-point": "Proved, by an exact computation for this link.",
    "taut-surface": "Proved, whenever the linking number is 0.",
    "paper": "This rests on their rule alone.",
    None: f"{THEOREM_1} leaves it open.",
}


@dataclass(frozen=True, repr=False)
class Decision(Result):
    """Whether `pair` is a slope pair: its `answer`, whether that is `proved`, and the `reason`.

    A yes or a no `rests_on` "theorem-1", an "ideal-point" or a "taut-surface", which are proofs; or
    only on the rule in the "paper", which is not. `occurrences` has each way in which a family
    gives the pair. In an `if` it is true for any yes and false for a no. If it is not decided, the
    `if` raises TypeError.

    >>> decision = decide_pair("3/8", 1, 4)
    >>> decision.answer == "yes", decision.proved, decision.occurrences[0].family
    (True, True, (0, 2, 0))
    """

    slopes: Slopes
    pair: SlopePair
    reason_code: Reason
    occurrences: tuple[OccurrenceWithPath, ...]
    rests_on: Ground = None

    @property
    def link(self) -> Link:
        return self.slopes.link

    @property
    def answer(self) -> Answer:
        return self.reason_code.answer

    @property
    def proved(self) -> bool:
        """Whether the answer is a yes or a no that is proved."""
        return self.rests_on in PROOFS

    @property
    def reason(self) -> str:
        return plain(self._reason())

    def __bool__(self) -> bool:
        return bool(self.answer)

    def _answer(self, short: Shortening) -> Display:
        yield self._opening()
        yield self._reason()
        for occurrence in self.occurrences[:MOST_PRINTED]:
            yield from self._source(occurrence)
        if others := self.occurrences[MOST_PRINTED:]:
            yield f"  and in {counted(len(others), 'more ways')}"

    def _closing(self) -> str:
        return f"{_CLOSINGS[self.rests_on]} {cross_check_of(self.slopes)}"

    def _opening(self) -> str:
        pair = f"${written_pair(self.pair)}$"
        if self.answer is Answer.NOT_DECIDED:
            return f"Not decided: {pair} may or may not be a slope pair."
        if not self.proved:
            return f"Not proved: {pair} is expected to be a slope pair."
        if self.answer is Answer.YES:
            return f"Yes: {pair} is a slope pair."
        return f"No: {pair} is not a slope pair."

    def _reason(self) -> str:
        return _in_words(Ruling(self.reason_code, self.rests_on), self.pair)

    def _source(self, occurrence: OccurrenceWithPath) -> Iterator[str]:
        family = occurrence.family
        line = f"  from ${occurrence}$"
        if occurrence.traded and isinstance(family, TFamily) and family.x != family.z:
            line += f", which is the family ${family.written}$ with the components exchanged"
        yield line
        if occurrence.path and self.link.crossings <= LONGEST_PRINTED:
            walk = Walk(family.diagram, occurrence.path)
            yield f"    by the minimal path in ${walk.diagram.name}$: {_written_path(walk)}"

    def _keys_of_the_answer(self) -> Json:
        return {
            "at": [str(slope) for slope in self.pair],
            "is_slope_pair": None if self.answer is Answer.NOT_DECIDED else bool(self),
            "proved": self.proved,
            "reason": self.reason,
            "reason_code": self.reason_code.value,
            "rests_on": self.rests_on,
        }

    def _record(self) -> Json:
        occurrences = [
            {
                "pair": [str(slope) for slope in self.pair],
                "family": family,
                "t" if isinstance(family, TFamily) else "s": None if value is None else str(value),
                "traded": traded,
                "witness": path,
            }
            for family, value, traded, path in self.occurrences
        ]
        more = {"occurrences": occurrences, "cross_check_covers": "families"}
        return self.slopes._record() | self._keys_of_the_answer() | more


def _in_words(ruling: Ruling, pair: SlopePair) -> str:
    """Return the reason for a ruling, as a paragraph."""
    x = next((slope for slope in pair if isinstance(slope, Fraction)), None)
    a_family = f"a $t$-family $(x + y/t, z + yt)$ with $x = {x}$"
    match ruling:
        case Ruling(ground="ideal-point"):
            return "An ideal point of the character variety gives such an essential surface."
        case Ruling(ground="taut-surface"):
            return (
                "The linking number is 0, so each component bounds a Seifert surface that misses "
                "the other. One of least genus is essential."
            )
        case Ruling(ground="paper"):
            return (
                f"Hoste and Shanahan's rule gives it for {a_family} and $y = 0$. But that family's "
                "surface may meet the other component in meridians, and joining those by tubes "
                "might make it compressible."
            )
        case Ruling(Reason.LISTED) if Special.PHI in pair:
            return (
                f"Every $t$-family $(x + y/t, z + yt)$ with $x = {x}$ has $y = 0$, so its surface "
                "at $t = ∞$ misses one component."
            )
        case Ruling(Reason.LISTED):
            return "One of the link's families gives it."
        case Ruling(Reason.FINITE_AND_NOT_LISTED):
            return "Two finite slopes would have to come from a family, and none gives these."
        case Ruling(Reason.NO_FINITE_SLOPE):
            return "Every essential surface has a finite slope on some component."
        case Ruling(Reason.NO_FAMILY_HAS_X):
            return f"It would need {a_family}, and there is none."
        case Ruling(Reason.EVERY_Y_IS_0):
            return f"It would need {a_family} and $y ≠ 0$, and there is none."
        case _:
            return (
                f"It needs {a_family}, and there is one. But no ideal point of the character "
                "variety is known to give this pair."
            )


def _written_path(walk: Walk) -> str:
    """Return the path with each vertex as a formula, so that a line can break between them."""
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

    Only a pair (x, φ) can be left undecided, or get a yes that is not `proved`. Past 12 crossings,
    `compute` looks for an ideal point that proves it; that needs python-flint.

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
    """Return each way in which one of the link's families gives these two slopes.

    Each has a `family`, a `parameter`, `traded` (whether the components are exchanged) and a
    minimal `path`. If a slope is φ, the result proves nothing either way: ask `decide_pair`.

    >>> print(*find_pair("3/8", 1, 4))
    (2t^-1, 2t) at t = 2
    """
    pair = as_slope(first), as_slope(second)
    with public_call(limit):
        computation = Computation(link)
        return _occurrences(computation, computation.slopes().families, pair, most_paths=None)


def decision_on(
    computation: Computation, pair: SlopePair, *, compute: bool, to_print: bool = False
) -> Decision:
    """Decide the pair. With `to_print`, only the paths that the text shows are found."""
    link = computation.link
    if compute and Special.PHI in pair:
        # No limit applies to a link whose slopes the caller has computed already.
        with calling(limit=caller().limit and not computation.known):
            require_computable(link)
    slopes = computation.slopes()
    occurrences = _occurrences(computation, slopes.families, pair, _most_paths(link, to_print))
    rule = partial(
        ruling_on, slopes.families, pair, link.linking_number, is_given=bool(occurrences)
    )
    ruling = rule(detected=())
    # Ideal points may take minutes to compute, and can add nothing to an answer from Theorem 1.
    if ruling.ground != "theorem-1":
        ruling = rule(detected=phi_slopes(link, compute=compute))
    return Decision(slopes, pair, ruling.reason, occurrences, ruling.ground)


def _most_paths(link: Link, to_print: bool) -> int | None:
    if to_print:
        return MOST_PRINTED if link.crossings <= LONGEST_PRINTED else 0
    return MOST_PATH_DIGITS // link.crossings**2 if caller().limit else None


def _occurrences(
    computation: Computation, families: Families, pair: SlopePair, most_paths: int | None
) -> tuple[OccurrenceWithPath, ...]:
    """Return every way in which a family gives the pair. The first few get a minimal path."""
    if not has_short_paths(computation.link):
        most_paths = 0
    with Progress("looking for the pair"):
        found = list(map(named_source, sources_of(families, *pair)))
        wanted = [family for family, _, _ in found[:most_paths]]
        paths = witnesses(computation.engines, computation.link, wanted)
    return tuple(
        OccurrenceWithPath(family, parameter, traded, paths.get(family))
        for family, parameter, traded in found
    )
