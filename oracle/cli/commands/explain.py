"""`linkslopes explain`."""

import sys
from argparse import Namespace

from oracle.api.explain import explain, explanation_blocks
from oracle.cli.arguments import number
from oracle.cli.options import (
    LINK,
    PATH_OR_FAMILY,
)
from oracle.reports.blocks import draw

ARGUMENTS = (
    LINK,
    number("--most N", 1, "explain at most N paths of each diagram; by default 6", default=6),
    PATH_OR_FAMILY,
)


def run(args: Namespace) -> None:
    found = explain(args.link, path=args.path, family=args.family, most=args.most, limit=args.limit)
    draw(explanation_blocks(found), sys.stdout)
