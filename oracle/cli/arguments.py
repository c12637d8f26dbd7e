"""How a command declares its arguments, and the exit statuses that it may return."""

from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable
from typing import Any

from oracle.wording import quoted

Argument = Callable[[Any], object]
"""A function that adds an argument to a parser, or to a group within a parser."""

LINK_HELP = (
    "a link: 3/8, [0,2,1,2], C(2,1,2), b(8,3), T(2,4), 5^2_1, L5a1, L5a1{0} or a PD code; "
    "with SnapPy, also a census name such as m203, or an isomorphism signature"
)

AGREES = 0
DISCREPANCY = 1
"""Two things that must agree do not. Nothing else gives this status."""
REFUSED = 2
"""Anything that prevents an answer, from bad input to an internal error."""
STATUSES = {"passed": AGREES, "failed": DISCREPANCY, "skipped": REFUSED}
"""The exit status for each outcome of a run of checks."""


def argument(usage: str, help: str, **options: Any) -> Argument:
    """Declare an argument. `usage` is its name and that of its value, as in "--output FILE"."""
    name, _, metavar = usage.partition(" ")
    return lambda parser: parser.add_argument(name, metavar=metavar or None, help=help, **options)


def switch(flag: str, help: str, **options: Any) -> Argument:
    """Declare a flag that takes no value."""
    return lambda parser: parser.add_argument(flag, help=help, action="store_true", **options)


def number(usage: str, least: int, help: str, **options: Any) -> Argument:
    """Declare an argument whose value is a whole number, from `least` up."""

    def whole_number(text: str) -> int:
        text = text.strip()
        if not (text.isascii() and text.isdigit() and int(text) >= least):
            raise ArgumentTypeError(f"{quoted(text)} is not a whole number from {least} up")
        return int(text)

    return argument(usage, help, type=whole_number, **options)


def one_of(*arguments: Argument) -> Argument:
    """Declare arguments of which at most one may be given."""

    def add(parser: ArgumentParser) -> None:
        group = parser.add_mutually_exclusive_group()
        for add_to in arguments:
            add_to(group)

    return add


def no_limit(parser: ArgumentParser) -> None:
    """Add --no-limit, which sets `limit` to False."""
    help = "accept input past the stated limits, however long it takes"
    parser.add_argument("--no-limit", dest="limit", action="store_false", help=help)
