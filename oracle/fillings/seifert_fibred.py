"""The fillings of one cusp that a Seifert fibration settles (docs/proofs/filling.md)."""

from fractions import Fraction

from oracle.links.link import Link
from oracle.slopes.slope import Slope, Special


def slope_of_fibres(link: Link) -> int:
    """Return the slope, on either cusp, of the Seifert fibres in a torus link's exterior.

    >>> slope_of_fibres(Link(1, 4)), slope_of_fibres(Link(5, 6))
    (-2, 3)
    """
    return -link.q // 2 if link.p == 1 else link.q // 2


def solid_torus_slope(link: Link, along: Slope) -> Slope | None:
    """Return the slope of the meridian disc, if filling one cusp is known to leave a solid torus.

    >>> print(solid_torus_slope(Link(3, 8), Special.INFINITY))
    0
    >>> print(solid_torus_slope(Link(1, 4), Fraction(-1)))
    -4
    """
    if not isinstance(along, Fraction):
        return Fraction(0)  # Each component is unknotted.
    if not link.is_torus:
        return None
    distance = abs(along.numerator - slope_of_fibres(link) * along.denominator)
    is_hopf = link.q == 2  # Its exterior is a torus times an interval.
    if distance != 1 and not is_hopf:
        return None
    # The disc's boundary is the one slope that is 0 in homology.
    return link.linking_number**2 / along if along else Special.INFINITY
