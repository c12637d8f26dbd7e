"""`show`: a link's families, as in Tables 5–9, and its listed slope pairs, as in Table 4."""

from typing import SupportsIndex, cast

from oracle.api.calls import public_call
from oracle.api.computation import Computation
from oracle.api.links import LinkLike
from oracle.api.slopes import Slopes
from oracle.engines.engine import ENGINES
from oracle.errors import InputError
from oracle.links.numbers import as_integer

PARAMETERS = (
    "Here $t$ is the ratio of a surface's intersections with the two meridians, and $s$ varies its "
    "branching at $t = 1$. --all adds the pairs for $t ≤ 1$."
)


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
    3/8: 5 crossings
    Cross-checked: lash and improved agree.
    t-families, for 1 < t < ∞:
      (-4, -2)           (-2t^-1, -2 - 2t)  (0, 0)             (2t^-1, 2t)
    s-families, for -1 ≤ s ≤ 1:
      (-3 + s, -3 - s)
    >>> boundary_slopes("5^2_1", engine="lash").s_families
    ((-3, 1),)
    """
    if q is not None:
        link = as_integer(cast("int", link), "p"), as_integer(q, "q")
    if engine not in ("both", *ENGINES):
        raise InputError('engine must be "both", "lash" or "improved"')
    with public_call(limit):
        return Computation(cast("LinkLike", link), engine).slopes()
