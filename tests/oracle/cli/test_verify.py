import json
import re
import sys
from importlib.resources import files
from xml.etree import ElementTree

import jsonschema
import pytest

import improved
from oracle.checks.registry import CHECKS, select
from oracle.published import link_k
from tests.faults import FAULTS, wrap
from tests.support import replayed, words

QUICK = "same-m,same-families,published,lemma-5"
SCHEMA = json.loads(files("oracle").joinpath("schemas/report.json").read_text("utf-8"))


def test_by_default_it_verifies_the_published_tables(linkslopes, tmp_path):
    status, out, _ = linkslopes("verify", "--report", tmp_path / "r.json")
    lines = out.splitlines()
    assert status == 0
    assert lines[:2] == [
        "No discrepancy. Both engines agree on 56 links.",
        f"Checks: 0 failed, {len(select())} passed, 1 skipped.",
    ]
    # The verdict, the head of the table, a line for each kind of evidence, and two notes.
    assert len(lines) == 3 + 2 + len({check.evidence for check in CHECKS.values()}) + 3
    assert max(map(len, lines)) <= 80
    assert "the paper's tables 6 passed 56 links: 596 t-families, 137 s-families" in words(out)
    report = json.loads((tmp_path / "r.json").read_text())
    jsonschema.validate(report, SCHEMA)
    (witness,) = (check for check in report["checks"] if check["name"] == "witness")
    assert [each["count"] for each in witness["compared"]] == [596 + 137] * 2


def test_details_lists_each_check(linkslopes):
    quick = ["verify", "3/8", "--skip", "tricky,long-twists,theorem-7,census"]
    out = words(linkslopes(*quick, "--details").out)
    assert "table-2 passed 8 values of k: 47 D_t paths" in out
    short = words(linkslopes(*quick).out)
    assert "table-2" not in short
    assert "inverse skipped 1 link (3/8): p is its own inverse" in short


def test_an_ambiguous_name_gets_its_note(linkslopes):
    assert "7/12" in linkslopes("verify", "L6a1", "--only", "seifert").err
    assert "7/12" in linkslopes("explain", "L6a1", "--path", 1).err


def test_crossings_takes_each_link_and_its_mirror_image_once(linkslopes):
    status, out, _ = linkslopes("verify", "5/8", "--crossings", 6, "--only", "same-families")
    assert status == 0
    assert "agree on 11 links" in words(out)


def test_a_link_with_no_published_row_says_so(linkslopes):
    status, out, _ = linkslopes("verify", "15/32", "--only", "published,seifert")
    assert status == 0
    assert "published skipped 1 link (15/32): the paper does not list this link" in words(out)


def test_a_name_is_answered_with_its_fraction_and_its_other_names(linkslopes):
    out = words(linkslopes("verify", "L4a1", "--only", "mirror").out)
    assert re.search(r"3/4 \[0,1,3\], .*L4a1 1/4, 4\^2_1", out)


def test_without_snappy_its_check_is_skipped_with_how_to_get_it(linkslopes, monkeypatch):
    monkeypatch.setitem(sys.modules, "snappy", None)
    status, out, _ = linkslopes("verify", "3/8", "--snappy", "--only", "mirror", "--jobs", 1)
    assert status == 0
    assert re.search(r'snappy skipped 1 link \(3/8\): .*pip install ".\[snappy\]"', words(out))


def test_nothing_compared_is_not_a_pass(linkslopes):
    status, out, _ = linkslopes("verify", "15/32", "--only", "published")
    assert status == 2
    assert "nothing is verified" in out


@pytest.mark.parametrize(("more", "status"), [([], 2), (["3/8"], 0), (["--crossings", 5], 0)])
def test_every_report_names_a_link_that_was_not_examined(linkslopes, tmp_path, more, status):
    data, junit = tmp_path / "r.json", tmp_path / "r.xml"
    ran = linkslopes(
        "verify", "13/34", *more, "--only", "table-4", "--report", data, "--report", junit
    )
    assert ran.status == status
    assert ran.out.count("No chosen check examined 13/34") == 1
    report = json.loads(data.read_text())
    jsonschema.validate(report, SCHEMA)
    assert report["not_examined"] == ["13/34"]
    assert report["status"] == ("skipped" if status == 2 else "passed")
    assert ElementTree.parse(junit).find(".//testcase[@name='13/34']/skipped") is not None


def test_a_case_gets_the_checks_of_its_kind(linkslopes):
    status, out, _ = linkslopes("verify", "--case", "1,7,1000,7001")
    assert status == 0
    assert re.findall(r"^(\S+) +passed", out, re.MULTILINE) == ["lemma-4", "lemma-5"]


def test_a_link_that_one_engine_cannot_reach_is_never_called_cross_checked(linkslopes):
    status, out, _ = linkslopes("verify", link_k(10**30), "--only", "same-families,table-4")
    assert status == 0
    assert "is not cross-checked: it is within the limit of improved only" in words(out)
    assert "same-families skipped" in words(out)
    assert "table-4 passed 9 values of k" in words(out)
    assert "agree" not in out


def test_the_list_gives_every_check_and_its_source(linkslopes):
    status, out, _ = linkslopes("verify", "--list")
    assert status == 0
    assert re.findall(r"^([a-z]\S+)", out, re.MULTILINE) == list(CHECKS)
    assert re.search(r"lemma-4 [^[]* \[Lemma 4\]", words(out))


