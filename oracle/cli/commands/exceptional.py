"""`linkslopes exceptional`."""

from argparse import Namespace

from oracle.api.exceptional import exceptional
from oracle.cli.options import LINK, format_flag
from oracle.reports.results import write_results

ARGUMENTS = (
    LINK,
    format_flag(),
)


def run(args: Namespace) -> None:
    write_results([exceptional(args.link, limit=args.limit)], args.format)
