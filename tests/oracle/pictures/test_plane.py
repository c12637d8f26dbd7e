import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import boundary_slopes
from oracle.pictures.slopes import Window, plane_of
from oracle.strategies import links

rows = links(14).map(lambda link: boundary_slopes(link).families)


@given(rows)
def test_each_arc_follows_its_family_from_t_1_to_the_frame(families):
    plane = plane_of(families)
    curved = [family for family in families.t_families if family[1]]
    for (x, y, z), arc in zip(curved, plane.arcs, strict=True):
        assert arc[0] == complex(x + y, z + y)
        for point in arc:
            t = (point.imag - z) / y
            assert t >= 1
            assert point.real == pytest.approx(x + y / t)
        assert arc[-1].imag == pytest.approx(plane.window.high if y > 0 else plane.window.low)


@given(rows, st.integers(-12, 12), st.integers(1, 12))
def test_a_chosen_window_shows_just_what_lies_in_it(families, low, width):
    window = Window(low - 0.3, low + width + 0.1)
    plane = plane_of(families, window)
    for stroke in (
        *plane.arcs,
        *plane.traded_arcs,
        *plane.segments,
        *plane.cut_segments,
        plane.points,
    ):
        assert all(low - 0.31 < s < window.high + 0.01 for z in stroke for s in (z.real, z.imag))
    for x, y, z in families.t_families:
        for t in (1.07, 1.5, 2, 3, 7) if y else ():
            a, b = x + y / t, z + y * t
            if window.holds(a) and window.holds(b):
                assert any(passes_through(arc, x, y, z, b) for arc in plane.arcs)
                assert any(passes_through(swapped(arc), x, y, z, b) for arc in plane.traded_arcs)


def swapped(stroke):
    return [complex(point.imag, point.real) for point in stroke]


def passes_through(arc, x, y, z, height):
    on_it = all((p.real - x) * (p.imag - z) == pytest.approx(y * y) for p in (*arc[:2], arc[-1]))
    return on_it and (arc[0].imag - height) * (arc[-1].imag - height) <= 1e-9


@given(rows)
def test_the_window_holds_every_segment_and_point(families):
    plane = plane_of(families)
    low, high = plane.window
    for point in [*plane.points, *(end for segment in plane.segments for end in segment)]:
        assert low < point.real < high
        assert low < point.imag < high
