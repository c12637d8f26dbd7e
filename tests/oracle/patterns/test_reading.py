import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import InputError, LimitError, parse_link
from oracle.patterns.reading import MOST_CHARACTERS, read_pattern
from oracle.strategies import patterns
from tests.patterns import all_values, link_of

SPELLINGS = {
    "[2, 2k - 1, 2]": [
        *["[2,2k-1,2]", " [ 2 , 2 k − 1 , 2 ] ", "[2,2*k-1,2]", "[2,-1+k*2,2]", "[2,2(k-1)+1,2]"],
        *["[0,2,2k-1,2]", "[0;2,2k-1,2]", "C(2,2k-1,2)", "C (2,(2k-1),2)", "c[2,k+k-1,2]"],
        *[r"$\left[2,\,2\cdot k-1,\,2\right]$", r"[2,2\times k-1,2]", "L_{[2,2k-1,2]}"],
        *["[2,2·k–1,2]", "[2,2k-1,2]^+", r"\(C(2, 2k-1, 2)\)"],
    ],
    "[2a_1, -2a_12]^-": [
        *["[2a_1,-2a_12]^-", "[2a_{1},-2a_{12}]^{-}", "[2a₁,-2a₁₂]⁻", "[2a1,-2a12]^-"],
        *[r"\mathcal{L}_{[2 a_1, -2 a_{12}]^-}", "L_{[2a_1,-2a_12]^{-}}", "[2a_1, -2a_12] ^ -"],
    ],
    "(4k - 1)/(8k)": [
        *["(4k-1)/(8k)", "(4k-1)/8k", "(4*k - 1) / (8*k)", r"\frac{4k-1}{8k}", "{4k-1}/{8k}"],
        *["b(8k,4k-1)", "S(8k, 4k-1)", "L_{(4k-1)/(8k)}", r"${\cal L}_\frac{4 k-1}{8 k}$"],
        *[r"L_{\frac{4k-1}{8k}}", "L((4k-1)/(8k))", "((4k-1)/(8k))", "L_{(4k-1)/8k}"],
    ],
    "T(2, 2n)": ["T(2,2n)", "T(2n, 2)", "T_{2,2n}", "T(-2,-2n)", "t(2, 2*n)"],
    "T(2, -2n)": ["T(2,-2n)", "T(-2n,2)"],
    "-1/(2n)": ["-1/(2n)", "-1/2n", r"-\frac{1}{2n}", "b(2n,-1)"],
    "[2l, K, k]": [r"[2\ell,K,k]", "[2ℓ,K,k]"],
    "[0; 0, k]": ["[0,0,k]", "C(0,k)"],
    "[1; m + n]": ["[1;m+n]"],
}


@pytest.mark.parametrize(
    ("text", "meant"), [(text, meant) for meant, texts in SPELLINGS.items() for text in texts]
)
def test_a_pattern_is_read_as_people_write_it(text, meant):
    assert str(read_pattern(text)) == meant
    assert read_pattern(meant) == read_pattern(text)


@given(patterns(3))
def test_a_pattern_gives_the_links_that_plain_arithmetic_does(text):
    pattern = read_pattern(text)
    for values in all_values(text, 3):
        assert pattern.link_at(list(values.values())) == link_of(text, values)


@pytest.mark.parametrize("text", ["[2,{},2]", "[4,{},4]^-", "[0,2,-{},-2]^-", "C(3,{},1,4,4)"])
def test_a_pattern_has_the_convention_of_a_name(text):
    assert read_pattern(text.format("k")).link_at([6]) == parse_link(text.format(6))


def test_so_do_torus_links_and_schuberts_symbol():
    assert read_pattern("T(2,2n)").link_at([3]) == parse_link("T(2,6)")
    assert read_pattern("b(8k,4k-1)").link_at([2]) == parse_link("b(16,7)")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *[(text, "product of letters") for text in ("[2,km,2]", "[k*m]", "[k(m+1)]", "[k k]")],
        *[(text, "has a power") for text in ("[k^2]", "[k**2]", "[k²]", "[2^k]", "[k^{2}]")],
        *[(f"[2,{dots},2]", "has dots") for dots in ("...", "…", r"\dots", r"\ldots", ". . .")],
        (r"[a_1,\cdots,a_n]", "has dots"),
        *[(text, "may not be an integer") for text in ("[k/2]", "[0.5k]", r"[\frac{k}{2}]")],
        *[(text, "each sign by itself") for text in ("[±2k]", r"[2k\pm 1]")],
        *[(text, "no sign or comma before '2'") for text in ("[2 k 2]", "C(2 2k)")],
        *[(text, "missing or unfinished") for text in ("[2,,k]", "[k+]", "[(k]", "[]")],
        *[(text, "a letter is one of a to z") for text in ("[α]", r"[2\alpha]")],
        ("[a_i]", "subscript that is not a number"),
        ("[k)]", "has ')' out of place"),
        ("[0]", "no term after its whole part"),
        ("4k-1/8k", "needs brackets"),
        ("1/2k+2", "needs brackets"),
        ("(2m+1)/(2n)", "a fraction may have only one"),
        ("k/(2k)", "only one fraction"),
        ("3/8", "`show` gives"),
        ("T(3,k)", "no family of 2-bridge links"),
        ("T(m,n)", "no family of 2-bridge links"),
        *[(text, "is not a pattern") for text in ("", "k", "2 k 2", "L5a1", "[2,k,2", "[k]^2")],
        ("[" + "(" * 490 + "k" + ")" * 490 + "]", "nested too deeply"),
    ],
)
def test_what_cannot_be_done_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError) as caught:
        read_pattern(text)
    assert cause in str(caught.value)


def test_a_long_text_is_refused():
    with pytest.raises(LimitError, match="1,000 characters"):
        read_pattern("[k" + ",1" * MOST_CHARACTERS + "]")


@given(st.text("[](){},;/+-*^_ 012kmTbCL\\", max_size=14))
def test_any_text_is_read_or_refused(text):
    try:
        pattern = read_pattern(text)
    except InputError:
        return
    assert str(read_pattern(str(pattern))) == str(pattern)
