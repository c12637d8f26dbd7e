"""`linkslopes atlas`."""

from argparse import Namespace

from oracle.cli.arguments import LINK_HELP, argument, number, switch
from oracle.cli.options import WORKERS
from oracle.terminal import printable
from oracle.web.atlas import DEFAULT_CROSSINGS, atlas
from oracle.wording import counted

ARGUMENTS = (
    argument("links LINK", LINK_HELP, nargs="*"),
    number(
        "--crossings N",
        2,
        f"take every link to N crossings; N is {DEFAULT_CROSSINGS} if no LINK is given",
    ),
    argument("--output FILE", "the .html file to write", required=True),
    switch("--force", "replace FILE if it exists"),
    WORKERS,
)


def run(args: Namespace) -> None:
    written = atlas(
        args.output,
        args.links or None,
        crossings=args.crossings,
        force=args.force,
        jobs=args.jobs,
        scheduler=args.scheduler,
        limit=args.limit,
    )
    links = counted(written, "links")
    print(printable(f"Wrote {links} to {args.output}, in both hands. Both engines agree."))
