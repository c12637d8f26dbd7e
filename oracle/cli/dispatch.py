"""Choosing the command, and running it."""

import argparse
import gc
import os
import re
import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from itertools import pairwise
from pathlib import Path
from typing import NoReturn

from oracle.api.calls import public_call
from oracle.cli.arguments import Argument, no_limit
from oracle.cli.commands import JOBS
from oracle.cli.status import status_of
from oracle.engines.engine import ENGINES, require_installed
from oracle.errors import InputError
from oracle.version import VERSION
from oracle.wording import one_line

# A word that starts as a negative number, a pattern or a long signature does is not a flag.
_NEGATIVE = re.compile(
    r"-([\d.∞(]|[a-z][_\d]*/|inf|oo|\\[a-z]?frac|\\infty|[bc][-+\w]{99})", re.IGNORECASE
)


class _Parser(argparse.ArgumentParser):
    """A parser whose errors end the command as any others do, with one line and status 2."""

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{one_line(message, 300)} (see `{self.prog} --help`)")

    def _print_message(self, message: str, file: object = None) -> None:
        # This is the help or the version. argparse would hide a failure to write it.
        print(message, end="", flush=True)


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command in `argv`, or else that of this process, and return its exit status."""
    if argv is None:
        return status_of(_run_as_the_process)
    return status_of(partial(_run, argv))


def _run_as_the_process() -> int | None:
    try:
        return _run(sys.argv[1:])
    finally:
        gc.freeze()  # Otherwise Python would search every cache for cycles as it exits.


def _run(argv: Sequence[str]) -> int | None:
    _withdraw_reports(argv)  # First, since even a run with a misspelt flag leaves no old verdict.
    _require_open_streams()
    if not argv or argv[0] not in JOBS:
        _answer_without_a_command(argv)
    name, *words = argv
    command = import_module(f"oracle.cli.commands.{name}")
    args = _parser_of(name, command.ARGUMENTS).parse_intermixed_args(words)
    for engine in ENGINES:
        require_installed(engine)
    with public_call(args.limit):
        status: int | None = command.run(args)
    return status


def _require_open_streams() -> None:
    for name, stream in ("standard output", sys.stdout), ("standard error", sys.stderr):
        if stream is None or stream.closed:
            raise InputError(f"{name} is closed; to discard it, send it to {os.devnull}")


def _parser_of(command: str, arguments: Sequence[Argument]) -> _Parser:
    parser = _Parser(prog=f"linkslopes {command}", description=JOBS[command], allow_abbrev=False)
    parser._negative_number_matcher = _NEGATIVE  # Its own pattern knows only plain numbers.
    for add_to in [*arguments, no_limit]:
        add_to(parser)
    return parser


def _answer_without_a_command(argv: Sequence[str]) -> NoReturn:
    """Print the help or the version, or else say what is wrong."""
    parser = _Parser(
        prog="linkslopes",
        description="Boundary slopes of 2-bridge links, from two independent engines.",
        epilog="The exit status is 0 if all agrees, 1 for a discrepancy, and 2 for anything that "
        "prevents an answer, such as bad input or a limit.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"linkslopes {VERSION}")
    choices = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, job in JOBS.items():
        choices.add_parser(name, help=job)
    parser.parse_args(argv)
    parser.error("the command must come first")


def _withdraw_reports(argv: Sequence[str]) -> None:
    """Remove each earlier report that this run of `verify` is to replace."""
    is_verify = bool(argv) and argv[0] == "verify"
    only_informs = any(word in ("-h", "--help", "--list") for word in argv)
    if not is_verify or only_informs:
        return
    from oracle.reports.verdict import withdraw_report  # No other command needs it.

    for previous, word in pairwise(argv):
        if previous == "--report" or word.startswith("--report="):
            withdraw_report(Path(word.removeprefix("--report=")))
