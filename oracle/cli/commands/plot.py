"""`linkslopes plot`."""

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from oracle.api.links import as_link
from oracle.api.plot import drawable, plot_chain, plot_norm, plot_slopes, require_small_link
from oracle.cli.arguments import argument, switch
from oracle.cli.options import ENGINE, LINK, PATH_OR_FAMILY, accepted
from oracle.errors import InputError
from oracle.formats.drafts import require_writable
from oracle.links.link import Link
from oracle.links.names import title
from oracle.pictures import require_matplotlib
from oracle.progress import Progress
from oracle.wording import quoted

if TYPE_CHECKING:
    from matplotlib.figure import Figure

ARGUMENTS = (
    LINK,
    argument("--output FILE", "a .svg, .pdf or .png file", required=True, type=Path),
    switch("--force", "overwrite FILE if it exists"),
    argument("--range LOW,HIGH", "the slopes that both axes show, such as -6,2.5"),
    switch("--exceptional", "mark the fillings that can be reducible or toroidal"),
    switch("--norm", "draw the Thurston norm's ball instead, with its fibred faces"),
    switch(
        "--chain",
        "draw the chain of quadrilaterals instead of the slope pairs; "
        "--path and --family imply it, and put one path in bold",
    ),
    PATH_OR_FAMILY,
    ENGINE,
)


def run(args: Namespace) -> None:
    link = as_link(args.link)
    is_chain = args.chain or args.path is not None or args.family is not None
    if is_chain and args.norm:
        raise InputError("--norm and the chain are two pictures; choose one")
    if is_chain or args.norm:
        _refuse_flags_of_slope_pairs(args, "chain" if is_chain else "norm")
    if args.output.suffix.lower() not in (".svg", ".pdf", ".png"):
        raise InputError(f"the picture {quoted(str(args.output))} must end in .svg, .pdf or .png")
    require_writable(args.output, force=args.force, make_folder=False)
    if is_chain:
        figure = plot_chain(link, args.path, family=args.family, limit=args.limit)
    elif args.norm:
        figure = plot_norm(link, limit=args.limit)
    else:
        figure = _slope_pairs(link, args)
    from oracle.pictures.canvas import write_picture  # It needs matplotlib, which is there by now.

    with Progress(f"writing {args.output.name}"):
        write_picture(figure, args.output)
    print(title(link))


def _refuse_flags_of_slope_pairs(args: Namespace, picture: str) -> None:
    for flag in "engine", "range", "exceptional":
        if getattr(args, flag):
            raise InputError(f"--{flag} applies to the slope pairs, and not to the {picture}")


def _slope_pairs(link: Link, args: Namespace) -> "Figure":
    require_small_link(link)
    require_matplotlib()
    ends = None if args.range is None else args.range.replace("−", "-").split(",")
    slopes = drawable(accepted(link, args.engine))
    return plot_slopes(slopes, range=ends, exceptional=args.exceptional, limit=args.limit)
