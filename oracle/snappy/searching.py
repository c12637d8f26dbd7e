"""Running SnapPy's searches in a process of their own, so that they can be stopped.

They are compiled code that may never return, and that hears neither Ctrl-C nor a timer. The process
is a fresh interpreter: `multiprocessing` would run the caller's script again on some systems.
"""

import atexit
import faulthandler
import os
import pickle
import random
import sys
import time
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from subprocess import DEVNULL, PIPE, Popen
from typing import IO, TypeVar, cast

from oracle.errors import InputError, caller, past_limit
from oracle.links.planar import load_snappy
from oracle.workers.interrupts import die_on_interrupt
from oracle.workers.pool import packed, perform, result_of
from oracle.workers.progress import Progress

T = TypeVar("T")

MOST_SECONDS = 30

_SERVE = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as this; this._serve()"
_idle: dict[int, list[Popen[bytes]]] = defaultdict(list)
"""SnapPy is slow to import, so its processes are kept, each under the id of its parent."""


def searched(search: Callable[[], T], subject: str) -> T:
    """The result of a search that can be pickled. Its random moves are the same every time."""
    load_snappy()
    process, started = _process(), time.monotonic()
    requests, replies = cast("IO[bytes]", process.stdin), cast("IO[bytes]", process.stdout)
    try:
        with Progress(f"SnapPy is working on {subject}"):
            pickle.dump((packed(search), MOST_SECONDS if caller().limit else None), requests)
            requests.flush()
            reply = pickle.load(replies)
    except BaseException as error:
        _stop(process)
        if not isinstance(error, EOFError | OSError | pickle.UnpicklingError):
            raise
        if time.monotonic() - started >= MOST_SECONDS:
            past_limit(
                f"SnapPy's search on {subject} was stopped after {MOST_SECONDS} seconds; give the "
                f"link's fraction or an alternating diagram of it"
            )
        raise InputError(f"SnapPy's process died in its search on {subject}") from None
    _idle[os.getpid()].append(process)
    return cast("T", result_of(reply))


def _process() -> Popen[bytes]:
    with suppress(IndexError):
        while (process := _idle[os.getpid()].pop()).poll() is not None:
            _stop(process)  # Ctrl-C at the terminal reaches idle processes too.
        return process
    command = [sys.executable, "-c", _SERVE, *map(str, sys.path)]
    return Popen(command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL)


def _stop(process: Popen[bytes]) -> None:
    with suppress(OSError), process:
        process.kill()


@atexit.register
def _stop_idle() -> None:
    for process in _idle.pop(os.getpid(), []):
        _stop(process)


def _serve() -> None:
    die_on_interrupt()
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What SnapPy prints must not be taken for a reply.
    with suppress(EOFError):
        while True:
            search, seconds = pickle.load(sys.stdin.buffer)
            if seconds:
                # This timer runs no Python, so compiled code cannot hold it up.
                faulthandler.dump_traceback_later(seconds, exit=True)
            load_snappy().set_rand_seed(0)
            random.seed(0)
            reply = perform(search)
            faulthandler.cancel_dump_traceback_later()
            pickle.dump(reply, replies)
            replies.flush()
