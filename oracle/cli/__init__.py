"""The `linkslopes` command: choosing the subcommand, watching over it, and giving its status."""

import argparse
import gc
import io
import os
import re
import sys
import traceback
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import NoReturn, TextIO

from oracle.api.door import ReportedError, door
from oracle.cli import harness, questions  # noqa: F401
from oracle.cli.arguments import AGREES, COMMANDS, DISCREPANCY, REFUSED
from oracle.cli.progress import Watcher, interrupts_kept
from oracle.cli.streams import closed_pipes_recognised
from oracle.engines.engine import ENGINES, require_installed
from oracle.errors import IN_ASCII, DiscrepancyError, InputError, calling, note, one_line, quoted
from oracle.links.numbers import ANY_DIGITS
from oracle.reports.blocks import draw
from oracle.reports.verdict import withdraw_report
from oracle.version import VERSION
from oracle.workers.progress import shown_by

# These two are what a shell reports for SIGINT and SIGPIPE.
INTERRUPTED = 130
PIPE_CLOSED = 141

# A word that starts as a negative number does is a value, and not a flag.
_NEGATIVE = re.compile(r"-([\d.∞]|inf|oo|\\[a-z]?frac|\\infty)", re.IGNORECASE)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{one_line(message, 300)} (see `{self.prog} --help`)")

    def _print_message(self, message: str, file: object = None) -> None:
        # This is the help or the version. argparse would hide a failure to write it.
        print(message, end="", flush=True)


def main(argv: Sequence[str] | None = None) -> int:
    return status_of(_run_as_the_process if argv is None else partial(_run, argv))


def status_of(command: Callable[[], int | None]) -> int:
    """Run a command with its progress shown, and turn every way it can end into an exit status."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper) and not stream.closed:
            stream.reconfigure(errors=IN_ASCII)
    thresholds = gc.get_threshold()
    gc.set_threshold(1_000_000)  # The engines make millions of tuples, which hold no cycles.
    try:
        # Whatever reads a number applies a stated limit to its digits.
        with (
            ANY_DIGITS,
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
        gc.set_threshold(*thresholds)
        for stream in sys.stdout, sys.stderr:
            _flush_or_discard(stream)


def _run_as_the_process() -> int | None:
    try:
        return _run(sys.argv[1:])
    finally:
        gc.freeze()  # Otherwise Python would search every cache for cycles as it exits.


def _run(argv: Sequence[str]) -> int | None:
    _withdraw_reports(argv)
    for name, stream in ("standard output", sys.stdout), ("standard error", sys.stderr):
        if stream is None or stream.closed:
            raise InputError(f"{name} is closed; to discard it, send it to {os.devnull}")
    parser = _Parser(
        prog="linkslopes",
        description="Boundary slopes of 2-bridge links, from two independent engines.",
        epilog="The exit status is 0 if all agrees, 1 for a discrepancy, and 2 for anything that "
        "prevents an answer, such as bad input or a limit.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"linkslopes {VERSION}")
    choices = parser.add_subparsers(dest="subcommand", metavar="COMMAND", required=True)
    for name, (job, arguments, _) in COMMANDS.items():
        subparser = choices.add_parser(name, help=job, description=job, allow_abbrev=False)
        subparser._negative_number_matcher = _NEGATIVE  # Its own pattern knows only plain numbers.
        for add_to in arguments if [name] == [*argv[:1]] else ():
            add_to(subparser)
    if not argv or argv[0] not in COMMANDS:
        parser.parse_args(argv)  # Prints the help or the version, or names what is wrong.
        parser.error("the command must come first")
    args = choices.choices[argv[0]].parse_intermixed_args(argv[1:])
    for name in ENGINES:
        require_installed(name)
    with door(args.limit):
        return COMMANDS[argv[0]][-1](args)


def _withdraw_reports(argv: Sequence[str]) -> None:
    """This comes first: even a run refused for a misspelt flag must leave no old verdict."""
    if argv and argv[0] == "verify" and not {"-h", "--help", "--list"} & set(argv):
        for flag, word in pairwise(argv):
            if flag == "--report" or word.startswith("--report="):
                withdraw_report(Path(word.removeprefix("--report=")))


def _cause(error: BaseException) -> str:
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, OSError):
        name = f"{quoted(str(error.filename))}: " if error.filename else ""
        return f"{name}{error.strerror or error}"
    if sys.flags.dev_mode:
        return "internal error:\n" + "".join(traceback.format_exception(error)).rstrip()
    frame = traceback.extract_tb(error.__traceback__)[-1]
    place = "/".join(Path(frame.filename).parts[-2:])
    return (
        f"internal error at {place}:{frame.lineno}: {type(error).__name__}: "
        f"{one_line(error, 300)} (set PYTHONDEVMODE=1 for the traceback)"
    )


def _stop(status: int, message: str) -> int:
    with suppress(OSError, ValueError):  # If there is no stderr, this goes to stdout.
        note(f"linkslopes: {message}")
    return status


def _flush_or_discard(stream: TextIO) -> None:
    """Python flushes once more as it exits, and would change the status if that failed."""
    try:
        if stream and not stream.closed:
            stream.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
