"""`explain`: both engines' working for a link's minimal paths, to be read beside the paper."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, SupportsIndex

from oracle.api.agreement import require_passes
from oracle.api.calls import public_call, takes_link
from oracle.api.links import LinkLike, as_link
from oracle.caller import option
from oracle.checks.registry import Kind
from oracle.diagrams import D1, DT, Path
from oracle.diagrams.walks import euler
from oracle.engines.engine import engines_for
from oracle.engines.numbering import chosen_paths
from oracle.engines.paths import (
    own_paths,
    require_short_paths,
)
from oracle.engines.working import Working, working
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.links.names import title
from oracle.links.numbers import as_integer
from oracle.progress import Progress
from oracle.reports.blocks import Block, Heading, Text, as_html_fragment, as_text
from oracle.reports.discrepancy import KEY, working_blocks
from oracle.slopes.families import Family, M, written_family, written_sum
from oracle.slopes.reading import as_family
from oracle.wording import counted, shortened

AGREEMENT = ("same-paths", "same-m", "same-framing", "same-families", "same-walk-m")


class ExplainedPath(NamedTuple):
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
class Explanation:
    """The result of `explain`. It prints as the command does, and is a table in a notebook."""

    link: Link
    framing: int
    counts: tuple[int, int]
    """How many minimal paths there are, in D_t and in D_1."""
    paths: tuple[ExplainedPath, ...]
    """Those that were explained, each with its `number`, `path`, `m`, `family` and `euler`."""

    def __repr__(self) -> str:
        return as_text(explanation_blocks(self))

    def _repr_html_(self) -> str:
        return as_html_fragment(explanation_blocks(self))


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
    3/8: 5 crossings
    ...
    lash      M = (α - 2β, -2α - β)
    ...
    """
    with public_call(limit):
        link, most = as_link(link), as_integer(most, "most")
        number = None if path is None else as_integer(path, "path")
        wanted = None if family is None else as_family(family)
        if most < 1:
            raise InputError("most must be at least 1")
        if number is not None and wanted is not None:
            raise InputError("give the number of a path or a family, but not both")
        require_short_paths(link)
        with Progress(f"explaining {link.label}"):
            lash, improved, *_ = engines = engines_for(link)
            require_passes(AGREEMENT, [(Kind.LINK, link)], engines)
            chosen = chosen_paths(engines, link, most, number, wanted)
            require_passes(AGREEMENT, [(Kind.WALK, walk) for _, walk in chosen], engines)
            paths = tuple(
                ExplainedPath(n, working(lash, improved, w), lash.family_of(link, *w), euler(w))
                for n, w in chosen
            )
            counts = own_paths(link, DT).count, own_paths(link, D1).count
            return Explanation(link, lash.framing(link), counts, paths)


def explanation_blocks(found: Explanation) -> Iterator[Block]:
    # A name that is longer than a line is shortened, so that no number is broken.
    yield Text(re.sub(r"\S{80,}", lambda name: shortened(name[0]), "\n".join(title(found.link))))
    in_dt, in_d1 = found.counts
    yield Text(
        f"It has {counted(in_dt, 'minimal paths')} in D_t and {in_d1:,} in D_1. M is in the basis "
        f"{{μ, λ}}, and adding the framing l = {found.framing} gives the family. {KEY}"
    )
    for number, steps, family, characteristic in found.paths:
        diagram = steps.walk.diagram
        yield Heading(f"{f'Path {number}' if number else 'A path'}, in {diagram.name}")
        pair = written_family(family) if family else "none"
        if diagram is D1 and family and family[1] == 0:
            pair += ", which is the limit of a t-family. A path with no C edge gives no s-family."
        chi = written_sum(zip(characteristic, "αβ" if diagram is DT else "β", strict=True))
        if any(step.edge[1:] == "B" for step in steps.steps):
            chi += ", for α ≡ β (mod 2)"
        yield from working_blocks(steps, "", ("family", pair), ("surface", f"χ = {chi}"))
    if left_out := in_dt + in_d1 - len(found.paths):
        how = option("--path, --family and --most", "path=, family= and most=")
        yield Text(f"Left out: {counted(left_out, 'paths')}. Choose others with {how}.", "note")
