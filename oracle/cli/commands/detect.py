"""`linkslopes detect`."""

from argparse import Namespace

from oracle.api.detect import detect
from oracle.cli.options import LINK, compute_flag, format_flag
from oracle.eigenvalues.limits import is_worth_computing
from oracle.reports.results import write_results
from oracle.terminal import note

ARGUMENTS = (
    LINK,
    compute_flag("test the prediction against the Riley polynomial"),
    format_flag(),
)


def run(args: Namespace) -> None:
    found = detect(args.link, args.compute, args.limit)
    write_results([found], args.format)
    if args.format == "text" and not found.computed and is_worth_computing(found.link):
        note("linkslopes: --compute tests this prediction against the Riley polynomial")
