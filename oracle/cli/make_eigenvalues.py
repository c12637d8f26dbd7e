"""Remake the shipped table of ideal points: `python -m oracle.cli.make_eigenvalues`."""

import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from oracle.caller import calling
from oracle.cli.arguments import argument, no_limit, number
from oracle.cli.status import status_of
from oracle.eigenvalues import records
from oracle.errors import InputError
from oracle.formats.drafts import replacing
from oracle.links.link import Link, census
from oracle.progress import Progress
from oracle.terminal import note
from oracle.wording import quoted
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import ordered_map


def make_table(file: Path, links: Sequence[Link], jobs: int | None) -> None:
    """Compute each record. Until all are done they are kept beside the file, for the next run."""
    old = records.lines_of(file).values() if file.exists() else ()
    if file != records.FILE and not all(f'"ring":"{records.RING}"' in line for line in old):
        raise InputError(f"{quoted(str(file))} is not a table of ideal points, so it is left alone")
    records.require_flint()
    journal = file.with_name(f"{file.name}.partial")
    finished, lines = records.lines_of(journal) if journal.exists() else {}, {}
    for link in links:
        with suppress(KeyError, ValueError):
            lines[link] = records.as_line(link, records.from_line(link, finished[str(link)]))
    missing = [link for link in links if link not in lines]
    if lines:
        note(f"resuming after {len(lines)} of {len(links)} links")
    with (
        chosen_pool(len(missing), long=True, jobs=jobs) as pool,
        Progress("finding ideal points", len(links)) as progress,
        journal.open("a", encoding="utf-8") as kept,
    ):
        progress.done += len(lines)
        for link, line in zip(missing, ordered_map(pool, _line, missing), strict=True):
            lines[link] = line
            print(f"\n{line}", end="", file=kept, flush=True)  # The last line may be cut short.
            progress.done += 1
    with replacing(file) as draft:
        draft.write_bytes("".join(lines[link] for link in links).encode())
    journal.unlink()


def _line(link: Link) -> str:
    return records.as_line(link, records.computed_record(link))


def main(argv: Sequence[str] | None = None) -> int:
    parser = ArgumentParser(
        prog="python -m oracle.cli.make_eigenvalues",
        description="Remake the table of ideal points. An interrupted run resumes.",
    )
    most = records.MOST_CROSSINGS
    for add_to in (
        number("--jobs N", 1, "by default one for each core"),
        number("--crossings N", 2, f"by default {most}; another needs --output", default=most),
        argument("--output FILE", "by default the shipped table", type=Path, default=records.FILE),
        no_limit,
    ):
        add_to(parser)
    args = parser.parse_args(argv)
    if args.output == records.FILE and args.crossings != most:
        parser.error(f"the shipped table goes to {most} crossings; add --output")

    def run() -> None:
        with calling(limit=args.limit):
            make_table(args.output, list(census(args.crossings, limit=args.limit)), args.jobs)

    return status_of(run)


if __name__ == "__main__":
    sys.exit(main())
