import inspect
import sys
import warnings
from fractions import Fraction
from types import SimpleNamespace

import pytest

import oracle
from oracle.api.calls import AmbiguousNameWarning
from oracle.api.links import as_link, as_links, names, parse_link
from oracle.api.show import boundary_slopes
from oracle.errors import InputError, LimitError
from oracle.links.link import Link
from tests.oracle.snappy.codes import WHITEHEAD

WAYS = [Link(3, 8), "3/8", (3, 8), [3, 8], (-5, 8), Fraction(3, 8), WHITEHEAD, str(WHITEHEAD)]


@pytest.mark.parametrize("given", WAYS, ids=str)
def test_a_link_is_read_alone_or_in_a_list(given):
    assert as_link(given) == Link(3, 8)
    assert as_links(given) == as_links([given]) == [Link(3, 8)]
    assert as_links((given, given)) == as_links(iter([given, given])) == [Link(3, 8)] * 2


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (0.375, "not 0.375 (of type float)"),
        (None, "not None (of type NoneType)"),
        (3, "give p and q as a pair, such as (3, 8)"),
        (True, "not True (of type bool)"),
        ((3.0, 8.0), "(of type tuple)"),
        (type("Link", (), {"__module__": "elsewhere"})(), "(of type elsewhere.Link)"),
        ([2, 1, 2], 'write a continued fraction as text, such as "[2,1,2]"'),
        (Fraction(8, 3), "may be 3/8 or 5/8"),
        ((8, 3), "may be 3/8 or 5/8"),
        ((2, 8), "not in lowest terms"),
    ],
)
def test_a_refusal_names_its_cause(given, cause):
    with pytest.raises(InputError) as caught:
        as_link(given)
    assert cause in str(caught.value)


@pytest.mark.parametrize("function", [parse_link, names, boundary_slopes])
def test_an_ambiguous_name_warns_once_at_the_callers_line(function):
    with pytest.warns(AmbiguousNameWarning, match="LinkInfo's L6a1 .* 7/12") as caught:
        function("L6a1")
    assert [warning.filename for warning in caught] == [__file__]


def test_a_name_that_fixes_the_hand_does_not_warn():
    with warnings.catch_warnings(action="error"):
        assert as_links(["L6a1{0}", "L6a1(0,0)(0,0)"]) == [Link(7, 12), Link(5, 12)]


def test_names_takes_the_limit():
    long = "1/" + "2" * 5000
    with pytest.raises(LimitError):
        names(long)
    assert names(long, limit=False).mirror


TAKING_A_LINK = [
    function
    for name, function in inspect.getmembers(oracle, inspect.isfunction)
    if name in {*oracle.__all__} - {"boundary_slopes"}
    and [*inspect.signature(function).parameters][:1] in (["link"], ["links"], ["text"])
]


@pytest.mark.parametrize("function", TAKING_A_LINK, ids=lambda function: function.__name__)
@pytest.mark.parametrize("more", [(), (1,), (1, 4)], ids=len)
def test_a_function_that_is_given_p_and_q_apart_says_to_write_the_pair(function, more):
    with pytest.raises(InputError, match=r"for 3/8 write \(3, 8\)"):
        function(3, 8, *more)


def test_the_knot_atlas_prints_the_link_of_linkinfos_name():
    assert as_link("X6172 X10,7,5,8 X4516 X2,10,3,9 X8493") == as_link("L5a1{0}")


# The closure of σ⁴, as Sage 10.8 and Sage 9.5 give it, and the writhe that each gives to
# KnotTheory's positive trefoil. The real Sage and Regina are in tests/slow/test_other_links.py.
@pytest.mark.parametrize(
    ("code", "writhe"),
    [
        ([[2, 4, 3, 1], [4, 6, 5, 3], [6, 8, 7, 5], [8, 2, 1, 7]], 3),
        ([[2, 1, 3, 4], [4, 3, 5, 6], [6, 5, 7, 8], [8, 7, 1, 2]], -3),
    ],
    ids=["counterclockwise", "clockwise"],
)
def test_a_link_of_sages_keeps_its_hand_in_either_convention(code, writhe, monkeypatch):
    class SageLink:
        def __init__(self, code):
            self.pd_code, self.writhe = lambda: code, lambda: writhe

    monkeypatch.setitem(sys.modules, "sage.knots.link", SimpleNamespace(Link=SageLink))
    assert as_link(SageLink(code)) == as_link("T(2,4)")


def test_a_link_of_reginas_is_read_with_the_components_that_its_code_leaves_out():
    link = SimpleNamespace(pdData=lambda: WHITEHEAD, countComponents=lambda: 2)
    assert as_link(link) == Link(3, 8)
    link.countComponents = lambda: 3
    with pytest.raises(InputError, match="it has 3 components"):
        as_link(link)
