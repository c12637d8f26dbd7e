import re

import pytest

import improved
from oracle import explain
from oracle.published import link_k
from tests.faults import FAULTS
from tests.support import hard_link


def headings(out):
    return re.findall(r"^(.*[Pp]ath.*, in D_.):$", out, re.MULTILINE)


def test_the_worked_example_can_be_followed(linkslopes):
    status, out, _ = linkslopes("explain", "3/8", "--family", "0,-2,-2")
    assert status == 0
    edges = re.findall(r"^  \S+ +([+-][A-D]) +\(.*?\) +\S+ +\S+ +(\S+)", out, re.MULTILINE)
    assert edges == [
        ("+A", "(0,0)"),
        ("-D", "(0,-α+β)"),
        ("-C", "(0,-2β)"),
        ("-D", "(α-β,-α+β)"),
        ("-A", "(-β,-β)"),
    ]
    assert out.count("M = (α - 2β, -2α - β)") == 2
    for line in "l = -1", "(-2t^-1, -2 - 2t)", "χ = -α", "Left out: 8 paths":
        assert line in out


def test_a_small_link_is_explained_whole_within_80_columns(linkslopes):
    out = linkslopes("explain", "3/8").out
    assert headings(out) == [f"Path {n}, in {'D_t' if n <= 5 else 'D_1'}" for n in range(1, 10)]
    assert "Left out" not in out
    assert max(map(len, out.splitlines())) <= 80


def test_a_path_is_picked_by_its_number_or_its_family(linkslopes):
    by_number = linkslopes("explain", "3/8", "--path", 7).out
    assert headings(by_number) == ["Path 7, in D_1"]
    for family in "-3,1", "(-3 + s, -3 - s)":
        assert linkslopes("explain", "3/8", "--family", family).out == by_number


def test_a_large_link_is_explained_by_witnesses(linkslopes):
    link = hard_link(41)
    status, out, _ = linkslopes("explain", link, "--most", 2)
    assert status == 0
    assert headings(out) == ["A path, in D_t"] * 2 + ["A path, in D_1"] * 2
    assert f"{improved.count_paths_dt(link.p, link.q):,} minimal paths" in " ".join(out.split())
    assert "more edges" in out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["3/8", "--path", 10], "has 9 minimal paths"),
        (["3/8", "--family", "1,1,1"], "is not a family of 3/8"),
        (["3/8", "--family", "x"], "is not a pair of slopes"),
        ([link_k(10**30)], "past 1,000 crossings"),
    ],
)
def test_what_cannot_be_explained_is_refused(linkslopes, arguments, cause):
    status, out, err = linkslopes("explain", *arguments)
    assert (status, out) == (2, "")
    assert cause in err


def test_a_faulty_engine_gets_a_report_instead(linkslopes, monkeypatch):
    FAULTS["flipped-d"].plant(monkeypatch)
    status, out, err = linkslopes("explain", "3/8")
    assert (status, out) == (1, "")
    assert "Table 1, row D" in err


@pytest.mark.parametrize("text", ["0,-2,-2", " 0, -2, -2 ", "(-2t^-1, -2 - 2t)", "{-2/t, -2-2t}"])
def test_the_command_and_the_function_read_a_family_alike(text, linkslopes):
    (path,) = explain("3/8", family=text).paths
    assert path.family == (0, -2, -2)
    assert f"Path {path.number}," in linkslopes("explain", "3/8", "--family", text).out


@pytest.mark.parametrize(("link", "number"), [("233/610", 30), ("[40,41,300]", 2)])
def test_a_path_too_wide_for_a_table_fits_with_no_number_broken(linkslopes, link, number):
    out = linkslopes("explain", link, "--path", number).out
    assert max(map(len, out.splitlines())) <= 80
    (path,) = explain(link, path=number).paths
    for step in path.working.steps[:40]:
        assert f"{step.edge} to {step.to}" in " ".join(out.split())
        assert step.slope in out
