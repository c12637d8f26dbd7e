"""What `show`, `fill` and `plot` share."""

import argparse
import sys
from collections.abc import Iterable, Iterator

from oracle.api.slopes import Computation
from oracle.cli.progress import note
from oracle.links.link import Link
from oracle.links.names import title
from oracle.reports.display import Display, as_document, as_fragment, as_lines
from oracle.reports.slopes import ON_A_TERMINAL, Shortening

LATEX = ("latex", "latex-fragment")
FORMAT_HELP = "by default text; latex is a whole document, and latex-fragment is for pasting"


def computations(links: Iterable[Link], args: argparse.Namespace) -> list[Computation]:
    """Refuse at once any link that is too much work, and warn where only one engine reaches it."""
    accepted = [Computation(link, args.engine, args.limit) for link in links]
    for link, engines in [(each.link, each.engines) for each in accepted]:
        if args.engine is None and len(engines) == 1:
            name = engines[0].name
            note(f"linkslopes: only {name} can reach {link.label}, so it is not cross-checked")
    return accepted


def shortening() -> Shortening | None:
    """Only a terminal gets a long answer shortened."""
    return ON_A_TERMINAL if sys.stdout.isatty() else None


def as_text(link: Link, display: Display) -> Iterator[str]:
    yield from (f"{line}\n" for line in title(link))
    yield from as_lines(display)


def as_latex(display: Display, format: str) -> Iterator[str]:
    return as_document(as_fragment(display)) if format == "latex" else as_fragment(display)
