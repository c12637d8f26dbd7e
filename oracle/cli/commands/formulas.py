"""`linkslopes formulas`."""

from argparse import Namespace

from oracle.api.formulas import formulas
from oracle.cli.arguments import argument, switch
from oracle.cli.options import format_flag
from oracle.reports.results import write_results

ARGUMENTS = (
    argument(
        "pattern PATTERN",
        "links with letters, each an integer from 1 up: [2,k,2], [2a,b,2c]^-, C(2m+1,2n+1), "
        "T(2,2n), (4k-1)/(8k) or b(8k,4k-1)",
    ),
    switch("--norm", "add the linking number, and the genus in each orientation"),
    switch("--exceptional", "add the fillings that can be reducible or toroidal"),
    format_flag(),
)


def run(args: Namespace) -> None:
    found = formulas(args.pattern, norm=args.norm, exceptional=args.exceptional, limit=args.limit)
    write_results([found], args.format)
