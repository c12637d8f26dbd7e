import json
import re

import pytest

from oracle import build_surface
from tests.oracle.latex import compiled, in_an_article
from tests.oracle.schemas import validator
from tests.support import hard_link, words

SCHEMA = validator("surfaces.json")
QUESTIONS = [
    ["3/8"],
    ["1/2", "--at", "1/0,0"],
    ["3/8", "--at", "-6,-1"],
    ["3/8", "--at", "0,phi"],
    ["3/8", "--at", "1,3"],
    ["3/10", "--at", "2,phi"],
    ["3/32", "--at", "-5,phi"],
    ["13/34", "--at", "-1,1", "--engine", "lash"],
    [str(hard_link(41)), "--at", "2,4"],
]


@pytest.mark.parametrize("question", QUESTIONS, ids=" ".join)
def test_json_follows_its_schema_and_each_surface_can_be_built_from_it(question, linkslopes):
    record = json.loads(linkslopes("surfaces", *question, "--format", "json").out)
    SCHEMA.validate(record)
    for entry in record["surfaces"] + record.get("meridional_surfaces", []):
        (built,) = build_surface(entry["path"], entry["weights"], entry["branching"]).components
        assert json.loads(json.dumps(built._asdict())).items() <= entry.items()
    if record["at"]:
        shown = json.loads(linkslopes("show", *question, "--format", "json").out)
        keys = "link", "at", "is_slope_pair", "proved", "reason", "rests_on", "cross_checked"
        assert [record[key] for key in keys] == [shown[key] for key in keys]


def rows_of(out):
    return [re.split("  +", line.strip()) for line in out.splitlines() if line.startswith("  ")]


def test_the_text_is_a_table_with_a_row_for_each_surface(linkslopes):
    assert rows_of(linkslopes("surfaces", "3/8", "--at", "-6,-1").out) == [
        ["slopes", "surface", "sides", "holes", "χ", "weights", "path"],
        ["(-6, -1)", "projective plane", "one", "(1, 2)", "-2", "(1, 2)", "2"],
    ]
    _, *rows = rows_of(linkslopes("surfaces", "3/8").out)
    assert [row[0] for row in rows] == ["(0, 0)", "(-4, -2)", "(-2, -4)", "(0, 0)", "(2, 2)"]
    names = {row[1] for row in rows_of(linkslopes("surfaces", "13/34").out)}
    assert {"genus 2", "3 cross-caps"} <= names


@pytest.mark.parametrize(
    ("link", "number", "source"),
    [("3/8", 2, "Path 7 carries"), ("15/56", 4, "Adding a cross-cap to a Seifert surface gives")],
)
def test_the_crosscap_number_comes_first_with_its_surface(link, number, source, linkslopes):
    out = linkslopes("surfaces", link).out
    assert out.splitlines()[1].startswith(f"The crosscap number is {number}.")
    assert f"{source} one that has it" in words(out)
    assert "Adams–Kindred" in out.splitlines()[-1]
    assert "Path 7" not in linkslopes("surfaces", link, "--format=latex").out


def test_a_one_sided_surface_is_explained_once_and_only_if_there_is_one(linkslopes):
    assert words(linkslopes("surfaces", "3/8").out).count("A one-sided surface stands for") == 1
    assert "one-sided" not in linkslopes("surfaces", "3/8", "--at", "0,0").out


@pytest.mark.parametrize(("link", "x"), [("3/8", 0), ("5/16", 3), ("3/32", -5)])
def test_where_phi_was_asked_for_the_meridians_that_tubes_must_join_are_shown(link, x, linkslopes):
    out = linkslopes("surfaces", link, "--at", f"{x},phi").out
    assert out.splitlines()[1] == linkslopes("show", link, "--at", f"{x},phi").out.splitlines()[1]
    assert {row[0] for row in rows_of(out)[1:]} == {f"({x}, ∞)"}
    assert "tubes" in out


def test_a_surface_that_misses_a_component_needs_no_tubes(linkslopes):
    assert "tubes" not in linkslopes("surfaces", "3/8", "--at", "-4,phi").out


@pytest.mark.parametrize("pair", ["1,3", "1,phi", "-4,inf"])
def test_what_is_no_slope_pair_gets_the_answer_of_show(pair, linkslopes):
    assert linkslopes("surfaces", "3/8", "--at", pair) == linkslopes("show", "3/8", "--at", pair)


def test_latex_compiles_with_no_macro_of_ours(linkslopes, tmp_path):
    pasted = "".join(linkslopes("surfaces", *q, "--format=latex-fragment").out for q in QUESTIONS)
    assert "Overfull" not in compiled(in_an_article(pasted), tmp_path)
    whole = linkslopes("surfaces", "3/8", "--format=latex").out
    row = r"$(-4, -2)$ & $\textrm{projective plane}$ & $\textrm{one}$ & $(1, 1)$ & $-1$\\"
    assert row in whole.splitlines()
    assert "Output written" in compiled(whole, tmp_path)


@pytest.mark.parametrize(
    ("question", "cause"),
    [
        (["3/8", "--at", "1"], "--at takes two slopes"),
        (["3/8", "--at", ""], "--at takes two slopes"),
        (["3/8", "--at", "1,x"], "not a slope"),
        (["1/2000"], "past 1,000 crossings"),
        (["2/5"], "knot"),
    ],
)
def test_a_refusal_names_its_cause(question, cause, linkslopes):
    ran = linkslopes("surfaces", *question)
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err
