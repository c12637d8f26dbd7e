"""Notes and progress on stderr. Progress is shown only once a command has gone on for a while."""

import sys
import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress

from oracle.reports.ascii import printable
from oracle.workers.progress import Progress

PATIENCE = 1.0
"""Seconds before a bar is drawn on a terminal, or a log gets its first line."""
LOG_INTERVAL = 10.0
"""Seconds between lines, where stderr is not a terminal."""
_TICK = 0.2
_WRITING = "writing the answer"


def note(text: str) -> None:
    """Print a remark on stderr. A user's text in it cannot control the terminal."""
    print(printable(text), file=sys.stderr, flush=True)


def write_output(pieces: Iterable[str]) -> None:
    """Write text to stdout as it is made, with progress unless the text is there to be seen."""
    if sys.stdout.isatty():
        sys.stdout.writelines(pieces)
        return
    with Progress(_WRITING) as progress:
        sys.stdout.writelines(progress.counting(pieces))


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
        from oracle.reports.terminal import ProgressBar

        outer, seen = steps[0], steps[0].done
        with closing(ProgressBar(outer.description, outer.total)) as bar:
            while not finished.wait(_TICK):
                # Output that stands still may be waiting for a pager, which needs the screen.
                if outer.description == _WRITING and outer.done == seen:
                    bar.close()
                else:
                    bar.show(seen := outer.done, self._state(steps))

    def _state(self, steps: Sequence[Progress]) -> str:
        """Such as "3 of 56, finding paths, 12 s"."""
        outer, *inner = steps
        words = [_count(outer), *(f"{s.description} {_count(s)}".strip() for s in inner[-1:])]
        return ", ".join([*filter(None, words), f"{time.monotonic() - self._started:.0f} s"])


def _count(step: Progress) -> str:
    return f"{step.done:,} of {step.total:,}" if step.total else ""
