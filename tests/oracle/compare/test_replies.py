import os
import select
import shlex
import signal
import subprocess
import sys
from fractions import Fraction
from functools import partial
from itertools import chain

import pytest

from improved import boundary_slopes
from oracle import parse_link
from oracle.compare.asking import compare_replies
from oracle.compare.comparison import Comparison
from oracle.compare.replies import Program, replies_of
from oracle.errors import InputError
from oracle.links.link import Link
from oracle.reports.blocks import as_text
from oracle.reports.differences import comparison_blocks
from tests.oracle.formats.samples import FAMILIES, JSON, SAMPLES
from tests.support import TIMEOUT, Whole

HOPF = [(0, -1, 0), (0, 1, 0)]


class Vector:
    """A sequence only by its length and its indices, as those of Sage are."""

    def __init__(self, entries):
        self.entries = entries

    def __len__(self):
        return len(self.entries)

    def __getitem__(self, index):
        return self.entries[index]


def compare_function(asked, names, convention=()):
    links = [parse_link(name) for name in names]
    ask = partial(replies_of, asked)
    comparison = Comparison(convention)
    compare_replies(ask, links, len(links), comparison)
    return comparison


@pytest.mark.parametrize(
    "value",
    [
        {"link": "1/2", "crossings": 2, "t_families": HOPF, "s_families": []},
        {"t_families": set(HOPF)},
        (HOPF, ()),
        ([map(Whole, family) for family in HOPF], []),
        (map(Vector, HOPF), []),
        {"p": Whole(1), "q": Whole(2), "crossings": Whole(2), "t_families": HOPF},
        [[[0.0, Fraction(-1), 0], [0, 1, 0]], []],
    ],
)
def test_the_forms_of_an_answer(value):
    assert compare_function(lambda p, q: value, ["1/2"]).passed


