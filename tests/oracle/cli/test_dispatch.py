"""What every command shares: its statuses, its streams and its errors."""

import io
import os
import shutil
import signal
import subprocess
import sys
from itertools import islice
from pathlib import Path

import pytest

import lash
from oracle.cli.commands import JOBS
from oracle.version import VERSION
from tests.oracle.workers.installation import posix_only
from tests.support import hard_link

# This is `python -m oracle`, but on a busy machine no progress comes among the lines tested.
PROGRAM = [
    sys.executable,
    "-c",
    "import runpy, oracle.cli.progress; oracle.cli.progress.PATIENCE = 9999;"
    "runpy.run_module('oracle', run_name='__main__')",
]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}


def test_the_version_is_printed(linkslopes, capsys):
    with pytest.raises(SystemExit, match="0"):
        linkslopes("--version")
    assert capsys.readouterr().out == f"linkslopes {VERSION}\n"


@pytest.mark.parametrize("command", JOBS)
def test_every_command_has_help(linkslopes, capsys, command):
    with pytest.raises(SystemExit, match="0"):
        linkslopes(command, "--help")
    assert capsys.readouterr().out.startswith(f"usage: linkslopes {command}")


@pytest.mark.parametrize("command", ["show", "verify", "explain"])
@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("3/7", "knot"),
        ("2/8", "lowest terms"),
        ("1/0", "denominator 0"),
        ("0.375", "decimal"),
        ("abc", "'abc'"),
        ("[red]\x1b[0m\n", r"'[red]\x1b[0m'"),
    ],
)
def test_a_non_link_gets_one_line_that_names_the_cause(linkslopes, command, text, cause):
    status, out, err = linkslopes(command, text)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize("words", [[], ["nonsense"], ["show"], ["show", "3/8", "--bogus"]])
def test_bad_usage_gets_one_line(linkslopes, words):
    status, out, err = linkslopes(*words)
    assert (status, out, err.count("\n")) == (2, "", 1)


@pytest.mark.parametrize(
    "words",
    [
        "{}",
        "--{} show",
        "show 3/8 --{}",
        "show 3/8 --format {}",
        "show 3/8 --at {},{}",
        "explain 3/8 {}",
        "explain 3/8 --family {}",
        "fill 3/8 {}",
        "verify --only {}",
        "verify 1/2 --only mirror --report {}.txt",
        "export --crossings 2 --output {}.csv",
        "check {}",
        "check {}.table",
        "check --crossings 2 --command ./{}{p}{q}",
        "plot 1/2 --output {}.jpg",
    ],
)
@posix_only
def test_no_argument_can_control_the_terminal(words, linkslopes, tmp_path, monkeypatch):
    hostile = "a\x1b[2J\x07\x9b\u202e\udcff"
    monkeypatch.chdir(tmp_path)
    Path(f"{hostile}.table").write_text("1/4 (0,0)\n")
    status, out, err = linkslopes(*(word.replace("{}", hostile) for word in words.split()))
    assert (out + err).replace("\n", "").isprintable()
    assert "internal error" not in err
    assert status == 1 or r"a\x1b" in out + err


@pytest.mark.parametrize(
    "error", [KeyError("a\nb"), AssertionError(), RecursionError(), SystemExit(1), SystemExit("x")]
)
def test_an_internal_error_is_no_discrepancy(error, linkslopes, monkeypatch):
    def crash(_):
        raise error

    monkeypatch.setattr("oracle.cli.commands.show.as_link", crash)
    status, out, err = linkslopes("show", "3/8")
    assert (status, out) == (2, "")
    assert "internal error" in err
    assert type(error).__name__ in err
    if not sys.flags.dev_mode:
        assert err.count("\n") == 1
        assert "test_dispatch.py:" in err


@pytest.mark.parametrize(
    "words", ["show 3/8 --all", "explain 3/8", "verify --list", "norm 1/4 --class 1,0"]
)
def test_an_ascii_terminal_gets_stand_ins(words, linkslopes, monkeypatch):
    terminal = io.TextIOWrapper(io.BytesIO(), "ascii")
    monkeypatch.setattr(sys, "stdout", terminal)
    assert linkslopes(*words.split()).status == 0
    assert b"inf" in terminal.buffer.getvalue()
    assert b"\\" not in terminal.buffer.getvalue()


