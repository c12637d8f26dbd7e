"""`linkslopes norm`."""

import re
from argparse import Namespace

from oracle.api.norm import norm
from oracle.cli.arguments import argument
from oracle.cli.options import LINK, format_flag
from oracle.errors import InputError, past_limit
from oracle.links.notation import MOST_DIGITS
from oracle.reports.results import write_results
from oracle.wording import quoted

ARGUMENTS = (
    LINK,
    argument(
        "--class A,B",
        "give this class's norm, whether it fibres, and its surface's slopes, genus and curves; "
        "it is in the orientation of Hoste and Shanahan's paper",
        dest="asked",
    ),
    format_flag(),
)


def run(args: Namespace) -> None:
    homology_class = None if args.asked is None else _class(args.asked)
    write_results([norm(args.link, homology_class, limit=args.limit)], args.format)


def _class(text: str) -> tuple[int, int]:
    entry = r"\s*([+-]?[0-9]+)\s*"
    match = re.fullmatch(rf"[(\[]?{entry},{entry}[)\]]?", text.strip().replace("−", "-"))
    if not match:
        raise InputError(f"--class takes two integers, such as 1,-1, not {quoted(text.strip())}")
    if max(map(len, match.groups())) > MOST_DIGITS:
        past_limit(f"the numbers in a class are limited to {MOST_DIGITS:,} digits")
    return int(match[1]), int(match[2])
