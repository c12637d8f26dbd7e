"""Holding Ctrl-C back while a process starts, on the systems that can.

A new process inherits the hold, and passes it on to every process that it starts in turn.
"""

import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress

# Windows has no mask of signals, and other systems may have one in name only.
_NO_MASK = (AttributeError, OSError, NotImplementedError)


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C. A process started meanwhile is deaf to it from its first instruction."""
    before = None
    with suppress(*_NO_MASK):
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        if before is not None:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def die_on_interrupt() -> None:
    """Let Ctrl-C end this process at once, even in compiled code, and even if it was held."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    with suppress(*_NO_MASK):
        signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGINT})
