import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle.errors import InputError
from oracle.slopes.reading import parse_family
from oracle.slopes.writing import written_family

OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "": operator.mul}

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
        ("{-2/t, -2*(t + 1)}", (0, -2, -2)),
        ("[(4*t - 2)/t, 2 (1 - t)]", (4, -2, 2)),
        (r"(3 - \frac{2}{t}, 1 - 2 \cdot t^1)", (3, -2, 1)),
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
    with pytest.raises(InputError, match="is neither"):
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
    with pytest.raises(InputError, match=r"cannot be read|is not a pair"):
        parse_family(text)


@pytest.mark.parametrize(
    ("slope", "cause"),
    [
        ("__import__('os')", "out of place"),
        ("x", "only letters may be s and t"),
        ("1/0", "divides by 0"),
        ("1/(1 + t)", "divides by a sum"),
        ("1/2t", "needs brackets"),
        ("t/2", "must be whole numbers"),
        ("9^9^9^9", "'\\^' is out of place"),
        ("t^t", "exponent must be a whole number"),
        ("(1 + t]", "out of place"),
        ("(" * 5000, "too long"),
    ],
    ids=range(10),
)
def test_an_unreadable_slope_gets_its_cause(slope, cause):
    with pytest.raises(InputError, match=cause):
        parse_family(f"({slope}, 0)")


expressions = st.recursive(
    st.integers(0, 9).map(lambda n: (str(n), n)),
    lambda parts: st.builds(
        lambda a, b, sign: (f"({a[0]}){sign}{{{b[0]}}}", OPERATIONS[sign](a[1], b[1])),
        parts,
        parts,
        st.sampled_from(list(OPERATIONS)),
    ),
    max_leaves=6,
)


@given(expressions)
def test_arithmetic_is_the_usual_one(expression):
    text, value = expression
    assert parse_family(f"(1 - 2*({text})/t, -t*2({text}) + 3)") == (1, -2 * value, 3)
