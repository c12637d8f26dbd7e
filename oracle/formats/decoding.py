"""From bytes to clean text, within the limits. Every reader starts from this text.

A file may have any length, since `show` can print gigabytes of CSV, so it is read in blocks.
"""

import codecs
import gzip
import io
import json
import zlib
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import IO

from oracle.errors import InputError, past_limit
from oracle.formats.claims import on_line
from oracle.links.notation import MOST_DIGITS

MOST_UNPACKED = 250_000_000
"""Bytes, from gzip. A small file can unpack to a thousand times its size."""
LONGEST_LINE = 1_000_000_000
"""In characters. One line of JSON holds all the families of a link."""

_BLOCK = 1 << 20
_NOT_TEXT = {
    b"PK\x03\x04": "a workbook or a zip archive; save the table as CSV",
    b"\xd0\xcf\x11\xe0": "a workbook; save the table as CSV",
    b"%PDF-": "a PDF; give its LaTeX source",
    b"PAR1": "a Parquet file; save the table as CSV",
    b"{\\rtf": "rich text; save it as plain text",
    b"BZh9": "compressed with bzip2; unpack it first",
    b"\xfd7zXZ": "compressed with xz; unpack it first",
    b"\x28\xb5\x2f\xfd": "compressed with zstd; unpack it first",
}
_STAND_INS: dict[str, Iterable[str]] = {
    " ": "\u00a0\u2009\u202f\u3000",  # No-break, thin and wide spaces.
    "-": ["\u2212 ", *"\u2212\u2010\u2011\u2012\u2013"],  # A true minus sign is never a bullet.
    "|": "│┃║",  # The bars of tables that are drawn in boxes.
    "": "\ufeff\u200b\u200e\u200f\x1a",  # Invisible marks, and the end-of-file mark of DOS.
}
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)


def read_blocks(stream: IO[bytes]) -> Iterator[str]:
    """The text, in blocks of whole lines, with "\\n" for each line end and "-" for each minus."""
    unfinished: list[str] = []
    line, length = 1, 0
    for text in chain(_decoded(_unpacked(stream)), ["\n"]):
        if (position := text.find("\0")) >= 0:
            cause = "there is a NUL byte, so this is not text"
            raise on_line(line + text.count("\n", 0, position), cause)
        if length + len(text.partition("\n")[0]) > LONGEST_LINE:
            past_limit(f"line {line}: the line is past the limit of {LONGEST_LINE:,} characters")
        lines, end, rest = text.rpartition("\n")
        if end:
            yield _cleaned("".join([*unfinished, lines, end]), line)
            line, unfinished, length = line + text.count("\n"), [], 0
        unfinished.append(rest)
        length += len(rest)


def _unpacked(stream: IO[bytes]) -> Iterator[bytes]:
    start = stream.read(_BLOCK)
    if not start.startswith(b"\x1f\x8b"):
        yield start
        yield from iter(partial(stream.read, _BLOCK), b"")
        return
    packed, size = gzip.GzipFile(fileobj=io.BytesIO(start + stream.read())), 0
    try:
        # Unpacking is quick beside reading, so damage or excess is found before any row is read.
        while chunk := packed.read(_BLOCK):
            size += len(chunk)
            if size > MOST_UNPACKED:
                past_limit(f"it unpacks past the limit of {MOST_UNPACKED:,} bytes")
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise InputError("the gzip data is cut short or damaged") from error
    packed.rewind()
    yield from iter(partial(packed.read, _BLOCK), b"")


def _decoded(chunks: Iterator[bytes]) -> Iterator[str]:
    start = next(chunks, b"")
    for mark, what in _NOT_TEXT.items():
        if start.startswith(mark):
            raise InputError(f"this is {what}")
    # A title in a legacy code page does no harm, and no reader takes U+FFFD for data.
    characters = codecs.getincrementaldecoder(json.detect_encoding(start))("replace")
    decoder = io.IncrementalNewlineDecoder(characters, translate=True)
    yield from map(decoder.decode, chain([start], chunks))
    yield decoder.decode(b"", final=True)


def _cleaned(block: str, line: int) -> str:
    for plain, others in _STAND_INS.items():
        for other in others:
            block = block.replace(other, plain)
    # With every digit made 0, a plain search does this ten times as fast as a pattern.
    zeros = block.encode().translate(_ZEROS)
    if (position := zeros.find(b"0" * (MOST_DIGITS + 1))) >= 0:
        line += zeros.count(b"\n", 0, position)
        past_limit(f"line {line}: a number is past the limit of {MOST_DIGITS:,} digits")
    return block