@pytest.mark.parametrize(
    ("value", "evidence"),
    [
        (None, "but got NoneType"),
        (HOPF, "must be a list, not a number"),
        (([(0, True, 0)], []), "true is not a whole number"),
        (([(0, 1.5, 0)], []), "1.5 is not a whole number"),
        (([(0, float("nan"), 0)], []), "NaN is not a whole number"),
        (([(0, 10**5000, 0)], []), "past the limit"),
        ({"link": "1/4", "t_families": HOPF}, "a record for 1/4"),
        (((1 // 0 for _ in "x"), []), "ZeroDivisionError"),
    ],
    ids=range(8),
)
def test_a_bad_answer_is_a_finding(value, evidence):
    comparison = compare_function(lambda p, q: value, ["1/2"])
    [failure] = comparison.failures
    assert evidence in failure.evidence
    assert not comparison.passed


@pytest.mark.parametrize("fail", [lambda: {}["key"], sys.exit])
def test_an_exception_is_a_finding_and_the_run_goes_on(fail):
    comparison = compare_function(
        lambda p, q: fail() if q == 4 else boundary_slopes(p, q), ["1/4", "3/8"]
    )
    assert (comparison.passed, list(comparison.links)) == (False, [Link(3, 8)])
    assert "at test_replies.py:" in as_text(comparison_blocks(comparison))


def test_the_report_says_how_to_declare_a_convention_in_python():
    def mirrored(p, q):
        return boundary_slopes(q - p, q)

    text = as_text(comparison_blocks(compare_function(mirrored, ["3/8"])))
    assert 'convention="mirror"' in text
    assert compare_function(mirrored, ["3/8"], "mirror").passed


LINK = Link(3, 8)
posix = pytest.mark.skipif(os.name != "posix", reason="needs sh, named pipes or POSIX quoting")


def answer(code, **options):
    command = shlex.join([sys.executable, "-S", "-c", code, "{p}", "{q}"])
    return reply(Program(command, **options))


def reply(program):
    [found] = program.replies([LINK])
    return found


def test_only_p_and_q_are_replaced_and_no_shell_is_involved():
    program = Program("prog '{p}/{q} {r}' {} {{p}} $HOME ; *")
    assert program.words(LINK) == ["prog", "3/8 {r}", "{}", "{3}", "$HOME", ";", "*"]


@pytest.mark.parametrize(
    ("typed", "word"),
    [
        (r"C:\tools\slopes.exe", r"C:\tools\slopes.exe"),
        (r'"C:\Program Files (x86)\my\"', "C:\\Program Files (x86)\\my\\"),
        (r"\\server\$share\slopes", r"\\server\$share\slopes"),
        (r'"\\server\my share"', r"\\server\my share"),
        (r"--out=..\out\{p}.json", r"--out=..\out\3.json"),
        (r"bin\slopes", r"bin\slopes"),
        (r"'a\\b\n'", r"a\\b\n"),
    ],
)
@pytest.mark.parametrize("platform", ["linux", "win32"])
def test_the_backslashes_of_a_windows_path_are_kept(monkeypatch, platform, typed, word):
    monkeypatch.setattr(sys, "platform", platform)
    assert Program(f"{typed} {{q}}").words(LINK) == [word, "8"]


@posix
def test_a_backslash_still_escapes_a_space_or_a_quote():
    assert Program(r'./my\ prog "a \"b\"" #{p}').words(LINK) == ["./my prog", 'a "b"', "#3"]


@posix
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGINT"])
def test_no_program_outlives_a_signal(tmp_path, name):
    os.mkfifo(pipe := tmp_path / "pipe")
    script = f"(echo alive; exec sleep 9999) > {shlex.quote(str(pipe))} & wait"
    words = ["check", "--command", shlex.join(["sh", "-c", script, "{p}"]), "--timeout", "9999"]
    # The signal may be ignored in this process, as under nohup, and a child would inherit that.
    code = f"from signal import *; signal({name}, SIG_DFL); import oracle.cli; oracle.cli.main()"
    with (
        subprocess.Popen([sys.executable, "-c", code, *words]) as ours,
        pipe.open("rb", 0) as reader,
    ):
        assert reader.read(6) == b"alive\n"
        ours.send_signal(getattr(signal, name))
        assert ours.wait(TIMEOUT) == -getattr(signal, name)
        assert select.select([reader], [], [], TIMEOUT)[0]
        assert reader.read(1) == b""


@posix
def test_copies_run_at_once_and_their_replies_keep_their_order(tmp_path):
    # The first copy cannot finish until the second has run.
    os.mkfifo(pipe := tmp_path / "pipe")
    script = 'if [ {p} = 3 ]; then cat "$0"; else echo > "$0"; fi; exit {p}'
    program = Program(shlex.join(["sh", "-c", script, str(pipe)]), jobs=2)
    causes = [failure.cause for failure in program.replies([LINK, LINK.mirror])]
    assert causes == ["exited with status 3", "exited with status 5"]


@pytest.mark.parametrize("text", [*SAMPLES.values(), JSON.replace('"link":"3/8",', "")])
def test_a_program_may_print_any_format(text):
    assert set(answer(f"print({text!r})").claims[0].families) == FAMILIES


@pytest.mark.parametrize(
    ("code", "cause", "evidence"),
    [
        (f"print({JSON!r}); raise KeyError(7)", "exited with status 1", "KeyError: 7"),
        ("import os; os.kill(os.getpid(), 15)", "was killed by signal 15", ""),
        ("input()", "exited with status 1", "EOFError"),
        ("pass", "printed nothing", ""),
        ("print('no idea')", "printed what cannot be read", "no idea"),
        (f"print({JSON.replace('3/8', '5/8')!r})", "answered for another link", "5/8"),
        (f"print({JSON * 2!r})", "printed more than one record", ""),
        ("while True: print('y' * 999)", "printed more than 4,000,000 bytes", ""),
    ],
)
def test_failures(code, cause, evidence):
    failure = answer(code)
    assert failure.cause.startswith(cause)
    assert evidence in failure.evidence


@posix
def test_a_time_out_ends_the_program_and_its_children(tmp_path, monkeypatch):
    # The child holds a pipe open for as long as it lives, and time passes only once it is alive.
    os.mkfifo(pipe := tmp_path / "pipe")
    script = f'(echo alive; : > "$1"; exec sleep 9999) > {shlex.quote(str(pipe))} & wait'
    alive = tmp_path / "alive"
    readings = chain([0], iter(lambda: 2 * alive.exists(), None))
    monkeypatch.setattr("oracle.compare.replies.time.monotonic", lambda: next(readings))
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb", buffering=0) as reader:
        failure = reply(Program(shlex.join(["sh", "-c", script, "{p}", str(alive)]), timeout=1))
        assert failure.cause == "did not finish in 1 s"
        assert reader.read(6) == b"alive\n"
        assert select.select([reader], [], [], TIMEOUT)[0]
        assert reader.read(1) == b""


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("", "where the link goes"),
        ("prog 3 8", "where the link goes"),
        ("prog '{p} {q}", "no closing quotation"),
        ("./no-such-program {p} {q}", "cannot be started"),
    ],
)
def test_a_command_that_cannot_run_is_bad_input(command, cause):
    with pytest.raises(InputError, match=cause):
        reply(Program(command))
