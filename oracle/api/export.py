"""Writing the slopes of every link up to a crossing number to a file."""

import os
from collections.abc import Callable
from functools import partial
from itertools import islice, tee
from pathlib import Path
from typing import SupportsIndex

from oracle.api.door import door
from oracle.engines.engine import DisagreementError
from oracle.errors import InputError, quoted
from oracle.exporting import Destination, Journal, Manifest, assemble, entry_of, request_for
from oracle.links.link import census_size
from oracle.links.numbers import described
from oracle.workers.pool import chosen_pool, ordered_map
from oracle.workers.progress import Progress

LONG = 1000
"""More links than this take long enough to be worth sharing out."""
BATCH = 32
"""Links in a task: enough to outweigh the cost of sending it to a worker."""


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
) -> Manifest:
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
    file = _file(output)
    with door(limit):
        request = request_for(file, crossings, format)
    destination, total = Destination(file, force=force), census_size(request.crossings)
    with door(limit), destination.held(request) as stream:
        journal = Journal(stream, request)
        with Progress("reading the earlier work"):
            done = sum(1 for _ in journal.entries())
        if on_resume and destination.journal.stat().st_size:
            on_resume(done, total)

        links, ahead = tee(islice(request.links(), done, None))
        left = total - done
        workers = chosen_pool(left, long=left > LONG, jobs=jobs, scheduler=scheduler)
        with workers as pool, Progress("exporting", total) as progress:
            progress.advance(done)
            entries = ordered_map(pool, partial(entry_of, request.format), ahead, BATCH)
            try:
                for link, entry in zip(links, progress.counting(entries), strict=True):
                    journal.append(link, entry)
            except DisagreementError:
                destination.discard_journal()  # One of the engines that filled it is wrong.
                raise

        with Progress("writing", total) as progress:
            manifest = assemble(request, progress.counting(journal.entries()), destination.draft)
            if manifest["links"] != total:
                name = quoted(str(destination.journal))
                raise InputError(f"{name} was damaged during the export; run again to resume")
            destination.publish(manifest)
    return manifest


def _file(output: str | os.PathLike[str]) -> Path:
    if not isinstance(output, str | os.PathLike):
        raise InputError(f"the output must be the name of a file, not {described(output)}")
    name = os.fspath(output)
    if name == "-":
        raise InputError("an export needs a file, to put its manifest beside")
    if Path(name).name in ("", "..") or name.endswith(("/", os.sep)) or "\0" in name:
        raise InputError(f"{quoted(name)} is not the name of a file")
    return Path(name)
