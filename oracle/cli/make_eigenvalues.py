"""Remake the shipped table of ideal points: `python -m oracle.cli.make_eigenvalues`."""

import argparse
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from oracle.cli import options, status
from oracle.cli.interrupts import interrupts_kept
from oracle.cli.progress import Watcher, note
from oracle.eigenvalues import records
from oracle.errors import InputError, LimitError, quoted
from oracle.formats.replacing import replacing
from oracle.links.census import census
from oracle.links.link import Link
from oracle.workers.pool import chosen_pool, ordered_map
from oracle.workers.progress import Progress, shown_by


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
    parser = argparse.ArgumentParser(
        prog="python -m oracle.cli.make_eigenvalues",
        description="Remake the table of ideal points. An interrupted run resumes.",
    )
    parser.add_argument(
        "--jobs", type=options.at_least(1), metavar="N", help="by default one for each core"
    )
    parser.add_argument(
        "--crossings",
        type=options.at_least(2),
        default=records.MOST_CROSSINGS,
        metavar="N",
        help=f"by default {records.MOST_CROSSINGS}; any other number needs --output",
    )
    parser.add_argument("--output", type=Path, metavar="FILE", help="by default the shipped table")
    args = parser.parse_args(argv)
    if args.output is None and args.crossings != records.MOST_CROSSINGS:
        parser.error(f"the shipped table goes to {records.MOST_CROSSINGS} crossings; add --output")
    try:
        file = _table_or_new(args.output) if args.output else records.FILE
        with interrupts_kept(), shown_by(Watcher()):
            make_table(file, list(census(args.crossings)), args.jobs)
    except KeyboardInterrupt:
        note("interrupted; the same command resumes")
        return status.INTERRUPTED
    except (InputError, OSError) as error:
        note(str(error).rpartition("; ")[0] if isinstance(error, LimitError) else str(error))
        return status.REFUSED
    return status.AGREES


def _table_or_new(file: Path) -> Path:
    if file.exists() and not all(
        f'"ring":"{records.RING}"' in line for line in records.lines_of(file).values()
    ):
        raise InputError(f"{quoted(str(file))} is not a table of ideal points, so it is left alone")
    return file


if __name__ == "__main__":
    sys.exit(main())
