import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.errors import InputError
from oracle.slopes.reading import NotAFamilyError, parse_family
from oracle.slopes.writing import written_family

families = st.tuples(st.integers(), st.integers(), st.integers()) | st.tuples(
    st.integers(), st.integers(min_value=1)
)


@given(families, st.sampled_from(["t^-1", "t^{-1}", "t^(-1)", "t**-1", "t⁻¹"]))
def test_what_is_written_reads_back(family, over_t):
    assert parse_family(written_family(family, over_t)) == family


@pytest.mark.parametrize(
    ("text", "family"),
    [
        ("(-2t^{-1},-2 - 2 t)", (0, -2, -2)),
        ("(−2/t, −2 − 2*t)", (0, -2, -2)),
        ("(0 + -2*t^-1, -2 + -2*t)", (0, -2, -2)),
        ("(t^-1 + 2, t + 4)", (2, 1, 4)),
        ("(-4.0, -2.0)", (-4, 0, -2)),
        ("(-3 - s, -3 + s)", (-3, 1)),
        ("(1 + 2*s, 1 - 2*s)", (1, 2)),
    ],
)
def test_spellings(text, family):
    assert parse_family(text) == family


@pytest.mark.parametrize(
    "text",
    ["(-3t^{-1},-2 - 2 t)", "(2t^{-2},2t)", "(2t,2t^-1)", "(1+s,2-s)", "(s,s)", "(s+t^-1,t-s)"],
)
def test_a_readable_pair_may_be_no_family(text):
    with pytest.raises(NotAFamilyError):
        parse_family(text)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "(1)",
        "(1,2,3)",
        "(1 2,3)",
        "(3.5,1)",
        "(3.05,1)",
        "(t2,1)",
        "(1+,1)",
        "(2/tt,2)",
        "(x,y)",
    ],
)
def test_an_unreadable_pair_is_bad_input(text):
    with pytest.raises(InputError) as refusal:
        parse_family(text)
    assert not isinstance(refusal.value, NotAFamilyError)


def test_the_slopes_can_be_taken_in_the_other_order():
    assert parse_family("(-2 - 2t, 4 - 2t^-1)", swapped=True) == (4, -2, -2)
