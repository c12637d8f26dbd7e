"""Reading somebody else's slopes. The content decides the format, not the name of the file.

A file may have any length, since `show` can print gigabytes of CSV, so it is read in blocks.
"""

import codecs
import gzip
import io
import json
import re
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import IO

from oracle.caller import caller
from oracle.errors import InputError, past_limit
from oracle.formats.claims import Contents, on_line
from oracle.formats.columns import EXAMPLE
from oracle.formats.grammar import Reader
from oracle.formats.tokens import TextRow, with_lines
from oracle.formats.values import Numeral, whole_number
from oracle.links.link import Link
from oracle.links.notation import MOST_DIGITS
from oracle.wording import quoted

MOST_UNPACKED = 250_000_000
"""Bytes, from gzip. A small file can unpack to a thousand times its size."""
LONGEST_LINE = 1_000_000_000
"""In characters. One line of JSON holds all the families of a link."""
LONGEST_WITHOUT_A_SLOPE = 200_000
"""In characters of a program's output. So much garbage is refused before any of it is parsed."""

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
    "-": ["\u2212 ", *"\u2212\u2010\u2011"],  # A true minus sign is never a bullet.
    "–": "\u2012",  # A dash may be either, so it is not yet made a minus.
    "|": "│┃║",  # The bars of tables that are drawn in boxes.
    "": "\ufeff\u200b\u200e\u200f\x1a",  # Invisible marks, and the end-of-file mark of DOS.
}
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)

# LaTeX and Mathematica may also start with a brace, and so may pairs that are listed by link.
_JSON_START = re.compile(r"""\s*+\[?\s*+\{\s*+["'][^"']*+["']\s*+:(?!\s*+\[\s*+["']?\()""")
_JSON_KEY = re.compile(r'"t_families"\s*+:|[{,]\s*+"kind"\s*+:')
_COMMENT = re.compile(r"^[ \t]*+(?:#|//|```).*", re.MULTILINE)
# The end of a pair or a list, or a family's kind beside a number. Every table is full of these.
_LIKE_A_SLOPE = r",[^,]*[0-9st]\s*+(?:\\[a-z]++)?[)}\]]|[0-9]\W++[tsTS]\b|\b[tsTS]\W++[0-9]"
_SPACE = re.compile(r"[\s,]*+")


def read_contents(stream: IO[bytes], *, asked: Link | None = None) -> Contents:
    """At least one claim, or an InputError. What names no link is about `asked`."""
    reader, blocks, line = Reader(asked=asked), read_blocks(stream), 1
    start = "".join(islice(blocks, 2))
    if re.match(r"(?i)\s*+<(?:!doctype|html|table|\?xml)", start):
        raise InputError("this is HTML or XML; save the table as CSV")
    if _JSON_START.match(start) or _JSON_KEY.search(start, 0, 100_000):
        _read_json("".join([start, *blocks]).replace("–", "-"), reader)
    elif asked:
        _refuse_garbage(text := "".join([start, *blocks]))
        reader.read(text, line)
    else:
        for block in chain([start], blocks):
            # Only CSV can run to gigabytes, and only a quoted cell of it can span two blocks.
            may_go_on = re.search(r"[({\[<]", block) or block.count('"') % 2
            text = "".join([block, *blocks]) if may_go_on else block
            reader.read(text, line)
            line += text.count("\n")
    if not (contents := reader.contents()).claims:
        raise InputError(
            "no links were found, so nothing was checked; expected JSON records, CSV with the "
            f"columns {EXAMPLE}, or rows such as 1/2 (-t^-1, -t) (t^-1, t)"
        )
    return contents


def _refuse_garbage(text: str) -> None:
    """A broken program prints its garbage again for each of a hundred links, so this is quick."""
    start = 0
    while len(text) > (end := start + LONGEST_WITHOUT_A_SLOPE):
        if not (found := re.compile(_LIKE_A_SLOPE).search(text, start, end)):
            first = _SPACE.match(text, start)
            line = 1 + text.count("\n", 0, first.end() if first else start)
            cause = f"{LONGEST_WITHOUT_A_SLOPE:,} characters from here on give no slope"
            past_limit(f"line {line}: {cause}")
            return
        start = found.end()


def _read_json(text: str, reader: Reader) -> None:
    """Records as JSON Lines, as an array, or one after another in any layout."""
    if any(mark in text for mark in ("#", "//", "```")):  # JSON has no comments, but people do.
        for line, comment in with_lines(_COMMENT, text, 1):
            reader.titles.pass_over(TextRow(line, comment[0].lstrip("/ \t")))
        text = _COMMENT.sub("", text)
    # Python's own reading of an integer is the quicker, but stops at 4,300 digits.
    decoder = json.JSONDecoder(
        object_pairs_hook=_object,
        parse_int=None if caller().limit else whole_number,
        parse_float=Numeral,
        parse_constant=Numeral,
    )
    line, start, end, in_array = 1, 0, 0, False
    try:
        # An array is stepped through, to learn the line of each record. It is a table of its own.
        while (space := _SPACE.match(text, end)) and (in_array or space.end() < len(text)):
            line, start = line + text.count("\n", start, space.end()), space.end()
            if text.startswith("]" if in_array else "[", start):
                end, in_array = start + 1, not in_array
                reader.records.start_table()
            else:
                record, end = decoder.raw_decode(text, start)
                _refuse_other_layouts(record)
                reader.records.add(record, line)
    except InputError as error:
        raise on_line(line, error) from error
    except RecursionError:
        raise on_line(line, "the JSON is nested too deeply") from None
    except json.JSONDecodeError as error:
        if re.fullmatch(r'\s*+(?:"[^"]*+|[-\w.]*+)\s*+', text[error.pos :]):
            raise on_line(text.rstrip().count("\n") + 1, "the JSON is cut short") from error
        cause = f"not valid JSON at column {error.colno}: {error.msg.removesuffix(' at')}"
        advice = "; JSON needs double quotes" * text.startswith("'", error.pos)
        raise on_line(error.lineno, cause + advice) from error


def _refuse_other_layouts(record: object) -> None:
    match record:
        case {"t_families": list()} | {"link": str()} | {"p": int()} | {"kind": str()}:
            return
        case {"by_crossings": _}:
            raise InputError("this is a manifest; check the file that it describes")
        case dict() if any(isinstance(value, dict | list) for value in record.values()):
            raise InputError('this should be a list of records, as from to_json(orient="records")')


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    # The json module would keep the last value, and the first would go unchecked.
    if len(found := dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise InputError(f"the key {quoted(key)} is given twice in one record")
    return found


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
