"""`explain`: both engines' working for a link's minimal paths, to be read beside the paper."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, SupportsIndex

from oracle.api.agreement import require_passes
from oracle.api.calls import public_call, takes_link
from oracle.api.links import LinkLike, as_link
from oracle.caller import option
from oracle.checks.registry import Kind
from oracle.diagrams import D1, DT, Path
from oracle.diagrams.walks import euler
from oracle.engines.engine import Engines, engines_for
from oracle.engines.numbering import NumberedPath, path_with_number, some_paths
from oracle.engines.paths import own_paths, require_short_paths
from oracle.engines.working import Step, Working, working
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.links.names import names_of_link
from oracle.links.numbers import as_integer
from oracle.progress import Progress
from oracle.reports.display import WIDTH, Display, Grid, Shortening
from oracle.reports.results import Json, Result
from oracle.slopes.families import Family, M
from oracle.slopes.reading import as_family
from oracle.slopes.writing import written_family, written_sum
from oracle.wording import counted

AGREEMENT = ("same-paths", "same-m", "same-framing", "same-families", "same-walk-m")

MOST_EDGES = 40
"""The text gives so many edges of a path. JSON and LaTeX have them all."""

_KEY = (
    "$+A$ is an edge of type $A$ that is run forward, and $-A$ one that is run backward. For each "
    "edge, $-d/c$ is looked up in Hoste and Shanahan's Table 1. Their Lemmas 3 to 5 instead push "
    "each $C$ or $D$ edge across the regions on its left, and add their values to a sum $k$."
)


class ExplainedPath(NamedTuple):
    """One minimal path, with both engines' working and what follows from it."""

    number: int | None
    """Its place among the link's paths, those of D_t first; None if there are too many to list."""
    working: Working
    family: Family | None
    euler: tuple[int, ...]
    """The Euler characteristic of its surface: (a, b) for aα + bβ in D_t, and (b,) in D_1."""

    @property
    def path(self) -> Path:
        return self.working.walk.path

    @property
    def m(self) -> M | None:
        """M in the basis {μ, λ}, on which both engines agree."""
        return self.working.m


@dataclass(frozen=True, repr=False)
class Explanation(Result):
    """How M is computed, in two ways, for some of the minimal `paths` of a `link`."""

    link: Link
    framing: int
    counts: tuple[int, int]
    """How many minimal paths there are, in D_t and in D_1."""
    paths: tuple[ExplainedPath, ...]
    """Those that were explained, each with its `number`, `path`, `m`, `family` and `euler`."""

    def _answer(self, short: Shortening) -> Display:
        for path in self.paths:
            name = f"Path {path.number:,}" if path.number else "A path"
            yield f"{name}, in ${path.working.walk.diagram.name}$:"
            yield from _edges(path.working)
            yield from _conclusions(path)
        yield from self._legend()
        if left_out := sum(self.counts) - len(self.paths):
            how = option("--path, --family and --most", "path=, family= and most=")
            yield f"Left out: {counted(left_out, 'paths')}. Choose others with {how}."

    def _closing(self) -> str:
        return "Cross-checked: lash uses Table 1, improved uses the lemmas, and they agree."

    def _for_paper(self) -> Display:
        yield f"Minimal paths of the 2-bridge link ${self.link}$."
        yield from self._legend()
        for path in self.paths:
            yield f"A path in ${path.working.walk.diagram.name}$:"
            yield _table_for_paper(path.working)
            yield from _conclusions(path)

    def _record(self) -> Json:
        return {
            "link": str(self.link),
            "framing": self.framing,
            "counts": self.counts,
            "paths": list(map(_path_record, self.paths)),
            **names_of_link(self.link).as_dict(),
        }

    def _legend(self) -> Display:
        in_dt, in_d1 = self.counts
        yield _KEY
        yield (
            f"$M$ is in the basis $μ, λ$, and adding the framing $l = {self.framing}$ gives the "
            f"family. The link has {counted(in_dt, 'minimal paths')} in $D_t$ and {in_d1:,} in "
            "$D_1$."
        )


def _edges(steps: Working) -> Display:
    """Yield a path's first edges: in a table if that fits the line, and otherwise in sentences."""
    shown = steps.steps[:MOST_EDGES]
    table = _table(_start(steps), shown)
    if table.width <= WIDTH:
        yield table
    else:
        yield f"  It starts at ${_start(steps)}$."
        yield from map(_in_a_sentence, shown)
    if others := steps.steps[MOST_EDGES:]:
        yield f"  It has {counted(len(others), 'more edges')}, which the sums include."


