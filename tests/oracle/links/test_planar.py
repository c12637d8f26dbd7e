import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import strategies
from oracle.caller import calling
from oracle.errors import InputError, LimitError
from oracle.links.planar import MOST_CROSSINGS, as_diagram, is_code, standard_diagram

HOPF = ((4, 1, 3, 2), (2, 3, 1, 4))


@pytest.mark.parametrize(
    "given",
    [
        "PD[X[4, 1, 3, 2], X[2, 3, 1, 4]]",
        " pd[ X[4,1,3,2],\n     X[2,3,1,4] ]\n",
        "X[4,1,3,2] X[2,3,1,4]",
        "X4132 X2314",
        "X_{4132}, X_{2,3,1,4}",
        "X₄₁₃₂X₂₃₁₄",
        "{{4, 1, 3, 2}, {2, 3, 1, 4}}",
        "[(4, 1, 3, 2), (2, 3, 1, 4)]",
        "[[4,1,3,2],[2,3,1,4],]",
        "[[4 1 3 2]\n [2 3 1 4]]",
        HOPF,
        [list(crossing) for crossing in HOPF],
    ],
)
def test_a_code_is_read_as_people_write_it(given):
    assert is_code(given)
    assert as_diagram(given).code == HOPF


@pytest.mark.parametrize(
    "given", ["[2,1,2]", "[4,6,2]", "(3/8)", (3, 8), [(3, 8)], ["L5a1"], [[*HOPF, *HOPF]], []]
)
def test_a_link_or_a_list_of_links_is_not_a_code(given):
    assert not is_code(given)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ("PD[X[4,1,3,2], X[2,3,1,4]", "is not a planar diagram code"),
        ("PD[X[4,1,3,2], X[2,3,1,a]]", "is not a planar diagram code"),
        ("PD[]", "is not a planar diagram code"),
        ("X4132 X23114", "is four integers"),
        ("PD[X[4,1,3,2], X[2,3,1]]", "is four integers, not [2, 3, 1]"),
        ([(4, 1, 3, 2), (2, 3, 1, 4.0)], "is four integers"),
        ("PD[X[4,1,3,2], X[2,3,1,5]]", "4 occurs once"),
        ("PD[X[4,4,3,2], X[2,3,1,4]]", "4 occurs 3 times"),
        ("PD[X[4,1,3,2], X[2,1,3,4]]", "cannot be drawn in the plane"),
    ],
)
def test_a_faulty_code_is_refused_with_the_cause(given, cause):
    with pytest.raises(InputError) as caught:
        as_diagram(given)
    assert cause in str(caught.value)


@pytest.mark.parametrize(
    ("given", "kind"),
    [
        ("{1, -4, 5, -3}, {3, -1, 2, -5, 4, -2}", "Gauss"),
        ("GaussCode[{1, -2}, {2, -1}]", "Gauss"),
        ([[1, -2, 3, -4], [-1, 2, -3, 4]], "Gauss"),
        ("[{6, 8}, {4, 10, 2}]", "(DT)"),
        ("DT[ebbccdaeb]", "(DT)"),
        ([(6, 8), (2, 10, 4)], "(DT)"),
        ([(6, -10, 12), (4, 14, -2, 8)], "(DT)"),
    ],
)
def test_another_kind_of_code_is_named_and_said_to_fix_no_hand(given, kind):
    assert is_code(given)
    with pytest.raises(InputError, match=r"fixes no hand.*planar diagram code") as caught:
        as_diagram(given)
    assert f"{kind} code" in str(caught.value)


@given(strategies.links(40))
def test_the_standard_diagram_is_minimal(link):
    diagram = standard_diagram(link.terms)
    assert (len(diagram.code), diagram.components, diagram.pieces) == (link.crossings, 2, 1)
    assert diagram.is_alternating
    assert diagram.is_reduced


def test_a_kink_is_not_reduced_and_a_changed_crossing_does_not_alternate():
    assert not as_diagram([(4, 1, 3, 2), (2, 3, 1, 5), (5, 4, 6, 6)]).is_reduced
    assert not as_diagram([(1, 3, 2, 4), (2, 3, 1, 4)]).is_alternating


def test_the_limit_holds_both_ways_and_can_be_lifted():
    with pytest.raises(LimitError, match="limit=False"):
        standard_diagram([10**30])
    with calling(limit=False):
        code = standard_diagram([MOST_CROSSINGS + 2]).code
    with pytest.raises(LimitError, match="limit=False"):
        as_diagram(code)
    with calling(limit=False):
        assert as_diagram(code).code == code


@given(st.text("PDX[](){}, 12-", max_size=20))
def test_any_text_is_a_diagram_or_is_refused_in_one_line(text):
    try:
        outcome = str(as_diagram(text).components)
    except InputError as error:
        outcome = str(error)
    assert len(outcome.splitlines()) == 1
