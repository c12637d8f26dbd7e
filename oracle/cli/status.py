"""Running a command with its progress shown, and turning however it ends into an exit status."""

import gc
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from oracle.caller import calling
from oracle.cli.arguments import AGREES, DISCREPANCY, REFUSED
from oracle.cli.interrupts import interrupts_kept
from oracle.cli.progress import Watcher
from oracle.cli.streams import closed_pipes_recognised
from oracle.errors import DiscrepancyError, InputError
from oracle.links.numbers import ANY_DIGITS
from oracle.progress import shown_by
from oracle.reports.blocks import ReportedError, draw
from oracle.terminal import IN_ASCII, note
from oracle.wording import one_line, quoted

# These two are what a shell reports for SIGINT and SIGPIPE.
INTERRUPTED = 130
PIPE_CLOSED = 141


def status_of(command: Callable[[], int | None]) -> int:
    """Run a command with its progress shown, and turn every way it can end into an exit status."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper) and not stream.closed:
            stream.reconfigure(errors=IN_ASCII)
    try:
        with (
            ANY_DIGITS,  # Whatever reads a number applies a stated limit to its digits.
            _garbage_seldom_collected(),
            interrupts_kept(),
            closed_pipes_recognised(),
            calling(uses_flags=True),
            shown_by(Watcher()),
        ):
            status = command() or AGREES
            sys.stdout.flush()
        return status
    except BrokenPipeError:
        return PIPE_CLOSED
    except KeyboardInterrupt:
        return _stop(INTERRUPTED, "interrupted")
    except ReportedError as error:
        with suppress(OSError):
            draw(error.blocks, sys.stderr)
        return _stop(DISCREPANCY, "the engines do not agree, so no answer is given")
    except DiscrepancyError as error:
        return _stop(DISCREPANCY, str(error))
    except BaseException as error:  # Left to Python, these would give a discrepancy's status.
        if isinstance(error, SystemExit) and not error.code:  # --help or --version
            raise
        return _stop(REFUSED, _cause(error))
    finally:
        for stream in sys.stdout, sys.stderr:
            _flush_or_discard(stream)


@contextmanager
def _garbage_seldom_collected() -> Iterator[None]:
    """Put off the search for cycles. The engines make millions of tuples, which hold none."""
    thresholds = gc.get_threshold()
    gc.set_threshold(1_000_000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def _cause(error: BaseException) -> str:
    """Return the message for an error that prevents an answer."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, OSError):
        name = f"{quoted(str(error.filename))}: " if error.filename else ""
        return f"{name}{error.strerror or error}"
    return _internal_error(error)


def _internal_error(error: BaseException) -> str:
    import traceback  # It is slow to import, and a sound run never needs it.

    if sys.flags.dev_mode:
        return "internal error:\n" + "".join(traceback.format_exception(error)).rstrip()
    frame = traceback.extract_tb(error.__traceback__)[-1]
    place = "/".join(Path(frame.filename).parts[-2:])
    return (
        f"internal error at {place}:{frame.lineno}: {type(error).__name__}: "
        f"{one_line(error, 300)} (set PYTHONDEVMODE=1 for the traceback)"
    )


def _stop(status: int, message: str) -> int:
    """Say why the command stops, if that can be done, and return the status."""
    with suppress(OSError, ValueError):  # If there is no stderr, this goes to stdout.
        note(f"linkslopes: {message}")
    return status


def _flush_or_discard(stream: TextIO) -> None:
    """Leave nothing to flush, since a failure to do so as Python exits changes the status."""
    try:
        if stream and not stream.closed:
            stream.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
