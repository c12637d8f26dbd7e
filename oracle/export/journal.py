"""The entries computed so far, kept on disk so that an export can resume.

Each has a seal: a digest of itself, its link, the format and the source that computed it. Reading
stops at the first seal that does not fit, so nothing torn, moved or foreign is ever used.
"""

import hashlib
import struct
import zlib
from collections.abc import Iterator
from typing import BinaryIO

from oracle.export.entry import Entry
from oracle.export.request import Request
from oracle.links.link import Link
from oracle.workers.source import running_version

_HEAD = struct.Struct(">32sI")  # The seal, and the length of the body.
_COUNTS = struct.Struct(">III")
_LONGEST_BODY = 2**24  # A damaged length must not exhaust the memory.


class Journal:
    def __init__(self, stream: BinaryIO, request: Request) -> None:
        self._stream, self._request = stream, request
        self._key = f"{running_version()} {request.format}"
        self._end = 0

    def entries(self) -> Iterator[Entry]:
        """The entries that can be trusted. `append` carries on after the last one read."""
        self._end = self._stream.seek(0)
        for link in self._request.links():
            head = self._stream.read(_HEAD.size)
            if len(head) < _HEAD.size:
                return
            seal, length = _HEAD.unpack(head)
            body = self._stream.read(min(length, _LONGEST_BODY))
            if len(body) != length or seal != self._seal(link, body):
                return
            self._end = self._stream.tell()
            crossings, t_families, s_families = _COUNTS.unpack_from(body)
            yield Entry(crossings, t_families, s_families, zlib.decompress(body[_COUNTS.size :]))

    def append(self, link: Link, entry: Entry) -> None:
        *counts, text = entry
        body = _COUNTS.pack(*counts) + zlib.compress(text, level=1)
        self._stream.seek(self._end)
        self._end += self._stream.write(_HEAD.pack(self._seal(link, body), len(body)) + body)
        self._stream.truncate()  # Flushes, and drops whatever was not trusted.

    def _seal(self, link: Link, body: bytes) -> bytes:
        return hashlib.sha256(f"{self._key} {link}\n".encode() + body).digest()
