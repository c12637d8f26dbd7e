import json
from fractions import Fraction

import pytest

from oracle import (
    AmbiguousNameWarning,
    InputError,
    Link,
    Special,
    boundary_slopes,
    census,
    decide_pair,
    norm,
)
from oracle.links.census import with_mirrors
from oracle.published import link_k
from oracle.thurston_norm import ball
from tests.oracle.latex import compiled, in_an_article
from tests.oracle.schemas import validator
from tests.support import Whole, hard_link, words

SCHEMA = validator("norm.json")
HUGE = 10**30
LINKS = ["1/2", "1/4", "3/8", "9/32", "65/176", f"[{HUGE},1,2]", str(hard_link(299))]


@pytest.mark.parametrize(
    ("link", "lk", "norms", "fibred"),
    [
        ("1/2", 1, [0, 0, 0, 0], [True, True, True, True]),
        ("1/4", 2, [1, 0, 2, 1], [True, False, True, True]),
        ("3/8", 0, [1, 2, 2, 3], [False, True, True, True]),
        ("3/10", 3, [2, 2, 2, 4], [True, False, False, True]),
        ("9/32", 0, [3, 2, 6, 5], [False, False, True, True]),
    ],
)
def test_known_norms(link, lk, norms, fibred):
    found = [norm(link, each) for each in [(1, 0), (1, 1), (1, -1), (2, 1)]]
    assert ([each.norm for each in found], [each.fibred for each in found]) == (norms, fibred)
    assert (found[0].linking_number, found[0].genera) == (lk, (norms[1] // 2, norms[2] // 2))


def test_a_classs_slopes_are_a_slope_pair():
    for link in with_mirrors(census(7)):
        slopes = boundary_slopes(link)
        for asked in (1, 1), (1, -1), (3, 2), (-1, 2), (1, 0), (0, -1):
            assert decide_pair(slopes, *norm(slopes, asked).slopes)
    assert norm("3/10", (2, 1)).slopes == (Fraction(-3, 2), -6)
    assert norm("3/10", (0, 1)).slopes == (Special.INFINITY, 0)
    assert norm("3/8", (1, 0)).slopes == (0, Special.PHI)


def test_the_class_0_and_a_multiple():
    zero, multiple = norm("1/2", (0, 0)), norm("3/8", [Whole(2 * HUGE), Whole(-2 * HUGE)])
    assert (zero.norm, zero.fibred, zero.slopes) == (0, False, None)
    assert zero.as_dict()["slopes"] is None
    assert "slopes" not in repr(zero)
    assert (multiple.norm, multiple.fibred) == (4 * HUGE, True)
    assert (norm("3/8").norm, norm("3/8").fibred) == (None, None)


def test_twists_of_10_to_the_30():
    assert (norm(link_k(HUGE)).genera, norm(link_k(HUGE)).fibred_faces) == ((1, 1), ())
    torus = norm(Link(1, 2 * HUGE), (1, 0))
    assert (torus.linking_number, torus.genera, torus.norm) == (HUGE, (0, HUGE - 1), HUGE - 1)


def test_the_ball_of_a_torus_link_is_unbounded():
    strip, plane = norm("1/6"), norm("1/2")
    assert [face.coefficients for face in strip.fibred_faces] == [(-2, 2), (2, -2)]
    assert (strip.bounded, strip.vertices) == (plane.bounded, plane.vertices) == (False, ())
    assert "unbounded strip" in words(repr(strip))
    assert "The norm is 0" in repr(plane)


@pytest.mark.parametrize(
    ("link", "advice"),
    [
        ("5/18", "second row"),
        ("9/32", "second row"),
        ("65/176", "only the fibred faces"),
        ("103/496", "only the fibred faces"),
        ("3/8", "changes nothing"),
    ],
)
def test_the_text_says_what_the_other_orientation_changes(link, advice, linkslopes):
    assert advice in words(linkslopes("norm", link).out)


@pytest.mark.parametrize(
    ("name", "given_class", "said", "first_row"),
    [
        ("L6a3{0}", [1, -1], "linking number -3 and genus 2, and is fibred.", "(1, -1) -3 2 yes"),
        ("L6a3{1}", [1, 1], "linking number 3 and genus 0, and is not fibred.", "(1, 1) 3 0 no"),
        ("L9a38{0}", [1, -1], "linking number 0 and genus 3, and is fibred.", "(1, -1) 0 3 yes"),
        ("L5a1{1}", [1, 1], "gives the same oriented link.", "(1, 1) 0 1 yes"),
    ],
)
def test_an_oriented_name_leads_with_its_own_row(name, given_class, said, first_row, linkslopes):
    ran = linkslopes("norm", name)
    lead = f"In its given orientation the link is the class {tuple(given_class)}."
    assert (ran.out.splitlines()[1].startswith(lead), ran.err) == (True, "")
    assert said in words(ran.out).partition("The norm of the class")[0]
    assert f"genus fibred {first_row}" in words(ran.out)
    SCHEMA.validate(record := json.loads(linkslopes("norm", name, "--format=json").out))
    # The other keys keep their meaning, in the paper's orientation.
    assert record == norm(record["link"]).as_dict() | {"given_class": given_class}
    assert norm(record["link"]).as_dict()["given_class"] is None


def test_a_class_keeps_the_papers_orientation_with_a_note_if_the_link_has_the_other(linkslopes):
    ran = linkslopes("norm", "L6a3{0}", "--class=1,1", "--format=json")
    assert json.loads(ran.out)["norm"] == 0
    assert "ask for (a, -b)" in ran.err
    with pytest.warns(AmbiguousNameWarning, match="one component reversed"):
        assert norm("L6a3{0}", (1, -1)).norm == 4
    for name, asked in ("L6a3{1}", "1,1"), ("1/6", "1,-1"), ("L6a3{0}", "1,0"):
        assert linkslopes("norm", name, "--class", asked).err == ""


def test_the_other_fraction_of_a_link_can_have_the_other_orientation():
    one, other = norm("3/14"), norm("5/14")
    assert (one.linking_number, one.genera) == (-other.linking_number, other.genera[::-1])


@pytest.mark.parametrize(
    "asked", [[], ["--class", "1,-1"], ["--class", "-1,0"], ["--class", "0,0"]], ids=str
)
def test_json_follows_its_schema(asked, linkslopes):
    for link in LINKS:
        SCHEMA.validate(record := json.loads(linkslopes("norm", link, *asked, "--format=json").out))
        assert ("norm" in record) == bool(asked)


@pytest.mark.parametrize("written", ["1,-1", "(1, −1)", " [+1,-1] "])
def test_a_class_as_people_write_it(written, linkslopes):
    record = json.loads(linkslopes("norm", "9/32", "--class", written, "--format=json").out)
    expected = {"link": "9/32", "linking_number": 0, "class": [1, -1], "norm": 6, "fibred": True}
    assert record.items() >= (expected | {"slopes": ["0", "0"]}).items()


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("1", "two integers"),
        ("", "two integers"),
        ("1/2,1", "two integers"),
        ("1," + "9" * 4001, "4,000 digits"),
    ],
    ids=lambda text: text[:12],
)
def test_a_bad_class_is_refused(written, cause, linkslopes):
    ran = linkslopes("norm", "3/8", "--class", written)
    assert (ran.status, ran.out) == (2, "")
    assert cause in ran.err


@pytest.mark.parametrize("given", [(1.0, 1), (1, 2, 3), "1,1", 5], ids=str)
def test_in_python_too(given):
    with pytest.raises(InputError, match="a class is two integers"):
        norm("3/8", given)


def test_latex_compiles_with_no_macro_of_ours(linkslopes, tmp_path):
    flags = "--class=1,0", "--format=latex-fragment"
    pasted = "".join(linkslopes("norm", link, *flags).out for link in LINKS[:5])
    assert r"$(1, 0)$ & $(1, 1)$ & $3a - b$ & $\textrm{yes}$\\" in pasted
    assert "Overfull" not in compiled(in_an_article(pasted), tmp_path)
    assert r"\textrm{linking number}" in norm("3/8")._repr_latex_()


@pytest.mark.parametrize("change", [{"a": 6}, {"d": 3}, {"w_is_1": False}], ids=str)
def test_no_answer_is_given_if_the_group_disagrees(change, linkslopes, monkeypatch):
    sound = ball.seifert_path
    monkeypatch.setattr(ball, "seifert_path", lambda p, q: sound(p, q)._replace(**change))
    ran = linkslopes("norm", "3/8")
    assert (ran.status, ran.out) == (1, "")
    assert "do not agree" in ran.err
