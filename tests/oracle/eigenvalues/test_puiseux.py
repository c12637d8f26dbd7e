from collections import Counter
from fractions import Fraction
from math import prod

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.eigenvalues.puiseux import TAU, PrecisionError, U, orders_at_roots


def orders(monic, others, precision=40):
    found = Counter()
    for pair, roots in orders_at_roots(monic, others, precision):
        found[pair] += roots
    return found


def polynomial(coefficients):
    return sum(c * TAU**i for i, c in enumerate(coefficients))


def order_of_difference(one, other):
    return next(i for i, (a, b) in enumerate(zip(one, other, strict=True)) if a != b)


SERIES = st.tuples(*[st.integers(0, 1)] * 4)


@given(st.lists(SERIES, min_size=1, max_size=5), SERIES, SERIES, st.integers(1, 25))
def test_known_roots_get_the_right_orders_at_any_precision_or_an_error(roots, a, b, precision):
    # A last term keeps a and b apart from every root.
    a = (*a, 1)
    b = (*b, 2)
    roots = [(*root, 0) for root in roots]
    monic = prod(U - polynomial(root) for root in roots)
    others = U - polynomial(a), U - polynomial(b)
    expected = Counter((order_of_difference(r, a), order_of_difference(r, b)) for r in roots)
    assert orders(monic, others) == expected
    try:
        found = orders(monic, others, precision)
    except PrecisionError:
        assert precision <= 5 * len(roots) + 1
    else:
        assert found == expected


def test_roots_in_a_tower_of_fields_are_told_apart():
    # The roots are ±√2 ± √3·τ, and then ±√2 ± √2·τ, whose second term needs no larger field.
    for square, rest in (3, {(1,): 4}), (2, {(2,): 2, (1,): 2}):
        monic = (U**2 + 2 - square * TAU**2) ** 2 - 8 * U**2
        assert orders(monic, [U**2 - 2 - 4 * TAU]) == rest


def test_ramified_roots_have_fractional_orders():
    monic = (U**2 - TAU) ** 3 - 2 * TAU**4
    assert orders(monic, [U, U**2 - TAU]) == {(Fraction(1, 2), Fraction(4, 3)): 6}


def test_a_common_root_never_gets_an_order():
    with pytest.raises(PrecisionError):
        orders((U - TAU) * (U - 1), [U - TAU])
