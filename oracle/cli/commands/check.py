"""`linkslopes check`."""

import re
import sys
from argparse import ArgumentTypeError, Namespace

from oracle.api.check import DEFAULT_CROSSINGS, draws_for, file_comparison, warn_of_names
from oracle.cli import arguments
from oracle.cli.arguments import argument, number
from oracle.cli.options import SEED, WORKERS, random_flag
from oracle.compare.asking import compare_replies
from oracle.compare.comparison import DRAWN_CROSSINGS, Comparison, Draws
from oracle.compare.conventions import Departure
from oracle.compare.replies import DEFAULT_TIMEOUT, Program
from oracle.errors import InputError
from oracle.links.census import census, size_with_mirrors, with_mirrors
from oracle.progress import Progress
from oracle.reports.blocks import draw
from oracle.reports.differences import comparison_blocks
from oracle.wording import quoted
from oracle.workers.choice import checked_jobs


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", text.strip()) or not float(text):
        raise ArgumentTypeError(f"{quoted(text.strip())} is not a positive number")
    return float(text)


ARGUMENTS = (
    argument(
        "files FILE",
        "JSON, CSV, Markdown, LaTeX, Mathematica or plain text, which may be gzipped; "
        "- is standard input",
        nargs="*",
    ),
    argument(
        "--command 'PROG {p} {q}'",
        "run this for each link, without a shell, and check what it prints; "
        "one copy runs at a time unless --jobs is given",
    ),
    number(
        "--crossings N",
        2,
        "demand that the files hold every link to N crossings, in either hand; with "
        f"--command, ask for those links in both hands (by default to {DEFAULT_CROSSINGS})",
    ),
    random_flag("N links for the program of --command"),
    SEED,
    number("--max-crossings M", 2, f"draw links to M crossings; by default {DRAWN_CROSSINGS}"),
    argument(
        "--timeout S",
        f"with --command: the seconds allowed for each link; by default {DEFAULT_TIMEOUT}",
        type=_seconds,
    ),
    argument(
        "--convention NAME,...",
        f"declare how the slopes differ from the paper's: {', '.join(Departure)}",
        action="append",
        default=[],
    ),
    WORKERS,
)


def run(args: Namespace) -> int:
    has_files = bool(args.files)
    has_command = args.command is not None
    if has_files == has_command:
        raise InputError("give either a FILE or --command 'PROG {p} {q}'")
    draws = draws_for(args.random, args.seed, args.max_crossings)
    comparison = _compare_files(args) if has_files else _compare_program(args, draws)
    warn_of_names(comparison)
    with Progress("listing the differences"):
        blocks = list(comparison_blocks(comparison))
    draw(blocks, sys.stdout)
    return arguments.AGREES if comparison.passed else arguments.DISCREPANCY


def _compare_files(args: Namespace) -> Comparison:
    if args.timeout:
        raise InputError("--timeout needs --command")
    if args.random:
        raise InputError("--random needs --command")
    return file_comparison(args.files, args.crossings, args.convention, args.jobs, args.scheduler)


def _compare_program(args: Namespace, draws: Draws | None) -> Comparison:
    if args.scheduler is not None:
        raise InputError("a program runs on this machine, so --command takes no --scheduler")
    program = Program(args.command, args.timeout or DEFAULT_TIMEOUT, checked_jobs(args.jobs or 1))
    comparison = Comparison(args.convention, draws)
    crossings = args.crossings or DEFAULT_CROSSINGS
    links = with_mirrors(census(crossings, limit=args.limit))
    compare_replies(program.replies, links, size_with_mirrors(crossings), comparison)
    return comparison
