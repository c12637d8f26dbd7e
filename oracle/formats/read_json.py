"""Records as JSON Lines, as an array, or one after another in any layout."""

import json
import re
from collections.abc import Iterator

from oracle.errors import InputError, quoted
from oracle.formats.claims import Claim, on_line
from oracle.formats.decoding import line_at
from oracle.formats.records import Numeral, claim_of
from oracle.links.link import Link

# LaTeX may also start with a brace, and a continued fraction with a bracket.
_START = re.compile(r"""\s*(?:\{\s*(?:["'}]|\Z)|\[\s*(?:[]["{]|\Z))""")
_VISIBLE = re.compile(r"\S|\Z")


def is_json(text: str) -> bool:
    return bool(_START.match(text)) or '"t_families"' in text


def json_claims(text: str, *, limit: bool, asked: Link | None = None) -> list[Claim]:
    claims, line, counted = [], 1, 0
    try:
        for start, record in _records(text):
            line, counted = line + text.count("\n", counted, start), start
            try:
                claims.append(claim_of(record, line, limit=limit, asked=asked))
            except InputError as error:
                raise on_line(line, error) from error
    except json.JSONDecodeError as error:
        if not text[error.pos :].strip():
            raise on_line(line_at(text, len(text.rstrip())), "the JSON is cut short") from error
        cause = f"not valid JSON at column {error.colno}: {error.msg.removesuffix(' at')}"
        raise on_line(error.lineno, cause) from error
    return claims


def _records(text: str) -> Iterator[tuple[int, object]]:
    """Each record and where it starts. An array is stepped through, to learn those places."""
    decoder = json.JSONDecoder(
        object_pairs_hook=_object, parse_int=Numeral, parse_float=Numeral, parse_constant=Numeral
    )
    position = _skip(text, 0)
    while position < len(text):
        if text[position] != "[":
            record, end = _value(decoder, text, position)
            yield position, record
            position = end
            continue
        position = _skip(text, position + 1)
        while not text.startswith("]", position):
            record, end = _value(decoder, text, position)
            yield position, record
            if not text.startswith((",", "]"), end):
                raise json.JSONDecodeError("Expecting ',' or ']'", text, end)
            position = _skip(text, end + 1) if text[end] == "," else end
        position = _skip(text, position + 1)


def _value(decoder: json.JSONDecoder, text: str, start: int) -> tuple[object, int]:
    """The value at `start`, and the place of whatever follows it."""
    try:
        value, end = decoder.raw_decode(text, start)
    except RecursionError:
        raise on_line(line_at(text, start), "the JSON is nested too deeply") from None
    except InputError as error:
        raise on_line(line_at(text, start), error) from error
    return value, _skip(text, end)


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    # The json module would keep the last value, and the first would go unchecked.
    found: dict[str, object] = {}
    for key, value in pairs:
        if key in found:
            raise InputError(f"the key {quoted(key)} is given twice in one record")
        found[key] = value
    return found


def _skip(text: str, position: int) -> int:
    visible = _VISIBLE.search(text, position)
    return visible.start() if visible else len(text)
