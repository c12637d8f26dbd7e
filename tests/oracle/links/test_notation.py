from dataclasses import astuple
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import strategies
from oracle.api.links import parse_link
from oracle.errors import InputError, LimitError
from oracle.links.link import Link
from oracle.links.notation import MOST_DIGITS, NotANameError, read_name, require_same_link

WHITEHEAD = [
    *["3/8", " 3 / 8 ", "+3/8", "11/8", "-5/8", "−5/8", "5/-8", "-3/-8", "(3/8)"],
    *["L_{3/8}", "L_3/8", "L3/8", "L(3/8)", "L{3/8}", "$L_{ 3 / 8 }$"],
    *["[0,2,1,2]", "[0, 2, 1, 2]", "[0;2,1,2]", "[1; 2, 1, 2]", "[2,1,2]", "[2 1 2]"],
    *["[0,2,1,1,1]", "[0,3,-3]", "[0,2,2,-2]", "[0,1,0,1,1,2]", "[2,1,2,5,0]"],
    *["[3,3]^-", "[0,3,3]^-", "[2,-1,2]^{-}", "[3,3]⁻", "C(3,3)^-", "[2,1,2]^+", "L_{[3,3]^-}"],
    *["C(2,1,2)", "C(2 1 2)", "C (2, 1, 2)", "C[2,1,2]", "C(3 -3)", "C(3,−3)"],
    *["b(8,3)", "b(8, 11)", "b(8,-5)", "S(8,3)"],
    *["5^2_1", "5^2_{1}", "5^{2}_{1}", "5_1^2", "5_{1}^{2}", "5²₁", "5₁²"],
    *["L5a1", "L5a_1", "L5a1{0}", "L5a1{1}", "L5a1(0,0)(0,0)", "5^2_1(0, 0)(0, 0)"],
    *["2 1 2", " 2  1\t2 ", "3 -3", "Whitehead", "Whitehead link"],
    *[r"\frac{3}{8}", r"$\tfrac38$", r"-\frac{5}{8}", r"- \dfrac{ -3 }{ 8 }", r"L_{\frac{3}{8}}"],
]


def refusal(text):
    with pytest.raises(InputError) as caught:
        parse_link(text)
    return str(caught.value)


@pytest.mark.parametrize("text", WHITEHEAD)
def test_the_names_of_the_whitehead_link(text):
    assert parse_link(text) == parse_link(text.lower()) == parse_link(text.upper()) == Link(3, 8)


@pytest.mark.parametrize("text", ["-3/8", "−3/8", "3/-8", "C(-2,-1,-2)", "[-2,-1,-2]", "b(8,-3)"])
def test_a_minus_sign_gives_the_mirror_image(text):
    assert parse_link(text) == Link(5, 8)


@pytest.mark.parametrize("text", [r"-\frac{3}{8}", r"$−\frac38$", r"\frac{-3}{8}", r"\frac{3}{-8}"])
def test_a_fraction_in_tex_keeps_its_sign(text):
    assert parse_link(text) == Link(5, 8)


def test_a_torus_link_is_positive_unless_it_has_one_minus_sign():
    for text in "T(2,4)", "T(4, 2)", "T_{2,4}", "T(-2,-4)":
        assert parse_link(text) == Link(3, 4)
    assert parse_link("T(2,-4)") == parse_link("T(-4,2)") == Link(1, 4)


def test_terms_are_read_from_the_left_and_added():
    assert parse_link("C(3,1,1,2)") == Link(5, 18)
    assert parse_link("C(2,1,1,3)") == Link(7, 18)
    assert parse_link("[0,2,-2,-2]") == Link(5, 8)


@pytest.mark.parametrize(
    "text", ["[4,3,4]^-", "L_{[4,3,4]^-}", r"$\mathcal{L}_{\left[4,\,3,~4\right]^{-}}$"]
)
def test_a_raised_minus_sign_subtracts_the_terms(text):
    value = 1 / (4 - 1 / (3 - Fraction(1, 4)))
    assert parse_link(text) == Link(*value.as_integer_ratio()) != parse_link("[4,3,4]")


@pytest.mark.parametrize("k", range(1, 5))
def test_section_5_subtracts_its_terms(k):
    assert parse_link(f"[0,2,{-2 * k},-2]^-") == Link(4 * k - 1, 8 * k)


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("[4,3,4]^-", "1/(4 - 1/(3 - 1/4))"),
        ("[4,3,4]", "1/(4 + 1/(3 + 1/4))"),
        ("C(3,-3)", "1/(3 + 1/(-3))"),
        ("[-3,3]", "1/(-3 + 1/3) = -3/8"),
        ("[1;3,3]^-", "1 + 1/(3 - 1/3) = 11/8"),
        ("2 1 1 1 1 2", "1/(2 + 1/(1 + 1/(1 + 1/(1 + 1/(1 + ...)))))"),
    ],
)
@pytest.mark.parametrize("command", ["show", "norm", "exceptional", "surfaces", "explain"])
def test_an_answer_says_how_a_continued_fraction_was_read(command, text, reading, linkslopes):
    first, *others = linkslopes(command, text).out.splitlines()
    as_a_fraction = linkslopes(command, parse_link(text)).out.splitlines()
    assert [first, *others] == [f"{as_a_fraction[0]}, read as {reading}", *as_a_fraction[1:]]


