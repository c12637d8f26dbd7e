"""`show`: a link's families, as in Tables 5–9, and its names."""

from typing import SupportsIndex, cast

from oracle.api.calls import public_call
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import Slopes
from oracle.engines.engine import ENGINES
from oracle.errors import InputError
from oracle.links.names import naming_lines, why_the_names_differ
from oracle.links.numbers import as_integer
from oracle.reports.display import Display, Line, Shortening


def boundary_slopes(
    link: LinkLike | SupportsIndex,
    q: SupportsIndex | None = None,
    *,
    engine: str = "both",
    limit: bool = True,
) -> Slopes:
    """Return the `Slopes` of a link, or of the link p/q: its t-families and s-families.

    `engine` is "both", "lash" or "improved". If the two differ, a DiscrepancyError is raised.

    >>> boundary_slopes(3, 8)
    3/8 = [0,2,1,2], 5 crossings
    t-families, for 1 < t < ∞:
      (-4, -2)           (-2t^-1, -2 - 2t)  (0, 0)             (2t^-1, 2t)
    s-families, for -1 ≤ s ≤ 1:
      (-3 + s, -3 - s)
    Each pair also occurs in the other order.
    Cross-checked: the independent engines lash and improved agree.
    >>> boundary_slopes("5^2_1", engine="lash").s_families
    ((-3, 1),)
    """
    if q is not None:
        link = as_integer(cast("int", link), "p"), as_integer(q, "q")
    if engine not in ("both", *ENGINES):
        raise InputError('engine must be "both", "lash" or "improved"')
    with public_call(limit):
        return Computation(cast("LinkLike", link), engine).slopes()


class SlopesWithNames(Slopes):
    """What the command prints. No other answer gives all of the link's names."""

    def _answer(self, short: Shortening) -> Display:
        yield from super()._answer(short)
        yield from map(Line, naming_lines(self.link))
        if explanation := why_the_names_differ(self.link):
            yield explanation
