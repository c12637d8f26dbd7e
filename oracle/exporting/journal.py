"""The entries computed so far, kept on disk so that an export can resume.

Each has a checksum of itself, its link, the format and the source code that computed it. Reading
stops at the first checksum that is wrong, so nothing cut short, moved or foreign is ever used.
"""

import hashlib
import struct
import zlib
from collections.abc import Iterator
from typing import BinaryIO

from oracle.exporting.request import Entry, Request
from oracle.links.link import Link
from oracle.workers.task import running_version

RELEASED = ("0.1.0+6f9b56082d08f254",)
"""Earlier releases whose entries are the same bytes as ours, so that their work can be taken up."""

_HEAD = struct.Struct(">32sI")  # The checksum, and the length of the body.
_COUNTS = struct.Struct(">III")
_LONGEST_BODY = 2**24  # A damaged length must not exhaust the memory.


class Journal:
    def __init__(self, stream: BinaryIO, request: Request) -> None:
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
