"""`fill`: the boundary slopes that can remain after a Dehn filling."""

from collections.abc import Iterable, Iterator
from itertools import starmap

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import Derived, Slopes, about, provenance
from oracle.eigenvalues.records import phi_slopes
from oracle.errors import InputError
from oracle.fillings.candidates import Candidate, Filling
from oracle.progress import Progress
from oracle.reports.display import FIRST_FEW, MOST_SOURCES, Display, Grid, Shortening
from oracle.reports.results import Entries, Json, as_json, collector_paused, streamed
from oracle.slopes.slope import Slope, SlopeLike, Special, as_slope, written_slope
from oracle.slopes.solving import INFINITE, Ratio, written_ratio, written_source
from oracle.wording import counted, joined

_UPPER_BOUND = (
    "The candidates are an upper bound. They include every boundary slope, but may include others, "
    "because filling can compress a surface."
)


class Candidates(Entries[Candidate]):
    """A tuple of the `Candidate`s of a filling, which prints as `linkslopes fill` does."""

    @property
    def slopes(self) -> tuple[Slope, ...]:
        """The candidate slopes, in the link's preferred basis."""
        return tuple(candidate.slope for candidate in self)

    @property
    def knot_slopes(self) -> tuple[Slope, ...] | None:
        """The same candidates in the basis of the knot that a filling 1/n leaves; else None."""
        shift = (filling := self._result.filling).knot_shift
        return None if shift is None else tuple(map(as_slope, filling.ratios(shift)))

    @property
    def tubed_surface_exists(self) -> tuple[int, ...]:
        """The candidates x beyond the paper for which an ideal point proves the pair (x, φ)."""
        return tuple(self._result.proved)


@takes_link
def fill(link: LinkLike | Slopes, slope: SlopeLike, *, limit: bool = True) -> Candidates:
    """Return the candidate boundary slopes after filling one component: an upper bound.

    The result is a tuple of candidates in increasing order, each with a `slope` in the link's
    preferred basis, its `sources`, and whether it is `beyond_paper`. For a filling 1/n, the
    result's `knot_slopes` are the same candidates in the basis of the knot that is left.

    >>> candidates = fill("5/12", 1)
    >>> print(*candidates.slopes, "become", *candidates.knot_slopes)
    -6 0 4 become -10 -4 0
    """
    along = as_slope(slope)
    with public_call(limit):
        filled = Filled(Computation(link), along)
    return Candidates.of(filled, filled.filling.candidates())


