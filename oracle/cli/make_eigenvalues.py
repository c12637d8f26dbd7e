"""Remake the shipped table of ideal points: `python -m oracle.cli.make_eigenvalues`."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from oracle.caller import calling
from oracle.cli.arguments import argument, no_limit, number
from oracle.cli.status import status_of
from oracle.eigenvalues import records
from oracle.eigenvalues.limits import MOST_CROSSINGS, require_flint
from oracle.errors import InputError
from oracle.formats.drafts import replacing
from oracle.links.census import census
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.terminal import note
from oracle.wording import quoted
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import ordered_map


def make_table(file: Path, links: Sequence[Link], jobs: int | None) -> None:
    """Write the links' records. Until all are done they are kept in a journal, for the next run."""
    _require_replaceable(file)
    require_flint()
    journal = file.with_name(f"{file.name}.partial")
    lines = _finished_lines(journal, links)
    missing = [link for link in links if link not in lines]
    if lines:
        note(f"resuming after {len(lines)} of {len(links)} links")
    with (
        chosen_pool(len(missing), long=True, jobs=jobs) as pool,
        Progress("finding ideal points", len(links)) as progress,
        journal.open("a", encoding="utf-8") as kept,
    ):
        progress.done += len(lines)
        for link, line in zip(missing, ordered_map(pool, _computed_line, missing), strict=True):
            lines[link] = line
            kept.write(f"\n{line}")  # An earlier run may have stopped in the middle of a line.
            kept.flush()
            progress.done += 1
    with replacing(file) as draft:
        draft.write_bytes("".join(lines[link] for link in links).encode())
    journal.unlink()


def _require_replaceable(file: Path) -> None:
    if file == records.FILE or not file.exists():
        return
    if not all(f'"ring":"{records.RING}"' in line for line in records.lines_of(file).values()):
        raise InputError(f"{quoted(str(file))} is not a table of ideal points, so it is left alone")


def _finished_lines(journal: Path, links: Sequence[Link]) -> dict[Link, str]:
    """Return the line of each link whose record an earlier run left whole in the journal."""
    if not journal.exists():
        return {}
    kept = records.lines_of(journal)
    lines = {}
    for link in links:
        with suppress(KeyError, ValueError):  # The record is missing, or was cut short.
            record = records.from_line(link, kept[str(link)])
            lines[link] = records.as_line(link, record)
    return lines


def _computed_line(link: Link) -> str:
    return records.as_line(link, records.computed_record(link))


def _parsed(argv: Sequence[str] | None) -> Namespace:
    parser = ArgumentParser(
        prog="python -m oracle.cli.make_eigenvalues",
        description="Remake the table of ideal points. An interrupted run resumes.",
    )
    most = MOST_CROSSINGS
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
    return args


def main(argv: Sequence[str] | None = None) -> int:
    args = _parsed(argv)

    def run() -> None:
        with calling(limit=args.limit):
            links = list(census(args.crossings, limit=args.limit))
            make_table(args.output, links, args.jobs)

    return status_of(run)


if __name__ == "__main__":
    sys.exit(main())
