import json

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
    for entry in record["surfaces"]:
        (built,) = build_surface(entry["path"], entry["weights"], entry["branching"]).components
        assert json.loads(json.dumps(built._asdict())).items() <= entry.items()
    if record["at"]:
        shown = json.loads(linkslopes("show", *question, "--format", "json").out)
        keys = "link", "at", "is_slope_pair", "reason", "rests_on", "cross_checked"
        assert [record[key] for key in keys] == [shown[key] for key in keys]


def test_a_one_sided_surface_is_explained_once_and_only_if_there_is_one(linkslopes):
    spanning = words(linkslopes("surfaces", "3/8").out)
    assert (spanning.count("; one-sided"), spanning.count("stands for")) == (2, 1)
    assert "the slopes (-4, -2) or (-2, -4)" in spanning
    assert "one-sided" not in linkslopes("surfaces", "3/8", "--at", "0,0").out


def test_meridians_are_not_hidden_where_phi_was_asked_for(linkslopes):
    with_meridians = words(linkslopes("surfaces", "3/8", "--at", "0,phi").out)
    assert "1 on K₁ and 2 on K₂" in with_meridians
    assert "the slopes (0, ∞)" in with_meridians
    assert "joined by tubes" in with_meridians
    assert "tubes" not in linkslopes("surfaces", "3/8", "--at", "-4,phi").out


@pytest.mark.parametrize("question", QUESTIONS[4:7], ids=" ".join)
def test_a_pair_that_no_path_carries_gets_the_answer_of_show(question, linkslopes):
    ran = linkslopes("surfaces", *question)
    shown = linkslopes("show", *question).out
    assert (ran.status, ran.out) == (0, shown + "No minimal path carries this pair.\n")


def test_latex_compiles_with_no_macro_of_ours(linkslopes, tmp_path):
    pasted = "".join(linkslopes("surfaces", *q, "--format=latex-fragment").out for q in QUESTIONS)
    assert "Overfull" not in compiled(in_an_article(pasted), tmp_path)
    whole = linkslopes("surfaces", "3/8", "--format=latex").out
    row = r"$7$ & $(-4, -2)$ & $(1, 1)$ & $(1, 1)$ & $-1$ & $\textrm{no}$ & $1$\\"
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
