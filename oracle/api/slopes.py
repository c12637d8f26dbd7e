"""A link's families, as in Tables 5–9: the result from which most other answers follow."""

from functools import cached_property, partial
from itertools import chain
from typing import NamedTuple

from oracle.batches import batches
from oracle.formats.writing import record
from oracle.links.link import Link
from oracle.links.names import names_of_link
from oracle.reports.display import FIRST_FEW, Display, Grid, Shortening
from oracle.reports.results import Json, Result, as_json, collector_paused, streamed
from oracle.slopes.families import Families, SFamily, TFamily
from oracle.slopes.pairs import S_RANGE
from oracle.slopes.writing import written_family
from oracle.wording import counted, joined

SURFACES = "meridionally incompressible surfaces"
THEOREM_1 = "Floyd and Hatcher's theorem"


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
        named = partial(tuple.__new__, TFamily)  # This is `TFamily._make`, with no call of Python.
        with collector_paused():
            return tuple(map(named, self.families.t_families))

    @cached_property
    def s_families(self) -> tuple[SFamily, ...]:
        return tuple(map(SFamily._make, self.families.s_families))

    @property
    def cross_checked(self) -> bool:
        """Whether two engines agreed on the families. What is derived from them is not compared."""
        return len(self.engines) > 1

    def _answer(self, short: Shortening) -> Display:
        families = self.families
        if families.size > short.most_entries:
            yield from summary(families, short, " of each")
            families = Families(families.t_families[:FIRST_FEW], families.s_families[:FIRST_FEW])
        t_families, s_families = families
        yield "$t$-families, for $1 < t < ∞$:"
        yield Grid.across(map(written_family, t_families), 4, widest(Families(t_families, ())))
        if s_families:
            yield f"$s$-families, for ${S_RANGE}$:"
            yield Grid.across(map(written_family, s_families), 4)
        else:
            yield "No $s$-families."
        yield "Each pair also occurs in the other order."

    def _closing(self) -> str:
        if self.cross_checked:
            return f"Cross-checked: the independent engines {joined(self.engines)} agree."
        return f"Computed by the engine {self.engines[0]} alone, and not cross-checked."

    def _for_paper(self) -> Display:
        cells = map(written_family, self.families.all)
        yield Grid.across(cells, 3, widest(self.families), label=str(self.link))

    def _record(self) -> Json:
        # Many families are written at once, and the brackets round each batch are dropped.
        runs = (as_json(run)[1:-1] for run in batches(self.families.t_families, 4096))
        t_families = streamed(runs, at_once=1)
        return record(self.link, self.families) | {"t_families": t_families} | provenance(self)


def cross_check_of(slopes: Slopes, what: str = "families") -> str:
    """Return the sentence that ends a derived answer: whether the engines agreed on its source."""
    if slopes.cross_checked:
        return f"The {what} are cross-checked."
    return f"The {what} are not cross-checked."


def provenance(slopes: Slopes) -> Json:
    """Return the keys that say which engines gave the families, and of which link."""
    source = {"engines": slopes.engines, "cross_checked": slopes.cross_checked}
    return source | names_of_link(slopes.link).as_dict()


def summary(families: Families, short: Shortening, shown: str) -> Display:
    """Yield what a shortened display says of all the families."""
    t_families, s_families = families
    t_count = counted(len(t_families), "$t$-families")
    s_count = counted(len(s_families), "$s$-families")
    yield short.notice(f"{t_count} and {s_count}", shown)
    ends = [t_families[0][0], t_families[-1][0], *{x + y for x, y, _ in t_families}]
    ends += [x + y * s for x, y in s_families for s in (-1, 1)]
    yield (
        f"Extreme slopes: for $t ≥ 1$, the first slope of a pair runs from ${min(ends)}$ "
        f"to ${max(ends)}$."
    )


def widest(families: Families) -> int:
    """Return the length of the longest written family, without writing millions of them."""
    # Of those with one x and y, the longest has an extreme z.
    ends = (family for _, run in families.runs() for family in (run[0], run[-1]))
    return max(map(len, map(written_family, chain(ends, families.s_families))), default=1)
