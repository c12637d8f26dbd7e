import errno
import json
import os
import shutil
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import pytest

import lash
from oracle.caller import calling
from oracle.checks.registry import CHECKS
from oracle.diagrams import DT
from oracle.links.census import census
from oracle.links.link import Link
from oracle.reports.blocks import as_text
from oracle.reports.discrepancy import command
from oracle.reports.tallies import account
from oracle.reports.verdict_text import discrepancy_blocks, verdict_blocks
from oracle.verification.running import Tally
from oracle.wording import counted
from tests.faults import FAULTS
from tests.support import verdict_on, words


@pytest.mark.parametrize(
    ("failed", "passed", "text"),
    [
        ({("lash",): 1}, {"improved": 1}, "lash failed on 1 link; improved passed on 1 link"),
        (
            {("improved",): 2},
            {"lash": 3, "improved": 1},
            "improved failed on 2 links and passed on 1 link; lash passed on 3 links",
        ),
        ({("lash", "improved"): 2}, {}, "the engines differ on 2 links"),
    ],
)
def test_a_failure_says_who_failed_and_who_passed(failed, passed, text):
    assert account("published", Tally(3, 2, Counter(failed), Counter(passed))) == text


def test_counts_that_are_only_one_engines_say_so():
    tally = Tally(1, compared=Counter({("t-families", ("improved",)): 5}))
    assert account("mirror", tally) == "1 link: for improved, 5 t-families"


@pytest.mark.parametrize(
    ("plural", "one"),
    [("t-families", "t-family"), ("matrices", "matrix"), ("values of k", "value of k")],
)
def test_one_thing_is_singular(plural, one):
    assert (counted(1, plural), counted(2837, plural)) == (f"1 {one}", f"2,837 {plural}")


def test_the_command_for_a_path_names_it(monkeypatch):
    FAULTS["flipped-b"].plant(monkeypatch)
    verdict = verdict_on([], only=["lemma-3"])
    lead = verdict.groups[0].lead
    path = DT.written_path(lead.subject.path)
    expected = f'linkslopes verify --only lemma-3 --case "{path}" --no-limit'
    with calling(limit=False):
        assert command(lead, verdict.request) == expected


def test_causes_past_the_tenth_are_only_counted(monkeypatch):
    FAULTS["lash-lost-family"].plant(monkeypatch)
    FAULTS["improved-lost-family"].plant(monkeypatch)
    verdict = verdict_on(census(8), only=["published"])
    short, whole = (as_text(verdict_blocks(verdict, details=each)) for each in (False, True))
    assert (short.count("linkslopes verify"), whole.count("linkslopes verify")) == (10, 17)
    assert "And 7 more" in short


def test_causes_past_the_third_get_a_line_each(monkeypatch):
    FAULTS["lash-lost-family"].plant(monkeypatch)
    FAULTS["improved-lost-family"].plant(monkeypatch)
    links = [Link(1, q) for q in (2, 4, 6, 8, 10)]
    text = words(as_text(discrepancy_blocks(verdict_on(links, only=["published"]))))
    assert text.count("== Discrepancy on") == 3
    assert "== 2 more causes ==" in text
    assert "linkslopes verify 1/10 --only published" in text


def test_each_check_states_what_it_tests_in_whole_sentences():
    assert [name for name, check in CHECKS.items() if not check.statement.endswith(".")] == []


RELEASED = Path(__file__).parents[2] / "released" / "be1d396"
SUFFIXES = "html", "json", "xml"
REPORTS = [word for suffix in SUFFIXES for word in ("--report", f"passed.{suffix}")]


