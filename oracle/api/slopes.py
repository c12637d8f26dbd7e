"""A link's families, as in Tables 5–9: the result from which the other answers follow."""

from collections.abc import Sized
from functools import cached_property, partial
from itertools import chain
from typing import NamedTuple

from oracle.batches import batches
from oracle.formats.writing import record
from oracle.links.link import Link
from oracle.links.names import names_of_link
from oracle.reports.display import FIRST_FEW, Display, Grid, Shortening
from oracle.reports.results import Json, Result, as_json, collector_paused, streamed
from oracle.slopes.families import Families, SFamily, TFamily, written_family
from oracle.slopes.pairs import S_RANGE
from oracle.wording import counted, joined

SURFACES = "meridionally incompressible surfaces"


class _Fields(NamedTuple):
    link: Link
    families: Families
    engines: tuple[str, ...]


class Slopes(Result, _Fields):
    """A link's families, and the engines that gave them.

    It has `link`, `t_families`, `s_families`, `families` (both), `engines` and `cross_checked`.

    >>> from oracle import boundary_slopes
    >>> slopes = boundary_slopes("3/8")
    >>> slopes.t_families[1], slopes.t_families[1].y, slopes.cross_checked
    ((0, -2, -2), -2, True)
    """

    _caption = (
        f"Boundary slopes of the {SURFACES}, in the preferred basis. "
        f"The parameters are rational, with $1 < t < ∞$ and ${S_RANGE}$."
    )

    # Naming millions of tuples takes time, so it waits until they are asked for.
    @cached_property
    def t_families(self) -> tuple[TFamily, ...]:
        with collector_paused():
            return tuple(map(partial(tuple.__new__, TFamily), self.families.t_families))

    @cached_property
    def s_families(self) -> tuple[SFamily, ...]:
        return tuple(map(SFamily._make, self.families.s_families))

    @property
    def cross_checked(self) -> bool:
        """Whether two engines agreed on the families. What is derived from them is not compared."""
        return len(self.engines) > 1

    def _display(self, short: Shortening) -> Display:
        yield provenance(self)
        families = self.families
        if families.size > short.most_families:
            yield from _summary(families, short, " of each")
            families = Families(*(kind[:FIRST_FEW] for kind in families))
        t_families, s_families = families
        yield "$t$-families, for $1 < t < ∞$:"
        yield Grid.across(map(written_family, t_families), 4, _widest(Families(t_families, ())))
        yield f"$s$-families, for ${S_RANGE}$:" if s_families else "No $s$-families."
        if s_families:
            yield Grid.across(map(written_family, s_families), 4)

    def _for_paper(self) -> Display:
        link, families, _ = self
        yield Grid.across(map(written_family, families.all), 3, _widest(families), str(link))

    def _record(self) -> Json:
        """Its schema is oracle/schemas/show.json."""
        runs = (as_json(run)[1:-1] for run in batches(self.families.t_families, 4096))
        t_families = streamed(runs, at_once=1)
        return record(self.link, self.families) | {"t_families": t_families} | about(self)


class Derived(Result):
    slopes: Slopes

    @property
    def link(self) -> Link:
        return self.slopes.link


def provenance(slopes: Slopes, derived: str = "", on: str = "the families") -> str:
    """Which engines gave the families. What is derived from them has no second computation."""
    if not slopes.cross_checked:
        return f"Computed by {slopes.engines[0]} alone, and not cross-checked."
    agree = f"Cross-checked: {joined(slopes.engines)} agree"
    if derived:
        return f"{agree} on {on}. {derived} derived from those, and not cross-checked."
    return f"{agree}."


def about(slopes: Slopes) -> Json:
    source = {"engines": slopes.engines, "cross_checked": slopes.cross_checked}
    return source | other_names(slopes.link)


def other_names(link: Link) -> Json:
    return dict(zip(("names", "mirror_names"), names_of_link(link), strict=True))


def numbers_of(t_families: Sized, s_families: Sized) -> str:
    t_count, s_count = len(t_families), len(s_families)
    return f"{counted(t_count, '$t$-families')} and {counted(s_count, '$s$-families')}"


def _summary(families: Families, short: Shortening, shown: str) -> Display:
    yield short.notice(numbers_of(*families), shown)
    t_families, s_families = families
    ends = [t_families[0][0], t_families[-1][0], *{x + y for x, y, _ in t_families}]
    ends += [x + y * s for x, y in s_families for s in (-1, 1)]
    yield (
        f"Extreme slopes: for $t ≥ 1$, the first slope of a pair runs from ${min(ends)}$ "
        f"to ${max(ends)}$."
    )


def _widest(families: Families) -> int:
    """There may be millions. Of those with one x and y, the longest has an extreme z."""
    ends = (family for _, run in families.runs() for family in (run[0], run[-1]))
    return max(map(len, map(written_family, chain(ends, families.s_families))), default=1)
