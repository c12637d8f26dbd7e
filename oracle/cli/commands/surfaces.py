"""`linkslopes surfaces`."""

from argparse import Namespace

from oracle.api.links import as_link
from oracle.api.surfaces import surfaces_of
from oracle.cli.arguments import argument
from oracle.cli.options import ENGINE, LINK, accepted, format_flag, slope_pair
from oracle.engines.paths import require_short_paths
from oracle.reports.results import write_results

ARGUMENTS = (
    LINK,
    argument("--at A,B", "the two slopes, as for `show`; without it, the spanning surfaces"),
    ENGINE,
    format_flag(),
)


def run(args: Namespace) -> None:
    link = as_link(args.link)
    pair = None if args.at is None else slope_pair(args.at)
    require_short_paths(link)  # A refusal must come before any note on the engines.
    write_results([surfaces_of(accepted(link, args.engine), pair)], args.format)
