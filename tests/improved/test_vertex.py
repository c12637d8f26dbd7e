from hypothesis import given

from improved.vertex import corner, flanks, is_counterclockwise, spell

from .strategies import quadrilaterals


def test_a_corner_is_reduced_with_its_sign_on_top():
    assert [corner(2, -4), corner(0, -3), corner(-2, 0)] == [(-1, 2), (0, 1), (1, 0)]
    assert [corner(3, 1), corner(3, -1)] == [(3, 1), (-3, 1)]


@given(quadrilaterals)
def test_g_preserves_orientation(quadrilateral):
    e, o, e2, _ = quadrilateral
    assert is_counterclockwise(e, o, e2)
    assert not is_counterclockwise(e2, o, e)
    assert not is_counterclockwise(e, o, o)
    assert not is_counterclockwise(e, o, e)


@given(quadrilaterals)
def test_each_diagonal_is_flanked_by_the_ends_of_the_other(quadrilateral):
    e, o, e2, o2 = quadrilateral
    assert (flanks(o, o2), flanks(o2, o)) == ((e, e2), (e2, e))
    assert (flanks(e, e2), flanks(e2, e)) == ((o2, o), (o, o2))


def test_a_huge_integer_is_spelled_by_its_size():
    assert spell(-(2**20000), 3) == "-<20001-bit number>/3"
    assert spell(2**256 - 1, 2**256) == f"{2**256 - 1}/<257-bit number>"
