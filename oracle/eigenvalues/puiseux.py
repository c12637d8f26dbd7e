"""The orders in τ of some polynomials at the roots of another, by Newton and Puiseux's method.

Each root u(τ) is a power series in a root of τ, with algebraic coefficients. Its terms are found
one at a time, and only until no later term can change the orders. Roots that begin alike are
followed together, and so are conjugate ones: a coefficient lies in a field Q[z]/f, written as f.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import count
from typing import Any, NamedTuple

from flint import fmpq_mpoly_ctx, fmpq_poly

Polynomial = Any
"""An element of Q[z, u, τ]."""

_RING = fmpq_mpoly_ctx.get(("z", "u", "tau"), "lex")
_GENERATORS: Sequence[Polynomial] = _RING.gens()
Z, U, TAU = _GENERATORS


class PrecisionError(ArithmeticError):
    """The terms that were dropped could change the answer."""


class _Series(NamedTuple):
    """τ^order·(terms + O(τ^precision)), where τ does not divide the terms."""

    order: int
    terms: Polynomial
    precision: int

    @classmethod
    def of(cls, order: int, terms: Polynomial, precision: int) -> "_Series":
        terms = terms % TAU**precision
        if not terms:
            raise PrecisionError
        k = _lowest(terms, TAU)
        return cls(order + k, terms / TAU**k, precision - k)

    def magnified(self, step: Fraction) -> "_Series":
        """Return the series after u → τ^step·u. A power replaces τ, to keep exponents whole."""
        n = step.denominator
        terms = self.terms.compose(Z, U * TAU**step.numerator, TAU**n)
        return _Series.of(n * self.order, terms, n * self.precision)


class _Root(NamedTuple):
    """A root of a polynomial over one field, in a field that contains both."""

    field: Polynomial
    old_z: Polynomial
    value: Polynomial

    def centred(self, terms: Polynomial) -> Polynomial:
        """Return the polynomial over the new field, after u → value + u."""
        if self.old_z != Z:
            coefficients = _coefficients(terms, Z)
            terms = 0 * Z
            for coefficient in reversed(coefficients):
                terms = (terms * self.old_z + coefficient) % self.field
        if not self.value:
            return terms
        powers = [U + self.value]
        while 2 ** len(powers) <= _degree(terms, U):
            powers.append(powers[-1] ** 2 % self.field)

        def shifted(part: Polynomial, k: int) -> Polynomial:
            """Shift a part of degree less than 2^(k+1) in u. Halving it beats Taylor's formula."""
            if k < 0 or not part:
                return part
            high, low = divmod(part, U**2**k)
            return shifted(low, k - 1) + shifted(high, k - 1) * powers[k] % self.field

        return shifted(terms, len(powers) - 1)


class _Branch(NamedTuple):
    """The roots with ord u ≥ 0, after the substitutions that led to them."""

    series: list[_Series]
    """The monic polynomial, and then the others."""
    field: Polynomial
    ramification: int
    """The original τ is this power of the present one."""


def orders_at_roots(
    monic: Polynomial, others: Sequence[Polynomial], precision: int
) -> Iterator[tuple[tuple[Fraction, ...], int]]:
    """Yield the orders of the others at the roots of `monic`, each with a number of such roots.

    All are polynomials in u and τ. Terms from τ^precision on are dropped, and a PrecisionError is
    raised if they could matter, so what is yielded is exact.

    >>> list(orders_at_roots(U**2 - TAU, [U], 5))
    [((Fraction(1, 2),), 1), ((Fraction(1, 2),), 1)]
    """
    series = [_Series.of(0, terms, precision) for terms in (monic, *others)]
    stack = [_Branch(series, field=Z, ramification=1)]
    while stack:
        series, field, ramification = stack.pop()
        leading = [each.terms % TAU for each in series]
        for root in _roots(leading[0], field):
            first, *rest = map(root.centred, leading)
            multiplicity = _lowest(first, U)
            if all(terms % U for terms in rest):  # No leading term vanishes at these roots.
                orders = tuple(Fraction(each.order, ramification) for each in series[1:])
                yield orders, multiplicity * _degree(root.field, Z)
            else:
                centred = [each._replace(terms=root.centred(each.terms)) for each in series]
                step = _least_slope(centred[0], multiplicity)
                magnified = [each.magnified(step) for each in centred]
                stack.append(_Branch(magnified, root.field, ramification * step.denominator))


