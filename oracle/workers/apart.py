"""Running a task in a fresh interpreter, where it can be stopped and can change nothing of ours.

`multiprocessing` would not do, since on some systems it runs the caller's script again.
"""

import atexit
import faulthandler
import os
import pickle
import sys
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from subprocess import DEVNULL, PIPE, Popen
from typing import IO, Any, NamedTuple, TypeVar, cast

from oracle.errors import InputError
from oracle.workers.interrupts import die_on_interrupt
from oracle.workers.tasks import packed, perform, result_of

T = TypeVar("T")

_SERVE = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as this; this._serve()"
_idle: dict[int, list[Popen[bytes]]] = defaultdict(list)
"""Processes that are kept for the next task, since the tasks' libraries are slow to import.

They are filed under their parent's id, so that a forked worker never takes one of ours.
"""


class DiedError(Exception):
    """The process ended before its task did. It may have run out of time."""


class _Question(NamedTuple):
    """What a task asks its caller. The only other message to the caller is the task's reply."""

    content: object


def run_apart(
    task: Callable[[], T],
    seconds: float | None = None,
    answer: Callable[[Any], object] = lambda question: None,
) -> T:
    """Return the result of a task that can be pickled, unless it takes more than so many seconds.

    Whenever the task calls `ask_caller`, `answer` is called here, on the caller's own thread.
    """
    process = _idle_process() or _new_process()
    try:
        message = _exchange(process, (packed(task), seconds))
        while isinstance(message, _Question):
            message = _exchange(process, answer(message.content))
    except BaseException:
        _stop(process)
        raise
    _idle[os.getpid()].append(process)
    return cast("T", result_of(message))


def _exchange(process: Popen[bytes], message: object) -> Any:
    """Send a message to the process, and return its next one."""
    try:
        _send(message, cast("IO[bytes]", process.stdin))
        return pickle.load(cast("IO[bytes]", process.stdout))
    except (EOFError, OSError, pickle.UnpicklingError):
        raise DiedError from None


def _send(message: object, pipe: IO[bytes]) -> None:
    pickle.dump(message, pipe)
    pipe.flush()


def _idle_process() -> Popen[bytes] | None:
    while True:
        try:
            process = _idle[os.getpid()].pop()
        except IndexError:  # A test for an empty list would race with other threads.
            return None
        if process.poll() is None:
            return process
        _stop(process)  # Ctrl-C at the terminal reaches idle processes too.


def _new_process() -> Popen[bytes]:
    command = [sys.executable, "-c", _SERVE, *map(str, sys.path)]
    try:
        return Popen(command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL)
    except OSError as error:
        cause = error.strerror or error
        raise InputError(f"the search needs a second Python process: {cause}") from error


def _stop(process: Popen[bytes]) -> None:
    with suppress(OSError), process:
        process.kill()


@atexit.register
def _stop_idle() -> None:
    for process in _idle.pop(os.getpid(), []):
        _stop(process)


# The functions below run only in the fresh interpreter.


def ask_caller(question: object) -> Any:
    """Return what the `answer` of `run_apart` makes of the question."""
    _send(_Question(question), _pipe_to_caller())
    return pickle.load(sys.stdin.buffer)


@cache
def _pipe_to_caller() -> IO[bytes]:
    """Take over stdout, and send what a task prints to stderr, lest it be taken for a reply."""
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    return pipe


def _serve() -> None:
    """Perform the caller's tasks, until it closes the pipe."""
    die_on_interrupt()
    pipe = _pipe_to_caller()
    with suppress(EOFError):
        while True:
            task, seconds = pickle.load(sys.stdin.buffer)
            if seconds:
                # This timer runs no Python, so compiled code cannot hold it up.
                faulthandler.dump_traceback_later(seconds, exit=True)
            reply = perform(task)
            faulthandler.cancel_dump_traceback_later()
            _send(reply, pipe)
