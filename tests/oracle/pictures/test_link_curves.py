"""The picture does not lie: the diagram that is read off its curves is the link's."""

import subprocess
import sys

import pytest
from hypothesis import example, given

from oracle import norm, parse_link
from oracle.links.link import Link, fraction_of
from oracle.links.planar import End, PlanarDiagram, standard_diagram
from oracle.pictures import link_curves as module
from oracle.pictures.link_curves import LONGEST_DRAWN_TWIST, link_curves
from oracle.strategies import links
from tests.oracle.pictures.by_eye import polyline, seen, seen_in
from tests.oracle.snappy.bracket import invariant


def unboxed(link):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(module, "LONGEST_DRAWN_TWIST", link.crossings)
        return link_curves(link)


@given(links(40))
@example(Link(1, 2))
@example(Link(9, 32))
def test_the_curves_have_the_links_fraction_hand_linking_number_and_genus(link):
    diagram, ours = seen_in(unboxed(link).components), norm(link)
    assert parse_link(diagram.code) == link.least
    assert diagram.linking_number == ours.linking_number
    assert diagram.genus == ours.genera[0]


def test_the_mirror_image_of_the_curves_is_read_as_the_mirror_image():
    def reflected(curve):
        arcs = [[[z.conjugate() for z in piece] for piece in arc] for arc in curve.arcs]
        return arcs, [z.conjugate() for z in curve.arrow]

    diagram = seen(map(reflected, link_curves(Link(5, 12)).components))
    assert parse_link(diagram.code) == Link(7, 12)
    assert diagram.linking_number == -Link(5, 12).linking_number != 0


def test_turning_an_arrow_is_read_as_the_other_orientation():
    k1, k2 = link_curves(Link(9, 32)).components
    diagram = seen([(k1.arcs, k1.arrow), (k2.arcs, (k2.arrow.at, -k2.arrow.heading))])
    assert (diagram.genus, norm(diagram.code).given_class) == (3, (1, -1))


def test_the_positive_torus_link_is_drawn_with_positive_crossings():
    # This needs none of our conventions but the name: its bracket is that of the braid σ⁴.
    diagram = seen_in(link_curves(parse_link("T(2,4)")).components)
    assert [crossing.sign for crossing in diagram.crossings] == [1] * 4
    braid = [(7, 1, 0, 6), (1, 3, 2, 0), (3, 5, 4, 2), (5, 7, 6, 4)]
    assert invariant(diagram.code) == invariant(braid)


def walk_round(diagram, start):
    """Number the crossings as they are met from one of them. That describes the whole diagram."""
    met = [start]
    for crossing in met:
        ends = [diagram.other_end[End(crossing, place)] for place in range(4)]
        met += dict.fromkeys(end.crossing for end in ends if end.crossing not in met)
        yield [(met.index(end.crossing), end.place) for end in ends]


@given(links(20))
def test_they_are_the_standard_diagram_whose_states_are_tried(link):
    drawn = PlanarDiagram(seen_in(unboxed(link).components).code)
    standard = list(walk_round(standard_diagram(link.terms), 0))
    assert standard in (list(walk_round(drawn, start)) for start in range(link.crossings))


@given(links(40))
def test_each_twist_has_its_terms_crossings(link):
    components, twists = unboxed(link)
    assert [len(twist.centres) for twist in twists] == [*link.terms]
    centres = [centre for twist in twists for centre in twist.centres]
    assert [each.at for each in seen_in(components).crossings] == pytest.approx(centres)


def overstrands(curves):
    """Return the colour and the direction on top of each twist's first crossing and its last."""
    found = {}
    for colour, curve in enumerate(curves.components):
        for start, *_, end in (piece for arc in curve.arcs for piece in arc):
            found[(start + end) / 2] = colour, end - start
    return [found[twist.centres[index]] for twist in curves.twists for index in (0, -1)]


@given(links(80))
@example(parse_link("[13,13]"))
@example(parse_link("[14,15,16]"))
def test_a_box_shows_the_first_and_the_last_crossing_of_its_twist(link):
    curves = link_curves(link)
    assert overstrands(curves) == overstrands(unboxed(link))
    assert [twist.crossings for twist in curves.twists] == [*link.terms]
    assert [twist.is_box for twist in curves.twists] == [
        n > LONGEST_DRAWN_TWIST for n in link.terms
    ]
    loose_ends = [
        polyline(arc)[i] for each in curves.components for arc in each.arcs for i in (0, -1)
    ]
    gaps = sum(len(twist.centres) + 2 * twist.is_box for twist in curves.twists)
    assert len(loose_ends) == 2 * gaps


def test_a_twist_of_10_to_the_30_is_drawn_as_a_shorter_one_of_its_parity():
    huge, short = (Link(*fraction_of([n, n + 1, n])) for n in (10**30, 20))
    assert link_curves(huge).components == link_curves(short).components


def test_the_curves_need_no_matplotlib():
    script = "import sys, oracle.pictures.link_curves; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
