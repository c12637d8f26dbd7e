"""The tests that need SnapPy."""

import json
import random
import re
from fractions import Fraction
from functools import partial

import database_knotinfo
import pytest
import snappy
from spherogram.links.seifert import seifert_circles

import lash
from oracle import AmbiguousNameWarning, InputError, LimitError, Link, census, norm, parse_link
from oracle.links.census import with_mirrors
from oracle.links.link import has_one_orientation, with_orientation
from oracle.links.manifolds import manifold_name
from oracle.links.names import LINKINFO, ROLFSEN, THISTLETHWAITE
from oracle.links.notation import read_name
from oracle.pictures import link_curves
from oracle.snappy import (
    exteriors,
    make_linkinfo,
    make_proved_slopes,
    make_thistlethwaite,
    proved,
    recognition,
    searching,
)
from oracle.snappy.proved import proved_filling, proved_fillings
from oracle.snappy.tables import confirms, rational_closure
from tests.oracle.pictures.by_eye import seen_in
from tests.oracle.snappy.bracket import invariant, mirrored

BOTH_HANDS = list(with_mirrors(census(11)))


@pytest.fixture(autouse=True)
def _seeded():
    random.seed(0)
    snappy.set_rand_seed(0)


@pytest.fixture
def _in_this_process(monkeypatch):
    """Search in this process, since a patch does not reach SnapPy's own."""
    monkeypatch.setattr(recognition, "searched", lambda search, *_, **__: search())


def refusal(given):
    with pytest.raises(InputError) as caught:
        parse_link(given)
    return str(caught.value)


def scrambled(link, moves=25):
    drawn = rational_closure(link)
    drawn.backtrack(moves)
    return drawn


def bracket_of(link):
    return invariant(rational_closure(link).PD_code())


def rows(table):
    """Return the lines of a table but for its head, which has SnapPy's version."""
    return [line for line in table.splitlines() if not line.startswith("#")]


def test_the_table_of_names_is_what_its_script_makes():
    assert list(make_thistlethwaite.rows()) == rows(THISTLETHWAITE.file.read_text())


def test_linkinfos_table_is_what_its_script_makes():
    assert list(make_linkinfo.rows()) == rows(LINKINFO.file.read_text())


def test_the_table_of_proved_slopes_is_what_its_script_makes():
    assert list(make_proved_slopes.rows()) == rows(proved.FILE.read_text())


def test_the_live_check_passes(linkslopes):
    status, out, _ = linkslopes("verify", "--only", "snappy")
    assert status == 0
    assert "25 links" in out


def test_the_live_check_fails_on_the_wrong_handedness_and_runs_snappy_once(linkslopes, monkeypatch):
    sound = lash.boundary_slopes
    monkeypatch.setattr(lash, "boundary_slopes", lambda p, q: sound(q - p, q))
    before = proved_fillings.cache_info().misses
    status, out, _ = linkslopes("verify", "13/18", "--only", "snappy")
    assert status == 1
    assert "The fault is probably in lash" in " ".join(out.split())
    assert proved_fillings.cache_info().misses == before + 1


def test_a_filling_does_not_depend_on_what_came_before():
    link = Link(17, 46)
    filling = searching.searched(partial(proved_filling, link, Fraction(-3, 2)), link.label)
    assert filling in proved.shipped_fillings(link)


def test_an_exterior_does_not_confirm_the_mirror_image():
    for name, link in THISTLETHWAITE.links.items():
        triangulation = exteriors.triangulation_text(snappy.Manifold(name))
        is_amphichiral = link.is_same_link(link.mirror)
        assert confirms(triangulation, link.mirror) == is_amphichiral


def test_is_two_bridge_agrees_with_the_table():
    for name, link in THISTLETHWAITE.links.items():
        if not link.is_torus:
            p, q = snappy.Manifold(name).is_two_bridge()
            assert Link(-p % q, q) in (link, link.inverse)


@pytest.mark.parametrize("crossings", range(2, ROLFSEN.crossings + 1))
def test_the_sizes_of_rolfsens_table(crossings):
    for components in range(2, 6):
        section = snappy.LinkExteriors(crossings=crossings, num_cusps=components)
        assert ROLFSEN.size(f"{crossings}^{components}") == len(section)


