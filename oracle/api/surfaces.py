"""`surfaces`: the surfaces that a link's minimal paths carry, and that of any path and weights."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from operator import attrgetter
from typing import Literal

from oracle.api.calls import public_call, takes_link
from oracle.api.computation import Computation
from oracle.api.decide import LONGEST_PRINTED, Decision, decision_on, written_path
from oracle.api.links import LinkLike
from oracle.api.slopes import Derived, Slopes, about, provenance
from oracle.caller import caller, option
from oracle.diagrams import D1, DT, INFINITY, Corner, det, is_diagonal
from oracle.diagrams.walks import Walk
from oracle.engines.numbering import numbered_paths
from oracle.engines.paths import (
    agreed_on_path,
    has_few_paths,
    own_paths,
    require_short_paths,
    spread,
    witnesses,
)
from oracle.errors import InputError
from oracle.progress import Progress
from oracle.reports.display import FIRST_FEW, WHOLE, Display, Grid, Shortening
from oracle.reports.results import Entries, Json, as_json, streamed
from oracle.slopes.families import Family, diagram_of
from oracle.slopes.slope import SlopeLike, SlopePair, Special, as_slope, written_pair
from oracle.surfaces.carried import Surface, carried, in_words, surface_record
from oracle.wording import counted

MOST_WITNESS_DIGITS = 10**7
"""Thousands of families can have a spanning surface, or end at one pair (x, ∞); and a path of n
crossings has about n² digits."""

Selection = Literal["every-path", "each-family", "some-families"]

_STANDS_FOR = "A one-sided surface stands for the two-sided boundary of its neighbourhood"
_MERIDIANS = (
    "These surfaces are given as they are. The paper lists the slope $φ$ for each family with "
    "$y = 0$, but the meridians that a surface has there would first have to be joined by tubes."
)


@dataclass(repr=False)
class Found(Derived):
    slopes: Slopes
    decision: Decision | None
    selection: Selection
    surfaces: tuple[Surface, ...]

    def _display(self, short: Shortening, *, as_table: bool = False) -> Display:
        decision, surfaces = self.decision, self.surfaces
        if decision is not None and not surfaces:
            yield from decision._display(short)
            yield "No minimal path carries this pair."
            return
        yield provenance(self.slopes, "The surfaces are", on="each path's slopes")
        if self.selection == "each-family":
            yield "The minimal paths are too many to list, so one surface is given for each family."
        elif self.selection == "some-families":
            yield (
                "The minimal paths are too many to list, and so are the families. One surface is "
                f"given for each of a sample; {option('--no-limit', 'limit=False')} takes them all."
            )
        if len(surfaces) > short.most_families:
            yield short.notice(counted(len(surfaces), "surfaces"))
            surfaces = surfaces[:FIRST_FEW]
        if decision is None:
            yield "The spanning surfaces, with $α = β = 1$, that minimal paths carry:"
        else:
            pair = written_pair(decision.pair)
            yield f"The connected surfaces of least weights $(α, β)$ for the pair ${pair}$:"
        yield from self._table() if as_table else self._in_words(surfaces)
        if not all(each.orientable for each in surfaces):
            yield (
                f"{_STANDS_FOR}, which is the essential surface of Theorem 1. That has the same "
                "slopes, and twice the weights and $χ$."
            )
        if decision is not None and Special.PHI in decision.pair:
            if any(each.slopes != decision.pair for each in surfaces):
                yield _MERIDIANS
            yield from decision._answer()

    def _in_words(self, surfaces: Iterable[Surface]) -> Display:
        """The surfaces with one path and one pair of weights differ only in their slopes."""
        shared = attrgetter("number", "path", "weights")
        for (number, path, weights), some in groupby(surfaces, shared):
            walk, alike = Walk(D1 if path[0] == INFINITY else DT, path), list(some)
            name = f"Path {number:,}" if number else "A path"
            vertices = f": {written_path(walk)}" if self.link.crossings <= LONGEST_PRINTED else ""
            pairs = " or ".join(f"${written_pair(each.slopes)}$" for each in alike)
            yield f"{name}, in ${walk.diagram.name}${vertices}"
            yield f"  {in_words(alike[0])}"
            yield f"    with the weights ${weights}$ and the slopes {pairs}"

    def _table(self) -> Display:
        rows = [["path", "slopes", "weights", "curves", "χ", "orientable", "genus"]]
        for weights, euler, curves, orientable, genus, slopes, *_, number in self.surfaces:
            rest = weights, curves, euler, "yes" if orientable else "no", genus
            rows.append([str(number or ""), written_pair(slopes), *map(str, rest)])
        yield Grid.of(rows)._replace(label=str(self.link))
        yield "The genus of a one-sided surface counts its cross-caps."

    def _for_paper(self) -> Display:
        yield f"Surfaces in the exterior of the 2-bridge link ${self.link}$."
        yield from self._display(WHOLE, as_table=True)

    def _record(self) -> Json:
        """Its schema is oracle/schemas/surfaces.json."""
        return {
            "link": str(self.link),
            **({"at": None} if self.decision is None else self.decision._verdict()),
            "selection": self.selection,
            "surfaces": streamed(map(as_json, map(surface_record, self.surfaces)), at_once=1),
            **about(self.slopes),
            "cross_check_covers": "slopes",
        }


class Surfaces(Entries[Surface]):
    """A tuple of `Surface`s, which prints as the command does."""

    _result: Found

    @property
    def selection(self) -> Selection:
        """Whether they are from "every-path", or one for "each-family" or for "some-families"."""
        return self._result.selection

    @property
    def decision(self) -> Decision | None:
        """Whether the slopes are a slope pair; None for the spanning surfaces."""
        return self._result.decision


@takes_link
def find_surfaces(
    link: LinkLike | Slopes,
    first: SlopeLike | None = None,
    second: SlopeLike | None = None,
    *,
    limit: bool = True,
) -> Surfaces:
    """Return the connected `Surface` of least weights on each minimal path with these two slopes.

    With no slopes, it gives the spanning surfaces. An empty result does not show that a pair
    (x, φ) is no slope pair: look at its `decision`.

    >>> (surface,) = find_surfaces("3/8", -6, -1)
    >>> print(surface)
    a projective plane with 3 holes, 1 on K₁ and 2 on K₂; χ = −2; one-sided
    >>> surface.weights, surface.genus
    ((1, 2), 1)
    """
    if (first is None) != (second is None):
        raise InputError("find_surfaces takes two slopes, or none for the spanning surfaces")
    pair = None if first is None or second is None else (as_slope(first), as_slope(second))
    with public_call(limit):
        found = surfaces_of(Computation(link), pair)
    return Surfaces.of(found, found.surfaces)


def surfaces_of(computation: Computation, pair: SlopePair | None) -> Found:
    require_short_paths(link := computation.link)
    decision = pair and decision_on(computation, pair, compute=False, to_print=True)
    slopes = computation.slopes() if decision is None else decision.slopes
    with Progress("finding the surfaces"):
        selection: Selection = "every-path"
        walks: Iterable[tuple[int | None, Walk]] = numbered_paths(link)
        if not has_few_paths(link):
            selection, chosen = _one_for_each_family(computation, slopes, decision)
            walks = ((None, walk) for walk in chosen)
        surfaces = tuple(
            surface._replace(number=number)
            for number, walk in walks
            for surface in _carried(computation, walk, pair, every=number is not None)
        )
    return Found(slopes, decision, selection, surfaces)


def _one_for_each_family(
    computation: Computation, slopes: Slopes, decision: Decision | None
) -> tuple[Selection, list[Walk]]:
    link, families = slopes.link, list[Family](slopes.families.s_families)
    if decision is not None:  # The paths of D_1 serve for t = 1, and for y = 0.
        found = (f for f, t, _, _ in decision.occurrences if len(f) == 2 or t not in (1, None))
        families = list(dict.fromkeys(found))
    most = len(families)
    if caller().limit and (decision is None or set(decision.pair) & set(Special)):
        most = MOST_WITNESS_DIGITS // link.crossings**2
    # The last engine finds the witnesses, and lash is the quicker at finding many.
    paths = witnesses(computation.engines[::-1], link, spread(families, most))
    walks = [Walk(diagram_of(family), path) for family, path in paths.items()]
    if decision is None or decision.pair[0] == decision.pair[1]:
        # A path of D_1 with no C edge has no s-family, so no engine names one.
        walks += [Walk(D1, path) for path in own_paths(link, D1).one_for_each(_delta)]
    return "each-family" if len(families) <= most else "some-families", walks


def _delta(u: Corner, v: Corner) -> int | None:
    """Along sides these add up to one more than Lemma 3's sum, and so tell the slopes apart."""
    return None if is_diagonal(u, v) else det(u, v)


def _carried(
    computation: Computation, walk: Walk, pair: SlopePair | None, *, every: bool
) -> Iterator[Surface]:
    """The path's surfaces with the pair; or else its spanning surfaces, every one or the first."""
    if pair is None and walk.diagram is not D1:
        return
    link = computation.link
    m, family = agreed_on_path(computation.engines, link, walk)
    x, y, *_ = family
    spanning = ((Fraction(x + d), Fraction(x - d)) for d in range(-y, y + 1 if every else 1 - y, 2))
    for slopes in [pair] if pair else spanning:
        yield from carried(walk, m, family, slopes, link.linking_number)
