"""The real packages' numbers are in tests/slow/test_numbers.py."""

from decimal import Decimal
from fractions import Fraction

import pytest

from oracle.errors import InputError
from oracle.links.numbers import as_integer, described, pair_of, ratio_of
from tests.support import Whole


class ThreeEighths:
    def numerator(self):
        return Whole(3)

    def denominator(self):
        return Whole(8)


def test_anything_with_an_index_is_an_integer():
    assert as_integer(Whole(7), "n") == 7
    assert ratio_of(Whole(7)) == (7, 1)
    assert pair_of([Whole(3), 8]) == (3, 8)


def test_the_parts_of_a_rational_may_be_methods():
    assert ratio_of(ThreeEighths()) == ratio_of(Fraction(3, 8)) == (3, 8)


@pytest.mark.parametrize("given", [True, 2.0, Decimal(2), "2", None, 1j, (2,)])
def test_nothing_else_is_a_number(given):
    assert ratio_of(given) is None
    with pytest.raises(InputError, match=r"^n must be an integer, not "):
        as_integer(given, "n")


@pytest.mark.parametrize("given", ["38", b"38", {3, 8}, {0: 3, 1: 8}, (3, 8.0), (3, 8, 1), 3])
def test_nothing_else_is_a_pair(given):
    assert pair_of(given) is None


def test_a_value_is_described_with_its_package_and_stays_short():
    assert described(Decimal(2)) == "Decimal('2') (of type decimal.Decimal)"
    assert described([10**5000]) == "a value of type list"
    assert len(described(list(range(1000)))) < 70