def _least_slope(series: _Series, roots: int) -> Fraction:
    """Return a positive lower bound, by Newton's polygon, on the order of roots that tend to 0."""
    slopes = [
        Fraction(_lowest(coefficient, TAU), roots - power)
        for power, coefficient in enumerate(_coefficients(series.terms % U**roots, U))
        if coefficient
    ]
    safe = Fraction(series.precision - 1, roots)  # No term that was dropped has so small a slope.
    if slopes and min(slopes) <= safe:
        return min(slopes)
    if safe < 1:  # Ever smaller steps would never use the precision up.
        raise PrecisionError
    return Fraction(int(safe))


def _roots(polynomial: Polynomial, field: Polynomial) -> list[_Root]:
    """Return one root of each irreducible factor of a polynomial in u over the field."""
    n = _degree(polynomial, U)
    polynomial = _monic(polynomial, field)
    if n == 0:
        return []
    mean = -(polynomial // U ** (n - 1) % U) / n
    if not (polynomial - (U - mean) ** n) % field:  # The usual case needs no new field.
        return [_Root(field, Z, mean)]
    return _roots_in_extensions(polynomial, field)


def _roots_in_extensions(polynomial: Polynomial, field: Polynomial) -> list[_Root]:
    """Return one root of each irreducible factor of a monic polynomial, by Trager's method."""
    # For all but a few k, root + k·z generates the new field. From here on that generator is
    # called z, and the old one u.
    old_field = field.compose(U, U, TAU)
    for k in count():
        shifted = polynomial.compose(U, Z - k * U, TAU)
        _, factorization = old_field.resultant(shifted, "u").factor()
        factors = [f for f, _ in factorization]
        common = [_gcd(shifted % f, old_field, f) for f in factors]
        if all(_degree(each, U) == 1 for each in common):
            break
    roots = []
    for f, linear in zip(factors, common, strict=True):
        new_field = f if _degree(f, Z) > 1 else Z
        old_z = U - linear
        roots.append(_Root(new_field, old_z, value=(Z - k * old_z) % f))
    return roots


def _gcd(a: Polynomial, b: Polynomial, field: Polynomial) -> Polynomial:
    """Return the gcd of two polynomials in u over the field, by Euclid's algorithm."""
    while b:
        n = _degree(b, U)
        b = _monic(b, field)
        while _degree(a, U) >= n:
            a = (a - a // U**n * b) % field
        a, b = b, a
    return a


def _monic(polynomial: Polynomial, field: Polynomial) -> Polynomial:
    leading = polynomial // U ** _degree(polynomial, U)
    _, inverse, _ = _univariate(leading).xgcd(_univariate(field))
    return polynomial * sum(c * Z**i for i, c in enumerate(inverse.coeffs())) % field


def _univariate(polynomial: Polynomial) -> Any:
    """Return a polynomial in z alone as FLINT's type for one variable, which has `xgcd`."""
    return fmpq_poly([c.leading_coefficient() for c in _coefficients(polynomial, Z)])


def _coefficients(polynomial: Polynomial, variable: Polynomial) -> list[Polynomial]:
    coefficients = []
    while polynomial:
        polynomial, constant = divmod(polynomial, variable)
        coefficients.append(constant)
    return coefficients


def _degree(polynomial: Polynomial, variable: Polynomial) -> int:
    return int(polynomial.degrees()[_GENERATORS.index(variable)])


def _lowest(polynomial: Polynomial, variable: Polynomial) -> int:
    return _degree(polynomial.term_content(), variable)
