from fractions import Fraction

import pytest

from oracle.errors import InputError
from oracle.slopes.slope import Special, as_slope


@pytest.mark.parametrize(
    ("given", "slope"),
    [
        (" -7 / 2 ", Fraction(-7, 2)),
        ("−6/4", Fraction(-3, 2)),
        ("7/-2", Fraction(-7, 2)),
        (3, 3),
        *[(text, Special.INFINITY) for text in ("1/0", "-1/0", "∞", "-Inf")],
        *[(text, Special.PHI) for text in ("phi", "φ")],
    ],
)
def test_a_slope_is_read(given, slope):
    assert as_slope(given) == slope


@pytest.mark.parametrize("given", ["0/0", "0.5", 0.5, True, "", "1e9", "1/2/3", "9" * 5000])
def test_anything_else_is_refused(given):
    with pytest.raises(InputError, match="slope"):
        as_slope(given)
