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
from typing import IO, Any, TypeVar, cast

from oracle.errors import InputError
from oracle.workers.interrupts import die_on_interrupt
from oracle.workers.tasks import packed, perform, result_of

T = TypeVar("T")

_SERVE = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as this; this._serve()"
_idle: dict[int, list[Popen[bytes]]] = defaultdict(list)
"""The tasks' libraries are slow to import, so processes are kept, under the id of their parent."""


class DiedError(Exception):
    """The process ended before its task did. It may have run out of time."""


def run_apart(
    task: Callable[[], T],
    seconds: float | None = None,
    answer: Callable[[Any], object] = lambda question: None,
) -> T:
    """Return the result of a task that can be pickled, unless it takes more than so many seconds.

    Whenever the task calls `ask_caller`, `answer` is called here, on the caller's own thread.
    """
    process = _process()
    try:
        is_question, content = _exchange(process, (packed(task), seconds))
        while is_question:
            is_question, content = _exchange(process, answer(content))
    except BaseException:
        _stop(process)
        raise
    _idle[os.getpid()].append(process)
    return cast("T", result_of(content))


def _exchange(process: Popen[bytes], message: object) -> Any:
    try:
        _send(message, cast("IO[bytes]", process.stdin))
        return pickle.load(cast("IO[bytes]", process.stdout))
    except (EOFError, OSError, pickle.UnpicklingError):
        raise DiedError from None


def _send(message: object, pipe: IO[bytes]) -> None:
    pickle.dump(message, pipe)
    pipe.flush()


def _process() -> Popen[bytes]:
    with suppress(IndexError):
        while (process := _idle[os.getpid()].pop()).poll() is not None:
            _stop(process)  # Ctrl-C at the terminal reaches idle processes too.
        return process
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
    _send((True, question), _pipe_to_caller())
    return pickle.load(sys.stdin.buffer)


@cache
def _pipe_to_caller() -> IO[bytes]:
    pipe = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a task prints must not be taken for a reply.
    return pipe


def _serve() -> None:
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
            _send((False, reply), pipe)
