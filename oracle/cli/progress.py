"""Showing a command's progress on stderr: as a bar on a terminal, and as lines in a log."""

import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from oracle.progress import Progress
from oracle.reports.blocks import console_on
from oracle.reports.results import WRITING
from oracle.terminal import note, printable

PATIENCE = 1.0
"""Seconds before a bar is drawn on a terminal, or a log gets its first line."""
LOG_INTERVAL = 10.0
"""Seconds between lines, where stderr is not a terminal."""
_TICK = 0.2
"""Seconds between two drawings of the bar."""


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
        with suppress(OSError, MemoryError, ImportError, RuntimeError):
            if sys.stderr.isatty():
                self._draw_bar(steps, finished)
            else:
                self._write_lines(steps, finished)

    def _write_lines(self, steps: Sequence[Progress], finished: threading.Event) -> None:
        while not finished.wait(_seconds_until(self._next_line)):
            note(self._state(steps))
            self._next_line = time.monotonic() + LOG_INTERVAL

    def _draw_bar(self, steps: Sequence[Progress], finished: threading.Event) -> None:
        # The loop below waits for one more tick.
        if finished.wait(_seconds_until(self._started + PATIENCE - _TICK)):
            return
        import rich.progress

        outer = steps[0]
        done_before = outer.done
        bar = rich.progress.Progress(
            rich.progress.BarColumn(20),
            rich.progress.TextColumn("{task.description}", markup=False),
            console=console_on(sys.stderr),
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        task = bar.add_task("", total=outer.total)
        while not finished.wait(_TICK):
            bar.update(task, completed=outer.done, description=printable(self._state(steps)))
            # Output that stands still may be waiting for a pager, which needs the screen.
            if outer.description == WRITING and outer.done == done_before:
                bar.stop()
            else:
                bar.start()
            bar.console.show_cursor()  # If the command were killed, it would stay hidden.
            done_before = outer.done
        bar.stop()

    def _state(self, steps: Sequence[Progress]) -> str:
        """Describe the open steps, as in "verifying: 3 of 56, finding paths, 12 s"."""
        outer, *inner = steps
        parts = [_count(outer)]
        if inner:
            innermost = inner[-1]
            parts.append(f"{innermost.description} {_count(innermost)}".strip())
        parts.append(f"{time.monotonic() - self._started:.0f} s")
        return f"{outer.description}: {', '.join(part for part in parts if part)}"


def _count(step: Progress) -> str:
    return f"{step.done:,} of {step.total:,}" if step.total else ""


def _seconds_until(moment: float) -> float:
    """Return the time to wait for this moment, which is never less than a tick."""
    return max(moment - time.monotonic(), _TICK)
