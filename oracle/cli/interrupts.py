"""Making sure that Ctrl-C is not lost."""

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from traceback import walk_stack
from types import FrameType

_DELAY = 0.05
"""Seconds between looks at whether the hook has returned."""


@contextmanager
def interrupts_kept() -> Iterator[None]:
    """Send Ctrl-C again if it lands in a finalizer, where Python would print it and go on."""
    before = sys.unraisablehook
    timers: list[threading.Timer] = []

    def hook(unraisable: "sys.UnraisableHookArgs") -> None:
        if unraisable.exc_type is KeyboardInterrupt:
            timers.append(
                threading.Timer(_DELAY, _interrupt, [threading.get_ident(), sys._getframe()])
            )
            timers[-1].start()
        else:
            before(unraisable)

    sys.unraisablehook = hook
    try:
        yield
    finally:
        sys.unraisablehook = before
        for timer in timers:
            timer.cancel()


def _interrupt(thread: int, hook: FrameType) -> None:
    # Ctrl-C would be lost in the hook too, and on a busy machine that may not have returned yet.
    while hook in dict(walk_stack(sys._current_frames()[thread])):
        time.sleep(_DELAY)
    if sys.platform == "win32":
        signal.raise_signal(signal.SIGINT)
    else:
        signal.pthread_kill(thread, signal.SIGINT)  # This also wakes a thread that is waiting.
