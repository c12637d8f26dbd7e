"""`show --all`: a link's slope pairs for every t and s, in the form of Table 4."""

from itertools import chain, islice

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import SURFACES, Derived, Slopes, _summary, _widest, provenance
from oracle.reports.display import FIRST_FEW, Display, Grid, Shortening
from oracle.reports.results import Entries, Json, Result, as_json, streamed
from oracle.slopes.families import written_family
from oracle.slopes.pairs import Piece, Segment, arcs, pieces, points, t_range

PHI_CAVEAT = (
    "A pair $(x, φ)$ is listed for each family with $y = 0$, though its surface may have meridians "
    "that must be joined by tubes. Other pairs $(x, φ)$ may occur too, in either order."
)


class Pairs(Entries[Piece]):
    """A tuple of `Point`s, `Arc`s and `Segment`s, which prints as Table 4 does."""


@takes_link
def all_pairs(link: LinkLike | Slopes, *, limit: bool = True) -> Pairs:
    """Return the slope pairs that the paper lists, for every t and s, in the form of Table 4.

    The result is a tuple of `Point`s, `Arc`s and `Segment`s. For a pair (x, φ), listed or not,
    `decide_pair` says what is proved.

    >>> all_pairs("1/2")[0]
    Arc(x=0, y=-1, z=0, start=0, end=None)
    """
    with public_call(limit):
        slopes = Computation(link).slopes()
    return Pairs.of(Listing(slopes), pieces(slopes.families))


class Listing(Derived):
    """The pairs, which are never all held. With `--at` too, the decision follows them."""

    _caption = (
        "The slope pairs that Hoste and Shanahan's paper lists, in the preferred basis. The "
        "parameters $t$ and $s$ are rational, and $φ$ means no boundary on that component."
    )

    def __init__(self, slopes: Slopes, decision: Result | None = None) -> None:
        self.slopes, self._families, self._decision = slopes, slopes.families, decision

    def _display(self, short: Shortening) -> Display:
        yield provenance(self.slopes, "A $t$-family's pairs for $t ≤ 1$ and $t = ∞$ are")
        grid = self._grid()
        if self._families.size > short.most_families:
            yield from _summary(self._families, short, " of their pairs")
            grid = Grid.of(list(islice(grid.rows, FIRST_FEW)))
        yield (
            "The slope pairs that the paper lists. $t$ and $s$ are rational, "
            "and $φ$ means no boundary on that component:"
        )
        yield grid
        yield PHI_CAVEAT
        yield from self._decision._at_prompt() if self._decision is not None else ()

    def _for_paper(self) -> Display:
        yield self._grid()._replace(label=str(self.link))

    def _record(self) -> Json:
        isolated = (
            as_json({"point": ["φ" if s is None else str(s) for s in (point.first, point.second)]})
            for point in points(self._families)
        )
        curved = (
            f'{{"arc":[{x},{y},{z}],"t":["{start}","{end or "1/0"}"]}}'
            for (x, y, z), (start, end) in arcs(self._families)
        )
        straight = (f'{{"segment":[{x},{y}]}}' for x, y in self._families.s_families)
        return self.slopes._record() | {
            "pairs": streamed(chain(isolated, curved, straight)),
            "pairs_of": SURFACES,
            "pairs_note": "These are the pairs that the paper lists. "
            + PHI_CAVEAT.replace("$", ""),
            "cross_check_covers": "families",
            **(self._decision._record() if self._decision is not None else {}),
        }

    def _grid(self) -> Grid:
        rows = chain(
            (point.columns for point in points(self._families)),
            ((written_family(family), t_range(*ends)) for family, ends in arcs(self._families)),
            (Segment(*family).columns for family in self._families.s_families),
        )
        # Trading the components, or putting φ for a slope, makes no pair longer.
        return Grid(rows, [f"<{_widest(self._families)}", "<1"])
