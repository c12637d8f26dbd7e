import json
from pathlib import Path

import jsonschema
import pytest

import oracle
from tests.oracle.latex import compiled, in_an_article

SCHEMA = json.loads((Path(oracle.__file__).parent / "schemas/detect.json").read_text("utf-8"))


@pytest.mark.parametrize(
    ("words", "computed"),
    [(["1/2"], True), (["81/212"], True), (["3/34"], False), (["1/14", "--compute"], True)],
)
def test_json_follows_its_schema(words, computed, linkslopes):
    record = json.loads(linkslopes("detect", *words, "--format", "json").out)
    jsonschema.Draft202012Validator.check_schema(SCHEMA)
    jsonschema.validate(record, SCHEMA)
    assert (record["link"], record["computed"]) == (words[0], computed)
    families = [tuple(each["family"]) for each in record["families"]]
    assert families == list(oracle.boundary_slopes(words[0]).families.all)


def test_text_marks_the_fibres_and_says_when_a_midpoint_is_shared(linkslopes):
    whitehead = linkslopes("detect", "3/8").out
    assert "(0, 0) 0 fibre (2t^-1, 2t) 1 " in " ".join(whitehead.split())
    assert "share" not in whitehead
    assert "share" in linkslopes("detect", "81/212").out


@pytest.mark.parametrize("format", ["text", "latex", "latex-fragment"])
def test_what_is_counted_is_said_and_a_fibre_is_called_detected(format, linkslopes):
    text = " ".join(linkslopes("detect", "3/8", "--format", format).out.split())
    assert "multiplicity" in text
    assert "Abelian representations" in text


@pytest.mark.parametrize("format", ["text", "latex", "latex-fragment"])
def test_a_prediction_is_called_one(format, linkslopes):
    out = linkslopes("detect", "1/14", "--format", format).out
    assert "conjectured number" in out
    assert "has no root" not in out


def test_latex_compiles_with_no_macro_of_ours(linkslopes, tmp_path):
    links = "1/2", "3/34", "81/212"
    pasted = "".join(linkslopes("detect", link, "--format=latex-fragment").out for link in links)
    assert "Overfull" not in compiled(in_an_article(pasted), tmp_path)
    assert "Output written" in compiled(linkslopes("detect", "3/8", "--format=latex").out, tmp_path)


def test_an_ambiguous_name_gets_one_note(linkslopes):
    (line,) = linkslopes("detect", "L6a1").err.splitlines()
    assert "7/12" in line


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["102334155/267914296"], "too many minimal paths to list"),
        (["101/302", "--compute"], "only for q up to 300"),
        (["1/2000"], "past 1,000 crossings"),
        (["2/5"], "knot"),
    ],
)
def test_a_refusal_names_its_cause(words, cause, linkslopes):
    ran = linkslopes("detect", *words)
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err
