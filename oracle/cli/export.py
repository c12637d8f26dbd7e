"""`linkslopes export`"""

import argparse
import os
import sys
from pathlib import Path

from oracle.cli import options, parallel, status
from oracle.cli.progress import Progress
from oracle.errors import quoted
from oracle.export.export import Export, exporting
from oracle.export.manifest import manifest_path
from oracle.export.request import request_for
from oracle.formats.writing import FORMATS
from oracle.reports.blocks import counted

LONG = 500
"""More links than this take long enough to be worth sharing out."""


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--crossings",
        type=options.at_least(2),
        required=True,
        metavar="N",
        help="every link to N crossings, one for each mirror pair",
    )
    add(
        "--output",
        type=_file,
        required=True,
        metavar="FILE",
        help="ending in .jsonl or .json (JSON Lines), .csv or .tex, and then .gz to compress it",
    )
    add("--format", type=_format, choices=FORMATS, help="by default the one that the suffix names")
    add("--force", action="store_true", help="replace FILE and its manifest if they exist")
    parallel.add_workers(parser)
    options.add_no_limit(parser)


def run(args: argparse.Namespace) -> int:
    request = request_for(args.output, args.crossings, args.format, limit=args.limit)
    with exporting(request, args.output, force=args.force) as export:
        _announce(export)
        left = export.total - export.done
        with (
            parallel.chosen_pool(args, left, left > LONG) as pool,
            Progress("exporting", export.total) as progress,
        ):
            progress.advance(export.done)
            export.compute(pool, progress.advance)
        with Progress("writing"):
            manifest = export.finish()
    print(f"Wrote {counted(manifest['links'], 'links')} to {args.output}. Both engines agree.")
    print(f"Manifest: {manifest_path(args.output)}")
    return status.AGREES


def _announce(export: Export) -> None:
    if export.done:
        print(f"resuming after {export.done:,} of {export.total:,} links", file=sys.stderr)
    elif export.stale:
        reason = "the partial file is damaged, or of another format or version"
        print(f"starting afresh: {reason}", file=sys.stderr)


def _format(text: str) -> str:
    return "json" if text == "jsonl" else text


def _file(text: str) -> Path:
    if text == "-":
        raise argparse.ArgumentTypeError("an export needs a file, to put its manifest beside")
    if Path(text).name in ("", "..") or text.endswith(("/", os.sep)):
        raise argparse.ArgumentTypeError(f"{quoted(text)} is not the name of a file")
    return Path(text)
