import io
import re
import shlex
import sys
from importlib.resources import files

import pytest

from oracle.engines import limits
from tests.oracle.formats.samples import CSV, JSON, LATEX, TEXT

PROGRAM = """
import json, sys
p, q = map(int, sys.argv[1:])
if p == 3:
    sys.exit("[bold]no\\x1b[2J")
print(json.dumps({"t_families": [[0, 1, 0], [0, -1, 0]]}))
"""


@pytest.fixture
def check(linkslopes, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(text, *flags):
        (tmp_path / "theirs").write_text(text, encoding="utf-8")
        return linkslopes("check", "theirs", *flags)

    return run


def test_the_published_tables_pass(check):
    ran = check(files("oracle.published").joinpath("tables_5_to_9.txt").read_text())
    assert ran.status == 0
    assert "56 links, 596 t-families, 137 s-families" in ran.out


def test_any_changed_digit_of_a_slope_is_a_discrepancy(check):
    pairs = re.finditer(r"\(.*?\)", LATEX)
    places = [i for pair in pairs for i in range(*pair.span()) if LATEX[i].isdigit()]
    changed = [f"{LATEX[:i]}{int(LATEX[i]) + 1}{LATEX[i + 1 :]}" for i in places]
    assert check(LATEX).status == 0
    assert [check(text).status for text in changed] == [1] * 13


@pytest.mark.parametrize("form", ["text", "json", "csv", "latex", "latex-fragment"])
def test_show_can_be_piped_in(linkslopes, monkeypatch, form):
    shown = linkslopes("show", "3/8", "1/2", "13/18", "--format", form).out
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(shown.encode())))
    ran = linkslopes("check", "-")
    assert (ran.status, ran.out.splitlines()[-1]) == (0, "No discrepancy in 3 links.")


@pytest.mark.parametrize(
    ("text", "finding"),
    [
        (CSV.replace("0,2,0", "0,2,2"), "3/8 5 extra (2t^-1, 2 + 2t) = [0, 2, 2]"),
        (CSV.replace("0,2,0", "0,2,2"), "2 missing (2t^-1, 2t) = [0, 2, 0]"),
        (f"{TEXT}(-3t^-1,-2 - 2 t)", "3/8 3 not a family (-3t^-1,-2 - 2 t)"),
        (JSON.replace("{", '{"crossings":6,'), "3/8 1 crossings 6 stated, but it has 5"),
        (TEXT.replace("3/8", "3/8: 6 crossings"), "3/8 1 crossings 6 stated, but it has 5"),
        (JSON + JSON.replace("[0,0,0],", ""), "3/8 2 missing (0, 0) = [0, 0, 0]"),
        (f"{TEXT}1/2", "1/2 3 missing (-t^-1, -t)"),
    ],
)
def test_a_discrepancy_is_reported_with_its_line(check, text, finding):
    ran = check(text)
    assert ran.status == 1
    assert finding in " ".join(ran.out.split())


def test_a_systematic_difference_is_said_once_with_its_flag(check):
    text = JSON.replace("3/8", "5/8").replace(',"s_families":[[-3,1]]', "") * 3
    ran = check(text)
    assert ran.status == 1
    assert ran.out.count("--convention mirror,no-s") == 1
    assert "missing" not in ran.out
    declared = check(text, "--convention", "mirror,no-s")
    assert declared.status == 0
    assert "1 link in 3 rows, 12 t-families" in declared.out


def test_a_link_out_of_reach_is_refused_with_its_line(check, monkeypatch):
    monkeypatch.setattr(limits, "ALWAYS_ACCEPTED", 2)
    monkeypatch.setattr(limits, "MOST_WORK", -1)
    ran = check(CSV)
    assert (ran.status, ran.out) == (2, "")
    assert ran.err.startswith("linkslopes: 'theirs': line 2: 3/8 is too much work")
    assert check(CSV, "--no-limit").status == 0


@pytest.mark.parametrize("flag", ["--all", "--at=1,4", "--at=1,5"])
def test_other_answers_of_show_are_refused_with_their_cause(linkslopes, check, flag):
    ran = check(linkslopes("show", "3/8", flag).out)
    assert ran.status == 2
    assert "`show --all` or `show --at`" in ran.err