def _table_for_paper(steps: Working) -> Grid:
    """Return all of a path's edges, with only as many columns as fit a page."""
    rows = [[s.to, s.edge, s.slope, s.contribution, s.regions] for s in steps.steps]
    return Grid.of(rows, [f"${_start(steps)}$ to", "edge", "$-d/c$", "adds", "regions"])


def _start(steps: Working) -> str:
    diagram, path = steps.walk
    return diagram.written(path[0])


def _table(start: str, steps: Sequence[Step]) -> Grid:
    rows = []
    for step in steps:
        cells = step.to, step.edge, _matrix(step), step.slope, step.condition, step.contribution
        # Seven columns fit in 80 only without their spaces.
        rows.append([cell.replace(" ", "") for cell in (*cells, step.regions)])
    heads = [f"${start}$ to", "edge", "$g$", "$-d/c$", "Table 1 row", "adds", "regions"]
    return Grid.of(rows, heads)


def _in_a_sentence(step: Step) -> str:
    regions = f" The regions are ${step.regions}$." if step.regions else ""
    return (
        f"  ${step.edge}$ to ${step.to}$ has $g = {_matrix(step)}$ and $-d/c = {step.slope}$. "
        f"Table 1 (${step.condition}$) adds ${step.contribution}$.{regions}"
    )


def _matrix(step: Step) -> str:
    """Return g with commas, since LaTeX would drop the spaces between its entries."""
    return step.g.replace("; ", ";").replace(" ", ",")


def _conclusions(path: ExplainedPath) -> Display:
    sums = path.working.sums
    is_in_dt = path.working.walk.diagram is DT
    yield f"  Table 1 gives $M = {sums['lash_m']}$."
    regions = "no regions" if sums["regions"] == "0" else f"${sums['regions']}$"
    yield f"  The lemmas give $M = {sums['improved_m']}$, from $k = {sums['k']}$ and {regions}."
    if path.family is not None:
        pair = written_family(path.family)
        if is_in_dt or path.family[1]:
            yield f"  The family is ${pair}$."
        else:
            yield f"  With no $C$ edge it gives only ${pair}$, the limit of a $t$-family."
    chi = written_sum(zip(path.euler, "αβ" if is_in_dt else "β", strict=True))
    has_b_edge = any(step.edge.endswith("B") for step in path.working.steps)
    parity = ", where $α - β$ must be even" if has_b_edge else ""
    yield f"  The surface has $χ = {chi}${parity}."


def _path_record(path: ExplainedPath) -> Json:
    return {
        "number": path.number,
        "diagram": path.working.walk.diagram.name,
        "path": path.path,
        "m": path.m,
        "family": path.family,
        "euler": path.euler,
        "steps": [step._asdict() for step in path.working.steps],
        "k": path.working.sums["k"],
        "regions": path.working.sums["regions"],
    }


@takes_link
def explain(
    link: LinkLike,
    *,
    path: SupportsIndex | None = None,
    family: Iterable[SupportsIndex] | str | None = None,
    most: SupportsIndex = 6,
    limit: bool = True,
) -> Explanation:
    """Return an `Explanation`: how each engine computes M for some of a link's minimal paths.

    It has the path numbered `path`, or paths of one `family`, or any paths: at most `most` in each
    of D_t and D_1. If the engines disagree, a DiscrepancyError is raised.

    >>> (gamma_5,) = explain("3/8", family=(0, -2, -2)).paths
    >>> gamma_5.m
    ((1, -2), (-2, -1))
    >>> explain("3/8", path=gamma_5.number)
    3/8 = [0,2,1,2], 5 crossings
    ...
      Table 1 gives M = (α - 2β, -2α - β).
    ...
    """
    with public_call(limit):
        link = as_link(link)
        most = as_integer(most, "most")
        number = None if path is None else as_integer(path, "path")
        wanted = None if family is None else as_family(family)
        if most < 1:
            raise InputError("most must be at least 1")
        if number is not None and wanted is not None:
            raise InputError("give the number of a path or a family, but not both")
        require_short_paths(link)
        with Progress(f"explaining {link.label}"):
            engines = engines_for(link)
            require_passes(AGREEMENT, [(Kind.LINK, link)], engines)
            if number is None:
                return _explained(engines, link, some_paths(engines, link, most, wanted))
            return _explained(engines, link, [path_with_number(link, number)])


def _explained(engines: Engines, link: Link, chosen: list[NumberedPath]) -> Explanation:
    require_passes(AGREEMENT, [(Kind.WALK, walk) for _, walk in chosen], engines)
    lash, improved, *_ = engines
    paths = tuple(
        ExplainedPath(
            number, working(lash, improved, walk), lash.family_of(link, *walk), euler(walk)
        )
        for number, walk in chosen
    )
    counts = own_paths(link, DT).count, own_paths(link, D1).count
    return Explanation(link, lash.framing(link), counts, paths)
