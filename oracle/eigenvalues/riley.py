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
    """Return the Riley polynomial Φ = w₂₁/u, w₁₁ and v₁₁, where v is w with a and b exchanged.

    >>> polynomials(Link(1, 4), Curve(2, 1))[0]
    u + tau^6 + 1
    """
    m1 = TAU**curve.alpha
    m2 = TAU**curve.beta
    if curve.perturbed:
        m2 *= 1 + TAU
    squares = m1**2, m2**2
    w = list(zip(cycle("ba"), exponents(link)))
    v = list(zip(cycle("ab"), exponents(link)))
    return _entry(2, w, *squares) / U, _entry(1, w, *squares), _entry(1, v, *squares)


def longitude_orders(link: Link, curves: Iterable[Curve]) -> Record:
    """Return (ord L₁, ord L₂) at the roots of Φ, for each curve.

    The eigenvalues of the longitudes are L₁ = w₁₁/M₁^e and L₂ = v₁₁/M₂^e.

    >>> sorted(longitude_orders(Link(3, 8), [Curve(2, 1)])[Curve(2, 1)].items())
    [((-8, -2), 1), ((-2, -6), 1), ((2, 4), 1)]
    """
    e = sum(exponents(link)[1::2])
    record = {}
    # Terms are kept to the order scale + depth·α. The depth affects only the speed, and one curve
    # needs about as much as another.
    depth = 7
    deepest = 2
    for curve in curves:
        alpha, beta, _ = curve
        riley, *upper_left = polynomials(link, curve)
        scale = link.q // 2 * (alpha + beta)  # The order of the factor by which a·w is multiplied.
        while True:
            try:
                found = list(orders_at_roots(riley, upper_left, scale + depth * alpha))
                break
            except PrecisionError:
                depth += depth // 2
        orders: Counter[tuple[Order, Order]] = Counter()
        for (w11, v11), roots in found:
            first = w11 - scale + (1 - e) * alpha
            second = v11 - scale + (1 - e) * beta
            orders[_plain(first), _plain(second)] += roots
            deepest = max(deepest, (max(w11, v11) - scale) // alpha)
        record[curve] = dict(orders)
        depth = deepest + 2
    return record


def _entry(
    row: int, word: Sequence[tuple[str, int]], square_1: Polynomial, square_2: Polynomial
) -> Polynomial:
    """Return the first entry in this row of the word's matrix."""
    zero, one = 0 * U, U**0
    x, y = (one, zero) if row == 1 else (zero, one)
    for letter in word:
        match letter:
            case "a", 1:
                x, y = x * square_1, x + y
            case "a", -1:
                y = y * square_1 - x
            case "b", 1:
                x = x * square_2 + y * U
            case "b", -1:
                x, y = x - y * U, y * square_2
    return x


def _plain(order: Fraction) -> Order:
    return order.numerator if order.denominator == 1 else order
