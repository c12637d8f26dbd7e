from itertools import combinations

import pytest

pytest.importorskip("matplotlib")

from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from oracle import AmbiguousNameWarning, census, norm, parse_link, plot_link, plot_norm
from oracle.links.census import with_mirrors
from tests.oracle.pictures.by_eye import seen
from tests.oracle.pictures.drawn import extents, on_page


def patches(figure, gid):
    return [patch for patch in figure.axes[0].patches if patch.get_gid() == gid]


def drawn_component(figure, name):
    """Return the arcs and the arrow that have this component's colour."""
    (ink,), (head,) = patches(figure, name), patches(figure, f"{name}-arrow")
    assert head.get_facecolor() == ink.get_edgecolor()
    arcs = []
    for curve, _ in ink.get_path().iter_bezier():
        if curve.degree == 0:
            arcs.append([])
        else:
            arcs[-1].append([complex(*xy) for xy in curve.control_points])
    tip, barb, _, other_barb = (complex(*xy) for xy in head.get_xy()[:4])
    return arcs, (tip, tip - (barb + other_barb) / 2)


def labels(figure):
    return [text.get_text() for text in figure.axes[0].texts if text.get_gid() == "twist"]


@pytest.mark.parametrize("link", [*with_mirrors(census(6)), parse_link("9/32")], ids=str)
def test_what_is_drawn_is_the_link_with_the_papers_orientation(link):
    figure = plot_link(link)
    diagram = seen([drawn_component(figure, name) for name in ("K1", "K2")])
    assert parse_link(diagram.code) == link.least
    assert (diagram.linking_number, diagram.genus) == (link.linking_number, norm(link).genera[0])
    assert labels(figure) == [f"${term}$" for term in link.terms]


def test_the_two_colours_differ_in_grey():
    figure = plot_link("3/8")
    colours = (to_rgb(patches(figure, name)[0].get_edgecolor()) for name in ("K1", "K2"))
    dark, light = (0.299 * r + 0.587 * g + 0.114 * b for r, g, b in colours)
    assert dark + 0.35 < light < 0.7


@pytest.mark.parametrize(
    ("term", "label"),
    [
        (100, "$100$"),
        (10**30, "$10^{30}$"),
        (25 * 10**20, r"$2.5\cdot10^{21}$"),
        (10**30 + 2, r"${\approx}\,10^{30}$"),
        (10**3000 - 2, r"${\approx}\,10^{3000}$"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_long_twist_is_a_box_whose_label_is_exact_or_says_that_it_is_not(term, label):
    figure = plot_link((1, term))
    assert (len(patches(figure, "box")), labels(figure)) == (1, [label])


@pytest.mark.parametrize("title", [True, False])
@pytest.mark.parametrize("link", ["1/2", "3/4", "13/34", f"[{10**12 - 2},{7**40},14]"], ids=len)
def test_everything_is_on_the_page_and_no_text_meets_another(link, title):
    (axes,) = (figure := plot_link(link, title=title)).axes
    texts = extents(figure, [*axes.texts, *[axes.title] * title])
    assert all(on_page(figure, box) for box in [*texts, *extents(figure, axes.patches)])
    assert not any(one.overlaps(other) for one, other in combinations(texts, 2))


def test_on_the_callers_small_axes_the_pen_and_the_text_shrink_with_the_link():
    ax = Figure(figsize=(1.5, 1.5)).add_subplot()
    assert plot_link("13/34", ax=ax) is ax
    full = plot_link("13/34").axes[0]
    scale = ax.patches[0].get_linewidth() / full.patches[0].get_linewidth()
    assert ax.texts[0].get_fontsize() / full.texts[0].get_fontsize() == pytest.approx(scale)
    assert scale < 0.5


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("plot", [plot_link, plot_norm])
def test_a_picture_says_so_if_it_is_not_in_the_orientation_that_was_given(plot):
    with pytest.warns(AmbiguousNameWarning, match="was given with one component reversed"):
        plot("L6a3{0}")
    plot("L6a3{1}")
