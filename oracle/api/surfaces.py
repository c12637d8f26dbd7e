"""`surfaces`: the surfaces that a link's minimal paths carry."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from typing import Literal

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.decide import Decision, decision_on
from oracle.api.links import LinkLike
from oracle.api.slopes import THEOREM_1, Slopes, cross_check_of, provenance
from oracle.caller import caller, option
from oracle.diagrams import D1, Corner, det, is_diagonal
from oracle.diagrams.walks import Walk
from oracle.engines.numbering import NumberedPath, numbered_paths, path_numbers
from oracle.engines.paths import (
    agreed_on_path,
    has_few_paths,
    own_paths,
    require_short_paths,
    spread,
    witnesses,
)
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.reports.display import FIRST_FEW, Display, Grid, Shortening
from oracle.reports.results import Entries, Json, Result, as_json, streamed
from oracle.slopes.families import Family, SFamily, diagram_of
from oracle.slopes.slope import Slope, SlopeLike, SlopePair, Special, as_slope, written_pair
from oracle.slopes.solving import named_source, sources_of
from oracle.surfaces.carried import carried
from oracle.surfaces.crosscap import Crosscap, best_path, one_sided
from oracle.surfaces.surface import ONE_SIDED_CAVEAT, Surface, capped_name, surface_record
from oracle.wording import counted

MOST_WITNESS_DIGITS = 10**7
"""Thousands of families can have a spanning surface, or end at one pair (x, ∞); and a path of n
crossings has about n² digits."""

Selection = Literal["every-path", "each-family", "some-families"]

SELECTIONS = {
    "each-family": "There are too many minimal paths, so one is taken for each family.",
    "some-families": "There are too many minimal paths, so one is taken for each of some families.",
}


@dataclass(repr=False)
class SurfaceTable(Result):
    """The surfaces with one pair, or the spanning surfaces."""

    slopes: Slopes
    decision: Decision | None
    selection: Selection
    surfaces: tuple[Surface, ...]
    meridional_surfaces: tuple[Surface, ...] | None = None
    """If (x, φ) was asked for, the surfaces of (x, ∞)."""
    crosscap: Crosscap | None = None
    """It comes with the spanning surfaces."""

    @property
    def link(self) -> Link:
        return self.slopes.link

    def _answer(self, short: Shortening) -> Display:
        if self.crosscap:
            yield self.crosscap.in_words(with_path=True)
        if (decision := self._leading_decision()) is not None:
            yield decision._opening()
            yield decision._reason()
        if not (surfaces := self._shown()):
            return
        if len(surfaces) > short.most_entries:
            yield short.notice(counted(len(surfaces), "surfaces"))
            surfaces = surfaces[:FIRST_FEW]
        yield from self._table(surfaces, with_paths=self.selection == "every-path")
        yield from advice_on(self.selection)

    def _closing(self) -> str:
        if (decision := self._leading_decision()) is not None:
            return decision._closing()
        theorems = "Floyd–Hatcher and Adams–Kindred" if self.crosscap else THEOREM_1
        return f"These rest on {theorems}. {cross_check_of(self.slopes, 'slopes')}"

    def _for_paper(self) -> Display:
        yield f"Surfaces in the exterior of the 2-bridge link ${self.link}$."
        if self.crosscap:
            yield self.crosscap.in_words(with_path=False)
        if (decision := self._leading_decision()) is not None:
            yield decision._opening()
            yield decision._reason()
        if surfaces := self._shown():
            yield from self._table(surfaces, with_paths=False)

    def _record(self) -> Json:
        record: Json = {"link": str(self.link), "at": None}
        if self.decision is not None:
            record |= self.decision._keys_of_the_answer()
        if self.crosscap:
            record["crosscap_number"] = self.crosscap.number
            record["crosscap_surface"] = surface_record(self.crosscap.surface)
        record |= {"selection": self.selection, "surfaces": _json_list(self.surfaces)}
        if self.meridional_surfaces is not None:
            record["meridional_surfaces"] = _json_list(self.meridional_surfaces)
        return record | provenance(self.slopes) | {"cross_check_covers": "slopes"}

    def _shown(self) -> list[Surface]:
        """Return the surfaces of both lists, in the order of their paths."""
        both = dict.fromkeys([*self.surfaces, *(self.meridional_surfaces or ())])
        return sorted(both, key=lambda surface: surface.number or 0)

    def _leading_decision(self) -> Decision | None:
        """Return the decision on the pair, unless a surface with just those slopes answers it."""
        if self.decision is None or any(s.slopes == self.decision.pair for s in self.surfaces):
            return None
        return self.decision

    def _table(self, surfaces: Sequence[Surface], *, with_paths: bool) -> Display:
        """Yield the table under its heading, and then what a reader needs to know of it."""
        if self.decision is None:
            yield "The spanning surfaces that minimal paths carry:"
        else:
            pairs = dict.fromkeys(f"${written_pair(surface.slopes)}$" for surface in surfaces)
            yield f"The surface of least weights on each minimal path with {' or '.join(pairs)}:"
        columns = {
            "slopes": [written_pair(surface.slopes) for surface in surfaces],
            "surface": list(map(capped_name, surfaces)),
            "sides": ["two" if surface.orientable else "one" for surface in surfaces],
            "holes": [str(surface.curves) for surface in surfaces],
            "$χ$": [str(surface.euler) for surface in surfaces],
        }
        legend = ["The holes are on $K₁$ and $K₂$."]
        if self.decision is not None:
            columns["weights"] = [str(surface.weights) for surface in surfaces]
            legend.append("The weights are the intersections with their meridians.")
        if with_paths:
            columns["path"] = [str(surface.number) for surface in surfaces]
            legend.append("The paths are numbered as by the command explain.")
        yield Grid.of(list(zip(*columns.values(), strict=True)), heads=list(columns))
        yield " ".join(legend)
        yield from self._caveats(surfaces)

    def _caveats(self, surfaces: Sequence[Surface]) -> Display:
        if not all(surface.orientable for surface in surfaces):
            yield ONE_SIDED_CAVEAT
        has_meridians = any(Special.INFINITY in surface.slopes for surface in surfaces)
        if has_meridians and self.meridional_surfaces is not None:
            yield (
                "Joining meridians in pairs by tubes turns the slope $∞$ into $φ$, though the "
                "result need not be essential."
            )
        if self.selection in SELECTIONS:
            yield SELECTIONS[self.selection]


def advice_on(selection: Selection) -> Display:
    """Yield how to get the surfaces of every family, if some were left out."""
    if selection == "some-families":
        yield f"Give {option('--no-limit', 'limit=False')} to take them all."


def _json_list(surfaces: Iterable[Surface]) -> Iterator[str]:
    return streamed(map(as_json, map(surface_record, surfaces)), at_once=1)


class Surfaces(Entries[Surface]):
    """A tuple of `Surface`s, which prints as the command does."""

    _result: SurfaceTable

    @property
    def selection(self) -> Selection:
        """Whether they are from "every-path", or one for "each-family" or for "some-families"."""
        return self._result.selection

    @property
    def decision(self) -> Decision | None:
        """Whether the slopes are a slope pair; None for the spanning surfaces."""
        return self._result.decision

    @property
    def meridional_surfaces(self) -> tuple[Surface, ...] | None:
        """For a pair (x, φ), the surfaces of (x, ∞), whose meridians tubes can join; else None."""
        return self._result.meridional_surfaces

    @property
    def crosscap_number(self) -> int | None:
        """The least first Betti number of a one-sided spanning surface; None for a pair."""
        crosscap = self._result.crosscap
        return crosscap.number if crosscap else None

    @property
    def crosscap_surface(self) -> Surface | None:
        """A surface that has that number. Its path need not be minimal."""
        crosscap = self._result.crosscap
        return crosscap.surface if crosscap else None


@takes_link
def find_surfaces(
    link: LinkLike | Slopes,
    first: SlopeLike | None = None,
    second: SlopeLike | None = None,
    *,
    limit: bool = True,
) -> Surfaces:
    """Return the connected `Surface` of least weights on each minimal path with these two slopes.

    With no slopes, it gives the spanning surfaces, and the `crosscap_number`. An empty result does
    not show that a pair (x, φ) is no slope pair: look at its `decision` and `meridional_surfaces`.

    >>> (surface,) = find_surfaces("3/8", -6, -1)
    >>> print(surface)
    a projective plane with 3 holes, 1 on K₁ and 2 on K₂; χ = −2; one-sided
    >>> surface.weights, surface.genus
    ((1, 2), 1)
    >>> find_surfaces("15/56").crosscap_number
    4
    """
    if (first is None) != (second is None):
        raise InputError("find_surfaces takes two slopes, or none for the spanning surfaces")
    pair = None if first is None or second is None else (as_slope(first), as_slope(second))
    with public_call(limit):
        table = surfaces_of(Computation(link), pair)
    return Surfaces.of(table, table.surfaces)


def surfaces_of(computation: Computation, pair: SlopePair | None) -> SurfaceTable:
    """Return the surfaces with the pair, or the spanning surfaces if there is none."""
    require_short_paths(computation.link)
    if pair is None:
        slopes = computation.slopes()
        found = _found(computation, None, slopes.families.s_families)
        return SurfaceTable(slopes, None, *found, crosscap=_crosscap(computation))
    decision = decision_on(computation, pair, compute=False, to_print=True)
    families = _families_needed((each.family, each.parameter) for each in decision.occurrences)
    table = SurfaceTable(decision.slopes, decision, *_found(computation, pair, families))
    if Special.PHI in pair:
        first, second = (Special.INFINITY if slope is Special.PHI else slope for slope in pair)
        sources = map(named_source, sources_of(decision.slopes.families, first, second))
        families = _families_needed((family, t) for family, t, _ in sources)
        selection, table.meridional_surfaces = _found(computation, (first, second), families)
        if selection == "some-families":
            table.selection = selection
    return table


def _crosscap(computation: Computation) -> Crosscap:
    best = best_path(computation.link)
    walk = one_sided(best)
    number = path_numbers(computation.link).get(walk.path)
    surface = next(_carried(computation, NumberedPath(number, walk), None))
    return Crosscap(surface, is_added=walk != best)


def _found(
    computation: Computation, pair: SlopePair | None, families: Sequence[Family]
) -> tuple[Selection, tuple[Surface, ...]]:
    """Return the surfaces on every path; or, if there are too many, on one for each family."""
    with Progress("finding the surfaces"):
        selection: Selection = "every-path"
        paths: Iterable[NumberedPath] = numbered_paths(computation.link)
        if not has_few_paths(computation.link):
            selection, walks = _one_for_each_family(computation, pair, families)
            paths = [NumberedPath(None, walk) for walk in walks]
        surfaces = (surface for path in paths for surface in _carried(computation, path, pair))
        return selection, tuple(surfaces)


def _one_for_each_family(
    computation: Computation, pair: SlopePair | None, wanted: Sequence[Family]
) -> tuple[Selection, list[Walk]]:
    link = computation.link
    has_finite_slopes = pair is not None and all(isinstance(slope, Fraction) for slope in pair)
    most = len(wanted)
    if caller().limit and not has_finite_slopes:
        most = MOST_WITNESS_DIGITS // link.crossings**2
    # The last engine finds the witnesses, and lash is the quicker at finding many.
    paths = witnesses(computation.engines[::-1], link, spread(wanted, most))
    walks = [Walk(diagram_of(family), path) for family, path in paths.items()]
    if pair is None or pair[0] == pair[1]:
        # A path of D_1 with no C edge has no s-family, so no engine names one.
        walks += [Walk(D1, path) for path in own_paths(link, D1).one_for_each(_delta)]
    return "each-family" if len(wanted) <= most else "some-families", walks


def _families_needed(occurrences: Iterable[tuple[Family, Slope | None]]) -> list[Family]:
    """Return each family that gives a pair, once. The paths of D_1 serve for t = 1, and y = 0."""
    found = (f for f, t in occurrences if isinstance(f, SFamily) or t not in (1, None))
    return list(dict.fromkeys(found))


def _delta(u: Corner, v: Corner) -> int | None:
    """Return δ of a side. Their sum is one more than Lemma 3's, and so tells the slopes apart."""
    return None if is_diagonal(u, v) else det(u, v)


def _carried(
    computation: Computation, path: NumberedPath, pair: SlopePair | None
) -> Iterator[Surface]:
    """Yield the path's surfaces with the pair, or else its spanning surfaces."""
    number, walk = path
    if pair is None and walk.diagram is not D1:
        return
    link = computation.link
    m, family = agreed_on_path(computation.engines, link, walk)
    pairs = _spanning_pairs(family) if pair is None else iter([pair])
    if number is None:  # The path stands for a whole family, and gives one surface.
        pairs = islice(pairs, 1)
    for slopes in pairs:
        for surface in carried(walk, m, family, slopes, link.linking_number):
            yield surface._replace(number=number)


def _spanning_pairs(family: Family) -> Iterator[SlopePair]:
    """Yield the y + 1 pairs of a path of D_1 at α = β = 1."""
    x, y = family
    for offset in range(-y, y + 1, 2):
        yield Fraction(x + offset), Fraction(x - offset)
