"""What an export is asked for, and the entries computed so far, kept on disk so that it can resume.

Each has a checksum of itself, its link, the format and the source code that computed it. Reading
stops at the first checksum that is wrong, so nothing cut short, moved or foreign is ever used.
"""

import hashlib
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple, SupportsIndex

from oracle.engines.engine import agreed_families, engines_for
from oracle.errors import InputError, option
from oracle.formats.writing import FORMATS
from oracle.links.census import census, census_crossings
from oracle.links.link import Link
from oracle.words import quoted
from oracle.workers.task import running_version

SUFFIXES = {".jsonl": "json", ".json": "json", ".csv": "csv", ".tex": "latex"}


RELEASED = ("0.1.0+6f9b56082d08f254",)
"""Earlier releases whose entries are the same bytes as ours, so that their work can be taken up."""

_HEAD = struct.Struct(">32sI")  # The checksum, and the length of the body.
_COUNTS = struct.Struct(">III")
_LONGEST_BODY = 2**24  # A damaged length must not exhaust the memory.


class ExportRequest(NamedTuple):
    """All that the bytes of a file depend on."""

    crossings: int
    format: str
    compressed: bool

    def links(self) -> Iterator[Link]:
        return census(self.crossings, limit=False)


class Entry(NamedTuple):
    """A link's bytes in the file, and what the manifest counts."""

    crossings: int
    t_families: int
    s_families: int
    text: bytes


def request_for(file: Path, crossings: SupportsIndex, format: str | None) -> ExportRequest:
    """The file's name says whether to compress and, unless it is given, the format."""
    crossings, name = census_crossings(crossings), file.name.lower()
    if format is None:
        format = SUFFIXES.get(Path(name.removesuffix(".gz")).suffix)
    if format is None:
        raise InputError(
            f"{quoted(str(file))} names no format: end it in .jsonl, .json, .csv or .tex, "
            f"with or without .gz, or give {option('--format', 'format=')}"
        )
    if format not in ("jsonl", *FORMATS):
        raise InputError(f'the format must be "json", "csv" or "latex", not {quoted(str(format))}')
    return ExportRequest(crossings, "json" if format == "jsonl" else format, name.endswith(".gz"))


def entry_of(format: str, link: Link) -> Entry:
    """The link's entry. Raises DisagreementError unless both engines give the same families."""
    families = agreed_families(link, engines_for(link))
    text = FORMATS[format].entry(link, families).encode("ascii")
    return Entry(link.crossings, len(families.t_families), len(families.s_families), text)


class Journal:
    def __init__(self, stream: BinaryIO, request: ExportRequest) -> None:
        self._stream, self._request = stream, request
        self._end = 0

    def entries(self) -> Iterator[Entry]:
        """The entries that can be trusted. `append` carries on after the last one read."""
        self._end = self._stream.seek(0)
        versions = running_version(), *RELEASED
        for link in self._request.links():
            head = self._stream.read(_HEAD.size)
            if len(head) < _HEAD.size:
                return
            checksum, length = _HEAD.unpack(head)
            body = self._stream.read(min(length, _LONGEST_BODY))
            if len(body) != length or all(checksum != self._sum(v, link, body) for v in versions):
                return
            self._end = self._stream.tell()
            crossings, t_families, s_families = _COUNTS.unpack_from(body)
            yield Entry(crossings, t_families, s_families, zlib.decompress(body[_COUNTS.size :]))

    def append(self, link: Link, entry: Entry) -> None:
        *counts, text = entry
        body = _COUNTS.pack(*counts) + zlib.compress(text, level=1)
        head = _HEAD.pack(self._sum(running_version(), link, body), len(body))
        self._stream.seek(self._end)
        self._end += self._stream.write(head + body)
        self._stream.truncate()  # Flushes, and drops whatever was not trusted.

    def _sum(self, version: str, link: Link, body: bytes) -> bytes:
        return hashlib.sha256(f"{version} {self._request.format} {link}\n".encode() + body).digest()
