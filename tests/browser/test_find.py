"""The box reads a link as the commands do. It may refuse more, but never finds another link."""

import shlex
import subprocess

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from oracle import InputError, Link
from oracle.links.link import given_class_of, reading_of
from oracle.links.names import LINKINFO, ROLFSEN, THISTLETHWAITE
from oracle.links.notation import read_name
from tests.browser.contents import BOTH_HANDS

READ = """async texts => {
    const names = await (await import("atlas/data.js")).loadNames();
    const { Refusal, readLink } = await import("atlas/reading.js");
    return texts.map(text => {
        try {
            return readLink(text, names);
        } catch (error) {
            if (error instanceof Refusal) return null;
            throw error;
        }
    });
}"""

NUMBERS = st.integers(-12, 30) | st.integers()
FRACTIONS = ["{}/{}", " {} / {} ", "L_{{{}/{}}}", "({}/{})", r"$-\frac{{{}}}{{{}}}$", "−{}⁄{}"]
SYMBOLS = ["b({},{})", "S({} {})", "T({},{})", "T(2,{1})", "T_{{{},-2}}"]
BRACKETS = [
    "[{}]",
    "[0,{}]",
    "[1;{}]",
    "C({})",
    "[{}]^-",
    "[0,{}]⁻",
    r"L_{{\left[{}\right]^{{-}}}}",
]
SPELLINGS = st.one_of(
    st.builds(str.format, st.sampled_from(FRACTIONS + SYMBOLS), NUMBERS, NUMBERS),
    st.builds(
        lambda shape, comma, terms: shape.format(comma.join(map(str, terms))),
        st.sampled_from([*BRACKETS, "{}"]),
        st.sampled_from([",", ", ", " ", r",\,"]),
        st.lists(st.integers(-4, 23), min_size=1, max_size=8),
    ),
)
NAMES = [*ROLFSEN.links, *THISTLETHWAITE.links, *LINKINFO.links]
PIECES = [
    *"0123458 ,;/-+−[](){}^_$~²₁⁻⁺⁰LlaCcbtk.",
    r"\,",
    r"\ ",
    r"\frac",
    "(0,0)",
    "\t",
    "\u00a0",
]


@st.composite
def slips(draw):
    """A spelling or a name, with a piece put in or in place of another."""
    text = draw(SPELLINGS | st.sampled_from(NAMES))
    at = draw(st.integers(0, len(text)))
    return text[:at] + draw(st.sampled_from(["", *PIECES])) + text[at + draw(st.integers(0, 1)) :]


def in_python(text):
    try:
        return read_name(text)
    except InputError:
        return None


@pytest.fixture(scope="module")
def read(shared_reader, census_file):
    shared_reader.open(census_file)
    return lambda texts: zip(texts, shared_reader.page.evaluate(READ, texts), strict=True)


def assert_read_alike(text, on_the_page):
    reading = in_python(text)
    assert (on_the_page and on_the_page["link"]) == (reading and str(reading.link)), text
    if reading and reading.note:
        assert f"{reading.note}." in on_the_page["notes"]
    elif reading and reading_of(reading.link):
        assert f"is read as {reading_of(reading.link).split(' = ')[0]}." in on_the_page["notes"][0]


@given(st.lists(SPELLINGS, min_size=10))
@example(["C(22)", "[0,2,-2,-2]^-", "[0]", "[]", "T(2,0)", "1/-4", "0/2", "[3;]", "[212]", "2 1 2"])
def test_every_notation_is_read_as_python_reads_it(read, texts):
    for text, on_the_page in read(texts):
        assert_read_alike(text, on_the_page)


@settings(max_examples=3 * settings().max_examples)
@given(st.lists(slips(), min_size=10))
def test_a_slip_is_never_read_as_another_link(read, texts):
    for text, on_the_page in read(texts):
        if on_the_page:
            assert_read_alike(text, on_the_page)


