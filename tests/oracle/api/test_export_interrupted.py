"""However an export is cut off, nothing looks finished, nothing is harmed, and it resumes."""

import errno
import os
import shutil
import signal
from pathlib import Path

import pytest

from oracle.api.export import assemble
from oracle.api.export import export as export_from_python
from oracle.formats.destination import Destination
from tests.oracle.workers.installation import Installation, ending, posix_only

NAME = "a.jsonl.gz"
JOURNAL = f"{NAME}.linkslopes-partial"
LEFT = JOURNAL, f"{NAME}.linkslopes-lock"  # By a killed export.


def export(folder, *flags, crossings=10):
    return "export", "--crossings", crossings, "--output", folder / NAME, *flags


def files(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.name not in LEFT}


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    return Installation(tmp_path_factory.mktemp("installation"))


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    export_from_python(10, folder / NAME)
    return files(folder)


@pytest.fixture
def older(linkslopes, tmp_path):
    assert linkslopes(*export(tmp_path, crossings=5)).status == 0
    return files(tmp_path)


@posix_only
@pytest.mark.parametrize("number", [signal.SIGINT, getattr(signal, "SIGKILL", None)])
def test_a_killed_export_resumes(number, installation, tmp_path, older, whole):
    with installation.halted(*export(tmp_path, "--force")) as (process, _):
        process.send_signal(number)
        assert ending(process)[0] in (130, -signal.SIGKILL)
    assert files(tmp_path) == older
    again = export(tmp_path, "--force", "--jobs", 2)
    assert installation.run(*again, method="spawn") == (0, ["resuming after 32 of 56 links"])
    assert files(tmp_path) == whole
    assert not any((tmp_path / name).exists() for name in LEFT)


@posix_only
def test_a_second_export_to_the_file_is_refused(installation, linkslopes, tmp_path, whole):
    with installation.halted(*export(tmp_path)) as (process, _):
        status, _, err = linkslopes(*export(tmp_path, "--force", crossings=5))
        assert (status, err.count("\n")) == (2, 1)
        assert "another export is writing" in err
        installation.release()
        assert ending(process) == (0, [])
    assert files(tmp_path) == whole


@posix_only
def test_a_file_that_appears_meanwhile_is_not_replaced(installation, tmp_path):
    with installation.halted(*export(tmp_path)) as (process, _):
        (tmp_path / NAME).write_bytes(b"precious")
        installation.release()
        assert ending(process)[0] == 2
    assert files(tmp_path) == {NAME: b"precious"}


@posix_only
def test_a_disk_that_fills_under_the_journal(installation, tmp_path, older, whole):
    # The limit on a file's size would also cut short the bytecode that Python caches.
    small = (
        "import resource; sys.dont_write_bytecode = True;"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (7000, 7000))"
    )
    status, (line,) = installation.run(*export(tmp_path, "--force"), prelude=small)
    assert status == 2
    assert "File too large; the work so far is kept" in line
    assert files(tmp_path) == older
    status, (line,) = installation.run(*export(tmp_path, "--force"))
    assert (status, line[:14]) == (0, "resuming after")
    assert files(tmp_path) == whole


def test_a_disk_that_fills_at_the_end(linkslopes, tmp_path, older, whole, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        status, _, err = linkslopes(*export(tmp_path, "--force"))
    assert status == 2
    assert "No space left on device" in err
    assert files(tmp_path) == older
    monkeypatch.setattr("lash.boundary_slopes", None)  # It was all computed.
    assert linkslopes(*export(tmp_path, "--force")).status == 0
    assert files(tmp_path) == whole


@pytest.mark.parametrize("renames", [0, 1])
def test_a_kill_among_the_last_renames(renames, linkslopes, tmp_path, whole, monkeypatch):
    allowed, replace = [None] * renames, Path.replace

    def dying(source, target):
        if not allowed:
            raise KeyboardInterrupt
        allowed.pop()
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", dying)
        patch.setattr(Destination, "_settle", lambda _: None)  # The dead do not tidy up.
        assert linkslopes(*export(tmp_path)).status == 130
    assert files(tmp_path).get(NAME) == (whole[NAME] if renames else None)
    assert linkslopes(*export(tmp_path)).status == 0
    assert files(tmp_path) == whole


def test_foreign_leftovers_are_not_trusted(linkslopes, tmp_path, whole):
    for role in "partial", "draft", "manifest":
        (tmp_path / f"{NAME}.linkslopes-{role}").write_text('{"link":"1/2"}\n' * 999)
    status, _, err = linkslopes(*export(tmp_path))
    assert (status, err[:15]) == (0, "starting afresh")
    assert files(tmp_path) == whole


def test_the_journal_of_other_source_code_is_not_trusted(linkslopes, tmp_path, whole, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("oracle.api.export.running_version", lambda: "another")
        patch.setattr("oracle.api.export.assemble", lambda *_: {"links": 0})  # The journal stays.
        assert linkslopes(*export(tmp_path)).status == 2
    status, _, err = linkslopes(*export(tmp_path))
    assert (status, err[:15]) == (0, "starting afresh")
    assert files(tmp_path) == whole


def test_a_journal_is_no_licence_to_overwrite(linkslopes, tmp_path, older):
    (tmp_path / JOURNAL).write_bytes(b"earlier work")
    assert linkslopes(*export(tmp_path)).status == 2
    assert files(tmp_path) == older
    assert (tmp_path / JOURNAL).read_bytes() == b"earlier work"


def test_a_journal_damaged_during_the_run_is_not_published(linkslopes, tmp_path, monkeypatch):
    def damaged(*arguments):
        os.truncate(tmp_path / JOURNAL, 1000)
        return assemble(*arguments)

    monkeypatch.setattr("oracle.api.export.assemble", damaged)
    status, _, err = linkslopes(*export(tmp_path))
    assert (status, files(tmp_path)) == (2, {})
    assert "was damaged during the export" in err


@pytest.mark.parametrize("name", ["a.jsonl", "a.csv", "a.tex"])
@pytest.mark.parametrize("release", ["release-0.1.0", "release-0.2.0", "release-0.3.0"])
def test_an_export_that_a_release_left_unfinished_resumes(release, name, linkslopes, tmp_path):
    shutil.copy(Path(__file__).with_name(release) / f"{name}.linkslopes-partial", tmp_path)
    status, _, err = linkslopes("export", "--crossings", 8, "--output", tmp_path / name)
    assert (status, err.splitlines()[0]) == (0, "resuming after 8 of 17 links")
    export_from_python(8, tmp_path / "afresh" / name)
    assert (tmp_path / name).read_bytes() == (tmp_path / "afresh" / name).read_bytes()


def test_the_journal_is_never_written_through_a_symbolic_link(linkslopes, tmp_path):
    (tmp_path / "thesis").write_text("precious")
    (tmp_path / JOURNAL).symlink_to("thesis")
    assert linkslopes(*export(tmp_path)).status == 2
    assert files(tmp_path) == {"thesis": b"precious"}
