import json

import pytest
from hypothesis import given

from improved import m_d1, m_dt, regions_d1, regions_dt
from improved.path import checked_d1, checked_dt

from .messages import exactly
from .strategies import paths, triangles

INFINITY, ZERO, ONE, HALF = (1, 0), (0, 1), (1, 1), (1, 2)

NOT_IN_D1 = "path[0] is not a vertex of D_1: "
NOT_IN_DT = "path[0] is not a vertex of D_t: "
NOT_A_PAIR = "a fraction must be a pair of integers (p, q)"
NO_EDGE = "no edge of D_t joins path[0] to path[1]"


@given(paths(), paths(triangles))
def test_lists_are_read_as_tuples(path_dt, path_d1):
    assert checked_dt(json.loads(json.dumps(path_dt))) == path_dt
    assert checked_d1(json.loads(json.dumps(path_d1))) == path_d1


@pytest.mark.parametrize("function", [m_d1, regions_d1])
@pytest.mark.parametrize(
    ("path", "cause"),
    [
        (None, "a path must be a sequence of vertices, not NoneType"),
        (5, "a path must be a sequence of vertices, not int"),
        ([], "the path is empty: it needs at least one vertex"),
        ("1/0", NOT_IN_D1 + NOT_A_PAIR),
        ([(True, 0)], NOT_IN_D1 + NOT_A_PAIR),
        ([(0, 1.0)], NOT_IN_D1 + NOT_A_PAIR),
        ([INFINITY, (0.0, 1)], "path[1] is not a vertex of D_1: " + NOT_A_PAIR),
        ([(-1, 0)], NOT_IN_D1 + "-1/0 must have a positive denominator, or be 1/0"),
        ([(1, -2)], NOT_IN_D1 + "1/-2 must have a positive denominator, or be 1/0"),
        ([(2, 2**20000)], NOT_IN_D1 + "2/<20001 bits> is not in lowest terms"),
        ([ZERO, ZERO], "no edge of D_1 joins path[0] to path[1]"),
        ([ZERO, INFINITY, HALF], "no edge of D_1 joins path[1] to path[2]"),
    ],
)
def test_a_non_path_in_d1_is_refused(function, path, cause):
    with pytest.raises(ValueError, match=exactly(cause)):
        function(path)


@pytest.mark.parametrize("function", [m_dt, regions_dt])
@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ([INFINITY, ZERO], NOT_IN_DT + NOT_A_PAIR),
        ([()], NOT_IN_DT + "it must be a sequence of one or two fractions"),
        ([(INFINITY, ZERO, ONE)], NOT_IN_DT + "it must be a sequence of one or two fractions"),
        ([(ZERO, HALF)], NOT_IN_DT + "m(0/1, 1/2) must begin with an even denominator"),
        ([(INFINITY, (1, 3))], NOT_IN_DT + "m(1/0, 1/3) is not on a side"),
        ([(INFINITY,), (ZERO,)], NO_EDGE),
        ([(ONE,), (HALF, ZERO)], NO_EDGE),
        ([(HALF, ZERO), (HALF, ZERO)], NO_EDGE),
        ([(INFINITY, ZERO), (HALF, ONE)], NO_EDGE),
        ([(INFINITY, ZERO), (INFINITY, (2, 1))], NO_EDGE),
        ([(INFINITY, ZERO), ((1, 4), ZERO)], NO_EDGE),
    ],
)
def test_a_non_path_in_dt_is_refused(function, path, cause):
    with pytest.raises(ValueError, match=exactly(cause)):
        function(path)