class Filled(Derived):
    """A filling of one link. It may have a million candidates, so no `Candidate` is made."""

    def __init__(self, computation: Computation, slope: Slope) -> None:
        if slope is Special.PHI:
            raise InputError("φ is not a slope to fill along: it means that the cusp is not filled")
        self.slopes = computation.slopes()
        with Progress("filling"), collector_paused():
            self.filling = Filling(self.slopes.families, slope, self.link.linking_number)
        self.proved = sorted(phi_slopes(self.link).intersection(self.filling.beyond_paper))

    def _display(self, short: Shortening) -> Display:
        families, shift, in_knot = self.slopes.families, self.filling.knot_shift, list[str]()
        yield provenance(self.slopes, "The candidates are")
        if is_short := families.size > short.most_families:
            ratios = list(self.filling.ratios())
            greatest = ratios[-2 if ratios[-1] == INFINITE else -1]
            yield short.notice(counted(len(ratios), "candidates"))
            yield (
                f"Extreme slopes: the finite candidates run from ${written_ratio(*ratios[0])}$ "
                f"to ${written_ratio(*greatest)}$."
            )
        yield f"Candidate boundary slopes {self._along()}"
        widest = f"-{written_ratio(*self.filling.widest)} *"
        yield Grid(self._rows(is_short, in_knot), [f">{len(widest)}", "<1"])
        with_y_0 = any(families.starting(x, 0) for x in families.xs())
        if with_y_0 and self.filling.slope is not Special.INFINITY:
            yield "The paper lists $(x, φ)$ if $y = 0$, but that surface may need tubes too."
        yield from self._beyond_paper("Beyond the paper: predicted")
        if shift is not None:
            yield self._knot() + (":" if shift else ".")
        if shift:
            yield Grid.across(in_knot, 12)
        yield _UPPER_BOUND

    def _for_paper(self) -> Display:
        yield f"Candidate boundary slopes of the 2-bridge link ${self.link}$ {self._along()}"
        marks, ratios = {(x, 1): " *" for x in self.filling.beyond_paper}, self.filling.ratios
        yield Grid.across([written_ratio(*ratio) + marks.get(ratio, "") for ratio in ratios()], 10)
        yield from self._beyond_paper("Predicted")
        if self.filling.knot_shift is not None:
            yield f"{self._knot()}:"
            yield Grid.across(starmap(written_ratio, ratios(self.filling.knot_shift)), 10)
        yield _UPPER_BOUND

    def _record(self) -> Json:
        """Its schema is oracle/schemas/fill.json."""
        shift, ratios = self.filling.knot_shift, self.filling.ratios
        return {
            "link": str(self.link),
            "filling": str(self.filling.slope),
            "slopes": _json_slopes(ratios()),
            "basis": "link",
            **({} if shift is None else {"knot_slopes": _json_slopes(ratios(shift))}),
            "beyond_paper": list(map(str, self.filling.beyond_paper)),
            "tubed_surface_exists": list(map(str, self.proved)),
            "upper_bound": True,
            "cross_check_covers": "families",
            "sources": streamed(self._json_sources(), "{}", at_once=64),
        } | about(self.slopes)

    def _rows(self, is_short: bool, in_knot: list[str]) -> Iterator[tuple[str, str]]:
        """A row for each of a candidate's first sources, and then one that counts the others.

        To spare a second pass, each candidate is also added to `in_knot`, in the knot's basis.
        """
        marked, shift = set(self.filling.beyond_paper), self.filling.knot_shift
        needs_tubes = self.filling.slope is not Special.INFINITY
        last_top = last_bottom = place = more = shown = 0
        for top, bottom, family, t, traded in self.filling.sources(MOST_SOURCES):
            if top != last_top or bottom != last_bottom:
                if is_short and (shown := shown + 1) > FIRST_FEW:
                    break
                if more:
                    yield "", f"and {counted(more, 'more sources')}"
                last_top, last_bottom, place = top, bottom, 0
                # These end at t = ∞, and were left out of `sources`.
                more = len(self.slopes.families.starting(top)[MOST_SOURCES:]) if bottom == 1 else 0
                mark = " *" if bottom == 1 and top in marked else "  "
                cell = written_ratio(top, bottom) + mark
                if shift:
                    in_knot.append(written_ratio(top - shift * bottom, bottom))
            if (place := place + 1) > MOST_SOURCES:
                more += 1
                continue
            tubed = ", tubed" if t is INFINITE and family[1] and needs_tubes else ""
            yield cell, written_source(family, t, traded) + tubed
            cell = ""
        if more:
            yield "", f"and {counted(more, 'more sources')}"

    def _json_sources(self) -> Iterator[str]:
        """For each candidate, its key and the list of its sources."""
        along, phi, infinity = map(as_json, (str(self.filling.slope), "φ", "1/0"))
        for ratio, sources in self.filling.grouped():
            first, records = written_ratio(*ratio, "1/0"), []
            for _, _, family, parameter, traded in sources:
                second = (infinity if family[1] else phi) if parameter is INFINITE else along
                value = f'"{written_ratio(*parameter, "1/0")}"' if parameter else "null"
                x, y, *z = family
                entries = f'[{x},{y},{z[0]}],"t"' if z else f'[{x},{y}],"s"'
                records.append(
                    f'{{"pair":["{first}",{second}],"family":{entries}:{value},'
                    f'"traded":{"true" if traded else "false"}}}'
                )
            yield f'"{first}":[{",".join(records)}]'

    def _along(self) -> str:
        slope = written_slope(self.filling.slope)
        return f"after filling one component along ${slope}$, in the link's preferred basis:"

    def _beyond_paper(self, opening: str) -> Display:
        proved = joined([f"${x}$" for x in self.proved])
        others = joined([f"${x}$" for x in self.filling.beyond_paper if x not in self.proved])
        if proved or others:
            yield f"* {opening} only by tubing a surface with slopes $(x, ∞)$."
        if proved:
            yield (
                f"  For $x$ = {proved}, the tubed surface exists: an ideal point of the "
                "character variety proves that $(x, φ)$ is a slope pair."
            )
        if others:
            which = f"For $x$ = {others}, it" if proved else "It"
            yield f"  {which} is not decided whether an essential tubed surface exists."

    def _knot(self) -> str:
        opening = "This filling leaves a knot in the 3-sphere. In that knot's own basis"
        if not (shift := self.filling.knot_shift):
            return f"{opening} the candidates for its boundary slopes are the same"
        return f"{opening} each candidate is {'less' if shift > 0 else 'more'} by ${abs(shift)}$"


def _json_slopes(ratios: Iterable[Ratio]) -> Iterator[str]:
    return streamed(f'"{written_ratio(top, bottom, "1/0")}"' for top, bottom in ratios)
