"""`linkslopes explain`."""

from argparse import Namespace

from oracle.api.explain import explain
from oracle.cli.arguments import number
from oracle.cli.options import LINK, PATH_OR_FAMILY, format_flag
from oracle.reports.results import write_results

ARGUMENTS = (
    LINK,
    number("--most N", 1, "explain at most N paths of each diagram; by default 6", default=6),
    PATH_OR_FAMILY,
    format_flag(),
)


def run(args: Namespace) -> None:
    found = explain(args.link, path=args.path, family=args.family, most=args.most, limit=args.limit)
    write_results([found], args.format)
