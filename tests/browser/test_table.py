"""The table, its search and its CSV hold what Python answers."""

import csv
import re
from fractions import Fraction
from functools import cache

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import oracle
from oracle import Special
from oracle.links.names import table_names
from tests.browser.contents import BOTH_HANDS, LISTED

SLOPES = {link: oracle.boundary_slopes(link) for link in BOTH_HANDS}
SOME = settings(max_examples=settings().max_examples // 3)


@cache
def fields_of(link):
    norm = oracle.norm(link)
    fillings = oracle.exceptional(link)
    reducible = toroidal = "torus link"
    if not link.is_torus:
        reducible = " ".join(f"({a}, {b})" for a, b in fillings.spheres)
        pairs = [*fillings.tori, *((slope, "*") for slope in fillings.one_cusp_tori)]
        toroidal = " ".join(f"({a}, {b})" for a, b in pairs)
    fibred = ["yes" if oracle.norm(link, (1, b)).fibred else "no" for b in (1, -1)]
    return {
        "p": link.p,
        "q": link.q,
        "continued_fraction": f"[0,{','.join(map(str, link.terms))}]",
        "names": " ".join(table_names(link)),
        "mirror_names": " ".join(table_names(link.mirror)),
        "crossings": link.crossings,
        "linking_number": norm.linking_number,
        "genus": norm.genera[0],
        "genus_reversed": norm.genera[1],
        "fibred": fibred[0],
        "fibred_reversed": fibred[1],
        "crosscap_number": oracle.find_surfaces(link).crosscap_number,
        "families": SLOPES[link].families.size,
        "can_be_reducible": reducible,
        "can_be_toroidal": toroidal,
    }


def saved_rows(reader):
    """Return the rows of the CSV by their links, or none if there is nothing to save."""
    if reader.page.is_disabled("#save"):
        return {}
    rows = list(csv.DictReader(reader.saved().splitlines()))
    by_link = {oracle.Link(int(row["p"]), int(row["q"])): row for row in rows}
    assert len(by_link) == len(rows)
    assert reader.links == list(map(str, by_link))[:50]
    return by_link


@pytest.fixture(scope="module")
def table(shared_reader, census_file):
    def fresh():
        shared_reader.open(census_file)
        return shared_reader

    return fresh


def test_the_csv_has_every_field_of_every_link_in_both_hands(reader):
    assert list(saved_rows(reader)) == LISTED
    reader.click("text=list mirror images")
    expected = {link: {k: str(v) for k, v in fields_of(link).items()} for link in BOTH_HANDS}
    assert saved_rows(reader) == expected


def test_the_cells_are_those_of_the_csv(reader):
    for number, link in enumerate(LISTED[:50], 1):
        fields = fields_of(link)
        fraction, terms, names, *others = reader.texts(f"#rows tr:nth-child({number}) > *")
        assert (fraction, terms) == (str(link), fields["continued_fraction"])
        own, _, of_the_mirror = re.sub(",| and of", "", names).partition("mirror of")
        assert own.split() == fields["names"].split()
        assert {*of_the_mirror.split()} == {*fields["mirror_names"].split()} - {*own.split()}
        shapes = "{crossings}|{linking_number}|{genus}, {genus_reversed}|{fibred}, "
        shapes += "{fibred_reversed}|{crosscap_number}|{families}|"
        shapes += "{can_be_reducible}|{can_be_toroidal}"
        cells = shapes.format(**fields).replace("*", "φ").split("|")
        assert others == [cell or "none" for cell in cells]


@st.composite
def pairs(draw):
    """A pair that some family gives, at a t of either sign; or one that is near such a pair."""
    families = SLOPES[draw(st.sampled_from(BOTH_HANDS))].families
    x, y, *z = draw(st.sampled_from(families.all))
    value = draw(st.fractions(-2, 4, max_denominator=4).filter(bool))
    first, second = (x + y / value, z[0] + y * value) if z else (x + y * value, x - y * value)
    others = [(first, second + 1), (x, Special.INFINITY), (x, Special.PHI)]
    return draw(st.permutations(draw(st.just((first, second)) | st.sampled_from(others))))


@SOME
@given(pairs())
@example([1, 4])
@example([-2, -4])
@example([Special.PHI, -11])
@example([4, Special.PHI])
@example([Special.INFINITY, Special.PHI])
@example([Fraction(1, 2), Special.INFINITY])
@example([Fraction(2, 10**30), 2 * 10**30])
@example([Fraction(2, 10**30), 2 * 10**30 + 1])
def test_a_search_finds_just_the_links_that_python_does_not_rule_out(table, pair):
    expected = {}
    for link, slopes in SLOPES.items():
        decision = oracle.decide_pair(slopes, *pair)
        if decision.answer == "not decided":
            expected[link] = "not decided"
        elif decision:
            expected[link] = "proved" if decision.proved else "not proved"
    reader = table()
    reader.enter("#filter-pair", "{}, {}".format(*pair))
    assert {link: row["answer"] for link, row in saved_rows(reader).items()} == expected
    proved = list(expected.values()).count("proved")
    assert f"slope pair of {proved or 'no'} link" in reader.text("#count")
    for doubt in "not proved", "not decided":
        assert (doubt in reader.text("#count")) == (doubt in expected.values())


def test_a_link_that_was_found_opens_at_the_pair(reader):
    reader.enter("#filter-pair", "(−6 −1)")
    assert "from (-2t^-1, -2 - 2t) at t = 2" in reader.text("#rows tr:has(a:text-is('3/8'))")
    reader.click("#rows a:text-is('3/8')")
    assert reader.text("#slopes") == "The slopes are (-1, -6)."


@pytest.mark.parametrize("text", ["1", "1,2,3", "0.5,1", "0/0,1", "(5,2)(7,2)", "1," + "1" * 2000])
def test_what_is_not_a_pair_finds_nothing_and_says_why(reader, text):
    reader.enter("#filter-pair", text)
    assert "is not a pair of slopes" in reader.text("#count")
    assert saved_rows(reader) == {}


def fibrations(row):
    return [row["fibred"], row["fibred_reversed"]].count("yes")


def lists_some(fillings):
    return fillings.startswith("(")


FILTERS = {
    ("from", "9"): lambda row: row["crossings"] >= 9,
    ("to", "8"): lambda row: row["crossings"] <= 8,
    ("linking", "2"): lambda row: abs(row["linking_number"]) == 2,
    ("genus", "3"): lambda row: 3 in (row["genus"], row["genus_reversed"]),
    ("crosscap", "3"): lambda row: row["crosscap_number"] == 3,
    ("fibred", "some"): lambda row: fibrations(row) > 0,
    ("fibred", "both"): lambda row: fibrations(row) == 2,
    ("fibred", "neither"): lambda row: fibrations(row) == 0,
    ("fillings", "reducible"): lambda row: lists_some(row["can_be_reducible"]),
    ("fillings", "toroidal"): lambda row: lists_some(row["can_be_toroidal"]),
    ("fillings", "neither"): lambda row: row["can_be_reducible"] == row["can_be_toroidal"] == "",
    ("fillings", "torus"): lambda row: row["can_be_reducible"] == "torus link",
}


@pytest.mark.parametrize("chosen", [*zip(FILTERS), (("from", "9"), ("fibred", "some"))], ids=str)
def test_the_filters_let_through_just_what_they_say(table, chosen):
    reader = table()
    for name, value in chosen:
        reader.select(f"#filter-{name}", value)
    expected = [link for link in LISTED if all(FILTERS[each](fields_of(link)) for each in chosen)]
    assert list(saved_rows(reader)) == expected != []


@pytest.mark.parametrize(
    ("column", "key"),
    [
        ("link", lambda link: (link.q, link.p)),
        ("terms", lambda link: link.terms),
        ("linking", lambda link: link.linking_number),
        ("genera", lambda link: oracle.norm(link).genera),
        ("families", lambda link: SLOPES[link].families.size),
    ],
)
def test_a_click_on_a_head_sorts_and_another_reverses(table, column, key):
    reader = table()
    for order in "ascending", "descending":
        reader.click(f"#head-{column} button")
        assert reader.attributes("[aria-sort]", "aria-sort") == [order]
        assert list(saved_rows(reader)) == sorted(LISTED, key=key, reverse=order == "descending")


def test_the_pages_of_the_table_have_every_link_once(reader):
    first = reader.links
    reader.click("#next")
    assert first + reader.links == list(map(str, LISTED))
    reader.select("#filter-to", "6")
    assert reader.links == list(map(str, oracle.census(6)))
