import json

import pytest
from hypothesis import given

from improved import m_d1, m_dt, regions_d1, regions_dt
from improved.path import checked_d1, checked_dt

from .strategies import paths, triangles

INFINITY, ZERO, ONE, HALF = (1, 0), (0, 1), (1, 1), (1, 2)


@given(paths(), paths(triangles))
def test_lists_are_read_as_tuples(path_dt, path_d1):
    assert checked_dt(json.loads(json.dumps(path_dt))) == path_dt
    assert checked_d1(json.loads(json.dumps(path_d1))) == path_d1


@pytest.mark.parametrize("function", [m_d1, regions_d1])
@pytest.mark.parametrize(
    ("path", "cause"),
    [
        (None, "sequence of vertices, not NoneType"),
        ([], "empty"),
        ("1/0", "pair of integers"),
        ([(True, 0)], "pair of integers"),
        ([INFINITY, (0.0, 1)], r"path\[1\] is not a vertex of D_1"),
        ([(-1, 0)], "positive denominator"),
        ([(1, -2)], "positive denominator"),
        ([(2, 10**5000)], "lowest terms"),
        ([ZERO, ZERO], "no edge"),
        ([ZERO, INFINITY, HALF], r"no edge of D_1 joins path\[1\] to path\[2\]"),
    ],
)
def test_a_non_path_in_d1_is_refused(function, path, cause):
    with pytest.raises(ValueError, match=cause):
        function(path)


@pytest.mark.parametrize("function", [m_dt, regions_dt])
@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ([INFINITY, ZERO], "pair of integers"),
        ([()], "one or two fractions"),
        ([(INFINITY, ZERO, ONE)], "one or two fractions"),
        ([(ZERO, HALF)], "must begin with an even denominator"),
        ([(INFINITY, (1, 3))], r"m\(1/0, 1/3\) is not on a side"),
        ([(INFINITY,), (ZERO,)], "no edge"),
        ([(ONE,), (HALF, ZERO)], "no edge"),
        ([(HALF, ZERO), (HALF, ZERO)], "no edge"),
        ([(INFINITY, ZERO), (HALF, ONE)], "no edge"),
        ([(INFINITY, ZERO), (INFINITY, (2, 1))], "no edge"),
        ([(INFINITY, ZERO), ((1, 4), ZERO)], "no edge"),
    ],
)
def test_a_non_path_in_dt_is_refused(function, path, cause):
    with pytest.raises(ValueError, match=cause):
        function(path)