@pytest.mark.parametrize(
    "words",
    [
        "fill [3,3]^- 1",
        "detect [3,3]^-",
        "show [3,3]^- --at 1,4",
        "show [3,3]^- --all",
        "verify [3,3]^- --only mirror",
        "norm [3,3]^- --format latex",
        "show [3,3]^- --format csv",
        "show [3,3]^- --format latex",
        "show [3,3]^- --format latex-fragment",
        "show [3,3]^- --all --format latex",
    ],
)
def test_every_command_says_so_once(words, linkslopes):
    ran = linkslopes(*words.split())
    assert (ran.out + ran.err).count("read as 1/(3 - 1/3)") == 1


def test_a_link_that_remembers_its_reading_is_the_same_value():
    link = parse_link("[3,3]^-")
    assert (link, hash(link), astuple(link)) == (Link(3, 8), hash(Link(3, 8)), (3, 8))


@pytest.mark.parametrize("text", ["[2,k,2]", "(4k-1)/(8k)", "T(2,2n)", "C(2a,2b,2c)", "[2,t,2]"])
def test_a_name_with_a_letter_points_to_formulas(text, linkslopes):
    assert "formulas() gives" in refusal(text)
    for command in "show", "norm", "verify":
        ran = linkslopes(command, text)
        assert (ran.status, "`linkslopes formulas`" in ran.err) == (2, True)


def test_an_index_may_have_two_digits():
    assert parse_link("9²₁₀") == Link(11, 24)


