"""Watching over a command as it runs: its progress on stderr, and a Ctrl-C that is not lost."""

import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from types import FrameType

from oracle.progress import Progress
from oracle.reports.blocks import console_on
from oracle.reports.results import WRITING
from oracle.terminal import note, printable

PATIENCE = 1.0
"""Seconds before a bar is drawn on a terminal, or a log gets its first line."""
LOG_INTERVAL = 10.0
"""Seconds between lines, where stderr is not a terminal."""
_TICK = 0.2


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
                self._draw(steps, finished)
            while not finished.wait(max(self._next_line - time.monotonic(), _TICK)):
                note(self._state(steps))
                self._next_line = time.monotonic() + LOG_INTERVAL

    def _draw(self, steps: Sequence[Progress], finished: threading.Event) -> None:
        if finished.wait(max(self._started + PATIENCE - _TICK - time.monotonic(), _TICK)):
            return
        import rich.progress

        outer, seen = steps[0], steps[0].done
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
            is_waiting = outer.description == WRITING and outer.done == seen
            (bar.stop if is_waiting else bar.start)()
            bar.console.show_cursor()  # If the command were killed, it would stay hidden.
            seen = outer.done
        bar.stop()

    def _state(self, steps: Sequence[Progress]) -> str:
        """Such as "verifying: 3 of 56, finding paths, 12 s"."""
        outer, *inner = steps
        words = [_count(outer), *(f"{s.description} {_count(s)}".strip() for s in inner[-1:])]
        words.append(f"{time.monotonic() - self._started:.0f} s")
        return f"{outer.description}: {', '.join(filter(None, words))}"


def _count(step: Progress) -> str:
    return f"{step.done:,} of {step.total:,}" if step.total else ""


@contextmanager
def interrupts_kept() -> Iterator[None]:
    """If Ctrl-C lands in a finalizer, Python prints it and goes on. So it is raised again."""
    before = sys.unraisablehook

    def hook(unraisable: "sys.UnraisableHookArgs") -> None:
        if unraisable.exc_type is KeyboardInterrupt:
            sys.setprofile(interrupt)  # Python calls this at the next call or return, and once.
        else:
            before(unraisable)

    def interrupt(frame: FrameType, *_: object) -> None:
        if frame.f_code is not hook.__code__:
            raise KeyboardInterrupt

    sys.unraisablehook = hook
    try:
        yield
    finally:
        sys.unraisablehook = before
