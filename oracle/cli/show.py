"""`linkslopes show`"""

import argparse
import re
from collections.abc import Iterable
from itertools import chain

from oracle.api.results import Decision
from oracle.api.slopes import Computation, paths_allowed
from oracle.cli import computing, options, status
from oracle.cli.progress import note, write_output
from oracle.eigenvalues.records import is_worth_computing
from oracle.errors import InputError, quoted
from oracle.formats.writing import FORMATS
from oracle.links.names import title
from oracle.reports import records
from oracle.reports import slopes as report
from oracle.reports.display import Display, as_lines
from oracle.slopes.slope import Slope, as_slope
from oracle.workers.progress import Progress

Pair = tuple[Slope, Slope]

_SLOPE = r"(\s*\([^()]*\)\s*|[^(),]+)"


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("links", nargs="+", metavar="LINK", help=options.LINK_HELP)
    options.add_engine(parser)
    formats = ("text", "json", "csv", *computing.LATEX)
    add("--format", choices=formats, default="text", help=computing.FORMAT_HELP)
    add(
        "--all",
        action="store_true",
        help="give the slope pairs that the paper lists, for 0 <= t <= inf, as Table 4 does",
    )
    add(
        "--at",
        metavar="A,B",
        help="say whether (A, B) is a slope pair: yes, no or not decided; "
        "either slope may be 1/0, or phi or * for an unfilled cusp",
    )
    options.add_compute(parser, "look for an ideal point that proves the pair (x, phi) of --at")
    options.add_no_limit(parser)


def run(args: argparse.Namespace) -> int:
    pair = None if args.at is None else _pair(args.at)
    if pair and args.format not in ("text", "json"):
        raise InputError("--at needs --format text or json")
    if args.compute and not pair:
        raise InputError("--compute needs --at")
    if args.all and args.format == "csv":
        raise InputError("--all needs --format text, json, latex or latex-fragment")
    links = [options.read_link(text, limit=args.limit) for text in args.links]
    waiting = computing.computations(links, args)
    # Each is dropped in its turn, and the engines' answers with it.
    computations = (waiting.pop(0) for _ in links)

    if args.format == "text":
        for position, computation in enumerate(computations):
            display = _display(computation, args, pair)
            write_output(["\n"] if position else [])
            write_output(computing.as_text(computation.link, display))
        write_output(as_lines([] if pair or args.all else [report.PARAMETERS]))
    elif args.format == "json":
        for computation in computations:
            write_output(records.as_json_line(_record(computation, args, pair)))
    else:
        for link, text in zip(links, args.links, strict=True):
            if text.strip() != str(link):  # These formats have no room for names.
                for line in title(link):
                    note(line)
        _write_table(computations, args.format, args.all)
    return status.AGREES


def _display(computation: Computation, args: argparse.Namespace, pair: Pair | None) -> Display:
    short = computing.shortening()
    if not pair:
        display = report.pairs_display if args.all else report.families_display
        return display(computation.slopes, short)
    printed = report.MOST_SOURCES if computation.link.crossings <= report.LONGEST_PRINTED else 0
    answer = _decision(computation, pair, printed, args.compute)
    slopes = computation.slopes
    opening = [report.provenance(slopes, "The answer is")]
    return chain(
        report.pairs_display(slopes, short) if args.all else opening,
        report.decision_display(
            slopes, pair, answer.reason_code, answer.rests_on, answer.occurrences
        ),
    )


def _record(
    computation: Computation, args: argparse.Namespace, pair: Pair | None
) -> records.Record:
    keys = {}
    if pair:
        most_paths = paths_allowed(computation.link, computation.limit)
        answer = _decision(computation, pair, most_paths, args.compute)
        keys = records.decision_keys(pair, answer.reason_code, answer.rests_on, answer.occurrences)
    every = records.pairs_keys(computation.slopes) if args.all else {}
    return records.show_record(computation.slopes) | every | keys


def _decision(computation: Computation, pair: Pair, paths: int | None, compute: bool) -> Decision:
    answer = computation.decision(pair, paths, compute)
    if answer.rests_on in ("paper", None) and not compute and is_worth_computing(computation.link):
        note("linkslopes: --compute looks for an ideal point that proves this pair")
    return answer


def _write_table(computations: Iterable[Computation], format: str, every: bool) -> None:
    if every or format == "latex-fragment":
        answers = [computation.slopes for computation in computations]
        display = (report.pairs_for_paper if every else report.families_for_paper)(answers)
        write_output(computing.as_latex(display, format))
        return
    header, entry, footer = FORMATS[format]
    for position, computation in enumerate(computations):
        link, families, _ = computation.slopes
        with Progress(f"writing out {link.label}"):
            text = entry(link, families)
        write_output(["" if position else header, text])
    write_output([footer])


def _pair(text: str) -> Pair:
    """Two slopes, with or without brackets round them. Either may be SnapPy's (a,b)."""
    # SnapPy writes no comma between two pairs.
    both = rf"{_SLOPE}(?:,|(?<=\))(?=\()){_SLOPE}"
    for shape in both, rf"\s*\({both}\)\s*":
        if match := re.fullmatch(shape, text.replace("[", "(").replace("]", ")")):
            return as_slope(match[1]), as_slope(match[2])
    raise InputError(f"--at takes two slopes, such as 1,4 or -7/2,1/0, not {quoted(text.strip())}")