@pytest.mark.parametrize("name", ["L4a1", "L6a3", "L8a14", "L10a118"])
def test_snappys_torus_links_are_the_mirror_images_of_the_papers(name):
    link = parse_link(name)
    assert link.p == link.q - 1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("3/7", "3/7 is a knot"),
        ("-10/7", "-10/7 is a knot"),
        ("3/-7", "3/-7 is a knot"),
        ("2/8", "2/8 is not in lowest terms"),
        ("9/6", "9/6 is not in lowest terms"),
        ("1/0", "1/0 has denominator 0"),
        ("0.375", "is a decimal"),
        ("abc", "'abc' does not name a link"),
        ("", "does not name a link"),
        ("3 3/8", "does not name a link"),
        ("٣/٨", "does not name a link"),
        ("[0,2,2]", "[0,2,2] = 2/5 is a knot"),
        ("[2;1,2]", "[2;1,2] = 8/3 is a knot"),
        ("b(3,8)", "b(3,8) = 8/3 is a knot"),
        ("C(1,-1)", "C(1,-1) = 1/0 has denominator 0"),
        ("[]", "a term is missing"),
        ("C(2,,2)", "a term is missing"),
        (r"[2,1\,000,2]", "is not an integer"),
        ("[3,3]^-1", "does not name a link"),
        ("[0,2.5]", "'2.5' is not an integer"),
        *[(knot, "as a knot") for knot in ("4_1", "4₁", "3^1_1", "K11a1", "11n_34")],
        ("L6a4", "L6a4 is not a 2-bridge link"),
        ("L14a31811", "is not a 2-bridge link"),
        ("L7n1", "is not a 2-bridge link: it is not alternating"),
        ("7^2_6", "7^2_6 is not a 2-bridge link"),
        ("6^3_1", "is not a 2-bridge link: it has 3 components"),
        ("0^2_1", "is the trivial link"),
        ("L6a6", "is not in Thistlethwaite's table, whose section L6a runs from 1 to 5"),
        ("L6a0", "is not in Thistlethwaite's table"),
        ("L5n1", "has no section L5n"),
        ("L1a1", "has no section L1a"),
        ("7^2_9", "is not in Rolfsen's table, whose section 7^2 runs from 1 to 8"),
        ("5^3_1", "has no section 5^3"),
        ("8/3", "the link may be 3/8 or 5/8"),
        ("2/1", "the link may be 1/2;"),
        *[(knot, "Dunfield's program") for knot in ("3/7", "4_1", "2 2", "4_1(0,0)")],
        ("212", "Conway's symbol 212 is written [2,1,2]"),
        ("[213]", "Conway's symbol 213 is written [2,1,3]"),
        ("[8,3]", "Schubert's symbol is written b(8,3)"),
        ("[3,8]", "a fraction is written 3/8"),
        (r"1\frac{3}{8}", "does not name a link"),
        (r"--\frac{3}{8}", "does not name a link"),
        ("T(2,3)", "is a knot"),
        ("T(4,6)", "is no 2-bridge link"),
        ("T(2,0)", "is no 2-bridge link"),
        ("3 8", "a fraction is written 3/8"),
        ("(-3, 8)", "is_two_bridge() has the opposite sign"),
        ("2", "put quotes round a Conway symbol"),
        ("L6a1{2}", "has only L6a1{0} and L6a1{1}"),
        ("L6a4{0,1}", "is not a 2-bridge link"),
        ("L12a1{0}", "stops at 11 crossings"),
        ("L5a1(1,2)(0,0)", "has a filled cusp"),
        ("L5a1(0,0)(0.5,0)", "has a filled cusp"),
        ("L5a1(0,0)(0,0)(0,0)", "more than the link's two cusps"),
        ("unnamed link(0,0)(0,0)", "give the snappy.Manifold itself"),
        ("10^2_1", "stops at 9 crossings"),
        ("L15a1", "stops at 14 crossings"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    assert cause in refusal(text)


@given(st.text("0123456789/-,;^_[](){} \nlabcnk²₁", max_size=12) | st.text())
def test_any_text_is_a_link_or_is_refused_in_one_line(text):
    try:
        outcome = parse_link(text).label
    except InputError as error:
        outcome = str(error)
    assert len(outcome.splitlines()) == 1


@given(strategies.links(), st.integers(-5, 5))
def test_a_numerator_is_taken_mod_q(link, n):
    assert parse_link(f"{link.p + n * link.q}/{link.q}") == link


@pytest.mark.parametrize("form", ["1/{}", "-1/-{}", "C({})", "b({},1)"])
def test_the_digit_limit_is_exact_and_can_be_lifted(form):
    assert parse_link(form.format("2" * MOST_DIGITS)).p == 1
    too_long = form.format("2" * (MOST_DIGITS + 1))
    with pytest.raises(LimitError, match="limit=False"):
        parse_link(too_long)
    assert parse_link(too_long, limit=False).q > 10**MOST_DIGITS


def test_the_limit_holds_for_the_value_of_a_continued_fraction():
    terms = ",".join(["2"] * 11_001)
    assert len(parse_link(f"C({terms})", limit=False).terms) == 11_001
    with pytest.raises(LimitError, match="4,000 digits") as caught:
        # Terms are taken from the right, so the refusal comes before the faulty one is reached.
        parse_link(f"C(x,{terms})")
    assert len(str(caught.value)) < 200


@pytest.mark.parametrize(
    ("text", "fraction", "note"),
    [
        ("L6a1", "5/12", "LinkInfo's L6a1 is its mirror image, 7/12"),
        ("l6a_3", "5/6", "LinkInfo's L6a3 is its mirror image, 1/6"),
        ("7^2_2", "5/18", "SnapPy's 7^2_2 is its mirror image, 13/18"),
        ("7₂²", "5/18", "SnapPy's 7^2_2 is its mirror image, 13/18"),
        ("Whitehead link", "3/8", "other papers mean its mirror image, 5/8"),
        ("[212]", "1/212", "Conway's symbol 212 is written [2,1,2]"),
        ("C(22)", "1/22", "Conway's symbol 22 is written [2,2]"),
    ],
)
def test_an_ambiguous_name_keeps_its_meaning_and_has_a_note(text, fraction, note):
    reading = read_name(text)
    assert str(reading.link) == fraction
    assert note in reading.note


@pytest.mark.parametrize(
    ("text", "fraction"),
    [
        *[(text, "7/12") for text in ("L6a1{0}", "L6a1{1}", "L6a1 {1}", "L6a1_0")],
        ("L6a1(0,0)(0,0)", "5/12"),
        ("7^2_2(0,0)(0,0)", "13/18"),
        ("6^2_3", "5/12"),
        ("L4a1", "3/4"),
        ("L6a2", "3/10"),
        ("Hopf", "1/2"),
        ("[0,212]", "1/212"),
        ("[12]", "1/12"),
        ("[20]", "1/20"),
    ],
)
def test_a_name_that_is_not_ambiguous_has_no_note(text, fraction):
    assert read_name(text) == (parse_link(fraction), None)


@pytest.mark.parametrize("name", ["L6a1", "6^2_3"])
def test_a_bare_name_from_a_table_leaves_the_hand_open(name):
    require_same_link(name, parse_link(name))
    require_same_link(name, parse_link(name).mirror)


@pytest.mark.parametrize("name", ["L6a1_0", "L6a1(0,0)(0,0)", "5/12", "2 2 2"])
def test_any_other_name_fixes_the_hand(name):
    require_same_link(name, parse_link(name))
    with pytest.raises(InputError, match="stands beside"):
        require_same_link(name, parse_link(name).mirror)


@pytest.mark.parametrize("text", ["abc", "3", "0.5", "[see below]"])
def test_text_that_is_no_name_has_an_error_of_its_own(text):
    with pytest.raises(NotANameError):
        parse_link(text)


@pytest.mark.parametrize("text", ["3/7", "4_1", "L6a4", "L15a1", "L5a1(1,2)(0,0)"])
def test_a_refused_name_is_still_a_name(text):
    with pytest.raises(InputError) as caught:
        parse_link(text)
    assert caught.type is not NotANameError
