"""From the bytes of a file to its text, however it was packed, encoded and typed."""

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
_GZIP = b"\x1f\x8b"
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
    "-": ["\u2212 ", *"\u2212\u2010\u2011"],  # A true minus sign is never a bullet.
    "–": "\u2012",  # A dash may be either, so it is not yet made a minus.
    "|": "│┃║",  # The bars of tables that are drawn in boxes.
    "": "\ufeff\u200b\u200e\u200f\x1a",  # Invisible marks, and the end-of-file mark of DOS.
}
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)


def read_blocks(stream: IO[bytes]) -> Iterator[str]:
    r"""Yield the text in blocks of whole lines, with \n for each line end and - for each minus."""
    line = 1
    unfinished: list[str] = []  # The pieces of that line so far.
    length = 0
    for text in chain(_decoded(_unpacked(stream)), ["\n"]):
        if "\0" in text:
            line += text.count("\n", 0, text.index("\0"))
            raise on_line(line, "there is a NUL byte, so this is not text")
        if length + len(text.partition("\n")[0]) > LONGEST_LINE:
            past_limit(f"line {line}: the line is past the limit of {LONGEST_LINE:,} characters")
        lines, end, rest = text.rpartition("\n")
        if end:
            block = _without_stand_ins("".join([*unfinished, lines, end]))
            _refuse_long_numbers(block, line)
            yield block
            line += text.count("\n")
            unfinished = []
            length = 0
        unfinished.append(rest)
        length += len(rest)


def _unpacked(stream: IO[bytes]) -> Iterator[bytes]:
    start = stream.read(_BLOCK)
    if not start.startswith(_GZIP):
        yield start
        yield from iter(partial(stream.read, _BLOCK), b"")
        return
    packed = gzip.GzipFile(fileobj=io.BytesIO(start + stream.read()))
    size = 0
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


def _without_stand_ins(block: str) -> str:
    for plain, others in _STAND_INS.items():
        for other in others:
            block = block.replace(other, plain)
    return block


def _refuse_long_numbers(block: str, line: int) -> None:
    # With every digit made 0, a plain search does this ten times as fast as a pattern.
    zeros = block.encode().translate(_ZEROS)
    position = zeros.find(b"0" * (MOST_DIGITS + 1))
    if position >= 0:
        line += zeros.count(b"\n", 0, position)
        past_limit(f"line {line}: a number is past the limit of {MOST_DIGITS:,} digits")
