"""`detect`: how many ideal points of the character variety each family has."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import Slopes
from oracle.diagrams import D1
from oracle.eigenvalues.limits import MOST_CROSSINGS, require_computable
from oracle.eigenvalues.records import record_of
from oracle.engines.paths import MOST_PATHS_TIMES_CROSSINGS, has_few_paths
from oracle.errors import DiscrepancyError, past_limit
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.reports.display import FIRST_FEW, WHOLE, Display, Grid, Shortening
from oracle.reports.results import Json, Result
from oracle.slopes.families import Family, diagram_of
from oracle.slopes.writing import written_family
from oracle.verification.counts import confirmed_counts
from oracle.wording import counted


class DetectedFamily(NamedTuple):
    """A family, and how many roots of Φ run to ideal points with its slopes on one curve.

    `fibre` marks a family with none. It is conjectured that those are just the families that only
    a fibre carries, and that holds wherever the numbers are computed.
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

    def _answer(self, short: Shortening) -> Display:
        families = self.families
        if len(families) > short.most_entries:
            yield short.notice(counted(len(families), "families"))
            families = families[:FIRST_FEW]
        number = "number" if self.computed else "conjectured number"
        yield f"The {number} of ideal points of the character variety for each family:"
        yield _grid(families)
        yield (
            "They are roots of the Riley polynomial, counted with multiplicity as the meridians' "
            "eigenvalues run along one curve."
        )
        if any(each.fibre for each in families):
            yield "Abelian representations, which are not counted, detect each fibre."
        midpoints = [each.family[0] for each in families if diagram_of(each.family) is D1]
        if len(set(midpoints)) < len(midpoints):
            yield "Families with the same pair at $s = 0$ share its ideal points."

    def _closing(self) -> str:
        if self.computed:
            return "Computed for this link, at $t = 2$, $t = 3/2$ and $s = 0$."
        return (
            f"Not computed: this is a conjecture, which holds for all links to {MOST_CROSSINGS} "
            "crossings."
        )

    def _for_paper(self) -> Display:
        yield f"Detected slopes of the 2-bridge link ${self.link}$."
        yield from self._answer(WHOLE)
        yield self._closing()

    def _record(self) -> Json:
        families = [each._asdict() for each in self.families]
        return {"link": str(self.link), "computed": self.computed, "families": families}


@takes_link
def detect(link: LinkLike | Slopes, compute: bool = False, limit: bool = True) -> Detection:
    """Return a `Detection`: the number of ideal points of each family, with the fibres marked.

    It counts roots of the Riley polynomial, with multiplicity, on one curve; for an s-family, at
    the midpoint. Abelian representations, which detect a fibre, are not counted. To 12 crossings
    the numbers are confirmed. Past that they are a conjecture's prediction, unless `compute` is
    true; that needs python-flint. If the algebra contradicts them, a DiscrepancyError is raised.

    >>> [(each.family, each.ideal_points) for each in detect("1/4").families]
    [((-2, 0, -2), 1), ((0, -2, 0), 0), ((0, 2, 0), 0)]
    """
    with public_call(limit):
        computation = Computation(link)
        link = computation.link
        _require_few_paths(link)
        if compute:
            require_computable(link)
        slopes = computation.slopes()
        computed = record_of(link, compute=compute) is not None
        counts = _agreed_counts(computation, computed)
    # A path of D_1 with no C edge has ideal points at its midpoint too, though it has no s-family.
    at_midpoint: Counter[int] = Counter()
    for family, count in counts.items():
        if diagram_of(family) is D1:
            at_midpoint[family[0]] += count
    families = [DetectedFamily(f, counts[f], fibre=counts[f] == 0) for f in slopes.t_families]
    families += [DetectedFamily(f, at_midpoint[f.x], fibre=False) for f in slopes.s_families]
    return Detection(link, computed, tuple(families))


def _require_few_paths(link: Link) -> None:
    if not has_few_paths(link):  # If paths are too long to write down at all, this itself refuses.
        most = MOST_PATHS_TIMES_CROSSINGS // link.crossings
        past_limit(
            f"{link.label} has too many minimal paths to list: more than {most:,}, which is the "
            f"limit at {link.crossings} crossings"
        )


def _agreed_counts(computation: Computation, computed: bool) -> dict[Family, int]:
    link = computation.link
    with Progress("counting the ideal points"):
        counts, *others = (confirmed_counts(each, link, computed) for each in computation.engines)
    if any(other != counts for other in others):
        raise DiscrepancyError(
            f"the engines' minimal paths predict different numbers of ideal points for {link.label}"
        )
    return counts


def _grid(families: Sequence[DetectedFamily]) -> Grid:
    rows = [(written_family(f.family), str(f.ideal_points), _remark(f)) for f in families]
    pairs, numbers, remarks = Grid.of(rows, ["family", "ideal points", ""]).columns
    return Grid(rows, [pairs, numbers._replace(is_flush_right=True), remarks])


def _remark(found: DetectedFamily) -> str:
    if found.fibre:
        return "fibre"
    return "at s = 0" if diagram_of(found.family) is D1 else ""
