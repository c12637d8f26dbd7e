"""`linkslopes show`."""

from argparse import Namespace

from oracle.api.all_pairs import Listing
from oracle.api.computation import Computation
from oracle.api.decide import decision_on
from oracle.api.links import as_link
from oracle.api.show import PARAMETERS
from oracle.cli.arguments import LINK_HELP, argument, switch
from oracle.cli.options import ENGINE, accepted, compute_flag, format_flag, slope_pair
from oracle.eigenvalues import records
from oracle.errors import InputError
from oracle.formats.writing import FORMATS
from oracle.links.names import title
from oracle.progress import Progress
from oracle.reports.display import as_lines
from oracle.reports.results import Result, write_output, write_results
from oracle.slopes.slope import SlopePair
from oracle.terminal import note

ARGUMENTS = (
    argument("links LINK", LINK_HELP, nargs="+"),
    ENGINE,
    format_flag("csv"),
    switch("--all", "give the pairs that the paper lists, for 0 <= t <= inf, as Table 4 does"),
    argument(
        "--at A,B",
        "say whether (A, B) is a slope pair: yes, no or not decided; "
        "either slope may be 1/0, or phi or * for an unfilled cusp",
    ),
    compute_flag("look for an ideal point that proves the pair (x, phi) of --at"),
)


def run(args: Namespace) -> None:
    pair, has_names = (
        None if args.at is None else slope_pair(args.at),
        args.format in ("text", "json"),
    )
    if pair and not has_names:
        raise InputError("--at needs --format text or json")
    if args.compute and not pair:
        raise InputError("--compute needs --at")
    if args.all and args.format == "csv":
        raise InputError("--all needs --format text, json, latex or latex-fragment")
    links = list(map(as_link, args.links))
    waiting = [accepted(link, args.engine) for link in links]
    for link, text in zip(links, args.links, strict=True):
        if not has_names and text.strip() != str(link):
            note("\n".join(title(link)))
    # Each is dropped in its turn, and the engines' answers with it.
    computations = (waiting.pop(0) for _ in links)
    if args.format in ("csv", "latex") and not args.all:  # These are the formats of `export`.
        header, entry, footer = FORMATS[args.format]
        for position, (link, families, _) in enumerate(each.slopes() for each in computations):
            with Progress(f"writing out {link.label}"):
                text = entry(link, families)
            write_output(["" if position else header, text])
        write_output([footer])
        return
    write_results((_shown(each, pair, args) for each in computations), args.format)
    if args.format == "text" and not (pair or args.all):
        write_output(as_lines([PARAMETERS]))


def _shown(computation: Computation, pair: SlopePair | None, args: Namespace) -> Result:
    if not pair:
        return Listing(computation.slopes()) if args.all else computation.slopes()
    found = decision_on(computation, pair, compute=args.compute, to_print=args.format == "text")
    is_open = found.rests_on in ("paper", None) and not args.compute
    if is_open and records.is_worth_computing(found.link):
        note("linkslopes: --compute looks for an ideal point that proves this pair")
    return Listing(found.slopes, found) if args.all else found