def test_crossings_demands_every_link(check):
    ran = check(JSON, "--crossings", 5)
    assert (ran.status, ran.out.splitlines()[-1]) == (1, "DISCREPANCY: 2 links are missing.")


def test_the_first_ambiguous_name_is_noted_and_the_others_are_counted(check):
    ran = check("L6a1 (0,0)\nL6a1 (0,0)\n7^2_2 (0,0)\nL7a4 7/16 (0,0)")
    assert ran.err.count("\n") == 1
    assert re.match(r"Note: .*L6a1.*7/12.*\. 1 more name can also be read in two ways", ran.err)


def test_the_report_does_not_depend_on_the_jobs(check, monkeypatch):
    monkeypatch.setattr(limits, "ALWAYS_ACCEPTED", 2)  # The engines are then asked beforehand.
    text = JSON + JSON.replace("3/8", "1/4") + JSON.replace("3/8", "1/30")
    assert check(text, "--jobs", 2) == check(text, "--jobs", 1)


@pytest.mark.parametrize(("text", "status"), [(TEXT, 0), (TEXT.replace("3/8", "5/8"), 1)])
def test_the_first_line_says_that_a_line_with_a_pair_was_passed_over(check, text, status):
    ran = check(f"{text}# 1/4 (-2,-2)\n# A remark on 1/4")
    assert ran.status == status
    assert re.search(r"1 line with a pair .*passed over: 3\b", ran.out.splitlines()[0])
    assert "with a pair" not in check(f"{text}# A remark on 1/4").out


def test_a_pass_says_so_again_in_its_last_line(check):
    ran = check(f"{TEXT}% (1,1)\n% (2,2)")
    assert re.match("No discrepancy.*2 lines with a pair", ran.out.splitlines()[-1])


def printing(linkslopes, code, *flags):
    command = shlex.join([sys.executable, "-S", "-c", f"print({code})", "{p}"])
    return linkslopes("check", "--command", command, "--crossings", 2, *flags)


def test_a_program_may_print_its_pairs_alone(linkslopes):
    assert printing(linkslopes, "'(1/t, t), (-1/t, -t)'").status == 0
    assert printing(linkslopes, "'(1/t, t)'").status == 1
    ran = printing(linkslopes, "'(1/t, t), (-1/t, -t) % (9, 9)'")
    assert re.search("1 line with a pair .*passed over", ran.out.splitlines()[0])


def test_a_programs_garbage_is_a_finding_unless_the_limit_is_lifted(linkslopes):
    code = "'x' * 300_000 + chr(10) + '(1/t, t), (-1/t, -t)'"
    ran = printing(linkslopes, code)
    assert ran.status == 1
    assert "line 1: 200,000 characters" in ran.out
    assert printing(linkslopes, code, "--no-limit").status == 0


def test_a_program_is_asked_for_every_link_whatever_goes_wrong(linkslopes):
    command = shlex.join([sys.executable, "-S", "-c", PROGRAM, "{p}", "{q}"])
    assert linkslopes("check", "--command", command, "--crossings", 2).status == 0
    ran = linkslopes("check", "--command", command, "--crossings", 5, "--jobs", 3)
    assert ran.status == 1
    assert r"[bold]no\x1b[2J" in ran.out
    assert re.match("DISCREPANCY.*2 of 3 links.*no answer for 2 links", ran.out.splitlines()[-1])


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "give either a FILE or --command"),
        (["file", "--command", "prog {p} {q}"], "give either a FILE or --command"),
        (["file", "--timeout", "5"], "needs --command"),
        (["file", "--crossings", "99"], "a census is limited"),
        (["--command", "prog {p} {q}", "--jobs", "9999"], "jobs is limited"),
        (["no-such-file"], "No such file"),
        (["file", "--convention", "mirrored"], "'mirrored' is not a convention"),
        (["--command", "prog"], "where the link goes"),
        (["--command", "./no-such-program {p} {q}"], "cannot be started"),
        (["--command", "prog {p} {q}", "--timeout", "0"], "not a positive number"),
        (["--command", "prog {p} {q}", "--crossings", "99"], "a census is limited"),
    ],
)
def test_bad_usage_gets_one_line(linkslopes, words, cause):
    ran = linkslopes("check", *words)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert cause in ran.err
