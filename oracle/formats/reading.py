"""Reading somebody else's slopes. The content decides the format, not the name of the file.

A file may have any length, since `show` can print gigabytes of CSV, so it is read in blocks.
"""

import json
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from typing import IO

from oracle.caller import caller
from oracle.errors import InputError, past_limit
from oracle.formats.claims import Contents, on_line
from oracle.formats.columns import EXAMPLE
from oracle.formats.decoding import read_blocks
from oracle.formats.grammar import Reader
from oracle.formats.patterns import with_lines
from oracle.formats.tokens import TextRow
from oracle.formats.values import Numeral, whole_number
from oracle.links.link import Link
from oracle.wording import quoted

LONGEST_WITHOUT_A_SLOPE = 200_000
"""In characters of a program's output. So much garbage is refused before any of it is parsed."""

_HTML_START = re.compile(r"(?i)\s*+<(?:!doctype|html|table|\?xml)")
# LaTeX and Mathematica may also start with a brace, and so may pairs that are listed by link.
_JSON_START = re.compile(r"""\s*+\[?\s*+\{\s*+["'][^"']*+["']\s*+:(?!\s*+\[\s*+["']?\()""")
_JSON_KEY = re.compile(r'"t_families"\s*+:|[{,]\s*+"kind"\s*+:')
_COMMENT = re.compile(r"^[ \t]*+(?:#|//|```).*", re.MULTILINE)
# The end of a pair or a list, or a family's kind beside a number. Every table is full of these.
_LIKE_A_SLOPE = re.compile(
    r",[^,]*[0-9st]\s*+(?:\\[a-z]++)?[)}\]]|[0-9]\W++[tsTS]\b|\b[tsTS]\W++[0-9]"
)
_UNFINISHED_VALUE = re.compile(r'\s*+(?:"[^"]*+|[-\w.]*+)\s*+')
_SPACE = re.compile(r"[\s,]*+")


def read_contents(stream: IO[bytes], *, asked: Link | None = None) -> Contents:
    """Return what a file says, which is at least one claim. What names no link is about `asked`."""
    reader = Reader(asked=asked)
    later_blocks = read_blocks(stream)
    start = "".join(islice(later_blocks, 2))
    blocks = chain([start], later_blocks)
    if _HTML_START.match(start):
        raise InputError("this is HTML or XML; save the table as CSV")
    if _JSON_START.match(start) or _JSON_KEY.search(start, 0, 100_000):
        _read_json("".join(blocks).replace("–", "-"), reader)
    elif asked:
        text = "".join(blocks)
        _refuse_garbage(text)
        reader.read(text, 1)
    else:
        _read_in_blocks(blocks, reader)
    contents = reader.contents()
    if not contents.claims:
        raise InputError(
            "no links were found, so nothing was checked; expected JSON records, CSV with the "
            f"columns {EXAMPLE}, or rows such as 1/2 (-t^-1, -t) (t^-1, t)"
        )
    return contents


def _read_in_blocks(blocks: Iterator[str], reader: Reader) -> None:
    line = 1
    for block in blocks:
        # Only CSV can run to gigabytes, and only a quoted cell of it can span two blocks.
        may_go_on = re.search(r"[({\[<]", block) or block.count('"') % 2 == 1
        text = "".join([block, *blocks]) if may_go_on else block
        reader.read(text, line)
        line += text.count("\n")


def _refuse_garbage(text: str) -> None:
    """Refuse a long run of text with no slope. It is quick, since it may recur for every link."""
    start = 0
    while len(text) - start > LONGEST_WITHOUT_A_SLOPE:
        slope = _LIKE_A_SLOPE.search(text, start, start + LONGEST_WITHOUT_A_SLOPE)
        if not slope:
            line = 1 + text.count("\n", 0, _after_space(text, start))
            cause = f"{LONGEST_WITHOUT_A_SLOPE:,} characters from here on give no slope"
            past_limit(f"line {line}: {cause}")
            return
        start = slope.end()


def _after_space(text: str, position: int) -> int:
    """Return the next position that holds neither a space nor a comma."""
    space = _SPACE.match(text, position)
    return space.end() if space else position


def _read_json(text: str, reader: Reader) -> None:
    """Read records as JSON Lines, as an array, or one after another in any layout."""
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
    start = _after_space(text, 0)
    line = 1 + text.count("\n", 0, start)
    in_array = False
    try:
        # An array is stepped through, to learn the line of each record. It is a table of its own.
        while in_array or start < len(text):
            if text.startswith("]" if in_array else "[", start):
                end = start + 1
                in_array = not in_array
                reader.records.start_table()
            else:
                record, end = decoder.raw_decode(text, start)
                _refuse_other_layouts(record)
                reader.records.add(record, line)
            next_start = _after_space(text, end)
            line += text.count("\n", start, next_start)
            start = next_start
    except InputError as error:
        raise on_line(line, error) from error
    except RecursionError:
        raise on_line(line, "the JSON is nested too deeply") from None
    except json.JSONDecodeError as error:
        raise _invalid_json(text, error) from error


def _invalid_json(text: str, error: json.JSONDecodeError) -> InputError:
    if _UNFINISHED_VALUE.fullmatch(text, error.pos):
        last_line = text.rstrip().count("\n") + 1
        return on_line(last_line, "the JSON is cut short")
    cause = f"not valid JSON at column {error.colno}: {error.msg.removesuffix(' at')}"
    if text.startswith("'", error.pos):
        cause += "; JSON needs double quotes"
    return on_line(error.lineno, cause)


def _refuse_other_layouts(record: object) -> None:
    match record:
        case {"t_families": list()} | {"link": str()} | {"p": int()} | {"kind": str()}:
            return
        case {"by_crossings": _}:
            raise InputError("this is a manifest; check the file that it describes")
        case dict() if any(isinstance(value, dict | list) for value in record.values()):
            raise InputError('this should be a list of records, as from to_json(orient="records")')


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found = dict(pairs)
    # The json module would keep the last value, and the first would go unchecked.
    if len(found) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise InputError(f"the key {quoted(key)} is given twice in one record")
    return found
