"""Reading somebody else's slopes. The content decides the format, not the name of the file."""

import json
import re
from collections import Counter
from itertools import chain, islice
from typing import IO

from oracle.errors import InputError, caller
from oracle.formats.claims import Contents, on_line
from oracle.formats.columns import EXAMPLE
from oracle.formats.decoding import read_blocks
from oracle.formats.grammar import Reader
from oracle.formats.records import Numeral, whole_number
from oracle.formats.tokens import TextRow
from oracle.links.link import Link
from oracle.words import quoted

# LaTeX and Mathematica may also start with a brace, and so may pairs that are listed by link.
_JSON_START = re.compile(r"""\s*+\[?\s*+\{\s*+["'][^"']*+["']\s*+:(?!\s*+\[\s*+["']?\()""")
_JSON_KEY = re.compile(r'"t_families"\s*+:|[{,]\s*+"kind"\s*+:')
_COMMENT = re.compile(r"^[ \t]*+(?:#|//|```).*", re.MULTILINE)
_SPACE = re.compile(r"[\s,]*+")


def read_contents(stream: IO[bytes], *, asked: Link | None = None) -> Contents:
    """At least one claim, or an InputError. A record that names no link is about `asked`."""
    reader, blocks, line = Reader(asked=asked), read_blocks(stream), 1
    start = "".join(islice(blocks, 2))
    if re.match(r"(?i)\s*+<(?:!doctype|html|table|\?xml)", start):
        raise InputError("this is HTML or XML; save the table as CSV")
    if _JSON_START.match(start) or _JSON_KEY.search(start, 0, 100_000):
        _read_json("".join([start, *blocks]), reader)
    else:
        for block in chain([start], blocks):
            # Only CSV can run to gigabytes, and nothing in it spans two blocks.
            text = "".join([block, *blocks]) if re.search(r"[({\[<]", block) else block
            reader.read(text, line)
            line += text.count("\n")
    if not (contents := reader.contents()).claims:
        raise InputError(
            "no links were found, so nothing was checked; expected JSON records, CSV with the "
            f"columns {EXAMPLE}, or rows such as 1/2 (-t^-1, -t) (t^-1, t)"
        )
    return contents


def _read_json(text: str, reader: Reader) -> None:
    """Records as JSON Lines, as an array, or one after another in any layout."""
    if any(mark in text for mark in ("#", "//", "```")):  # JSON has no comments, but people do.
        lines = enumerate(text.split("\n"), 1)
        reader.titles.update(TextRow(line, row) for line, row in lines if _COMMENT.match(row))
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