def test_every_name_in_the_tables_has_its_link_and_its_note(read):
    others = ["Whitehead link", "HOPF", "7_2^2", "7²₂", "$7^{2}_{2}$", "L6a1_0", "7^2_2(0,0)(0,0)"]
    for text, on_the_page in read([*NAMES, *others, "l 6 a 1 {1}", "L5a_1"]):
        assert on_the_page, text
        assert_read_alike(text, on_the_page)
        link, note = in_python(text)
        assert len(on_the_page["notes"]) == bool(note) + bool(given_class_of(link))


@settings(max_examples=settings().max_examples // 4)
@given(st.sampled_from(BOTH_HANDS), st.booleans())
def test_either_fraction_of_either_hand_leads_to_its_page(
    shared_reader, census_file, link, is_inverse
):
    typed = link.inverse if is_inverse else link
    shared_reader.open(census_file)
    shared_reader.find(str(typed))
    shown = Link(*map(int, shared_reader.link.split("/")))
    assert shown.is_same_link(typed)
    assert (f"{typed} is the same link as {shown}" in shared_reader.text("#notes")) == (
        shown != typed
    )


def test_a_numerator_too_long_for_a_float_keeps_every_digit(reader):
    reader.find(f"{8 * 10**30 + 5}/8")
    assert reader.link == "5/8"


def test_an_ambiguous_name_gets_the_note_of_the_command(reader, linkslopes):
    reader.find("L6a1")
    assert reader.link == "5/12"
    assert f"Note: {reader.text('#notes')}\n" == linkslopes("show", "L6a1").err


def test_a_name_with_an_orientation_says_what_follows_from_that(reader, linkslopes):
    reader.find("L6a3{0}")
    assert "linking number -3 and genus 2, and is fibred" in reader.text("#notes")
    answer = " ".join(linkslopes("norm", "L6a3{0}").out.split())
    assert "linking number -3 and genus 2, and is fibred" in answer


@pytest.mark.parametrize(
    ("text", "cause", "command"),
    [
        ("3/7", "is a knot, not a link of two components", None),
        ("8/3", "the link may be 3/8 or 5/8", None),
        ("4_1", "use Dunfield's program", None),
        ("6/8", "not in lowest terms", None),
        ("212", "is written [2,1,2]", None),
        ("1" * 2000, "at most 1,000 characters", None),
        ("-1/100", "does not have -1/100, which is 99/100", "show 99/100"),
        ("L6a4", "not among our names of 2-bridge links", "show L6a4"),
        ("[2,k,2]", "a term is not an integer", "formulas [2,k,2]"),
        ("m203", "cannot read", "show m203"),
        ("constructor", "cannot read", "show constructor"),
    ],
)
def test_what_has_no_page_gets_a_message_and_a_command(reader, text, cause, command):
    reader.find(text)
    assert cause in reader.text("#message")
    commands = list(map(shlex.split, reader.texts("#message code")))
    assert commands == ([["linkslopes", *command.split()]] if command else [])
    assert reader.page.input_value("#find") == text
    assert reader.link is None


def test_a_name_that_is_not_in_the_atlas_keeps_its_note(reader):
    name, link = next(each for each in THISTLETHWAITE.links.items() if each[1].crossings == 11)
    reader.find(name)
    assert f"{read_name(name).note}." in reader.text("#message")
    assert reader.text("#message code") == f"linkslopes show {link}"


@pytest.mark.parametrize(
    "text", ["<img src=x onerror=alert(1)>", "it's $(date) `x` $y$", "100%", "</script> & a?b#c"]
)
def test_what_is_typed_stays_text(reader, census_file, text):
    reader.find(text)
    assert text in reader.text("#message p:first-child")
    assert reader.texts("#message :not(p, code)") == []
    script = 'linkslopes() { printf %s "$2"; }; ' + reader.text("#message code")
    assert subprocess.run(["sh", "-c", script], capture_output=True, text=True).stdout == text
    reader.enter("#filter-pair", text)
    assert text in reader.text("#count")
    assert reader.texts("#count *") == []


@pytest.mark.parametrize("address", ["3/7", "%", "<b>", "?sort=__proto__&page=1e99&from=x"])
def test_a_strange_address_shows_the_table(reader, census_file, address):
    reader.open(census_file, address)
    assert reader.links
    assert bool(reader.text("#message")) != address.startswith("?")
