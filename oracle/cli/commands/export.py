"""`linkslopes export`."""

from argparse import Namespace
from pathlib import Path

from oracle.api.export import export
from oracle.cli.arguments import argument, number, switch
from oracle.cli.options import WORKERS
from oracle.formats.manifest import manifest_path
from oracle.formats.writing import FORMATS
from oracle.terminal import note, printable
from oracle.wording import counted

ARGUMENTS = (
    number("--crossings N", 2, "write every link to N crossings, in one hand", required=True),
    argument(
        "--output FILE",
        "the file to write; end it in .jsonl or .json (JSON Lines), .csv or .tex, "
        "and add .gz to compress it",
        required=True,
    ),
    argument("--format", "use this format, whatever FILE ends in", choices=("jsonl", *FORMATS)),
    switch("--force", "replace FILE and its manifest if they exist"),
    WORKERS,
)


def run(args: Namespace) -> None:
    manifest = export(
        crossings=args.crossings,
        output=args.output,
        format=args.format,
        force=args.force,
        jobs=args.jobs,
        scheduler=args.scheduler,
        limit=args.limit,
        on_resume=_announce,
    )
    file = Path(args.output)
    print(printable(f"Wrote {counted(manifest['links'], 'links')} to {file}. Both engines agree."))
    print(printable(f"Manifest: {manifest_path(file)}"))


def _announce(done: int, total: int) -> None:
    if done:
        note(f"resuming after {done:,} of {total:,} links")
    else:
        note("starting afresh: the partial file is damaged, or of another format or version")
