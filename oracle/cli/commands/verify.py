"""`linkslopes verify`."""

import sys
from argparse import Namespace
from pathlib import Path

from oracle.api.calls import seed_for
from oracle.api.links import as_link
from oracle.api.verify import verdict_on
from oracle.checks.registry import CHECKS, select
from oracle.checks.samples import cases_in
from oracle.cli import arguments
from oracle.cli.arguments import Argument, argument, number, switch
from oracle.cli.options import SEED, WORKERS, random_flag
from oracle.reports.blocks import draw
from oracle.reports.verdict import prepare_report, write_report
from oracle.reports.verdict_text import catalogue_blocks, verdict_blocks
from oracle.verification.verdict import Request


def _checks(flag: str, help: str) -> Argument:
    def names(text: str) -> list[str]:
        return [name.strip().lower() for name in text.split(",")]

    return argument(f"{flag} CHECK,...", help, type=names, action="extend", default=[])


ARGUMENTS = (
    argument("links LINK", f"{arguments.LINK_HELP}; by default the 56 published", nargs="*"),
    number("--crossings N", 2, "every link to N crossings, and its mirror image"),
    random_flag("N links, N matrices and N paths of each kind"),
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


def run(args: Namespace) -> int:
    if args.list:
        draw(catalogue_blocks(), sys.stdout)
        return arguments.AGREES
    request = _request(args)
    for file in args.report:
        prepare_report(file)
    verdict = verdict_on(request, args.jobs, args.scheduler)
    try:
        draw(verdict_blocks(verdict, details=args.details), sys.stdout)
    finally:  # A closed pipe must not cost the files.
        for file in args.report:
            write_report(verdict, file)
    return arguments.STATUSES[verdict.status]


def _request(args: Namespace) -> Request:
    seed = seed_for(args.random, args.seed)
    cases = [] if args.case is None else cases_in(args.case)
    only = args.only
    asks_for_more = args.only or args.links or args.crossings or args.random
    if cases and not asks_for_more:  # A lone case gets just the checks of its kind.
        kinds = {kind for kind, _ in cases}
        only = [name for name, check in CHECKS.items() if kinds.intersection(check.kinds)]
    checks = select(only, args.skip, also=["snappy"] if args.snappy else [])
    links = [as_link(name) for name in args.links]
    return Request(
        checks,
        named=links,
        compute=args.compute,
        random=args.random,
        seed=seed,
        crossings=args.crossings,
        cases=cases,
        published=not links and not cases,
    )
