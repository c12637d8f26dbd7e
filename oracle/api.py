"""The commands, as functions. Wherever one takes a link, a Link or any name of it will do."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeVar, cast

from oracle.answers.engine import ENGINES, EngineError
from oracle.checks import select
from oracle.checks.paths import path_fault
from oracle.diagrams.diagram import D1, DT, Path
from oracle.diagrams.surface import euler_d1, euler_dt
from oracle.diagrams.walks import Walk
from oracle.errors import DiscrepancyError, InputError
from oracle.findings.agreed import DisagreementError, Slopes, agreed_slopes
from oracle.findings.verdict import Verdict
from oracle.findings.verify import verify_link, verify_samples
from oracle.links import names as link_names
from oracle.links.link import Link
from oracle.links.notation import parse_link
from oracle.outside.function import Function, compare_function
from oracle.published.rows import published_rows
from oracle.questions.witness import Witnessed, witnessed_pair
from oracle.reports.blocks import Block
from oracle.reports.comparison import comparison_blocks
from oracle.reports.verdict import discrepancy_blocks, verdict_blocks
from oracle.slopes import pairs
from oracle.slopes.filling import Candidate, candidates
from oracle.slopes.slope import Slope, as_slope

if TYPE_CHECKING:
    from matplotlib.figure import Figure

T = TypeVar("T")


def boundary_slopes(link: Link | str, *, engine: str = "both", limit: bool = True) -> Slopes:
    """A link's families. With both engines, a DiscrepancyError is raised if they differ."""
    if engine not in ("both", *ENGINES):
        raise InputError('engine must be "both", "lash" or "improved"')
    with _reporting():
        return agreed_slopes(_link(link, limit), engine, limit=limit)


def names(link: Link | str) -> link_names.Names:
    """A link's other names, and those of its mirror image."""
    return link_names.names(_link(link))


def all_pairs(link: Link | str | Slopes) -> tuple[pairs.Piece, ...]:
    """Every slope pair, as the points, arcs and segments that Table 4 would list."""
    return pairs.all_pairs(_slopes(link).families)


def find_pair(
    link: Link | str | Slopes, first: Slope | int | str, second: Slope | int | str
) -> tuple[Witnessed, ...]:
    """Every way in which (first, second) is a slope pair, with a path; empty if it is not one."""
    pair = as_slope(first), as_slope(second)
    with _reporting():
        return witnessed_pair(_slopes(link), *pair)


def fill(link: Link | str | Slopes, slope: Slope | int | str) -> tuple[Candidate, ...]:
    """The candidate boundary slopes after filling one component: an upper bound."""
    filling = as_slope(slope)
    return candidates(_slopes(link).families, filling)


def euler_characteristic(path: Path) -> tuple[int, ...]:
    """χ of a minimal path's surface: (a, b) for aα + bβ in D_t, α ≥ β; (b,) for bβ in D_1."""
    walk = _minimal_walk(path)
    return (euler_dt if walk.diagram is DT else euler_d1)(walk.path)


def verify(
    links: Iterable[Link | str] | None = None,
    *,
    only: Iterable[str] = (),
    skip: Iterable[str] = (),
    limit: bool = True,
) -> dict[str, str]:
    """Run the checks, by default on the published links; each name maps to "passed" or "skipped".

    Raises DiscrepancyError, with the report, if any check fails.
    """
    verdict = Verdict(select(_several(only), _several(skip)))
    for link in published_rows() if links is None else [_link(x, limit) for x in _several(links)]:
        for outcome in verify_link(link, verdict.chosen, limit):
            verdict.add(outcome)
    for outcome in verify_samples(verdict.chosen):
        verdict.add(outcome)
    if verdict.status == "failed":
        raise _discrepancy(verdict_blocks(verdict))
    if verdict.status == "skipped":
        raise InputError("no check compared anything, so nothing is verified")
    return {name: tally.status for name, tally in verdict.tallies.items()}


def check_function(
    function: Function,
    links: Iterable[Link | str] | None = None,
    *,
    convention: str | Iterable[str] = (),
    limit: bool = True,
) -> None:
    """Compare `function(p, q)` with our slopes, and raise DiscrepancyError, with the report.

    By default the links are those to 10 crossings, with their mirror images.
    """
    __tracebackhide__ = True  # pytest then points at the caller.
    with _reporting():
        asked = None if links is None else _several(links)
        comparison = compare_function(function, asked, convention, limit=limit)
    if not comparison.passed:
        raise _discrepancy(comparison_blocks(comparison))


def plot_slopes(link: Link | str | Slopes, *, limit: bool = True) -> "Figure":
    """The slope pairs in the plane, as a matplotlib figure."""
    from oracle.pictures.slopes import slopes_figure

    return slopes_figure(_slopes(link, limit), limit=limit)


def plot_chain(link: Link | str, path: Path | None = None, *, limit: bool = True) -> "Figure":
    """The chain of quadrilaterals, and one of the link's minimal paths, as a matplotlib figure."""
    from oracle.pictures.chain import chain_figure

    link = _link(link, limit)
    return chain_figure(link, None if path is None else _minimal_walk(path, link), limit=limit)


def _link(link: Link | str, limit: bool = True) -> Link:
    if isinstance(link, Link):
        return link
    if isinstance(link, str):
        return parse_link(link, limit=limit)
    raise InputError(f'a link is a Link or a name such as "3/8", not a {type(link).__name__}')


def _slopes(link: Link | str | Slopes, limit: bool = True) -> Slopes:
    return link if isinstance(link, Slopes) else boundary_slopes(link, limit=limit)


def _several(items: Iterable[T]) -> Iterable[T]:
    """A lone name or link stands for a list of one."""
    return cast("list[T]", [items]) if isinstance(items, str | Link) else items


def _minimal_walk(path: Path, link: Link | None = None) -> Walk:
    """The path, in the diagram that its vertices belong to; by default, for the link at its end."""
    try:
        walk = Walk(D1 if isinstance(path[0][0], int) else DT, tuple(path))
        fault = path_fault(link or Link(*(path[-1] if walk.diagram is D1 else path[-1][0])), walk)
    except (TypeError, LookupError) as error:
        raise InputError("a path is a tuple of vertices, as the engines give it") from error
    if fault:
        raise InputError(f"expected a minimal path from 1/0 to the link, but got {fault}")
    return walk


@contextmanager
def _reporting() -> Iterator[None]:
    try:
        yield
    except DisagreementError as error:
        raise _discrepancy(discrepancy_blocks(error.verdict)) from None
    except EngineError as error:
        raise DiscrepancyError(f"{error.place} gave no answer. {error}") from None


def _discrepancy(blocks: Iterable[Block]) -> DiscrepancyError:
    from oracle.reports.terminal import as_text  # rich is slow to import.

    return DiscrepancyError(f"\n{as_text(blocks)}")