def test_checks_that_were_not_chosen_are_reported_as_skipped(linkslopes):
    _, out, _ = linkslopes(
        "verify", "3/8", "--only", "mirror", "--only", "limit", "--skip", "limit"
    )
    assert "mirror passed" in words(out)
    assert re.search(r"Skipped, because not asked for: same-paths, .* limit,", words(out))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--only", "mirrors"], "no check is named 'mirrors'"),
        (["--only", "mirror", "--skip", "mirror"], "every check is skipped"),
        (["--crossings", "60"], "--no-limit"),
        (["--crossings", "1"], "from 2 up"),
        (["--seed", "1"], "--seed needs --random"),
        (["--case", "-1,0,1,-1"], "is not in G"),
        (["--report", "report.pdf"], ".html, .json or .xml"),
    ],
)
def test_bad_options_are_refused(linkslopes, arguments, cause):
    status, out, err = linkslopes("verify", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_one_fault_makes_one_report_that_leads_with_the_smallest_link(linkslopes, monkeypatch):
    FAULTS["table-1-line-7-m1-2"].plant(monkeypatch)
    status, out, _ = linkslopes("verify", "13/34", "3/10", "3/8", "1/2")
    assert status == 1
    assert out.startswith("== Discrepancy on 3/8 ==")
    assert out.count("Discrepancy on") == 1
    assert "(13/34, 3/10," in words(out)
    assert "The fault is probably in lash. It contradicts Lemma 4 and fails" in words(out)
    summary = out.partition("== Summary ==")[2]
    assert "FAILED" not in summary
    assert "Skipped: long-twists, tricky." in summary
    assert "(-4, -2) yes - MISSING yes" in words(out)
    assert "lash raised an error, so its column was rebuilt from its paths" in out
    assert re.search(r"-C +\(1 -1;4 -3\) +3/4 +0<-d/c<1 +\(β,0\) +R0", out)
    assert max(map(len, out.splitlines())) <= 80


def test_details_says_who_failed_each_check(linkslopes, monkeypatch):
    FAULTS["table-1-line-7-m1-2"].plant(monkeypatch)
    out = words(linkslopes("verify", "3/8", "1/2", "--details").out)
    assert "published FAILED lash failed on 1 link and passed on 1 link; improved passed" in out
    assert "box" not in out


@pytest.mark.parametrize("fault", ["lash-lost-family", "published-cell", "table-1-a-for-c-0-up"])
def test_the_command_in_a_report_reproduces_it(linkslopes, monkeypatch, fault):
    FAULTS[fault].plant(monkeypatch)
    first = linkslopes("verify", "--crossings", 6, "--only", QUICK).out
    status, again, _ = replayed(linkslopes, first)
    assert status == 1
    assert words(again).partition(" stage ")[0] == words(first).partition(" stage ")[0]


def test_missing_and_extra_families_are_marked_in_words(linkslopes, monkeypatch):
    FAULTS["published-cell"].plant(monkeypatch)
    out = words(linkslopes("verify", "5/12", "--only", QUICK).out)
    assert "(-6, -4) yes - MISSING - MISSING (-6, -2) no + EXTRA + EXTRA" in out
    assert "check the table" in out


def test_it_says_when_the_evidence_cannot_tell(linkslopes, monkeypatch):
    # Both engines lose a family, but not the same one.
    FAULTS["lash-lost-family"].plant(monkeypatch)
    wrap(monkeypatch, improved, "boundary_slopes", lambda f, p, q: f(p, q)._replace(s_families=()))
    out = words(linkslopes("verify", "25/78", "--only", "same-families").out)
    assert "cannot tell which engine" in out
    assert "ONLY HERE" in out
    assert re.search(r"same-families lash, improved only improved has \(", out)


def test_an_unseeded_run_prints_its_seed(linkslopes):
    status, out, _ = linkslopes("verify", "1/2", "--only", "lemma-4", "--random", 3)
    assert status == 0
    assert re.search(r"--seed \d+", out)


@pytest.mark.parametrize("fault", [None, "lash-raises", "lemma-r1-m1-1"])
def test_the_report_files_say_the_same(linkslopes, monkeypatch, tmp_path, fault):
    if fault:
        FAULTS[fault].plant(monkeypatch)
    html, data, junit = (tmp_path / "new" / f"r.{end}" for end in ("HTML", "json", "xml"))
    status, out, _ = linkslopes(
        "verify", "3/8", "--only", QUICK, "--report", html, "--report", data, "--report", junit
    )
    report = json.loads(data.read_text())
    suite = ElementTree.parse(junit).getroot()[0]
    page = html.read_text("utf-8")
    jsonschema.validate(report, SCHEMA)
    assert (status, report["status"]) == ((1, "failed") if fault else (0, "passed"))
    for tag, result in ("failure", "failed"), ("skipped", "skipped"):
        cases = [case.get("name") for case in suite if case.find(tag) is not None]
        assert cases == [check["name"] for check in report["checks"] if check["status"] == result]
    assert not re.search(r"src=|href=|<script|url\(", page)
    assert len(report["discrepancies"]) == (1 if fault else 0)
    for discrepancy in report["discrepancies"]:
        for text in out, page, suite.find("testcase/failure").text:
            assert discrepancy["place"] in text
            assert discrepancy["command"] in text
    if fault == "lash-raises":
        assert "[bold]planted[/] <fault>" in words(out)
        assert "[bold]planted[/] &lt;fault&gt;" in page
