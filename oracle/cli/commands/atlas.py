"""`linkslopes atlas`."""

from argparse import Namespace

from oracle.api.links import as_link
from oracle.cli.arguments import LINK_HELP, argument, number, switch
from oracle.cli.options import WORKERS
from oracle.links.names import title
from oracle.terminal import note, printable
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
    links = list(map(as_link, args.links))
    for link, typed in zip(links, args.links, strict=True):
        if typed.strip() != str(link):
            note(title(link))  # The page does not show how the name was read.
    written = atlas(
        args.output,
        links or None,
        crossings=args.crossings,
        force=args.force,
        jobs=args.jobs,
        scheduler=args.scheduler,
        limit=args.limit,
    )
    count = counted(written, "links")
    print(printable(f"Wrote {count} to {args.output}, in both hands. Both engines agree."))
