"""Putting entries together as a file."""

import gzip
from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path
from typing import BinaryIO

from oracle.export.entry import Entry
from oracle.export.manifest import Ledger, Manifest
from oracle.export.request import Request
from oracle.formats.writing import FORMATS


def assemble(request: Request, entries: Iterable[Entry], file: Path) -> Manifest:
    """Write a new file, and return its manifest."""
    header, _, footer = FORMATS[request.format]
    ledger = Ledger(request)
    with file.open("xb") as raw, _gzip(raw) if request.compressed else nullcontext(raw) as stream:
        stream.write(ledger.add_text(header.encode("ascii")))
        for entry in entries:
            stream.write(ledger.add_entry(entry))
        stream.write(ledger.add_text(footer.encode("ascii")))
    return ledger.manifest(file)


def _gzip(stream: BinaryIO) -> gzip.GzipFile:
    # By default the header would hold the file's name and the time.
    return gzip.GzipFile(filename="", mode="wb", compresslevel=6, fileobj=stream, mtime=0)
