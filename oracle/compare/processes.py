"""Starting somebody else's program with no shell, and making sure that it does not outlive us."""

import os
import re
import shlex
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO

from oracle.errors import InputError
from oracle.formats.claims import placed
from oracle.wording import quoted

_ENDING_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT")

# A backslash is kept in what starts as a Windows path does, and before a letter, a digit or {p}.
# Elsewhere it escapes the next character, as in a POSIX shell.
_DRIVE = r"(?:[A-Za-z]:\\|\\\\\w|\.\.?\\\w)"
_BACKSLASHES = re.compile(
    rf"""(?P<kept> "{_DRIVE}[^"]*+" | (?<![^\s=]){_DRIVE}[^\s"']*+ | \\[\w{{.] )
       | '[^']*+' | "(?:\\.|[^"\\])*" | \\.""",
    re.VERBOSE,
)


def split_command(command: str) -> list[str]:
    """Return the words of a command. Quotes group them, as in a shell."""
    on_windows = sys.platform == "win32"
    if not on_windows:
        command = _BACKSLASHES.sub(_escaped_if_kept, command)
    lexer = shlex.shlex(command, posix=True)
    lexer.whitespace_split = True
    lexer.commenters = ""
    lexer.escape = "" if on_windows else "\\"
    try:
        return list(lexer)
    except ValueError as error:
        raise InputError(f"the command cannot be split: {str(error).lower()}") from error


def _escaped_if_kept(match: re.Match[str]) -> str:
    return match[0].replace("\\", "\\\\") if match["kept"] else match[0]


@contextmanager
def started(words: list[str], out: IO[bytes], err: IO[bytes]) -> Iterator[subprocess.Popen[bytes]]:
    """Start the program in a process group of its own, and end that group on leaving."""
    with placed(f"{quoted(words[0])} cannot be started"):
        process = subprocess.Popen(
            words, stdin=subprocess.DEVNULL, stdout=out, stderr=err, start_new_session=True
        )
    try:
        yield process
    finally:
        if sys.platform != "win32":
            with suppress(ProcessLookupError, PermissionError):  # They have all ended.
                os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        process.wait()


@contextmanager
def signals_held() -> Iterator[list[int]]:
    """Collect the signals that would end this process, and deliver the first on leaving.

    A program in a group of its own does not get them, so it must be ended before we go.
    """
    caught: list[int] = []
    former_handlers = {}
    for number in _signals_to_hold():
        former_handlers[number] = signal.signal(number, lambda number, _: caught.append(number))
    try:
        yield caught
    finally:
        for number, handler in former_handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])


def _signals_to_hold() -> list[int]:
    if threading.current_thread() is not threading.main_thread():
        return []  # No other thread may set a handler.
    numbers = [getattr(signal, name) for name in _ENDING_SIGNALS if hasattr(signal, name)]
    # One may be ignored, as SIGHUP is under nohup, or be handled outside Python.
    return [number for number in numbers if signal.getsignal(number) not in (signal.SIG_IGN, None)]
