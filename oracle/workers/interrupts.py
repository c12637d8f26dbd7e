"""Holding Ctrl-C back while a process starts, on the systems that can.

A new process inherits the hold, and passes it on to every process that it starts in turn.
"""

import signal
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C. A process started meanwhile is deaf to it from its first instruction."""
    if not hasattr(signal, "pthread_sigmask"):  # Windows has no mask of signals.
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def die_on_interrupt() -> None:
    """Let Ctrl-C end this process at once, even in compiled code, and even if it was held."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGINT})
