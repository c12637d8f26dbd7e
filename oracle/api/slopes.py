"""A link's boundary slopes, and the questions that they answer."""

from functools import cached_property, partial
from typing import SupportsIndex, cast

from oracle.api.errors import reporting
from oracle.api.links import LinkLike, as_link, takes_link
from oracle.api.results import Decision, Pairs, Slopes
from oracle.diagrams.diagram import D1, DT, Path
from oracle.diagrams.walks import Walk, euler, path_fault
from oracle.eigenvalues.records import phi_slopes, require_computable
from oracle.engines.agreement import agreed_slopes, engines_for
from oracle.engines.engine import Engine
from oracle.engines.loading import ENGINES
from oracle.engines.paths import is_walked, witnesses
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.links.numbers import as_integer
from oracle.slopes.answer import LinkFamilies
from oracle.slopes.decision import decided
from oracle.slopes.families import Family
from oracle.slopes.occurrence import Witnessed, occurrences
from oracle.slopes.slope import Slope, SlopeLike, Special, as_slope
from oracle.workers.progress import Progress

MOST_PATH_DIGITS = 10**8
"""A pair can occur in thousands of ways, and a path of n crossings has about n² digits."""


def boundary_slopes(
    link: LinkLike | SupportsIndex,
    q: SupportsIndex | None = None,
    *,
    engine: str = "both",
    limit: bool = True,
) -> Slopes:
    """Return the `Slopes` of a link, or of the link p/q: its t-families and s-families.

    `engine` is "both", "lash" or "improved". If the two differ, a DiscrepancyError is raised.

    >>> boundary_slopes(3, 8)
    3/8: 5 crossings
    Cross-checked: lash and improved agree.
    t-families, for 1 < t < ∞:
      (-4, -2)           (-2t^-1, -2 - 2t)  (0, 0)             (2t^-1, 2t)
    s-families, for -1 ≤ s ≤ 1:
      (-3 + s, -3 - s)
    >>> boundary_slopes("5^2_1", engine="lash").s_families
    ((-3, 1),)
    """
    if q is not None:
        link = as_integer(cast("int", link), "p"), as_integer(q, "q")
    if engine not in ("both", *ENGINES):
        raise InputError('engine must be "both", "lash" or "improved"')
    return Computation(as_link(cast("LinkLike", link), limit), engine, limit).slopes


@takes_link
def all_pairs(link: LinkLike | Slopes, *, limit: bool = True) -> Pairs:
    """Return the slope pairs that the paper lists, for every t and s, in the form of Table 4.

    The result is a tuple of `Point`s, `Arc`s and `Segment`s. For a pair (x, φ), listed or not,
    `decide_pair` says what is proved.

    >>> all_pairs("1/2")[0]
    Arc(x=0, y=-1, z=0, start=0, end=None)
    """
    return Pairs.of(Computation.of(link, limit).slopes)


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
    computation = Computation.of(link, limit)
    return computation.decision(pair, paths_allowed(computation.link, limit), compute)


@takes_link
def find_pair(
    link: LinkLike | Slopes, first: SlopeLike, second: SlopeLike, *, limit: bool = True
) -> tuple[Witnessed, ...]:
    """Return each way in which the paper lists these two slopes as a pair.

    Each has a `family`, a `parameter`, `traded` and a minimal `path`. If a slope is φ, an empty
    result does not show that this is no slope pair: ask `decide_pair`.

    >>> print(*find_pair("3/8", 1, 4))
    (2t^-1, 2t) at t = 2
    """
    pair = as_slope(first), as_slope(second)
    return Computation.of(link, limit).witnessed(pair)


def euler_characteristic(path: Path) -> tuple[int, ...]:
    """Return χ of a minimal path's surface: (a, b) for aα + bβ in D_t, and (b,) for bβ in D_1.

    In D_t it is assumed that α ≥ β.

    >>> euler_characteristic(find_pair("3/8", 1, 4)[0].path)
    (-1, -1)
    """
    return euler(minimal_walk(path))


class Computation:
    """One link, and the engines that are asked about it, each of which is built and asked once.

    An `engine` of None means both, or the only one whose limit admits the link.
    """

    def __init__(self, link: Link, engine: str | None = "both", limit: bool = True) -> None:
        self.link, self.limit, self._choice = link, limit, engine

    @classmethod
    def of(cls, given: LinkLike | LinkFamilies, limit: bool) -> "Computation":
        """For a caller's link, or for slopes that the caller has computed already."""
        if not isinstance(given, LinkFamilies):
            return cls(as_link(given, limit), limit=limit)
        alone = given.engines[0] if len(given.engines) == 1 else "both"
        known = cls(given.link, alone, limit=False)
        known.slopes = Slopes(*given)
        return known

    @cached_property
    def engines(self) -> tuple[Engine, ...]:
        """Asking for these raises a LimitError at once if the link is too much work."""
        with reporting(limit=self.limit):
            return engines_for(self.link, self._choice, limit=self.limit)

    @cached_property
    def slopes(self) -> Slopes:
        with reporting(limit=self.limit), Progress(f"computing {self.link.label}"):
            return Slopes(*agreed_slopes(self.link, self.engines))

    def decision(
        self, pair: tuple[Slope, Slope], most_paths: int | None, compute: bool
    ) -> Decision:
        if compute and Special.PHI in pair:
            require_computable(self.link, limit=self.limit)
        found, proved = (
            self.witnessed(pair, most_paths),
            partial(phi_slopes, self.link, compute=compute),
        )
        reason, ground = decided(self.slopes.families, pair, bool(found), proved)
        return Decision(self.slopes, pair, reason, found, ground)

    def witnessed(
        self, pair: tuple[Slope, Slope], most_paths: int | None = None
    ) -> tuple[Witnessed, ...]:
        """Every way in which the pair is listed. The first `most_paths` get a minimal path."""
        families = self.slopes.families
        paths: dict[Family, Path] = {}
        with reporting(limit=self.limit), Progress("looking for the pair"):
            found = occurrences(families, *pair)
            if found and is_walked(self.link):
                paths = witnesses(self.engines, self.link, [o.family for o in found[:most_paths]])
        return tuple(Witnessed(o.family, o.parameter, o.traded, paths.get(o.family)) for o in found)


def paths_allowed(link: Link, limit: bool) -> int | None:
    """How many of the ways in which a pair occurs get a minimal path. None means all."""
    return MOST_PATH_DIGITS // link.crossings**2 if limit else None


def minimal_walk(path: Path, link: Link | None = None) -> Walk:
    """The path, in the diagram that its vertices belong to; by default, for the link at its end."""
    try:
        walk = Walk(D1 if isinstance(path[0][0], int) else DT, tuple(path))
        fault = path_fault(link or Link(*(path[-1] if walk.diagram is D1 else path[-1][0])), walk)
    except (TypeError, LookupError) as error:
        raise InputError("a path is a tuple of vertices, as the engines give it") from error
    if fault:
        raise InputError(f"expected a minimal path from 1/0 to the link, but got {fault}")
    return walk
