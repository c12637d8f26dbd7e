"""On links that hypothesis draws, a link's page shows what Python answers."""

import io
import re
from ast import literal_eval
from contextlib import redirect_stdout
from fractions import Fraction
from itertools import accumulate, pairwise

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import oracle
from oracle import Link, Special, parse_link
from oracle.cli import main
from oracle.diagrams import DT
from oracle.diagrams.walks import edge_type
from oracle.engines.engine import every_engine
from oracle.engines.numbering import numbered_paths
from oracle.slopes.writing import written_family
from oracle.strategies import links
from tests.oracle.pictures.by_eye import seen
from tests.support import hard_link, words

FEW = settings(max_examples=settings().max_examples // 8)
T = st.fractions(Fraction(1, 6), 6, max_denominator=6)
S = st.fractions(-1, 1, max_denominator=6)


@pytest.fixture(scope="module")
def opened(shared_reader, tmp_path_factory):
    """Open a link's page in an atlas of that link, or by the switch in one of its mirror image."""
    file = tmp_path_factory.mktemp("one") / "one.html"

    def open_page(link, by_the_switch=False):
        first = link.mirror if by_the_switch else link
        oracle.atlas(file, first, force=True)
        shared_reader.open(file, first)
        if first != link:
            shared_reader.click("#mirror")
        assert shared_reader.link == str(link)
        return shared_reader

    return open_page


def printed(*arguments):
    with redirect_stdout(io.StringIO()) as out:
        assert main(list(map(str, arguments))) == 0
    return out.getvalue()


def answer_to(command, link):
    _title, answer = printed(command, link).split("\n", 1)
    return words(answer)


@FEW
@given(links(18), st.booleans())
@example(Link(1, 2), False)
@example(Link(3, 8), True)
@example(Link(1, 30), True)
@example(hard_link(20), False)  # Its LaTeX needs more than one tabular.
def test_a_page_has_the_answers_of_the_commands(opened, link, by_the_switch):
    reader = opened(link, by_the_switch)
    families = oracle.boundary_slopes(link).families.all
    assert reader.texts(".families label") == list(map(written_family, families))
    assert reader.text("#exceptional") == answer_to("exceptional", link)
    assert reader.text("#norm") == answer_to("norm", link)
    assert reader.text("#names") in answer_to("show", link)
    assert reader.copied("JSON") == printed("show", link, "--format", "json")
    assert reader.copied("LaTeX") == printed("show", link, "--format", "latex-fragment")
    norm = oracle.norm(link)
    crosscap = oracle.find_surfaces(link).crosscap_number
    facts = link.crossings, norm.linking_number, "{}, {}".format(*norm.genera), crosscap
    assert reader.texts("#facts dd") == [*map(str, facts), str(len(families))]


@FEW
@given(links(16), st.booleans())
@example(Link(317, 866), True)
def test_a_page_decides_the_pairs_with_a_meridian_or_phi_as_python_does(opened, link, switched):
    slopes = oracle.boundary_slopes(link)
    xs = slopes.families.xs()
    expected = {}
    for x in range(xs[0] - 1, xs[-1] + 2):
        for other, symbol in (Special.INFINITY, "∞"), (Special.PHI, "φ"):
            decision = oracle.decide_pair(slopes, x, other)
            if decision.answer == "not decided":
                opening = f"Whether (x, {symbol}) is one is not decided"
            elif not decision.proved:
                opening = f"(x, {symbol}) is expected to be one, but is not proved,"
            elif decision:
                opening = f"(x, {symbol}) is a slope pair"
            else:
                continue
            expected.setdefault(opening, []).append(str(x))
    *lines, _ = opened(link, switched).texts("#ends p")
    assert set(lines) == {f"{key} for x = {', '.join(found)}." for key, found in expected.items()}


def slopes_at(family, value):
    if len(family) == 2:
        x, y = family
        return x + y * value, x - y * value
    x, y, z = family if value >= 1 else family[::-1]
    return x + y / value, z + y * value


@FEW
@given(links(14), st.booleans(), st.data())
def test_a_family_has_its_minimal_paths_and_their_surfaces(opened, link, by_the_switch, data):
    reader = opened(link, by_the_switch)
    lash, _ = every_engine()
    for kind in filter(None, oracle.boundary_slopes(link).families):
        family = data.draw(st.sampled_from(kind))
        value = data.draw(T if len(family) == 3 else S)
        reader.choose(family)
        reader.page.fill("#value", str(value))
        pair = slopes_at(family, value)
        assert oracle.decide_pair(link, *pair)
        assert "The slopes are ({}, {})".format(*pair) in reader.text("#slopes")

        walks = [w for _, w in numbered_paths(link) if lash.family_of(link, *w) == family]
        unseen = {walk.diagram.written_path(walk.path): walk for walk in walks}
        assert len(reader.texts("#chain .lit:not(.chosen)")) == len(walks)
        eulers = set()
        for row in range(1, len(walks) + 1):
            reader.page.check(f"#paths tr:nth-child({row}) input")
            walk = unseen.pop(reader.text("#vertices"))
            word, weights, euler = reader.texts(f"#paths tr:nth-child({row}) > *")
            assert_drawn(reader, walk, word)
            assert_is_a_surface(link, walk, pair, value, literal_eval(weights), int(euler))
            eulers.add(euler)
        assert set(reader.text("#surface").split("χ = ")[1].rstrip(".").split(", ")) == eulers


@pytest.mark.parametrize(("t", "weights"), [("2", (4, 2)), ("3", (3, 1)), ("2/3", (4, 6))])
def test_a_path_with_a_b_edge_has_weights_of_one_parity(opened, t, weights):
    reader = opened(Link(5, 18))
    reader.choose((-2, -1, -2))
    reader.page.fill("#value", t)
    (surface,) = oracle.find_surfaces("5/18", *slopes_at((-2, -1, -2), Fraction(t)))
    assert surface.weights == weights
    assert reader.texts("#paths td") == [str(weights), str(surface.euler)]


def assert_drawn(reader, walk, word):
    """The bold path goes through the corners that have its fractions beside them."""
    labels = reader.texts("#chain .fraction text")
    corners = zip(map(int, labels[::2]), map(int, labels[1::2]), strict=True)
    xs, ys = (map(float, reader.attributes("#chain .dot", name)) for name in ("cx", "cy"))
    places = dict(zip(corners, map(complex, xs, ys), strict=True))
    vertices = walk.path if walk.diagram is DT else [(corner,) for corner in walk.path]
    (line,) = reader.attributes("#chain .chosen", "d")
    assert points_in(line) == [sum(map(places.get, ends)) / len(ends) for ends in vertices]
    if walk.diagram is DT:
        assert word == "".join(edge_type(u, v) for u, v in pairwise(walk.path))


def assert_is_a_surface(link, walk, pair, value, weights, euler):
    built = oracle.build_surface(walk.path, sorted(weights, reverse=True))
    assert sum(component.euler for component in built.components) == euler
    if walk.diagram is DT:
        assert Fraction(*weights) == value
    # `surfaces` leaves t = 1 and y = 0 to the paths of D_1.
    on_the_path = [each for each in oracle.find_surfaces(link, *pair) if each.path == walk.path]
    if on_the_path or walk.diagram is not DT:
        assert (weights, euler) in [(each.weights, each.euler) for each in on_the_path]


def points_in(line):
    return [complex(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", line)]


def on_the_screen(reader, selector):
    """Return, for each element, the map from its coordinates to the screen's, with y upward."""
    script = "all => all.map(each => [...'abcdef'].map(entry => each.getScreenCTM()[entry]))"

    def placing(a, b, c, d, e, f):
        return lambda z: complex(a * z.real + c * z.imag + e, -(b * z.real + d * z.imag + f))

    return [placing(*matrix) for matrix in reader.page.eval_on_selector_all(selector, script)]


def arcs_in(line, place):
    arcs = []
    for text in line.split("M")[1:]:
        (start,), *pieces = map(points_in, text.split("c"))
        starts = accumulate((piece[-1] for piece in pieces), initial=start)
        in_turn = zip(starts, pieces, strict=False)
        arcs.append([[place(at + z) for z in (0, *piece)] for at, piece in in_turn])
    return arcs


@FEW
@given(links(13), st.booleans())
@example(Link(5, 12), False)
@example(Link(9, 32), True)
def test_the_diagram_on_the_screen_is_the_link_in_its_hand_and_orientation(opened, link, switched):
    reader = opened(link, switched)
    lines = reader.attributes("#diagram .strand", "d")
    arcs = map(arcs_in, lines, on_the_screen(reader, "#diagram .strand"))
    tips = [points_in(head)[0] for head in reader.attributes("#diagram .arrow", "d")]
    placings = zip(on_the_screen(reader, "#diagram .arrow"), tips, strict=True)
    arrows = [(place(0), place(tip) - place(0)) for place, tip in placings]
    diagram = seen(list(zip(arcs, arrows, strict=True)))
    norm = oracle.norm(link)
    assert parse_link(diagram.code) == link.least
    assert (diagram.linking_number, diagram.genus) == (norm.linking_number, norm.genera[0])


def place_on_the_plot(reader):
    """Return the map from two slopes to a point of the plot, as its labelled ticks give it."""
    first, *_, last = map(float, reader.texts("#plane .tick"))
    lines = [points_in(line) for line in reader.attributes("#plane .grid", "d")]
    low, high = (complex(upright.real, level.imag) for upright, level in (lines[0], lines[-1]))

    def place(a, b):
        across, up = ((float(slope) - first) / (last - first) for slope in (a, b))
        return low + complex(across * (high - low).real, up * (high - low).imag)

    return place


@FEW
@given(links(16), st.data())
def test_the_point_is_at_the_slopes_and_on_the_curve_that_is_lit(opened, link, data):
    reader = opened(link)
    family = data.draw(st.sampled_from(oracle.boundary_slopes(link).families.all))
    reader.choose(family)
    near_1 = st.fractions(Fraction(2, 3), Fraction(3, 2), max_denominator=12)
    value = data.draw(near_1 if len(family) == 3 else S)
    reader.page.fill("#value", str(value))
    (x,), (y,) = (reader.attributes("#plane .moving", name) for name in ("cx", "cy"))
    point = complex(float(x), float(y))
    assert abs(point - place_on_the_plot(reader)(*slopes_at(family, value))) < 0.5
    is_lit = "(all, [x, y]) => all.some(curve => curve.isPointInStroke(new DOMPoint(x, y)))"
    assert reader.page.eval_on_selector_all("#plane .halo path", is_lit, [point.real, point.imag])


def test_a_click_on_the_plot_chooses_the_family_there(opened):
    reader = opened(Link(3, 8))
    place = place_on_the_plot(reader)
    pairs = {(1, 4): (0, 2, 0), (-3, -3): (-3, 1), (-2, -4): (-4, 0, -2), (-6, -1): (0, -2, -2)}
    for pair, family in pairs.items():
        reader.page.locator("#plane").scroll_into_view_if_needed()
        (to_screen,) = on_the_screen(reader, "#plane > svg")
        at = to_screen(place(*pair))
        reader.page.mouse.click(at.real, -at.imag)
        assert reader.texts("#list label:has(:checked)") == [written_family(family)]


def test_the_plot_marks_the_fillings_and_the_pairs_with_phi(opened):
    reader = opened(Link(3, 10), by_the_switch=True)
    place = place_on_the_plot(reader)
    found = oracle.exceptional("3/10")
    strip = float(min(reader.attributes("#plane [href='#mark-proved']", "x"), key=float))

    def marks(kind):
        xs, ys = (reader.attributes(f"#plane [href='#mark-{kind}']", name) for name in "xy")
        return [complex(float(x), float(y)) for x, y in zip(xs, ys, strict=True)]

    def in_the_strip(x):
        return complex(strip, place(x, x).imag)

    for kind, expected in {
        "reducible": [place(*pair) for pair in found.spheres],
        "toroidal": [
            *(place(*pair) for pair in found.tori),
            *map(in_the_strip, found.one_cusp_tori),
        ],
        "proved": [in_the_strip(-2), in_the_strip(2)],
    }.items():
        drawn = marks(kind)
        assert len(drawn) == 2 * len(expected)
        assert all(min(abs(mark - point) for mark in drawn) < 0.5 for point in expected)


@FEW
@given(links(18).filter(lambda link: not link.is_torus))
@example(Link(65, 176))
def test_the_ball_has_its_vertices_and_its_fibred_faces(opened, link):
    reader = opened(link)
    norm = oracle.norm(link)
    xs, ys = (map(float, reader.attributes("#ball .dot", name)) for name in ("cx", "cy"))
    dots = [complex(x, -y) for x, y in zip(xs, ys, strict=True)]
    vertices = [complex(a, b) for a, b in norm.vertices]
    scale = max(map(abs, dots)) / max(map(abs, vertices))
    assert dots == pytest.approx([scale * vertex for vertex in vertices], abs=1.5)
    assert reader.texts("#ball text")[2:] == [f"({a}, {b})" for a, b in norm.vertices]
    for kind, is_fibred in ("fibred", True), ("other", False):
        for line in reader.attributes(f"#ball .{kind}", "d"):
            between = sum(points_in(line))
            assert oracle.norm(link, (int(between.real), -int(between.imag))).fibred == is_fibred


def test_a_value_of_any_length_is_exact(opened):
    reader = opened(Link(3, 8))
    reader.choose((0, 2, 0))
    t = Fraction(10**400 + 1, 3)
    reader.page.fill("#value", str(t))
    (surface,) = oracle.find_surfaces("3/8", 2 / t, 2 * t)
    assert (
        reader.text("#slopes") == f"The slopes are ({2 / t}, {2 * t}). They lie outside the plot."
    )
    assert reader.text("#surface") == f"The surface has χ = {surface.euler}."
    assert not reader.page.is_visible("#plane .moving")


@pytest.mark.parametrize(
    ("family", "text"),
    [((0, 2, 0), text) for text in ("0", "-2", "1/0", "1.5", "", "<b>")] + [((-3, 1), "4/3")],
)
def test_a_value_out_of_range_leaves_no_answer_in_view(opened, family, text):
    reader = opened(Link(3, 8))
    reader.choose(family)
    reader.page.fill("#value", text)
    assert reader.text("#slopes").startswith("Write an integer or a fraction")
    assert reader.texts("#surface, #paths td") == ["", "", ""]
    assert not reader.page.is_visible("#plane .moving")


def test_a_link_with_too_many_paths_says_that_it_shows_one(opened):
    reader = opened(hard_link(26))
    assert "too many paths" in reader.text("#path-count")
    assert len(reader.texts("#paths tr")) == 1
