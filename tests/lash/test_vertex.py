import pytest

from lash.vertex import as_corner, as_vertex, read_vertices


def test_lists_are_read_as_tuples():
    assert read_vertices([[[1, 0]], [[1, 0], [-3, 1]]], as_vertex) == [((1, 0),), ((1, 0), (-3, 1))]


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        (None, "sequence"),
        ({(1, 0)}, "sequence"),
        ((), "empty"),
        ("1/0", "pair of ints"),
        ([(1, 0), (True, 1)], "vertex 1 .* pair of ints"),
        ([(1, 2.0)], "pair of ints"),
        ([((1, 2), (0, 1))], "pair of ints"),
        ([(-1, 0)], "positive denominator"),
        ([(1, -2)], "positive denominator"),
        ([(2, 10**5000)], "lowest terms"),
    ],
)
def test_a_non_vertex_of_d1_is_refused(path, cause):
    with pytest.raises(ValueError, match=cause):
        read_vertices(path, as_corner)


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ((), "one or two fractions"),
        (((1, 0), (0, 1), (1, 1)), "one or two fractions"),
        ((1, 2), "pair of ints"),
        (((0, 1), (1, 2)), "even denominator first"),
        (((0, 1), (1, 1)), "even denominator first"),
        (((1, 0), (1, 2)), "even denominator first"),
        (((1, 0), (1, 3)), "ends of an edge"),
    ],
)
def test_a_non_vertex_of_dt_is_refused(value, cause):
    with pytest.raises(ValueError, match=cause):
        as_vertex(value)