def test_no_color_is_honoured(linkslopes, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("NO_COLOR", "")
    assert "\x1b[32m" in linkslopes("verify", "1/2", "--only", "mirror").out
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b[32m" not in linkslopes("verify", "1/2", "--only", "mirror").out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("show 3/8 >&-", b"standard output is closed"),
        ("show 3/8 2>&-", b"standard error is closed"),
        ("show 3/8 >&- 2>&-", b""),
        ("show 3/8 1</dev/null", b"Bad file descriptor"),
        ("--help 1</dev/null", b"Bad file descriptor"),
        ("show 3/7 2</dev/null", b""),
    ],
)
@posix_only
def test_a_stream_that_cannot_be_written_gives_status_2(words, cause):
    command = ["sh", "-c", f'exec "$@" {words}', "sh", *PROGRAM]
    done = subprocess.run(command, **PIPES, env=os.environ | {"PYTHONUNBUFFERED": ""})
    assert done.returncode == 2
    output = done.stdout + done.stderr
    assert cause in output
    assert output.count(b"\n") == (1 if cause else 0)


@pytest.mark.parametrize("words", [["show", str(hard_link(62))], ["explain", "3/8"], ["--help"]])
@posix_only
def test_a_closed_pipe_ends_quietly(words):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        buffered = os.environ | {"PYTHONUNBUFFERED": ""}
        done = subprocess.run([*PROGRAM, *words], stdout=pipe, stderr=subprocess.PIPE, env=buffered)
    assert done.returncode == 141
    assert b"Error" not in done.stderr


@posix_only
def test_long_work_shows_progress_and_ctrl_c_ends_it_cleanly():
    script = (
        "import signal, sys; from oracle.cli import main, progress;"
        "progress.PATIENCE = progress.LOG_INTERVAL = 0;"
        # A test run started in the background would hand down an ignored SIGINT.
        "signal.signal(signal.SIGINT, signal.default_int_handler); sys.exit(main())"
    )
    command = [sys.executable, "-c", script, "verify", "--crossings", "20", "--jobs", "1"]
    with subprocess.Popen(command, **PIPES) as process:
        assert any(b" of 88,233" in line for line in islice(process.stderr, 1000))
        process.send_signal(signal.SIGINT)
        out, err = process.communicate()
    assert (process.returncode, out) == (130, b"")
    assert err.endswith(b"linkslopes: interrupted\n")
    assert b"Traceback" not in err


def test_an_engine_that_cannot_even_load_is_a_finding(tmp_path):
    shutil.copytree(Path(lash.__file__).parent, tmp_path / "lash")
    (tmp_path / "lash" / "table1.py").write_text("def broken(:\n")
    command = [*PROGRAM, "verify", "3/8", "--only", "published"]
    environment = os.environ | {"PYTHONPATH": str(Path(lash.__file__).parent.parent)}
    done = subprocess.run(command, **PIPES, cwd=tmp_path, env=environment)
    assert done.returncode == 1
    assert b"SyntaxError" in done.stdout
    assert b"Traceback" not in done.stderr


HEAVY = {"rich", "hypothesis", "matplotlib", "snappy", "distributed", "filelock"}
NOT_FOR_QUESTIONS = {"checks", "verification", "compare", "snappy", "workers", "public", "pictures"}


@pytest.mark.parametrize(
    ("command", "unused"),
    [
        (
            "show 3/8",
            {"surfaces", "fillings", "thurston_norm", "eigenvalues.records", "api.decide"},
        ),
        ("show 3/8 --at 1,4", {"surfaces", "fillings"}),
        ("fill 3/8 1", {"surfaces"}),
        ("surfaces 3/8", {"fillings"}),
        ("exceptional 3/8", {"api.decide"}),
        ("norm 3/8", {"surfaces", "fillings"}),
    ],
)
def test_a_question_loads_only_what_it_uses(command, unused):
    code = f"import sys, oracle.cli; oracle.cli.main({command.split()}); print(*sys.modules)"
    out = subprocess.run([sys.executable, "-c", code], **PIPES, check=True).stdout.decode()
    loaded = set(out.splitlines()[-1].split())
    assert f"oracle.api.{command.split()[0]}" in loaded
    assert loaded & {*HEAVY, *(f"oracle.{name}" for name in NOT_FOR_QUESTIONS | unused)} == set()


@pytest.mark.parametrize("name", ["-5", "-1,2", "-5.csv"])
def test_a_value_that_starts_with_a_minus_sign_arrives_as_it_was_typed(
    name, linkslopes, monkeypatch, tmp_path
):
    monkeypatch.chdir(tmp_path)
    assert linkslopes("export", "--crossings", 4, "--output", name, "--format", "csv").status == 0
    assert {file.name for file in tmp_path.iterdir()} == {name, f"{name}.manifest.json"}
    assert linkslopes("check", name).status == 0
