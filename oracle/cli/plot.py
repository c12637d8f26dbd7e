"""`linkslopes plot`"""

import argparse
from pathlib import Path

from oracle.api.plot import drawable, plot_chain, plot_slopes
from oracle.cli import options, status
from oracle.cli.computing import computations
from oracle.errors import InputError, quoted
from oracle.links.names import title
from oracle.pictures.canvas import require_matplotlib
from oracle.pictures.files import prepare_picture, write_picture
from oracle.pictures.limits import require_small_link
from oracle.pictures.plane import Window
from oracle.workers.progress import Progress


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("link", metavar="LINK", help=options.LINK_HELP)
    add("--output", required=True, type=Path, metavar="FILE", help="a .svg, .pdf or .png file")
    add("--force", action="store_true", help="overwrite FILE if it exists")
    add("--range", metavar="LOW,HIGH", help="the slopes that both axes show, such as -6,2.5")
    add(
        "--chain",
        action="store_true",
        help="draw the chain of quadrilaterals instead of the slope pairs; "
        "--path and --family imply it, and put one path in bold",
    )
    options.add_path_choice(parser)
    options.add_engine(parser)
    options.add_no_limit(parser)


def run(args: argparse.Namespace) -> int:
    link = options.read_link(args.link, limit=args.limit)
    chain = args.chain or args.path or args.family
    if chain and (args.engine or args.range):
        flag = "--engine" if args.engine else "--range"
        raise InputError(f"{flag} applies to the slope pairs, and not to the chain")
    ends = args.range and _range(args.range)
    prepare_picture(args.output, force=args.force)
    if chain:
        figure = plot_chain(link, args.path, family=args.family, limit=args.limit)
    else:
        require_small_link(link, limit=args.limit)
        require_matplotlib()
        slopes = drawable(computations([link], args).pop())
        figure = plot_slopes(slopes, range=ends, limit=args.limit)
    with Progress(f"writing {args.output.name}"):
        write_picture(figure, args.output)
    print(*title(link), sep="\n")
    return status.AGREES


def _range(text: str) -> Window:
    try:
        low, high = map(float, text.replace("−", "-").split(","))
    except ValueError:
        raise InputError(
            f"--range takes two numbers, such as -6,2.5, not {quoted(text.strip())}"
        ) from None
    return Window.between((low, high))
