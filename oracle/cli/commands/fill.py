"""`linkslopes fill`."""

from argparse import Namespace

from oracle.api.fill import FilledManifold
from oracle.api.links import as_link
from oracle.cli.arguments import argument
from oracle.cli.options import ENGINE, LINK, accepted, format_flag
from oracle.reports.results import collector_paused, write_results
from oracle.slopes.slope import as_slope

ARGUMENTS = (
    LINK,
    argument("slope SLOPE", "in the link's preferred basis, such as 3, -7/2, 1/0 or (1,2)"),
    ENGINE,
    format_flag(),
)


def run(args: Namespace) -> None:
    link = as_link(args.link)
    slope = as_slope(args.slope)
    with collector_paused():
        write_results([FilledManifold(accepted(link, args.engine), slope)], args.format)
