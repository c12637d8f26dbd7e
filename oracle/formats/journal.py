"""The journal in which an export keeps its finished links, so that it can resume.

Each entry has a checksum of itself, its link, the format and the source code, so nothing cut short,
moved or foreign is ever used.
"""

import hashlib
import struct
import zlib
from collections.abc import Iterator
from typing import BinaryIO

from oracle.formats.manifest import Entry, Wanted
from oracle.links.census import census
from oracle.links.link import Link

RELEASED = ("0.1.0+6f9b56082d08f254", "0.2.0+ef72ed548a6a3556", "0.3.0+ad54034895bc3a60")
"""Earlier releases whose entries are the same bytes as ours, so that their work can be taken up."""

_HEAD = struct.Struct(">32sI")  # The checksum, and the length of the body.
_COUNTS = struct.Struct(">III")  # These start the body, and the compressed text follows.
_LONGEST_BODY = 2**24  # A damaged length must not exhaust the memory.


class Journal:
    """The entries of a census, in its order. `version` is that of the running source code."""

    def __init__(self, stream: BinaryIO, wanted: Wanted, version: str) -> None:
        self._stream = stream
        self._wanted = wanted
        self._version = version
        self._end = 0
        """Where the last trusted entry ends."""

    def entries(self) -> Iterator[Entry]:
        """Yield the entries that can be trusted. `append` carries on after the last one read."""
        self._end = 0
        self._stream.seek(0)
        for link in census(self._wanted.crossings, limit=False):
            body = self._read_body(link)
            if body is None:
                return
            self._end = self._stream.tell()
            crossings, t_families, s_families = _COUNTS.unpack_from(body)
            text = zlib.decompress(body[_COUNTS.size :])
            yield Entry(crossings, t_families, s_families, text)

    def append(self, link: Link, entry: Entry) -> None:
        counts = _COUNTS.pack(entry.crossings, entry.t_families, entry.s_families)
        body = counts + zlib.compress(entry.text, level=1)
        head = _HEAD.pack(self._checksum(self._version, link, body), len(body))
        self._stream.seek(self._end)
        self._end += self._stream.write(head + body)
        self._stream.truncate()  # Flushes, and drops whatever was not trusted.

    def _read_body(self, link: Link) -> bytes | None:
        """Return the body of the next entry, if it is whole, is this link's, and is ours."""
        head = self._stream.read(_HEAD.size)
        if len(head) < _HEAD.size:
            return None
        checksum, length = _HEAD.unpack(head)
        body = self._stream.read(min(length, _LONGEST_BODY))
        if len(body) != length:
            return None
        for version in (self._version, *RELEASED):
            if checksum == self._checksum(version, link, body):
                return body
        return None

    def _checksum(self, version: str, link: Link, body: bytes) -> bytes:
        context = f"{version} {self._wanted.format} {link}\n"
        return hashlib.sha256(context.encode() + body).digest()
