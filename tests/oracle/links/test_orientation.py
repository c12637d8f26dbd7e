"""Which of its two orientations a name, a code or another program's link is given with."""

import pickle
from random import Random
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import DiscrepancyError, boundary_slopes, norm, parse_link
from oracle.links.link import Link, given_class_of, has_one_orientation
from oracle.links.names import LINKINFO
from oracle.links.planar import PlanarDiagram, standard_diagram
from oracle.snappy import tangles
from oracle.strategies import links
from tests.oracle.thurston_norm.polynomials import CLASSES

# These are LinkInfo's codes.
L6A3_0 = "PD[X[8,1,9,2], X[2,9,3,10], X[10,3,11,4], X[12,5,7,6], X[6,7,1,8], X[4,11,5,12]]"
L6A3_1 = "PD[X[10,2,11,1], X[2,10,3,9], X[8,4,9,3], X[12,6,7,5], X[6,12,1,11], X[4,8,5,7]]"
L9A38_0 = (
    "PD[X[10,1,11,2], X[2,11,3,12], X[12,3,13,4], X[4,9,5,10], X[14,6,15,5], X[18,14,9,13], "
    "X[16,8,17,7], X[6,16,7,15], X[8,18,1,17]]"
)


def as_given(link):
    """Return the linking number and the genus in the orientation that was given."""
    found = norm(link)
    _, sign = found.given_class
    return sign * found.linking_number, found.genera[sign < 0]


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["L6a3{0}", "l6a3_0", L6A3_0, "T(2,-6)", "T(-6,2)"], (-3, 2)),
        (["L6a3{1}", L6A3_1], (3, 0)),
        (["L9a38{0}", L9A38_0], (0, 3)),
        (["L9a38{1}"], (0, 1)),
        (["L2a1{0}", "T(2,-2)"], (-1, 0)),
        (["L2a1{1}", "T(2,2)"], (1, 0)),
        (["T(2,6)", "T(-2,-6)"], (3, 2)),
    ],
    ids=lambda value: str(value[0]),
)
def test_known_orientations(names, expected):
    assert {as_given(name) for name in names} == {expected}


@pytest.mark.filterwarnings("ignore::oracle.AmbiguousNameWarning")
@pytest.mark.parametrize(
    "name",
    ["1/6", "7/6", (1, 6), "[6]", "b(6,1)", "6^2_1", "L6a3", "L6a3(0,0)(0,0)", "Hopf"],
    ids=str,
)
def test_other_names_have_no_orientation(name):
    norm("L6a3{0}")  # An equal link, with an orientation, leaves nothing behind.
    assert norm(name).given_class is None


def test_linkinfos_two_names_are_the_two_orientations():
    for name, link in LINKINFO.links.items():
        classes = {given_class_of(LINKINFO.links[name[:-2] + end]) for end in ("0}", "1}")}
        assert classes == ({(1, 1)} if has_one_orientation(link) else {(1, 1), (1, -1)})


def test_a_link_keeps_its_orientation_but_is_equal_to_one_with_none():
    link = parse_link("L6a3{0}")
    for kept in link, pickle.loads(pickle.dumps(link)), boundary_slopes(link):
        assert norm(kept).given_class == (1, -1)
    assert {link} == {Link(1, 6)}
    assert norm(link.mirror).given_class is None


@pytest.mark.filterwarnings("ignore::oracle.AmbiguousNameWarning")
@given(links(40), st.sampled_from([1, -1]), CLASSES, st.integers())
def test_a_code_has_its_own_norm_whatever_its_order_and_labels(link, sign, asked, seed):
    random = Random(seed)
    labels = random.sample(range(999), 999)
    diagram = standard_diagram(link.terms, is_reversed=sign < 0)
    code = [[labels[edge] for edge in crossing] for crossing in diagram.code]
    random.shuffle(code)
    a, b = asked
    found = norm(code, (a, b * norm(code).given_class[1]))
    expected = norm(link, (a, b * sign))
    assert (found.norm, found.fibred, found.slopes) == (
        expected.norm,
        expected.fibred,
        expected.slopes,
    )


@given(links(40))
def test_reversing_both_components_changes_nothing(link):
    code = standard_diagram(link.terms).code
    backwards = [(c, d, a, b) for a, b, c, d in code]
    assert norm(backwards).given_class == norm(code).given_class


@given(links(12), st.lists(st.booleans(), min_size=12, max_size=12), st.booleans())
def test_after_crossing_changes_the_given_class_has_the_diagrams_linking_number(
    link, changes, is_reversed
):
    diagram = standard_diagram(link.terms, is_reversed=is_reversed)
    code = list(diagram.code)
    for index, place in diagram.entrances:
        if place and changes[index]:  # The overstrand becomes the understrand.
            code[index] = code[index][place:] + code[index][:place]
    changed = PlanarDiagram(code)
    found = tangles.link_of(changed)
    if found:
        assert changed.linking_number == as_given(found)[0]
    else:  # It is the trivial link.
        assert not changed.linking_number


def test_a_code_whose_understrands_go_both_ways_has_no_orientation():
    (a, b, c, d), *others = standard_diagram((6,)).code
    assert PlanarDiagram([(c, d, a, b), *others]).linking_number is None
    assert norm([(c, d, a, b), *others]).as_dict()["given_class"] is None


@pytest.mark.parametrize("sign", [1, -1])
def test_another_programs_link_has_the_orientation_of_its_code(sign):
    code = standard_diagram((3, 1, 1, 4), is_reversed=sign < 0).code
    of_snappy = SimpleNamespace(name=None, PD_code=lambda: code, unlinked_unknot_components=0)
    of_regina = SimpleNamespace(pdData=lambda: code, countComponents=lambda: 2)
    of_sage = SimpleNamespace(pd_code=lambda: code)
    assert {norm(each).given_class for each in (of_snappy, of_regina, of_sage)} == {(1, sign)}


def test_no_answer_is_given_if_the_crossings_have_another_linking_number(monkeypatch):
    sound = tangles.with_orientation
    monkeypatch.setattr(tangles, "with_orientation", lambda link, sign: sound(link, -sign))
    with pytest.raises(DiscrepancyError, match="another linking number"):
        norm(L6A3_0)
