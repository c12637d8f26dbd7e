"""`detect`: how many ideal points of the character variety each family has."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import Slopes, numbers_of
from oracle.eigenvalues.records import MOST_CROSSINGS, record_of, require_computable
from oracle.engines.paths import MOST_PATHS_TIMES_CROSSINGS, has_few_paths
from oracle.errors import DiscrepancyError, past_limit
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.reports.display import FIRST_FEW, WHOLE, Display, Grid, Shortening
from oracle.reports.results import Json, Result
from oracle.slopes.families import Family, written_family
from oracle.verification.counts import confirmed_counts


class DetectedFamily(NamedTuple):
    """A family, and how many roots of Φ run to ideal points with its slopes on one curve.

    If only a `fibre` carries it there are none, and the diagonal representations detect it.
    """

    family: Family
    ideal_points: int
    fibre: bool


@dataclass(frozen=True, repr=False)
class Detection(Result):
    """The `families` of a `link`, each with its `family`, `ideal_points` and `fibre`.

    `computed` is true if the Riley polynomial confirmed the numbers. If it is false, they are only
    the prediction of a conjecture.

    >>> detection = detect("3/8")
    >>> detection.computed, detection.families[2]
    (True, DetectedFamily(family=(0, 0, 0), ideal_points=0, fibre=True))
    """

    link: Link
    computed: bool
    families: tuple[DetectedFamily, ...]

    def _display(self, short: Shortening) -> Display:
        yield (
            "Ideal points are counted as roots of the Riley polynomial $Φ$, with multiplicity, on "
            "one curve of meridian eigenvalues for each $t$."
        )
        yield (
            "Computed: the Riley polynomial confirms these numbers, at $t = 2$, $t = 3/2$ and "
            "$s = 0$."
            if self.computed
            else "Not computed: these numbers are the prediction of a conjecture. The "
            f"Riley polynomial has confirmed it for every link to {MOST_CROSSINGS} crossings."
        )
        t_families, s_families = ([f for f in self.families if len(f.family) == n] for n in (3, 2))
        most = FIRST_FEW if len(self.families) > short.most_families else None
        if most:
            yield short.notice(numbers_of(t_families, s_families), " of each")
        yield "$t$-families, each with its number of ideal points:"
        yield _grid(t_families[:most])
        if any(each.fibre for each in t_families):
            yield "A fibre has no root, but the diagonal representations detect it."
        if not s_families:
            yield "No $s$-families."
            return
        yield "$s$-families, each with the number of ideal points at its midpoint:"
        yield _grid(s_families[:most])
        if len({each.family[0] for each in s_families}) < len(s_families):
            yield "Segments with the same midpoint share its ideal points."

    def _for_paper(self) -> Display:
        yield f"Ideal points of the character variety of the 2-bridge link ${self.link}$."
        yield from self._display(WHOLE)

    def _record(self) -> Json:
        """Its schema is oracle/schemas/detect.json."""
        families = [each._asdict() for each in self.families]
        return {"link": str(self.link), "computed": self.computed, "families": families}


@takes_link
def detect(link: LinkLike | Slopes, compute: bool = False, limit: bool = True) -> Detection:
    """Return a `Detection`: the number of ideal points of each family, with the fibres marked.

    It counts roots of the Riley polynomial, with multiplicity, on one curve; for an s-family, at
    the midpoint. A fibre has none, and is detected by the diagonal representations. To 12 crossings
    the numbers are confirmed. Past that they are a conjecture's prediction, unless `compute` is
    true; that needs python-flint. If the algebra contradicts them, a DiscrepancyError is raised.

    >>> [(each.family, each.ideal_points) for each in detect("1/4").families]
    [((-2, 0, -2), 1), ((0, -2, 0), 0), ((0, 2, 0), 0)]
    """
    with public_call(limit):
        computation = Computation(link)
        link = computation.link
        if not has_few_paths(
            link
        ):  # If paths are too long to write down at all, this itself refuses.
            most = MOST_PATHS_TIMES_CROSSINGS // link.crossings
            past_limit(
                f"{link.label} has too many minimal paths to list: more than {most:,}, which is "
                f"the limit at {link.crossings} crossings"
            )
        if compute:
            require_computable(link)
        slopes, computed = computation.slopes(), record_of(link, compute=compute) is not None
        with Progress("weighing the minimal paths"):
            counts, *others = (
                confirmed_counts(engine, link, computed) for engine in computation.engines
            )
    if any(other != counts for other in others):
        raise DiscrepancyError(
            f"the engines' minimal paths predict different numbers of ideal points for {link.label}"
        )
    at_midpoint: Counter[int] = Counter()
    for (x, _, *z), count in counts.items():
        at_midpoint[x] += 0 if z else count
    families = [DetectedFamily(f, counts[f], not counts[f]) for f in slopes.t_families]
    families += [DetectedFamily(f, at_midpoint[f.x], False) for f in slopes.s_families]
    return Detection(link, computed, tuple(families))


def _grid(families: Sequence[DetectedFamily]) -> Grid:
    rows = [
        (written_family(family), str(points), "fibre" if fibre else "")
        for family, points, fibre in families
    ]
    first, second, _ = (max(map(len, column)) for column in zip(*rows, strict=True))
    return Grid(rows, [f"<{first}", f">{second}", "<1"])
