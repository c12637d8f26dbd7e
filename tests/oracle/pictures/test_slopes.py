from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

pytest.importorskip("matplotlib")

import matplotlib

from oracle import boundary_slopes, decide_pair, plot_slopes
from oracle.api.slopes import Slopes
from oracle.errors import LimitError
from oracle.links.link import Link
from oracle.pictures.plane import Window, plane_of
from oracle.slopes.families import Families
from oracle.strategies import links
from tests.oracle.pictures.drawn import extents, on_page, strokes

rows = links(14).map(lambda link: boundary_slopes(link).families)


@given(rows)
def test_each_arc_follows_its_family_from_t_1_to_the_frame(families):
    plane = plane_of(families, Window.around(families))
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
        *plane.exchanged_arcs,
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
                assert any(passes_through(swapped(arc), x, y, z, b) for arc in plane.exchanged_arcs)


def swapped(stroke):
    return [complex(point.imag, point.real) for point in stroke]


def passes_through(arc, x, y, z, height):
    on_it = all((p.real - x) * (p.imag - z) == pytest.approx(y * y) for p in (*arc[:2], arc[-1]))
    return on_it and (arc[0].imag - height) * (arc[-1].imag - height) <= 1e-9


@given(rows)
def test_the_window_holds_every_segment_and_point(families):
    plane = plane_of(families, Window.around(families))
    low, high = plane.window
    for point in [*plane.points, *(end for segment in plane.segments for end in segment)]:
        assert low < point.real < high
        assert low < point.imag < high


WHITEHEAD = Link(3, 8)


def test_the_whitehead_link_is_drawn_as_table_4_gives_it():
    figure = plot_slopes(boundary_slopes(WHITEHEAD))
    phi = figure.axes[0].get_xticks()[0]
    assert figure.axes[0].get_xticklabels()[0].get_text() == r"$\phi$"
    assert {z for (z,) in strokes(figure, "points")} == {0, -4 - 2j, -2 - 4j}
    assert {z for (z,) in strokes(figure, "phi-points")} == {
        complex(*pair) for slope in (0, -4) for pair in ((slope, phi), (phi, slope))
    }
    assert strokes(figure, "segments") == [[-4 - 2j, -2 - 4j]]
    for gid, centres in ("arcs", [-2j, 0]), ("exchanged-arcs", [-2, 0]):
        for centre, arc in zip(centres, strokes(figure, gid), strict=True):
            assert all((z - centre).real * (z - centre).imag == pytest.approx(4) for z in arc)


def slopes_with_phi(figure, gid):
    phi = figure.axes[0].get_xticks()[0]
    return {z.real for (z,) in strokes(figure, gid) if z.imag == phi}


@pytest.mark.parametrize(
    ("link", "proved", "not_proved"),
    [("13/34", {-4, 0, 4}, set()), ("19/40", {-20, 0}, set()), ("23/72", set(), {4})],
)
def test_the_strips_hold_each_pair_with_phi_and_say_if_it_is_proved(link, proved, not_proved):
    figure = plot_slopes(link)
    assert slopes_with_phi(figure, "phi-points") == proved
    assert slopes_with_phi(figure, "not-proved") == not_proved
    decisions = {x: decide_pair(link, x, "phi") for x in range(-25, 26)}
    assert {x for x, found in decisions.items() if found.proved and found} == proved


@pytest.mark.parametrize(
    ("link", "engine"),
    [(WHITEHEAD, "both"), (Link(521, 1364), "both"), (Link(1, 2 * 10**12), "improved")],
)
def test_the_scales_are_equal_and_the_legend_covers_nothing(link, engine):
    figure = plot_slopes(boundary_slopes(link, engine=engine))
    (axes,) = figure.axes
    assert axes.get_xlim() == axes.get_ylim()
    assert axes.bbox.width == pytest.approx(axes.bbox.height)
    boxes = extents(figure, [axes.get_legend(), axes.title, axes.xaxis, axes.yaxis])
    assert all(on_page(figure, box) for box in boxes)
    assert not any(boxes[0].overlaps(box) for box in [axes.bbox, *boxes[1:]])
    ticks = extents(figure, axes.get_xticklabels())
    assert not any(one.overlaps(other) for one, other in combinations(ticks, 2))


def test_each_arc_ends_in_an_arrow_short_of_the_strips_that_hold_phi():
    figure = plot_slopes(boundary_slopes(Link(31, 80)))
    (axes,) = figure.axes
    strip = 2 * axes.get_xticks()[0] - axes.get_xlim()[0]
    for kind in "arcs", "exchanged-arcs":
        ends = [arc[-1] for arc in strokes(figure, kind)]
        assert ends == [tip for _, tip, _ in strokes(figure, f"{kind}-heads")]
        assert min(min(end.real, end.imag) for end in ends) > strip + 0.1


def test_the_kinds_differ_without_colour():
    lines, _ = plot_slopes(boundary_slopes(WHITEHEAD)).axes[0].get_legend_handles_labels()
    looks = {(k.get_linestyle(), k.get_marker(), k.get_mfc() == "white") for k in lines}
    assert len(looks) == len(lines) == 5


@pytest.mark.parametrize(("engine", "warned"), [("both", False), ("lash", True)])
def test_the_title_says_what_was_computed(engine, warned):
    title = plot_slopes(boundary_slopes(WHITEHEAD, engine=engine)).axes[0].get_title()
    assert "3/8" in title
    assert "paper" not in title
    assert ("not cross-checked" in title) == warned


def test_the_users_settings_are_neither_used_nor_changed():
    with matplotlib.rc_context({"figure.facecolor": "black", "font.size": 30}):
        before = dict.copy(matplotlib.rcParams)
        figure = plot_slopes(boundary_slopes(WHITEHEAD))
        assert dict.copy(matplotlib.rcParams) == before
    assert figure.get_facecolor() == (1, 1, 1, 1)


def test_the_limit_on_families_can_be_lifted(monkeypatch):
    monkeypatch.setattr("oracle.api.plot.MOST_FAMILIES", 4)
    with pytest.raises(LimitError, match="3/8 has 5 families"):
        plot_slopes(boundary_slopes(WHITEHEAD))
    assert strokes(plot_slopes(boundary_slopes(WHITEHEAD), limit=False), "arcs")


def test_the_limit_on_slopes_cannot():
    huge = Slopes(Link(1, 2 * 10**400), Families.of([(0, 10**400, 0)]), ("improved",))
    with pytest.raises(LimitError, match="too large to draw"):
        plot_slopes(huge, limit=False)
