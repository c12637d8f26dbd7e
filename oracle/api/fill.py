"""`fill`: the boundary slopes that can remain after a Dehn filling."""

from collections.abc import Iterable, Iterator
from itertools import islice, starmap

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import THEOREM_1, Slopes, cross_check_of, provenance
from oracle.eigenvalues.records import phi_slopes
from oracle.errors import InputError
from oracle.fillings.candidates import Candidate, Filling
from oracle.fillings.seifert_fibred import solid_torus_slope
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.reports.display import FIRST_FEW, Column, Display, Grid, Shortening
from oracle.reports.results import Entries, Json, Result, as_json, collector_paused, streamed
from oracle.slopes.slope import Slope, SlopeLike, Special, as_slope, written_slope
from oracle.slopes.solving import INFINITE, Ratio, Source, written_ratio, written_source
from oracle.wording import counted

_UPPER_BOUND = "This is only an upper bound, since filling can compress a surface."


class Candidates(Entries[Candidate]):
    """A tuple of the `Candidate`s of a filling, which prints as `linkslopes fill` does."""

    _result: "FilledManifold"

    @property
    def slopes(self) -> tuple[Slope, ...]:
        """The candidate slopes, in the link's preferred basis."""
        return tuple(candidate.slope for candidate in self)

    @property
    def knot_slopes(self) -> tuple[Slope, ...] | None:
        """The same candidates in the basis of the knot that a filling 1/n leaves; else None."""
        filling = self._result.filling
        if filling.knot_shift is None:
            return None
        return tuple(map(as_slope, filling.ratios(filling.knot_shift)))

    @property
    def solid_torus_slope(self) -> Slope | None:
        """The only boundary slope, if the filling is known to leave a solid torus; else None."""
        return self._result.solid_torus_slope

    @property
    def tubed_surface_exists(self) -> tuple[int, ...]:
        """The candidates x `beyond_paper` for which an ideal point proves the pair (x, φ).

        That surface is essential in the link's exterior, and may compress in the filling.
        """
        return tuple(self._result.detected)


@takes_link
def fill(link: LinkLike | Slopes, slope: SlopeLike, *, limit: bool = True) -> Candidates:
    """Return the `Candidates` for the boundary slopes after filling one component: an upper bound.

    The result is a tuple of candidates in increasing order, each with a `slope` in the link's
    preferred basis, its `sources`, and whether it is `beyond_paper`. For a filling 1/n, the
    result's `knot_slopes` are the same candidates in the basis of the knot that is left.

    >>> candidates = fill("5/12", 1)
    >>> print(*candidates.slopes, "become", *candidates.knot_slopes)
    -6 0 4 become -10 -4 0
    """
    along = as_slope(slope)
    with public_call(limit):
        filled = FilledManifold(Computation(link), along)
    return Candidates.of(filled, filled.filling.candidates())