@pytest.fixture
def verify(linkslopes, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: linkslopes("verify", "3/8", "--only", "published", *words)


@pytest.fixture
def _old_reports(verify):
    for suffix in SUFFIXES:
        shutil.copy(RELEASED / f"passed.{suffix}", ".")


def files():
    return {file.name: file.read_bytes() for file in Path().iterdir()}


@pytest.mark.usefixtures("_old_reports")
def test_it_replaces_reports_of_any_release_even_if_cut_short_and_empty_files(verify):
    assert verify(*REPORTS).status == 0
    fresh = files()
    assert all(fresh[name] != (RELEASED / name).read_bytes() for name in fresh)
    for length in None, 300, 0:
        for name, text in fresh.items():
            Path(name).write_bytes(text[:length])
        assert verify(*REPORTS).status == 0
        assert files() == fresh


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("data.json", (RELEASED / "links.jsonl").read_bytes()),
        ("data.json", (RELEASED / "links.csv.manifest.json").read_bytes()),
        ("data.json", b'{"format": 1, "status": "passed"}'),
        ("history.json", (RELEASED / "passed.json").read_bytes() * 2),
        ("index.html", b"<!DOCTYPE html><html><head><title>On linkslopes verify</title>"),
        ("pytest.xml", b'<?xml version="1.0"?><testsuites><testsuite name="pytest"/>'),
        ("merged.xml", (RELEASED / "passed.xml").read_bytes()[:-14] + b'<testsuite name="b"/>'),
        ("blank.xml", b"\n"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_any_other_file_is_refused_and_left_alone(name, text, verify):
    Path(name).write_bytes(text)
    status, out, err = verify("--report", name)
    assert (status, out, files()) == (2, "", {name: text})
    assert f"'{name}' exists and is not a report of linkslopes" in err


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_named_pipe_is_refused_without_being_read(verify):
    os.mkfifo("a.json")
    assert verify("--report", "a.json").status == 2


def test_a_file_that_appears_during_the_run_is_left_alone(verify, monkeypatch):
    def slopes(p, q, sound=lash.boundary_slopes):
        Path("a.json").write_text("precious")
        return sound(p, q)

    monkeypatch.setattr(lash, "boundary_slopes", slopes)
    assert verify("--report", "a.json").status == 2
    assert files() == {"a.json": b"precious"}


@pytest.mark.usefixtures("_old_reports")
@pytest.mark.parametrize(
    "mistake",
    ["3/7", "--only nonsense", "--crossings x", "--crossings 99", "--bogus", "--report a"],
)
def test_a_refused_run_leaves_no_verdict(mistake, verify):
    assert verify(*mistake.split(), *REPORTS[:4], "--report=passed.xml").status == 2
    assert files() == {}


@pytest.mark.usefixtures("_old_reports")
@pytest.mark.parametrize(("error", "status"), [(KeyboardInterrupt, 130), (GeneratorExit, 2)])
def test_no_verdict_is_there_while_it_runs_nor_after_it_stops(error, status, verify, monkeypatch):
    def stop(*_):
        meanwhile.append(files())
        raise error

    meanwhile = []
    monkeypatch.setattr(lash, "boundary_slopes", stop)
    assert verify(*REPORTS).status == status
    assert meanwhile == [files()] == [{}]


@pytest.mark.usefixtures("_old_reports")
def test_a_full_disk_leaves_no_report(verify, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    status, _, err = verify(*REPORTS)
    assert (status, files()) == (2, {})
    assert "'passed.html' cannot be written: No space left on device" in err


@pytest.mark.usefixtures("_old_reports")
def test_asking_for_help_is_not_a_run(verify):
    with pytest.raises(SystemExit):
        verify(*REPORTS, "--help")
    assert len(files()) == 3


def test_whatever_an_engine_s_error_holds_every_format_is_valid(verify, monkeypatch):
    def broken(*_):
        raise ValueError("<b>\udc80\x1b[2J\x00\uffff</b>")

    monkeypatch.setattr(lash, "boundary_slopes", broken)
    status, out, _ = verify(*REPORTS)
    assert status == 1
    page, report, junit = (Path(f"passed.{s}").read_text(encoding="utf-8") for s in SUFFIXES)
    assert r"&lt;b&gt;\udc80\x1b[2J" in page
    assert r"<b>\udc80\x1b[2J" in out
    assert r"<b>\udc80\x1b[2J" in "".join(ElementTree.fromstring(junit.encode()).itertext())
    # Python's own parser would let a lone surrogate through, but encoding it fails.
    assert rb"<b>\\udc80" in json.dumps(json.loads(report), ensure_ascii=False).encode()
