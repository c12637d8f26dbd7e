"""`linkslopes plot`."""

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from oracle.api.links import as_link
from oracle.api.plot import (
    drawable,
    plot_chain,
    plot_link,
    plot_norm,
    plot_slopes,
    require_small_link,
)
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
    switch("--label", "write each family beside its curve"),
    switch("--no-title", "leave the title out, as for a paper"),
    switch("--link", "draw the link itself instead, in its standard diagram", dest="diagram"),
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
    picture = _other_picture(args)
    if picture:
        _refuse_flags_of_slope_pairs(args, picture)
    if args.output.suffix.lower() not in (".svg", ".pdf", ".png"):
        raise InputError(f"the picture {quoted(str(args.output))} must end in .svg, .pdf or .png")
    require_writable(args.output, force=args.force, make_folder=False)
    options = {"title": not args.no_title, "limit": args.limit}
    if picture == "chain":
        figure = plot_chain(link, args.path, family=args.family, **options)
    elif picture == "norm":
        figure = plot_norm(link, **options)
    elif picture == "link":
        figure = plot_link(link, **options)
    else:
        figure = _slope_pairs(link, args)
    from oracle.pictures.canvas import write_picture  # It needs matplotlib, which is there by now.

    with Progress(f"writing {args.output.name}"):
        write_picture(figure, args.output)
    print(title(link))


def _other_picture(args: Namespace) -> str | None:
    """Return the picture that was asked for in place of the slope pairs, if any was."""
    is_chain = args.chain or args.path is not None or args.family is not None
    asked = {"link": args.diagram, "norm": args.norm, "chain": is_chain}
    pictures = [picture for picture, is_asked in asked.items() if is_asked]
    if len(pictures) > 1:
        raise InputError(f"the {pictures[0]} and the {pictures[1]} are two pictures; choose one")
    return pictures[0] if pictures else None


def _refuse_flags_of_slope_pairs(args: Namespace, picture: str) -> None:
    for flag in "engine", "range", "exceptional", "label":
        if getattr(args, flag):
            raise InputError(f"--{flag} applies to the slope pairs, and not to the {picture}")


def _slope_pairs(link: Link, args: Namespace) -> "Figure":
    require_small_link(link)
    require_matplotlib()
    ends = None if args.range is None else args.range.replace("−", "-").split(",")
    slopes = drawable(accepted(link, args.engine))
    return plot_slopes(
        slopes,
        range=ends,
        exceptional=args.exceptional,
        label=args.label,
        title=not args.no_title,
        limit=args.limit,
    )