def test_linkinfos_names_have_the_jones_polynomials_that_linkinfo_prints():
    """This uses no planar diagram code of LinkInfo's, so it also tests how we read them."""
    table = {row["name"]: row for row in database_knotinfo.link_list(proper_links=True)}
    for name, link in LINKINFO.links.items():
        least, _, *coefficients = read_list(table[name]["jones_polynomial_vector"])
        lk = read_list(table[name]["linking_matrix"])[0][1]
        # The variable is A⁻². The bracket has one more loop, and leaves out the writhe 2·lk.
        expected = {}
        for power, c in enumerate(coefficients, least):
            for shift in 2, -2:
                key = 6 * lk - 2 * power + shift
                expected[key] = expected.get(key, 0) - c
        assert bracket_of(link) == {key: c for key, c in expected.items() if c}, name


def read_list(text):
    """Read a list that LinkInfo writes in braces."""
    return json.loads(text.replace("{", "[").replace("}", "]"))


def test_a_rolfsen_name_has_a_note_just_when_snappys_link_is_another():
    for name, link in ROLFSEN.links.items():
        manifold = snappy.Manifold(name)
        theirs = parse_link(manifold)
        assert theirs == parse_link(snappy.Link(name)) == parse_link(repr(manifold)).least
        if not theirs.is_same_link(link):
            with pytest.warns(AmbiguousNameWarning, match=f"SnapPy's .*, {link.mirror}"):
                parse_link(name)
        assert (read_name(name).note is None) == theirs.is_same_link(link)


def test_the_bracket_tells_every_chiral_link_here_from_its_mirror_image():
    for link in census(11):
        bracket = bracket_of(link)
        assert bracket_of(link.mirror) == mirrored(bracket)
        assert (bracket == mirrored(bracket)) == link.is_same_link(link.mirror), link


def test_a_scrambled_diagram_gives_a_link_with_its_bracket():
    for link in BOTH_HANDS:
        drawn = scrambled(link)
        code = drawn.PD_code()
        found = parse_link(drawn)
        assert bracket_of(found) == invariant(code)
        assert found == parse_link(code) == parse_link(drawn.PD_code(KnotTheory=True)) == link.least
        assert parse_link(drawn.mirror()) == link.mirror.least
        assert drawn.PD_code() == code


def test_an_exterior_gives_its_link_in_either_orientation():
    for link in BOTH_HANDS:
        exterior = scrambled(link).exterior()
        exterior.randomize()
        assert parse_link(exterior) == link.least
        exterior.reverse_orientation()
        assert parse_link(exterior) == link.mirror.least


@pytest.mark.usefixtures("_in_this_process")
def test_a_diagram_that_will_not_simplify_is_recognised_by_its_exterior(monkeypatch):
    monkeypatch.setattr(recognition, "link_of", lambda diagram: None)
    monkeypatch.setattr(snappy.Link, "simplify", lambda *arguments, **options: False)
    for link in with_mirrors(census(7)):
        assert parse_link(scrambled(link)) == link.least


@pytest.mark.parametrize("kind", [snappy.Manifold, snappy.ManifoldHP, snappy.Triangulation])
@pytest.mark.parametrize("name", ["L6a1", "L6a3"])
def test_each_kind_of_manifold_is_read_and_left_as_it_was(kind, name):
    manifold = kind(name)
    before = manifold._to_string()
    assert parse_link(manifold) == read_name(name).link
    assert manifold._to_string() == before


def test_the_callers_random_numbers_are_left_as_they_were():
    drawn = scrambled(Link(13, 34))
    state = random.getstate()
    parse_link(drawn)
    assert random.getstate() == state


def test_our_link_gives_snappys_back():
    for link in BOTH_HANDS:
        drawn = link.to_snappy()
        assert isinstance(drawn, snappy.Link)
        assert len(drawn.crossings) == link.crossings
        assert invariant(drawn.PD_code()) == bracket_of(link)
        assert confirms(exteriors.triangulation_text(drawn.exterior()), link)
    assert Link(3, 8).to_snappy().exterior().is_two_bridge() == (-3, 8)


@pytest.mark.parametrize("name", ["1/300", "[50,3,50]", "[2" + ",1" * 37 + ",2]"])
def test_a_large_link_goes_to_snappy_and_back(name):
    link = parse_link(name)
    assert parse_link(link.to_snappy()) == parse_link(link.to_snappy().exterior()) == link.least


def test_an_exterior_whose_fraction_overflows_in_snappy_is_not_misread():
    link = parse_link("[2" + ",1" * 97 + ",2]")
    assert "was not recognised" in refusal(link.to_snappy().exterior())
    assert parse_link(link.to_snappy()) == link.least


@pytest.mark.usefixtures("_in_this_process")
def test_no_proof_is_sought_that_a_manifold_has_its_own_two_bridge_diagram(monkeypatch):
    monkeypatch.setattr(exteriors, "guessed_link", lambda exterior: None)
    monkeypatch.setattr(exteriors, "cusp_maps", lambda *_: pytest.fail("this search can hang"))
    assert "was not recognised" in refusal(Link(5, 12).to_snappy().exterior())


