from itertools import combinations

import pytest

pytest.importorskip("matplotlib")

import matplotlib

from oracle import boundary_slopes, plot_slopes
from oracle.api.show import Slopes
from oracle.errors import LimitError
from oracle.links.link import Link
from oracle.slopes.families import Families
from tests.oracle.pictures.drawn import extents, on_page, strokes

WHITEHEAD = Link(3, 8)


def test_the_whitehead_link_is_drawn_as_table_4_lists_it():
    figure = plot_slopes(boundary_slopes(WHITEHEAD))
    phi = figure.axes[0].get_xticks()[0]
    assert figure.axes[0].get_xticklabels()[0].get_text() == r"$\phi$"
    assert {z for (z,) in strokes(figure, "points")} == {0, -4 - 2j, -2 - 4j}
    assert {z for (z,) in strokes(figure, "phi-points")} == {
        complex(*pair) for slope in (0, -4) for pair in ((slope, phi), (phi, slope))
    }
    assert strokes(figure, "segments") == [[-4 - 2j, -2 - 4j]]
    for gid, centres in ("arcs", [-2j, 0]), ("traded-arcs", [-2, 0]):
        for centre, arc in zip(centres, strokes(figure, gid), strict=True):
            assert all((z - centre).real * (z - centre).imag == pytest.approx(4) for z in arc)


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
    for kind in "arcs", "traded-arcs":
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
    assert "paper lists" in title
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
