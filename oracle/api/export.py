"""`export`: a census as a file, cross-checked, reproducible, and either whole or absent.

The links are computed into a journal, from which an interrupted export resumes. The file is then
assembled from the journal, and published at its destination together with its manifest.
"""

import gzip
import os
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from functools import partial
from itertools import islice, tee
from pathlib import Path
from typing import BinaryIO, SupportsIndex

from oracle.api.calls import public_call
from oracle.caller import option
from oracle.engines.engine import ENGINES, DisagreementError, agreed_families, engines_for
from oracle.errors import InputError
from oracle.formats.destination import Destination
from oracle.formats.drafts import Draft, file_named
from oracle.formats.journal import Journal
from oracle.formats.manifest import Entry, Totals, Wanted
from oracle.formats.writing import FORMATS
from oracle.links.census import census, census_crossings, census_size
from oracle.links.link import Link
from oracle.progress import Progress
from oracle.reports.results import Json
from oracle.wording import quoted
from oracle.workers.choice import chosen_pool
from oracle.workers.pool import ordered_map
from oracle.workers.source_version import running_version

LONG = 1000
"""More links than this take long enough to be worth sharing out."""
BATCH = 32
"""Links in a task: enough to outweigh the cost of sending it to a worker."""

SUFFIXES = {".jsonl": "json", ".json": "json", ".csv": "csv", ".tex": "latex"}


def export(
    crossings: SupportsIndex,
    output: str | os.PathLike[str],
    *,
    format: str | None = None,
    force: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
    limit: bool = True,
    on_resume: Callable[[int, int], object] | None = None,
) -> Json:
    """Write every link to so many crossings, one for each mirror pair, and return the manifest.

    The name of `output` ends in .jsonl, .json, .csv or .tex, unless `format` is "json", "csv" or
    "latex". A further .gz compresses it. The manifest, a dict, is also written beside the file.
    Only `force=True` replaces them. If the engines differ on a link, DiscrepancyError is raised
    and no file is written.

    `jobs` is the number of processes, or None for one on each core. `scheduler` is the address of
    a Dask cluster to use instead. An interrupted export resumes when it is called again, and
    first calls `on_resume(done, total)` with the numbers of links.

    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     manifest = export(10, f"{folder}/links.csv")
    >>> manifest["links"], manifest["format"]
    (56, 'csv')
    """
    with public_call(limit):
        file = file_named(output)
        if os.fspath(output) == "-":
            raise InputError("an export needs a file, to put its manifest beside")
        wanted = Wanted(
            crossings=census_crossings(crossings),
            format=_format_of(file, format),
            compressed=file.name.lower().endswith(".gz"),
        )
        destination = Destination(file, force=force)
        with destination.held(wanted) as stream:
            journal = Journal(stream, wanted, running_version())
            with Progress("reading the earlier work"):
                done = sum(1 for _ in journal.entries())
            if on_resume and destination.journal.stat().st_size:
                on_resume(done, census_size(wanted.crossings))
            try:
                _compute(wanted, journal, done, jobs, scheduler)
            except DisagreementError:
                destination.keeps_journal = False  # One of the engines that filled it is wrong.
                raise
            return _publish(wanted, journal, destination)


def _format_of(file: Path, given: str | None) -> str:
    """Return the format that was given, or else the one that the file's name ends in."""
    if given is None:
        suffix = Path(file.name.lower().removesuffix(".gz")).suffix
        if suffix not in SUFFIXES:
            raise InputError(
                f"{quoted(str(file))} names no format: end it in .jsonl, .json, .csv or .tex, "
                f"with or without .gz, or give {option('--format', 'format=')}"
            )
        return SUFFIXES[suffix]
    if given not in ("jsonl", *FORMATS):
        raise InputError(f'the format must be "json", "csv" or "latex", not {quoted(str(given))}')
    return "json" if given == "jsonl" else given


def _compute(
    wanted: Wanted, journal: Journal, done: int, jobs: int | None, scheduler: str | None
) -> None:
    """Add to the journal the entries that follow the first `done`."""
    total = census_size(wanted.crossings)
    left = total - done
    remaining = islice(census(wanted.crossings, limit=False), done, None)
    links, links_for_workers = tee(remaining)
    with (
        chosen_pool(left, long=left > LONG, jobs=jobs, scheduler=scheduler) as pool,
        Progress("exporting", total) as progress,
    ):
        progress.done += done
        entries = ordered_map(pool, partial(entry_of, wanted.format), links_for_workers, BATCH)
        for link, entry in zip(links, progress.counting(entries), strict=True):
            journal.append(link, entry)


def _publish(wanted: Wanted, journal: Journal, destination: Destination) -> Json:
    """Make the file and its manifest from a full journal, and return the manifest."""
    total = census_size(wanted.crossings)
    with Progress("writing", total) as progress:
        manifest = assemble(wanted, progress.counting(journal.entries()), destination.draft)
        if manifest["links"] != total:
            name = quoted(str(destination.journal))
            raise InputError(f"{name} was damaged during the export; run again to resume")
        destination.publish(manifest)
    return manifest


def entry_of(format: str, link: Link) -> Entry:
    """Return the link's entry. Raise DisagreementError unless the engines agree on it."""
    families = agreed_families(link, engines_for(link))
    text = FORMATS[format].entry(link, families).encode("ascii")
    return Entry(link.crossings, len(families.t_families), len(families.s_families), text)


def assemble(wanted: Wanted, entries: Iterable[Entry], draft: Draft) -> Json:
    """Write the whole file to its draft, and return its manifest."""
    format = FORMATS[wanted.format]
    totals = Totals(wanted)
    with draft.created() as raw, _packed(raw) if wanted.compressed else nullcontext(raw) as stream:

        def write(text: bytes) -> None:
            totals.add_content(text)
            stream.write(text)

        write(format.header.encode("ascii"))
        for entry in entries:
            write(entry.text)
            totals.count(entry)
        write(format.footer.encode("ascii"))
    return totals.manifest(draft.path, engines=ENGINES)


def _packed(stream: BinaryIO) -> gzip.GzipFile:
    # By default the header of a gzip file would hold its name and the time.
    return gzip.GzipFile(filename="", mode="wb", compresslevel=6, fileobj=stream, mtime=0)
