"""The one way to write a file safely, alone and under each command that writes one."""

import errno
import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from oracle.errors import InputError
from oracle.formats.drafts import replacing
from tests.oracle.workers.installation import posix_only
from tests.support import TIMEOUT


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def files():
    return {file.name: file.read_bytes() for file in Path().iterdir()}


def mode(file):
    return file.stat().st_mode & 0o777


@pytest.mark.parametrize(
    ("error", "raised"),
    [(OSError(errno.ENOSPC, "No space"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_write_that_fails_leaves_the_old_file_alone(error, raised):
    def write_half():
        with replacing(file) as draft, draft.created() as stream:
            stream.write(b"ha")
            raise error

    (file := Path("a.svg")).write_bytes(b"old")
    with pytest.raises(raised):
        write_half()
    assert files() == {"a.svg": b"old"}


@posix_only
def test_a_link_stays_a_link_and_a_private_file_stays_private():
    (target := Path("target")).touch(0o600)
    (link := Path("a.svg")).symlink_to("target")
    with replacing(link) as draft, draft.created() as stream:
        assert mode(draft.path) == 0o600
        stream.write(b"new")
    assert (link.is_symlink(), target.read_bytes(), mode(target)) == (True, b"new", 0o600)


@posix_only
def test_the_name_may_be_as_long_as_the_system_allows():
    file = Path("a" * os.pathconf(".", "PC_NAME_MAX"))
    with replacing(file) as draft:
        draft.write_bytes(b"new")
    assert files() == {file.name: b"new"}


def test_another_writers_draft_neither_blocks_nor_is_touched():
    with replacing(Path("a.svg")) as slow:
        slow.write_bytes(b"slow")
        with replacing(Path("a.svg")) as quick:
            quick.write_bytes(b"quick")
        assert files() == {"a.svg": b"quick", slow.path.name: b"slow"}
    assert files() == {"a.svg": b"slow"}


def test_a_read_only_draft_is_removed_even_by_the_rules_of_windows(monkeypatch):
    def as_on_windows(change):
        def changed(*paths):
            if not mode(paths[-1]) & 0o200:
                raise PermissionError(errno.EACCES, "Access is denied")
            change(*paths)

        return changed

    (file := Path("a.svg")).touch(0o444)
    monkeypatch.setattr(Path, "unlink", as_on_windows(Path.unlink))
    monkeypatch.setattr(Path, "replace", as_on_windows(Path.replace))
    with pytest.raises(InputError, match="Access is denied"), replacing(file) as draft:
        draft.write_bytes(b"new")
    assert files() == {"a.svg": b""}


PLOT = "plot 3/8 --force --output"
REPORT = "verify 3/8 --only published --report"
EXPORT = "export --crossings 10 --force --output"
DRAWS = pytest.mark.skipif(not find_spec("matplotlib"), reason="matplotlib is not installed")
WRITERS = [pytest.param(PLOT, "a.svg", marks=DRAWS), (REPORT, "a.json"), (EXPORT, "a.csv")]


@posix_only
@pytest.mark.parametrize(("command", "name"), WRITERS)
def test_each_command_writes_an_ordinary_file_beside_the_old_one(
    command, name, linkslopes, monkeypatch
):
    def watched(draft, file):
        renamed[file.name] = draft.resolve().parent, mode(draft)
        replace(draft, file)

    renamed, replace = {}, Path.replace
    monkeypatch.setattr(Path, "replace", watched)
    Path("ordinary").touch()
    assert linkslopes(*command.split(), name).status == 0
    assert renamed[name] == (Path.cwd(), mode(Path("ordinary")))


@posix_only
@pytest.mark.parametrize(("command", "name"), WRITERS)
def test_each_command_keeps_the_mode_of_the_file_that_it_replaces(command, name, linkslopes):
    Path(name).touch(0o600)
    assert linkslopes(*command.split(), name).status == 0
    assert mode(Path(name)) == 0o600


# The limit would also cut short the caches of Python and of matplotlib.
SMALL_FILES = """
import resource, sys
sys.dont_write_bytecode = True
from oracle.cli import main, progress
if sys.argv[1] == "plot":
    import matplotlib.font_manager
progress.PATIENCE = 9999
resource.setrlimit(resource.RLIMIT_FSIZE, (1536, 1536))
sys.exit(main())
"""


@posix_only
@pytest.mark.parametrize(
    ("command", "name", "old"),
    [
        *(pytest.param(PLOT, name, b"old", marks=DRAWS) for name in ["a.pdf", "a.svg", "a.png"]),
        *((REPORT, name, b"") for name in ["a.html", "a.json", "a.xml"]),
    ],
)
def test_a_file_too_large_for_the_system_gets_one_line(command, name, old):
    Path(name).write_bytes(old)
    words = [sys.executable, "-c", SMALL_FILES, *command.split(), name]
    done = subprocess.run(words, capture_output=True, text=True, timeout=TIMEOUT)
    assert done.returncode == 2
    last_line = done.stderr.splitlines()[-1]
    assert last_line.startswith(f"linkslopes: '{name}'")
    assert "File too large" in last_line
    assert "Traceback" not in done.stderr
    assert files() == {name: old}
