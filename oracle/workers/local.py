"""Worker processes on this machine.

Each has a pipe of its own, so the death of either side is seen at once. The standard pools and
loky's share one pipe, and can wait for ever on a worker that is killed as it replies.
"""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from itertools import count
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar, cast

from oracle.errors import InputError
from oracle.progress import shown_by
from oracle.workers.interrupts import interrupts_held
from oracle.workers.pool import Pool
from oracle.workers.tasks import packed, perform, result_of

T = TypeVar("T")


@contextmanager
def local_pool(size: int) -> Iterator[Pool]:
    """Yield a pool of so many processes, none of which outlives the context or this process.

    They all start here and now, so enter this before starting a thread: some systems fork.
    """
    process_class = _process_class()
    with ExitStack() as stack:
        pipes = []
        for _ in range(size):
            ours, theirs = multiprocessing.Pipe()
            pipes.append(stack.enter_context(ours))
            process = process_class(target=_serve, args=(theirs,), daemon=True)
            with theirs, interrupts_held():
                process.start()
                stack.callback(process.join)
                stack.callback(process.kill)
        yield _Processes(pipes)


class _Processes(Pool):
    """Workers at the far ends of pipes. A task is known by its ticket, which is a number."""

    def __init__(self, pipes: list[Connection]) -> None:
        self.size = len(pipes)
        self._idle = pipes
        self._busy: dict[Connection, int] = {}
        self._tickets = count()
        self._unsent: deque[tuple[int, bytes]] = deque()
        self._replies: dict[int, bytes] = {}

    def submit(self, task: Callable[[], T]) -> Callable[[], T]:
        ticket = next(self._tickets)
        self._unsent.append((ticket, packed(task)))
        return partial(self._result, ticket)

    def _result(self, ticket: int) -> Any:
        try:
            self._hand_out()
            while ticket not in self._replies:
                self._collect()
                self._hand_out()
        except (EOFError, OSError) as error:
            raise InputError("a worker process died; it may have run out of memory") from error
        return result_of(self._replies.pop(ticket))

    def _hand_out(self) -> None:
        """Give a task to each idle worker, while there are any to give."""
        while self._idle and self._unsent:
            pipe = self._idle.pop()
            ticket, task = self._unsent.popleft()
            self._busy[pipe] = ticket
            pipe.send_bytes(task)

    def _collect(self) -> None:
        """Wait for a reply, and take in all that have come."""
        for pipe in cast("list[Connection]", wait(self._busy)):
            ticket = self._busy.pop(pipe)
            self._replies[ticket] = pipe.recv_bytes()
            self._idle.append(pipe)


def _process_class() -> Callable[..., BaseProcess]:
    """Return a class of processes that start as the caller's do, but never by the fork server.

    That server starts the caller's own processes too. If it began while Ctrl-C was held they would
    all be deaf to it, and if it began at any other time ours would not be.
    """
    if multiprocessing.get_start_method() == "fork":
        return multiprocessing.Process
    if os.name == "posix":
        resource_tracker.ensure_running()  # Started any later, it would end the hold on Ctrl-C.
    return multiprocessing.get_context("spawn").Process


def _serve(pipe: Connection) -> None:
    """Perform each task that comes down the pipe. This is the whole life of a worker."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl-C for everyone.
    threading.Thread(target=_die_with_parent, daemon=True).start()
    with suppress(EOFError, OSError), shown_by(None):
        while True:
            pipe.send_bytes(perform(pipe.recv_bytes()))


def _die_with_parent() -> None:
    """Exit when the parent does. The pipe would tell of that only after the task in hand."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
