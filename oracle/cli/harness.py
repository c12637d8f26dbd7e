"""The commands that work through many links: `verify`, `check` and `export`."""

import re
import sys
from argparse import ArgumentTypeError, Namespace
from pathlib import Path

from oracle.api.check import DEFAULT_CROSSINGS, draws_for, file_comparison, warn_of_names
from oracle.api.door import as_link, seed_for
from oracle.api.export import export
from oracle.api.verify import verdict_on
from oracle.checks.registry import CHECKS, select
from oracle.checks.samples import cases_in
from oracle.cli import arguments
from oracle.cli.arguments import Argument, argument, number, one_of, subcommand, switch
from oracle.compare import DRAWN_CROSSINGS, Comparison, Departure
from oracle.compare.replies import DEFAULT_TIMEOUT, Program, compare_replies
from oracle.errors import InputError, counted, note, printable, quoted
from oracle.formats.writing import FORMATS, manifest_path
from oracle.links.link import census, size_with_mirrors, with_mirrors
from oracle.reports.blocks import draw
from oracle.reports.differences import comparison_blocks
from oracle.reports.verdict import catalogue_blocks, prepare_report, verdict_blocks, write_report
from oracle.verification.verdict import Request
from oracle.workers.pool import checked_jobs
from oracle.workers.progress import Progress


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", text.strip()) or not float(text):
        raise ArgumentTypeError(f"{quoted(text.strip())} is not a positive number")
    return float(text)


def _checks(flag: str, help: str) -> Argument:
    def names(text: str) -> list[str]:
        return [name.strip().lower() for name in text.split(",")]

    return argument(f"{flag} CHECK,...", help, type=names, action="extend", default=[])


def _random(what: str) -> Argument:
    help = f"also have hypothesis draw {what}, and shrink one that fails"
    return number("--random N", 1, help, default=0)


SEED = number("--seed S", 0, "draw again what --random drew with seed S, on this installation")
WORKERS = one_of(
    number("--jobs N", 1, "work in N processes; by default one for each core, if the work is long"),
    argument("--scheduler ADDRESS", "work on the Dask cluster at ADDRESS, such as tcp://HOST:8786"),
)


@subcommand(
    "verify",
    "check both engines against each other, the published tables and the theorems",
    argument("links LINK", f"{arguments.LINK_HELP}; by default the 56 published", nargs="*"),
    number("--crossings N", 2, "every link to N crossings, and its mirror image"),
    _random("N links, N matrices and N paths of each kind"),
    SEED,
    argument("--case CASE", "check this matrix a,b,c,d or this path, as a report gives it"),
    switch("--snappy", "also have SnapPy prove slopes of Dehn fillings"),
    switch("--compute", "compute the character variety's slopes for links that have none shipped"),
    switch("--list", "print what each check tests, and its source"),
    switch("--details", "print what each check compared and skipped"),
    _checks("--only", "run only these checks"),
    _checks("--skip", "skip these checks"),
    argument(
        "--report FILE",
        "also write the report as .html, .json or .xml (JUnit); may be repeated",
        type=Path,
        action="append",
        default=[],
    ),
    WORKERS,
)
def _verify(args: Namespace) -> int:
    if args.list:
        draw(catalogue_blocks(), sys.stdout)
        return arguments.AGREES
    seed = seed_for(args.random, args.seed)
    cases, only = [] if args.case is None else cases_in(args.case), args.only
    if cases and not (only or args.links or args.crossings or args.random):
        only = [name for name in CHECKS if dict(cases).keys() & CHECKS[name].kinds]
    chosen = select(only, args.skip, also=["snappy"] if args.snappy else [])
    links = list(map(as_link, args.links))
    for file in args.report:
        prepare_report(file)
    request = Request(chosen, links, args.compute, args.random, seed, args.crossings, cases)
    request = request._replace(published=not (links or cases))
    verdict = verdict_on(request, args.jobs, args.scheduler)
    try:
        draw(verdict_blocks(verdict, details=args.details), sys.stdout)
    finally:  # A closed pipe must not cost the files.
        for file in args.report:
            write_report(verdict, file)
    return arguments.STATUSES[verdict.status]


@subcommand(
    "check",
    "compare somebody else's table or program with ours",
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
    _random("N links for the program of --command"),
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
def _check(args: Namespace) -> int:
    if bool(args.files) == (args.command is not None):
        raise InputError("give either a FILE or --command 'PROG {p} {q}'")
    draws = draws_for(args.random, args.seed, args.max_crossings)
    if args.files:
        if args.timeout or args.random:
            raise InputError(f"{'--timeout' if args.timeout else '--random'} needs --command")
        comparison = file_comparison(
            args.files, args.crossings, args.convention, args.jobs, args.scheduler
        )
    elif args.scheduler is not None:
        raise InputError("a program runs on this machine, so --command takes no --scheduler")
    else:
        ask = Program(args.command, args.timeout or DEFAULT_TIMEOUT, checked_jobs(args.jobs or 1))
        comparison, most = Comparison(args.convention, draws), args.crossings or DEFAULT_CROSSINGS
        links = with_mirrors(census(most, limit=args.limit))
        compare_replies(ask.replies, links, size_with_mirrors(most), comparison)
    warn_of_names(comparison)
    with Progress("listing the differences"):
        blocks = list(comparison_blocks(comparison))
    draw(blocks, sys.stdout)
    return arguments.AGREES if comparison.passed else arguments.DISCREPANCY


@subcommand(
    "export",
    "write the slopes of every link up to a crossing number to a file",
    number("--crossings N", 2, "write every link to N crossings, in one hand", required=True),
    argument(
        "--output FILE",
        "the file to write; end it in .jsonl or .json (JSON Lines), .csv or .tex, "
        "and add .gz to compress it",
        required=True,
    ),
    argument("--format", "use this format, whatever FILE ends in", choices=("jsonl", *FORMATS)),
    switch("--force", "replace FILE and its manifest if they exist"),
    WORKERS,
)
def _export(args: Namespace) -> None:
    manifest = export(**vars(args), on_resume=_announce)  # Each flag is a keyword.
    file = Path(args.output)
    print(printable(f"Wrote {counted(manifest['links'], 'links')} to {file}. Both engines agree."))
    print(printable(f"Manifest: {manifest_path(file)}"))


def _announce(done: int, total: int) -> None:
    if done:
        note(f"resuming after {done:,} of {total:,} links")
    else:
        note("starting afresh: the partial file is damaged, or of another format or version")
