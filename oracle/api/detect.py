"""Which of a link's families the character variety detects."""

from collections import Counter
from dataclasses import dataclass

from oracle.api.errors import reporting
from oracle.api.links import LinkLike, takes_link
from oracle.api.results import MOST_FAMILIES_PRINTED, Displayed, Slopes
from oracle.api.slopes import Computation
from oracle.checks import character_variety as checks
from oracle.eigenvalues.records import record_of, require_computable
from oracle.engines.engine import Engine
from oracle.engines.paths import MOST_LISTED, is_listed
from oracle.errors import LIFT, DiscrepancyError, LimitError
from oracle.links.link import Link
from oracle.reports.detection import DetectedFamily, contradiction, detection_display
from oracle.reports.display import Display
from oracle.reports.slopes import Shortening
from oracle.slopes.families import Family
from oracle.workers.progress import Progress


@dataclass(frozen=True, repr=False)
class Detection(Displayed):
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

    def _display(self) -> Display:
        yield f"${self.link.label}$: {self.link.crossings:,} crossings"
        short = Shortening(MOST_FAMILIES_PRINTED, "The result's attributes hold them all.")
        yield from detection_display(self.families, self.computed, short)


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
    computation = Computation.of(link, limit)
    link = computation.link
    _require_few_paths(link, limit)
    if compute:
        require_computable(link, limit=limit)
    slopes = computation.slopes
    computed = record_of(link, compute=compute, limit=limit) is not None
    with reporting(limit=limit), Progress("weighing the minimal paths"):
        counts, *others = (
            _checked_counts(engine, link, computed, limit) for engine in computation.engines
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


def _require_few_paths(link: Link, limit: bool) -> None:
    # Past the length at which paths are written down at all, `is_listed` itself refuses.
    if not is_listed(link) and limit:
        raise LimitError(
            f"{link.label} has too many minimal paths to list: more than "
            f"{MOST_LISTED // link.crossings:,}, which is the limit at {link.crossings} crossings; "
            f"{LIFT}"
        )


def _checked_counts(engine: Engine, link: Link, computed: bool, limit: bool) -> dict[Family, int]:
    """The engine's prediction, once it has passed every test that can be put to it."""
    counts = checks.prediction(engine, link).counts
    tests = [*checks.weight_sums(engine, link), checks.carried(engine, link, counts)]
    if computed:
        tests += checks.eigenvalues(engine, link, compute=True, limit=limit)
        tests += checks.ideal_points(engine, link, compute=True, limit=limit)
    for test in tests:
        if test.expected != test.got:
            raise DiscrepancyError(contradiction(link, engine.name, test))
    return counts
