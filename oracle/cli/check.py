"""`linkslopes check`"""

import argparse
import re
import sys

from oracle.api.check import (
    DEFAULT_CROSSINGS,
    DEFAULT_DRAWN_CROSSINGS,
    command_comparison,
    draws_for,
    file_comparison,
)
from oracle.cli import options, parallel, status
from oracle.cli.progress import note
from oracle.compare.command import DEFAULT_TIMEOUT, Program
from oracle.compare.comparison import Departure
from oracle.errors import InputError, quoted
from oracle.reports.differences import comparison_blocks, naming_note
from oracle.reports.terminal import draw
from oracle.workers.pool import checked_jobs
from oracle.workers.progress import Progress


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "files",
        nargs="*",
        metavar="FILE",
        help="JSON, CSV, Markdown, LaTeX, Mathematica or plain text, which may be gzipped; "
        "- is standard input",
    )
    add(
        "--command",
        metavar="'PROG {p} {q}'",
        help="run this for each link, without a shell, and check what it prints; "
        "one copy runs at a time unless --jobs is given",
    )
    add(
        "--crossings",
        type=options.at_least(2),
        metavar="N",
        help="demand that the files hold every link to N crossings, in either hand; with "
        f"--command, ask for those links in both hands (by default to {DEFAULT_CROSSINGS})",
    )
    options.add_random(parser, "N links for the program of --command")
    add(
        "--max-crossings",
        type=options.at_least(2),
        metavar="M",
        help=f"with --random: draw links to M crossings; by default {DEFAULT_DRAWN_CROSSINGS}",
    )
    add(
        "--timeout",
        type=_seconds,
        metavar="S",
        help=f"with --command: the seconds allowed for each link; by default {DEFAULT_TIMEOUT}",
    )
    add(
        "--convention",
        action="append",
        default=[],
        metavar="NAME,...",
        help=f"declare how the slopes differ from the paper's: {', '.join(Departure)}",
    )
    parallel.add_workers(parser)
    options.add_no_limit(parser)


def run(args: argparse.Namespace) -> int:
    if bool(args.files) == (args.command is not None):
        raise InputError("give either a FILE or --command 'PROG {p} {q}'")
    options.require_random(args, "seed", "max-crossings")
    if args.files:
        if args.timeout or args.random:
            raise InputError(f"{'--timeout' if args.timeout else '--random'} needs --command")
        comparison = file_comparison(
            args.files, args.crossings, args.convention, args.jobs, args.scheduler, limit=args.limit
        )
    elif args.scheduler:
        raise InputError("a program runs on this machine, so --command takes no --scheduler")
    else:
        jobs = checked_jobs(args.jobs or 1, args.limit)
        program = Program(args.command, args.timeout or DEFAULT_TIMEOUT, jobs)
        draws = draws_for(args.random, args.seed, args.max_crossings, args.limit)
        crossings = args.crossings or DEFAULT_CROSSINGS
        comparison = command_comparison(program, crossings, args.convention, draws, args.limit)
    if remark := naming_note(comparison):
        note(f"Note: {remark}.")
    with Progress("listing the differences"):
        blocks = list(comparison_blocks(comparison, command_line=True))
    draw(blocks, sys.stdout)
    return status.AGREES if comparison.passed else status.DISCREPANCY


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", text.strip()) or not float(text):
        raise argparse.ArgumentTypeError(f"{quoted(text.strip())} is not a positive number")
    return float(text)