def never_ends(*_):
    sum(range(10**18))


def test_a_long_search_ends_at_the_limit_and_the_next_one_works(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(searching, "MOST_SECONDS", 0.001)
        patch.setattr(recognition, "_from_text", never_ends)
        with pytest.raises(LimitError, match="was stopped after"):
            parse_link(parse_link("[2,100,2]").to_snappy().exterior())
    assert parse_link(snappy.Manifold("L5a1")) == Link(3, 8)


def test_the_limits_can_be_lifted(monkeypatch):
    with pytest.raises(LimitError, match="limit=False"):
        Link(1, 1002).to_snappy()
    assert len(Link(1, 1002).to_snappy(limit=False).crossings) == 1002
    monkeypatch.setattr(recognition, "MOST_TETRAHEDRA", 3)
    with pytest.raises(LimitError, match="limit=False"):
        parse_link(snappy.Manifold("L5a1"))
    assert parse_link(snappy.Manifold("L5a1"), limit=False) == Link(3, 8)


def test_no_two_bridge_link_is_ever_proved_not_to_be_one():
    for link in census(10):
        exterior = scrambled(link).exterior()
        assert exteriors.why_not_two_bridge(exterior) is None
        assert exteriors.fills_to_sphere(exterior)
        assert exteriors.has_longitudes(exterior)


def test_every_other_link_of_two_components_to_9_crossings_is_proved_not_to_be_one():
    names = THISTLETHWAITE.links
    for crossings in range(2, 10):
        for manifold in snappy.HTLinkExteriors(num_cusps=2, crossings=crossings):
            if manifold.name() not in names:
                for given in manifold, manifold.link():
                    assert "is not a 2-bridge link: " in refusal(given)


@pytest.mark.usefixtures("_in_this_process")
def test_with_no_proof_the_error_claims_nothing(monkeypatch):
    monkeypatch.setattr(exteriors, "MOST_INDEX", {})
    assert "was not recognised" in refusal(snappy.Link("L7n1"))


@pytest.mark.parametrize("name", ["L4a1", "L5a1", "L6a1", "L6a3"])
@pytest.mark.parametrize(
    "curves", [[(1, 0), (1, 1)], [(1, 1), (0, 1)], [(0, 1), (-1, 0)], [(1, 0), (256, 1)]]
)
@pytest.mark.parametrize("cusp", [0, 1])
def test_other_peripheral_curves_are_named_as_the_cause(name, curves, cusp):
    manifold = snappy.Manifold(name)
    manifold.set_peripheral_curves(curves, cusp)
    assert "peripheral curves" in refusal(manifold)


def test_a_refusal_names_its_cause():
    split = snappy.Link(braid_closure=[1, -1])
    for given, cause in [
        (snappy.Manifold("m129"), "peripheral curves .* the exterior of 3/8 or 5/8"),
        (snappy.Manifold("L7n2"), "components is knotted; with other peripheral curves"),
        (snappy.Manifold("L5a1(1,2)(0,0)"), "has a filled cusp"),
        (snappy.Manifold("m025"), "is not orientable"),
        (snappy.Manifold("L6a4"), "has 3 cusps"),
        (snappy.Manifold("4_1"), "Dunfield's program"),
        (snappy.Link("4_1"), "Dunfield's program"),
        (snappy.Link("L6a4"), "has 3 components"),
        (split, "is a split link"),
        (snappy.RationalTangle(3, 8), "of type spherogram"),
    ]:
        assert re.search(cause, refusal(given))
    split.simplify()
    assert "is a split link" in refusal(split)


def in_snappy(drawn):
    """Return the linking number and the genus of an alternating diagram, as SnapPy orients it."""
    return drawn.linking_matrix()[0][1], (len(drawn.crossings) - len(seifert_circles(drawn))) // 2


def as_given(given):
    found = norm(given)
    _, sign = found.given_class
    return sign * found.linking_number, found.genera[sign < 0]


def test_snappy_finds_our_fraction_hand_linking_number_and_genus_in_the_picture():
    assert link_curves.LONGEST_DRAWN_TWIST >= 11, "a box would hide some crossings"
    for link in BOTH_HANDS:
        drawn = snappy.Link(seen_in(link_curves.link_curves(link).components).code)
        assert in_snappy(drawn) == (link.linking_number, norm(link).genera[0])
        exterior = exteriors.triangulation_text(drawn.exterior())
        assert confirms(exterior, link)
        assert confirms(exterior, link.mirror) == link.is_same_link(link.mirror)


def test_our_link_gives_snappys_its_orientation():
    for link in BOTH_HANDS:
        assert in_snappy(link.to_snappy()) == (link.linking_number, norm(link).genera[0])
    for name in LINKINFO.links:
        assert in_snappy(parse_link(name).to_snappy()) == as_given(name)


def test_snappys_link_is_read_in_its_own_orientation_and_a_manifold_in_none():
    for name in THISTLETHWAITE.links:
        assert as_given(snappy.Link(name)) == in_snappy(snappy.Link(name))
    assert as_given(snappy.Link(braid_closure=[1] * 6)) == as_given("T(2,6)") == (3, 2)
    assert norm(snappy.Manifold("L6a1")).given_class is None


def scrambled_in_each_orientation(links):
    for link in links:
        for sign in [1] if has_one_orientation(link) else [1, -1]:
            drawn = with_orientation(link.least, sign).to_snappy()
            drawn.backtrack(25)
            yield drawn, (1, sign)


def test_a_scrambled_diagram_keeps_its_orientation():
    for drawn, given_class in scrambled_in_each_orientation(BOTH_HANDS):
        assert norm(drawn).given_class == given_class


@pytest.mark.usefixtures("_in_this_process")
def test_so_does_one_that_will_not_simplify(monkeypatch):
    monkeypatch.setattr(recognition, "link_of", lambda diagram: None)
    monkeypatch.setattr(snappy.Link, "simplify", lambda *arguments, **options: False)
    unlinked = [link for link in BOTH_HANDS if link.linking_number == 0]
    for drawn, given_class in scrambled_in_each_orientation([*census(7), *unlinked]):
        assert norm(drawn).given_class == given_class


def test_simplifying_gives_no_orientation_to_a_code_that_has_none():
    (a, b, c, d), *others = scrambled(Link(9, 32)).PD_code()
    assert norm([(c, d, a, b), *others]).given_class is None


def outcome(given):
    """Return the link, or the cause of the refusal without the manifold's name."""
    try:
        return parse_link(given)
    except InputError as error:
        return str(error).partition(" ")[2]


@pytest.mark.filterwarnings("ignore::oracle.AmbiguousNameWarning")
def test_a_census_name_or_a_signature_is_read_as_its_manifold_is():
    two_cusps = snappy.OrientableCuspedCensus(num_cusps=2)
    links = set()
    for manifold in [*two_cusps[:60], *filter(snappy.Manifold.is_two_bridge, two_cusps[60:1500])]:
        signatures = [manifold.triangulation_isosig(decorated=each) for each in (True, False)]
        for name in manifold.name(), *signatures:
            assert outcome(name) == outcome(snappy.Manifold(name)), name
        assert outcome(repr(manifold)) == outcome(signatures[0]) == outcome(manifold)
        links.add(outcome(manifold))
    assert {Link(3, 10), Link(7, 16)} <= links


def test_every_census_has_names_and_signatures_of_the_form_that_we_expect():
    for table in (
        "Orientable",
        "TetrahedralOrientable",
        "OctahedralOrientable",
        "CubicalOrientable",
        "DodecahedralOrientable",
    ):
        manifolds = getattr(snappy, f"{table}CuspedCensus")
        for index in range(0, len(manifolds), 1 + len(manifolds) // 200):
            manifold = manifolds[index]
            assert manifold_name(repr(manifold)).name == manifold.name()
            assert (
                manifold_name(manifold.triangulation_isosig()).tetrahedra
                == manifold.num_tetrahedra()
            )


def test_the_command_line_takes_a_signature_in_either_hand(linkslopes):
    for name in "5/12", "7/12", "[2" + ",1" * 37 + ",2]":
        link = parse_link(name)
        signature = link.to_snappy().exterior().triangulation_isosig()
        ran = linkslopes("norm", signature, "--format=json")
        assert (json.loads(ran.out)["link"], "Note" in ran.err) == (str(link.least), False)


def test_the_command_line_takes_a_census_name(linkslopes):
    assert linkslopes("show", "m203").out == linkslopes("show", "3/10").out
    for name, cause in [
        ("s780", "peripheral curves .* the exterior of 5/12 or 7/12"),
        ("m004", "has one cusp"),
        ("m999", "is no manifold that SnapPy knows"),
        ("eLMkbcddddeddd", "is no manifold that SnapPy knows"),
    ]:
        ran = linkslopes("show", name)
        assert (ran.status, ran.out) == (2, "")
        assert re.search(cause, ran.err)
