"""A closed pipe as Windows reports it, which is imitated here."""

import errno
import io
import sys
from pathlib import Path

import pytest

from oracle.cli import main
from oracle.cli.status import status_of
from oracle.reports.results import write_output

INVALID = errno.EINVAL, "Invalid argument"


class ClosedPipe(io.RawIOBase):
    is_mended = False

    def writable(self):
        return True

    def write(self, data):
        if self.is_mended:
            return len(data)
        raise OSError(*INVALID)


@pytest.fixture(params=[True, False], ids=["unbuffered", "buffered"])
def pipe(request):
    raw = ClosedPipe()
    layer = raw if request.param else io.BufferedWriter(raw)
    with io.TextIOWrapper(layer, "utf-8", write_through=request.param) as stream:
        yield stream
        raw.is_mended = True


@pytest.mark.parametrize("words", ["show 3/8", "show 3/8 --format csv", "explain 3/8", "--help"])
def test_a_closed_stdout_ends_quietly(words, pipe, linkslopes, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", pipe)
        assert linkslopes(*words.split()) == (141, "", "")
        assert sys.stdout is pipe


def test_a_closed_stderr_is_not_blamed_on_an_exports_file(pipe, tmp_path, monkeypatch):
    (tmp_path / "a.csv.linkslopes-partial").write_text("This gets a note on stderr.")
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", pipe)
        assert main(["export", "--crossings", "4", "--output", str(tmp_path / "a.csv")]) == 141


def test_a_bad_file_name_is_no_closed_pipe(linkslopes, tmp_path, monkeypatch):
    def refuse(*_):
        raise OSError(*INVALID)

    monkeypatch.setattr(Path, "replace", refuse)
    status, _, err = linkslopes("export", "--crossings", 4, "--output", tmp_path / "a.csv")
    assert status == 2
    assert "cannot be written: Invalid argument" in err


def test_an_error_in_making_the_output_is_no_closed_pipe(capsys):
    def pieces():
        yield "The first piece."
        raise OSError(*INVALID)

    assert status_of(lambda: write_output(pieces())) == 2
    assert capsys.readouterr().err == "linkslopes: Invalid argument\n"


def test_output_to_a_file_is_no_closed_pipe(linkslopes, tmp_path, monkeypatch):
    class Refusing(io.TextIOWrapper):
        def write(self, text):
            raise OSError(*INVALID)

    with Refusing((tmp_path / "out").open("wb"), "utf-8") as file, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", file)
        assert linkslopes("show", "3/8") == (2, "", "linkslopes: Invalid argument\n")
