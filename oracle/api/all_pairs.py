"""`show --all`: a link's slope pairs for every t and s, in the form of Table 4."""

from collections.abc import Iterator
from itertools import chain, islice

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.decide import Decision
from oracle.api.links import LinkLike
from oracle.api.slopes import SURFACES, THEOREM_1, Slopes, cross_check_of, summary, widest
from oracle.eigenvalues.records import phi_slopes
from oracle.links.link import Link
from oracle.reports.display import FIRST_FEW, Column, Display, Grid, Shortening
from oracle.reports.results import Entries, Json, Result, as_json, streamed
from oracle.slopes.deciding import phi_slopes_of
from oracle.slopes.pairs import Piece, Point, Segment, arcs, pieces, points, t_range, written_slopes
from oracle.slopes.writing import written_family
from oracle.wording import joined

_MAY_BE_MISSING = "Only pairs with $φ$, which means no boundary on that component, can be missing."
_PAIRS_NOTE = (
    "A pair (x, φ) is given for each family with y = 0, as in Section 3 of Hoste and Shanahan's "
    "paper, though not every such pair is proved. Other pairs (x, φ) may occur too."
)


class Pairs(Entries[Piece]):
    """A tuple of `Point`s, `Arc`s and `Segment`s, which prints as Table 4 does."""


@takes_link
def all_pairs(link: LinkLike | Slopes, *, limit: bool = True) -> Pairs:
    """Return the `Pairs` that the link's families give for every t and s, in the form of Table 4.

    The result is a tuple of `Point`s, `Arc`s and `Segment`s. For any pair (x, φ), among them or
    not, `decide_pair` says what is proved.

    >>> all_pairs("1/2")[0]
    Arc(x=0, y=-1, z=0, start=0, end=None)
    """
    with public_call(limit):
        slopes = Computation(link).slopes()
    return Pairs.of(PairTable(slopes), pieces(slopes.families))


class PairTable(Result):
    """The pairs, which are never all held. With `--at` too, the decision follows them."""

    _caption = (
        "The slope pairs of essential surfaces, in the preferred basis. The parameters $t$ and $s$ "
        f"are rational. {_MAY_BE_MISSING}"
    )

    link: Link

    def __init__(self, slopes: Slopes, decision: Decision | None = None) -> None:
        self.link = slopes.link
        self._slopes = slopes
        self._families = slopes.families
        self._decision = decision
        self._with_phi = phi_slopes_of(
            slopes.families, self.link.linking_number, phi_slopes(self.link)
        )

    def _answer(self, short: Shortening) -> Display:
        grid = self._grid()
        if self._families.size > short.most_entries:
            yield from summary(self._families, short, " of their pairs")
            grid = Grid.of(list(islice(grid.rows, FIRST_FEW)))
        yield "Slope pairs, for rational $t$ and $s$:"
        yield grid
        yield from self._other_pairs_with_phi()
        yield _MAY_BE_MISSING
        if self._decision is not None:
            yield from self._decision._answer(short)

    def _closing(self) -> str:
        return f"This rests on {THEOREM_1}. {cross_check_of(self._slopes)}"

    def _for_paper(self) -> Display:
        yield self._grid()._replace(label=str(self.link))
        yield from self._other_pairs_with_phi()

    def _record(self) -> Json:
        isolated = (as_json({"point": written_slopes(point)}) for point in points(self._families))
        # There may be millions of these, and `json` would take several times as long.
        curved = (
            f'{{"arc":[{x},{y},{z}],"t":["{start}","{end or "1/0"}"]}}'
            for (x, y, z), (start, end) in arcs(self._families)
        )
        straight = (as_json({"segment": family}) for family in self._families.s_families)
        record = self._slopes._record() | {
            "pairs": streamed(chain(isolated, curved, straight)),
            "pairs_of": SURFACES,
            "pairs_note": _PAIRS_NOTE,
            "cross_check_covers": "families",
        }
        return record if self._decision is None else record | self._decision._record()

    def _grid(self) -> Grid:
        rows = chain(
            self._rows_of_points(),
            ((written_family(family), t_range(*ends)) for family, ends in arcs(self._families)),
            (Segment(*family).columns for family in self._families.s_families),
        )
        # Exchanging the components, or putting φ for a slope, makes no pair longer.
        return Grid(rows, [Column(widest(self._families)), Column(1)])

    def _rows_of_points(self) -> Iterator[tuple[str, str]]:
        in_doubt = {Point(x, None) for x in self._with_phi.not_proved}
        in_doubt |= {Point(None, x) for x in self._with_phi.not_proved}
        for point in points(self._families):
            yield str(point), "not proved" if point in in_doubt else ""

    def _other_pairs_with_phi(self) -> Display:
        others = [x for x in self._with_phi.proved if not self._families.starting(x, 0)]
        if others:
            pairs = joined([f"$({x}, φ)$" for x in others])
            yield f"Ideal points of the character variety also give {pairs}, in either order."
