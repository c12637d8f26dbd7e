"""Progress on stderr, shown only once the work has gone on for a while."""

import sys
import threading
import time
from contextlib import suppress
from typing import Self

PATIENCE = 1.0
"""Seconds before anything is shown."""
LOG_INTERVAL = 10.0
"""Seconds between lines, where stderr is not a terminal."""


class Progress:
    """A context for a piece of work, of `total` steps if that is known."""

    def __init__(self, description: str, total: int | None = None) -> None:
        self.description, self.total, self.done = description, total, 0
        self._started = time.monotonic()
        self._finished = threading.Event()
        self._watcher = threading.Thread(target=self._watch, daemon=True)

    def __enter__(self) -> Self:
        self._watcher.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        self._watcher.join()

    def advance(self, steps: int = 1) -> None:
        self.done += steps

    def _watch(self) -> None:
        if not self._finished.wait(PATIENCE):
            with suppress(OSError):  # The work goes on if nobody reads stderr.
                self._bar() if sys.stderr.isatty() else self._log()

    def _state(self) -> str:
        count = f"{self.done:,} of {self.total:,}, " if self.total else ""
        return f"{count}{time.monotonic() - self._started:.0f} s"

    def _log(self) -> None:
        wait = PATIENCE
        while not self._finished.wait(wait):
            print(f"{self.description}: {self._state()}", file=sys.stderr, flush=True)
            wait = LOG_INTERVAL

    def _bar(self) -> None:
        from rich import progress
        from rich.console import Console

        with progress.Progress(
            progress.TextColumn("{task.description}", markup=False),
            progress.BarColumn(),
            progress.TextColumn("{task.fields[state]}"),
            console=Console(stderr=True),
            transient=True,
            auto_refresh=False,
            redirect_stdout=False,
            redirect_stderr=False,
        ) as bar:
            task = bar.add_task(self.description, total=self.total, state=self._state())
            while not self._finished.wait(0.2):
                bar.update(task, completed=self.done, state=self._state(), refresh=True)
