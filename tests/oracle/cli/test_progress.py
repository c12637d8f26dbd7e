import io
import sys

import pytest

from oracle.cli import progress
from oracle.cli.progress import Watcher
from oracle.progress import Progress, shown_by
from oracle.reports.results import write_output
from oracle.terminal import note
from tests.oracle.workers.installation import until

HOSTILE = "[bold]a\x1b]0;title\x07"


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def watched(monkeypatch):
    """Return a function that gives a context in which progress goes at once to a stream."""
    for name in "PATIENCE", "LOG_INTERVAL", "_TICK":
        monkeypatch.setattr(progress, name, 0.005)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "100")

    def watch(stream):
        monkeypatch.setattr(sys, "stderr", stream)
        return shown_by(Watcher())

    return watch


@pytest.mark.parametrize("kind", [io.StringIO, Terminal])
def test_progress_names_the_count_and_the_innermost_step(kind, watched):
    stream = kind()
    with watched(stream), Progress(HOSTILE, 2000) as outer:
        outer.done += 1500
        with Progress("unseen"), Progress("finding paths", 7):
            until(lambda: "1,500 of 2,000, finding paths 0 of 7, " in stream.getvalue())
    assert r"[bold]a\x1b]0;title\x07" in stream.getvalue()
    assert "\x07" not in stream.getvalue()


def test_short_work_shows_nothing(watched, monkeypatch):
    monkeypatch.setattr(progress, "PATIENCE", 3600)
    for stream in io.StringIO(), Terminal():
        with watched(stream), Progress("brief"):
            pass
        assert not stream.getvalue()


@pytest.mark.parametrize("kind", [io.StringIO, Terminal])
def test_long_output_shows_progress_as_it_streams(kind, watched, capsys):
    stream = kind()

    def pieces():
        while "writing the answer" not in stream.getvalue():
            yield ""
        yield "whole"

    with watched(stream):
        write_output(pieces())
    assert capsys.readouterr().out == "whole"


def test_a_note_cannot_control_the_terminal(capsys):
    note(HOSTILE)
    assert capsys.readouterr() == ("", "[bold]a\\x1b]0;title\\x07\n")