class FilledManifold(Result):
    """A link with one cusp filled. It may have a million candidates, so no `Candidate` is made."""

    link: Link

    def __init__(self, computation: Computation, slope: Slope) -> None:
        if slope is Special.PHI:
            raise InputError("φ is not a slope to fill along: it means that the cusp is not filled")
        self.link = computation.link
        self.slopes = computation.slopes()
        with Progress("filling"), collector_paused():
            self.filling = Filling(self.slopes.families, slope, self.link.linking_number)
        self.detected = sorted(phi_slopes(self.link).intersection(self.filling.beyond_paper))
        self.solid_torus_slope = solid_torus_slope(self.link, slope)

    def _answer(self, short: Shortening) -> Display:
        yield self._statement("one component")
        if self.solid_torus_slope is not None:
            return
        sources = self.filling.first_sources()
        if self.slopes.families.size > short.most_entries:
            yield from self._summary(short)
            sources = islice(sources, FIRST_FEW)
        yield self._grid(sources)
        yield _UPPER_BOUND

    def _closing(self) -> str:
        if self.solid_torus_slope is None:
            return f"The bound rests on {THEOREM_1}. {cross_check_of(self.slopes)}"
        if self.filling.slope is Special.INFINITY:
            return "Proved, since each component of a 2-bridge link is unknotted."
        return "Proved, from the Seifert fibration of a torus link's exterior."

    def _for_paper(self) -> Display:
        yield self._statement(f"one component of the 2-bridge link ${self.link}$")
        if self.solid_torus_slope is not None:
            return
        yield Grid.across(starmap(written_ratio, self.filling.ratios()), 10)
        if self.filling.knot_shift:
            yield "In the knot's own basis these are:"
            in_knot = self.filling.ratios(self.filling.knot_shift)
            yield Grid.across(starmap(written_ratio, in_knot), 10)
        yield _UPPER_BOUND

    def _record(self) -> Json:
        filling = self.filling
        record: Json = {
            "link": str(self.link),
            "filling": str(filling.slope),
            "slopes": _json_slopes(filling.ratios()),
            "basis": "link",
        }
        if filling.knot_shift is not None:
            record["knot_slopes"] = _json_slopes(filling.ratios(filling.knot_shift))
        if self.solid_torus_slope is not None:
            record["solid_torus_slope"] = str(self.solid_torus_slope)
        return record | {
            "beyond_paper": list(map(str, filling.beyond_paper)),
            "tubed_surface_exists": list(map(str, self.detected)),
            "upper_bound": True,
            "cross_check_covers": "families",
            "sources": streamed(self._json_sources(), "{}", at_once=64),
            **provenance(self.slopes),
        }

    def _statement(self, component: str) -> str:
        filling = f"Filling {component} along ${written_slope(self.filling.slope)}$"
        shift = self.filling.knot_shift
        if self.solid_torus_slope is not None:
            left = "a solid torus" if shift is None else "the unknot"
            in_knot = ", which is $0$ in the knot's own basis" if shift else ""
            slope = written_slope(self.solid_torus_slope)
            return f"{filling} leaves {left}. Its only boundary slope is ${slope}${in_knot}."
        if shift is None:
            return f"{filling} leaves no boundary slope but these, in the link's preferred basis:"
        basis = "in the link's preferred basis" if shift else "in its own basis or the link's"
        return f"{filling} leaves a knot. It has no boundary slope but these, {basis}:"

    def _summary(self, short: Shortening) -> Display:
        ratios = list(self.filling.ratios())
        yield short.notice(counted(len(ratios), "candidates"))
        if ratios[-1] == INFINITE:
            ratios.pop()
        yield (
            f"Extreme slopes: the finite candidates run from ${written_ratio(*ratios[0])}$ "
            f"to ${written_ratio(*ratios[-1])}$."
        )

    def _grid(self, sources: Iterable[Source]) -> Grid:
        """Return a row for each source. Its columns are wide enough for any, so none is kept."""
        largest_top = self.filling.largest_top
        largest_bottom = self.filling.largest_bottom
        width = len(written_ratio(-largest_top, largest_bottom))
        in_link = Column(width, "slope", is_flush_right=True)
        from_family = Column(1, "from the family")
        shift = self.filling.knot_shift
        if not shift:
            pairs = (
                (written_ratio(top, bottom), written_source(family, t, traded))
                for top, bottom, family, t, traded in sources
            )
            return Grid(pairs, [in_link, from_family])
        width = len(written_ratio(-largest_top - abs(shift) * largest_bottom, largest_bottom))
        in_knot = Column(width, "in the knot's own basis", is_flush_right=True)
        triples = (
            (
                written_ratio(top, bottom),
                written_ratio(top - shift * bottom, bottom),
                written_source(family, t, traded),
            )
            for top, bottom, family, t, traded in sources
        )
        return Grid(triples, [in_link, in_knot, from_family])

    def _json_sources(self) -> Iterator[str]:
        """Yield each candidate's key, with the list of its sources."""
        along = as_json(str(self.filling.slope))
        for ratio, sources in self.filling.grouped():
            first = _json_slope(ratio)
            records = ",".join([_json_source(first, along, source) for source in sources])
            yield f"{first}:[{records}]"


# A filling can have millions of sources, and `json` would take several times as long as these do.

_JSON_PHI = as_json("φ")


def _json_source(first: str, along: str, source: Source) -> str:
    _, _, family, parameter, traded = source
    second = along
    if parameter is INFINITE:
        second = '"1/0"' if family[1] else _JSON_PHI
    value = "null" if parameter is None else _json_slope(parameter)
    match family:
        case x, y, z:
            place = f'"family":[{x},{y},{z}],"t":{value}'
        case x, y:
            place = f'"family":[{x},{y}],"s":{value}'
    return f'{{"pair":[{first},{second}],{place},"traded":{"true" if traded else "false"}}}'


def _json_slope(ratio: Ratio) -> str:
    return f'"{written_ratio(*ratio, "1/0")}"'


def _json_slopes(ratios: Iterable[Ratio]) -> Iterator[str]:
    return streamed(map(_json_slope, ratios))
