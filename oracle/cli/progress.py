"""Watching over a command as it runs: its progress on stderr, and a Ctrl-C that must not be lost.

Progress is shown only once a command has gone on for a while.
"""

import signal
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from traceback import walk_stack
from types import FrameType
from typing import Any

from oracle.reports.blocks import console_on
from oracle.reports.results import WRITING
from oracle.words import note, printable
from oracle.workers.progress import Progress

PATIENCE = 1.0
"""Seconds before a bar is drawn on a terminal, or a log gets its first line."""
LOG_INTERVAL = 10.0
"""Seconds between lines, where stderr is not a terminal."""
_TICK = 0.2
_COLUMNS = "{task.description}", "{task.fields[state]}"


class Watcher:
    """The display of one command. Its clock runs across the steps, so short ones are seen too."""

    def __init__(self) -> None:
        self._started = time.monotonic()
        self._next_line = self._started + PATIENCE

    @contextmanager
    def __call__(self, steps: Sequence[Progress]) -> Iterator[None]:
        finished = threading.Event()
        thread = threading.Thread(target=self._watch, args=(steps, finished), daemon=True)
        with suppress(RuntimeError):  # Under a tight memory limit there is no room for a thread.
            thread.start()
        try:
            yield
        finally:
            finished.set()
            if thread.is_alive():
                thread.join()

    def _watch(self, steps: Sequence[Progress], finished: threading.Event) -> None:
        # The work goes on if its progress cannot be shown.
        with suppress(OSError, MemoryError, ImportError):
            if sys.stderr.isatty():
                self._draw(steps, finished)
            else:
                self._log(steps, finished)

    def _log(self, steps: Sequence[Progress], finished: threading.Event) -> None:
        while not finished.wait(max(self._next_line - time.monotonic(), _TICK)):
            note(f"{steps[0].description}: {self._state(steps)}")
            self._next_line = time.monotonic() + LOG_INTERVAL

    def _draw(self, steps: Sequence[Progress], finished: threading.Event) -> None:
        if finished.wait(max(self._started + PATIENCE - _TICK - time.monotonic(), _TICK)):
            return
        from rich import progress

        outer, seen = steps[0], steps[0].done
        label, state = (progress.TextColumn(text, markup=False) for text in _COLUMNS)
        quiet: dict[str, Any] = {"redirect_stdout": False, "redirect_stderr": False}
        columns, console = (label, progress.BarColumn(20), state), console_on(sys.stderr)
        bar = progress.Progress(
            *columns, console=console, auto_refresh=False, transient=True, **quiet
        )
        task = bar.add_task(printable(outer.description), total=outer.total, state="")
        try:
            while not finished.wait(_TICK):
                # Output that stands still may be waiting for a pager, which needs the screen.
                if outer.description == WRITING and outer.done == seen:
                    bar.stop()
                    continue
                bar.update(
                    task, completed=(seen := outer.done), state=printable(self._state(steps))
                )
                bar.start()
                bar.refresh()
                console.show_cursor()  # If the command were killed, it would stay hidden.
        finally:
            bar.stop()

    def _state(self, steps: Sequence[Progress]) -> str:
        """Such as "3 of 56, finding paths, 12 s"."""
        outer, *inner = steps
        words = [_count(outer), *(f"{s.description} {_count(s)}".strip() for s in inner[-1:])]
        return ", ".join([*filter(None, words), f"{time.monotonic() - self._started:.0f} s"])


def _count(step: Progress) -> str:
    return f"{step.done:,} of {step.total:,}" if step.total else ""


@contextmanager
def interrupts_kept() -> Iterator[None]:
    """Send Ctrl-C again if it lands in a finalizer, where Python would print it and go on."""
    before = sys.unraisablehook
    timers: list[threading.Timer] = []

    def hook(unraisable: "sys.UnraisableHookArgs") -> None:
        if unraisable.exc_type is KeyboardInterrupt:
            timers.append(
                threading.Timer(_TICK, _interrupt, [threading.get_ident(), sys._getframe()])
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
        time.sleep(_TICK)
    if sys.platform == "win32":
        signal.raise_signal(signal.SIGINT)
    else:
        signal.pthread_kill(thread, signal.SIGINT)  # This also wakes a thread that is waiting.
