"""`linkslopes show`."""

from argparse import Namespace
from collections.abc import Iterable

from oracle.api.computation import Computation
from oracle.api.links import as_link
from oracle.api.show import SlopesWithNames
from oracle.cli.arguments import LINK_HELP, argument, switch
from oracle.cli.options import ENGINE, accepted, compute_flag, format_flag, slope_pair
from oracle.eigenvalues.limits import is_worth_computing
from oracle.errors import InputError
from oracle.formats.writing import FORMATS
from oracle.links.link import reading_of
from oracle.links.names import title
from oracle.progress import Progress
from oracle.reports.results import Result, write_output, write_results
from oracle.slopes.slope import SlopePair
from oracle.terminal import note

ARGUMENTS = (
    argument("links LINK", LINK_HELP, nargs="+"),
    ENGINE,
    format_flag("csv"),
    switch("--all", "give the pairs for every t from 0 to inf, as the paper's Table 4 does"),
    argument(
        "--at A,B",
        "say whether (A, B) is a slope pair: yes, no or not decided; "
        "either slope may be 1/0, or phi or * for an unfilled cusp",
    ),
    compute_flag("look for an ideal point that proves the pair (x, phi) of --at"),
)


def run(args: Namespace) -> None:
    pair = None if args.at is None else slope_pair(args.at)
    _require_compatible_flags(args)
    links = list(map(as_link, args.links))
    waiting = [accepted(link, args.engine) for link in links]
    is_export = args.format in ("csv", "latex") and not args.all
    if args.format not in ("text", "json"):
        for link, typed in zip(links, args.links, strict=True):
            is_noted_later = reading_of(link) and not is_export
            if typed.strip() != str(link) and not is_noted_later:
                note(title(link))  # The output itself does not show how the name was read.
    # Each is dropped in its turn, and the engines' answers with it.
    computations = (waiting.pop(0) for _ in links)
    if args.all or pair:
        write_results((_pairs(each, pair, args) for each in computations), args.format)
    elif is_export:
        _write_as_an_export(computations, args.format)
    else:
        write_results((SlopesWithNames(*each.slopes()) for each in computations), args.format)


def _require_compatible_flags(args: Namespace) -> None:
    if args.at is not None and args.format not in ("text", "json"):
        raise InputError("--at needs --format text or json")
    if args.compute and args.at is None:
        raise InputError("--compute needs --at")
    if args.all and args.format == "csv":
        raise InputError("--all needs --format text, json, latex or latex-fragment")


def _write_as_an_export(computations: Iterable[Computation], format: str) -> None:
    header, entry, footer = FORMATS[format]
    for computation in computations:
        link, families, _ = computation.slopes()
        with Progress(f"writing out {link.label}"):
            text = entry(link, families)
        write_output([header, text])
        header = ""  # It is written once, and only when there is an answer to follow it.
    write_output([footer])


def _pairs(computation: Computation, pair: SlopePair | None, args: Namespace) -> Result:
    """Return the answer to --all, to --at, or to both."""
    # The imports are here so that a plain `show` does not wait for them.
    from oracle.api.all_pairs import PairTable
    from oracle.api.decide import decision_on

    if pair is None:
        return PairTable(computation.slopes())
    decision = decision_on(computation, pair, compute=args.compute, to_print=args.format == "text")
    if not (decision.proved or args.compute) and is_worth_computing(decision.link):
        note("linkslopes: --compute looks for an ideal point that proves this pair")
    return PairTable(decision.slopes, decision) if args.all else decision
