"""The Riley polynomial, and the orders of the longitudes' eigenvalues at its roots.

The meridians go to a = (M₁ 1; 0 1/M₁) and b = (M₂ 0; u 1/M₂). To stay within Z[τ], each letter is
multiplied by its M, and u is rescaled. After a conjugation, a is then (M₁² 1; 0 1) and b is
(M₂² 0; u 1), and their adjugates stand for their inverses.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import cycle

from oracle.eigenvalues.curves import Curve, Order, Record
from oracle.eigenvalues.puiseux import TAU, Polynomial, PrecisionError, U, orders_at_roots
from oracle.links.group import exponents
from oracle.links.link import Link


def polynomials(link: Link, curve: Curve) -> tuple[Polynomial, Polynomial, Polynomial]:
    """The Riley polynomial Φ = w₂₁/u, then w₁₁, and then v₁₁, where v is w with a and b exchanged.

    >>> polynomials(Link(1, 4), Curve(2, 1))[0]
    u + tau^6 + 1
    """
    m2 = TAU**curve.beta * (1 + TAU if curve.perturbed else 1)
    squares = TAU ** (2 * curve.alpha), m2**2
    w, v = (list(zip(cycle(letters), exponents(link))) for letters in ("ba", "ab"))
    return _entry(2, w, *squares) / U, _entry(1, w, *squares), _entry(1, v, *squares)


def longitude_orders(link: Link, curves: Iterable[Curve]) -> Record:
    """For each curve, (ord L₁, ord L₂) at the roots of Φ, where L₁ = w₁₁/M₁^e and L₂ = v₁₁/M₂^e.

    >>> sorted(longitude_orders(Link(3, 8), [Curve(2, 1)])[Curve(2, 1)].items())
    [((-8, -2), 1), ((-2, -6), 1), ((2, 4), 1)]
    """
    e, record = sum(exponents(link)[1::2]), {}
    # Terms are kept to the order scale + depth·α. The depth affects only the speed, and one curve
    # needs about as much as another.
    depth, deepest = 7, 2
    for curve in curves:
        alpha, beta, _ = curve
        riley, *corners = polynomials(link, curve)
        scale = link.q // 2 * (alpha + beta)  # The order of the factor by which a·w is multiplied.
        while True:
            try:
                found = list(orders_at_roots(riley, corners, scale + depth * alpha))
                break
            except PrecisionError:
                depth += depth // 2
        orders: Counter[tuple[Order, Order]] = Counter()
        for (w11, v11), roots in found:
            first, second = w11 - scale + (1 - e) * alpha, v11 - scale + (1 - e) * beta
            orders[_plain(first), _plain(second)] += roots
            deepest = max(deepest, (max(w11, v11) - scale) // alpha)
        record[curve], depth = dict(orders), deepest + 2
    return record


def _entry(
    row: int, word: Sequence[tuple[str, int]], square_1: Polynomial, square_2: Polynomial
) -> Polynomial:
    """The first entry in this row of the word's matrix."""
    x, y = (U**0, 0 * U) if row == 1 else (0 * U, U**0)
    for letter, exponent in word:
        if letter == "a":
            x, y = (x * square_1, x + y) if exponent == 1 else (x, y * square_1 - x)
        else:
            x, y = (x * square_2 + y * U, y) if exponent == 1 else (x - y * U, y * square_2)
    return x


def _plain(order: Fraction) -> Order:
    return order.numerator if order.denominator == 1 else order
