from fractions import Fraction

import pytest

from lash import boundary_slopes, table1
from lash.table1 import TABLE_1, look_up


def test_the_lines_read_as_printed():
    assert [str(row) for row in TABLE_1] == [
        "A, -∞ < -d/c < 0",
        "A, 0 < -d/c < ∞",
        "A, -d/c = ±∞",
        "B, -∞ < -d/c < 0",
        "B, 0 < -d/c < ∞",
        "B, -d/c = ±∞",
        "C, 0 < -d/c < 1",
        "C, otherwise",
        "D, -∞ < -d/c < 1/2",
        "D, -d/c = 1/2, ±∞",
        "D, 1/2 < -d/c < ∞",
        "A for C, -∞ < -d/c < 0",
        "A for C, 0 < -d/c < ∞",
    ]


@pytest.mark.parametrize("slope", [None, Fraction(-1, 2), Fraction(3, 2)])
def test_otherwise_takes_what_is_left(slope):
    assert look_up("C", slope).otherwise


@pytest.mark.parametrize(("low", "lines"), [(Fraction(1), 0), (Fraction(-1), 2)])
def test_a_gap_or_an_overlap_is_an_error(monkeypatch, low, lines):
    altered = (TABLE_1[0], TABLE_1[1]._replace(interval=(low, None)), *TABLE_1[2:])
    monkeypatch.setattr(table1, "TABLE_1", altered)
    with pytest.raises(ArithmeticError, match=f"Table 1 has {lines} lines"):
        look_up("A", low / 2)


def test_the_table_is_read_afresh_at_each_call(monkeypatch):
    before = boundary_slopes(3, 8)
    altered = tuple(row._replace(m2=(0, 4)) if row.otherwise else row for row in TABLE_1)
    monkeypatch.setattr(table1, "TABLE_1", altered)
    assert boundary_slopes(3, 8) != before
