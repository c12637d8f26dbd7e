import pytest

pytest.importorskip("matplotlib")

from matplotlib.figure import Figure

from oracle.api import computation
from oracle.api.plot import beginnings, plot_chain, plot_slopes
from oracle.api.show import boundary_slopes
from oracle.errors import DiscrepancyError, InputError, LimitError
from oracle.links.link import Link, fraction_of
from oracle.published import table_2
from tests.faults import FAULTS
from tests.oracle.pictures.drawn import strokes
from tests.support import hard_link


@pytest.mark.parametrize(("plot", "drawn"), [(plot_slopes, "arcs"), (plot_chain, "edges-A")])
def test_a_picture_goes_on_the_callers_axes_which_come_back(plot, drawn):
    figure = Figure()
    ax = figure.add_subplot()
    assert plot("3/8", ax=ax) is ax
    assert strokes(figure, drawn) == strokes(plot("3/8"), drawn) != []


def test_with_no_title_the_callers_own_title_stays():
    ax = Figure().add_subplot(title="mine")
    assert plot_slopes("3/8", ax=ax, title=False).get_title() == "mine"


def test_a_long_fraction_in_a_title_is_still_a_fraction():
    slopes = boundary_slopes(f"[{10**11},{10**11},{10**11}]", engine="improved")
    title = plot_slopes(slopes).axes[0].get_title()
    assert title.splitlines()[0].endswith(" 1000000...00001/1000000...00000")


def test_a_new_figure_shows_itself_in_a_notebook():
    picture, _ = plot_slopes("3/8")._repr_png_()
    assert picture.startswith(b"\x89PNG")


def test_a_range_leaves_out_the_pairs_beyond_it():
    figure = plot_slopes("3/8", range=(-1, 1))
    assert figure.axes[0].get_xlim()[1] == 1
    assert (strokes(figure, "points"), strokes(figure, "segments")) == ([[0]], [])
    cut = plot_slopes("3/8", range=(-3.5, 0))
    assert strokes(cut, "segments") == [], "a segment that is cut short must not show an end"


def test_a_path_may_be_given_by_its_vertices_or_its_family():
    choices = [{"path": table_2(1)["γ5"]}, {"family": (0, -2, -2)}, {"family": "(-2/t, -2-2t)"}]
    titles = {plot_chain("3/8", **choice).axes[0].get_title() for choice in choices}
    assert len(titles) == 1
    assert "with slopes $(-2t^{-1}, {-}2 - 2t)$" in titles.pop()


def test_the_slopes_in_a_chains_title_are_cross_checked(monkeypatch):
    FAULTS["flipped-d"].plant(monkeypatch)
    with pytest.raises(DiscrepancyError):
        [plot_chain("3/8", path) for path in table_2(1).values()]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: plot_slopes("3/8", ax=Figure()), "one matplotlib Axes"),
        (lambda: plot_slopes("3/8", range=5), "two numbers"),
        (lambda: plot_slopes("3/8", range="15"), "two numbers"),
        (lambda: plot_chain("3/8", 0), "numbered from 1"),
        (lambda: plot_chain("3/8", 1, family=(0, 0, 0)), "not by both"),
        (lambda: plot_chain("3/8", family=7), "a family is"),
        (lambda: plot_chain("3/8", ((1, 0), (3, 8))), "not connected"),
        (lambda: plot_chain("5/8", table_2(1)["γ5"]), "other ends"),
    ],
)
def test_bad_input_names_the_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


@pytest.mark.parametrize(
    "link",
    [
        hard_link(299),
        Link(*fraction_of([3, *[4, 2, 1] * 18, 3])),
        Link(*fraction_of([3, *range(4, 32, 2), 5])),
    ],
    ids=["many terms", "many families", "every beginning is a knot"],
)
def test_a_link_too_large_to_draw_is_refused_without_being_computed(monkeypatch, link):
    computed, compute = [], computation.agreed_families
    monkeypatch.setattr(
        computation,
        "agreed_families",
        lambda link, engines: computed.append(link) or compute(link, engines),
    )
    with pytest.raises(LimitError, match="limit=False"):
        plot_slopes(link)
    assert link not in computed


@pytest.mark.parametrize("link", [hard_link(20), Link(*fraction_of([3, *[4, 2, 1] * 3, 3]))])
def test_a_beginning_has_fewer_families_than_the_whole(link):
    sizes = [boundary_slopes(each).families.size for each in (*beginnings(link), link)]
    assert len(sizes) > 2
    assert sizes == sorted(sizes)


def test_exceptional_pairs_are_marked_in_both_orders_within_the_range():
    figure = plot_slopes("3/10", exceptional=True)
    assert {z for (z,) in strokes(figure, "spheres")} == {-1 + 1j, 1 - 1j, 0}
    assert {z for (z,) in strokes(figure, "tori")} >= {-2 + 1.5j, 1.5 - 2j, 3 + 3j}
    assert {max(z.real, z.imag) for (z,) in strokes(figure, "one-cusp")} == {-2, 2}
    near = plot_slopes("3/10", exceptional=True, range=(-0.7, 0.7))
    assert {z for (z,) in strokes(near, "spheres")} == {0}
    assert strokes(plot_slopes("3/10"), "spheres") == []


@pytest.mark.parametrize(("link", "said"), [("13/34", "no filling along"), ("1/4", "a torus link")])
def test_a_picture_with_nothing_to_mark_says_why(link, said):
    assert said in plot_slopes(link, exceptional=True).axes[0].get_title()
