"""`linkslopes norm`."""

import re
from argparse import Namespace

from oracle.api.norm import norm
from oracle.cli.arguments import argument
from oracle.cli.options import (
    LINK,
    format_flag,
)
from oracle.errors import InputError, past_limit
from oracle.links.notation import MOST_DIGITS
from oracle.reports.results import write_results
from oracle.wording import quoted

ARGUMENTS = (
    LINK,
    argument("--class A,B", "give this class's norm and slopes, and whether it fibres", dest="of"),
    format_flag(),
)


def run(args: Namespace) -> None:
    asked = None if args.of is None else _class(args.of)
    write_results([norm(args.link, asked, limit=args.limit)], args.format)


def _class(text: str) -> tuple[int, int]:
    entry, text = r"\s*([+-]?[0-9]+)\s*", text.strip()
    if not (match := re.fullmatch(rf"[(\[]?{entry},{entry}[)\]]?", text.replace("−", "-"))):
        raise InputError(f"--class takes two integers, such as 1,-1, not {quoted(text)}")
    if max(map(len, match.groups())) > MOST_DIGITS:
        past_limit(f"the numbers in a class are limited to {MOST_DIGITS:,} digits")
    return int(match[1]), int(match[2])
