"""Remake the shipped table of ideal points: `python -m oracle.cli.make_eigenvalues`."""

import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from oracle.cli import status_of
from oracle.cli.arguments import NO_LIMIT, argument, number
from oracle.eigenvalues import records
from oracle.errors import InputError, calling, note, quoted
from oracle.formats.writing import replacing
from oracle.links.link import Link, census
from oracle.workers.pool import chosen_pool, ordered_map
from oracle.workers.progress import Progress


def make_table(file: Path, links: Sequence[Link], jobs: int | None) -> None:
    """Compute each record. Until all are done they are kept beside the file, for the next run."""
    records.require_flint()
    journal = file.with_name(f"{file.name}.partial")
    lines = _finished(journal, links)
    missing = [link for link in links if link not in lines]
    if lines:
        note(f"resuming after {len(lines)} of {len(links)} links")
    with (
        chosen_pool(len(missing), long=True, jobs=jobs) as pool,
        Progress("finding ideal points", len(links)) as progress,
        journal.open("a", encoding="utf-8") as kept,
    ):
        progress.advance(len(lines))
        for link, line in zip(missing, ordered_map(pool, _line, missing), strict=True):
            lines[link] = line
            print(f"\n{line}", end="", file=kept, flush=True)  # The last line may be cut short.
            progress.advance()
    with replacing(file) as draft:
        draft.write_bytes("".join(lines[link] for link in links).encode())
    journal.unlink()


def _line(link: Link) -> str:
    return records.as_line(link, records.computed_record(link))


def _finished(journal: Path, links: Sequence[Link]) -> dict[Link, str]:
    kept = records.lines_of(journal) if journal.exists() else {}
    lines = {}
    for link in links:
        with suppress(KeyError, ValueError):
            lines[link] = records.as_line(link, records.from_line(link, kept[str(link)]))
    return lines


def main(argv: Sequence[str] | None = None) -> int:
    parser = ArgumentParser(
        prog="python -m oracle.cli.make_eigenvalues",
        description="Remake the table of ideal points. An interrupted run resumes.",
    )
    most = records.MOST_CROSSINGS
    for add_to in (
        number("--jobs N", 1, "by default one for each core"),
        number(
            "--crossings N", 2, f"by default {most}; any other number needs --output", default=most
        ),
        argument("--output FILE", "by default the shipped table", type=Path),
        NO_LIMIT,
    ):
        add_to(parser)
    args = parser.parse_args(argv)
    if args.output is None and args.crossings != most:
        parser.error(f"the shipped table goes to {most} crossings; add --output")

    def run() -> None:
        file = _table_or_new(args.output) if args.output else records.FILE
        with calling(limit=args.limit):
            make_table(file, list(census(args.crossings, limit=args.limit)), args.jobs)

    return status_of(run)


def _table_or_new(file: Path) -> Path:
    if file.exists() and not all(
        f'"ring":"{records.RING}"' in line for line in records.lines_of(file).values()
    ):
        raise InputError(f"{quoted(str(file))} is not a table of ideal points, so it is left alone")
    return file


if __name__ == "__main__":
    sys.exit(main())
