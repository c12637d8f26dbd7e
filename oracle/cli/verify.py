"""`linkslopes verify`"""

import argparse
import sys
from pathlib import Path

from oracle.api.verify import verdict_on
from oracle.checks import CHECKS, select
from oracle.checks.samples import cases_in
from oracle.cli import options, parallel, status
from oracle.reports.files import prepare_report, write_report
from oracle.reports.terminal import draw
from oracle.reports.verdict import catalogue_blocks, verdict_blocks

_STATUSES = {"passed": status.AGREES, "failed": status.DISCREPANCY, "skipped": status.REFUSED}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "links", nargs="*", metavar="LINK", help=f"{options.LINK_HELP}; by default the 56 published"
    )
    add(
        "--crossings",
        type=options.at_least(2),
        metavar="N",
        help="every link to N crossings, and its mirror image",
    )
    options.add_random(parser, "N links, N matrices and N paths of each kind")
    add(
        "--case",
        metavar="CASE",
        help="check this matrix a,b,c,d or this path, as the command in a report gives it",
    )
    add("--snappy", action="store_true", help="also have SnapPy prove slopes of Dehn fillings")
    add(
        "--compute",
        action="store_true",
        help="compute the character variety's slopes for links that have none shipped",
    )
    add("--list", action="store_true", help="print what each check tests, and its source")
    add("--details", action="store_true", help="print what each check compared and skipped")
    for flag, job in ("--only", "run only"), ("--skip", "skip"):
        add(
            flag,
            type=_names,
            action="extend",
            default=[],
            metavar="CHECK,...",
            help=f"{job} these checks",
        )
    add(
        "--report",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="also write the report as .html, .json or .xml (JUnit); may be repeated",
    )
    parallel.add_workers(parser)
    options.add_no_limit(parser)


def run(args: argparse.Namespace) -> int:
    if args.list:
        draw(catalogue_blocks(), sys.stdout)
        return status.AGREES
    options.require_random(args, "seed")
    cases = [] if args.case is None else cases_in(args.case)
    only = args.only
    if cases and not (only or args.links or args.crossings or args.random):
        only = [name for name, check in CHECKS.items() if check.kind in dict(cases)]
    chosen = select(only, args.skip, also=["snappy"] if args.snappy else [])
    links = [options.read_link(text, limit=args.limit) for text in args.links]
    for file in args.report:
        prepare_report(file)
    verdict = verdict_on(
        links or None,
        chosen,
        limit=args.limit,
        crossings=args.crossings,
        cases=cases,
        random=args.random,
        seed=args.seed,
        compute=args.compute,
        jobs=args.jobs,
        scheduler=args.scheduler,
    )
    try:
        draw(verdict_blocks(verdict, details=args.details), sys.stdout)
    finally:  # A closed pipe must not cost the files.
        for file in args.report:
            write_report(verdict, file)
    return _STATUSES[verdict.status]


def _names(text: str) -> list[str]:
    return [name.strip().lower() for name in text.split(",")]
