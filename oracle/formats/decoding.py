"""From bytes to clean text, within the limits. Every reader starts from this text."""

import codecs
import gzip
import io
import re
import zlib
from collections.abc import Iterator
from typing import IO

from oracle.errors import LIFT, InputError, LimitError
from oracle.formats.claims import on_line
from oracle.links.notation import MOST_DIGITS

MOST_BYTES = 250_000_000
"""In a file, both before and after decompression."""
LONGEST_LINE = 64_000_000
"""In characters."""

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_TEXT = {
    b"PK\x03\x04": "a workbook or a zip archive; save the table as CSV",
    b"\xd0\xcf\x11\xe0": "a workbook; save the table as CSV",
    b"%PDF-": "a PDF; give its LaTeX source",
}
_STAND_INS = {
    "-": "\u2010\u2011\u2012\u2013\u2212",  # Hyphens, dashes and the minus sign.
    " ": "\u00a0\u2009\u202f\u3000",  # No-break, thin and wide spaces.
    "": "\ufeff\u200b\u200e\u200f\x1a",  # Invisible marks, and the end-of-file mark of DOS.
}


def read_text(stream: IO[bytes], *, limit: bool = True) -> str:
    """The stream's text, with "\\n" for each line end and "-" for each minus sign."""
    data = _read(stream, limit)
    if data.startswith(b"\x1f\x8b"):
        try:
            data = _read(gzip.GzipFile(fileobj=io.BytesIO(data)), limit)
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise InputError("the gzip data is cut short or damaged") from error
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(f"this is {what}")
    # A title in a legacy code page does no harm, and no reader takes U+FFFD for data.
    text = data.decode(_encoding(data), "replace").replace("\r\n", "\n").replace("\r", "\n")
    if (position := text.find("\0")) >= 0:
        raise on_line(line_at(text, position), "there is a NUL byte, so this is not text")
    for plain, characters in _STAND_INS.items():
        for character in characters:
            text = text.replace(character, plain)
    if limit:
        _refuse_long_lines(text)
        _refuse_long_numbers(text)
    return text


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def numbered_lines(text: str, first: int = 1) -> Iterator[tuple[int, str]]:
    """The lines that are not empty, with their numbers."""
    line, position = first, 0
    for match in re.finditer(".+", text):
        line += text.count("\n", position, match.start())
        position = match.end()
        yield line, match[0]


def _read(stream: IO[bytes] | gzip.GzipFile, limit: bool) -> bytes:
    data = stream.read(MOST_BYTES + 1 if limit else -1)
    if limit and len(data) > MOST_BYTES:
        raise LimitError(f"the contents are past the limit of {MOST_BYTES:,} bytes; {LIFT}")
    return data


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without its mark, UTF-16 shows as a NUL beside each ASCII character.
    if re.match(rb"(?:[^\0]\0){4}", data):
        return "utf-16-le"
    return "utf-16-be" if re.match(rb"(?:\0[^\0]){4}", data) else "utf-8"


def _refuse_long_lines(text: str) -> None:
    start = 0
    while len(text) - start > LONGEST_LINE:
        end = text.rfind("\n", start, start + LONGEST_LINE + 1)
        if end < 0:
            cause = f"the line is past the limit of {LONGEST_LINE:,} characters; {LIFT}"
            raise on_line(line_at(text, start), LimitError(cause))
        start = end + 1


def _refuse_long_numbers(text: str) -> None:
    # Looking behind the first digit keeps the search linear.
    if match := re.search(rf"[0-9](?<![0-9]{{2}})[0-9]{{{MOST_DIGITS}}}", text):
        cause = f"a number is past the limit of {MOST_DIGITS:,} digits; {LIFT}"
        raise on_line(line_at(text, match.start()), LimitError(cause))
