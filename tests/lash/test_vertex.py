import pytest

from lash.vertex import as_corner, as_vertex, read_vertices

from .messages import raises

PAIR = "a fraction must be a pair of ints (p, q)"
SIGN = "a fraction must be 1/0 or have a positive denominator"
LENGTH = "a vertex of D_t must be a tuple of one or two fractions"
PARITY = "m(e, o) needs an even denominator first and an odd one second"


def test_lists_are_read_as_tuples():
    assert read_vertices([[[1, 0]], [[1, 0], [-3, 1]]], as_vertex) == [((1, 0),), ((1, 0), (-3, 1))]


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        (None, "a path must be a sequence of vertices, not NoneType"),
        ({(1, 0)}, "a path must be a sequence of vertices, not set"),
        ((), "the path is empty: it needs at least one vertex"),
        ("1/0", f"vertex 0 of the path: {PAIR}"),
        ([(1, 0), (True, 1)], f"vertex 1 of the path: {PAIR}"),
        ([(1, 2.0)], f"vertex 0 of the path: {PAIR}"),
        ([((1, 2), (0, 1))], f"vertex 0 of the path: {PAIR}"),
        ([(-1, 0)], f"vertex 0 of the path: {SIGN}"),
        ([(1, -2)], f"vertex 0 of the path: {SIGN}"),
        ([(2, 10**5000)], "vertex 0 of the path: a fraction must be in lowest terms"),
    ],
)
def test_a_non_vertex_of_d1_is_refused(path, cause):
    with raises(ValueError, cause):
        read_vertices(path, as_corner)


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ((), LENGTH),
        (((1, 0), (0, 1), (1, 1)), LENGTH),
        ((1, 2), PAIR),
        (((0, 1), (1, 2)), PARITY),
        (((0, 1), (1, 1)), PARITY),
        (((1, 0), (1, 2)), PARITY),
        (((1, 0), (1, 3)), "m(e, o) needs e and o to be the ends of an edge of D_1"),
    ],
)
def test_a_non_vertex_of_dt_is_refused(value, cause):
    with raises(ValueError, cause):
        as_vertex(value)
