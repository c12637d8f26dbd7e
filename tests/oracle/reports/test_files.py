"""`--report` loses nobody's file, and leaves neither half a report nor a stale verdict."""

import errno
import json
import os
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

import lash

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
